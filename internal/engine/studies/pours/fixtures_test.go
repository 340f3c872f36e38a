package pours

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func ask(t testing.TB, a *stability.Analysis, q model.Question) *Answer {
	t.Helper()
	answer, err := Plan(t.Context(), a, q, func(float64) {})
	if err != nil {
		t.Fatal(err)
	}
	return answer
}

func question(loading, pumping float64, loads ...model.Load) model.Question {
	return model.Question{
		Goal: model.PlanPours, PoursQuestion: model.PoursQuestion{Loads: loads, LoadingRate: &loading, PumpRate: &pumping},
	}
}

// cargoOf is what a loading has in every hold and cargo tank.
func cargoOf(a *stability.Analysis) (loads []model.Load) {
	for _, space := range a.Ship.Spaces {
		if load := a.Weights.In(space); space.ForCargo() {
			loads = append(loads, load.Entry.WithMass(load.Mass))
		}
	}
	return loads
}

// trader is a ship in ballast, with a way to draw a cargo for her.
type trader struct {
	inBallast *stability.Analysis
	cargo     func(*rand.Rand) []model.Load
	rate      float64 // a usual loading rate
}

var traders = map[string]func(testing.TB) trader{"bulk carrier": bulkCarrier, "tanker": tanker, "Sofia": sofia}

func between(random *rand.Rand, low, high float64) float64 { return low + (high-low)*random.Float64() }

func bulkCarrier(t testing.TB) trader {
	return trader{fleettest.Sample(t, "bulk-carrier", "Ballast, departure"), func(random *rand.Rand) (loads []model.Load) {
		masses, factor := []float64{5850, 7050, 7050, 7050, 6100}, between(random, 0.4, 1.3)
		if random.IntN(4) == 0 {
			masses, factor = []float64{10000, 0, 12000, 0, 10800}, between(random, 0.35, 0.5)
		}
		share := min(1, between(random, 0.6, 1.2))
		for i, mass := range masses {
			loads = append(loads, model.Load{
				Space: "H" + string(rune('1'+i)), Mass: new(math.Round(mass * share * between(random, 0.95, 1))),
				StowageFactor: &factor, Cargo: model.BulkCargo,
			})
		}
		return loads
	}, 2000}
}

func tanker(t testing.TB) trader {
	light := fleettest.Sample(t, "product-tanker", "Ballast, departure")
	return trader{light, func(random *rand.Rand) (loads []model.Load) {
		density, odd := between(random, 0.7, 0.83), random.IntN(10)
		for i, id := range []string{"C1", "C2", "C3", "C4", "C5", "C6", "SLOPP", "SLOPS"} {
			percent := 98.0
			if i == odd && i < 6 {
				percent = math.Round(between(random, 30, 90))
			}
			if i < 6 || odd%2 == 0 {
				loads = append(loads, model.Load{Space: id, Percent: &percent, Density: &density})
			}
		}
		return loads
	}, 1000}
}

func sofia(t testing.TB) trader {
	vessel := must(files.ReadVessel(t.Context(), reference.Read(t, "sofia/vessel.json")))
	laden := must(must(stability.Prepare(t.Context(), vessel)).Calculate(
		must(files.ReadCondition(reference.Read(t, "sofia/homogeneous-departure.json")))))
	return trader{must(Finished(t.Context(), laden, NoCargo(laden.Ship))), func(random *rand.Rand) (loads []model.Load) {
		share, factor := between(random, 0.55, 1), between(random, 0.6, 1.4)
		for _, load := range cargoOf(laden) {
			loads = append(loads, model.Load{
				Space: load.Space, Mass: new(math.Round(*load.Mass * share * between(random, 0.95, 1))),
				StowageFactor: &factor, Cargo: model.BulkCargo,
			})
		}
		return loads
	}, 800}
}

