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

func (s *sums) addWhole(t *Triangle, sixVolumes float64) {
	s.volume += sixVolumes
	s.moment.X += sixVolumes * (t.A.X + t.B.X + t.C.X)
	s.moment.Y += sixVolumes * (t.A.Y + t.B.Y + t.C.Y)
	s.moment.Z += sixVolumes * (t.A.Z + t.B.Z + t.C.Z)
}

// addCrossing adds the wet part of a triangle whose corners have the heights
// ha, hb and hc, some below zero and some not. One corner is alone on its side,
// and the plane cuts a tip off there: the wet part is the tip, or all but it.
func (s *sums) addCrossing(t *Triangle, sixVolumes, ha, hb, hc float64) {
	a, b, c := &t.A, &t.B, &t.C
	switch {
	case (hb < 0) == (hc < 0):
	case (ha < 0) == (hc < 0):
		a, b, c, ha, hb, hc = b, c, a, hb, hc, ha
	default:
		a, b, c, ha, hb, hc = c, a, b, hc, ha, hb
	}
	sign := 1.0
	if ha >= 0 {
		s.addWhole(t, sixVolumes)
		sign = -1
	}
	s.addTip(a, b, c, sixVolumes, sign, ha, hb, hc)
}
