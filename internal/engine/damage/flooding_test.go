package damage_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"plimsoll/internal/engine/model"
)

func TestMidshipFloodingMatchesTheClosedForm(t *testing.T) {
	const draught, kg, permeability = 3, 3.5, 0.85
	r := flood(t, barge(draught, kg, across("H", 22, 38)), permeability)
	left := length - permeability*16
	sunk := draught * length / left
	bm := breadth * breadth / (12 * sunk)
	near(t, "draught aft", r.DraughtAft, sunk, millimetre)
	near(t, "draught forward", r.DraughtFwd, sunk, millimetre)
	near(t, "GM", r.GM, sunk/2+bm-kg, millimetre)
	near(t, "floodwater", r.Damage.Spaces[0].Floodwater, permeability*16*breadth*sunk*sea, 0.01)
	near(t, "deck edge", r.Damage.DeckEdgeHeight, depth-sunk, millimetre)
	for _, lever := range r.GZ {
		if angle := lever.Heel * math.Pi / 180; math.Abs(lever.Heel) <= 15 {
			near(t, "GZ", model.Known(lever.GZ), math.Sin(angle)*(sunk/2+bm-kg+bm/2*math.Pow(math.Tan(angle), 2)), millimetre)
		}
	}
	for _, c := range r.Criteria {
		if c.ID == "load-line" {
			near(t, "the draught that her load line is judged at", c.Actual, 3, millimetre)
		}
	}
	if r.Status != model.Pass || !warns(r, "damaged") {
		t.Errorf("status %s with %v", r.Status, r.Warnings)
	}
}

// tilt is the tangent at which a wall-sided body balances: B moves along by BM·t and up by BM·t²/2.
func tilt(bm, gm, offset float64) float64 {
	return root(0, 2, func(t float64) float64 { return t*(gm+bm*t*t/2) - offset })
}

func TestEndFloodingMatchesTheClosedForm(t *testing.T) {
	const draught, kg, left = 2.5, 3.5, 54.0
	r := flood(t, barge(draught, kg, across("peak", left, length)), 1)
	mean := draught * length / left
	bm := left * left / (12 * mean)
	slope := tilt(bm, mean/2+bm-kg, length/2-left/2)
	near(t, "draught aft", r.DraughtAft, mean-slope*left/2, millimetre)
	near(t, "draught forward", r.DraughtFwd, mean+slope*(length-left/2), millimetre)
}

func TestWingFloodingMatchesTheClosedFormOnBothSides(t *testing.T) {
	const draught, kg, left = 2.5, 3, 11.0
	mean := draught * breadth / left
	bm := left * left / (12 * mean)
	slope := tilt(bm, mean/2+bm-kg, (breadth-left)/2)
	for _, side := range []float64{1, -1} {
		v := barge(draught, kg, box("wing", model.Void, 0, length, min(5*side, 6*side), max(5*side, 6*side), 0, depth))
		v.Openings = []model.Opening{{Name: "vent", X: 10, Y: 5 * side, Z: 7}}
		r := flood(t, v, 1)
		centreline := mean + slope*(breadth-left)/2
		near(t, "heel", r.Heel, side*degrees(slope), 0.005)
		near(t, "draught", r.DraughtMid, centreline, millimetre)
		near(t, "vent", model.Known(r.Damage.Openings[0].Height), (7-centreline-5*slope)/math.Hypot(1, slope), millimetre)
	}
}

func TestAHoledTankLosesItsContentsAndAHoldKeepsItsCargo(t *testing.T) {
	v := barge(2, 3, box("tank", model.Ballast, 25, 35, -6, 6, 0, 1), box("hold", model.Hold, 25, 35, -6, 6, 1, 6))
	loads := []model.Load{{Space: "tank", Mass: new(60.0)}, {Space: "hold", Mass: new(100.0)}}
	r := flood(t, v, 0.5, loads...)
	near(t, "displacement", model.Known(r.Displacement), v.Lightship.Mass+100, 1e-9)
	near(t, "outflow", model.Known(r.Damage.Spaces[0].Outflow), 60, 1e-9)
	near(t, "free surface", r.FreeSurfaceCorrection, 0, 1e-9)
	near(t, "draught", r.DraughtMid, r.Displacement/sea/(55*breadth), millimetre)
	near(t, "at no permeability", model.Known(flood(t, v, 0, loads...).Displacement), v.Lightship.Mass+160, 1e-9)
}

func TestOnlyWhatLiesInsideTheHullIsLost(t *testing.T) {
	r := flood(t, barge(3, 3, box("loose", model.Void, 25, 35, -9, 9, -1, 8), box("house", model.Void, 0, 5, -2, 2, 7, 9)), 1)
	near(t, "draught", r.DraughtMid, 3*length/50, millimetre)
}

