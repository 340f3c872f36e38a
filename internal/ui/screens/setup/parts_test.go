package setup

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/ui/kit/kittest"
)

func boxMesh(length, breadth, depth float64) (obj string) {
	for _, z := range []float64{0, depth} {
		obj += fmt.Sprintf("v 0 %[2]g %[4]g\nv %[1]g %[2]g %[4]g\nv %[1]g %[3]g %[4]g\nv 0 %[3]g %[4]g\n", length, -breadth/2, breadth/2, z)
	}
	return obj + "f 4 3 2 1\nf 5 6 7 8\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\n"
}

func TestABookletShipGetsHerStrengthByTyping(t *testing.T) {
	d := withBooklet(t, kittest.NewHost())
	d.step(strengthStep)
	d.Shows("Optional", "shear and bending are not checked")
	d.Choose(actionText, forceUnitKey, inTonnes)
	d.fill(seaKey+"/0", "x 40 shearMax 1000 shearMin -1000 bendingMax 20000")
	d.Shows("Limits at sea, row 1: “Sagging (−)” is blank.")
	d.fill(seaKey+"/0", "bendingMin 20000")
	d.Shows("Limits at sea, row 1: “Sagging (−)”", "must be less than “Hogging (+)”")
	d.Lacks("bendingMin")
	d.Click(actionSignLimits, seaKey+"/bendingMin")
	d.Shows("without her lightship weight")
	d.fill(distributionKey, "0/aft 0 0/fwd 80 0/mass 5248")
	d.Shows("without Bonjean curves or a hull", "The blocks weigh 5248.0 t, centred 40.00 m")
	d.marks(t, strengthStep, "attention")
	d.fill(bonjeanKey, "draughts/0 1 draughts/1 9 stations/0/x 0 stations/0/areas/1 144")
	d.Shows("“Area at draught 1” is blank")
	d.fill(bonjeanKey, "stations/0/areas/0 16 stations/1/x 80 stations/1/areas/0 16 stations/1/areas/1 144")
	d.marks(t, strengthStep, "done")
	d.fill(distributionKey, "0/mass 5000")
	d.Shows("until the blocks agree with her lightship", "sums to 5000.0 t")
	d.marks(t, strengthStep, "attention")
	d.fill(distributionKey, "0/mass 5248")
	d.use()

	// A load of length l amidships on a box sags her by W·(L − l)/8.
	loading := d.EmptyCondition()
	loading.Weights = []model.Weight{{Name: "Stone", Mass: 1000, LCG: 40, VCG: 5, Aft: new(30.0), Fwd: new(50.0)}}
	d.Do(func() { d.Commit(loading) })
	expect.Near(t, "per cent of the limit", actual(t, d.Analysis.Result.Criteria, "bending-moment"), 100*(1000.0*(80-20)/8)/20000, 0.01)
}

func actual(t *testing.T, criteria []model.Criterion, id string) float64 {
	t.Helper()
	for _, criterion := range criteria {
		if criterion.ID == id {
			return criterion.Actual.Value
		}
	}
	t.Fatalf("no criterion %s", id)
	return 0
}

func TestAFileOfLimitsCanBeRetypedAndTakenOut(t *testing.T) {
	const file = "x from AP (m),Shear (t),Hogging (t·m),Sagging (t·m),Harbour shear (t),Harbour hogging (t·m),Harbour sagging (t·m)\n" +
		"40,1000,20000,-15000,2000,30000,-25000\n"
	host := kittest.NewHost()
	d := withBooklet(t, host)
	d.step(strengthStep)
	d.fill(seaKey+"/0", "x 1")
	d.paste(actionFile, "strength-limits", file)
	d.Lacks("is blank")
	d.fill(seaKey+"/0", "bendingMax 100000")
	d.Shows("now kept as typed")
	d = open(t, host, "barge")
	if got := d.s.page.strength.limits(); got.Sea[0].BendingMax != 100000 || got.Sea[0].ShearMin != -9810 || got.Harbour[0].ShearMax != 19620 {
		t.Errorf("%+v", got)
	}
	d.Click(actionRemoveRow, seaKey+"/0")
	d.Shows("without her limits at sea")
	d.Click(actionRemoveRow, harbourKey+"/0")
	if d.s.vessel.StrengthLimits != nil {
		t.Errorf("%+v", d.s.vessel.StrengthLimits)
	}
}

