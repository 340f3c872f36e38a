package pours

import (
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
