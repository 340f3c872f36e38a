package lift_test

import (
	"math"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/ui/screens/lift"
)

func hang(d *kittest.Driver, mass, x, y, z string) {
	for place, text := range map[string]string{"mass": mass, "lcg": x, "tcg": y, "vcg": z} {
		d.Type("new-load", place, text)
	}
	d.Click("new-load", "")
}

func TestALiftIsEnteredBallastedAndTakenOut(t *testing.T) {
	d := kittest.Open(t, lift.New(), "feeder")
	before := d.Analysis.Result.Displacement
	hang(d, "60", "80", "20", "35")
	d.Shows("Up to what heel may the crane work?", "A1", "A2", "load lost")
	d.Type("operation", "heelLimit", "2")
	if d.Type("load", "1:windage.area", "30"); d.Analysis.Result.Status != model.Fail {
		t.Fatalf("heeled to %v she is %s", d.Analysis.Result.Heel, d.Analysis.Result.Status)
	}
	d.Click("counter", "")
	d.Shows("The least to pass", "Upright with the load")
	d.Click("apply", "0")
	if r := d.Analysis.Result; r.Status != model.Pass || math.Abs(r.Heel.Value) > 2 {
		t.Errorf("with counter-ballast she is %s at %v: %s", r.Status, r.Heel, r.Reason)
	}
	d.Lacks("The least to pass")
	d.Do(d.Undo)
	d.Click("remove", "")
	expect.Near(t, "displacement", d.Analysis.Result.Displacement, before, 1e-9)
	if d.Condition.Rules != nil || d.Condition.Lifting != nil {
		t.Errorf("the lift leaves %v and %v", d.Condition.Rules, d.Condition.Lifting)
	}
}

func TestABookletShipLiftsWithHerJib(t *testing.T) {
	d := kittest.Open(t, lift.New(), "coaster-1960")
	hang(d, "5", "60", "-9", "18")
	before := d.Analysis.Result
	for place, text := range map[string]string{
		"mass": "3", "stowed.x": "60", "stowed.y": "0", "stowed.z": "10", "working.x": "60", "working.y": "-4", "working.z": "14",
	} {
		d.Type("new-jib", place, text)
	}
	d.Click("new-jib", "")
	expect.Near(t, "TCG", d.Analysis.Result.TCG.Value-before.TCG.Value, -12/before.Displacement, 1e-9)
	d.Choose("method", "", "weather-limits")
	d.Shows("What is the strongest wind")
	d.Type("operation", "windSpeed", "12")
	d.Lacks("What is the strongest wind")
	if d.Type("load", "6:mass", "5000"); d.Analysis != nil {
		t.Error("kilograms for tonnes leave a verdict")
	}
	d.Shows("Give it in tonnes")
}

func TestAHoledShipsLiftIsShownAsSheLies(t *testing.T) {
	d := kittest.Open(t, lift.New(), "barge")
	hang(d, "5", "30", "8", "12")
	holed := d.Condition
	holed.Damage = []model.Opened{{Space: "H1", Permeability: 0.95}}
	d.Do(func() { d.Commit(holed) })
	d.Click("counter", "")
	d.Shows("are for a whole ship", "Advice is for an intact ship")
	d.Lacks("cannot do it", "load, intact", "Pump it")
}

func TestALiftThatIsOnlyTypedIsNotForgotten(t *testing.T) {
	d := kittest.Open(t, lift.New(), "feeder")
	d.Shows("verdict at the top is without this lift")
	if d.Type("new-load", "mass", "60"); d.Objection().IsZero() {
		t.Error("a pass stands over a lift that is not in the loading")
	}
	d.Send(kit.Event{Kind: kit.Closed})
	d.Shows("The lift that you typed is not in the loading")
	d.Click("kit-notice", d.Notices.List()[0].ID)
	hang(d, "60", "80", "20", "35")
	d.Send(kit.Event{Kind: kit.Closed})
	d.Lacks("not in the loading", "without this lift")
	d.Type("new-jib", "mass", "3")
	d.Send(kit.Event{Kind: kit.Closed})
	d.Shows("The jib that you typed is not in the loading")
}
