package evaluate_test

import (
	"fmt"
	"strings"
	"testing"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

func poursFor(loads []model.Load) model.Question {
	return model.Question{
		Goal:          model.PlanPours,
		PoursQuestion: model.PoursQuestion{Loads: loads, LoadingRate: new(1500.0), PumpRate: new(900.0)},
	}
}

// sailing plans some pours, and gives their verdict, which must be a pass.
func sailing(t *testing.T, a *stability.Analysis, q model.Question) *evaluate.Outcome {
	t.Helper()
	answer, err := evaluate.Arrange(t.Context(), a, q, func(float64) {})
	if err != nil || answer.Start == nil {
		t.Fatal(err, answer)
	}
	o, err := evaluate.Decide(t.Context(), answer.Start)
	if err != nil || o.Status != model.Pass {
		t.Fatal(err, o.Reason)
	}
	if steps := answer.Start.Condition.Sequence.Steps; steps[len(steps)-1].Harbour {
		t.Error("the last step is not judged for sea")
	}
	return o
}

func TestAPlannedCargoIsGivenPoursWithinItsDraught(t *testing.T) {
	a := fleettest.Sample(t, "bulk-carrier", "Ballast, departure")
	for _, c := range []struct {
		cargo           model.Cargo
		factor, draught float64
	}{
		{model.GrainCargo, 1.3, 12}, {model.BulkCargo, 1.3, 9.8},
	} {
		t.Run(fmt.Sprint(c), func(t *testing.T) {
			limit := model.CargoQuestion{Cargo: c.cargo, MaxDraught: &c.draught}
			plan, err := evaluate.PlanCargo(t.Context(), a,
				model.Question{Goal: model.PlanCargo, StowageFactor: &c.factor, CargoQuestion: limit}, func(float64) {})
			if err != nil || plan.Lift == nil {
				t.Fatal(err, plan)
			}
			q := poursFor(plan.Finished)
			q.MaxDraught = &c.draught
			for _, m := range sailing(t, a, q).Sequence.Moments {
				if max(m.DraughtAft.Value, m.DraughtFwd.Value) > c.draught {
					t.Errorf("%s: %v aft, %v forward", m.When(), m.DraughtAft, m.DraughtFwd)
				}
			}
		})
	}
}

func TestAnEmptyShipIsToldWhyItHasNoPours(t *testing.T) {
	coal := fleettest.Sample(t, "bulk-carrier", "Coal, departure")
	var loads []model.Load
	for _, load := range coal.Condition.Loads {
		if coal.Ship.Space(load.Space).Kind == model.Hold {
			loads = append(loads, load)
		}
	}
	empty := fleettest.Calculate(t, coal.Ship, model.Condition{WaterDensity: model.SeaWater})
	answer, err := evaluate.Arrange(t.Context(), empty, poursFor(loads), func(float64) {})
	if said := fmt.Sprint(answer); err != nil || answer.Start != nil ||
		!strings.Contains(said, "Angle of greatest GZ") || !strings.Contains(said, "Give her the ballast") {
		t.Error(err, said)
	}
}
