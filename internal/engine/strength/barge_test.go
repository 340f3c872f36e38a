package strength_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/strength"
	"plimsoll/internal/expect"
)

const g = model.Gravity

func box(aft, fwd, halfBreadth, top float64) model.Shape {
	return model.Shape{Box: &model.Box{Aft: aft, Fwd: fwd, Port: -halfBreadth, Starboard: halfBreadth, Top: top}}
}

func limits(shear, sagging, hogging float64, xs ...float64) (rows []model.StrengthLimit) {
	for _, x := range xs {
		rows = append(rows, model.StrengthLimit{X: x, ShearMin: -shear, ShearMax: shear, BendingMin: sagging, BendingMax: hogging})
	}
	return rows
}

// barge is 60 m long, with an even lightship, so only her cargo bends her.
func barge() *model.Vessel {
	return &model.Vessel{
		ID: "barge", Rules: []string{"imo-general"},
		Particulars:    model.Particulars{Lpp: 60, Breadth: 12, Depth: 6, SummerDraught: 4.5},
		Lightship:      model.Lightship{Mass: 900, LCG: 30, VCG: 2, Distribution: []model.MassBlock{{Aft: 0, Fwd: 60, Mass: 900}}},
		Hull:           new(box(0, 60, 6, 6)),
		StrengthLimits: &model.StrengthLimits{Sea: limits(4000, -40_000, 50_000, 0, 17.3, 60), Harbour: limits(5000, -80_000, 80_000, 0, 60)},
	}
}

// byTables is the same barge as a booklet would give her.
func byTables(v *model.Vessel) {
	b := &model.Booklet{Density: model.SeaWater, CrossCurves: model.CrossCurves{Heel: []float64{0, 30, 60}}, Bonjean: &model.Bonjean{Draughts: []float64{0.5, 5}}}
	for draught := 1.0; draught < 6; draught++ {
		mass := 720 * draught * model.SeaWater
		b.Hydrostatics = append(b.Hydrostatics, model.HydrostaticRow{Draught: draught, Displacement: mass, LCB: 30, LCF: 30, KMT: draught/2 + 12/draught, MTC: 36.9})
		b.CrossCurves.Rows = append(b.CrossCurves.Rows, model.CrossCurveRow{Displacement: mass, KN: []float64{0, 3, 3.6}})
	}
	for _, x := range []float64{60, 30, 0} {
		b.Bonjean.Stations = append(b.Bonjean.Stations, model.BonjeanStation{X: x, Areas: []float64{6, 60}})
	}
	v.Hull, v.Booklet = nil, b
}

func cargo(mass, lcg, aft, fwd float64) model.Weight {
	return model.Weight{Name: "Cargo", Mass: mass, LCG: lcg, VCG: 2, Aft: &aft, Fwd: &fwd}
}

func carrying(weights ...model.Weight) model.Condition {
	return model.Condition{WaterDensity: model.SeaWater, Weights: weights}
}

func prepared(t testing.TB, v *model.Vessel) *stability.Ship {
	t.Helper()
	ship, err := stability.Prepare(t.Context(), v)
	if err != nil {
		t.Fatal(err)
	}
	return ship
}

