package loadlist

import (
	"slices"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
)

// withHolds loads the bulk carrier's first holds, each with 3000 t of a cargo.
func withHolds(t *testing.T, cargoes ...model.Cargo) *kittest.Driver {
	d := open(t, "bulk-carrier")
	condition := d.EmptyCondition()
	for i, cargo := range cargoes {
		condition.Loads = append(condition.Loads, model.Load{
			Space: "H" + string(rune('1'+i)), Mass: new(3000.0), StowageFactor: new(1.2), Cargo: cargo,
		})
	}
	d.Do(func() { d.Commit(condition) })
	return d
}

func expectCargoes(t *testing.T, d *kittest.Driver, want ...model.Cargo) {
	t.Helper()
	var got []model.Cargo
	for _, load := range d.Condition.Loads {
		got = append(got, load.Cargo)
	}
	if !slices.Equal(got, want) {
		t.Errorf("the holds carry %q, want %q", got, want)
	}
}

func TestAHoldSaysWhatItCarries(t *testing.T) {
	d := withHolds(t, "", model.BulkCargo)
	d.Shows("H1 cargo not stated", "H2 Bulk", "Mixed cargo")
	d.Lacks("H3 cargo not stated")
	d.Click(actionDetails, "H1")
	d.Click(CargoAction, CargoChoice("H1", model.GrainCargo))
	expectCargoes(t, d, model.GrainCargo, model.BulkCargo)
	d.Choose(AllCargoAction, "", "general")
	expectCargoes(t, d, model.GeneralCargo, model.GeneralCargo)
	d.Lacks("not stated", "Mixed cargo")
	d.Do(d.Undo)
	expectCargoes(t, d, model.GrainCargo, model.BulkCargo)
}

func TestAnAnswerForTheUnstatedHoldsLeavesTheOthers(t *testing.T) {
	d := withHolds(t, "", model.GrainCargo, "")
	d.Send(kit.Event{Kind: kit.Change, Action: UnstatedCargoAction, Value: "bulk"})
	expectCargoes(t, d, model.BulkCargo, model.GrainCargo, model.BulkCargo)
}

func TestALiquidInAHoldHasADensityAndAFreeSurface(t *testing.T) {
	d := withHolds(t, "")
	old := model.Load{Space: "H1", Mass: new(3000.0), VCG: new(4.0), FillsHold: true}
	old.Grain = new(true)
	d.Do(func() { d.Commit(d.Condition.WithLoad(old)) })
	d.Shows("H1 Grain")

	d.Choose(AllCargoAction, "", "liquid")
	load, weighed := d.Condition.Loads[0], loadIn(t, d, "H1")
	if load.IsStowed() || load.Grain != nil || weighed.FreeSurfaceMoment <= 0 {
		t.Errorf("%+v has a free-surface moment of %g", load, weighed.FreeSurfaceMoment)
	}
	expect.Near(t, "tonnes", weighed.Mass, 3000, 0)
	d.Type(density, "H1", "1.2") // its details have opened
	expect.Near(t, "volume", loadIn(t, d, "H1").Volume.Value, 2500, 1e-6)
	d.Lacks("Stowage factor")

	d.Click(CargoAction, CargoChoice("H1", model.BulkCargo))
	if d.Shows("Stowage factor"); d.Condition.Loads[0].Density != nil {
		t.Error("the bulk cargo keeps the liquid's density")
	}
}

func TestANewlyLoadedHoldTakesTheCargoOnlyIfTheOthersAgree(t *testing.T) {
	const bulk, grain = model.BulkCargo, model.GrainCargo
	for _, c := range [][3]model.Cargo{{grain, grain, grain}, {grain, bulk, ""}, {bulk, "", ""}} {
		d := withHolds(t, c[0], c[1])
		d.Type("mass", "H3", "500")
		expectCargoes(t, d, c[:]...)
	}
	d := withHolds(t, bulk, "")
	d.Type("mass", "H2", "500")
	expectCargoes(t, d, bulk, "")
}

func TestAWeightIsShelteredOrCatchesTheWind(t *testing.T) {
	d := open(t, "barge")
	weight := func() model.Weight { return d.Condition.Weights[0] }
	d.Click(actionWeightDetails, "0")
	d.Type(weightPrefix+windageArea, "0", "40")
	d.Switch(ShelteredAction, "0", true)
	if wind := weight().Windage; wind == nil || wind.Area != 0 || d.Analysis == nil {
		t.Fatalf("sheltered, it has %+v and the problem %v", wind, d.Problem)
	}
	if d.Type(weightPrefix+windageArea, "0", "40"); d.Analysis != nil {
		t.Error("there is a verdict for a side area with no height")
	}
	d.Type(weightPrefix+windageHeight, "0", "7")
	if wind := *weight().Windage; wind != (model.DeckWindage{Area: 40, CentroidHeight: 7}) || d.Analysis == nil {
		t.Errorf("exposed, it has %+v and the problem %v", wind, d.Problem)
	}
	d.Switch(ShelteredAction, "0", true)
	if d.Switch(ShelteredAction, "0", false); weight().Windage != nil {
		t.Error("it is still sheltered")
	}
	if d.Choose(weightPrefix+role, "0", "stores"); weight().Role != model.StoresRole {
		t.Errorf("its role is %q", weight().Role)
	}
}
