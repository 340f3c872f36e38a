package stability_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/curve"
	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/limits"
	"plimsoll/internal/engine/studies/standard"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

func feederSample(t *testing.T, name string) model.Condition {
	t.Helper()
	samples, err := fleet.Samples("feeder")
	i := slices.IndexFunc(samples, func(c model.Condition) bool { return strings.Contains(c.Name, name) })
	if err != nil || i < 0 {
		t.Fatal(name, err)
	}
	return samples[i]
}

func rowOf(criteria []model.Criterion, id string) model.Criterion {
	if i := slices.IndexFunc(criteria, func(c model.Criterion) bool { return c.ID == id }); i >= 0 {
		return criteria[i]
	}
	return model.Criterion{}
}

func TestTheViewFromTheBridge(t *testing.T) {
	for _, c := range []struct {
		edge, aft, fwd, blind float64
		want                  model.Status
	}{
		{30, 10, 9, 266.7, model.Pass}, {32.896, 10, 9, 458.5, model.Fail}, {32.896, 10, 10, 393.0, model.Fail},
		{41, 10, 10, 0, model.Fail},
	} {
		v := &model.Vessel{Particulars: model.Particulars{Lpp: 180, Loa: 190}, Bridge: &model.Bridge{
			Eye: model.Place{X: 30, Z: 40}, Bow: model.Edge{X: 186, Z: 18},
			Obstructions: []model.HighPoint{{Name: "Edge", X: 160, Z: c.edge}, {Name: "Funnel", X: 20, Z: 45}},
		}}
		f := &buoyancy.Floating{Upright: buoyancy.Attitude{DraughtMid: (c.aft + c.fwd) / 2, TrimByStern: c.aft - c.fwd}}
		f.GZ = make(curve.Curve, 1)
		got := rowOf(rules.Attitude(v, &weights.Weights{}, f), model.BlindDistance)
		if expect.Near(t, "blind distance", got.Actual.Value, c.blind, 0.05); got.Status != c.want || got.Required.Value != 380 {
			t.Errorf("an edge at %g m is %s against %g m", c.edge, got.Status, got.Required.Value)
		}
	}
}

func TestCargoBesideTheViewAheadMakesABlindSector(t *testing.T) {
	ship := fleettest.Ship(t, "feeder", func(v *model.Vessel) { v.Bridge.Eye.Z = 22 })
	var tower []model.Container
	for tier := 82; tier <= 88; tier += 2 {
		tower = append(tower, model.Container{Bay: 30, Row: 7, Tier: tier, Type: "45G1", Mass: 4})
	}
	a := fleettest.Calculate(t, ship, model.Condition{Containers: tower})
	// It runs from 1.904 to 14.096 m ahead of the eye, and from 8.861 to 11.299 m to starboard.
	want := (math.Atan2(11.299, 1.904) - math.Atan2(8.861, 14.096)) * 180 / math.Pi
	got := rowOf(a.Result.Criteria, model.BlindSector)
	if expect.Near(t, "sector", got.Actual.Value, want, 1e-6); got.Status != model.Fail {
		t.Error(got.Status)
	}
}

func TestLimitsForSeaGiveWayInHarbourAndSaySo(t *testing.T) {
	ship := fleettest.Ship(t, "feeder")
	for name, want := range map[string]model.Status{"blocked": model.Pass, "Too much": model.Pass, "overweight": model.Fail} {
		c := feederSample(t, name)
		c.Harbour = true
		if r := fleettest.Calculate(t, ship, c).Result; r.Status != want || r.HarbourOnly != (want == model.Pass) {
			t.Errorf("%s: %s · %v", name, r.Status, r.Summary())
		}
	}
}

func TestWhatIsNotCheckedStandsBesideAPass(t *testing.T) {
	bare := fleettest.Ship(t, "feeder", func(v *model.Vessel) { v.Bridge, v.StrengthLimits = nil, nil })
	r := fleettest.Calculate(t, bare, feederSample(t, "Shanghai")).Result
	for _, subject := range []string{"lashing forces", "segregation", "the view ahead", "strength"} {
		if r.Status != model.Pass || !strings.Contains(r.NotChecked.Error(), subject) {
			t.Errorf("%s · %v lacks %q", r.Status, r.NotChecked, subject)
		}
	}
	noStacks := fleettest.Ship(t, "feeder", func(v *model.Vessel) { v.ContainerStacks = nil })
	few := feederSample(t, "Ballast")
	few.Containers = feederSample(t, "Shanghai").Containers[:40]
	r = fleettest.Calculate(t, noStacks, few).Result
	if r.Status == model.Pass || !slices.ContainsFunc(r.Questions, func(q model.OpenQuestion) bool { return q.Path == "containerStacks" }) {
		t.Errorf("without stacks: %s, %v", r.Status, r.Questions)
	}
}

