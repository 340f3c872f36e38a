package hydrostatics

import (
	"math"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
)

// shaped is a hull of 60 × 12 × 6 m.
func shaped(t *testing.T, hull model.Shape, edit ...func(*model.Vessel)) *Curves {
	t.Helper()
	v := &model.Vessel{
		ID: "test", Hull: &hull, Lightship: model.Lightship{Mass: 400, LCG: 30, VCG: 3},
		Particulars: model.Particulars{Lpp: 60, Breadth: 12, Depth: 6, SummerDraught: 4},
	}
	for _, change := range edit {
		change(v)
	}
	ship, err := stability.Prepare(t.Context(), v)
	if err != nil {
		t.Fatal(err)
	}
	return Of(ship, "")
}

func box() model.Shape { return model.Shape{Box: &model.Box{Fwd: 60, Port: -6, Starboard: 6, Top: 6}} }

func wallSided(stations int, halfBreadth func(share float64) float64) (hull model.Shape) {
	for i := range stations {
		share := float64(i) / float64(stations-1)
		hull.Stations = append(hull.Stations, model.Station{X: 60 * share, Points: [][2]float64{{halfBreadth(share), 0}, {halfBreadth(share), 6}}})
	}
	return hull
}

func at(t *testing.T, c *Curves, draught, trim float64) Row {
	t.Helper()
	row, err := c.At(draught, trim)
	if err != nil {
		t.Fatal(err)
	}
	return row
}

func TestBoxMatchesClosedForms(t *testing.T) {
	c := shaped(t, box())
	row := at(t, c, 3, 0)
	expect.Near(t, "displacement", row.Displacement, 60*12*3*1.025, 1e-6)
	expect.Near(t, "KMT", row.KMT, 1.5+144.0/36, 1e-9)
	expect.Near(t, "KML", row.KML, 1.5+3600.0/36, 1e-9)
	expect.Near(t, "TPC", row.TPC, 7.38, 1e-9)
	expect.Near(t, "MTC", row.MTC, 12*3600*1.025/1200, 1e-9)
	expect.Near(t, "LCB trimmed", at(t, c, 3, 1).LCB, 30-60.0/36, 1e-9)

	cross, _ := c.CrossCurves(t.Context(), []Row{row})
	heel := geometry.Radians(cross.Heel[4])
	expect.Near(t, "KN at 20°", cross.Rows[0].KN[4], math.Sin(heel)*(5.5+2*math.Pow(math.Tan(heel), 2)), 1e-5)
	expect.Near(t, "KN at 90°", cross.Rows[0].KN[18], 3, 1e-5)

	bonjean, _ := c.Bonjean(t.Context())
	for _, station := range bonjean.Stations {
		expect.Near(t, "section area", station.Areas[10], 12*bonjean.Draughts[10], 1e-6)
	}
	scale := c.DeadweightScale([]Row{row})[0]
	expect.Near(t, "deadweight", scale.Deadweight, 2214-400, 1e-6)
	expect.Near(t, "deadweight in fresh water", scale.FreshDeadweight, 2160-400, 1e-6)
	if _, err := c.At(6.5, 0); err == nil {
		t.Error("a waterline above the deck gave a row")
	}
}

func TestBookletAtOneTrimIsCarriedOnAboutTheLCF(t *testing.T) {
	wedge := wallSided(2, func(share float64) float64 { return 6 - 4*share })
	hull := shaped(t, wedge)
	rows, _ := hull.Table(t.Context(), 0, 30)
	cross, _ := hull.CrossCurves(t.Context(), rows)
	tables := shaped(t, wedge, func(v *model.Vessel) {
		v.Hull, v.Booklet = nil, &model.Booklet{Density: 1.025, CrossCurves: cross}
		for _, row := range rows {
			row.TPC = 0
			v.Booklet.Hydrostatics = append(v.Booklet.Hydrostatics, row.HydrostaticRow)
		}
	})
	got := at(t, tables, 3.1, 0.6)
	// A trapezoid 12 m and 4 m wide has 480 m² with its centroid 25 m from the wide end.
	expect.Near(t, "displacement", got.Displacement, 480*(3.1+0.6*5/60)*1.025, 1e-6)
	expect.Near(t, "waterplane", got.WaterplaneArea, 480, 1e-6)
	expect.Near(t, "LCB", got.LCB, at(t, hull, 3.1, 0.6).LCB, 1e-6)
	if tables.Form(got).Midship().Known {
		t.Error("tables without Bonjean curves gave a midship coefficient")
	}
	if _, err := tables.At(5.99, 0); err == nil {
		t.Error("a draught beyond the tables gave a row")
	}
}

