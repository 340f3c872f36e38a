package loadlist

import (
	"math/rand/v2"
	"reflect"
	"strconv"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
)

type listScreen struct{ List }

func (s *listScreen) View(c *kit.Context) g.Node { return s.List.View(c) }

// The barge's tanks are 10 m square and 2 m deep. Her first sample displaces 1853.75 t, with 102.5 t in WB1.
func open(t *testing.T, vessel string) *kittest.Driver {
	d := kittest.Open(t, &listScreen{}, vessel)
	d.Do(func() { d.Router.Go("") })
	return d
}

func loadIn(t *testing.T, d *kittest.Driver, space string) model.LoadResult {
	t.Helper()
	if d.Analysis == nil {
		t.Fatalf("no result: %v", d.Problem)
	}
	for _, load := range d.Analysis.Result.Loads {
		if load.Space == space {
			return load
		}
	}
	t.Fatalf("nothing in %s", space)
	return model.LoadResult{}
}

func TestEachAmountFillsABoxTankAsItsClosedFormSays(t *testing.T) {
	for _, c := range []struct {
		action, text string
		tonnes       float64
	}{
		{"mass", "12,5", 12.5}, {"mass", "", 0}, {"percent", "25", 51.25}, {"slide", "100", 205}, {"volume", "40", 41},
		{"sounding", "1.5", 153.75}, {"ullage", "1.5", 51.25}, {"ullage", "", 0},
	} {
		d := open(t, "barge")
		if c.action == "volume" || c.action == "ullage" {
			d.Choose(actionGauge, "", c.action)
		}
		d.Type(c.action, "WB1", c.text)
		if load, _ := d.Condition.Load("WB1"); load.IsReading() {
			d.Click(actionDetails, "WB1")
			d.Switch(readAt, "WB1", true)
			d.Type(readAtHeel, "WB1", "0")
			d.Type(readAtTrim, "WB1", "0")
		}
		expect.Near(t, c.action+" "+c.text, loadIn(t, d, "WB1").Mass, c.tonnes, 1e-6)
	}
}

func TestAReadingKeepsItsAttitudeAndShowsItsTonnes(t *testing.T) {
	d := open(t, "barge")
	d.Type("sounding", "WB1", "0.5")
	d.Click(actionDetails, "WB1")
	d.Switch(readAt, "WB1", true)
	d.Type(readAtTrim, "WB1", "0.6")
	d.Type("sounding", "WB1", "1")
	// The pipe is 4.5 m abaft the middle of the tank, on a slope of 0.6 in 60.
	expect.Near(t, "mass", loadIn(t, d, "WB1").Mass, 102.5*(1-0.045), 0.01)
	if !strings.Contains(d.HTML(), `value="97.9"`) {
		t.Error("the tonnes are not shown")
	}
	d.Choose(actionGauge, "", "ullage")
	d.Shows("sounding 1.00 m")
}

func TestTextThatIsNoNumberWithdrawsTheResultUntilMendedOrUndone(t *testing.T) {
	for _, text := range []string{"12x", "-", "1e3", "NaN", "1,234.5", "1,850"} {
		d := open(t, "barge")
		d.Type("mass", "WB1", text)
		d.Type("mass", "WB2", "10")
		if d.Analysis != nil || !strings.Contains(d.Say(d.Problem), text) {
			t.Errorf("%q: the problem is %v", text, d.Problem)
		}
		d.Type("slide", "WB1", "10")
		expect.Near(t, "mended", loadIn(t, d, "WB1").Mass, 20.5, 1e-9)

		d.Send(kit.Event{Kind: kit.Leave})
		d.Type("mass", "WB1", text)
		d.Do(d.Undo)
		expect.Near(t, "undone", loadIn(t, d, "WB1").Mass, 20.5, 1e-9)
	}
}

func TestAHoldAsksHowItsCargoLies(t *testing.T) {
	d := open(t, "barge")
	d.Type("mass", "H1", "192")
	if d.Analysis != nil {
		t.Fatal("a height was defaulted")
	}
	d.Shows("Say how the cargo lies")
	d.Type(stowageFactor, "H1", "2") // 384 m³ on 192 m²
	expect.Near(t, "by stowage factor", loadIn(t, d, "H1").VCG, 1, 1e-6)
	d.Switch(fillsHold, "H1", true)
	expect.Near(t, "filling", loadIn(t, d, "H1").VCG, 3, 1e-6)
	d.Type(vcg, "H1", "2,2")
	expect.Near(t, "stated", loadIn(t, d, "H1").VCG, 2.2, 1e-9)
}

func TestFuelTakesItsDensityAt15AndItsTemperature(t *testing.T) {
	d := open(t, "bulk-carrier")
	d.Choose(actionGauge, "", "volume")
	d.Type("volume", "FO1P", "100")
	d.Click(actionDetails, "FO1P")
	d.Type(density, "FO1P", "0")
	if d.Analysis != nil {
		t.Error("a density of zero was taken")
	}
	d.Type(density, "FO1P", "0,990")
	d.Type(temperature, "FO1P", "50")
	// ASTM table 54B gives 0.9760.
	expect.Near(t, "mass", loadIn(t, d, "FO1P").Mass, 99*0.9760, 0.01)
	d.Shows("Density at 15 °C")
}

