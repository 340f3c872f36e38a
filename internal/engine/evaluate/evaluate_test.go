package evaluate

import (
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

func both(t *testing.T, ship *stability.Ship, condition model.Condition) (quick *model.Result, whole *Outcome) {
	t.Helper()
	a, err := Calculate(ship, condition)
	if err == nil {
		whole, err = Review(t.Context(), a)
	}
	if err != nil {
		t.Fatal(err)
	}
	return &a.Result, whole
}

func TestTheQuickVerdictIsTheWholeOneOrStillChecking(t *testing.T) {
	for _, entry := range fleet.List() {
		for _, a := range fleettest.Samples(t, entry.ID) {
			name := entry.ID + ", " + a.Condition.Name
			quick, whole := both(t, a.Ship, a.Condition)
			switch tanker := entry.ID == "product-tanker"; {
			case whole.Checking, quick.Checking && (quick.Status != model.Unknown || !tanker):
				t.Errorf("%s is checking, as %s", name, quick.Status)
			case tanker && quick.Status == model.Pass:
				t.Errorf("%s passes before her damage cases are run", name)
			case !tanker && (quick.Status != whole.Status || quick.Summary().Error() != whole.Summary().Error()):
				t.Errorf("%s is first %q and then %q", name, quick.Summary(), whole.Summary())
			}
			worst := model.Pass
			for _, check := range whole.Checks {
				worst = worst.OrWorse(check.Status)
			}
			if worst != whole.Status || whole.Reason.IsZero() {
				t.Errorf("%s is %s, by the checks %+v", name, whole.Status, whole.Checks)
			}
		}
	}
}

func TestStoredDamageCasesCountOnlyForATanker(t *testing.T) {
	// With her long hold open, the barge sinks.
	deep := model.Condition{Vessel: "barge", WaterDensity: 1.025, Weights: []model.Weight{{Name: "Stone", Mass: 1900, LCG: 30, VCG: 3}}}
	_, beside := both(t, fleettest.Ship(t, "barge"), deep)
	_, judged := beside.Check(model.DamageArea)
	if beside.Status != model.Pass || judged || beside.DamageCases[0].Status != model.Fail {
		t.Errorf("the barge is %s, with %+v", beside.Status, beside.DamageCases)
	}
	tanker := func(v *model.Vessel) { v.Type = "tanker" }
	if _, o := both(t, fleettest.Ship(t, "barge", tanker), deep); o.Status != model.Fail || !strings.Contains(o.Reason.Error(), "damage cases") {
		t.Errorf("as a tanker she is %s: %v", o.Status, o.Reason)
	}
	_, o := both(t, fleettest.Ship(t, "barge", tanker, func(v *model.Vessel) { v.DamageCases = nil }), deep)
	if check, _ := o.Check(model.DamageArea); check.Status != model.NotChecked || !strings.Contains(o.NotChecked.Error(), "damage") {
		t.Errorf("a tanker without cases has %+v", o.Verdict)
	}
}

func TestCasesThatLeaveACargoTankShutAreNoPassForDamage(t *testing.T) {
	bowOnly := fleettest.Ship(t, "product-tanker", func(v *model.Vessel) { v.DamageCases = v.DamageCases[:1] })
	_, o := both(t, bowOnly, fleettest.Samples(t, "product-tanker")[0].Condition)
	check, _ := o.Check(model.DamageArea)
	if o.Status != model.Pass || check.Status != model.NotChecked || strings.Count(o.NotChecked.Error(), "damage") != 1 {
		t.Errorf("she is %s, with %+v", o.Status, o.Verdict)
	}
}

func TestAStepNamesEveryAreaThatFails(t *testing.T) {
	ore := fleettest.Sample(t, "bulk-carrier", "alternate")
	condition := ore.Condition
	aft := []model.Load{{Space: "H1", Mass: new(0.0)}, {Space: "H3", Mass: new(19000.0)}, {Space: "H5", Mass: new(5000.0)}}
	condition.Sequence = &model.Sequence{Steps: []model.Step{{Loads: aft}}}
	quick, whole := both(t, ore.Ship, condition)
	if !quick.Checking || quick.Status == model.Pass {
		t.Errorf("before its steps are checked she is %s", quick.Status)
	}
	var areas []model.CheckArea
	for _, check := range whole.Sequence.Steps[0].Checks {
		areas = append(areas, check.Area)
	}
	if !slices.Contains(areas, model.MarksArea) || !slices.Contains(areas, model.StrengthArea) {
		t.Errorf("the step fails in %v", areas)
	}
	if reason := whole.Reason.Error(); whole.Status != model.Fail || !strings.Contains(reason, "Trim") || !strings.Contains(reason, "of the limit") {
		t.Errorf("she is %s: %s", whole.Status, reason)
	}
}

func TestAdviceDoesNotCallHerSafeWhileHerSequenceFails(t *testing.T) {
	a := fleettest.Sample(t, "barge", "pressed up")
	condition := a.Condition
	condition.Sequence = &model.Sequence{Steps: []model.Step{{Loads: []model.Load{{Space: "WB1", Mass: new(0.0)}}}}}
	answer, err := Advise(t.Context(), fleettest.Calculate(t, a.Ship, condition), model.Question{Goal: model.MakePass})
	if err != nil || answer.Met || len(answer.Obstacles) == 0 {
		t.Errorf("%+v, %v", answer, err)
	}
}

func TestGapsInATankersCasesStandBesideHerVerdict(t *testing.T) {
	whole := fleettest.Samples(t, "product-tanker")[0]
	sparse := fleettest.Ship(t, "product-tanker", func(v *model.Vessel) {
		v.DamageCases = v.DamageCases[:1]
		v.Openings = slices.DeleteFunc(v.Openings, func(o model.Opening) bool { return o.Weathertight })
	})
	_, before := both(t, whole.Ship, whole.Condition)
	_, after := both(t, sparse, whole.Condition)
	for _, gap := range []string{"cargo tanks", "air pipes"} {
		if strings.Contains(before.NotChecked.Error(), gap) || !strings.Contains(after.NotChecked.Error(), gap) {
			t.Errorf("%s: with all her data %q, and without %q", gap, before.NotChecked, after.NotChecked)
		}
	}
}
