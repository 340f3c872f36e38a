package tables

import (
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// IsOwn reports a flag whose answer is that of one tank, and must not be carried to another file.
func IsOwn(flag string) bool {
	name, _, _ := strings.Cut(flag, ":")
	return slices.Contains([]headers.Quantity{headers.Density, headers.LCG, headers.TCG, headers.VCG, headers.Inertia},
		headers.Quantity(name))
}

// lacksOnlyCentres reports a tank's table that can be read once the user states its centre.
func (k Kind) lacksOnlyCentres(b *block) bool {
	return k == Tanks && b.Has(headers.Sounding, headers.Ullage) && b.Has(headers.Volume, headers.Mass)
}

// fixCentre asks for each figure that a tank's table has no column for, and gives it to every row.
// Nothing is defaulted but the TCG of a tank that has the other centres, and no side in its name.
func (r *tankReader) fixCentre(rows []int, space model.Space) {
	b := r.records[rows[0]].block
	centred := b.Has(headers.LCG) && b.Has(headers.VCG)
	fix := func(s series, needed bool, form string, ask words.Message) {
		q := files.Question{Flag: string(s.quantity), Form: form, Ask: ask}
		if !r.alone {
			q.Flag += ":" + space.ID
		}
		// An answer also takes the place of a column of zeros.
		figures := pick(s, rows)
		if _, answered := r.answer(q); largest(figures) > 0 || !answered && (len(figures) > 0 || !needed) {
			return
		}
		figure := r.settleNumber(q, finding{})
		for _, i := range rows {
			s.values[i] = figure
		}
	}
	fix(r.lcg, !b.Has(headers.LCG), "METRES", words.M("%s has no column of LCG. Name the column, or give its LCG when full, in metres forward of the aft perpendicular.", space.Name))
	fix(r.vcg, !b.Has(headers.VCG), "METRES", words.M(
		"%s has no column of VCG. Name the column, or give its VCG when full, in metres above the baseline.",
		space.Name,
	))
	fix(r.tcg, !centred || headers.SideIn(space.Name) != headers.NoDirection, "METRES",
		words.M("%s has no column of TCG. Name the column, or give its TCG when full, in metres to starboard (negative to port).", space.Name))
	if len(pick(r.moment, rows)) == 0 {
		fix(r.inertia, !centred && space.Kind != model.Hold && r.answers["free-surface"] != "none", "M4",
			words.M(
				"%s has no column of free surface. Name the column, or give its greatest free-surface inertia, in m⁴.",
				space.Name,
			))
	}
	if len(pick(r.tcg, rows)) == 0 {
		r.note(words.M("There is no TCG, so each space is taken to lie on the centreline."))
	}
}
