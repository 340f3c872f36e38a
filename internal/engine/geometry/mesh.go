package geometry

// Triangle has its corners in the order that makes (B−A)×(C−A) point out of the body.
type Triangle struct{ A, B, C Vec }

// Mesh is a closed surface.
type Mesh []Triangle

// Bounds is the least box that holds the mesh.
func (m Mesh) Bounds() Bounds {
	bounds := NoBounds()
	for _, t := range m {
		bounds = bounds.With(t.A).With(t.B).With(t.C)
	}
	return bounds
}

// Volume is negative for a mesh that is inside out.
func (m Mesh) Volume() float64 {
	if len(m) == 0 {
		return 0
	}
	apex, sum := m[0].A, 0.0
	for _, t := range m {
		sum += t.from(apex).sixVolumes()
	}
	return sum / 6
}

// Subdivided is the same surface with each triangle split into n² triangles.
func (m Mesh) Subdivided(n int) Mesh {
	fine := make(Mesh, 0, len(m)*n*n)
	for _, t := range m {
		u, v := t.B.Sub(t.A).Scale(1/float64(n)), t.C.Sub(t.A).Scale(1/float64(n))
		at := func(i, j int) Vec { return t.A.Add(u.Scale(float64(i))).Add(v.Scale(float64(j))) }
		for i := range n {
			for j := range n - i {
				fine = append(fine, Triangle{at(i, j), at(i+1, j), at(i, j+1)})
				if i+j < n-1 {
					fine = append(fine, Triangle{at(i+1, j), at(i+1, j+1), at(i, j+1)})
				}
			}
		}
	}
	return fine
}

// Normal points out of the body, and is as long as twice the triangle's area.
func (t Triangle) Normal() Vec { return t.B.Sub(t.A).Cross(t.C.Sub(t.A)) }

func (t Triangle) from(origin Vec) Triangle {
	return Triangle{t.A.Sub(origin), t.B.Sub(origin), t.C.Sub(origin)}
}

// sixVolumes is six times the signed volume of the tetrahedron with its apex at the origin.
func (t Triangle) sixVolumes() float64 { return t.A.Dot(t.B.Cross(t.C)) }
