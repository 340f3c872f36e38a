package advice

import (
	"slices"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

// failing calculates a loading that must fail one criterion.
func failing(t *testing.T, ship *stability.Ship, c model.Condition, id string) *stability.Analysis {
	t.Helper()
	a := must(ship.Calculate(c))
	if !slices.ContainsFunc(a.Result.Criteria, func(k model.Criterion) bool { return k.ID == id && k.Status == model.Fail }) {
		t.Fatalf("%s does not fail %s: %v", c.Name, id, a.Result.Reason)
	}
	return a
}

func TestBallastMendsAStowWhereItCan(t *testing.T) {
	s := bundled(t, "feeder")
	stiff := failing(t, s.Ship, s.sample("Too much GM"), model.GreatestGM)
	p := checked(t, stiff, pass).Proposals[0]
	checkPairs(t, stiff, p)
	if solid := p.After.Result.GMSolid.Value - stiff.Result.FreeSurfaceCorrection.Value; solid > 1.81 {
		t.Errorf("without the new free surfaces her GM is still %.2f m", solid)
	}

	// From a higher bridge, the same stow hides little enough for trim to mend it.
	higher := fleettest.Ship(t, "feeder", func(v *model.Vessel) { v.Bridge.Eye.Z += 2.6 })
	blocked := failing(t, higher, s.sample("blocked view"), model.BlindDistance)
	if advice := checked(t, blocked, pass); len(advice.Proposals) == 0 {
		t.Error(advice.Obstacles)
	}
	obstructed(t, checked(t, must(s.Calculate(s.sample("blocked view"))), pass), "Trim by the head", "stow them lower")
	obstructed(t, checked(t, must(s.Calculate(s.sample("overweight"))), pass), "Ballast cannot mend an overweight stack")
}

func TestAdviceKeepsToHerMarksHoldsAndClearances(t *testing.T) {
	s := bulkCarrier(t)
	laden, light := s.sample("Coal, departure"), s.sample("Ballast, departure")
	winter, shallow, bridge := laden, light, light
	winter.LoadLine = "winter"
	deepest := fleettest.Calculate(t, s.Ship, light).Result.DraughtAft.Value
	shallow.Clearance = &model.Clearance{Depth: new(deepest + 0.3), Tide: new(0.0), Speed: new(0.0), Margin: 0.5}
	bridge.Clearance = &model.Clearance{Overhead: 100}
	for _, c := range must(s.Calculate(bridge)).Result.Criteria {
		if c.ID == model.AirDraught {
			bridge.Clearance = &model.Clearance{Overhead: c.Actual.Value - 0.1}
		}
	}
	ore := s.sample("alternate")
	heavy, _ := ore.Load("H3")
	ore = ore.WithLoad(heavy.WithMass(*heavy.Mass + 2500))
	for id, c := range map[string]model.Condition{
		model.LoadLine: winter, model.UnderKeel: shallow, model.AirDraught: bridge, model.HoldMass: ore,
	} {
		advice := checked(t, failing(t, s.Ship, c, id), pass)
		if len(advice.Proposals) == 0 {
			t.Errorf("%s: %v", id, advice.Obstacles)
		}
	}
}
