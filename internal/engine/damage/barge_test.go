package damage_test

import (
	"math"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
)

// The barge of these tests.
const (
	length, breadth, depth = 60.0, 12.0, 6.0
	sea                    = 1.025
	millimetre             = 0.001
)

func box(id string, kind model.Kind, aft, fwd, port, starboard, bottom, top float64) model.Space {
	return model.Space{ID: id, Name: id, Kind: kind, Density: 1, Shape: &model.Shape{
		Box: &model.Box{Aft: aft, Fwd: fwd, Port: port, Starboard: starboard, Bottom: bottom, Top: top},
	}}
}

func across(id string, aft, fwd float64) model.Space {
	return box(id, model.Void, aft, fwd, -breadth/2, breadth/2, 0, depth)
}

// barge floats level at a draught with nothing aboard.
func barge(draught, kg float64, spaces ...model.Space) *model.Vessel {
	return &model.Vessel{
		ID: "barge", Rules: []string{"imo-general"}, Spaces: spaces, Hull: across("", 0, length).Shape,
		Particulars: model.Particulars{Lpp: length, Breadth: breadth, Depth: depth, SummerDraught: 3},
		Lightship:   model.Lightship{Mass: length * breadth * draught * sea, LCG: length / 2, VCG: kg},
	}
}

func prepare(t testing.TB, v *model.Vessel) *stability.Ship {
	t.Helper()
	ship, err := stability.Prepare(t.Context(), v)
	if err != nil {
		t.Fatal(err)
	}
	return ship
}

// holed opens every space of the vessel.
func holed(v *model.Vessel, permeability float64, loads ...model.Load) model.Condition {
	c := model.Condition{Vessel: v.ID, WaterDensity: sea, Loads: loads}
	for _, space := range v.Spaces {
		c.Damage = append(c.Damage, model.Opened{Space: space.ID, Permeability: permeability})
	}
	return c
}

func flood(t testing.TB, v *model.Vessel, permeability float64, loads ...model.Load) *model.Result {
	t.Helper()
	a, err := prepare(t, v).Calculate(holed(v, permeability, loads...))
	if err != nil {
		t.Fatal(err)
	}
	return &a.Result
}

func near(t *testing.T, name string, got model.Figure, want, tolerance float64) {
	t.Helper()
	if !got.Known || math.Abs(got.Value-want) > tolerance {
		t.Errorf("%s = %+v, want %.5f", name, got, want)
	}
}

func criterion(t *testing.T, r *model.Result, id string) model.Criterion {
	t.Helper()
	for _, c := range r.Criteria {
		if c.ID == id {
			return c
		}
	}
	t.Fatalf("no criterion %s in %+v", id, r.Criteria)
	return model.Criterion{}
}

func warns(r *model.Result, code string) bool {
	for _, w := range r.Warnings {
		if w.Code == code {
			return true
		}
	}
	return false
}

// root bisects a function that rises through zero.
func root(low, high float64, f func(float64) float64) float64 {
	for range 60 {
		if middle := (low + high) / 2; f(middle) < 0 {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

func degrees(tangent float64) float64 { return math.Atan(tangent) * 180 / math.Pi }
