package tables

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/tables/headers"
)

// readLimits reads the booklet's own curve of greatest KG or least GM.
func (r *reader) readLimits(quantity headers.Quantity) {
	limit, key := r.columns.read(quantity), r.columns.read(headers.Draught)
	if key.isEmpty() {
		key = r.columns.read(headers.Displacement)
	}
	for _, i := range r.ordered(r.allRows(), make([]float64, len(r.records)), key, limit) {
		row := model.LimitRow{Draught: r.need(key, i), Limit: r.need(limit, i)}
		if key.quantity == headers.Displacement {
			row.Draught, row.Displacement = 0, row.Draught
		}
		r.table.Limits = append(r.table.Limits, row)
	}
}
