package damage

import (
	"context"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/weights"
)

// Account is one method's figures for a casualty. Heights are those of the ship held upright.
type Account struct {
	Rest                     buoyancy.Attitude
	Displacement, KG, KB, BM float64
	// FreeSurface and FreeCommunication are losses of GM. The second is for the
	// sea that runs in and out of an off-centre space as she heels.
	FreeSurface, FreeCommunication float64
	GM                             float64
	Levers                         []Lever
}

// Lever is GZ at a heel, with the righting moment in t·m.
type Lever struct{ Heel, GZ, Moment float64 }

// Stiffness is Δ·GM in t·m, on which the two methods agree.
func (a Account) Stiffness() float64 { return a.Displacement * a.GM }

// Accounts tells of a casualty that floats in both ways. By lost buoyancy the
// ship weighs the same and her hull is less; by added weight her hull is whole
// and the floodwater is a load, which is floated again on its own.
func (c *Casualty) Accounts(ctx context.Context) (lost, added Account, err error) {
	f, w := c.Floating, c.Weights
	lost = Account{
		Rest: f.Rest, Displacement: w.Mass, KG: w.Centre().Z, KB: f.KB, BM: f.KMT - f.KB,
		FreeSurface: f.FreeSurfaceCorrection, GM: f.GM,
	}
	added = c.addedWeightUpright()
	atRest := c.withFloodwater(c.Water())
	if held := c.Intact.Hull.Heeled(atRest, f.Rest.Heel); len(held) > 0 {
		// What little lever is left at this heel would turn her by GZ over its slope.
		added.Rest = held[0].Attitude(c.Intact.Vessel.Particulars.Lpp)
		if held[0].Slope > 0 {
			added.Rest.Heel -= geometry.Degrees(held[0].GZ / held[0].Slope)
		}
	}

	const step, last = 2.5, 60
	low := float64(sidesOf(c.Intact.Vessel, w, f)[0].Side)
	var heels []float64
	for heel := 0.0; heel <= last; heel += step {
		heels = append(heels, heel*low)
	}
	for _, p := range c.Hull.Heeled(w, heels...) {
		if err := pace.Yield(ctx); err != nil {
			return lost, added, err
		}
		lost.Levers = append(lost.Levers, Lever{p.Heel * low, p.GZ * low, p.GZ * low * w.Mass})
		loaded := c.withFloodwater(p.Water)
		for _, q := range c.Intact.Hull.Heeled(loaded, p.Heel) {
			added.Levers = append(added.Levers, Lever{q.Heel * low, q.GZ * low, q.GZ * low * loaded.Mass})
		}
	}
	return lost, added, nil
}

// withFloodwater carries the sea that is inside her at one waterline as a weight.
func (c *Casualty) withFloodwater(water geometry.Plane) *weights.Weights {
	flooded := c.Breach.Flooded(water)
	if flooded.Volume <= 0 {
		return c.Weights
	}
	centre := flooded.Centre()
	return c.Weights.With(model.Weight{
		Mass: flooded.Volume * c.Weights.WaterDensity, LCG: centre.X, TCG: centre.Y, VCG: centre.Z,
	})
}

func (c *Casualty) addedWeightUpright() Account {
	water := c.Floating.Upright.Water(c.Intact.Vessel.Particulars.Lpp)
	whole, w := c.Intact.Hull.Body().Cut(water), c.withFloodwater(water)
	var own, carried, moment, area float64
	for _, part := range c.Breach {
		if surface := part.Flooded(water); surface.HasFace() {
			offset := surface.V/surface.Area - whole.V/whole.Area
			own += surface.Inertia().Transverse
			carried += surface.Area * offset * offset
			moment, area = moment+surface.Area*offset, area+surface.Area
		}
	}
	perVolume := water.Up.Z / whole.Volume // heights are along the ship's own vertical
	a := Account{
		Displacement: w.Mass, KG: w.Centre().Z, KB: whole.Centre().Z, BM: whole.Inertia().Transverse * perVolume,
		FreeSurface:       own*perVolume + c.Floating.FreeSurfaceCorrection*c.Weights.Mass/w.Mass,
		FreeCommunication: (carried + moment*moment/(whole.Area-area)) * perVolume,
	}
	a.GM = a.KB + a.BM - a.KG - a.FreeSurface - a.FreeCommunication
	return a
}
