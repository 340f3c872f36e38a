package ullage

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
)

// tanker is 200 m long, with one box tank of 40 by 15 by 10 m.
func tanker(t *testing.T) *stability.Ship {
	ship, err := stability.Prepare(t.Context(), &model.Vessel{
		ID: "tanker", Name: "Tanker", Lightship: model.Lightship{Mass: 9000, LCG: 100, VCG: 6},
		Particulars: model.Particulars{Lpp: 200, Breadth: 30, Depth: 12, SummerDraught: 8},
		Hull:        &model.Shape{Box: &model.Box{Fwd: 200, Port: -15, Starboard: 15, Top: 12}},
		Spaces: []model.Space{{ID: "C", Name: "Centre", Kind: model.CargoTank, Density: 0.85,
			Shape: &model.Shape{Box: &model.Box{Aft: 80, Fwd: 120, Port: -7.5, Starboard: 7.5, Bottom: 1, Top: 11}}}},
	})
	if err != nil {
		t.Fatal(err)
	}
	return ship
}

func work(t *testing.T, entered model.UllageReport, changes ...func(*model.Load)) *Report {
	t.Helper()
	ship, load := tanker(t), model.Load{Space: "C", Volume: new(5000.0), Density: new(0.85), Temperature: new(40.0),
		OilData: model.OilData{Grade: "Light", Oil: model.Crude, FreeWater: new(12.0)}}
	for _, change := range changes {
		change(&load)
	}
	a, err := ship.Calculate(model.Condition{
		Vessel: "tanker", WaterDensity: 1.025, Loads: []model.Load{load}, UllageReport: &entered,
	})
	if err != nil {
		t.Fatal(err)
	}
	return Work(ship, a.Condition, a.Weights, a.Result.Warnings)
}

func workedVoyages() (voyages []model.PastVoyage) {
	for _, figures := range [][2]float64{
		{50060, 50000}, {48040, 48000}, {52090, 52000}, {51050, 51000}, {49570, 49500}, {50530, 50500}, {47330, 47000},
		{51500, 50000},
	} {
		voyages = append(voyages, model.PastVoyage{Ship: &figures[0], Shore: &figures[1]})
	}
	return voyages
}

func TestTheWorkedReport(t *testing.T) {
	entered := model.UllageReport{
		Residues: []model.Residue{{Space: "C", Volume: new(8.0)}}, Voyages: workedVoyages(),
		Shore: []model.ShoreFigure{{Grade: "Light", Quantity: 4880}},
	}
	r := work(t, entered)
	grade := r.Grades[0]
	expect.Near(t, "factor", grade.Tanks[0].Factor, 0.9786, 1e-9)
	expect.Near(t, "GSV", grade.Standard, 4881.26, 0.005)
	expect.Near(t, "in vacuum", grade.Mass, 4149.07, 0.005)
	expect.Near(t, "in air", grade.MassInAir, 4143.70, 0.005)
	expect.Near(t, "loaded", grade.Moved, 4885.26, 0.005)
	expect.Near(t, "mean ratio", r.Experience.Mean.Value, 1.00193, 5e-6)
	expect.Near(t, "experience factor", r.Experience.Factor.Value, 1.0011, 1e-9)
	expect.Near(t, "from the shore", grade.Difference.Value, 4885.26/1.0011-4880, 0.005)
	if r.Experience.Used != 6 || len(r.Warnings) > 0 {
		t.Errorf("%d voyages, with %v", r.Experience.Used, r.Warnings)
	}
	entered.Measure = model.TonnesInAir
	expect.Near(t, "tonnes loaded", work(t, entered).Total.Moved, 4143.70-8*0.8489, 0.005)
}

func TestBarrelsOfAnOilGivenByItsGravity(t *testing.T) {
	r := work(t, model.UllageReport{}, func(l *model.Load) {
		l.Density, l.API, l.Temperature = nil, new(35.0), new((100-32)/1.8)
	})
	expect.Near(t, "barrels", r.Total.Barrels, 4988*0.9810/0.158987, 0.01)
	if table := r.Grades[0].Tanks[0].Table; table != "6A" {
		t.Error(table)
	}
}

