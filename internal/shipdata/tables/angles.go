package tables

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// byDraught gives the rows of a table by draught or by displacement, with their trims and draughts.
func (r *reader) byDraught(figures series) (rows []int, trims []float64, draught series) {
	h := r.hydrostatics()
	draught, displacement := r.columns.read(headers.Draught), r.columns.read(headers.Displacement)
	trims = r.trims.byStern(r.trims.read(), h.trimShown(draught, displacement))
	if draught.isEmpty() {
		r.keepApart(r.allRows(), trims, displacement, figures)
	}
	return r.convert(h, trims, displacement, draught), trims, draught
}

func (r *reader) readAngles(quantity headers.Quantity) {
	angle := r.columns.read(quantity)
	rows, trims, draught := r.byDraught(angle)
	if r.err != nil {
		return
	}
	rows = r.ordered(rows, trims, draught, angle)
	for _, i := range rows {
		row := model.AngleRow{TrimByStern: trims[i], Draught: draught.or(i, 0), Angle: r.need(angle, i)}
		if quantity == headers.FloodingAngle {
			row.Opening = r.records[i].text(headers.Name)
		}
		if row.Angle < 0 || row.Angle > 180 {
			r.failAt(i, words.M("%s° is not an angle of heel", plain(row.Angle)))
		}
		r.table.Angles = append(r.table.Angles, row)
	}
	r.placeSlips(slips.Angles(quantity.Label(), r.table.Angles), rows)
}
