package geometry

// Cutter is a body that can be cut by a plane.
type Cutter interface {
	Cut(Plane) Cut
	Bounds() Bounds
}

// Cut is the part of a body below a plane, and the face that the plane makes.
// Every field is an integral, so cuts by one plane add and scale.
type Cut struct {
	Volume float64
	Moment Vec // ∫p dV

	// The face's area and moments, with u = Along·p and v = Across·p.
	Area, U, V, UU, VV, UV float64
}

// Plus is c + k·other.
func (c Cut) Plus(k float64, other Cut) Cut {
	return Cut{
		c.Volume + k*other.Volume, c.Moment.Add(other.Moment.Scale(k)),
		c.Area + k*other.Area, c.U + k*other.U, c.V + k*other.V,
		c.UU + k*other.UU, c.VV + k*other.VV, c.UV + k*other.UV,
	}
}

// Centre is the centroid of the volume, which must not be zero.
func (c Cut) Centre() Vec { return c.Moment.Scale(1 / c.Volume) }

// FaceCentre is the centroid of the face that the plane made, which must have an area.
func (c Cut) FaceCentre(p Plane) Vec {
	return p.Along.Scale(c.U / c.Area).Add(p.Across.Scale(c.V / c.Area)).Add(p.Up.Scale(p.Level))
}

// Inertia is a face's second moments about its own centroid, in m⁴.
type Inertia struct{ Longitudinal, Transverse, Product float64 }

// Plus is i + k·other.
func (i Inertia) Plus(k float64, other Inertia) Inertia {
	return Inertia{
		i.Longitudinal + k*other.Longitudinal, i.Transverse + k*other.Transverse, i.Product + k*other.Product,
	}
}

// tinyArea in m² is taken as no face at all, so that rounding is never divided by.
const tinyArea = 1e-9

// HasFace reports whether the plane passed through the body.
func (c Cut) HasFace() bool { return c.Area > tinyArea }

// Inertia is that of the face, or zero where there is none.
func (c Cut) Inertia() Inertia {
	if !c.HasFace() {
		return Inertia{}
	}
	return Inertia{c.UU - c.U*c.U/c.Area, c.VV - c.V*c.V/c.Area, c.UV - c.U*c.V/c.Area}
}

// sums gathers a cut as tetrahedra with their apex at a local origin, and the
// face by Green's theorem over its edges. Constant factors wait for the end.
type sums struct {
	plane                  Plane // about the local origin
	volume                 float64
	moment                 Vec
	area, u, v, uu, vv, uv float64
}

// addTip adds, or with a sign of −1 takes away, the tip that the plane cuts off
// a triangle at its corner a. The corners have the heights ha, hb and hc.
func (s *sums) addTip(a, b, c *Vec, sixVolumes, sign, ha, hb, hc float64) {
	tb, tc := ha/(ha-hb), ha/(ha-hc)
	px, py, pz := a.X+tb*(b.X-a.X), a.Y+tb*(b.Y-a.Y), a.Z+tb*(b.Z-a.Z)
	qx, qy, qz := a.X+tc*(c.X-a.X), a.Y+tc*(c.Y-a.Y), a.Z+tc*(c.Z-a.Z)

	tip := sign * sixVolumes * tb * tc
	s.volume += tip
	s.moment.X += tip * (a.X + px + qx)
	s.moment.Y += tip * (a.Y + py + qy)
	s.moment.Z += tip * (a.Z + pz + qz)

	along, across := &s.plane.Along, &s.plane.Across
	pu, pv := along.X*px+along.Y*py+along.Z*pz, across.X*px+across.Y*py+across.Z*pz
	qu, qv := along.X*qx+along.Y*qy+along.Z*qz, across.X*qx+across.Y*qy+across.Z*qz
	cross, su, sv := sign*(qu*pv-pu*qv), pu+qu, pv+qv
	s.area += cross
	s.u += cross * su
	s.v += cross * sv
	s.uu += cross * (su*su - pu*qu)
	s.vv += cross * (sv*sv - pv*qv)
	s.uv += cross * (su*sv + pu*pv + qu*qv)
}

// about starts the sums for a plane, with coordinates taken from an origin
// inside the body so that large offsets cost no precision.
func about(origin Vec, p Plane) sums {
	// A flat face that lies in the plane, as a tank top may, is flat only to rounding.
	// Just below it, the whole face is dry.
	const hair = 1e-12
	p.Level -= p.Up.Dot(origin) + hair
	return sums{plane: p}
}

// cut closes the body with the cone from the origin to the face, and moves back to ship axes.
func (s *sums) cut(origin Vec) Cut {
	p := &s.plane
	area, u, v := s.area/2, s.u/6, s.v/6
	volume := s.volume/6 + area*p.Level/3
	faceMoment := p.Along.Scale(u).Add(p.Across.Scale(v)).Add(p.Up.Scale(p.Level * area))
	moment := s.moment.Scale(1.0 / 24).Add(faceMoment.Scale(p.Level / 4))
	du, dv := p.Along.Dot(origin), p.Across.Dot(origin)
	return Cut{
		Volume: volume, Moment: moment.Add(origin.Scale(volume)),
		Area: area, U: u + du*area, V: v + dv*area,
		UU: s.uu/12 + 2*du*u + du*du*area,
		VV: s.vv/12 + 2*dv*v + dv*dv*area,
		UV: s.uv/24 + du*v + dv*u + du*dv*area,
	}
}