func TestDetailsOutliveANewAmount(t *testing.T) {
	d := open(t, "barge")
	d.Click(actionDetails, "WB1")
	d.Switch(locked, "WB1", true)
	d.Switch(freeSurface, "WB1", true)
	d.Type("percent", "WB1", "100")
	expect.Near(t, "free surface", loadIn(t, d, "WB1").FreeSurfaceMoment, 1.025*10*1000/12, 0.01)
	d.Shows("locked", "max. free surface")
}

func TestANewWeightHasNoVerdictUntilItHasAMassAndAPlace(t *testing.T) {
	d := open(t, "barge")
	d.Click(actionAddWeight, "")
	d.Click(actionWeightDetails, "1")
	for _, step := range [][2]string{{"mass", "100"}, {lcg, "30"}, {windageArea, "20"}, {vcg, "7"}, {windageHeight, "8"}} {
		if d.Analysis != nil {
			t.Fatalf("there is a result before %s is given", step[0])
		}
		d.Type(weightPrefix+step[0], "1", step[1])
	}
	expect.Near(t, "displacement", d.Analysis.Result.Displacement, 1953.75, 1e-9)

	d.Type(weightPrefix+vcg, "1", "")
	d.Click(actionWeightDetails, "0")
	d.Click(actionRemoveWeight, "0")
	if d.Analysis != nil {
		t.Fatal("removing another weight finished this one")
	}
	d.Type(weightPrefix+vcg, "0", "7")
	expect.Near(t, "displacement", d.Analysis.Result.Displacement, 1153.75, 1e-9)
}

func TestALongListOfWeightsIsPaged(t *testing.T) {
	d := open(t, "barge")
	long := d.Condition
	long.Weights = nil
	for i := range 120 {
		long.Weights = append(long.Weights, model.Weight{Name: "Case " + strconv.Itoa(i), Mass: 1, LCG: 30, VCG: 6})
	}
	d.Do(func() { d.Replace(long) })
	d.Shows("1 to 50 of 120", "120.0 t")
	d.Click(actionWeightPage, "1")
	d.Click(actionWeightPage, "2")
	d.Type(weightPrefix+"mass", "119", "11")
	d.Shows("101 to 120 of 120", "130.0 t")
}

func TestWaterDensityCannotBeLeftOut(t *testing.T) {
	d := open(t, "barge")
	d.Type(waterDensity, "", "")
	if d.Analysis != nil {
		t.Fatal("there is a result without a density")
	}
	d.Type(waterDensity, "", "1,000")
	expect.Near(t, "draught", d.Analysis.Result.DraughtMid.Value, 1853.75/720, 1e-3)
}

func TestLoadsInSpacesThatAreGoneCanBeRemoved(t *testing.T) {
	d := open(t, "barge")
	d.Do(func() { d.Commit(d.Condition.WithLoad(model.Load{Space: "OLD"}.WithMass(5))) })
	d.Shows("does not have: OLD")
	d.Click(actionDropStrays, "")
	expect.Near(t, "displacement", d.Analysis.Result.Displacement, 1853.75, 1e-9)
}

func TestUndoingAnyRunOfEditsGivesTheFirstLoadingBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	d, untouched := open(t, "barge"), open(t, "barge").Condition
	texts := []string{"", "0", "1.5", "40", "x", "-3", "900"}
	targets := [][2]string{{"mass", "WB1"}, {"percent", "WB2"}, {"sounding", "WB2"}, {"mass", "H1"}, {"weight.vcg", "0"}, {"weight.mass", "0"}, {waterDensity, ""}}
	for range 150 {
		target := targets[random.IntN(len(targets))]
		d.Type(target[0], target[1], texts[random.IntN(len(texts))])
	}
	for d.CanUndo() {
		d.Do(d.Undo)
	}
	if !reflect.DeepEqual(d.Condition, untouched) || d.Analysis == nil {
		t.Errorf("got %+v, with problem %v", d.Condition, d.Problem)
	}
}

func TestAVolumeMayRunToThousandsAndASoundingMayNot(t *testing.T) {
	d := open(t, "barge")
	d.Type("sounding", "WB1", "1,500")
	if text, marked := d.Field("sounding", "WB1"); marked || d.Analysis == nil {
		t.Errorf("a sounding of %q is refused: %v", text, d.Problem)
	}
	d.Leave()
	d.Choose(actionGauge, "", "volume")
	d.Type("volume", "WB1", "1,500")
	if d.Analysis != nil || !strings.Contains(d.Say(d.Problem), "two ways") {
		t.Errorf("the problem is %v", d.Problem)
	}
}
