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

func (r *tankReader) readTank(rows []int, id, name string) {
	first := r.records[rows[0]]
	if level := slices.DeleteFunc(slices.Clone(rows), func(i int) bool { return r.trim[i] != 0 }); len(level) == 0 {
		r.failAt(rows[0], words.M("%s has no table on an even keel", name))
	} else if len(level) < len(rows) {
		rows = level
		r.note(words.M("Only the rows on an even keel are used: Plimsoll corrects soundings for trim itself."))
	}
	space := model.Space{
		ID: id, Name: cmp.Or(first.text(headers.Name), name),
		Aft: r.aft.optional(rows[0]), Fwd: r.fwd.optional(rows[0]),
	}
	space.Kind = cmp.Or(model.Kind(r.answers["kind"]),
		kindOf(first.text(headers.Kind)), kindOf(space.Name), kindOf(name), model.Other)
	density := r.contentsDensity(rows, space.Name)
	if space.Kind == model.Other && kindOf(space.Name) == "" && r.answers["kind"] == "" && density == model.SeaWater {
		space.Kind = model.Ballast
	}
	if space.Density = UsualDensity(space.Kind); density > 0 && space.Kind != model.Hold {
		space.Density = density
	} else if space.Kind != model.Hold {
		r.note(words.M("Where the file gives no density, the usual one for the kind of tank is taken."))
	}
	r.fixCentre(rows, space)
	if len(pick(r.inertia, rows))+len(pick(r.moment, rows)) == 0 && space.Kind != model.Hold {
		r.settle(askFreeSurface(words.M("%s has no column of free surface, and without one GM will be too high. Name the column, or say that there is none.", space.Name),
			files.Offer("none", words.M("Count no free surface"))), finding{})
	}
	if len(pick(r.sounding, rows)) == 0 {
		r.note(words.M("Soundings are counted up from the greatest ullage in each table."))
	}
	_, emptyUllage := span(pick(r.ullage, rows))
	for _, i := range rows {
		r.sounding.values[i] = r.sounding.or(i, emptyUllage-r.ullage.values[i])
		r.volume.values[i] = r.volume.or(i, r.mass.values[i]/cmp.Or(density, math.NaN()))
		r.inertia.values[i] = r.inertia.or(i, r.moment.values[i]/cmp.Or(density, 1))
		r.need(r.sounding, i)
		r.need(r.volume, i)
	}
	rows = r.ordered(rows, r.trim, r.sounding, r.volume)
	if space.Table = r.capacityRows(rows); r.err == nil {
		r.table.Spaces = append(r.table.Spaces, space)
		r.placeSlips(slips.Capacities(space), rows)
	}
}

// contentsDensity is what the table was worked for, or 0.
// It is asked for where a mass or a moment cannot be read without it.
func (r *tankReader) contentsDensity(rows []int, name string) float64 {
	heading := ""
	for _, q := range []headers.Quantity{headers.Mass, headers.FreeSurfaceMoment} {
		if column := r.records[rows[0]].Find(q); column != nil {
			heading += column.Text + ";"
		}
	}
	density := cmp.Or(median(pick(r.density, rows)), numeric.Round(ratioOf(r.mass, r.volume, rows), 3),
		densityIn([]string{heading}), densityIn(r.records[rows[0]].notes))
	ask := files.Question{
		Flag: "density", Form: "T/M3",
		Ask: words.M("What density, in t/m³, are the masses and moments of %s worked for?", name),
	}
	_, answered := r.answer(ask)
	needed := len(pick(r.volume, rows)) == 0 || len(pick(r.inertia, rows)) == 0 && largest(pick(r.moment, rows)) > 0
	if density == 0 && (needed || answered) {
		if density = r.settleNumber(ask, finding{}); !(density > 0) {
			r.fail(ask)
		}
	}
	if density < 0 || density > greatest(headers.Density) {
		r.failAt(rows[0], words.M("%s t/m³ is not the density of anything that a tank holds", plain(density)))
	}
	return density
}

func (r *tankReader) capacityRows(rows []int) []model.CapacityRow {
	table := make([]model.CapacityRow, len(rows))
	hasTCG := len(pick(r.tcg, rows)) > 0
	hasInertia := len(pick(r.inertia, rows)) > 0
	capacity := largest(pick(r.volume, rows))
	if capacity == 0 {
		r.failAt(rows[0], words.M("this tank has no volume"))
	}
	for k, i := range slices.Backward(rows) {
		row := model.CapacityRow{
			Sounding: r.sounding.or(i, 0), Volume: r.volume.or(i, 0), TCG: r.tcg.or(i, 0), Inertia: r.inertia.or(i, 0),
		}
		if row.Volume == 0 && blank(r.lcg.values[i]) && k+1 < len(rows) {
			above := table[k+1]
			row.LCG, row.TCG, row.VCG = above.LCG, above.TCG, numeric.Tidy(above.VCG-(above.Sounding-row.Sounding)/2)
		} else if row.LCG, row.VCG = r.need(r.lcg, i), r.need(r.vcg, i); hasTCG {
			r.need(r.tcg, i)
		}
		if hasInertia && 0 < row.Volume && row.Volume < capacity {
			r.need(r.inertia, i)
		}
		if row.Sounding < 0 || row.Volume < 0 || row.Inertia < 0 {
			r.failAt(i, words.M("a sounding, a volume or a free surface cannot be negative"))
		}
		table[k] = row
	}
	return table
}
