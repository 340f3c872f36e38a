package setup

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/ui/kit/kittest"
)

func TestMarksHeightsAndMassCurvesAreTypedOrPasted(t *testing.T) {
	d := open(t, kittest.NewHost(), "barge", "from", "barge", "step", marksStep)
	d.Type(actionSet, "loadLines.winter", "4.38")
	d.Type(actionSetText, "highPoints/0/name", "Mast")
	d.Shows("Mast: “Position” is blank.")
	d.Type(actionSet, "highPoints/0/x", "30")
	d.Type(actionSet, "highPoints/0/z", "12")
	d.Type(actionSet, "hatchTop@H1", "6.5")
	d.step(strengthStep)
	d.Click(actionUnfold, "mass-limits")
	d.paste(actionMore, "mass-limits", "Hold\tDraught\tMin\tMax\nH1\t0\t0\t900\nH1\t4.5\t200\t1800\n")
	d.Type(actionSet, "massLimits@H1/1/min", "2000")
	d.Shows("Hold: Mass curve, row 2: Least mass: 2000 must lie from 0 to 1800")
	d.Type(actionSet, "massLimits@H1/1/min", "250")

	d = open(t, d.Host, "barge")
	d.use()
	d.Do(func() {
		loading := model.Condition{Vessel: d.Ship.Vessel.ID, WaterDensity: 1.025, LoadLine: model.Winter}
		d.Commit(loading.WithLoad(model.Load{Space: "H1", Mass: new(1314.0), StowageFactor: new(0.5)}))
	})
	a := d.Analysis // at 3 m
	expect.Near(t, "to her winter mark", a.Result.ToMarks.Value, 1.38, 1e-6)
	expect.Near(t, "air draught", a.Result.AirDraught.Value, 9, 1e-6)
	expect.Near(t, "water to hatch", a.WaterToHatch("H1").Value, 3.5, 1e-6)
	expect.Near(t, "greatest mass", a.HoldMasses[0].Most, 1500, 1e-3)
	expect.Near(t, "least mass", a.HoldMasses[0].Least, 250/1.5, 1e-3)
}
