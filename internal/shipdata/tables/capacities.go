package tables

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

func (r *reader) readTank(c capacities, rows []int, id, name string) {
	first := r.records[rows[0]]
	if level := slices.DeleteFunc(slices.Clone(rows), func(i int) bool { return c.trims[i] != 0 }); len(level) == 0 {
		r.failAt(rows[0], words.M("%s has no table on an even keel", name))
	} else if len(level) < len(rows) {
		rows = level
		r.note(words.M("Only the rows on an even keel are used: Plimsoll corrects soundings for trim itself."))
	}
	space := model.Space{ID: id, Name: cmp.Or(first.text(headers.Name), name), Aft: c.aft.optional(rows[0]), Fwd: c.fwd.optional(rows[0])}
	space.Kind = cmp.Or(model.Kind(r.Answers["kind"]), kindOf(first.text(headers.Kind)), kindOf(space.Name), kindOf(name), model.Other)
	density := r.contentsDensity(c, rows, space.Name)
	if space.Kind == model.Other && kindOf(space.Name) == "" && r.Answers["kind"] == "" && density == model.SeaWater {
		space.Kind = model.Ballast
	}
	if space.Density = UsualDensity(space.Kind); density > 0 && space.Kind != model.Hold {
		space.Density = density
	} else if space.Kind != model.Hold {
		r.note(words.M("Where the file gives no density, the usual one for the kind of tank is taken."))
	}
	r.fixCentre(c, rows, space)
	if len(pick(c.inertia, rows))+len(pick(c.moment, rows)) == 0 && space.Kind != model.Hold {
		r.settle(askFreeSurface(words.M("%s has no column of free surface, and without one GM will be too high. Name the column, or say that there is none.", space.Name),
			choice("none", words.M("Count no free surface"))), finding{})
	}
	if len(pick(c.sounding, rows)) == 0 {
		r.note(words.M("Soundings are counted up from the greatest ullage in each table."))
	}
	_, emptyUllage := span(pick(c.ullage, rows))
	for _, i := range rows {
		c.sounding.values[i] = c.sounding.or(i, emptyUllage-c.ullage.values[i])
		c.volume.values[i] = c.volume.or(i, c.mass.values[i]/cmp.Or(density, math.NaN()))
		c.inertia.values[i] = c.inertia.or(i, c.moment.values[i]/cmp.Or(density, 1))
		r.need(c.sounding, i)
		r.need(c.volume, i)
	}
	rows = r.ordered(rows, c.trims, c.sounding, c.volume)
	if space.Table = r.capacityRows(c, rows); r.err == nil {
		r.table.Spaces = append(r.table.Spaces, space)
		r.placeSlips(slips.Capacities(space), rows)
	}
}

// contentsDensity is what the table was worked for, or 0. It is asked for where a mass or a moment cannot be read without it.
func (r *reader) contentsDensity(c capacities, rows []int, name string) float64 {
	heading := ""
	for _, q := range []headers.Quantity{headers.Mass, headers.FreeSurfaceMoment} {
		if column := r.records[rows[0]].Find(q); column != nil {
			heading += column.Text + ";"
		}
	}
	density := cmp.Or(median(pick(c.density, rows)), numeric.Round(ratioOf(c.mass, c.volume, rows), 3), densityIn([]string{heading}), densityIn(r.records[rows[0]].notes))
	ask := files.Question{Flag: "density", Form: "T/M3", Ask: words.M("What density, in t/m³, are the masses and moments of %s worked for?", name)}
	_, answered := r.answer(ask)
	if needed := len(pick(c.volume, rows)) == 0 || len(pick(c.inertia, rows)) == 0 && largest(pick(c.moment, rows)) > 0; density == 0 && (needed || answered) {
		if density = r.settleNumber(ask, finding{}); !(density > 0) {
			r.fail(ask)
		}
	}
	if density < 0 || density > greatest(headers.Density) {
		r.failAt(rows[0], words.M("%s t/m³ is not the density of anything that a tank holds", plain(density)))
	}
	return density
}

func (r *reader) capacityRows(c capacities, rows []int) []model.CapacityRow {
	table := make([]model.CapacityRow, len(rows))
	hasTCG, hasInertia, capacity := len(pick(c.tcg, rows)) > 0, len(pick(c.inertia, rows)) > 0, largest(pick(c.volume, rows))
	if capacity == 0 {
		r.failAt(rows[0], words.M("this tank has no volume"))
	}
	for k, i := range slices.Backward(rows) {
		row := model.CapacityRow{Sounding: c.sounding.or(i, 0), Volume: c.volume.or(i, 0), TCG: c.tcg.or(i, 0), Inertia: c.inertia.or(i, 0)}
		if row.Volume == 0 && blank(c.lcg.values[i]) && k+1 < len(rows) {
			above := table[k+1]
			row.LCG, row.TCG, row.VCG = above.LCG, above.TCG, numeric.Tidy(above.VCG-(above.Sounding-row.Sounding)/2)
		} else if row.LCG, row.VCG = r.need(c.lcg, i), r.need(c.vcg, i); hasTCG {
			r.need(c.tcg, i)
		}
		if hasInertia && 0 < row.Volume && row.Volume < capacity {
			r.need(c.inertia, i)
		}
		if row.Sounding < 0 || row.Volume < 0 || row.Inertia < 0 {
			r.failAt(i, words.M("a sounding, a volume or a free surface cannot be negative"))
		}
		table[k] = row
	}
	return table
}
