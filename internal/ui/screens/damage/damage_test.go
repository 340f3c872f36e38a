package damage

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/ui/kit/kittest"
)

// barge is 60 × 12 × 6 m, level at a draught. Her hold is 16 m long, amidships.
func barge(t *testing.T, draught, kg float64) *kittest.Driver {
	d, displacement := kittest.Open(t, New(), "barge"), 738*draught
	cargo := model.Weight{Name: "Cargo", Mass: displacement - 900, LCG: 30, VCG: (displacement*kg - 900*3.2) / (displacement - 900)}
	d.Do(func() {
		d.Commit(model.Condition{Vessel: "barge", WaterDensity: 1.025, Weights: []model.Weight{cargo}})
	})
	return d
}

func TestATappedSpaceFloodsAndIsOneUndoStep(t *testing.T) {
	d := barge(t, 3, 3.2)
	d.Shows("She is intact")
	d.Click("space", "H1")
	d.Type("permeability", "H1", "0,5")
	d.Shows("Not fit to sail She floats", "Draught aft 3.46 m", "Residual range", "Survival factor", "Vent, port 4.04") // 3 × 60/52
	d.Shows("Area to 30°, intact")
	d.Leave()
	d.Type("permeability", "H1", "5")
	d.Shows("from 0 to 1")
	d.Lacks("She floats", "Pass")
	d.Click("space", "H1")
	d.Shows("She is intact")
	d.Do(d.Undo)
	d.Shows("from 0 to 1")
	d.Do(d.Undo)
	d.Shows("Draught aft 3.46 m")
	d.Click("close-all", "")
	d.Choose("open", "", "WB1")
	if opened := d.Condition.Damage; len(opened) != 1 || opened[0].Space != "WB1" {
		t.Errorf("open: %v", opened)
	}
}

func TestALostShipSaysSo(t *testing.T) {
	for fate, d := range map[string]*kittest.Driver{"She sinks": barge(t, 4.5, 3.2), "She capsizes": barge(t, 3, 5.4)} {
		d.Click("space", "H1")
		d.Shows("Fail " + fate)
		d.Click("tab", methodsTab)
		d.Shows("leaves her afloat")
	}
}

func TestBothMethodsGiveOneWaterline(t *testing.T) {
	d := barge(t, 3, 3.2)
	d.Click("space", "H1")
	d.Type("permeability", "H1", "1")
	d.Click("tab", methodsTab)
	d.Shows("Draught amidships, m 4.091 = 4.091", "Displacement, t 2214.0 3019.1") // 3 × 60/44, and 738 t a metre
}

func TestCasesAreRankedAgainWhenTheLoadingChanges(t *testing.T) {
	d := barge(t, 3, 3.2)
	d.Click("tab", casesTab)
	d.Shows("of 3 cases")
	d.Lacks("She sinks")
	d.Hold = true
	deep := barge(t, 4.5, 3.2).Condition
	d.Do(func() { d.Commit(deep) })
	d.Lacks("of 3 cases")
	d.Host.Finish()
	d.Shows("She sinks")
	d.Click("case", "0")
	d.Shows("Fail She sinks", "Permeability")
}

func TestFloodableLengthJudgesEachCompartment(t *testing.T) {
	d := barge(t, 3, 3.2)
	d.Click("tab", floodableTab)
	d.Type("floodable", "permeability", "1")
	d.Shows("22.0 to 38.0 16.0 29.6 Pass") // 60 × (1 − 3/5.924)
	d.Type("floodable", "factor", "0.5")
	d.Shows("22.0 to 38.0 16.0 14.8 Fail")
	d.Type("floodable", "factor", "0")
	d.Shows("Correct the marked entry")
	d.Lacks("Pass")
}

func TestEveryShipShowsEveryTabOrSaysThatSheHasNoHull(t *testing.T) {
	for _, entry := range fleet.List() {
		d := kittest.Open(t, New(), entry.ID)
		if d.Ship.Hull == nil {
			d.Shows("Damage needs a hull shape")
			continue
		}
		d.Click("space", d.Ship.Spaces[0].ID)
		for _, tab := range []string{stagesTab, counterTab, methodsTab, casesTab, floodableTab, breachTab} {
			d.Click("tab", tab)
			d.Lacks("NaN", "%!", "Run it again", "fault in Plimsoll")
		}
	}
}

func TestPermeabilityFollowsTheContentsUntilOneIsTyped(t *testing.T) {
	d := barge(t, 3, 3.2)
	d.Click("space", "H1")
	d.Shows("Permeability 0.95: it is empty", "Draught aft 4.02 m") // 3 × 60/(60 − 0.95 × 16)
	d.Type("permeability", "H1", "0")
	d.Shows("Permeability 0.00: as stated", "Draught aft 3.00 m")
	d.Type("permeability", "H1", "")
	d.Shows("Draught aft 4.02 m")
	if !d.Condition.Damage[0].ByContents {
		t.Errorf("a blank field has left %+v", d.Condition.Damage)
	}
}

func TestTheStagesAreSteppedThroughAndFollowTheLoading(t *testing.T) {
	d := barge(t, 3, 3.2)
	d.Click("tab", stagesTab)
	d.Shows("stage by stage")
	d.Click("tab", breachTab)
	d.Click("space", "H1")
	d.Type("permeability", "H1", "1")
	d.Shows("governs", "Still-water strength, flooded")
	d.Click("tab", stagesTab)
	d.Click("stage", "3")
	d.Shows("Stage 3 of 6", "Draught aft 3.55 m", "Hold 402.5") // half way to 3 × 60/44, and 738 t a metre
	d.Click("stage", "6")
	d.Click("stage", "7")
	d.Shows("Stage 6 of 6", "Draught aft 4.09 m")
	deep := barge(t, 4.5, 3.2).Condition
	deep.Damage = d.Condition.Damage
	d.Do(func() { d.Commit(deep) })
	d.Shows("She is lost at stage")
	d.Lacks("4.09")
}

func TestCounterFloodingIsAppliedAndNeverStale(t *testing.T) {
	d := kittest.Open(t, New(), "bulk-carrier")
	d.Click("space", "TS3S")
	d.Click("space", "DB3S")
	before := d.Analysis.Result.Heel.Value
	d.Click("tab", counterTab)
	d.Shows("in this order", "Then: heel")
	d.Hold = true
	d.Click("apply", "")
	d.Lacks("in this order")
	d.Host.Finish()
	d.Shows("needs no counter-flooding")
	if after := d.Analysis.Result.Heel.Value; before < 2 || after > 1 || after < -1 {
		t.Errorf("her heel went from %v to %v", before, after)
	}
}
