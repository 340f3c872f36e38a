package tables

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/words"
)

// missingAt stands for a lever that the file lacks. Upright there is none to lack.
func missingAt(heel float64) float64 {
	if heel == 0 {
		return 0
	}
	return math.NaN()
}

func lacksLever(row model.CrossCurveRow) bool { return slices.ContainsFunc(row.KN, blank) }

// fillGaps interpolates a lone missing lever, or leaves out the displacements that lack one. It gives the file's
// rows for those that remain.
func (r *leverReader) fillGaps(cross *model.CrossCurves, rows []int) (kept []int) {
	first := slices.IndexFunc(cross.Rows, lacksLever)
	if first < 0 || r.err != nil {
		return rows
	}
	heel := plain(cross.Heel[slices.IndexFunc(cross.Rows[first].KN, blank)])
	filled, lacking := slices.Clone(cross.Rows), 0
	for i, row := range cross.Rows {
		if lacksLever(row) {
			filled[i].KN, lacking = interpolated(*cross, i), lacking+1
		}
	}
	if len(cross.Rows)-lacking < max(2, lacking) {
		r.failAt(rows[first], words.M("KN at %s° is missing", heel))
		return rows
	}
	ask := files.Question{Flag: "missing-lever", Choices: []files.Choice{
		files.Offer("leave-out", words.M("Leave out each displacement that lacks a lever")),
	}, Ask: words.M("KN at %s° is missing for %s t, at %s. What is to be done?",
		heel, plain(cross.Rows[first].Displacement), r.records[rows[first]].place().Message())}
	var found finding
	if !slices.ContainsFunc(filled, lacksLever) {
		ask.Choices = slices.Insert(ask.Choices, 0, files.Offer("interpolate", words.M("Interpolate it")))
		found = assumed("interpolate", words.M("the levers on all sides of it are there"))
	}
	interpolates, all := r.settle(ask, found) == "interpolate", cross.Rows
	cross.Rows = nil
	for i, row := range all {
		if gap := slices.IndexFunc(row.KN, blank); gap >= 0 && !interpolates {
			r.note(words.M("The levers for %s t, at %s, were left out.",
				plain(row.Displacement), r.records[rows[i]].place().Message()))
			continue
		} else if gap >= 0 {
			r.note(words.M("KN at %s° for %s t was interpolated as %s m.",
				plain(cross.Heel[gap]), plain(row.Displacement), plain(filled[i].KN[gap])))
		}
		cross.Rows, kept = append(cross.Rows, filled[i]), append(kept, rows[i])
	}
	return kept
}

// interpolated fills a row's one gap from the angles on either side, bent as the rows above and below are.
// Where any of those levers is lacking too, the gap stays.
func interpolated(cross model.CrossCurves, i int) []float64 {
	row := cross.Rows[i]
	k := slices.IndexFunc(row.KN, blank)
	if k == 0 || k+1 == len(row.KN) || i == 0 || i+1 == len(cross.Rows) {
		return row.KN
	}
	lighter, heavier := cross.Rows[i-1], cross.Rows[i+1]
	if lighter.TrimByStern != heavier.TrimByStern {
		return row.KN
	}
	along := (cross.Heel[k] - cross.Heel[k-1]) / (cross.Heel[k+1] - cross.Heel[k-1])
	chord := func(of model.CrossCurveRow) float64 { return of.KN[k-1] + along*(of.KN[k+1]-of.KN[k-1]) }
	down := (row.Displacement - lighter.Displacement) / (heavier.Displacement - lighter.Displacement)
	bend := (1-down)*(lighter.KN[k]-chord(lighter)) + down*(heavier.KN[k]-chord(heavier))
	levers := slices.Clone(row.KN)
	levers[k] = numeric.Round(chord(row)+bend, 3)
	return levers
}
