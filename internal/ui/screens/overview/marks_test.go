package overview

import (
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
)

func TestTheMarkAndTheDepthAreGivenOnTheLoadScreen(t *testing.T) {
	d := open(t, "bulk-carrier")
	d.Choose("loadLine", "", "winter")
	if r := &d.Analysis.Result; r.Status != model.Fail || r.LoadLine != model.Winter {
		t.Errorf("in winter: %v", r.Summary())
	}
	d.Shows("Winter load line")
	d.Choose("loadLine", "", "summer")

	d.Lacks("Charted depth")
	d.Switch("clearance", "", true)
	d.Type("clearance.speed", "", "8")
	d.Shows("Enter the charted depth.")
	d.TypeKeys("clearance.depth", "", "12,5")
	d.TypeKeys("clearance.tide", "", "-0.5")
	d.Type("clearance.margin", "", "1")
	d.Choose("clearance.channel", "", "open")
	r := &d.Analysis.Result
	expect.Near(t, "clearance", r.UnderKeel.Value, 12-r.DraughtAft.Value-r.Squat.Value, 1e-3)
	d.Choose("clearance.channel", "", "confined")
	if d.Shows("Clearance under the keel"); r.Status != model.Pass || d.Analysis.Result.Status != model.Fail {
		t.Errorf("open: %v; confined: %v", r.Summary(), d.Analysis.Result.Summary())
	}

	d.Type("clearance.tide", "", "250")
	if _, marked := d.Field("clearance.tide", ""); !marked || d.Analysis != nil {
		t.Error("a tide in centimetres is taken")
	}
	if d.Switch("clearance", "", false); d.Analysis == nil || d.Analysis.Result.Status != model.Pass {
		t.Errorf("switched off, there is still %v", d.Problem)
	}
	d.Switch("clearance", "", true)
	if text, _ := d.Field("clearance.speed", ""); text != "8" || d.Analysis.Result.Status != model.Fail {
		t.Errorf("switched on again, the speed is %q", text)
	}
}

func TestAnEmptySpeedIsAskedForAndTheKeelLeadsTheHeadline(t *testing.T) {
	d := open(t, "bulk-carrier")
	d.Switch("clearance", "", true)
	d.Type("clearance.depth", "", "11.5")
	d.Type("clearance.margin", "", "1")
	if d.Shows("What is her speed"); d.Analysis.Result.Status != model.Unknown {
		t.Error(d.Analysis.Result.Summary())
	}
	d.Type("clearance.speed", "", "0")
	d.Type("clearance.tide", "", "0")
	d.Leave()
	if text, _ := d.Field("clearance.speed", ""); text != "0" {
		t.Errorf("the speed reads %q", text)
	}
	// She has 123 mm to her marks, and 78 mm to spare under her keel before the tide rises.
	for tide, want := range map[string]string{"0": "to her limit under the keel", "0.1": "to her marks"} {
		d.Type("clearance.tide", "", tide)
		if r := &d.Analysis.Result; r.Status != model.Pass || !strings.Contains(r.Summary().Error(), want) {
			t.Errorf("with a tide of %s m: %v", tide, r.Summary())
		}
	}
}
