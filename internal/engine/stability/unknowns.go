package stability

import (
	"fmt"
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/strength"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/engine/windage"
	"plimsoll/internal/words"
)

// unknowns are all that her loading and her data leave open. The tables come first, since her hull may replace them.
func (a *Analysis) unknowns() []unknown {
	return slices.Concat(
		a.roughTables(), a.possibleLiquids(), a.deckCargo(), a.boxHeights(), a.listOnLimitCurve(), a.guessedLengths(),
	)
}

// roughTables are the places where her booklet is read beyond its trims, or between rows that lie far apart.
// Her hull, if she has one, says what the tables cannot.
func (a *Analysis) roughTables() (unknowns []unknown) {
	if a.Result.Method != model.BookletMethod {
		return nil
	}
	rough := a.Ship.Tables.Roughness(a.Weights, a.Floating)
	if len(rough) > 0 && a.Ship.Hull != nil && a.Floating.Unreliable.IsZero() {
		if truth := a.Ship.HullWithDeckCargo(a.Condition).Float(a.Weights); truth.GZ != nil {
			return a.byHull(truth, rough)
		}
	}
	for _, r := range rough {
		unknowns = append(unknowns, unknown{r.Question, afloat(r.Worst), afloat(r.Best), r.Endless})
	}
	return unknowns
}

func (a *Analysis) byHull(truth *buoyancy.Floating, rough []buoyancy.Rough) []unknown {
	end := func(of func(buoyancy.Rough) []func(*buoyancy.Floating)) []change {
		return afloat([]func(*buoyancy.Floating){func(f *buoyancy.Floating) {
			for _, r := range rough {
				if changes := of(r); len(changes) > 0 {
					changes[0](f)
				}
			}
			// A booklet's deck edge may be another line than the one that is found on the hull.
			flooding, deckEdge := f.Flooding, f.DeckEdge
			if *f = *truth; !truth.Flooding.Missing.IsZero() {
				f.Flooding = flooding
			}
			if len(a.Ship.Vessel.DeckEdge) == 0 && !a.Ship.Tables.DeckEdge.IsEmpty() {
				f.DeckEdge = deckEdge
			}
		}})
	}
	return []unknown{{
		question: model.Warn(model.Doubt, "tables-against-hull").At("method"),
		worst:    end(func(r buoyancy.Rough) []func(*buoyancy.Floating) { return r.Worst }),
		best:     end(func(r buoyancy.Rough) []func(*buoyancy.Floating) { return r.Best }),
	}}
}

func afloat(changes []func(*buoyancy.Floating)) []change {
	all := make([]change, len(changes))
	for i, apply := range changes {
		all[i] = func(s *scene) {
			apply(s.Floating)
			s.moved = true
		}
	}
	return all
}

// slackening adds a free-surface moment.
func slackening(moment float64) []change {
	return []change{func(s *scene) { s.Floating, s.moved = s.Floating.Slackened(moment/s.Weights.Mass), true }}
}

// isUnstated reports a load in a hold that says nothing of what it is, or of how it is stowed.
func isUnstated(l weights.Load) bool {
	_, stated := l.Entry.IsGrain()
	return l.Space.Kind == model.Hold && !stated && !l.Entry.IsStowed() && l.FreeSurfaceMoment == 0 && l.Mass > 0
}

func weighsAsLiquid(l weights.Load) bool {
	const lightest, heaviest = 0.6, 2.0 // t/m³, from naphtha to sulphuric acid and mud
	return lightest <= l.Density && l.Density <= heaviest
}

// possibleLiquids are the unstated loads that weigh what a liquid does.
func (a *Analysis) possibleLiquids() (unknowns []unknown) {
	for i, l := range a.Weights.Loads {
		if isUnstated(l) && weighsAsLiquid(l) {
			unknowns = append(unknowns, unknown{
				question: loadQuestion("may-be-liquid", l, i, "cargo"),
				worst:    slackening(l.AsLiquid(min(l.Percent(), weights.NominallyFull))),
			})
		}
	}
	return unknowns
}

func loadQuestion(code string, l weights.Load, index int, field string) model.Warning {
	question := model.Warn(model.Doubt, code, l.Space.Name).At(fmt.Sprintf("loads[%d].%s", index, field))
	question.Space = l.Space.ID
	return question
}

// deckCargo is the side area of the weights above her deck that state none.
func (a *Analysis) deckCargo() []unknown {
	if !a.Wind.Missing.IsZero() {
		return nil
	}
	free := a.Weights.Stated()
	side, chief, count := windage.Unstated(a.Ship.Vessel, free)
	if count == 0 {
		return nil
	}
	name := words.M("%s", free[chief].Name)
	if count > 1 {
		name = words.M("unknown.and-more", name, count-1)
	}
	return []unknown{{
		question: model.Warn(model.Doubt, "windage-unstated", name, side.Area).At(fmt.Sprintf("weights[%d].windage", chief)),
		worst:    []change{func(s *scene) { s.Wind, s.moved = s.Wind.With(side, s.Floating.Upright.DraughtMid), true }},
	}}
}

// listOnLimitCurve is what a list takes from a ship that only her limit curve judges, which is for an upright ship.
func (a *Analysis) listOnLimitCurve() []unknown {
	// G off centre takes TCG·sin 30° from the area to 30°, and a rise of G takes rise·(1 − cos 30°).
	const asRise = 3.73
	f, vessel := a.Floating, a.Ship.Vessel
	if !rules.HasLimitCurve(vessel) || len(a.Ship.RuleSets(a.Condition)) > 0 || a.HasListLimit() ||
		f.State != model.Listing || math.Abs(f.Rest.Heel) < 1 || math.Abs(f.Rest.Heel) > model.GreatestList {
		return nil
	}
	return []unknown{{
		question: model.Warn(model.Doubt, "limit-curve-upright", words.Heel(f.Rest.Heel)).At("loads"),
		worst:    slackening(asRise * math.Abs(f.GZ.At(0)) * a.Weights.Mass),
	}}
}

// guessedLengths are the masses whose ends are not given. Bunched up they sag her most, and spread out they hog her.
func (a *Analysis) guessedLengths() []unknown {
	question, matters := a.Ship.Girder.Guessed(a.Weights, a.Strength)
	if !matters {
		return nil
	}
	ends := []change{func(s *scene) { s.spread = strength.Wide }, func(s *scene) { s.spread = strength.Tight }}
	return []unknown{{question: question, worst: ends, best: ends}}
}
