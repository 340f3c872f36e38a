// Package direct floats a ship by cutting her hull shape, with free trim and
// her liquids level in both heel and trim.
package direct

import (
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
)

// Hull is a buoyant body with the points that must stay dry. It never changes.
type Hull struct {
	body     body
	lpp      float64
	openings []point
	listed   bool // she has openings, though none of them may count
	deckEdge []point
	memory   *memory // nil unless it is Remembering
	twins    *twins  // of her tanks
	mirrored bool    // the two sides of the body are exactly alike
}

type point struct {
	geometry.Vec
	name, leadsTo string
}

// Part is a body that adds a share of its volume to the hull's buoyancy, as
// a timber stow does, or with a negative share takes it away, as a flooded space does.
type Part struct {
	Body  geometry.Cutter
	Share float64
}

// body is the shell, as its first part, with whatever is added to it or lost.
type body []Part

// New makes the hull of a valid vessel, from her shape and the points of her deck edge.
func New(vessel *model.Vessel, shape geometry.Cutter, deckEdge []geometry.Vec) *Hull {
	shell := vessel.Particulars.ShellFactor
	if shell == 0 {
		shell = 1
	}
	h := &Hull{body: body{{shape, shell}}, lpp: vessel.Particulars.Lpp, twins: &twins{}}
	h.mirrored = vessel.Hull != nil && geometry.IsMirrored(*vessel.Hull)
	for _, o := range vessel.Openings {
		if !o.Weathertight {
			h.openings = append(h.openings, point{geometry.Vec{X: o.X, Y: o.Y, Z: o.Z}, o.Name, o.LeadsTo})
		}
	}
	h.listed = len(h.openings) > 0
	for _, p := range deckEdge {
		h.deckEdge = append(h.deckEdge, point{Vec: p})
	}
	return h
}

// With is the hull with more parts.
func (h *Hull) With(parts ...Part) *Hull {
	changed := *h
	changed.body, changed.mirrored = slices.Concat(h.body, parts), h.mirrored && len(parts) == 0
	return &changed
}

// Flooding is the hull without the openings into spaces that are flooded anyway.
func (h *Hull) Flooding(flooded func(space string) bool) *Hull {
	changed := *h
	changed.openings = slices.DeleteFunc(slices.Clone(h.openings), func(o point) bool { return flooded(o.leadsTo) })
	return &changed
}

// Body is all that gives buoyancy, shell included.
func (h *Hull) Body() geometry.Cutter { return h.body }

func (b body) Cut(plane geometry.Plane) geometry.Cut {
	var cut geometry.Cut
	for _, part := range b {
		cut = cut.Plus(part.Share, part.Body.Cut(plane))
	}
	return cut
}

func (b body) Bounds() geometry.Bounds {
	bounds := b[0].Body.Bounds()
	for _, part := range b[1:] {
		bounds = bounds.With(part.Body.Bounds().Min).With(part.Body.Bounds().Max)
	}
	return bounds
}

func (b body) volume() float64 {
	return b.Cut(geometry.Plane{Frame: geometry.EvenKeel, Level: b.Bounds().Max.Z + 1}).Volume
}
