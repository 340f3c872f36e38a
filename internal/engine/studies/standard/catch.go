package standard

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// findCatch takes holds that are less than half full as carrying ice, and finds
// the catch that fills them, or that brings her to her load line on arrival.
func (m *maker) findCatch() {
	var capacity, used float64
	for _, space := range m.ship.Spaces {
		if space.Kind == model.Hold {
			capacity += space.Capacity
		}
	}
	arriving := m.ship.Vessel.Lightship.Mass
	arrival := recipe{stores: onArrival, ice: onArrival}
	for _, load := range m.loads {
		share := arrival.share(m.roleOf(load), true)
		if load.Space.Kind == model.Hold {
			used, share = used+max(load.Volume, load.Mass), arrival.ice
		}
		arriving += share * load.Mass
	}
	for _, w := range m.weights {
		arriving += arrival.share(RoleOf(w, m.ship.Vessel), true) * w.Mass
		if RoleOf(w, m.ship.Vessel) == model.CargoRole {
			arriving += w.Mass
		}
	}
	if used >= capacity/2 {
		return
	}
	_, deep := m.ship.DisplacementRange(m.base)
	m.catch = map[string]float64{}
	for _, space := range m.ship.Spaces {
		if space.Kind == model.Hold {
			room := space.Capacity * (cmp.Or(space.Density, boxedFish) - arrival.ice*used/capacity)
			m.catch[space.ID] = max(0, min(room, (deep-arriving)*space.Capacity/capacity))
		}
	}
}

// boxedFish is the density of a catch in boxes with ice, for a hold that states none.
const boxedFish = 0.6

func (m *maker) stowCatch(c *Condition, r recipe) {
	if r.fishing {
		c.Notes = append(c.Notes, words.M("standard.add-deck-catch"))
	}
	if m.catch == nil || r.cargo == 0 {
		return
	}
	full := 0.0
	for _, space := range m.ship.Spaces {
		catch, isHold := m.catch[space.ID]
		if !isHold {
			continue
		}
		mass := r.cargo * catch
		if i := slices.IndexFunc(m.loads, func(l weights.Load) bool { return l.Space == space }); i >= 0 {
			mass += r.ice * m.loads[i].Mass
		}
		full += catch
		stowed := model.Load{Space: space.ID, Density: new(cmp.Or(space.Density, boxedFish))}
		c.Loading = c.Loading.WithLoad(stowed.WithMass(numeric.Floor(mass, 1)))
	}
	c.Notes = append(c.Notes, words.M("standard.found-catch", full))
}
