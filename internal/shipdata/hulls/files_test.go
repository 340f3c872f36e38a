package hulls

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/shipdata/files"
)

type vec = geometry.Vec

func square(x float64) float64 { return x * x }

func box(low, high vec) geometry.Mesh {
	return geometry.Box(geometry.Bounds{Min: low, Max: high}).Mesh()
}

// barge is 40 × 10 × 5 m, in 12·n² triangles or so.
func barge(n int) geometry.Mesh { return box(vec{Y: -5}, vec{X: 40, Y: 5, Z: 5}).Subdivided(n) }

// wigley is the parabolic hull of 100 × 10 × 6.25 m with 3 m of upright side. To her draught she holds 4/9·L·B·T.
func wigley() geometry.Mesh {
	var stations [][]vec
	for i := 0.0; i <= 40; i++ {
		var section []vec
		for k := 0.0; k <= 16; k++ {
			section = append(section, vec{X: 2.5 * i, Y: 5 * (1 - square(i/20-1)) * (1 - square(k/16-1)), Z: 6.25 * k / 16})
		}
		stations = append(stations, append(section, section[16].Add(vec{Z: 3})))
	}
	return geometry.Loft(stations)
}

func moved(mesh geometry.Mesh, to func(vec) vec) (out geometry.Mesh) {
	for _, t := range mesh {
		out = append(out, geometry.Triangle{A: to(t.A), B: to(t.B), C: to(t.C)})
	}
	return out
}

// without drops the triangles whose centroids are in a region.
func without(mesh geometry.Mesh, region func(vec) bool) geometry.Mesh {
	return slices.DeleteFunc(slices.Clone(mesh), func(t geometry.Triangle) bool { return region(t.A.Add(t.B).Add(t.C).Scale(1.0 / 3)) })
}

// turned turns over every nth triangle.
func turned(mesh geometry.Mesh, nth int) geometry.Mesh {
	mesh = slices.Clone(mesh)
	for i := 0; i < len(mesh); i += nth {
		mesh[i].B, mesh[i].C = mesh[i].C, mesh[i].B
	}
	return mesh
}

func binarySTL(mesh geometry.Mesh) []byte {
	data := binary.LittleEndian.AppendUint32(fmt.Appendf(nil, "%-80s", "solid, as some programs begin a binary file"), uint32(len(mesh)))
	for _, t := range mesh {
		for _, p := range []vec{{}, t.A, t.B, t.C} {
			for _, c := range []float64{p.X, p.Y, p.Z} {
				data = binary.LittleEndian.AppendUint32(data, math.Float32bits(float32(c)))
			}
		}
		data = append(data, 0, 0)
	}
	return data
}

func textSTL(mesh geometry.Mesh) []byte {
	data := []byte("solid hull\n")
	for _, t := range mesh {
		data = append(data, " facet normal 0 0 0\n  outer loop\n"...)
		for _, p := range []vec{t.A, t.B, t.C} {
			data = fmt.Appendf(data, "   vertex %e %e %e\n", p.X, p.Y, p.Z)
		}
		data = append(data, "  endloop\n endfacet\n"...)
	}
	return append(data, "endsolid hull\n"...)
}

// with makes options from an Lpp and answers such as "unit=mm".
func with(lpp float64, answers ...string) Options {
	o := Options{Particulars: model.Particulars{Lpp: lpp}, Answers: files.Answers{}}
	for _, answer := range answers {
		flag, value, _ := strings.Cut(answer, "=")
		o.Answers[flag] = value
	}
	return o
}

// read also holds the shape to what the engine demands of a vessel's hull.
func read(t *testing.T, data []byte, o Options) Hull {
	t.Helper()
	hull, err := Read(t.Context(), "", data, o)
	if err != nil {
		t.Fatal(err)
	}
	checkValid(t, hull.Shape)
	return hull
}

func checkValid(t *testing.T, shape model.Shape) {
	t.Helper()
	if err := validate.Vessel(&model.Vessel{
		ID: "test", Name: "Test", Hull: &shape, Lightship: model.Lightship{Mass: 1, LCG: 1, VCG: 1},
		Particulars: model.Particulars{Lpp: 40, Breadth: 10, Depth: 5, SummerDraught: 3},
	}); err != nil {
		t.Fatal(err)
	}
}

func refusal(data []byte, o Options) error {
	_, err := Read(context.Background(), "", data, o)
	return err
}

func asks(t *testing.T, data []byte, o Options, flag string) {
	t.Helper()
	err := refusal(data, o)
	if q, _ := errors.AsType[files.Question](err); q.Flag != flag {
		t.Errorf("asked for %q (%v), want %q", q.Flag, err, flag)
	}
}

func below(hull Hull, draught float64) geometry.Cut {
	return geometry.NewPlain(geometry.MeshOf(hull.Shape, nil)).Cut(geometry.Plane{Frame: geometry.EvenKeel, Level: draught})
}

func reports(t *testing.T, hull Hull, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(fmt.Sprint(hull.Repairs), phrase) {
			t.Errorf("%q is not among the repairs %v", phrase, hull.Repairs)
		}
	}
}
