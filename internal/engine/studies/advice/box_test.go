package advice

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
)

// box is 100 by 20 by 12 m, with a lightship of 4000 t at KG 6. Her ballast tanks are two
// double bottoms, two wings with their centres 9 m out, and two peaks 45 m from amidships.
func box(t *testing.T) *stability.Ship {
	shape := func(aft, fwd, port, starboard, bottom, top float64) *model.Shape {
		return &model.Shape{Box: &model.Box{Aft: aft, Fwd: fwd, Port: port, Starboard: starboard, Bottom: bottom, Top: top}}
	}
	space := func(id string, kind model.Kind, density float64, shape *model.Shape) model.Space {
		return model.Space{ID: id, Name: id, Kind: kind, Density: density, Shape: shape}
	}
	return must(stability.Prepare(t.Context(), &model.Vessel{
		ID: "box", Name: "Box", Rules: []string{"imo-general"}, Hull: shape(0, 100, -10, 10, 0, 12),
		Particulars: model.Particulars{Lpp: 100, Breadth: 20, Depth: 12, SummerDraught: 6},
		Lightship:   model.Lightship{Mass: 4000, LCG: 50, VCG: 6},
		Spaces: []model.Space{
			space("hold", model.Hold, 0, shape(30, 70, -8, 8, 1, 11)),
			space("DBP", model.Ballast, 1.025, shape(20, 80, -8, 0, 0, 1)), space("DBS", model.Ballast, 1.025, shape(20, 80, 0, 8, 0, 1)),
			space("WP", model.Ballast, 1.025, shape(40, 60, -10, -8, 0, 10)), space("WS", model.Ballast, 1.025, shape(40, 60, 8, 10, 0, 10)),
			space("AP", model.Ballast, 1.025, shape(0, 10, -2, 2, 0, 10)), space("FP", model.Ballast, 1.025, shape(90, 100, -2, 2, 0, 10)),
			space("FOP", model.Fuel, 0.95, shape(10, 20, -10, -6, 0, 4)), space("FOS", model.Fuel, 0.95, shape(10, 20, 6, 10, 0, 4)),
			space("FW", model.FreshWater, 1, shape(80, 90, -10, -6, 0, 4)),
		},
	}))
}

// carrying is the box with a weight amidships that advice must leave, and some loads.
func carrying(ship *stability.Ship, mass, tcg, vcg float64, loads ...model.Load) *stability.Analysis {
	return must(ship.Calculate(model.Condition{
		Vessel: "box", WaterDensity: 1.025, Loads: loads, Weights: []model.Weight{{Name: "Cargo", Mass: mass, LCG: 50, TCG: tcg, VCG: vcg, Locked: true}},
	}))
}

func holding(space string, mass float64) model.Load { return model.Load{Space: space, Mass: &mass} }

func locked(load model.Load) model.Load {
	load.Locked = true
	return load
}
