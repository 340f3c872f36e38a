package heeling

import (
	"math"
	"testing"

	"plimsoll/internal/engine/curve"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet"
)

// At 3 m the 60 × 12 m barge has KB 1.5 m and BM 4 m, and here G is at 3.2 m.
func barge(t *testing.T, changes Changes) *stability.Analysis {
	t.Helper()
	vessel, _ := fleet.Vessel("barge")
	ship, _ := stability.Prepare(t.Context(), vessel)
	cargo := model.Weight{Mass: 2214 - 900 - changes.Mass, LCG: 30, VCG: 3.2}
	a, err := Play(ship, model.Condition{Vessel: "barge", WaterDensity: 1.025, Weights: []model.Weight{cargo}}, changes)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func TestBAndMMoveAsInAWallSidedShipByHullAndByCurve(t *testing.T) {
	a := barge(t, Changes{Across: 0.2})
	for _, heel := range []float64{-20, 7, 24} {
		tan := math.Tan(geometry.Radians(heel))
		for _, p := range []Pose{Hold(a, heel), byCurve(a, heel)} {
			expect.Near(t, "B across", p.B.Y, 4*tan, 0.001)
			expect.Near(t, "B up", p.B.Z, 1.5+2*tan*tan, 0.001)
		}
		p := Hold(a, heel)
		expect.Near(t, "M", p.M.Z, 5.5, 0.001)
		expect.Near(t, "N", p.N.Z, 5.5+2*tan*tan, 0.001)
		expect.Near(t, "Z on the line of buoyancy", p.Z.Sub(p.B).Dot(p.Water.Across), 0, 0.001)
	}
}

func TestRaisingGTurnsAListIntoALoll(t *testing.T) {
	if state := barge(t, Changes{Across: 0.1}).Result.State; state != model.Listing {
		t.Errorf("she is %s", state)
	}
	expect.Near(t, "loll", barge(t, Changes{Up: 2.4}).Result.LollAngle.Value, geometry.Degrees(math.Atan(math.Sqrt(2*0.1/4))), 0.01)
}

func TestAHangingWeightActsAtTheDerricksHead(t *testing.T) {
	expect.Near(t, "GM", barge(t, Changes{Mass: 100, Z: 15}).Floating.GM, 2.3-100*(15-3.2)/2214, 1e-6)
}

func TestAGustHeelsALinearShipTwiceAsFarAsASteadyWind(t *testing.T) {
	straight := curve.Curve{{Heel: -90, GZ: -math.Pi / 2, Slope: 1}, {Heel: 90, GZ: math.Pi / 2, Slope: 1}}
	b := Release(straight, -5, geometry.Radians(10))
	expect.Near(t, "steady", b.Steady.Value, 10, 1e-6)
	expect.Near(t, "furthest", b.Furthest.Value, 25, 1e-6)
	expect.Near(t, "from the lee side", Release(straight, 30, geometry.Radians(10)).Furthest.Value, -10, 1e-6)
}

func TestSheSwingsToWhereTheAreasBalance(t *testing.T) {
	for _, trial := range []struct{ up, start, lever float64 }{{0, 0, 0.6}, {0, -20, 0.4}, {0, 40, 0}, {2.4, -22, 0}, {0, -20, 1.2}, {0, 0, 3}} {
		gz := barge(t, Changes{Up: trial.up}).Floating.GZ
		b, swing := Release(gz, trial.start, trial.lever), NewSwing(gz, trial.start, trial.lever)
		for !swing.Turned && swing.Moving() {
			swing.Advance(0.004)
		}
		if swing.Capsized == b.Furthest.Known {
			t.Fatalf("%+v: capsized %t with %+v", trial, swing.Capsized, b)
		}
		if !swing.Capsized {
			expect.Near(t, "first swing", swing.Heel, b.Furthest.Value, 0.05)
			swing.Advance(60)
			expect.Near(t, "lever at rest", gz.At(swing.Heel), trial.lever, 0.005)
		}
	}
}

func TestALollingShipStaysOnHerSideUntilSheFlops(t *testing.T) {
	// Wall-sided, she rests where tan θ·(GM + BM/2·tan² θ) = TCG. With GM −0.1 m
	// the port root is lost at TCG = 0.0086 m.
	for _, trial := range []struct{ across, side float64 }{{0, -1}, {0.006, -1}, {0.012, 1}} {
		heel, found := RestFrom(barge(t, Changes{Up: 2.4, Across: trial.across}).Floating.GZ, -12)
		tan := math.Tan(geometry.Radians(heel))
		expect.Near(t, "TCG", tan*(-0.1+2*tan*tan), trial.across, 2e-4)
		if !found || heel*trial.side < 5 {
			t.Errorf("with G %v m across she rests at %v", trial.across, heel)
		}
	}
	if heel, found := RestFrom(barge(t, Changes{Across: -3}).Floating.GZ, 0); found || heel != -90 {
		t.Errorf("she should capsize to port, not rest at %v", heel)
	}
}

func TestASlackTankRaisesGByItsWallSidedCorrection(t *testing.T) {
	level := barge(t, Changes{})
	slack := level.Condition.WithLoad(model.Load{Space: "WB1", Percent: new(50.0)}).WithLoad(model.Load{Space: "WB2", Percent: new(50.0)})
	a, _ := Play(level.Ship, slack, Changes{})
	correction := 2 * 1.025 * 10 * 10 * 10 * 10 / 12 / (2214 + 205)
	for _, heel := range []float64{0, 1, -10} {
		p, tan := Hold(a, heel), math.Tan(geometry.Radians(heel))
		expect.Near(t, "rise", p.Fluid.Z-p.G.Z, correction*(1+tan*tan/2), 0.001)
	}
}
