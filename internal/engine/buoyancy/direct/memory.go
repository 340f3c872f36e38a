package direct

import (
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/curve"
)

// memory is what many floatings of one loading share.
type memory struct {
	levels levels
	// floated are the last few floatings, since a damage is often followed by the same on her other side.
	floated []floated
	twins   twins
	spare   room
}

// floated is a floating with all that it was found from.
type floated struct {
	task
	hull    *Hull
	volume  float64
	liquids liquids
	found   buoyancy.Floating
}

// Remembering is the hull for many damages to one loading, on one goroutine. It keeps the surface that it finds in
// each tank at each heel and trim, and does not float her again as the exact mirror image of what it has floated.
func (h *Hull) Remembering() *Hull {
	changed := *h
	changed.memory = &memory{levels: levels{}, spare: *newRoom()}
	return &changed
}

// floating gives the mirror image of one that is known, or else finds it.
func (m *memory) floating(s *solver, find func() *buoyancy.Floating) *buoyancy.Floating {
	const kept = 36 // the stages of a damage that spreads twice, each floated both ways
	if m == nil {
		return find()
	}
	now := floated{task: s.task, hull: s.hull, volume: s.volume, liquids: s.liquids}
	for i := range m.floated {
		if known := &m.floated[i]; m.mirrors(known, &now) {
			return known.mirrored(s.hull)
		}
	}
	s.liquids.remember(m.levels, s.hull.body[0].Body.Bounds())
	s.recalling, s.room = true, m.spare
	f := find()
	// A warning may name a side, and a ship in perfect balance is always taken to loll to starboard.
	if f.GZ == nil || len(f.Warnings) == 0 && math.Abs(f.GZ.At(0)) > curve.Balanced {
		now.found = *f
		now.found.GZ = slices.Clone(f.GZ)
		m.floated = append(m.floated[max(0, len(m.floated)-kept):], now)
	}
	return f
}

// mirrors compares all that the solver reads.
func (m *memory) mirrors(a, b *floated) bool {
	l, other := &a.liquids, &b.liquids
	facing := func(p, q point) bool { return opposite(p.Vec, q.Vec) }
	twins := func(p, q Part) bool { return alike(p.Share, q.Share) && m.twins.are(p.Body, q.Body) }
	return a.task == b.task && alike(a.volume, b.volume) && alike(l.mass, other.mass) &&
		opposite(l.solid, other.solid) && math.Abs(l.virtualRise-other.virtualRise) <= rounding &&
		paired(a.hull.body, b.hull.body, twins) && m.twins.pairOff(l.tanks, other.tanks) &&
		paired(a.hull.openings, b.hull.openings, facing) && paired(a.hull.deckEdge, b.hull.deckEdge, facing)
}

// mirrored names the openings of the hull that it is for.
func (known *floated) mirrored(h *Hull) *buoyancy.Floating {
	f := known.found
	if f.GZ == nil {
		return &f
	}
	across := func(angle buoyancy.Angle) buoyancy.Angle {
		for _, o := range known.hull.openings {
			if o.name == angle.Name {
				angle.Name = h.openings[slices.IndexFunc(h.openings, func(p point) bool { return opposite(o.Vec, p.Vec) })].name
				break
			}
		}
		return angle
	}
	f.GZ, f.Rest.Heel = f.GZ.Mirrored(), 0-f.Rest.Heel
	f.Flooding.Starboard, f.Flooding.Port = across(f.Flooding.Port), across(f.Flooding.Starboard)
	f.DeckEdge.Starboard, f.DeckEdge.Port = f.DeckEdge.Port, f.DeckEdge.Starboard
	return &f
}

// slightLever is the lever at upright, in metres, within which nearly full tanks can make her curve waver about zero.
const slightLever = 0.02

// recalls says whether known surfaces will do. Where her curve lies along zero, the least change in it moves her rest
// far, so a curve whose figures are shown is there found as the whole one is.
func (s *solver) recalls(heel float64, goal precision) bool {
	delicate := s.lolls || s.balanced && math.Abs(heel) <= angleStep
	return s.recalling && goal == s.curve && !(delicate && math.IsInf(s.span, 1))
}