func calculated(t testing.TB, ship *stability.Ship, c model.Condition) *stability.Analysis {
	t.Helper()
	c.Vessel = ship.Vessel.ID
	a, err := ship.Calculate(c)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func criterion(t *testing.T, a *stability.Analysis, id string) model.Criterion {
	t.Helper()
	i := slices.IndexFunc(a.Result.Criteria, func(c model.Criterion) bool { return c.ID == id })
	if i < 0 {
		t.Fatalf("no criterion %s", id)
	}
	return a.Result.Criteria[i]
}

// beam is Macaulay's solution for even loads on a box, whose buoyancy is a straight line.
func beam(x float64, loads ...model.Weight) (shear, bending float64) {
	for _, w := range loads {
		q, past, beyond := w.Mass/(*w.Fwd-*w.Aft), max(0, x-*w.Aft), max(0, x-*w.Fwd)
		slope := 12 * w.Mass * (w.LCG - 30) / (60 * 60 * 60)
		atStern := w.Mass/60 - 30*slope
		shear += g * (q*(past-beyond) - atStern*x - slope*x*x/2)
		bending += g * (q*(past*past-beyond*beyond)/2 - atStern*x*x/2 - slope*x*x*x/6)
	}
	return shear, bending
}

func expectBeam(t *testing.T, a *stability.Analysis, loads ...model.Weight) {
	t.Helper()
	if len(a.Result.Strength) < 100 {
		t.Fatalf("%d points: %v", len(a.Result.Strength), a.Strength.Missing)
	}
	for _, p := range a.Result.Strength {
		shear, bending := beam(p.X, loads...)
		expect.Near(t, "shear", p.Shear, shear, 0.01)
		expect.Near(t, "bending", p.Bending, bending, 0.1)
	}
}

func TestBargeAgainstTheBeamClosedForm(t *testing.T) {
	tables := barge()
	byTables(tables)
	for _, v := range []*model.Vessel{barge(), tables} {
		ship := prepared(t, v)
		for _, loads := range [][]model.Weight{
			{cargo(600, 30, 20, 40)},
			{cargo(300, 5, 0, 10), cargo(300, 55, 50, 60)},
			{cargo(700, 25.65, 17.1, 34.2), cargo(-50, 41, 40, 42), cargo(120, 51, 45, 57)},
		} {
			loading := carrying(loads...)
			expectBeam(t, calculated(t, ship, loading), loads...)
			loading.WaterDensity = 1
			expectBeam(t, calculated(t, ship, loading), loads...)
		}
	}
}

func TestLoadsLieWhereTheirSpacesAre(t *testing.T) {
	v := barge()
	ends, stepped := model.Shape{Parts: []model.Shape{box(0, 10, 5, 2), box(50, 60, 5, 2)}}, model.Shape{Parts: []model.Shape{box(18, 30, 2, 4), box(30, 42, 4, 4)}}
	v.Spaces = []model.Space{
		{ID: "ends", Kind: model.Ballast, Density: 1, Shape: &ends},
		{ID: "stepped", Kind: model.Hold, Density: 1, Shape: &stepped},
		{ID: "table", Kind: model.Fuel, Density: 1, Aft: new(12.0), Fwd: new(16.0), Table: []model.CapacityRow{{Sounding: 2, Volume: 80, LCG: 14, VCG: 1}}},
	}
	loading := carrying()
	loading.Loads = []model.Load{{Space: "ends", Mass: new(200.0)}, {Space: "stepped", Mass: new(300.0)}, {Space: "table", Mass: new(40.0)}}
	expectBeam(t, calculated(t, prepared(t, v), loading),
		cargo(100, 5, 0, 10), cargo(100, 55, 50, 60), cargo(100, 24, 18, 30), cargo(200, 36, 30, 42), cargo(40, 14, 12, 16))
}

func TestPointLoadIsJudgedOnBothSides(t *testing.T) {
	a := calculated(t, prepared(t, barge()), carrying(model.Weight{Name: "Transformer", Mass: 400, LCG: 30, VCG: 2}))
	expect.Near(t, "WL/8", a.Strength.Bending.Value, -400*g*60/8, 15)
	expect.Near(t, "W/2", math.Abs(a.Strength.Shear.Value), 200*g, 1)
	curves := strength.Curves(a.Result.Strength)
	expect.Near(t, "just aft", curves.At(29.95).Shear, -200*g, 5)
	expect.Near(t, "just forward", curves.At(30.05).Shear, 200*g, 5)
	if caveat := criterion(t, a, strength.BendingMoment).Caveat.Error(); !strings.Contains(caveat, "Transformer") {
		t.Errorf("the caveat is %q", caveat)
	}
}

// A wedge of cargo from end to end is carried where it lies, by her trim, and one off centre in its stow still keeps its moment.
func TestWeightKeepsItsCentre(t *testing.T) {
	ship := prepared(t, barge())
	expectBeam(t, calculated(t, ship, carrying(cargo(500, 34, 0, 60))))
	for _, lcg := range []float64{18, 21, 28, 39} {
		_, want := beam(45, cargo(300, lcg, lcg-1, lcg+1))
		got := strength.Curves(calculated(t, ship, carrying(cargo(300, lcg, 20, 40))).Result.Strength).At(45)
		expect.Near(t, "bending forward of the stow", got.Bending, want, 0.1)
	}
}
