package setup

import (
	"slices"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit/kittest"
)

func TestAMarkMadeInTheSetUpGoesWithHer(t *testing.T) {
	d := withBooklet(t, kittest.NewHost())
	d.step("lightship")
	d.figures("lightship.vcg 3.5") // under a third of her depth
	d.step(finishStep)
	mark := d.s.review.findings[0].Mark
	d.Click("as-printed", mark.Field+"@"+mark.Figures)
	d.Shows("Marked as printed")
	d.use()
	noted := slices.ContainsFunc(d.Analysis.Result.Warnings, func(w model.Warning) bool { return w.Code == "as-printed" })
	if marks := d.Ship.Vessel.AsPrinted; len(marks) != 1 || marks[0].Field != "lightship.vcg" || !noted {
		t.Errorf("%v, with %v", marks, d.Analysis.Result.Warnings)
	}
}
