package tables

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

func (r *tankReader) readTank(rows []int, id, name string, supplements []record) *tankRead {
	t := &tankRead{rows: slices.Clone(rows)}
	t.space, t.density = r.describe(rows, id, name)
	space := &t.space
	r.fixCentre(rows, *space)
	if len(pick(r.inertia, rows))+len(pick(r.moment, rows)) == 0 && space.Kind != model.Hold && !r.plansSurface(rows[0]) {
		r.settle(askFreeSurface(words.M("%s has no column of free surface, and without one GM will be too high. Name the column, or say that there is none.", space.Name),
			files.Offer("none", words.M("Count no free surface"))), finding{})
	}
	t.datum = r.ullageDatum(rows, space.Name)
	for _, i := range rows {
		if r.sounding.values[i] = r.sounding.or(i, t.datum-r.ullage.values[i]); r.plan {
			r.sounding.values[i] = 0
		}
		r.volume.values[i] = r.volume.or(i, r.mass.values[i]/cmp.Or(t.density, math.NaN()))
		r.inertia.values[i] = r.inertia.or(i, r.moment.values[i]/cmp.Or(t.density, 1))
		r.need(r.sounding, i)
		r.need(r.volume, i)
	}
	level := r.takeRows(t, rows)
	if len(level) == 0 {
		r.failAt(rows[0], words.M("%s has no table on an even keel", name))
		return t
	}
	listed := slices.Clone(level)
	level = r.ordered(level, r.trim.values, r.sounding, r.volume)
	if space.Table = r.capacityRows(level, space.Kind); r.err != nil {
		return t
	}
	if steadied := steadyTop(space.Table); steadied > 0 {
		r.note(words.M("%s: near the top its volumes waver by up to %s m³, and were made to rise steadily.",
			space.Name, plain(steadied)))
	}
	if top := space.Table[len(level)-1].Sounding; t.datum == 0 {
		t.datum = top
	} else if math.Abs(t.datum-top) > 0.0005 {
		space.UllageHeight = numeric.Tidy(t.datum)
	}
	r.placeSlips(slips.Capacities(*space), level)
	r.noticeZeros(*space, level)
	r.readColumns(t, listed, supplements)
	return t
}

// steadyTop smooths away the slight dips that yards' programs leave in the volumes of a tank that is all but full.
// It gives the greatest change. A dip that is deeper, or lower in the tank, is left to be named as a slip.
func steadyTop(table []model.CapacityRow) (greatest float64) {
	const nearlyFull, slight = 0.98, 0.003
	full := table[len(table)-1].Volume
	for i := 1; i < len(table); i++ {
		steady := min(full, max(table[i].Volume, table[i-1].Volume))
		if change := math.Abs(steady - table[i].Volume); steady > nearlyFull*full && change <= slight*full {
			table[i].Volume, greatest = steady, max(greatest, change)
		}
	}
	return greatest
}

// describe gives a tank's name, kind and ends, and the density that its table was worked for, or 0.
func (r *tankReader) describe(rows []int, id, name string) (space model.Space, density float64) {
	first := r.records[rows[0]]
	said := r.preambles[first.block]
	space = model.Space{
		ID: id, Name: cmp.Or(first.text(headers.Name), name), Aft: r.aft.optional(rows[0]), Fwd: r.fwd.optional(rows[0]),
	}
	if said.code == name {
		space.Name = cmp.Or(said.name, name)
	}
	named, contents := cmp.Or(kindOf(space.Name), kindOf(name)), kindOf(said.contents)
	if named == model.Hold {
		contents = "" // a hold that may be ballasted
	}
	space.Kind = cmp.Or(model.Kind(r.answers["kind"]), kindOf(first.text(headers.Kind)), contents, named)
	if space.Kind == "" && r.plan && len(first.Titles) > 0 {
		space.Kind = kindOf(lineOf(first.Titles[len(first.Titles)-1])) // the heading of its group
	}
	if space.Kind == contents && named != "" && named != contents {
		r.note(words.M("%s is given the kind of its stated contents, though its name suggests another.", space.Name))
	}
	density = r.contentsDensity(rows, space)
	if space.Kind == "" && density == model.SeaWater {
		space.Kind = model.Ballast
	}
	space.Kind = cmp.Or(space.Kind, model.Other)
	if space.Density = UsualDensity(space.Kind); density > 0 && space.Kind != model.Hold {
		space.Density = density
	} else if space.Kind != model.Hold {
		r.note(words.M("Where the file gives no density, the usual one for the kind of tank is taken."))
	}
	return space, density
}

