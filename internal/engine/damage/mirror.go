package damage

import (
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/words"
)

// Case is a stored damage case, as it stands or on her other side.
type Case struct {
	Name   words.Message
	Damage []model.Opened
	// Stored is its place among the vessel's cases.
	Stored   int
	Mirrored bool
	// Warnings name each wing space that has no twin.
	Warnings []model.Warning
}

// BothSides lists a vessel's stored cases, each followed by its mirror image unless that is among them already.
func BothSides(vessel *model.Vessel, all []*spaces.Space) []Case {
	l := newLayout(all)
	var cases []Case
	for i, stored := range vessel.DamageCases {
		cases = append(cases, Case{Name: words.M("%s", stored.Name), Damage: stored.Damage, Stored: i})
		if !slices.ContainsFunc(vessel.DamageCases, func(other model.DamageCase) bool {
			return l.mirrors(stored, other)
		}) {
			cases = append(cases, l.mirror(stored, i))
		}
	}
	return cases
}

// room is where a space lies.
type room struct {
	*spaces.Space
	centre geometry.Vec
}

// side is zero for a space that reaches well across the centreline, which either side's damage opens.
func (r room) side() model.Side {
	if b := r.Bounds; min(b.Max.Y, -b.Min.Y) > 0.1*b.Size().Y {
		return 0
	}
	return model.Side(math.Copysign(1, r.centre.Y))
}

// isTwinOf allows for the small differences that a trunk or a sea chest makes.
func (r room) isTwinOf(other room) bool {
	const alike = 0.1
	size, apart := r.Bounds.Size(), r.centre.Sub(reflected(other.centre))
	return math.Abs(r.Capacity-other.Capacity) <= alike*r.Capacity &&
		math.Abs(apart.X) <= alike*size.X && math.Abs(apart.Y) <= alike*size.Y && math.Abs(apart.Z) <= alike*size.Z
}

// faces reports that another space takes up a good part of this one's place on the other side.
func (r room) faces(other room) bool {
	a, b := r.Bounds, other.Bounds
	shares := func(low, high, otherLow, otherHigh float64) bool {
		return min(high, otherHigh)-max(low, otherLow) > 0.25*min(high-low, otherHigh-otherLow)
	}
	return other.side() == -r.side() && shares(a.Min.X, a.Max.X, b.Min.X, b.Max.X) &&
		shares(-a.Max.Y, -a.Min.Y, b.Min.Y, b.Max.Y) && shares(a.Min.Z, a.Max.Z, b.Min.Z, b.Max.Z)
}

func reflected(p geometry.Vec) geometry.Vec { return geometry.Vec{X: p.X, Y: -p.Y, Z: p.Z} }

type layout []room

func newLayout(all []*spaces.Space) layout {
	l := make(layout, len(all))
	for i, space := range all {
		l[i] = room{space, space.Holding(space.Capacity).Centre}
	}
	return l
}

func (l layout) find(id string) room {
	return l[slices.IndexFunc(l, func(r room) bool { return r.ID == id })]
}

// opposite is what the same damage opens on her other side: the space's twin, itself, or else whatever lies there.
func (l layout) opposite(r room) (rooms []room, twin bool) {
	if r.isTwinOf(r) {
		return []room{r}, true
	}
	if i := slices.IndexFunc(l, r.isTwinOf); i >= 0 {
		return l[i : i+1], true
	}
	if r.side() == 0 {
		return []room{r}, true
	}
	for _, other := range l {
		if r.faces(other) {
			rooms = append(rooms, other)
		}
	}
	return rooms, false
}

// mirrors reports that one stored case is another's on the other side. A symmetric case is its own.
// Where spaces have no twins, the vessel's own choice of spaces for the other side is believed.
func (l layout) mirrors(stored, other model.DamageCase) bool {
	rest := slices.Clone(other.Damage)
	var lone []room
	for _, opened := range stored.Damage {
		r := l.find(opened.Space)
		rooms, twin := l.opposite(r)
		if !twin {
			lone = append(lone, r)
			continue
		}
		opened.Space = rooms[0].ID
		i := slices.Index(rest, opened)
		if i < 0 {
			return false
		}
		rest = slices.Delete(rest, i, i+1)
	}
	for _, opened := range rest {
		r := l.find(opened.Space)
		if _, twin := l.opposite(r); twin || slices.ContainsFunc(lone, func(own room) bool { return own.ID == r.ID }) {
			return false
		}
	}
	return !slices.ContainsFunc(lone, func(own room) bool { return !l.answered(own, other) })
}

// answered reports that a case opens all that faces a space with no twin or,
// where nothing does, her other side abreast of it.
func (l layout) answered(own room, other model.DamageCase) bool {
	facing, _ := l.opposite(own)
	if len(facing) > 0 {
		return !slices.ContainsFunc(facing, func(r room) bool { return !opens(other.Damage, r.ID) })
	}
	return !opens(other.Damage, own.ID) && slices.ContainsFunc(other.Damage, func(o model.Opened) bool {
		r := l.find(o.Space)
		return r.side() != own.side() && r.Bounds.Min.X < own.Bounds.Max.X && own.Bounds.Min.X < r.Bounds.Max.X
	})
}

func opens(damage []model.Opened, id string) bool {
	return slices.ContainsFunc(damage, func(o model.Opened) bool { return o.Space == id })
}

func (l layout) mirror(stored model.DamageCase, place int) Case {
	c, moment := Case{Stored: place, Mirrored: true}, 0.0
	for _, opened := range stored.Damage {
		r := l.find(opened.Space)
		moment += r.Capacity * r.centre.Y
		rooms, twin := l.opposite(r)
		var names []words.Message
		for _, other := range rooms {
			names = append(names, words.M("%s", other.Name))
			if opened.Space = other.ID; !twin {
				opened = model.Opened{Space: other.ID, ByContents: true}
			}
			if !opens(c.Damage, other.ID) {
				c.Damage = append(c.Damage, opened)
			}
		}
		warning := model.Warn(model.Caution, "damage-no-twin", r.Name, words.Join(", ", names...))
		if len(rooms) == 0 {
			warning = model.Warn(model.Doubt, "damage-no-mirror", r.Name, stored.Name).AtVessel("damageCases")
		}
		if warning.Space = r.ID; !twin {
			c.Warnings = append(c.Warnings, warning.In(model.DamageArea))
		}
	}
	if c.Name = words.M("damage.mirrored-to-port", stored.Name); moment < 0 {
		c.Name = words.M("damage.mirrored-to-starboard", stored.Name)
	}
	return c
}
