package cargoplan

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/ui/document/report"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
)

const factor = "parcels[0].stowageFactor"

func planned(t *testing.T) *kittest.Driver {
	d := kittest.Open(t, New(), "bulk-carrier")
	d.Type("figure", factor, "1.2")
	d.Click("plan", "")
	d.Shows("She can lift", "Limited by: her marks (Summer), on leaving", "the room in her holds", "No. 5 hold", "Arrival")
	return d
}

func TestAPlanIsAppliedAsOneStepWithItsPassage(t *testing.T) {
	d := planned(t)
	before := d.Analysis.Result.Displacement
	d.Click("apply", "")
	if r := d.Analysis.Result; r.Status != model.Pass || d.Outcome.Sequence == nil {
		t.Fatalf("%s, with the sequence %v", r.Reason, d.Condition.Sequence)
	}
	expect.Near(t, "to her marks", d.Analysis.Result.ToMarks.Value, 0, 0.003)
	d.Shows("See the loading")
	d.Do(d.Undo)
	expect.Near(t, "displacement after undo", d.Analysis.Result.Displacement, before, 0)
	d.Lacks("She can lift")
}

func TestAnyChangeTakesThePlanAway(t *testing.T) {
	for _, change := range []func(*kittest.Driver){
		func(d *kittest.Driver) { d.Type("figure", "maxDraught", "9") },
		func(d *kittest.Driver) { d.Type("figure", "maxDraught", "9x") },
		func(d *kittest.Driver) { d.Choose("zone", "", "winter") },
		func(d *kittest.Driver) { d.Switch("lock", "H1", true) },
	} {
		d := planned(t)
		change(d)
		d.Lacks("She can lift", "Apply")
	}
}

func TestThePoursGetTheStowAndTheLoadingStays(t *testing.T) {
	d := kittest.Open(t, New(), "bulk-carrier")
	ballasted := d.Samples()[2]
	ballasted.Advice = &model.Question{Goal: model.PlanPours, PoursQuestion: model.PoursQuestion{LoadingRate: new(2000.0)}}
	d.Do(func() { d.Commit(ballasted) })
	before := d.Weights.Mass
	d.Type("figure", factor, "1.2")
	d.Click("plan", "")
	d.Shows("is pumped out")
	d.Click("pours", "")
	q := d.Condition.Advice
	if d.Router.Route().View != "pours" || q.Goal != model.PlanPours || *q.LoadingRate != 2000 || d.Weights.Mass != before {
		t.Fatalf("%+v", q)
	}
	finished, _ := d.Condition.After(model.Step{Loads: q.Loads}, d.Ship.Vessel)
	a, err := d.Ship.Calculate(finished)
	if err != nil || a.Result.Status != model.Pass {
		t.Fatal(err)
	}
	expect.Near(t, "to her marks when finished", a.Result.ToMarks.Value, 0, 0.003)
}

func TestTheArrivalOpensInItsOwnZoneAndWater(t *testing.T) {
	d := kittest.Open(t, New(), "bulk-carrier")
	d.Type("figure", factor, "1.2")
	d.Type("figure", "daysAtSea", "10")
	d.Click("plan", "")
	d.Shows("Give the fuel that she uses in a day")
	d.Type("figure", "dailyUse.fuel", "25")
	d.Choose("arrival-zone", "", "winter")
	d.Type("figure", "arrival.waterDensity", "1.01")
	d.Click("plan", "")
	d.Shows("her marks (Winter), on arrival")
	d.Click("open-arrival", "")
	if k := d.Condition; k.LoadLine != model.Winter || k.WaterDensity != 1.01 || d.Analysis.Result.Status != model.Pass {
		t.Errorf("%s in %g: %s", k.LoadLine, k.WaterDensity, d.Analysis.Result.Reason)
	}
}

