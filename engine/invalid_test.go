package engine

import (
	"math"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
)

func tetrahedron(triangles ...[3]int) *model.Shape {
	return &model.Shape{Mesh: &model.Mesh{Vertices: [][3]float64{{0, 0, 0}, {9, 0, 0}, {0, 9, 0}, {0, 0, 9}}, Triangles: triangles}}
}

func TestAFaultyVesselIsRefusedByPlace(t *testing.T) {
	for want, spoil := range map[string]func(*Vessel){
		"particulars.lpp":       func(v *Vessel) { v.Particulars.Lpp = 0 },
		"lightship: NaN":        func(v *Vessel) { v.Lightship.VCG = math.NaN() },
		`nearest is "imo-gener`: func(v *Vessel) { v.Rules = []string{"imo-generl"} },
		`"hull" or a "booklet"`: func(v *Vessel) { v.Booklet = nil },
		`"T" is given twice`:    func(v *Vessel) { v.Spaces = append(v.Spaces, v.Spaces[0]) },
		"shape.box: port":       func(v *Vessel) { v.Spaces[0].Shape.Box.Port = 3 },
		"shape.withinHull":      func(v *Vessel) { v.Spaces[0].Shape.WithinHull = true },
		"hydrostatics[7]":       func(v *Vessel) { v.Booklet.Hydrostatics[7].Displacement = 100 },
		"rows[3].kn":            func(v *Vessel) { v.Booklet.CrossCurves.Rows[3].KN = []float64{0, 1} },
		"only row at trim 2":    func(v *Vessel) { v.Booklet.Hydrostatics[0].TrimByStern = 2 },
		"mesh is open": func(v *Vessel) {
			v.Hull = tetrahedron([3]int{0, 2, 1}, [3]int{0, 1, 3}, [3]int{0, 3, 2}, [3]int{1, 3, 2})
		},
		"inside out": func(v *Vessel) {
			v.Hull = tetrahedron([3]int{0, 1, 2}, [3]int{0, 3, 1}, [3]int{0, 2, 3}, [3]int{1, 3, 2})
		},
		"triangles[3]": func(v *Vessel) {
			v.Hull = tetrahedron([3]int{0, 2, 1}, [3]int{0, 1, 3}, [3]int{0, 3, 2}, [3]int{1, 2, 4})
		},
	} {
		vessel := boxBooklet(3, 0)
		spoil(vessel)
		_, err := Prepare(vessel)
		expect.Error(t, err, want)
	}
}

func TestAFaultyConditionIsRefusedByPlace(t *testing.T) {
	vessel := box(3)
	vessel.Spaces = append(vessel.Spaces, model.Space{ID: "H1", Kind: model.Hold, Shape: vessel.Spaces[0].Shape})
	ship, err := Prepare(vessel)
	if err != nil {
		t.Fatal(err)
	}
	ten := new(10.0)
	for want, spoil := range map[string]func(*Condition){
		`"tug", not for "box"`: func(c *Condition) { c.Vessel = "tug" },
		"waterDensity":         func(c *Condition) { c.WaterDensity = 0 },
		`"h1"; the nearest is`: func(c *Condition) { c.Loads = []Load{{Space: "h1", Mass: ten}} },
		"loads[1].space":       func(c *Condition) { c.Loads = []Load{{Space: "T", Mass: ten}, {Space: "T", Mass: ten}} },
		"exactly one":          func(c *Condition) { c.Loads = []Load{{Space: "T", Mass: ten, Percent: ten}} },
		`"H1" has no height`:   func(c *Condition) { c.Loads = []Load{{Space: "H1", Mass: ten}} },
		"its own centre":       func(c *Condition) { c.Loads = []Load{{Space: "T", Mass: ten, VCG: ten}} },
		`no "sensor"`:          func(c *Condition) { c.Loads = []Load{{Space: "T", SensorHead: ten}} },
		"must weigh something": func(c *Condition) { c.Weights = []Weight{{Mass: -9999}} },
		`"booklet"`:            func(c *Condition) { c.Method = model.BookletMethod },
	} {
		condition := Condition{Vessel: "box", WaterDensity: 1.025}
		spoil(&condition)
		_, err := ship.Calculate(condition)
		expect.Error(t, err, want)
	}
}