// ullageDatum is the sounding at which a tank's ullage is zero, or 0 if its table has no ullages.
func (r *tankReader) ullageDatum(rows []int, name string) float64 {
	var sums []float64
	for _, i := range rows {
		if sum := r.sounding.values[i] + r.ullage.values[i]; !blank(sum) {
			sums = append(sums, sum)
		}
	}
	const straight = 0.02 // m
	if low, high := span(sums); high-low > straight {
		r.note(words.M("In %s, sounding and ullage add up to between %s and %s m. An ullage is read from %s m.",
			name, plain(low), plain(high), plain(median(sums))))
	}
	if len(pick(r.sounding, rows)) > 0 || r.plan {
		return median(sums)
	}
	r.note(words.M("Soundings are counted up from the greatest ullage in each table."))
	_, empty := span(pick(r.ullage, rows))
	return empty
}

// noticeZeros names the columns that are nought in every row, as those that nobody filled in are.
func (r *tankReader) noticeZeros(space model.Space, rows []int) {
	for _, s := range []series{r.vcg, r.tcg, r.inertia} {
		matters := s.quantity == headers.VCG || s.quantity == headers.Inertia && space.Kind != model.Hold ||
			s.quantity == headers.TCG && headers.SideIn(space.Name) != headers.NoDirection
		if figures := pick(s, rows); matters && len(figures) > 0 && largest(figures) == 0 &&
			r.answers[string(s.quantity)]+r.answers[string(s.quantity)+":"+space.ID] == "" {
			cause := words.M("%s: %s", space.Name, words.M("slip.zeros", s.quantity.Label()))
			r.placeSlips([]slips.Finding{{Cause: cause, Last: len(rows) - 1}}, rows)
		}
	}
}

// contentsDensity is what the table was worked for, or 0.
// It is asked for where a mass or a moment cannot be read without it.
func (r *tankReader) contentsDensity(rows []int, space model.Space) float64 {
	heading := ""
	for _, q := range []headers.Quantity{headers.Mass, headers.FreeSurfaceMoment} {
		if column := r.records[rows[0]].Find(q); column != nil {
			heading += column.Text + ";"
		}
	}
	density := cmp.Or(median(pick(r.density, rows)), numeric.Round(ratioOf(r.mass, r.volume, rows), 3),
		densityIn([]string{heading}), r.densityNoted(r.records[rows[0]].block))
	ask := files.Question{
		Flag: "density", Form: "T/M3",
		Ask: words.M("What density, in t/m³, are the masses and moments of %s worked for?", space.Name),
	}
	_, answered := r.answer(ask)
	needed := len(pick(r.volume, rows)) == 0 || len(pick(r.inertia, rows)) == 0 && largest(pick(r.moment, rows)) > 0
	// A plan lists tanks of many kinds, so that no one answer could serve. Its moments are kept as they are printed.
	if density == 0 && needed && r.plan && !answered {
		r.note(words.M("The plan gives no densities, so each free-surface moment is taken to be for the usual one."))
		return cmp.Or(UsualDensity(space.Kind), 1)
	}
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

// densityNoted looks above a table, but not in what is said of the contents of another tank.
func (r *tankReader) densityNoted(b *block) float64 {
	notes := slices.DeleteFunc(slices.Clone(b.notes), func(note string) bool {
		label, text, _ := strings.Cut(note, ":")
		own := r.preambles[b].contents
		return preambleLabels()[headers.Key(label)] == labelsContents && (own == "" || !strings.Contains(text, own))
	})
	return densityIn(notes)
}

func (r *tankReader) capacityRows(rows []int, kind model.Kind) []model.CapacityRow {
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
		if hasInertia && 0 < row.Volume && row.Volume < capacity || kind != model.Hold && r.plansSurface(i) {
			r.need(r.inertia, i)
		}
		if row.Sounding < 0 || row.Volume < 0 || row.Inertia < 0 {
			r.failAt(i, words.M("a sounding, a volume or a free surface cannot be negative"))
		}
		table[k] = row
	}
	return table
}
