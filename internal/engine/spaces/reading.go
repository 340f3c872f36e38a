package spaces

import "plimsoll/internal/engine/geometry"

// Sounded is the volume that a sounding shows in an inclined ship. A dry pipe
// is an empty tank. Without a pipe's position, the sounding is taken at the
// middle of the surface, where heel and trim do not change it.
func (s *Space) Sounded(sounding float64, frame geometry.Frame) float64 {
	if sounding <= 0 {
		return 0
	}
	if s.SoundingPipe == nil {
		return s.AtSounding(sounding).Volume
	}
	return s.below(geometry.Vec{X: s.SoundingPipe.X, Y: s.SoundingPipe.Y, Z: s.Bounds.Min.Z + sounding}, frame)
}

// Gauged is the volume that a head of liquid over the space's sensor shows. No head is an empty tank.
func (s *Space) Gauged(head float64, frame geometry.Frame) float64 {
	if head <= 0 {
		return 0
	}
	return s.below(geometry.Vec(*s.Sensor).Add(frame.Up.Scale(head)), frame)
}

// below is the volume under the level surface through a point. A table is
// entered with the surface's height at its own centroid, which is exact while
// the surface meets only upright sides.
func (s *Space) below(point geometry.Vec, frame geometry.Frame) float64 {
	surface := geometry.Plane{Frame: frame, Level: frame.Up.Dot(point)}
	if s.Solid != nil {
		return max(0, min(s.Capacity, s.Solid.Cut(surface).Volume))
	}
	sounding := point.Z - s.Bounds.Min.Z
	for range 3 {
		centre := s.rows.surfaceCentre(sounding)
		sounding = surface.ZAt(centre.X, centre.Y) - s.Bounds.Min.Z
	}
	return s.AtSounding(sounding).Volume
}
