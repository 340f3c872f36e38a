package engine

import (
	"context"
	"encoding/json"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet"
)

func eachShip(t *testing.T, test func(*testing.T, *stability.Ship, *rand.Rand)) {
	for i, entry := range fleet.List() {
		t.Run(entry.ID, func(t *testing.T) {
			t.Parallel()
			vessel, err := fleet.Vessel(entry.ID)
			if err != nil {
				t.Fatal(err)
			}
			ship, err := stability.Prepare(context.Background(), vessel)
			if err != nil {
				t.Fatal(err)
			}
			test(t, ship, rand.New(rand.NewPCG(2008, uint64(i))))
		})
	}
}

// randomLoading runs from empty to sinking, with some weights high up or far out.
func randomLoading(v *Vessel, random *rand.Rand) Condition {
	c := Condition{Vessel: v.ID, WaterDensity: 1 + 0.03*random.Float64()}
	fullness := random.Float64()
	for _, space := range v.Spaces {
		if random.Float64() > fullness || space.Kind == model.Void {
			continue
		}
		percent := []float64{100, 98, 1e-3, 100 * random.Float64(), 100 * random.Float64()}[random.IntN(5)]
		load := Load{Space: space.ID, Percent: &percent}
		if space.Density == 0 {
			load.Density = new(0.7)
		}
		c.Loads = append(c.Loads, load)
	}
	ship, wildness := v.Particulars, math.Pow(random.Float64(), 3)
	c.Weights = []Weight{{
		Mass: wildness * ship.Lpp * ship.Breadth * ship.Depth, LCG: ship.Lpp * (0.48 + 0.1*random.NormFloat64()),
		TCG: 0.05 * ship.Breadth * random.NormFloat64(), VCG: 1.5 * ship.Depth * random.Float64(),
	}}
	return c
}

func mustCalculate(t *testing.T, ship *stability.Ship, c Condition) *stability.Analysis {
	t.Helper()
	a, err := ship.Calculate(c)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func TestTenThousandLoadingsBalanceByPlainClipping(t *testing.T) {
	loadings := 10_000/len(fleet.List()) + 1
	if testing.Short() {
		loadings = 100
	}
	eachShip(t, func(t *testing.T, ship *stability.Ship, random *rand.Rand) {
		states, plain := map[model.State]int{}, plainBodies{}
		for i := 0; i < loadings && !t.Failed(); i++ {
			c := randomLoading(ship.Vessel, random)
			a := mustCalculate(t, ship, c)
			r := a.Result
			states[r.State]++
			if _, err := json.Marshal(r); err != nil { // JSON has no NaN
				t.Error(err)
			}
			if afloat := r.State.Afloat(); r.DraughtMid.Known != afloat || !afloat && r.Status == model.Pass {
				t.Errorf("she is %s, with a draught of %v and the status %s", r.State, r.DraughtMid, r.Status)
			}
			if r.State.Afloat() && r.Method == model.DirectMethod {
				plain.checkBalance(t, a)
			}
			if t.Failed() {
				text, _ := json.Marshal(c)
				t.Logf("loading %d: %s", i, text)
			}
		}
		t.Log(states)
		if states[model.Unsolved] > loadings/200 || states[model.Listing] < loadings/20 {
			t.Errorf("too many were not solved, or too few floated: %v", states)
		}
	})
}

type plainBodies map[*geometry.Solid]*geometry.Plain

func (p plainBodies) of(solid *geometry.Solid) *geometry.Plain {
	if p[solid] == nil {
		p[solid] = geometry.NewPlain(slices.Collect(solid.Triangles()))
	}
	return p[solid]
}

// checkBalance starts from the reported draughts and heel alone, and uses neither the tree nor the solver.
func (p plainBodies) checkBalance(t *testing.T, a *stability.Analysis) {
	t.Helper()
	r, ship := a.Result, a.Ship.Vessel.Particulars
	up := geometry.Vec{X: r.TrimByStern.Value / ship.Lpp, Y: -math.Tan(radians(r.Heel.Value)), Z: 1}
	up = up.Scale(1 / up.Length())
	water := geometry.Plane{Frame: geometry.Frame{Up: up}, Level: up.Z * r.DraughtAft.Value}
	water.Across = up.Cross(geometry.Vec{X: 1})
	water.Across = water.Across.Scale(1 / water.Across.Length())
	water.Along = water.Across.Cross(up)

	hull := p.of(a.Ship.Solid).Cut(water)
	shell := max(1, ship.ShellFactor)
	expect.Near(t, "buoyancy over weight", hull.Volume*shell*a.Condition.WaterDensity/r.Displacement, 1, 1e-6)

	g, fixedMoment := geometry.Vec{X: r.LCG.Value, Y: r.TCG.Value, Z: r.KG.Value}, a.Weights.FreeSurfaceMoment
	for _, load := range a.Weights.Loads {
		if liquid := load.Moving; liquid.Inertia > 0 && load.Space.Solid != nil {
			_, cut := geometry.Fill(p.of(load.Space.Solid), water.Frame, liquid.Volume, up.Dot(liquid.Centre))
			g = g.Add(cut.Centre().Sub(liquid.Centre).Scale(liquid.Volume * load.Density / r.Displacement))
			fixedMoment -= load.FreeSurfaceMoment
		}
	}
	arm := hull.Centre().Sub(g)
	expect.Near(t, "trimming lever", arm.Dot(water.Along), 0, 1e-4)
	expect.Near(t, "heeling lever", arm.Dot(water.Across), fixedMoment/r.Displacement*water.Across.Z, 1e-4)
}

func TestTheCurveHoldsBetweenItsNodes(t *testing.T) {
	eachShip(t, func(t *testing.T, ship *stability.Ship, random *rand.Rand) {
		for range 60 {
			c := randomLoading(ship.Vessel, random)
			c.Weights = nil
			a := mustCalculate(t, ship, c)
			if a.Result.Method != model.DirectMethod || !a.Result.State.Afloat() || a.Result.DeckEdgeAngle.Value < 1 {
				continue
			}
			heel := 120*random.Float64() - 60
			for _, solved := range ship.Hull.Heeled(a.Weights, heel) {
				expect.Near(t, "GZ", a.Floating.GZ.At(heel), solved.GZ, 0.001)
			}
		}
	})
}

func TestAMirroredLoadingGivesTheMirroredResult(t *testing.T) {
	eachShip(t, func(t *testing.T, ship *stability.Ship, random *rand.Rand) {
		for range 25 {
			c := randomLoading(ship.Vessel, random)
			c.Loads, c.Weights[0].Mass = nil, ship.Vessel.Lightship.Mass*0.4
			light := ship.Vessel.Lightship
			c.Weights = append(c.Weights, Weight{Mass: 1, LCG: light.LCG, TCG: -light.Mass * light.TCG, VCG: 1})
			one := mustCalculate(t, ship, c).Result
			c.Weights[0].TCG *= -1
			other := mustCalculate(t, ship, c).Result
			expect.Near(t, "heel", other.Heel.Value, -one.Heel.Value, 1e-4)
			expect.Near(t, "trim", other.TrimByStern.Value, one.TrimByStern.Value, 1e-5)
			for _, lever := range one.GZ {
				if math.Mod(lever.Heel, 5) == 0 {
					expect.Near(t, "GZ", leverAt(other, -lever.Heel), -lever.GZ, 1e-4)
				}
			}
		}
	})
}
