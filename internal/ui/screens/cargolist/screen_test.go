package cargolist

import (
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
)

func TestAListIsPreviewedAndGoesInAsOneStep(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	d.Do(func() { d.Commit(d.EmptyCondition()) })
	var hold model.Space
	for _, space := range d.Ship.Vessel.Spaces {
		if space.Kind == model.Hold {
			hold = space
		}
	}
	light := d.Analysis.Result.Displacement
	d.OpenFile(actionFile, "", "list.csv", []byte("Name;Weight (t);LCG from AP;VCG\n"+hold.Name+";200,5\nWB1;20\n<i>Crane;30;30;6\n"))
	d.Shows("does not say how high")
	if strings.Contains(d.HTML(), "<i>") || d.Analysis.Result.Displacement != light {
		t.Fatal("a name became markup, or the preview changed the loading")
	}
	d.Type(actionStowage, "", "1,2")
	d.Click(actionApply, "")
	expect.Near(t, "displacement", d.Analysis.Result.Displacement, light+250.5, 1e-9)
	d.Do(d.Undo)
	expect.Near(t, "displacement, undone", d.Analysis.Result.Displacement, light, 0)
}

func TestAnUnknownTankStopsTheList(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	d.Send(kit.Event{Kind: kit.Paste, Action: actionFile, Value: "Tank\tSounding (cm)\nWB1\t50\nWB9\t20\n"})
	d.Shows("Row 3", "WB9")
	d.Lacks("Put it in the loading")
	d.Click("intake-pick", "list\tleave-out:3\tyes")
	d.Click(actionApply, "")
	if load, _ := d.Condition.Load("WB1"); load.Sounding == nil || *load.Sounding != 0.5 {
		t.Errorf("%+v", load)
	}
}

func TestAGaugeBeyondItsTankIsShownAndKeptAsRead(t *testing.T) {
	for heading, reading := range map[string]string{"Per cent": "131", "Volume (m3)": "262", "Sounding (m)": "2.62", "Ullage (m)": "2.62"} {
		d := kittest.Open(t, New(), "barge")
		d.Send(kit.Event{Kind: kit.Paste, Action: actionFile, Value: "Tank\t" + heading + "\nWB1\t" + reading + "\n"})
		if !strings.Contains(d.HTML(), "callout doubt") {
			t.Errorf("%s: the preview shows no doubt", heading)
		}
		if d.Click(actionApply, ""); d.Analysis.Result.Status == model.Pass {
			t.Errorf("%s: she passes", heading)
		}
	}
}
