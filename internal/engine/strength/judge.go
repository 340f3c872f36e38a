package strength

import (
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// The ids of the criteria, and of the rule set that they are listed under.
const (
	RuleSet       = "strength"
	ShearForce    = "shear-force"
	BendingMoment = "bending-moment"
	// Flooded goes before the ids of a damaged ship's criteria.
	Flooded = "flooded-"
)

// Assessment is the strength of one loading.
type Assessment struct {
	Points  []model.StrengthPoint // for the result
	Missing words.Message         // why there are none

	Limits         Limits // those in force; none for a ship that has none
	Harbour        bool   // they are her harbour limits
	Shear, Bending Peak   // given where there are both points and limits
	Criteria       []model.Criterion
}

// Assess bends the ship and judges her. One that has limits always gets both criteria, even if they are unknown.
func (g *Girder) Assess(w *weights.Weights, f *buoyancy.Floating, method model.Method, harbour bool) Assessment {
	a := Assessment{Limits: g.Limits(harbour), Harbour: harbour && len(g.harbour) > 0}
	room := borrow()
	defer room.giveBack()
	curves, missing := g.bend(w, f, method, room)
	a.Missing = ruler.Of(g.vessel).Restate(missing)
	unjudged, stations := a.Missing, g.stations
	switch {
	case curves == nil:
	case len(a.Limits) == 0:
		unjudged = words.M("strength.no-sea-limits")
	default:
		a.Shear, a.Bending = a.Limits.Peaks(curves)
		for _, peak := range [...]float64{a.Shear.X, a.Bending.X} {
			place, _ := slices.BinarySearch(stations, peak)
			stations = slices.Insert(slices.Clip(stations), place, peak)
		}
	}
	if curves != nil {
		a.Points = curves.thinned(stations)
	}
	if len(g.sea)+len(g.harbour) == 0 {
		return a
	}
	bent := "working.hogging"
	if a.Bending.Value < 0 {
		bent = "working.sagging"
	}
	along := ruler.Of(g.vessel)
	a.Criteria = []model.Criterion{
		a.criterion(ShearForce, a.Shear, along, "working.shear", unjudged, g.caveat(w)),
		a.criterion(BendingMoment, a.Bending, along, bent, unjudged, g.caveat(w)),
	}
	return a
}

func (a *Assessment) criterion(
	id string, p Peak, along ruler.Ruler, working string, unjudged, caveat words.Message,
) model.Criterion {
	c := model.Judge(id, "IACS Rec. 48", model.AtMost, 100, p.Percent, model.Percent)
	c.RuleSet, c.Area = RuleSet, model.StrengthArea
	limits := words.M("working.sea-limits")
	if a.Harbour {
		c.Name, limits = words.M("strength.in-harbour", c.Name), words.M("working.harbour-limits")
	}
	switch {
	case !unjudged.IsZero():
		return c.Unproven(unjudged)
	case math.IsNaN(p.Percent):
		return c.Unproven(words.M("strength.limits-all-zero"))
	}
	c.Working = []words.Message{words.M(working, along.Say(p.X, 1), p.Value, p.Permissible, p.Percent), limits}
	c.Caveat = caveat
	return c
}
