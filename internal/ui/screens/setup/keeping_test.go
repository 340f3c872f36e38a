package setup

import (
	"testing"

	"plimsoll/internal/ui/kit/kittest"
)

func TestTwoTabsShareOneSetUp(t *testing.T) {
	host := kittest.NewHost()
	first := begun(t, host)
	first.step("lightship")
	second := open(t, host, "barge")
	first.figures("lightship.mass 7777")
	second.step(second.s.steps[0].name) // before it has heard of the first
	second.Shows("another tab")
	second.figures("lpp 61")
	first.Do(func() { first.StoredElsewhere(draftKey) })
	for _, d := range []driver{first, second, open(t, host, "barge")} {
		if v := d.s.vessel; v.Lightship.Mass != 7777 || v.Particulars.Lpp != 61 {
			t.Errorf("%v t and %v m", v.Lightship.Mass, v.Particulars.Lpp)
		}
	}
}

func TestRefusedTextOutlivesAReloadOfTheSetUp(t *testing.T) {
	host := kittest.NewHost()
	before := begun(t, host)
	before.step("lightship")
	before.TypeKeys(actionFigure, "lightship.mass", "7,777")
	d := open(t, host, "barge", "step", finishStep)
	text, marked := d.Field(actionFigure, "lightship.mass")
	if text != "7,777" || !marked || d.s.vessel.Lightship.Mass != 0 {
		t.Errorf("the field holds %q, marked: %t, and she weighs %v t", text, marked, d.s.vessel.Lightship.Mass)
	}
}