// The same boxes as plain weights, each with its own ends, go by another road to the same figures.
func TestAStowWeighsAndBendsHerAsItsBoxesWould(t *testing.T) {
	ship, stowed := fleettest.Ship(t, "feeder"), feederSample(t, "Shanghai")
	a, listed := fleettest.Calculate(t, ship, stowed), stowed
	listed.Containers = nil
	for _, box := range a.Stow().Boxes {
		listed.Weights = append(slices.Clip(listed.Weights), model.Weight{
			Name: "Box", Mass: box.Mass, LCG: box.Centre.X, TCG: box.Centre.Y, VCG: box.Centre.Z,
			Aft: &box.Extent.Aft, Fwd: &box.Extent.Fwd, Windage: &model.DeckWindage{},
		})
	}
	b := fleettest.Calculate(t, ship, listed)
	expect.Near(t, "GM", a.Result.GM.Value, b.Result.GM.Value, 1e-6)
	expect.Near(t, "bending", a.Strength.Bending.Percent, b.Strength.Bending.Percent, 0.01)
	expect.Near(t, "shear", a.Strength.Shear.Percent, b.Strength.Shear.Percent, 0.01)
	side := a.Stow().Lumps[1].Windage.Area
	expect.Near(t, "side", a.Wind.Area-b.Wind.Area, side, 1e-3)

	// Ice is 30 kg/m² on top, and 7.5 kg/m² and 5% more on each side. She has 7 or 9 rows in each of 8 bays.
	stowed.Icing, listed.Icing = true, true
	ice := func(c model.Condition) float64 { return fleettest.Calculate(t, ship, c).Result.Allowances[0].Mass }
	roofs := (6*12.192+2*6.058)*(8*2.52+2.438) + 2*6.058*(6*2.52+2.438)
	expect.Near(t, "ice", ice(stowed)-ice(listed), 0.03*roofs+2*0.0075*1.05*side, 0.01)

	holed := feederSample(t, "Shanghai")
	holed.Damage = ship.Vessel.DamageCases[1].Damage
	if r := fleettest.Calculate(t, ship, holed).Result; r.Containers == nil || *r.Containers != *a.Result.Containers {
		t.Errorf("holed, her boxes are %v", r.Containers)
	}
	all, err := standard.Conditions(t.Context(), a, standard.DryCargo)
	if err != nil || len(all[1].Loading.Containers) == 0 || len(all[2].Loading.Containers) > 0 {
		t.Errorf("she must arrive with her boxes, and leave empty without them: %v", err)
	}
}

func TestTheGreatestGM(t *testing.T) {
	withLimit := func(id string, gm float64) *stability.Ship {
		return fleettest.Ship(t, id, func(v *model.Vessel) { v.Limits.MaximumGM = gm })
	}
	judge := func(ship *stability.Ship, c model.Condition) *stability.Analysis {
		a, err := evaluate.Judge(t.Context(), ship, c)
		if err != nil {
			t.Fatal(err)
		}
		return a
	}
	status := func(a *stability.Analysis) model.Status { return rowOf(a.Result.Criteria, model.GreatestGM).Status }
	full := feederSample(t, "Shanghai")
	usual := judge(fleettest.Ship(t, "feeder"), full)
	gm, room := usual.Result.GM.Value, usual.Result.KGRoom.Value

	stiff := judge(withLimit("feeder", gm-0.1), full)
	if r := stiff.Result; r.Status != model.Fail || !strings.Contains(r.Reason.Error(), "raise G by 0.1") || r.KGRoom.Value != room {
		t.Errorf("too stiff: %s · %v, with room of %v", r.Status, r.Reason, r.KGRoom)
	}
	near := withLimit("feeder", gm+0.05)
	if r := judge(near, full).Result; r.Status != model.Pass || !strings.Contains(r.Reason.Error(), "lashings") {
		t.Errorf("near the limit: %s · %v", r.Status, r.Reason)
	}

	allowed := full.WithLoad(model.Load{Space: "DB3P", Percent: new(100.0), FreeSurface: model.GreatestFreeSurface})
	if a := judge(stiff.Ship, allowed); a.Result.GM.Value > gm-0.1 || status(a) != model.Fail {
		t.Errorf("a free surface that is not there gives GM %g, and %s", a.Result.GM.Value, status(a))
	}

	// High cubes of no known type may be lower boxes, which would make her stiffer.
	vague := full
	vague.Containers = slices.Clone(full.Containers)
	for i, box := range vague.Containers {
		if box.Type == "45G1" {
			vague.Containers[i].Type = "4999"
		}
	}
	if a := judge(near, vague); status(a) != model.Unknown || len(a.Result.Questions) == 0 {
		t.Errorf("with unknown heights it is %s", status(a))
	}

	narrow := judge(withLimit("feeder", 0.55), full)
	curves, err := limits.LimitCurves(t.Context(), narrow, limits.Upright)
	if err != nil || narrow.Result.KGRoom.Known || curves.TooStiff == nil || curves.TooStiff.GM != 0.55 ||
		slices.ContainsFunc(curves.Governing, func(p limits.Point) bool { return p.Found && p.GM > 0.55 }) {
		t.Errorf("where she needs more GM than she may have, the room is %v and the curves %+v", narrow.Result.KGRoom, curves.TooStiff)
	}

	ballast := fleettest.Sample(t, "bulk-carrier", "Ballast, dep").Condition
	if a := judge(withLimit("bulk-carrier", 4), ballast); status(a) != model.Fail {
		t.Errorf("any ship may set it, but it is %q", status(a))
	}
}

