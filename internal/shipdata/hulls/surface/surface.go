// Package surface holds triangles as a file gave them, and mends them into closed bodies.
package surface

import (
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/words"
)

// Face is three indices of points.
type Face [3]int32

func (f Face) turned() Face { return Face{f[0], f[2], f[1]} }

// Surface is triangles that share their corners. It may be open, and its faces may point either way.
type Surface struct {
	Points []geometry.Vec
	Faces  []Face

	known map[[3]uint64]int32
}

// CheckCount refuses more triangles than a hull may have.
func CheckCount(triangles int) error {
	if triangles > validate.MostTriangles {
		return words.M("the hull has more than the limit of %d triangles", validate.MostTriangles)
	}
	return nil
}

// Add takes in a triangle, and shares any corner that is already there.
func (s *Surface) Add(t geometry.Triangle) error {
	if s.known == nil {
		s.known = map[[3]uint64]int32{}
	}
	var f Face
	for i, p := range [3]geometry.Vec{t.A, t.B, t.C} {
		key := [3]uint64{math.Float64bits(p.X + 0), math.Float64bits(p.Y + 0), math.Float64bits(p.Z + 0)}
		index, found := s.known[key]
		if !found {
			if !(p.Length() <= validate.Largest) {
				return words.M("a coordinate is too large, or is no number")
			}
			index = int32(len(s.Points))
			s.known[key], s.Points = index, append(s.Points, p)
		}
		f[i] = index
	}
	s.Faces = append(s.Faces, f)
	return CheckCount(len(s.Faces))
}

// Triangle gives a face's corners.
func (s *Surface) Triangle(f Face) geometry.Triangle {
	return geometry.Triangle{A: s.Points[f[0]], B: s.Points[f[1]], C: s.Points[f[2]]}
}

func (s *Surface) area(f Face) float64 { return s.Triangle(f).Normal().Length() / 2 }

func (s *Surface) centre(f Face) geometry.Vec {
	return s.Points[f[0]].Add(s.Points[f[1]]).Add(s.Points[f[2]]).Scale(1.0 / 3)
}

// cone is the signed volume between a face and an apex.
func (s *Surface) cone(f Face, apex geometry.Vec) float64 {
	t := s.Triangle(f)
	return t.Normal().Dot(t.A.Sub(apex)) / 6
}

// Bounds is the least box that holds the points.
func (s *Surface) Bounds() geometry.Bounds {
	bounds := geometry.NoBounds()
	for _, p := range s.Points {
		bounds = bounds.With(p)
	}
	return bounds
}

// Move puts each point in a new place.
func (s *Surface) Move(to func(geometry.Vec) geometry.Vec) {
	s.known = nil
	for i, p := range s.Points {
		s.Points[i] = to(p)
	}
}

// Reflect changes port for starboard, and keeps the faces pointing as they did.
func (s *Surface) Reflect() {
	s.Move(mirrored)
	for i, f := range s.Faces {
		s.Faces[i] = f.turned()
	}
}

func mirrored(p geometry.Vec) geometry.Vec { return geometry.Vec{X: p.X, Y: -p.Y, Z: p.Z} }

// Mesh is the surface as a vessel file holds it, to the micrometre.
func (s *Surface) Mesh() *model.Mesh {
	mesh := &model.Mesh{Vertices: make([][3]float64, len(s.Points)), Triangles: make([][3]int, len(s.Faces))}
	for i, p := range s.Points {
		mesh.Vertices[i] = [3]float64{numeric.Tidy(p.X), numeric.Tidy(p.Y), numeric.Tidy(p.Z)}
	}
	for i, f := range s.Faces {
		mesh.Triangles[i] = [3]int{int(f[0]), int(f[1]), int(f[2])}
	}
	return mesh
}

// compact drops the points that no face uses.
func (s *Surface) compact() {
	place := make([]int32, len(s.Points)) // one more than the new index
	var kept []geometry.Vec
	for i := range s.Faces {
		for k, p := range s.Faces[i] {
			if place[p] == 0 {
				kept = append(kept, s.Points[p])
				place[p] = int32(len(kept))
			}
			s.Faces[i][k] = place[p] - 1
		}
	}
	s.Points, s.known = kept, nil
}

// VolumeAndCentre are those of a closed surface.
func (s *Surface) VolumeAndCentre() (volume float64, centre geometry.Vec) {
	for _, f := range s.Faces {
		t := s.Triangle(f)
		part := t.A.Dot(t.B.Cross(t.C)) / 6
		volume, centre = volume+part, centre.Add(t.A.Add(t.B).Add(t.C).Scale(part/4))
	}
	return volume, centre.Scale(1 / volume)
}