// fixture is a loading for two seeds in three, and else a discharge. One in four has a locked pair of tanks.
func (s trader) fixture(t testing.TB, seed uint64) (*stability.Analysis, model.Question) {
	random := rand.New(rand.NewPCG(seed, 13))
	a, loads := s.inBallast, s.cargo(random)
	if seed%3 == 2 {
		a, loads = must(Finished(t.Context(), a, loads)), NoCargo(a.Ship)
	}
	condition := a.Condition
	if tanks := must(Read(a.Ship, condition)).Tanks(); random.IntN(4) == 0 {
		for _, tank := range tanks[random.IntN(len(tanks))] {
			if load := a.Weights.In(tank); load.Mass < 300 {
				entry := load.Entry.WithMass(load.Mass)
				entry.Locked = true
				condition = condition.WithLoad(entry)
			}
		}
	}
	rate := math.Round(s.rate * between(random, 0.5, 1.5))
	return must(a.Ship.Calculate(condition)), question(rate, math.Round(rate*between(random, 0.25, 1)), loads...)
}

// replay reads a plan back from its file and judges so many moments of each step, with nothing of the planner's or of
// package sequence's. It gives the tonnes in each space at the start and after each step.
func replay(t *testing.T, ship *stability.Ship, planned model.Condition, moments int) (masses []map[string]float64) {
	t.Helper()
	condition := must(files.ReadCondition(must(files.WriteCondition(planned))))
	steps := condition.Sequence.Steps
	condition.Sequence, condition.Advice = nil, nil
	judge := func(c model.Condition, step int, share float64) map[string]float64 {
		r, held := must(ship.Calculate(c)).Result, map[string]float64{}
		if r.Status != model.Pass {
			t.Errorf("%.3f through step %d she is %s: %s", share, step, r.Status, r.Reason)
		}
		for _, load := range r.Loads {
			held[load.Space] = load.Mass
		}
		return held
	}
	masses = append(masses, judge(condition, 0, 1))
	for i, step := range steps {
		before := masses[i]
		after, loads := condition.After(step, ship.Vessel)
		for k := 0; k < moments && len(loads) > 0; k++ {
			share, moment := (float64(k)+0.37)/float64(moments), after
			for _, load := range loads {
				from := before[load.Space]
				if old, found := condition.Load(load.Space); found && *load.Mass == 0 {
					moment = moment.WithLoad(old.WithMass(from * (1 - share)))
				} else {
					moment = moment.WithLoad(load.WithMass(from + share*(*load.Mass-from)))
				}
			}
			judge(moment, i+1, share)
		}
		condition, masses = after, append(masses, judge(after, i+1, 1))
	}
	for _, load := range planned.Loads {
		moved := func(held map[string]float64) bool { return math.Abs(held[load.Space]-masses[0][load.Space]) > 1e-9 }
		if load.Locked && slices.ContainsFunc(masses, moved) {
			t.Errorf("%s is locked, and is moved", load.Space)
		}
	}
	return masses
}

// audit holds a plan to all that it promises, and counts its pours and its waits for ballast.
func audit(t *testing.T, answer *Answer, q model.Question) (pours, waits int) {
	t.Helper()
	if answer.Start == nil {
		t.Fatalf("no plan: %v", answer.Obstacles)
	}
	ship, steps := answer.Start.Ship, answer.Start.Condition.Sequence.Steps
	masses := replay(t, ship, answer.Start.Condition, 17)
	for i, step := range steps {
		if step.Harbour != (i < len(steps)-1) {
			t.Errorf("step %d of %d is in harbour: %t", i+1, len(steps), step.Harbour)
		}
		cargo, ballast := 0.0, 0.0
		for _, load := range step.Loads {
			if moved := math.Abs(masses[i+1][load.Space] - masses[i][load.Space]); ship.Space(load.Space).ForCargo() {
				cargo += moved
			} else {
				ballast += moved
			}
		}
		switch {
		case cargo == 0 && ballast > 0:
			waits++
		case ballast / *q.PumpRate > cargo / *q.LoadingRate:
			t.Errorf("step %d moves %.1f t of ballast with %.1f t of cargo", i+1, ballast, cargo)
		case cargo > 0:
			pours++
		}
	}
	wanted, _ := answer.Start.Condition.After(model.Step{Loads: q.Loads}, ship.Vessel)
	for _, load := range must(ship.Weigh(wanted)).Loads {
		named := slices.ContainsFunc(q.Loads, func(l model.Load) bool { return l.Space == load.Space.ID })
		got := masses[len(steps)][load.Space.ID]
		if (named || load.Space.Kind != model.Ballast) && math.Abs(got-load.Mass) > 1e-3 {
			t.Errorf("%s ends with %g t, not %g t", load.Space.ID, got, load.Mass)
		}
	}
	return pours, waits
}
