package cargoplan_test

import (
	"cmp"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/advice"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/files"
)

// PLIMSOLL_FIXTURES=100 gives the counts in docs/reference/planning.md.
func TestEveryPlanPassesFromItsFileAndReachesItsBound(t *testing.T) {
	for id, count := range map[string]int{"bulk-carrier": 25, "product-tanker": 6, "sofia": 25} {
		if asked, err := strconv.Atoi(os.Getenv("PLIMSOLL_FIXTURES")); err == nil {
			count = asked
		}
		t.Run(id, func(t *testing.T) {
			s, limits, furthest := open(t, id), map[string]int{}, 0.0
			for seed := range uint64(count) {
				asked := s.fixture(seed)
				answer := must(evaluate.Advise(t.Context(), must(s.Calculate(asked)), *asked.Advice))
				if answer.Lift == nil {
					// Every ship here can carry something, so only a quantity that is too great may go without a plan.
					if limits["no plan"]++; !strings.Contains(answer.Obstacles[0].Error(), "can take only") {
						t.Errorf("seed %d has no plan: %v", seed, answer.Obstacles)
					}
					continue
				}
				limits[answer.Lift.Limit.ID]++
				furthest = max(furthest, s.recalculate(t, seed, *asked.Advice, answer))
			}
			t.Logf("%d fixtures: %v; at most %.3f%% short of the bound", count, limits, 100*furthest)
		})
	}
}

// recalculate judges a plan from its file, and gives the share by which it is short of its bound.
func (s ship) recalculate(t *testing.T, seed uint64, q model.Question, answer *advice.Advice) float64 {
	filed := func(c model.Condition) *stability.Analysis {
		return must(s.Calculate(must(files.ReadCondition(must(files.WriteCondition(c))))))
	}
	what, lift := "seed "+strconv.Itoa(int(seed)), answer.Lift
	leaving, arriving := filed(answer.Proposals[0].Condition), filed(lift.Arrival)
	whole := must(evaluate.Decide(t.Context(), leaving))
	if whole.Status != model.Pass || arriving.Result.Status != model.Pass {
		t.Fatalf("%s: %s; on arrival %s", what, whole.Reason, arriving.Result.Reason)
	}
	ended := whole.Sequence.States[len(whole.Sequence.States)-1]
	expect.Near(t, what+": displacement at the end of the sequence", ended.Weights.Mass, arriving.Weights.Mass, 0.01)
	port := cmp.Or(q.Arrival, &model.ArrivalPort{})
	if want := cmp.Or(port.LoadLine, leaving.Mark.Name); arriving.Mark.Name != want || ended.Condition.LoadLine != lift.Arrival.LoadLine {
		t.Errorf("%s arrives by the %s mark, and not the %s", what, arriving.Mark.Name, want)
	}
	if q.DaysAtSea != nil {
		burnt := massOf(leaving, model.Fuel) - massOf(arriving, model.Fuel)
		expect.Near(t, what+": fuel burnt", burnt, *q.DaysAtSea**q.DailyUse.Fuel, 0.1)
	}
	if trimmed := leaving; q.TrimByStern != nil {
		if q.TrimOnArrival {
			trimmed = arriving
		}
		expect.Near(t, what+": trim", trimmed.Result.TrimByStern.Value, *q.TrimByStern, 0.01)
	}
	expect.Near(t, what+": cargo aboard", massOf(leaving, model.Hold)+massOf(leaving, model.CargoTank), lift.Mass, 0.01)

	// What more each limit would allow, by the recalculated ship alone.
	under := func(a *stability.Analysis, deepest *float64) float64 {
		metres := numeric.Or(deepest, math.Inf(1)) - max(a.Result.DraughtAft.Value, a.Result.DraughtFwd.Value)
		return 100 * metres * a.Floating.TPC
	}
	more := map[string]float64{
		"draught": min(under(leaving, q.MaxDraught), under(arriving, port.MaxDraught)), "load-line": math.Inf(1),
		"quantity": numeric.Or(q.Mass, math.Inf(1)) - lift.Mass, "space": roomIn(leaving, q),
	}
	for _, state := range whole.Sequence.States {
		for _, mark := range []model.LoadLineMark{state.Condition.LoadLine, lift.Arrival.LoadLine} {
			// The mark of arrival holds from the end of the step that leads to its zone.
			if state.Condition.LoadLine != mark && state.Weights == leaving.Weights && len(whole.Sequence.Steps) > 1 {
				continue
			}
			there := state.Condition
			there.LoadLine = mark
			more["load-line"] = min(more["load-line"], must(s.Calculate(there)).Result.TonnesToMarks.Value)
		}
	}
	left, named := more[lift.Limit.ID]
	if !named || left > 0.005*lift.Mass || slices.Min([]float64{more["draught"], more["load-line"], more["quantity"]}) < -0.01 {
		t.Errorf("%s lifts %.0f t and is limited by %s, with these tonnes left: %v", what, lift.Mass, lift.Limit.ID, more)
	}
	expect.Near(t, what+": bound", lift.Limit.Mass, lift.Mass+left, 0.0005*lift.Mass)
	return left / lift.Mass
}

func massOf(a *stability.Analysis, kind model.Kind) (mass float64) {
	for _, load := range a.Weights.Loads {
		if load.Space.Kind == kind {
			mass += load.Mass
		}
	}
	return mass
}

// roomIn is for the last parcel, which in a fixture is the one without a fixed quantity.
func roomIn(a *stability.Analysis, q model.Question) (tonnes float64) {
	factor := q.StowageFactor
	if len(q.Parcels) > 0 {
		factor = q.Parcels[len(q.Parcels)-1].StowageFactor
	}
	for _, space := range a.Ship.Spaces {
		room := map[model.Kind]float64{model.Hold: 1, model.CargoTank: 0.98}[space.Kind] * space.Capacity / *factor
		for _, load := range a.Weights.Loads {
			if load.Space != space || load.Mass == 0 || room == 0 {
				continue
			}
			if room -= load.Mass; math.Abs(load.Density**factor-1) > 1e-4 {
				room = 0
			}
		}
		tonnes += room
	}
	return tonnes
}

func BenchmarkPlan(b *testing.B) {
	for _, id := range []string{"bulk-carrier", "product-tanker", "sofia"} {
		b.Run(id, func(b *testing.B) {
			s, seed := open(b, id), uint64(0)
			for b.Loop() {
				asked := s.fixture(seed)
				must(evaluate.Advise(b.Context(), must(s.Calculate(asked)), *asked.Advice))
				seed++
			}
		})
	}
}
