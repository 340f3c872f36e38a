package placing

import (
	"cmp"
	"math"
	"slices"
	"sync/atomic"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/words"
)

// floor is what loads can stand on, in strips of one length from aft.
type floor struct {
	aft, step float64
	strips    []strip
}

type strip struct {
	level, port, starboard float64
	// raised is the top of a house or a hatch.
	raised bool
}

func (s strip) breadth() float64 { return s.starboard - s.port }

func newFloor(aft, fwd float64, count int, at func(x float64) strip) floor {
	f := floor{aft, (fwd - aft) / float64(count), make([]strip, count)}
	for i := range f.strips {
		f.strips[i] = at(f.edge(i) + f.step/2)
	}
	return f
}

// edge is the aft end of a strip.
func (f floor) edge(i int) float64 { return f.aft + f.step*float64(i) }

func (f floor) index(x float64) int {
	return int(numeric.Clamp((x-f.aft)/f.step, 0, float64(len(f.strips)-1)))
}

// under is the highest level and the least breadth between two stations.
func (f floor) under(aft, fwd float64) strip {
	const touching = 0.02
	all := f.strips[f.index((aft+fwd)/2)]
	for i := f.index(aft + touching); i <= f.index(fwd-touching); i++ {
		s := f.strips[i]
		all.level, all.raised = max(all.level, s.level), all.raised || s.raised
		all.port, all.starboard = max(all.port, s.port), min(all.starboard, s.starboard)
	}
	return all
}

// stretch is as far as the floor runs from a place with no step higher than rise. It leaves out the ends where the
// floor is too narrow for a load of some breadth.
func (f floor) stretch(x, breadth, rise float64) (aft, fwd float64) {
	widest := slices.MaxFunc(f.strips, func(a, b strip) int { return cmp.Compare(a.breadth(), b.breadth()) })
	wide := func(i int) bool { return f.strips[i].breadth() >= min(breadth, widest.breadth()/2) }
	first := f.index(x)
	for away, from := 1, first; !wide(first); away++ {
		if first = max(0, from-away); !wide(first) {
			first = min(len(f.strips)-1, from+away)
		}
	}
	joins := func(i, next int) bool {
		return next >= 0 && next < len(f.strips) && wide(next) &&
			math.Abs(f.strips[next].level-f.strips[i].level) <= rise
	}
	last := first
	for joins(first, first-1) {
		first--
	}
	for joins(last, last+1) {
		last++
	}
	return f.edge(first), f.edge(last + 1)
}

type shipDeck struct {
	ship *stability.Ship
	floor
}

var lastDeck atomic.Pointer[shipDeck]

// deckOf is all that lies open to the sky. A house or a hatch is taken to run from side to side, since only its
// profile is known, so that a load stands on it and never lower.
func deckOf(ship *stability.Ship) floor {
	if last := lastDeck.Load(); last != nil && last.ship == ship {
		return last.floor
	}
	const count, camber, attached = 200, 0.04, 0.6
	hull, vessel := Hull(ship), ship.Vessel
	f := newFloor(hull.Bounds().Min.X, hull.Bounds().Max.X, count, func(x float64) strip {
		section := sectionOf(hull, x)
		top := 0.0
		for _, edge := range section {
			top = max(top, edge.From.Z, edge.To.Z)
		}
		s := across(section, top-camber*vessel.Particulars.Breadth)
		s.level = top
		var solid [][2]float64
		for _, space := range ship.Spaces {
			if b := space.Bounds; space.Kind == model.Hold && b.Min.X < x && x < b.Max.X {
				solid = append(solid, [2]float64{b.Min.Z, b.Max.Z})
			}
		}
		for _, part := range vessel.Windage {
			if low, high := extentAt(part.Outline, x); low < high && bears(part) {
				solid = append(solid, [2]float64{low, high})
			}
		}
		slices.SortFunc(solid, func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) })
		for _, part := range solid {
			if part[0] <= s.level+attached && part[1] > s.level {
				s.level, s.raised = part[1], part[1] > top+attached
			}
		}
		return s
	})
	// Her own line of the deck edge knows a sheer that a schematic hull does not.
	if edge := ship.Vessel.DeckEdge; ship.Solid == nil && len(edge) > 0 {
		var sheer numeric.Table
		for _, p := range edge {
			sheer = append(sheer, [2]float64{p[0], p[2]})
		}
		slices.SortFunc(sheer, func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) })
		for i := range f.strips {
			f.strips[i].level = max(f.strips[i].level, sheer.At(f.edge(i)+f.step/2))
		}
	}
	lastDeck.Store(&shipDeck{ship, f})
	return f
}

// bears tells a house or a hatch from what a load stands beside. A part that is not recognised bears, which is safe.
func bears(part model.WindagePart) bool {
	return (part.Solidity == 0 || part.Solidity == 1) && part.Kind == "" && !words.Mentions(part.Name,
		"bulwark", "rail", "funnel", "gantry", "crane", "mast", "derrick", "lifeboat", "rudder",
		"舷墙", "栏杆", "烟囱", "门架", "吊", "桅", "救生艇", "舵")
}

// extentAt is the lowest and the highest that an outline reaches at a station.
func extentAt(outline [][2]float64, x float64) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for i, a := range outline {
		if b := outline[(i+1)%len(outline)]; (a[0] <= x) != (b[0] <= x) {
			z := numeric.Between(a[1], b[1], (x-a[0])/(b[0]-a[0]))
			low, high = min(low, z), max(high, z)
		}
	}
	return low, high
}

// floorOf is the bottom of a hold, or the top of the cargo in it.
func floorOf(hold *spaces.Space, cargoTop float64) floor {
	const count, clearance = 24, 0.3
	b := hold.Bounds
	return newFloor(b.Min.X, b.Max.X, count, func(x float64) strip {
		if hold.Solid == nil {
			return strip{level: cargoTop, port: b.Min.Y, starboard: b.Max.Y}
		}
		section, bottom := sectionOf(hold.Solid, x), b.Max.Z
		for _, edge := range section {
			bottom = min(bottom, edge.From.Z, edge.To.Z)
		}
		level := max(bottom, cargoTop)
		s := across(section, min(level+clearance, (level+b.Max.Z)/2-1e-3))
		s.level = level
		return s
	})
}

func sectionOf(body *geometry.Solid, x float64) []geometry.Segment {
	const offSeams = 0.0013
	return body.Section(geometry.Plane{Frame: geometry.Athwartships, Level: x + offSeams})
}

// across is a section's extent at a height.
func across(section []geometry.Segment, z float64) strip {
	s := strip{port: math.Inf(1), starboard: math.Inf(-1)}
	for _, edge := range section {
		if a, b := edge.From, edge.To; (a.Z <= z) != (b.Z <= z) {
			y := numeric.Between(a.Y, b.Y, (z-a.Z)/(b.Z-a.Z))
			s.port, s.starboard = min(s.port, y), max(s.starboard, y)
		}
	}
	if s.port > s.starboard {
		return strip{}
	}
	return s
}
