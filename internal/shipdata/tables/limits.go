package tables

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/shipdata/tables/headers"
)

// limitReader reads limit curves, with their titles and the trims that they hold for.
type limitReader struct{ *reader }

// readLimits reads the booklet's own curves of greatest KG or least GM, one for each trim.
func (r limitReader) readLimits(quantity headers.Quantity) {
	stricter := math.Min
	if quantity == headers.MinimumGM {
		stricter = math.Max
	}
	all, valid := r.records, r.takeValidity()
	r.partDamage(quantity, valid)
	chosen := r.chooseLimits(r.limitSets())
	for n, set := range chosen {
		var rows []model.LimitRow
		for _, part := range byValidity(set.records, valid) {
			r.records = part
			if curves := r.readCurves(quantity); r.err == nil {
				rows = joinCurves(rows, r.withinValidity(curves, valid[part[0].block]), stricter)
			}
		}
		if n > 0 && r.err == nil {
			if rows = stricterOf(r.table.Limits, rows, stricter); len(rows) == 0 {
				r.fail(askLimitTable(chosen, false))
			}
		}
		r.table.Limits = rows
	}
	r.records = all
}

// readCurves reads rows that are all of one set of limits.
func (r limitReader) readCurves(quantity headers.Quantity) (rows []model.LimitRow) {
	r.stackTrims(quantity)
	limit := r.columns.read(quantity)
	draught, displacement := r.columns.read(headers.Draught), r.columns.read(headers.Displacement)
	key := draught
	if key.isEmpty() {
		key = displacement
	}
	written := r.trims.read()
	for i, rec := range r.records {
		r.need(key, i) // before the rows are ordered by it
		for _, c := range rec.inclines {
			written.mentioned, written.values[i], written.letters[i] = true, c.at, c.positive
			if c.at < 0 && c.positive != headers.NoDirection {
				written.values[i], written.letters[i] = -c.at, -c.positive
			}
		}
	}
	trims := make([]float64, len(r.records))
	if written.mentioned || r.answers["trim"] != "" {
		trims = r.trims.byStern(written, func(values []float64) finding {
			return r.hydrostatics().trimShown(draught, displacement)(values)
		})
	}
	for _, i := range r.ordered(r.allRows(), trims, key, limit) {
		row := model.LimitRow{TrimByStern: numeric.Tidy(trims[i]), Draught: r.need(key, i), Limit: r.need(limit, i)}
		if key.quantity == headers.Displacement {
			row.Draught, row.Displacement = 0, row.Draught
		}
		rows = append(rows, row)
	}
	return rows
}

// stackTrims turns a table with a column for each trim into a table for each. A curve may end before the others do.
func (r limitReader) stackTrims(quantity headers.Quantity) {
	var stacked []record
	for _, run := range byBlock(r.records) {
		whole := run[0].block
		if len(whole.inclines) == 0 {
			stacked = append(stacked, run...)
			continue
		}
		plain := whole.Find(quantity)
		if !slices.ContainsFunc(whole.inclines, func(c incline) bool { return c.Index == plain.Index || c.at == 0 }) {
			whole.inclines = append(whole.inclines, incline{Column: *plain, axis: headers.Trim})
		}
		for _, q := range []headers.Quantity{headers.Draught, headers.Displacement} {
			whole.take(whole.Find(q))
		}
		for _, c := range whole.inclines {
			whole.take(&c.Column)
			part := *whole
			part.Columns, part.inclines, part.taken = slices.Clone(whole.Columns), []incline{c}, nil
			part.column(plain.Index).Quantity = ""
			part.column(c.Index).Heading = headers.Heading{Quantity: quantity, Unit: cmp.Or(c.Unit, plain.Unit), Rank: -1}
			for _, rec := range run {
				if rec = (record{block: &part, row: rec.row}); rec.text(quantity) != "" {
					stacked = append(stacked, rec)
				}
			}
		}
	}
	r.records = stacked
}
