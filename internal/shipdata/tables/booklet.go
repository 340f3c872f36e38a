package tables

import (
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy/booklet"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// hydrostatics is what another table of the booklet is read by.
type hydrostatics struct {
	rows    []model.HydrostaticRow
	density float64
	// trimPositive is the convention of the hydrostatics in the same file, if it has any.
	trimPositive string
	// problem is what keeps those from being read.
	problem error
}

// SharedAnswers keeps those given for one table that hold for the same booklet's hydrostatics too.
func SharedAnswers(given files.Answers) files.Answers {
	shared := files.Answers{}
	for _, flag := range []string{"encoding", "hidden", "lost-sign", "decimal", "density", "origin",
		"x-positive", "lcf-origin", "lcf-x-positive", UnitFlag + "draught"} {
		shared[flag] = given[flag]
	}
	return shared
}

// hydrostatics are those that were given, or else those in the same file. There may be none.
func (r *reader) hydrostatics() hydrostatics {
	h := hydrostatics{density: model.SeaWater}
	own, err := FromBook(r.ctx, Hydrostatics, r.book, Options{Lpp: r.Lpp, Answers: SharedAnswers(r.answers)})
	if err != nil && !IsAbsent(err) {
		h.problem = err
	} else if err == nil {
		h.rows, h.density = own.Hydrostatics, own.Density
		if i := slices.IndexFunc(own.Settled, func(s files.Settled) bool { return s.Flag == "trim-positive" }); i >= 0 {
			h.trimPositive = own.Settled[i].Value
		}
	}
	if r.Booklet != nil && len(r.Booklet.Hydrostatics) > 0 {
		h.rows, h.density = r.Booklet.Hydrostatics, r.Booklet.Density
	}
	return h
}

func (h hydrostatics) byDraught() booklet.Table {
	return booklet.NewTable(h.rows, func(r model.HydrostaticRow) (float64, float64, []float64) {
		return r.TrimByStern, r.Draught, []float64{r.Displacement}
	})
}

func (h hydrostatics) byDisplacement() booklet.Table {
	return booklet.NewTable(h.rows, func(r model.HydrostaticRow) (float64, float64, []float64) {
		return r.TrimByStern, r.Displacement, []float64{r.Draught}
	})
}

// convert fills the blanks of one key, draught or displacement, from the other. It gives the rows that then have one.
func (r *reader) convert(h hydrostatics, trims []float64, from, to series) []int {
	if !slices.ContainsFunc(to.values, blank) || r.err != nil {
		return r.allRows()
	}
	for i := range to.values {
		if blank(from.values[i]) {
			r.need(to, i)
		}
	}
	if len(h.rows) == 0 {
		r.fail(h.problem)
		r.fail(files.Question{Flag: "hydrostatics", Form: "FILE", Ask: words.M(
			"This table is by %s. Give her hydrostatics first, to turn that into %s.",
			from.quantity.Label(), to.quantity.Label(),
		)})
		return nil
	}
	table := h.byDraught()
	if to.quantity == headers.Draught {
		table = h.byDisplacement()
	}
	r.derive(to, words.M("the hydrostatics"), func(i int) float64 {
		if _, _, ok := table.Covers(trims[i], from.values[i]); !ok {
			return math.NaN()
		}
		return table.At(trims[i], from.values[i])[0]
	})
	rows := slices.DeleteFunc(r.allRows(), func(i int) bool { return blank(to.values[i]) })
	if outside := slices.IndexFunc(to.values, blank); len(rows) == 0 {
		r.failAt(0, words.M("%s %s is outside the hydrostatics", from.quantity.Label(), plain(from.values[0])))
	} else if outside >= 0 {
		r.note(words.M("Rows that lie outside the hydrostatics were left out: %d, the first at %s.",
			len(to.values)-len(rows), r.records[outside].place().Message()))
	}
	return rows
}

// trimShown finds the sign of trim in a table that has no LCB to prove it.
func (h hydrostatics) trimShown(draught, displacement series) func([]float64) finding {
	return func(written []float64) finding {
		if h.trimPositive != "" {
			return proven(h.trimPositive, words.M("as in the hydrostatics of the same file"))
		}
		if len(h.rows) > 0 {
			asIs, turned := h.misfit(written, 1, draught, displacement), h.misfit(written, -1, draught, displacement)
			if min(asIs, turned) < max(asIs, turned)/3 {
				return proven(sternOrHead(asIs < turned),
					words.M("only so do its displacements agree with the hydrostatics"))
			}
			if asIs, turned := h.hasTrims(written, 1), h.hasTrims(written, -1); asIs != turned {
				return proven(sternOrHead(asIs), words.M("only so are its trims those of the hydrostatics"))
			}
		}
		// At one draught amidships, trim adds displacement in proportion to how far LCF lies that way from midship.
		shift := slopeWithTrim(written, draught.values, displacement.values) *
			largest(draught.given()) / largest(displacement.given())
		if 0.005 < shift && shift < 0.2 && len(h.rows) == 0 {
			return assumed("stern", words.M("so her LCF when laden is abaft midship, as it is in most ships"))
		}
		return finding{}
	}
}

func (h hydrostatics) misfit(written []float64, sign float64, draught, displacement series) float64 {
	var misses []float64
	table := h.byDraught()
	low, high := table.Trims()
	for i, trim := range written {
		_, _, ok := table.Covers(sign*trim, draught.values[i])
		if ok && trim != 0 && math.Abs(trim) <= min(-low, high) && !blank(displacement.values[i]) {
			misses = append(misses, math.Abs(table.At(sign*trim, draught.values[i])[0]-displacement.values[i]))
		}
	}
	// The better third: a sheet or two of the hydrostatics may itself be wrong.
	slices.Sort(misses)
	return median(misses[:len(misses)*2/3])
}

func (h hydrostatics) hasTrims(written []float64, sign float64) bool {
	tabulated := map[float64]bool{}
	for _, row := range h.rows {
		tabulated[numeric.Tidy(row.TrimByStern)] = true
	}
	return !slices.ContainsFunc(written, func(trim float64) bool { return !tabulated[numeric.Tidy(sign*trim)] })
}
