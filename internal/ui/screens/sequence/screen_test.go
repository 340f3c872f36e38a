package sequence

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/ui/kit/kittest"
)

func TestAVoyageUsesWhatIsTyped(t *testing.T) {
	d := kittest.Open(t, New(), "bulk-carrier")
	departure := d.Analysis.Result.Displacement
	d.Type("used", "fuel", "99999")
	d.Shows("only what is aboard")
	for kind, used := range map[string]string{"fuel": "500", "diesel": "", "lube": "0", "fresh-water": "100"} {
		d.Type("used", kind, used)
	}
	d.Click("voyage", "")
	d.Shows("She passes all the way", "Midway", "Arrival")
	d.Type("moment", "", "999")
	d.Shows("at the end of step 2")
	d.Click("open", "")
	expect.Near(t, "displacement on arrival", d.Analysis.Result.Displacement, departure-600, 0.1)
}

func TestTheWorstMomentOpensAndTheStepsAreKept(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	d.Do(func() { d.Replace(fleettest.Sample(t, "barge", "pressed up").Condition) })
	d.Click("exchange", "")
	d.Shows("Aft ballast cannot be emptied", "flow-through")
	d.Click("exchange-plain", "")
	d.Shows("She does not pass all the way", "Empty Aft ballast")
	d.Click("open", "")
	if d.Analysis.Result.Status != model.Fail || d.Condition.Sequence != nil || len(d.Library.List(d.Ship.Vessel.ID)) != 1 {
		t.Errorf("%s, with %d saved", d.Analysis.Result.Status, len(d.Library.List(d.Ship.Vessel.ID)))
	}
	d.Do(d.Undo)
	d.Shows("Empty Aft ballast")
}

func TestStepsAreEdited(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	d.Click("add-step", "")
	d.Choose("add-space", "", "WB1")
	d.Choose("unit", "WB1", "percent")
	expect.Near(t, "per cent", *d.Condition.Sequence.Steps[0].Loads[0].Percent, 50, 1e-9)
	d.Type("amount", "WB1", "100")
	d.Shows("Fill Aft ballast")

	d.Type("amount", "WB1", "1oo")
	d.Shows("Correct the marked entry")
	d.Lacks("passes all the way")
	d.Type("amount", "WB1", "120")
	d.Shows("She does not pass all the way")

	d.Click("add-step", "")
	d.Type("name", "", "<b>River</b>")
	d.Type("water", "", "1")
	d.Click("earlier", "")
	if steps := d.Condition.Sequence.Steps; len(steps) != 2 || *steps[0].WaterDensity != 1 || len(steps[1].Loads) != 1 {
		t.Errorf("%+v", steps)
	}
	d.Shows("<b>River</b>")
	d.Click("step", "2")
	d.Click("remove-step", "")
	d.Shows("She passes all the way")
	d.Click("clear", "")
	d.Shows("Plan the voyage")
}

func TestAStepThatCannotBeCalculatedCanBeMended(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	d.Click("add-step", "")
	d.Choose("add-space", "", "H1")
	d.Type("amount", "H1", "100")
	d.Shows("There is no result")
	d.Type("stowage-factor", "H1", "1.2")
	d.Shows("Load 100 t into Hold", "She passes all the way")
}

func TestAnOldVerdictIsNeverShown(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	d.Click("add-step", "")
	d.Hold = true
	d.Type("water", "", "1")
	d.Lacks("passes all the way", "Open as a loading")
}

func TestAnExchangeIsArrangedToPass(t *testing.T) {
	d := kittest.Open(t, New(), "bulk-carrier")
	d.Do(func() { d.Replace(fleettest.Sample(t, "bulk-carrier", "Ballast, departure").Condition) })
	d.Click("exchange", "")
	d.Shows("She passes all the way", "Empty No. 3 double bottom P and S")
}

func TestAVoyageIsInDoubtAfterBunkeringUntilItIsUpdated(t *testing.T) {
	d := kittest.Open(t, New(), "bulk-carrier")
	used := func() float64 {
		states := d.Outcome.Sequence.States
		return states[0].Weights.Mass - states[2].Weights.Mass
	}
	d.Type("used", "fuel", "100")
	d.Click("voyage", "")
	before, tank := used(), d.Condition.Sequence.Steps[0].PlannedFrom[0]
	load, _ := d.Condition.Load(tank.Space)
	d.Do(func() { d.Commit(d.Condition.WithLoad(load.WithMass(tank.Mass - 5))) })
	if d.Shows("out of date"); d.Outcome.Status != model.Unknown {
		t.Errorf("she is %s", d.Outcome.Status)
	}
	d.Click("update", "")
	d.Shows("She passes all the way")
	expect.Near(t, "tonnes used", used(), before, 0.01)

	d.Click("step", "2")
	d.Type("port-draught", "maxDraughtAtEnd", "5")
	d.Shows("(5.00 m is allowed)")
}