func TestSlipsInHerStacksKeepHerFromPassing(t *testing.T) {
	full := feederSample(t, "Shanghai")
	for name, slip := range map[string]func(*model.ContainerStack){
		"kilograms":           func(s *model.ContainerStack) { s.MaxMass *= 1000 },
		"TCG to port":         func(s *model.ContainerStack) { s.TCG = -s.TCG },
		"LCG from the bow":    func(s *model.ContainerStack) { s.LCG = 140 - s.LCG },
		"a base on the hatch": func(s *model.ContainerStack) { s.Base = min(s.Base, 6.7) },
		"a top in feet":       func(s *model.ContainerStack) { s.Top /= 0.3048 },
		"one LCG mistyped": func(s *model.ContainerStack) {
			if s.Bay == 14 && s.Row == 3 {
				s.LCG -= 10
			}
		},
	} {
		ship := fleettest.Ship(t, "feeder", func(v *model.Vessel) {
			for i := range v.ContainerStacks {
				slip(&v.ContainerStacks[i])
			}
		})
		r := fleettest.Calculate(t, ship, full).Result
		if check, _ := r.Check(model.DataArea); check.Status == model.Pass {
			t.Errorf("%s goes unnoticed", name)
		}
	}
	vessel := *fleettest.Ship(t, "feeder").Vessel
	vessel.ContainerStacks = append(slices.Clone(vessel.ContainerStacks), vessel.ContainerStacks[0])
	_, err := stability.Prepare(t.Context(), &vessel)
	expect.Error(t, err, "containerStacks[", "already has a stack")
}

func TestARealProfileRaisesNoFalseAlarm(t *testing.T) {
	vessel, condition := fleettest.LargeContainerShip(t, 3000)
	ship, err := stability.Prepare(t.Context(), &vessel)
	if err != nil {
		t.Fatal(err)
	}
	for _, finding := range ship.Slips.Findings(t.Context()) {
		if strings.HasPrefix(finding.Path, "container") {
			t.Error(finding.Sentence())
		}
	}
	// Every slot of one length is filled, where nothing else must stand under it.
	for feet, code := range map[int]string{20: "22G1", 40: "42G1"} {
		condition.Containers = nil
		for _, s := range vessel.ContainerStacks {
			for tier := s.LowestTier; s.Length == feet && tier <= s.HighestTier; tier += 2 {
				condition.Containers = append(condition.Containers, model.Container{
					Bay: s.Bay, Row: s.Row, Tier: tier, Type: code, Mass: 4,
				})
			}
		}
		stow := ship.Stow(condition)
		for _, alike := range stow.ByFault() {
			if alike[0].Fault.Severity() != model.Caution {
				t.Errorf("%d of %d: %v", len(alike), len(stow.Boxes), stow.Say(alike[0]))
			}
		}
	}
}

func TestCargoInAHoldWithBoxesMustBeGivenItsCentre(t *testing.T) {
	ship, err := fleet.Ship("feeder")
	if err != nil {
		t.Fatal(err)
	}
	stowed := feederSample(t, "Shanghai")
	cargo := model.Load{Space: "H2", Mass: new(40.0), Cargo: model.GeneralCargo, StowageFactor: new(1.0)}
	if r := fleettest.Calculate(t, ship, stowed.WithLoad(cargo)).Result; r.Status != model.Unknown {
		t.Errorf("with cargo level on the bottom she is %s", r.Status)
	}
	cargo.StowageFactor, cargo.VCG = nil, new(9.0)
	stowed.Containers = slices.Clone(stowed.Containers)
	stowed.Containers[0].Oversize = &model.Oversize{Left: 0.3}
	r := fleettest.Calculate(t, ship, stowed.WithLoad(cargo)).Result
	if beside := r.NotChecked.Error(); r.Status != model.Pass || !strings.Contains(beside, "room in H2") ||
		!strings.Contains(beside, "oversize") {
		t.Errorf("%s · %s · %v", r.Status, beside, r.Reason)
	}
}
