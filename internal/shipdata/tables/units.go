package tables

import (
	"math"
	"slices"
	"strings"
	"sync"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// greatest is a size that a quantity of no ship reaches in the project's units.
func greatest(q headers.Quantity) float64 {
	switch q {
	case headers.Trim:
		return 15
	case headers.Draught, headers.KB, headers.KN, headers.MinimumGM:
		return 36
	case headers.Sounding, headers.Ullage, headers.SensorHead, headers.TCG, headers.Y:
		return 50
	case headers.VCG, headers.MaximumKG, headers.Z, headers.CentroidHeight, headers.UnderwaterHeight,
		headers.Base, headers.Top, headers.StackHeight:
		return 90
	case headers.LCB, headers.LCF, headers.LCG, headers.X, headers.AftEnd,
		headers.ForwardEnd, headers.WaterlineLength, headers.KMT, headers.BMT:
		return 500
	case headers.Gap, headers.GapBelow:
		return 0.9
	case headers.Spacing, headers.OverHeight:
		return 9
	case headers.GrossMass, headers.VerifiedMass, headers.NetMass, headers.TareMass,
		headers.StackMass, headers.StackMass20, headers.StackMass40:
		return 900
	case headers.Density:
		return 25
	case headers.StowageFactor:
		return 12
	case headers.Displacement, headers.Mass, headers.Volume, headers.LeastMass, headers.GreatestMass:
		return 800_000
	default:
		return math.Inf(1)
	}
}

// UnitFlag begins the flag that gives a column's unit. Its quantity follows.
const UnitFlag = "unit:"

func askUnit(q headers.Quantity, stated headers.Unit) (files.Question, []headers.Unit) {
	question := files.Question{Flag: UnitFlag + string(q), Ask: words.M("What unit is %s in?", q.Label())}
	units := q.Dimension().Choices()
	if stated.Factor != 0 && !slices.Contains(units, stated) {
		units = append(units, stated)
	}
	for _, unit := range units {
		question.Choices = append(question.Choices, files.Offer(unit.Plain(), words.M("%s", unit.Symbol)))
	}
	return question, units
}

func (r *figureReader) askIfTwoUnits(q headers.Quantity, column *grid.Column) {
	if column == nil || !column.TwoUnits {
		return
	}
	question, _ := askUnit(q, column.Unit)
	if _, answered := r.answer(question); !answered && len(question.Choices) > 0 {
		question.Ask = words.M("What unit is %s in? Its heading “%s” gives two.", q.Label(), column.Text)
		r.fail(question)
	}
}

// inUnits converts a series. Where the rest of the table tells roughly what its
// largest figure must come to, that is expected; otherwise expected is 0.
func (r *figureReader) inUnits(s series, expected float64) series {
	if s.quantity == headers.Count {
		return s // its figures keep their own units, which say what they count
	}
	if isAlong(s.quantity) {
		r.takeFrameColumn(s)
	}
	var inHeading headers.Unit
	var bare, headed []float64
	for i, unit := range s.units {
		switch {
		case blank(s.values[i]):
		case unit.Dimension != s.quantity.Dimension() || unit.Factor == 0:
			s.units[i], bare = headers.Unit{}, append(bare, s.values[i])
		case inHeading.Factor == 0, unit == inHeading:
			inHeading, headed = unit, append(headed, s.values[i])
		}
	}
	question, units := askUnit(s.quantity, inHeading)
	if s.isEmpty() || len(units) == 0 || r.err != nil {
		return s
	}
	found := stated(inHeading.Plain())
	answer, answered := r.answer(question)
	if given := r.answers[question.Flag]; !answered && given != "" {
		question.Ask = words.M("“%s” is not a unit of %s.", given, s.quantity.Label())
		r.fail(question)
	}
	if answered {
		found = proven(answer, files.AsChosen())
	} else if !r.shownInCells(s.quantity) && belies(s.quantity, headed, inHeading, expected) {
		question.Ask = words.M("What unit is %s in? The file says %s, but its figures reach %s.",
			s.quantity.Label(), inHeading.Symbol, plain(largest(headed)))
		r.fail(question)
	} else if len(bare) > 0 && (inHeading.Factor == 0 || len(r.blocks) > 1) {
		found = r.unitOfBare(s.quantity, bare, expected)
	}
	chosen := slices.IndexFunc(units, func(u headers.Unit) bool { return u.Plain() == found.value })
	if chosen < 0 {
		question.Ask = words.M("What unit is %s in? Its heading does not say, and its figures reach %s.",
			s.quantity.Label(), plain(largest(bare)))
		r.fail(question)
		return s
	}
	for i, unit := range s.units {
		if answered || unit.Factor == 0 {
			unit = units[chosen]
		}
		s.values[i] *= unit.Factor
	}
	r.recordUnit(s.quantity, files.Settled{Question: question, Value: found.value, Why: found.why},
		inHeading.Factor == 0 && chosen > 0)
	return s
}

// shownInCells reports per cent signs in the cells themselves, which leave no doubt.
func (r *figureReader) shownInCells(q headers.Quantity) bool {
	return q == headers.Percent && slices.ContainsFunc(r.records, func(rec record) bool {
		return strings.HasSuffix(rec.text(q), "%")
	})
}

// recordUnit also lists the unit among the conventions where it is neither stated nor the usual one.
func (r *figureReader) recordUnit(q headers.Quantity, unit files.Settled, unusual bool) {
	if r.units[q] = unit; unusual || q == headers.KN {
		r.settle(unit.Question, proven(unit.Value, unit.Why))
	}
}

var unitTitles = headers.Phrases(
	"unit|units|dimensions|lengths|values in|levers in|kn in|размеры|единицы|单位")

var massTitles = sync.OnceValue(func() headers.Glossary[string] {
	return headers.Glossary[string]{}.
		Add("kg", "weights in kg|weight in kg|masses in kg|mass in kg|are in kg|in kgs|in kilograms|in kilos|unit kg|"+
			"units kg|单位 kg|单位 千克|单位 公斤|в кг").
		Add("LT", "in long tons")
})

func (r *figureReader) unitOfBare(q headers.Quantity, bare []float64, expected float64) finding {
	units, top := q.Dimension().Choices(), largest(bare)
	if q.Dimension() == headers.OfLength {
		for _, unit := range units[:3] {
			if ratio := top * unit.Factor / expected; 0.4 < ratio && ratio < 2.5 {
				return proven(unit.Plain(), words.M("the other columns agree only with this"))
			}
		}
		for _, note := range r.blocks[0].notes {
			if unit, _ := headers.UnitIn(note); unitTitles.In(note) && unit.Dimension == headers.OfLength {
				return stated(unit.Plain())
			}
		}
	}
	if q == headers.Mass || q == headers.MassEach || isOfBoxes(q) {
		for _, note := range r.blocks[0].notes {
			if symbol, says := massTitles().Find(note); says {
				return stated(symbol)
			}
		}
	}
	switch usual := math.Abs(median(bare)); {
	case q == headers.Density && usual > 300, isOfBoxes(q) && usual > greatest(q):
		return proven(units[1].Plain(), words.M("the figures fit only this"))
	case q == headers.Percent && top > 0 && top <= 1, tooLarge(q, bare):
		return finding{}
	}
	return proven(units[0].Plain(), words.M("the usual unit, and the figures fit it"))
}

// isOfBoxes reports the mass of a container or of a stack, whose size tells kilograms from tonnes.
func isOfBoxes(q headers.Quantity) bool {
	return q.Dimension() == headers.OfMass && greatest(q) == greatest(headers.GrossMass)
}

func countAbove(values []float64, limit float64) (count int) {
	for _, value := range values {
		if math.Abs(value) > limit {
			count++
		}
	}
	return count
}

// inOneUnit converts the columns of levers together, so that they cannot be given different units.
func (r *figureReader) inOneUnit(columns []series) {
	all := series{quantity: headers.KN}
	for _, s := range columns {
		all.values, all.units = append(all.values, s.values...), append(all.units, s.units...)
	}
	r.inUnits(all, 0)
	for _, s := range columns {
		all.values = all.values[copy(s.values, all.values):]
	}
}
