package geometry

// Plain cuts a mesh by visiting every triangle. It is the yardstick for the
// answers and the speed of Solid.
type Plain struct {
	triangles Mesh // about the centre of the bounds
	bounds    Bounds
}

// NewPlain copies the mesh.
func NewPlain(mesh Mesh) *Plain {
	p := &Plain{triangles: make(Mesh, len(mesh)), bounds: mesh.Bounds()}
	for i, t := range mesh {
		p.triangles[i] = t.from(p.bounds.Centre())
	}
	return p
}

// Bounds is the least box that holds the body.
func (p *Plain) Bounds() Bounds { return p.bounds }

// Cut gives the part below the plane.
func (p *Plain) Cut(plane Plane) Cut {
	origin := p.bounds.Centre()
	s := about(origin, plane)
	up, level := s.plane.Up, s.plane.Level
	for i := range p.triangles {
		t := &p.triangles[i]
		ha, hb, hc := up.Dot(t.A)-level, up.Dot(t.B)-level, up.Dot(t.C)-level
		switch {
		case ha >= 0 && hb >= 0 && hc >= 0:
		case ha < 0 && hb < 0 && hc < 0:
			s.addWhole(t, t.A.Dot(t.B.Cross(t.C)))
		default:
			s.addCrossing(t, t.A.Dot(t.B.Cross(t.C)), ha, hb, hc)
		}
	}
	return s.cut(origin)
}
