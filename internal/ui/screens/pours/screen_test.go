package pours

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/ui/kit/kittest"
)

func typeRates(d *kittest.Driver) {
	d.Type("rate", "loadingRate", "2000")
	d.Type("rate", "pumpRate", "1200")
}

func TestAFinishedStowGetsAnArrivalAndAPlanThatIsEditedAndStamped(t *testing.T) {
	d := kittest.Open(t, New(), "bulk-carrier")
	finished := d.Analysis.Result.Displacement
	d.Choose("arrival", "", inBallast)
	d.Click("plan", "")
	d.Shows("Type the cargo rate")
	typeRates(d)
	d.Click("plan", "")
	d.Shows("She passes all the way", "Trimming", "Ready for sea", "Total 33100", "Loading plan", "For the terminal")
	d.Lacks("DOES NOT PASS", "NOT COMPLETE")
	steps := d.Outcome.Sequence.Steps
	expect.Near(t, "displacement on sailing", steps[len(steps)-1].End.Displacement, finished, 0.01)

	first := "0:" + d.Condition.Sequence.Steps[0].Loads[0].Space
	d.Hold = true
	d.Type("tonnes", first, "16000")
	d.Lacks("passes all the way", "Loading plan")
	d.Hold = false
	d.Do(func() {})
	d.Shows("She does not pass all the way", "do not add up", "THIS PLAN DOES NOT PASS")

	d.Type("tonnes", first, "1oo")
	d.Lacks("passes all the way", "Loading plan")
	d.Click("add", "")
	d.Shows("Correct the marked entry first")
	d.Type("tonnes", first, "100")
	d.Lacks("Correct the marked entry first")
}

func TestAPlanIsWrittenByHand(t *testing.T) {
	d := kittest.Open(t, New(), "bulk-carrier")
	d.Do(func() { d.Replace(fleettest.Sample(t, "bulk-carrier", "Ballast, departure").Condition) })
	d.Type("finished", "H3", "1000")
	d.Type("finished", "H4", "600")
	d.Type("stowage-factor", "", "45")
	d.Shows("Divide ft³/t by 35.3")
	d.Type("stowage-factor", "", "1.2")
	d.Choose("cargo", "", string(model.BulkCargo))
	d.Click("add", "")
	d.Shows("No. 4 hold ends with 600 t too little", "NOT COMPLETE")
	d.Lacks("PASS")
	d.Click("add", "")
	d.Choose("add-tank", "1", "DB3P")
	d.Type("level", "1:DB3P", "1000")
	d.Click("earlier", "1")
	d.Shows("She passes all the way", "out of No. 3 double bottom P and S")
	load := d.Outcome.Sequence.States[1].Load("H4")
	expect.Near(t, "the first pour", load.Volume, 600*1.2, 1e-6)
	expect.Near(t, "its ballast", d.Outcome.Sequence.States[1].Load("DB3S").Mass, 500, 1e-3)
	d.Do(func() { d.Router.Go("test", "print", "now") })
	if d.Host.Prints != 1 || d.Router.Param("print") != "" {
		t.Errorf("the header's printer printed %d times", d.Host.Prints)
	}
	d.Click("open", "0")
	d.Click("remove", "0")
	d.Click("open", "0")
	d.Click("remove", "0")
	if d.Condition.Sequence != nil {
		t.Error("a sequence is left")
	}
}

func TestATankerIsDischargedAndAnObstacleIsShown(t *testing.T) {
	d := kittest.Open(t, New(), "product-tanker")
	d.Choose("stow", "", dischargeAll)
	typeRates(d)
	d.Type("berth", "maxDraught", "7")
	d.Click("plan", "")
	d.Shows("the berth allows 7.00 m")
	d.Type("berth", "maxDraught", "")
	d.Lacks("the berth allows")
	d.Click("plan", "")
	d.Shows("She passes all the way", "Unloading plan", "into No. 2 ballast P and S")
}

func sample(t *testing.T, d *kittest.Driver, name string) string {
	t.Helper()
	return fmt.Sprint("sample-", slices.IndexFunc(d.Samples(), func(c model.Condition) bool { return c.Name == name }))
}

// partCargo has a plan for five slack holds, which pass as coal and not as grain.
func partCargo(t *testing.T) *kittest.Driver {
	d := kittest.Open(t, New(), "bulk-carrier")
	d.Do(func() { d.Replace(fleettest.Sample(t, "bulk-carrier", "Ballast, departure").Condition) })
	for i, tonnes := range []string{"4600", "5600", "5600", "5600", "5000"} {
		d.Type("finished", fmt.Sprint("H", i+1), tonnes)
	}
	d.Type("stowage-factor", "", "1.3")
	d.Choose("cargo", "", string(model.BulkCargo))
	typeRates(d)
	d.Click("plan", "")
	d.Shows("She passes all the way", "Kind of cargo Bulk, not grain", "Load line Summer", "BLU Code, but is unverified")
	return d
}