func TestPipesComeFromAListAndFromFields(t *testing.T) {
	d := withTank(t, kittest.NewHost())
	d.step(gaugesStep)
	d.paste(actionFile, "sounding-pipes", "Tank\tx from AP\ty\nWB1\t31\t0\n")
	d.Click(actionUnfold, sensorKey)
	d.fill(ofSpace("WB1", sensorKey), "x 32 y 1")
	d.Shows("WB1: Sensor: “Above base” is blank.")
	d.fill(ofSpace("WB1", sensorKey), "z 0.1")
	d.use()
	if tank := d.Ship.Vessel.Spaces[0]; *tank.SoundingPipe != (model.Pipe{X: 31}) || *tank.Sensor != (model.Sensor{X: 32, Y: 1, Z: 0.1}) {
		t.Errorf("%+v", tank)
	}
}

func TestADamageCaseIsTappedInAndFollowsItsSpace(t *testing.T) {
	d := begun(t, kittest.NewHost())
	d.step(hullStep)
	d.Click("hull-draw", "")
	d.step(spacesStep)
	d.Type(actionText, boxForm+"name", "Wing")
	d.figures("box.aft 30 box.fwd 50 box.port 4 box.starboard 8 box.bottom 0 box.top 12")
	d.Click(actionAdd, boxForm)
	d.step(damageStep)
	d.Click(actionNewCase, "")
	d.Shows("Case 1: “Open to the sea” is blank.")
	d.Click(actionHole, "wing")
	if opened := d.s.vessel.DamageCases[0].Damage; len(opened) != 1 || !opened[0].ByContents {
		t.Errorf("a blank permeability must follow the contents: %+v", opened)
	}
	d.fill(casesKey, "0/damage/0/permeability 95")
	d.Shows("Damage cases, row 1: Open to the sea, row 1: Permeability: 95 must lie from 0 to 1")
	d.fill(casesKey, "0/damage/0/permeability 0.95")
	d.marks(t, damageStep, "done")
	d.step(spacesStep)
	d.Click(actionRemoveSpace, "wing")
	d.marks(t, damageStep, "attention")
	d.step(finishStep)
	d.Lacks("Load her now", "damageCases")
}

func TestTheProfileAndDeckOfAnOlderDraftAreKept(t *testing.T) {
	host := kittest.NewHost()
	withBooklet(t, host)
	profile, _ := json.Marshal([]model.WindagePart{block("House", 5, 15, 12, 20)})
	older := strings.Replace(host.Stored[draftKey], "{", `{"builtProfile":true,"profile":`+string(profile)+",", 1)
	host.Stored[draftKey] = strings.Replace(older, `"figures":{`, `"figures":{"passengers.decks.area":30,"passengers.decks.z":12,`, 1)
	d := open(t, host, "barge", "step", "rules")
	d.fill("passengers.decks", "0/y 4")
	if v := d.s.vessel; len(v.Windage) != 2 || v.Windage[0].Name != "House" || v.Passengers.Decks[0] != (model.CrowdDeck{Area: 30, Y: 4, Z: 12}) {
		t.Errorf("%+v, %+v", v.Windage, v.Passengers)
	}
}

func TestAGaugeGoesWithItsSpace(t *testing.T) {
	d := withTank(t, kittest.NewHost())
	d.s.base.Gauges = []model.Gauge{
		{Space: "WB1", Name: "a", Gives: model.GivesPercent}, {Name: "b", Gives: model.GivesHeel},
	}
	for _, want := range []int{2, 1} {
		if got := d.s.assemble(func(string) bool { return false }).Gauges; len(got) != want {
			t.Errorf("%+v", got)
		}
		d.s.Removed = []string{"WB1"}
	}
}

func TestARefusedDoorIsNamedUnderItsFields(t *testing.T) {
	d := begun(t, kittest.NewHost())
	d.step(hullStep)
	d.Click("hull-box", "")
	d.step("rules")
	d.Switch(actionRule, "cn-1960", true)
	d.Click(actionUnfold, "superstructures")
	d.Type(actionSetText, "superstructures/0/name", "Poop")
	d.fill("superstructures/0/box", "aft 0 fwd 20 port -8 starboard 8 bottom 12 top 14.5")
	afterDoors := func() string {
		_, rest, _ := strings.Cut(d.HTML(), "superstructureDoors/0/z")
		panel, _, _ := strings.Cut(rest, "</section>")
		return panel
	}
	const refusal = "row 1: this sill is in no superstructure"
	if d.fill("superstructureDoors/0", "x 20 y 4 z 0.4"); !strings.Contains(afterDoors(), refusal) {
		t.Errorf("a sill that is measured from the deck is not refused in its panel: %s", d.Text())
	}
	d.fill("superstructureDoors/0", "z 12.4")
	d.Lacks(refusal)
}
