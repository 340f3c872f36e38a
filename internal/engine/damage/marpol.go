package damage

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/words"
)

const (
	leastRange = 20.0   // degrees
	leastLever = 0.1    // m
	leastArea  = 0.0175 // m·rad
)

// marpol is MARPOL Annex I, regulation 28.3.
func (r residual) marpol() rules.Judgement {
	rows := make([]model.Criterion, 0, 5)
	if r.lowest != nil {
		rows = append(rows, r.openingsDry())
	}
	counted := min(r.end, r.Rest+leastRange)
	lever, area := r.enoughLever(counted), r.enoughArea(counted)
	if r.span() < leastRange || r.unsolved { // else all that they count of her curve is there
		lever, area = r.trusted(lever), r.trusted(area)
	}
	rows = append(rows, r.finalHeel(), r.trusted(r.enoughRange()), lever, area)
	return rules.Judgement{Criteria: rows}
}

func (r residual) openingsDry() model.Criterion {
	c := model.Judge("damage-openings", "MARPOL I/28.3.1", model.AtLeast, 0, r.lowest.Height, model.Metres)
	if r.spreads() {
		c.Status = model.Fail // awash is not above
	}
	c.Working = []words.Message{words.M("working.damage-lowest-opening", r.lowest.Name, r.lowest.Height)}
	return c
}

func (r residual) finalHeel() model.Criterion {
	limit, why := 25.0, words.M("working.damage-deck-wet")
	if r.deckEdgeDry {
		limit, why = 30, words.M("working.damage-deck-dry")
	}
	c := model.Judge("damage-heel", "MARPOL I/28.3.2", model.AtMost, limit, math.Abs(r.Rest), model.Degrees)
	c.Working = []words.Message{why}
	c.Construction.Angles = []model.Angle{r.restMark(), {Label: words.M("label.required"), Heel: limit}}
	return c
}

func (r residual) enoughRange() model.Criterion {
	c := model.Judge("damage-range", "MARPOL I/28.3.3", model.AtLeast, leastRange, r.span(), model.Degrees)
	c.Over, c.Working = r.EndsAt(r.end), r.rangeWorking()
	c.Construction.Angles = []model.Angle{
		r.restMark(), {Label: words.M("label.required"), Heel: r.Rest + leastRange}, r.endMark(),
	}
	return c
}

func (r residual) enoughLever(to float64) model.Criterion {
	heel, gz := r.GZ.Max(r.Rest, to)
	c := model.Judge("damage-gz", "MARPOL I/28.3.3", model.AtLeast, leastLever, max(0, gz), model.Metres)
	c.Working = []words.Message{words.M("working.greatest-lever", r.Rest, to, gz, heel)}
	c.Construction.Lines = []model.Line{{
		Label:  words.M("label.required"),
		Points: []model.Lever{{Heel: r.Rest, GZ: leastLever}, {Heel: r.Rest + leastRange, GZ: leastLever}},
	}}
	c.Construction.Angles = []model.Angle{{Label: words.M("label.greatest-lever"), Heel: heel}}
	return c
}

func (r residual) enoughArea(to float64) model.Criterion {
	area := r.GZ.Area(r.Rest, to)
	c := model.Judge("damage-area", "MARPOL I/28.3.3", model.AtLeast, leastArea, area, model.MetreRadians)
	c.MoreDecimals = 1
	c.Working = []words.Message{words.M("working.area", r.Rest, to, area)}
	if to > r.Rest {
		c.Construction.Areas = []model.Area{{From: r.Rest, To: to}}
	}
	return c
}

func (r reach) rangeWorking() []words.Message {
	working := []words.Message{words.M("working.damage-range", r.end, r.Rest, r.span())}
	if r.FloodingAngle <= r.end {
		working = append(working, words.M("working.damage-ends-at-opening", r.Floating.Flooding.To(r.Side).Name))
	}
	return working
}

func (r reach) restMark() model.Angle {
	return model.Angle{Label: words.M("label.damage-rest"), Heel: r.Rest}
}

func (r reach) endMark() model.Angle {
	return model.Angle{Label: words.M("label.damage-range-end"), Heel: r.end}
}
