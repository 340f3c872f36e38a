package heeling

import (
	"math"
	"testing"

	"plimsoll/internal/engine/curve"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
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

func near(t *testing.T, name string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.5f, want %.5f", name, got, want)
	}
}

func TestBAndMMoveAsInAWallSidedShipByHullAndByCurve(t *testing.T) {
	a := barge(t, Changes{Across: 0.2})
	for _, heel := range []float64{-20, 7, 24} {
		tan := math.Tan(geometry.Radians(heel))
		for _, p := range []Pose{Hold(a, heel), byCurve(a, heel)} {
			near(t, "B across", p.B.Y, 4*tan, 0.001)
			near(t, "B up", p.B.Z, 1.5+2*tan*tan, 0.001)
		}
		p := Hold(a, heel)
		near(t, "M", p.M.Z, 5.5+2*tan*tan, 0.001)
		near(t, "Z on the line of buoyancy", p.Z.Sub(p.B).Dot(p.Water.Across), 0, 0.001)
	}
}

func TestRaisingGTurnsAListIntoALoll(t *testing.T) {
	if state := barge(t, Changes{Across: 0.1}).Result.State; state != model.Listing {
		t.Errorf("she is %s", state)
	}
	near(t, "loll", barge(t, Changes{Up: 2.4}).Result.LollAngle.Value, geometry.Degrees(math.Atan(math.Sqrt(2*0.1/4))), 0.01)
}

func TestAHangingWeightActsAtTheDerricksHead(t *testing.T) {
	near(t, "GM", barge(t, Changes{Mass: 100, Z: 15}).Floating.GM, 2.3-100*(15-3.2)/2214, 1e-6)
}

func TestAGustHeelsALinearShipTwiceAsFarAsASteadyWind(t *testing.T) {
	straight := curve.Curve{{Heel: -90, GZ: -math.Pi / 2, Slope: 1}, {Heel: 90, GZ: math.Pi / 2, Slope: 1}}
	b := Release(straight, -5, geometry.Radians(10))
	near(t, "steady", b.Steady.Value, 10, 1e-6)
	near(t, "furthest", b.Furthest.Value, 25, 1e-6)
	near(t, "from the lee side", Release(straight, 30, geometry.Radians(10)).Furthest.Value, -10, 1e-6)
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
			near(t, "first swing", swing.Heel, b.Furthest.Value, 0.05)
			swing.Advance(60)
			near(t, "lever at rest", gz.At(swing.Heel), trial.lever, 0.005)
		}
	}
}
