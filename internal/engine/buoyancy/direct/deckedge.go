package direct

import (
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
)

// DeckEdge gives points along both deck edges: the vessel's own, or else those of 41 sections of her hull, and of
// any well that lies between two of them.
func DeckEdge(vessel *model.Vessel, hull *geometry.Solid) []geometry.Vec {
	var points []geometry.Vec
	for _, p := range vessel.DeckEdge {
		points = append(points, geometry.PointOf(p), geometry.Vec{X: p[0], Y: -p[1], Z: p[2]})
	}
	if len(points) > 0 {
		return points
	}
	const inset = 1e-6
	bounds := hull.Bounds()
	d := deck{
		hull: hull, aft: bounds.Min.X + inset, step: (bounds.Size().X - 2*inset) / deckSteps,
		lowest: min(vessel.Particulars.SummerDraught, bounds.Max.Z) - inset,
	}
	var edges [deckSteps + 1][]geometry.Vec
	for i := range edges {
		edges[i] = d.edgesAt(d.aft + d.step*float64(i))
	}
	wells := d.wellsBetween(&edges)
	for i, edge := range edges {
		if points = append(points, edge...); i < deckSteps && wells[i] != nil {
			points = append(points, d.edgesAt(wells[i].X)...)
		}
	}
	return points
}

const deckSteps = 40

// deck is the faces of a hull that look up and lie above her summer draught, which leaves out the top of a bulb.
type deck struct {
	hull              *geometry.Solid
	aft, step, lowest float64
}

// edgesAt gives the outermost corners of the deck in one section, or none.
func (d deck) edgesAt(x float64) []geometry.Vec {
	port, starboard := geometry.Vec{Y: math.Inf(1)}, geometry.Vec{Y: math.Inf(-1)}
	for _, edge := range d.hull.Section(geometry.Plane{Frame: geometry.Athwartships, Level: x}) {
		// The section runs anticlockwise, so a deck runs to port.
		run := edge.To.Sub(edge.From)
		if -run.Y <= math.Abs(run.Z) || min(edge.From.Z, edge.To.Z) < d.lowest {
			continue
		}
		if edge.From.Y > starboard.Y {
			starboard = edge.From
		}
		if edge.To.Y < port.Y {
			port = edge.To
		}
	}
	if port.Y >= starboard.Y {
		return nil
	}
	return []geometry.Vec{starboard, port}
}

// wellsBetween gives for each step the middle of its lowest face that is under the deck edge at both its ends.
func (d deck) wellsBetween(edges *[deckSteps + 1][]geometry.Vec) (wells [deckSteps]*geometry.Vec) {
	const shallowest = 0.02
	for t := range d.hull.Triangles() {
		normal, middle := t.B.Sub(t.A).Cross(t.C.Sub(t.A)), t.A.Add(t.B).Add(t.C).Scale(1.0/3)
		i := max(0, min(deckSteps-1, int((middle.X-d.aft)/d.step)))
		if normal.Z <= math.Hypot(normal.X, normal.Y) || middle.Z < d.lowest || edges[i] == nil || edges[i+1] == nil {
			continue
		}
		rim := min(max(edges[i][0].Z, edges[i][1].Z), max(edges[i+1][0].Z, edges[i+1][1].Z))
		if middle.Z < rim-shallowest && (wells[i] == nil || middle.Z < wells[i].Z) {
			wells[i] = new(middle)
		}
	}
	return wells
}
