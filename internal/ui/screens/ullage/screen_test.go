package ullage

import (
	"strconv"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/ui/kit/kittest"
)

// openEmpty leaves the tanker's damage cases waiting, since the report does not need them.
func openEmpty(t *testing.T) *kittest.Driver {
	d := kittest.Open(t, New(), "barge")
	d.Hold = true
	d.Do(func() {
		empty := &model.Condition{Vessel: "product-tanker", WaterDensity: 1.025}
		if err := d.Vessels.Open("product-tanker", empty); err != nil {
			t.Fatal(err)
		}
	})
	return d
}

func TestTheWorkedTankIsEnteredInTwoHalves(t *testing.T) {
	d := openEmpty(t)
	d.Shows("How much oil is aboard?")
	d.Choose(actionGrade, "C3", newGrade)
	d.TypeKeys(actionName, "C3", "Light crude")
	d.Choose(actionOil, "C3", "crude")
	d.TypeKeys(actionDensity, "C3", "0.850")
	d.Choose(actionGrade, "C4", "Light crude")
	d.Type(actionTemperature, "C3", "40")
	d.Switch("fahrenheit", "", true)
	d.Type(actionTemperature, "C4", "104")
	for _, tank := range []string{"C3", "C4"} {
		d.Type(actionVolume, tank, "2500")
		d.Type(actionWater, tank, "6")
		d.Type(actionResidue, tank, "4")
	}
	d.Shows("4143.7 t in air", "4881.26", "4149.07", "4885.26", "table 54A", "1980 edition", "A Light crude")
	expect.Near(t, "the result's grade", d.Analysis.Result.Grades[0].MassInAir, 4143.70, 0.005)

	d.Type(actionAPI, "C3", "35")
	if load, _ := d.Condition.Load("C4"); load.Density != nil || load.API == nil {
		t.Errorf("the second tank has %+v", load)
	}
	d.TypeKeys(actionDensity, "C3", "850")
	d.Lacks("Ullage report", "t in air ·")
	d.Shows("not in kg/m³")
}

func TestANameIsNeverAnotherGrades(t *testing.T) {
	d := openEmpty(t)
	for _, tank := range []string{"C3", "C4"} {
		d.Choose(actionGrade, tank, newGrade)
		d.Type(actionVolume, tank, "2000")
	}
	d.Type(actionShore, "C4", "1990")
	d.TypeKeys(actionName, "C3", "Gas oil")
	d.TypeKeys(actionName, "C4", "Gas oil")
	d.Shows("a name of its own")
	d.Type(actionName, "C4", "Gas oil <2>")
	grades, shore := d.Analysis.Result.Grades, d.Condition.UllageReport.Shore
	if len(grades) != 2 || shore[0].Grade != "Gas oil <2>" || strings.Contains(d.HTML(), "<2>") {
		t.Errorf("%+v, with %+v", grades, shore)
	}
}

func TestPastVoyagesFollowTheVesselToHerNextLoading(t *testing.T) {
	d := openEmpty(t)
	for i := range 4 {
		d.Click(actionAddVoyage, "")
		d.Type(actionVoyageShip, strconv.Itoa(i), "2002")
		d.Type(actionVoyageShore, strconv.Itoa(i), "2000")
	}
	d.Type(actionVolume, "C3", "2002")
	d.Type(actionShore, "C3", "2000")
	d.Shows("Voyages that qualify: 4")
	d.Type(actionResidue, "C3", "2")
	paper := func() string {
		_, text, _ := strings.Cut(d.Text(), "Oil aboard, in air")
		text, _, _ = strings.Cut(text, "Terminal")
		return text
	}
	before := paper()
	if d.Click(actionClose, ""); before == "" || paper() != before {
		t.Errorf("filing changed the paper from %s to %s", before, paper())
	}
	d.Click(actionNext, "")
	d.Shows("Experience factor: 1.0008") // (4 × 2002 + 2000) / 10000

	d.Do(func() { d.Commit(model.Condition{Vessel: "product-tanker", WaterDensity: 1.025}) })
	d.Click(actionAddVoyage, "")
	d.Click(actionRecall, "")
	d.Shows("Experience factor: 1.0008")
	d.Choose(actionOperation, "", "discharge")
	d.Lacks("1.0008")
}
