package overview

import (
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
	if d.Switch("clearance", "", false); d.Analysis == nil || d.Condition.Clearance != nil {
		t.Errorf("switched off, there is still %v", d.Problem)
	}
}
