package geometry

import "math"

// Fill finds the plane of a frame below which a body holds a volume, starting
// from a guess at its level. It is Newton's method, since the face's area is
// the derivative of the volume, kept inside a bracket that always shrinks.
// A volume that the body cannot hold gives a plane at its top or bottom.
func Fill(body Cutter, frame Frame, volume, guess float64) (Plane, Cut) {
	const tolerance, iterations = 1e-10, 100 // metres
	low, high := body.Bounds().Span(frame.Up)
	plane := Plane{frame, guess}
	var cut Cut
	for range iterations {
		if !(plane.Level > low && plane.Level < high) {
			plane.Level = (low + high) / 2
		}
		cut = body.Cut(plane)
		short := volume - cut.Volume
		if short > 0 {
			low = plane.Level
		} else {
			high = plane.Level
		}
		if high-low < tolerance || cut.HasFace() && math.Abs(short) < tolerance*cut.Area {
			break
		}
		if cut.HasFace() {
			plane.Level += short / cut.Area
		}
	}
	return plane, cut
}