func TestALostShipSaysSoAndFails(t *testing.T) {
	for code, v := range map[string]*model.Vessel{
		"sunk":     barge(4, 3, across("H", 15, 45)),
		"up-ended": barge(3, 4, across("H", 36, 60)),
		"capsized": barge(3.5, 5, box("wing", model.Void, 10, 50, 2, 6, 0, depth)),
	} {
		r := flood(t, v, 1)
		if r.Status != model.Fail || r.State.Afloat() || !warns(r, code) || r.DraughtMid.Known {
			t.Errorf("%s: %s, %s, %v", code, r.Status, r.State, r.Warnings)
		}
		near(t, "s", r.Damage.Survival.S, 0, 0)
	}
}

func TestDamageNeedsShapes(t *testing.T) {
	tabled := barge(3, 3, model.Space{ID: "T", Kind: model.Void, Table: []model.CapacityRow{{}, {Sounding: 1, Volume: 10}}})
	booklet := barge(3, 3, across("H", 25, 35))
	booklet.Hull, booklet.Booklet = nil, &model.Booklet{
		Density: sea,
		Hydrostatics: []model.HydrostaticRow{
			{Draught: 2, Displacement: 1476, LCB: 30, LCF: 30, KMT: 7, MTC: 37}, {Draught: 4, Displacement: 2952, LCB: 30, LCF: 30, KMT: 5, MTC: 37},
		},
		CrossCurves: model.CrossCurves{Heel: []float64{10, 20, 40}, Rows: []model.CrossCurveRow{
			{Displacement: 1476, KN: []float64{1.2, 2.5, 4}}, {Displacement: 2952, KN: []float64{0.9, 1.8, 3}},
		}},
	}
	for code, v := range map[string]*model.Vessel{"damage-needs-shape": tabled, "damage-needs-hull": booklet} {
		if r := flood(t, v, 0.95); r.Status != model.Unknown || !warns(r, code) || r.GM.Known {
			t.Errorf("%s: %s, %v", code, r.Status, r.Warnings)
		}
	}
}

func TestAddedWeightGivesTheSameWaterlineAndRightingMoment(t *testing.T) {
	random := rand.New(rand.NewPCG(6, 28))
	for range 25 {
		aft, port := 40*random.Float64(), -6+9*random.Float64()
		v := barge(2+random.Float64(), 2.5+random.Float64(),
			box("A", model.Void, aft, aft+8, port, 6, 0, depth), box("B", model.Void, aft+8, aft+12, -6, 0, 0, 1.5),
			box("slack", model.Ballast, 54, 59, -5, 5, 0, 2))
		condition := holed(v, 0.6+0.4*random.Float64(), model.Load{Space: "slack", Percent: new(50.0)})
		condition.Damage = condition.Damage[:2]
		casualty, err := prepare(t, v).Casualty(condition)
		if err != nil {
			t.Fatal(err)
		}
		lost, added, _ := casualty.Accounts(t.Context())
		near(t, "draught", model.Known(added.Rest.DraughtMid), lost.Rest.DraughtMid, millimetre)
		near(t, "trim", model.Known(added.Rest.TrimByStern), lost.Rest.TrimByStern, millimetre)
		near(t, "heel", model.Known(added.Rest.Heel), lost.Rest.Heel, 0.01)
		near(t, "Δ·GM", model.Known(added.Stiffness()), lost.Stiffness(), lost.Displacement*millimetre)
		if added.Displacement <= lost.Displacement || len(added.Levers) != 25 {
			t.Fatalf("added %.1f t with %d levers", added.Displacement-lost.Displacement, len(added.Levers))
		}
		for i, lever := range lost.Levers {
			near(t, "righting moment", model.Known(added.Levers[i].Moment), lever.Moment, lost.Displacement*millimetre)
		}
	}
}

func TestStoredCasesAreRankedWorstFirst(t *testing.T) {
	v := barge(3.5, 3.5, across("small", 28, 32), across("middling", 8, 16), across("large", 32, 60))
	for _, space := range v.Spaces {
		v.DamageCases = append(v.DamageCases, model.DamageCase{Name: space.ID, Damage: []model.Opened{{Space: space.ID, Permeability: 1}}})
	}
	ranked, err := prepare(t, v).RankDamageCases(t.Context(), holed(v, 1), func(float64) {})
	if err != nil || ranked[0].Name.Error() != "large" || ranked[1].Name.Error() != "middling" || ranked[2].Result.Status != model.Pass {
		t.Errorf("%v: %s, %s, %s", err, ranked[0].Name, ranked[1].Name, ranked[2].Name)
	}
}
