package weights_test

import (
	"math"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/weights"
)

func near(t *testing.T, name string, got, want, within float64) {
	t.Helper()
	if !(math.Abs(got-want) <= within) {
		t.Errorf("%s is %.6f, want %.6f", name, got, want)
	}
}

func celsius(fahrenheit float64) float64 { return (fahrenheit - 32) / 1.8 }

func TestVolumeFactorsAreThoseOfTheTables(t *testing.T) {
	const lastPlace = 0.00005
	near(t, "54A", weights.VolumeCorrection(model.Crude, 0.850, 40), 0.9786, lastPlace)
	near(t, "54B, petrol", weights.VolumeCorrection(model.Product, 0.730, 25), 0.9874, lastPlace)
	near(t, "54B, between", weights.VolumeCorrection(model.Product, 0.780, 30), 0.9843, lastPlace)
	near(t, "54B, jet fuel", weights.VolumeCorrection(model.Product, 0.800, 30), 0.9860, lastPlace)
	near(t, "54D", weights.VolumeCorrection(model.Lubricant, 0.890, 45), 0.9787, lastPlace)
	near(t, "6A", weights.VolumeCorrectionByAPI(model.Crude, 35, celsius(100)), 0.9810, lastPlace)
	near(t, "6B", weights.VolumeCorrectionByAPI(model.Product, 60, celsius(85)), 0.9828, lastPlace)
	near(t, "6A, cold", weights.VolumeCorrectionByAPI(model.Crude, 17.785, celsius(-27.7)), 1.03300, lastPlace/10)
	heavy := 999.016*141.5/936.784 - 131.5
	near(t, "6B, heavy", weights.VolumeCorrectionByAPI(model.Product, heavy, celsius(48.04)), 1.00486, lastPlace/10)
}

// boxTank is 40 m long, 15 m wide and 10 m high.
func boxTank(load model.Load) *weights.Weights {
	vessel := &model.Vessel{Spaces: []model.Space{{ID: "T", Kind: model.CargoTank, Density: 0.84,
		Shape: &model.Shape{Box: &model.Box{Fwd: 40, Port: -7.5, Starboard: 7.5, Top: 10}}}}}
	vessel.Particulars.Lpp, load.Space = 200, "T"
	byID := map[string]*spaces.Space{"T": spaces.New(&vessel.Spaces[0], nil)}
	return weights.Weigh(vessel, byID, model.Condition{Loads: []model.Load{load}}, nil, geometry.EvenKeel)
}

func TestAGradeLeavesOutItsFreeWaterAndTheShipCarriesIt(t *testing.T) {
	load := model.Load{Volume: new(5000.0), Density: new(0.850), Temperature: new(40.0),
		OilData: model.OilData{Grade: "Light", Oil: model.Crude, FreeWater: new(12.0)}}
	w := boxTank(load)
	grade := w.Grades()[0]
	near(t, "standard volume", grade.StandardVolume, 4881.26, 0.005)
	near(t, "tonnes in vacuum", grade.Mass, 4149.07, 0.005)
	near(t, "tonnes in air", grade.MassInAir, 4143.70, 0.005)
	near(t, "tonnes aboard", w.Mass, 4149.07+12*1.025, 4988*0.85*0.00005)
	near(t, "volume from those tonnes", boxTank(load.WithMass(w.Mass)).Loads[0].Volume, 5000, 1e-6)
}

func TestDeepWaterLiesAtTheBottomAndHasItsOwnSurface(t *testing.T) {
	w := boxTank(model.Load{Volume: new(4800.0), Density: new(0.8), OilData: model.OilData{FreeWater: new(1800.0)}})
	water, oil := 1800*1.025, 3000*0.8 // 3 m and 5 m deep
	near(t, "height", w.Centre().Z, (water*1.5+oil*5.5)/(water+oil), 1e-6)
	near(t, "free-surface moment", w.FreeSurfaceMoment, 1.025*40*15*15*15/12, 1e-3)
}

func TestAnOilWeighsTheSameByItsGravityAsByItsDensity(t *testing.T) {
	for _, oil := range []model.Oil{model.Crude, model.Product, model.Lubricant} {
		for api := 12.0; api < 70; api += 3 {
			load := model.Load{Volume: new(5000.0), Temperature: new(45.0), OilData: model.OilData{Oil: oil, API: &api}}
			byGravity := boxTank(load).Loads[0].Oil()
			load.API, load.Density = nil, &byGravity.Density
			byDensity := boxTank(load).Loads[0].Oil()
			near(t, "tonnes", byGravity.Mass/byDensity.Mass, 1, 2e-4)
			near(t, "barrels", byGravity.Barrels/byDensity.Barrels, 1, 2e-4)
		}
	}
}

func TestAStepKeepsTheGradeAndWaterLeavesWithTheLastOfIt(t *testing.T) {
	vessel := &model.Vessel{Spaces: []model.Space{{ID: "T", Kind: model.CargoTank}}}
	oil := model.OilData{Grade: "Light", Oil: model.Crude, API: new(35.0), FreeWater: new(12.0)}
	condition := model.Condition{Loads: []model.Load{{Space: "T", Mass: new(4000.0), OilData: oil}}}
	step := func(mass float64) model.OilData {
		condition, _ = condition.After(model.Step{Loads: []model.Load{{Space: "T", Mass: &mass}}}, vessel)
		return condition.Loads[0].OilData
	}
	if kept := step(2000); kept != oil {
		t.Errorf("half way, it is %+v", kept)
	}
	step(0)
	if again := step(1000); again.Grade != "Light" || again.FreeWater != nil {
		t.Errorf("loaded again, it is %+v", again)
	}
}
