package direct

import (
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
)

// DeckEdge gives points along both deck edges: the vessel's own, or else at
// each of 41 sections the outermost corner of a face that looks up and lies
// above the summer draught, which leaves out the top of a bulb.
func DeckEdge(vessel *model.Vessel, hull *geometry.Solid) []geometry.Vec {
	var points []geometry.Vec
	for _, p := range vessel.DeckEdge {
		points = append(points, geometry.PointOf(p), geometry.Vec{X: p[0], Y: -p[1], Z: p[2]})
	}
	if len(points) > 0 {
		return points
	}
	const sections, inset = 40, 1e-6
	bounds := hull.Bounds()
	lowest := min(vessel.Particulars.SummerDraught, bounds.Max.Z) - inset
	for i := range sections + 1 {
		x := bounds.Min.X + inset + (bounds.Size().X-2*inset)*float64(i)/sections
		port, starboard := geometry.Vec{Y: math.Inf(1)}, geometry.Vec{Y: math.Inf(-1)}
		for _, edge := range hull.Section(geometry.Plane{Frame: geometry.Athwartships, Level: x}) {
			// The section runs anticlockwise, so a deck runs to port.
			run := edge.To.Sub(edge.From)
			if -run.Y <= math.Abs(run.Z) || min(edge.From.Z, edge.To.Z) < lowest {
				continue
			}
			if edge.From.Y > starboard.Y {
				starboard = edge.From
			}
			if edge.To.Y < port.Y {
				port = edge.To
			}
		}
		if port.Y < starboard.Y {
			points = append(points, starboard, port)
		}
	}
	return points
}