func TestThePlanIsJudgedAndPrintedAsTheFormSays(t *testing.T) {
	d := partCargo(t)
	planned := d.Condition
	gives := func(status model.Status, phrases ...string) {
		t.Helper()
		if d.Shows(phrases...); d.Outcome.Status != status {
			t.Errorf("%s, want %s with %q", d.Outcome.Summary(), status, phrases)
		}
		d.Lacks("She passes all the way")
		d.Hold = true
		d.Do(func() { d.Commit(planned) })
		d.Hold = false
	}
	d.Choose("cargo", "", string(model.GrainCargo))
	d.Click("plan", "")
	d.Lacks("over her marks")
	d.Shows("does not pass for sea: A shift of grain")
	gives(model.Fail, "Kind of cargo Grain", "grain", "DOES NOT PASS", "No ballast that is free to move")
	d.Type("voyage", "cargo", "Wheat")
	gives(model.Unknown, "is entered as not grain", "DOES NOT PASS")
	d.Type("stowage-factor", "", "2.2")
	gives(model.Fail, "2.20 m³/t", "DOES NOT PASS")
	d.Type("finished", "H3", "9000")
	gives(model.Unknown, "out of date", "OUT OF DATE", "No. 3 hold ends with 3400 t too little")

	// A file, or a new cargo plan, can bring another stow to the same pours.
	q := *planned.Advice
	q.Loads = slices.Clone(q.Loads)
	q.Loads[0].Cargo, q.Loads[1].StowageFactor = model.GrainCargo, new(1.31)
	stale := planned
	stale.Advice = &q
	d.Do(func() { d.Commit(stale) })
	gives(model.Unknown, "planned for another cargo in No. 1 hold", "No. 2 hold. Plan them again", "several")

	d.Type("berth", "maxDraught", "7.5")
	deepest := 0.0
	for _, m := range d.Outcome.Sequence.Moments {
		deepest = max(deepest, m.DraughtAft.Value, m.DraughtFwd.Value)
	}
	if reason, want := d.Outcome.Reason.Error(), fmt.Sprintf("%.3f m", deepest); !strings.Contains(reason, want) {
		t.Errorf("it quotes %s, and the worst is %s", reason, want)
	}
}

func TestAHoldThatIsTypedLaterTakesTheCargoOfTheForm(t *testing.T) {
	d := kittest.Open(t, New(), "bulk-carrier")
	d.Choose("stow", "", dischargeAll)
	d.Choose("arrival", "", inBallast)
	d.Type("finished", "H1", "5000")
	d.Type("stowage-factor", "", "1.4")
	d.Choose("cargo", "", string(model.GrainCargo))
	d.Type("finished", "H2", "5000")
	finished, _ := d.Condition.After(model.Step{Loads: d.Condition.Advice.Loads}, d.Ship.Vessel)
	if load, _ := finished.Load("H2"); load.Cargo != model.GrainCargo || *load.StowageFactor != 1.4 {
		t.Errorf("%+v", load)
	}
}

func TestThePortAndTheVoyageSurviveAChangeOfArrival(t *testing.T) {
	d := kittest.Open(t, New(), "bulk-carrier")
	port := d.Condition
	port.Voyage, port.Clearance, port.Icing = &model.Voyage{Number: "7"}, &model.Clearance{Depth: new(14.0)}, true
	d.Do(func() { d.Commit(port) })
	d.Choose("zone", "", "winter")
	d.Type("water", "", "1")
	d.Type("berth", "maxDraught", "11")
	d.Type("finished", "H3", "3000")
	for _, arrival := range []string{sample(t, d, "Ballast, departure"), inBallast} {
		d.Choose("arrival", "", arrival)
		if k := d.Condition; k.LoadLine != model.Winter || k.WaterDensity != 1 || *k.Berth.MaxDraught != 11 ||
			k.Voyage.Number != "7" || *k.Clearance.Depth != 14 || !k.Icing {
			t.Errorf("%s: %+v", arrival, k)
		}
	}
	d.Click("add", "")
	d.Shows("Load line Winter Water density 1.000 t/m³")

	applied := model.Condition{Sequence: &model.Sequence{Steps: []model.Step{{MaxDraughtAtStart: new(9.8)}}}}
	if berth := inPortOf(d.Context, applied, model.Condition{}, true).Berth; berth == nil || *berth.MaxDraught != 9.8 {
		t.Errorf("the draught limit of an applied cargo plan gives %+v", berth)
	}
	for mark, want := range map[model.LoadLineMark]model.LoadLineMark{model.Winter: model.Winter, model.Tropical: ""} {
		if got := inPortOf(d.Context, model.Condition{}, model.Condition{LoadLine: mark}, true).LoadLine; got != want {
			t.Errorf("a stow for summer, with an arrival in %s, is judged by %q", mark, got)
		}
	}
}

func TestCoalAboardIsNeverTurnedIntoOre(t *testing.T) {
	d := kittest.Open(t, New(), "bulk-carrier")
	d.Type("finished", "H3", "7500")
	d.Click("add", "")
	d.Type("stowage-factor", "", "0.4")
	d.Shows("already in No. 3 hold is not that of the finished stow")
	if d.Outcome.Status == model.Pass {
		t.Error("it passes")
	}
	d.Click("clear", "")
	typeRates(d)
	d.Click("plan", "")
	d.Shows("already in No. 3 hold is not that of the finished stow")
	d.Lacks("Loading plan")
}

func TestATankerLoadsAGradeAtATimeAndNamesIt(t *testing.T) {
	d := kittest.Open(t, New(), "product-tanker")
	laden := d.Condition
	for i := range 6 {
		load, _ := laden.Load(fmt.Sprint("C", i+1))
		load.Grade = []string{"Petrol", "Jet"}[i%2]
		laden = laden.WithLoad(load)
	}
	d.Do(func() { d.Commit(laden) })
	d.Choose("arrival", "", sample(t, d, "Ballast, departure"))
	typeRates(d)
	d.Click("plan", "")
	d.Shows("She passes all the way", "t/m³")
	d.Lacks("m³/t")
	var grades []string
	for _, step := range d.Condition.Sequence.Steps {
		if len(step.Loads) > 0 && step.Loads[0].Grade != "" {
			grades = append(grades, step.Loads[0].Grade)
			d.Shows("(" + step.Loads[0].Grade)
		}
	}
	runs := slices.Compact(grades)
	if all := slices.Compact(slices.Sorted(slices.Values(runs))); len(all) < 2 || len(runs) > len(all) {
		t.Errorf("it loads %v", runs)
	}
}