func TestTheFactorTakesTheLastTwentyOfOneOperation(t *testing.T) {
	var voyages []model.PastVoyage
	for i := range 30 {
		ship := 1002.0
		if i < 10 {
			ship = 1000
		}
		voyages = append(voyages, model.PastVoyage{Ship: &ship, Shore: new(1000.0)}, model.PastVoyage{Ship: &ship})
	}
	voyages = append(voyages, slices.Repeat([]model.PastVoyage{{Ship: new(99.0), Shore: new(100.0), Discharge: true}},
		4)...)
	expect.Near(t, "factor", experienceOf(voyages, false, "").Factor.Value, 1.002, 1e-9)
	if e := experienceOf(voyages, true, ""); e.Factor.Known || e.Used != 4 {
		t.Errorf("four discharges give %+v", e)
	}
}

func TestTheWorkedWedge(t *testing.T) {
	tank := work(t, model.UllageReport{
		ResidueTrim: new(3.0), Residues: []model.Residue{{Space: "C", Dip: new(0.10), FromAft: new(2.0)}},
	}).Tanks[0]
	if expect.Near(t, "wedge", tank.Residue, 8.45, 0.005); !tank.Wedge {
		t.Error("it is no wedge")
	}
}

func TestADipAgreesWithACutOfTheTank(t *testing.T) {
	space := tanker(t).Spaces[0]
	random := rand.New(rand.NewPCG(3, 11))
	for range 200 {
		dip, fromAft, trim := 0.01+0.8*random.Float64(), 40*random.Float64(), 8*random.Float64()-4
		got, _ := dipped(space, model.Residue{Dip: &dip, FromAft: &fromAft}, trim/200)
		frame := geometry.Trimmed(0, trim, 200)
		cut := space.Solid.Cut(geometry.Plane{Frame: frame,
			Level: frame.Up.Dot(geometry.Vec{X: 80 + fromAft, Z: 1 + dip})})
		expect.Near(t, "residue", got, cut.Volume, 1e-6)
	}
}

func TestFlags(t *testing.T) {
	same := func(*model.Load) {}
	for code, c := range map[string]struct {
		entered model.UllageReport
		change  func(*model.Load)
	}{
		"ullage-no-temperature": {change: func(l *model.Load) { l.Temperature = nil }},
		"ullage-usual-density":  {change: func(l *model.Load) { l.Density = nil }},
		"ullage-beyond-table":   {change: func(l *model.Load) { l.Oil, l.Density = model.Lubricant, new(0.72) }},
		"free-water":            {change: func(l *model.Load) { l.FreeWater = new(12000.0) }},
		"ullage-shore": {model.UllageReport{Shore: []model.ShoreFigure{{Grade: "Light", Quantity: 4143}}},
			same},
		"ullage-stray-shore": {model.UllageReport{Shore: []model.ShoreFigure{{Grade: "Lihgt", Quantity: 4890}}},
			same},
		"ullage-residue-large": {model.UllageReport{Residues: []model.Residue{{Space: "C", Volume: new(8000.0)}}},
			same},
		"ullage-dip-outside":   {model.UllageReport{Residues: []model.Residue{{Space: "C", Dip: new(12.0)}}}, same},
		"ullage-no-trim":       {model.UllageReport{Residues: []model.Residue{{Space: "C", Dip: new(0.1)}}}, same},
		"ullage-stray-residue": {model.UllageReport{Residues: []model.Residue{{Space: "D", Volume: new(1.0)}}}, same},
	} {
		warnings := work(t, c.entered, c.change).Warnings
		if !slices.ContainsFunc(warnings, func(w model.Warning) bool { return w.Code == code }) {
			t.Errorf("no %s in %v", code, warnings)
		}
	}
}

// Two layers in a wall-sided tank shift as the heavier one alone would, so they cost the same lever.
func TestDeepFreeWaterCostsAHullItsLever(t *testing.T) {
	ship := tanker(t)
	a, err := ship.Calculate(model.Condition{Vessel: "tanker", WaterDensity: 1.025, Loads: []model.Load{{
		Space: "C", Volume: new(4200.0), Density: new(0.8), OilData: model.OilData{FreeWater: new(1800.0)},
	}}})
	if err != nil {
		t.Fatal(err)
	}
	r := &a.Result
	draught := r.Displacement / (1.025 * 200 * 30)
	gm := draught/2 + 30*30/(12*draught) - r.KG.Value - 1.025*40*15*15*15/12/r.Displacement
	expect.Near(t, "GM", r.GM.Value, gm, 1e-4)
	sin, tan := math.Sin(geometry.Radians(5)), math.Tan(geometry.Radians(5))
	wallSided := 30*30/(12*draught) - 1.025*40*15*15*15/12/r.Displacement
	expect.Near(t, "GZ at 5°", a.Floating.GZ.At(5), sin*(gm+wallSided*tan*tan/2), 1e-4)
}
