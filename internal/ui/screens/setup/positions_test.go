package setup

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/ui/kit/kittest"
)

func TestPositionsAreTypedByHerFramesAndFollowACorrection(t *testing.T) {
	s := New().(*screen)
	d := kittest.Open(t, s, "barge")
	d.Type(actionFigure, "lpp", "80")
	d.Choose(actionSetText, "datum", string(model.ByFrame))
	for _, cell := range [][2]string{{"0/from", "-4"}, {"0/spacing", "0.6"}, {"1/from", "10"}, {"1/spacing", "0.7"}} {
		d.Type(actionSet, "frames/spacings/"+cell[0], cell[1])
	}
	d.Click(actionStep, "lightship")
	d.TypeKeys(actionFigure, lightshipLCGKey, "58+0.2")
	expect.Near(t, "LCG", s.vessel.Lightship.LCG, 10*0.6+48*0.7+0.2, 1e-9)
	d.Click(actionStep, "openings")
	d.TypeKeys(actionFigure, openingForm+"x", "12.5 A")
	expect.Near(t, "opening", s.Figures[openingForm+"x"], 27.5, 1e-9)

	d.Click(actionStep, "particulars")
	d.Choose(actionSetText, "datum", string(model.AftOfMidship))
	expect.Near(t, "LCG by another datum", s.vessel.Lightship.LCG, 39.8, 1e-9)
	d.Lacks("have not moved")
	d.Type(actionSet, "frames/spacings/1/spacing", "0.75")
	expect.Near(t, "LCG by the corrected frames", s.vessel.Lightship.LCG, 10*0.6+48*0.75+0.2, 1e-9)
	d.Shows("have not moved")
	d.Click(actionPositionsChecked, "")
	d.Lacks("have not moved")

	d.Click(actionStep, "lightship")
	if text, _ := d.Field(actionFigure, lightshipLCGKey); text != "-2.2" {
		t.Errorf("42.2 m from the AP reads %q", text)
	}
	d.Shows("LCG from midship, + aft")
}
