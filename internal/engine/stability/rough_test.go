package stability_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/engine/studies/limits"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

// coarseness is how a booklet is cut from a hull.
type coarseness struct {
	heelStep, rows int
	trims          []float64 // as shares of her length
	floodingTable  bool
	openings       bool
}

var coarsenesses = []coarseness{
	{5, 24, []float64{0}, true, false},
	{10, 10, []float64{0}, true, true},
	{15, 6, []float64{0}, false, true},
	{15, 12, []float64{-0.02, 0, 0.02}, true, false},
	{10, 4, []float64{-0.025, 0.025}, true, true},
	{20, 8, []float64{0}, true, false},
}

// bare is a bundled ship with only her hull and rules, so that one free weight can put G anywhere.
func bare(v *model.Vessel) {
	v.Spaces, v.DamageCases, v.StrengthLimits, v.TestConditions = nil, nil, nil, nil
}

func bookletOf(t *testing.T, hull *stability.Ship, c coarseness) *stability.Ship {
	t.Helper()
	ship, curves := hull.Vessel.Particulars, hydrostatics.Of(hull, model.DirectMethod)
	b := &model.Booklet{Density: model.SeaWater}
	for _, share := range c.trims {
		var rows []hydrostatics.Row
		for i := range c.rows {
			row, err := curves.At(ship.SummerDraught*(0.35+0.75*float64(i)/float64(c.rows-1)), share*ship.Lpp)
			if err != nil {
				t.Fatal(err)
			}
			rows, b.Hydrostatics = append(rows, row), append(b.Hydrostatics, row.HydrostaticRow)
			addAngles(b, hull, row, c.floodingTable)
		}
		cross, err := curves.CrossCurves(t.Context(), rows)
		if err != nil {
			t.Fatal(err)
		}
		b.CrossCurves.Heel = every(cross.Heel, c.heelStep/5)
		for _, row := range cross.Rows {
			row.KN = every(row.KN, c.heelStep/5)
			b.CrossCurves.Rows = append(b.CrossCurves.Rows, row)
		}
	}
	vessel := *hull.Vessel
	if vessel.Hull, vessel.Booklet, vessel.DeckEdge, vessel.Windage = nil, b, nil, nil; !c.openings {
		vessel.Openings = nil
	}
	tables, err := stability.Prepare(t.Context(), &vessel)
	if err != nil {
		t.Fatal(err)
	}
	return tables
}

func every(values []float64, nth int) (kept []float64) {
	for i := 0; i < len(values); i += nth {
		kept = append(kept, values[i])
	}
	return kept
}

func addAngles(b *model.Booklet, hull *stability.Ship, row hydrostatics.Row, flooding bool) {
	ship := hull.Vessel.Particulars
	kg := min(0.6*ship.Depth, row.KMT-0.3)
	g := geometry.Vec{X: row.LCB + (kg-row.KB)*row.TrimByStern/ship.Lpp, Z: kg}
	f := hull.Hull.Float((&weights.Weights{WaterDensity: model.SeaWater}).Totalling(row.Displacement, g))
	angle := func(heel float64) model.AngleRow {
		return model.AngleRow{TrimByStern: row.TrimByStern, Draught: row.Draught, Angle: min(90, heel)}
	}
	if b.DeckEdgeAngle = append(b.DeckEdgeAngle, angle(f.DeckEdge.Least().Heel)); flooding {
		b.FloodingAngle = append(b.FloodingAngle, angle(f.Flooding.Least().Heel))
	}
	if wind := hull.Windage.At(f.Upright, model.DirectMethod, nil); wind.Missing.IsZero() {
		b.Windage = append(b.Windage, model.WindageRow{
			TrimByStern: row.TrimByStern, Draught: row.Draught, Area: wind.Area, CentroidHeight: wind.CentroidHeight,
			UnderwaterCentroidHeight: wind.UnderwaterCentroidHeight, WaterlineLength: wind.WaterlineLength,
		})
	}
}

// loadingAt puts the whole ship's mass and G where they are wanted, by one weight that takes no wind.
func loadingAt(vessel *model.Vessel, mass float64, g geometry.Vec) model.Condition {
	light := vessel.Lightship
	rest := mass - light.Mass
	return model.Condition{Weights: []model.Weight{{
		Name: "Cargo", Mass: rest, Windage: &model.DeckWindage{},
		LCG: (mass*g.X - light.Mass*light.LCG) / rest, TCG: mass * g.Y / rest, VCG: (mass*g.Z - light.Mass*light.VCG) / rest,
	}}}
}

// classTolerance is that of rules for stability software: 5% or 5 cm, 5% or 0.0012 m·rad, and 1° or 2°.
func classTolerance(c model.Criterion) float64 {
	share := 0.05 * math.Abs(c.Required.Value)
	switch c.Unit {
	case model.Metres:
		return 0.05
	case model.MetreRadians:
		return max(share, 0.0012)
	case model.Degrees:
		return 1
	}
	return share
}