func TestWhatIsTypedSurvivesAReloadEvenOverAFilesQuestion(t *testing.T) {
	d := kittest.Open(t, New(), "bulk-carrier")
	asking := d.Condition
	asking.Advice = &model.Question{Goal: model.PlanCargo, StowageFactor: new(1.3), TrimByStern: new(-0.2)}
	d.Do(func() { d.Commit(asking) })
	d.Shows("0.20 m by the head")
	d.Type("figure", factor, "0.8")
	d.Click("add-parcel", "")
	d.Switch("space", "1H1", false)
	d.Type("figure", "parcels[1].stowageFactor", "46")

	again := kittest.OpenOn(t, d.Host, New(), "bulk-carrier")
	again.Do(func() { again.Commit(asking) })
	again.Shows("H2 · H3 · H4 · H5", "cubic feet")
	if text, _ := again.Field("figure", factor); text != "0.8" {
		t.Errorf("the stowage factor is %q", text)
	}
	if text, marked := again.Field("figure", "parcels[1].stowageFactor"); text != "46" || !marked {
		t.Errorf("the refused text is %q", text)
	}
}

func TestATankerIsAskedForDensityAndHerGradesAreNamed(t *testing.T) {
	d := kittest.Open(t, New(), "product-tanker")
	d.Lacks("Stowage factor")
	d.Click("plan", "")
	d.Shows("Type the density")
	d.Type("figure", "parcels[0].density", "0.74")
	d.Click("add-parcel", "")
	d.Send(kit.Event{Kind: kit.Input, Action: "name", Arg: "1", Value: "Jet <A1>"})
	d.Type("figure", "parcels[1].density", "0.8")
	d.Type("figure", "parcels[1].mass", "2000")
	d.Click("plan", "")
	d.Shows("She can lift", "Jet <A1>")
}

func TestTheLastPoursNeedNoStowageFactor(t *testing.T) {
	d := kittest.Open(t, New(), "bulk-carrier")
	d.Click("mode", "trim")
	d.Type("figure", "trimByStern", "0.8")
	d.Click("plan", "")
	d.Shows("She can lift", "No. 1 hold", "No. 5 hold", "0.80 m by the stern")
}

func TestAVesselWithoutHoldsIsToldSo(t *testing.T) {
	kittest.Open(t, New(), "frigate").Shows("no holds or cargo tanks")
}

func TestARememberedKindNeverOverridesASignOfGrain(t *testing.T) {
	grainAboard := func(d *kittest.Driver) {
		d.Do(func() { d.Replace(fleettest.Sample(t, "bulk-carrier", "every hold slack").Condition) })
	}
	named := func(d *kittest.Driver) {
		d.Send(kit.Event{Kind: kit.Input, Action: "voyage", Arg: "cargo", Value: "Soya bean meal"})
	}
	for answer, sign := range map[string]func(*kittest.Driver){"grain": grainAboard, "not-grain": named} {
		d := kittest.Open(t, New(), "bulk-carrier")
		d.Choose("kind", "0", "bulk")
		d.Type("figure", factor, "1.3")
		d.Type("figure", "parcels[0].mass", "26000")
		d.Click("plan", "")
		d.Shows("This stows")
		sign(d)
		d.Lacks("This stows")
		d.Click("plan", "")
		d.Shows("Is it grain")
		d.Lacks("Apply")
		if d.Click(answer, "0"); answer == "not-grain" {
			d.Shows("its shift is not checked")
		}
		if d.Click("apply", ""); d.Condition.CarriesGrain() != (answer == "grain") {
			t.Errorf("after %q she is judged by %v", answer, d.Analysis.JudgedBy())
		}
	}
}

func TestTheHeadlineIsTheTotalOfTheStow(t *testing.T) {
	s := New().(*screen)
	d := kittest.Open(t, s, "bulk-carrier")
	d.Type("figure", factor, "1.2")
	d.Click("plan", "")
	rows := report.CargoPlan{Plan: s.plan, Language: d.Lang}.Stow().Rows
	d.Shows("She can lift " + rows[len(rows)-1].Cells[2] + " t.")
}
