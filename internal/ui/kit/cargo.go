package kit

import "plimsoll/internal/engine/model"

// CargoOf is what a load says it is, in a file of any age, or "".
func CargoOf(load model.Load) model.Cargo {
	if load.Cargo == "" && load.Grain != nil && *load.Grain {
		return model.GrainCargo
	}
	return load.Cargo
}

// WithCargo is a hold's load as another kind of cargo, without the details that cannot be that kind's.
// A liquid with no density of its own is taken as sea water.
func WithCargo(load model.Load, cargo model.Cargo) model.Load {
	switch {
	case cargo == model.LiquidCargo:
		load.StowageFactor, load.LCG, load.TCG, load.VCG, load.FillsHold = nil, nil, nil, nil, false
		if load.Density == nil {
			load.Density = new(float64(model.SeaWater))
		}
	case load.Cargo == model.LiquidCargo && cargo != "":
		// A liquid's density would put a lighter cargo too low in the hold.
		load.Density, load.Temperature, load.FreeSurface, load.ReadAt = nil, nil, "", nil
	}
	load.Cargo, load.Grain = cargo, nil
	return load
}