func TestTextbookCoefficients(t *testing.T) {
	prism := model.Shape{Prism: &model.Prism{Fwd: 60, Section: [][2]float64{{0, 0}, {9, 6}, {-9, 6}}}}
	diamond := wallSided(3, func(share float64) float64 { return 6 - 12*math.Abs(share-0.5) })
	for name, c := range map[string]struct {
		hull model.Shape
		want [5]float64
	}{"triangular prism": {prism, [5]float64{1, 0.5, 0.5, 1, 0.5}}, "diamond": {diamond, [5]float64{0.5, 1, 0.5, 0.5, 1}}} {
		curves := shaped(t, c.hull)
		f := curves.Form(at(t, curves, 4, 0))
		for i, got := range [5]float64{f.Waterplane(), f.Midship().Value, f.Block(), f.Prismatic().Value, f.VerticalPrismatic()} {
			expect.Near(t, name, got, c.want[i], 1e-9)
		}
	}
}

// The textbook rounds Cb to 0.49 and Cwp to 0.77 before it goes on, which moves its L by 0.1% and its Aw by 0.4%.
func TestTextbookDimensions(t *testing.T) {
	f := Proportions{Volume: 370, LengthToBreadth: 4.1, BreadthToDraught: 2.7, Midship: 0.78, Prismatic: 0.63, VerticalPrismatic: 0.64}.Form()
	expect.Near(t, "Cb", f.Block(), 0.49, 0.005)
	expect.Near(t, "Cwp", f.Waterplane(), 0.77, 0.005)
	expect.Near(t, "B", f.Breadth, 7.92, 0.01)
	expect.Near(t, "L", f.Length, 32.47, 0.033)
	expect.Near(t, "T", f.Draught, 2.93, 0.005)
	expect.Near(t, "Aw", f.WaterplaneArea, 198, 1)
}

func TestEachRuleIsExactToItsDegree(t *testing.T) {
	for _, n := range OrdinateCounts {
		highest := n
		if n > 9 {
			highest = n / 3
		}
		for degree, rule := range map[int][]Ordinate{1: trapezoid(n), 2: simpson(n), highest: tchebycheff(n)} {
			for power := range degree + 1 {
				sum := 0.0
				for _, o := range rule {
					sum += o.Weight * math.Pow(o.X, float64(power))
				}
				expect.Near(t, "∫xⁿ", sum, 1/float64(power+1), 1e-9)
			}
			expect.Near(t, "ordinates", float64(len(rule)), float64(n), 0)
		}
	}
}

func TestRulesOnAParabolicWaterplane(t *testing.T) {
	c := shaped(t, wallSided(401, func(share float64) float64 { return 24 * share * (1 - share) }))
	got, err := c.CompareRules(3, 5)
	if err != nil {
		t.Fatal(err)
	}
	expect.Near(t, "exact", got.Exact.Area, 480, 0.01)
	expect.Near(t, "Simpson", got.Simpson.Area, 480, 0.01)
	expect.Near(t, "Tchebycheff", got.Tchebycheff.Area, 480, 0.01)
	expect.Near(t, "trapezoid", got.Trapezoid.Area, 480*(1-1.0/16), 0.01)
	expect.Near(t, "LCF", got.Simpson.LCF, 30, 1e-6)
	expect.Near(t, "inertia", got.Exact.TransverseInertia, 4.0/105*60*12*12*12, 0.2)
}

func TestTankTableOfABox(t *testing.T) {
	c := shaped(t, box(), func(v *model.Vessel) {
		tank := &model.Shape{Box: &model.Box{Aft: 10, Fwd: 20, Starboard: 6, Bottom: 1, Top: 2.55}}
		v.Spaces = []model.Space{{ID: "t", Kind: model.Ballast, Shape: tank}}
	})
	rows := TankTable(c.Ship.Spaces[0], 20)
	expect.Near(t, "last sounding", rows[len(rows)-1].Sounding, 1.55, 1e-12)
	for _, row := range rows {
		expect.Near(t, "volume", row.Volume, 60*row.Sounding, 1e-9)
		expect.Near(t, "VCG", row.VCG, 1+row.Sounding/2, 1e-9)
		expect.Near(t, "inertia", row.Inertia, 180, 1e-6)
	}
}