// shortfalls are the criteria that a result misses by more than the tolerance.
func shortfalls(r *model.Result) (missed []string) {
	for _, c := range r.Criteria {
		if c.Status == model.Fail && (!c.Actual.Known || math.Abs(c.Actual.Value-c.Required.Value) > classTolerance(c)) {
			missed = append(missed, fmt.Sprintf("%s %.4f against %.4f", c.ID, c.Actual.Value, c.Required.Value))
		}
	}
	return missed
}

func meetsEveryCriterion(r *model.Result) bool {
	return !slices.ContainsFunc(r.Criteria, func(c model.Criterion) bool { return c.Status != model.Pass })
}

// The loadings lie about the limit of KG that the hull itself gives, where rough tables are most likely to mislead.
// Criteria are compared and not statuses, since a doubt of the odd weight would hide a wrong pass.
func TestRoughTablesNeverPassWhatTheHullFails(t *testing.T) {
	loadings := 40
	if more, err := strconv.Atoi(os.Getenv("PLIMSOLL_LOADINGS")); err == nil {
		loadings = more
	}
	for seed, id := range []string{"barge", "bulk-carrier", "product-tanker", "trawler", "tug", "frigate"} {
		t.Run(id, func(t *testing.T) {
			t.Parallel()
			hull := fleettest.Ship(t, id, bare)
			var booklets []*stability.Ship
			for _, c := range coarsenesses {
				booklets = append(booklets, bookletOf(t, hull, c))
			}
			random := rand.New(rand.NewPCG(10, uint64(seed)))
			var failing, ample, amplePassed int
			for range loadings {
				condition, spare := nearLimit(t, hull, random)
				truth := &fleettest.Calculate(t, hull, condition).Result
				missed := shortfalls(truth)
				failing += min(1, len(missed))
				for i, tables := range booklets {
					r := &fleettest.Calculate(t, tables, condition).Result
					if len(missed) > 0 && meetsEveryCriterion(r) {
						t.Errorf("%+v pass at draught %.2f, trim %.2f, GM %.2f. The hull has %v", coarsenesses[i], truth.DraughtMid.Value, truth.TrimByStern.Value, truth.GM.Value, missed)
					}
					if spare && i < 2 && meetsEveryCriterion(truth) {
						if ample++; meetsEveryCriterion(r) {
							amplePassed++
						}
					}
				}
			}
			t.Logf("the hull fails %d of %d; ordinary tables pass %d of %d with room to spare", failing, loadings, amplePassed, ample)
			if failing < loadings/5 || amplePassed < ample*2/3 {
				t.Error("too few loadings fail for the test to mean much, or the tables cry wolf")
			}
		})
	}
}

// Her greatest GZ is at 23.5°, just after her deck goes under, and a spline through 15° and 30° puts it at 26°.
func TestAHumpBetweenTwoAnglesIsNotOverlooked(t *testing.T) {
	hull := fleettest.Ship(t, "bulk-carrier", bare)
	row, err := hydrostatics.Of(hull, model.DirectMethod).At(10.04, 0.86)
	if err != nil {
		t.Fatal(err)
	}
	condition := loadingAt(hull.Vessel, row.Displacement, geometry.Vec{X: row.LCB, Z: row.KMT - 1.52})
	truth := &fleettest.Calculate(t, hull, condition).Result
	r := &fleettest.Calculate(t, bookletOf(t, hull, coarsenesses[3]), condition).Result
	if len(shortfalls(truth)) == 0 || meetsEveryCriterion(r) {
		t.Errorf("the hull misses %v, and her tables give %v", shortfalls(truth), r.Summary())
	}
}

// nearLimit draws a loading with G a little over her limit or, one time in four, well under it.
func nearLimit(t *testing.T, hull *stability.Ship, random *rand.Rand) (condition model.Condition, spare bool) {
	t.Helper()
	vessel, curves := hull.Vessel, hydrostatics.Of(hull, model.DirectMethod)
	ship, between := vessel.Particulars, func(low, high float64) float64 { return low + (high-low)*random.Float64() }
	for {
		row, err := curves.At(ship.SummerDraught*between(0.45, 1.01), ship.Lpp*between(-0.02, 0.028))
		if err != nil || row.Displacement < 1.1*vessel.Lightship.Mass {
			continue
		}
		g := geometry.Vec{X: row.LCB, Z: row.KMT - 0.1*ship.Breadth}
		a := fleettest.Calculate(t, hull, loadingAt(vessel, row.Displacement, g))
		if a.Result.Warnings = nil; !a.Result.State.Afloat() {
			continue
		}
		margin, err := limits.KGMargin(t.Context(), a)
		if err != nil || !margin.Rise.Known {
			continue
		}
		if spare = random.IntN(4) == 0; spare {
			g.Z += margin.Rise.Value - 0.025*ship.Breadth
		} else {
			g.Z += margin.Rise.Value + 0.02*ship.Breadth*math.Pow(random.Float64(), 2)
		}
		return loadingAt(vessel, row.Displacement, g), spare
	}
}
