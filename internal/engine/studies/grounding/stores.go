package grounding

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/advice"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// A store is something whose mass can be changed: a space, a pair of tanks that are worked together so that she
// keeps her list, or a weight of cargo.
type store struct {
	name   words.Message
	kind   model.Kind // none for a weight
	loads  []weights.Load
	weight int // its place in the condition, where it has no loads
	// sinks is the metres by which a tonne in it takes the point of contact down.
	sinks      float64
	held, room float64
}

func (s *store) isCargo() bool { return s.kind == "" || model.ForCargo(s.kind) }

// storesOf leaves out what is locked, and what is open to the sea. A holed ship keeps her weights, since her
// condition has no way to say that they were aboard when she was holed.
func storesOf(afloat *stability.Analysis, at model.Aground) (all []*store) {
	f, vessel, condition := afloat.Floating, afloat.Ship.Vessel, afloat.Condition
	sinks := func(x float64) float64 {
		return (1/f.TPC + (x-f.LCF)*(at.X-f.LCF)/(f.MTC*vessel.Particulars.Lpp)) / 100
	}
	for _, space := range afloat.Ship.Spaces {
		load := afloat.Weights.In(space)
		if load.Density == 0 && load.Mass == 0 {
			load.Density = space.Density
		}
		holed := slices.ContainsFunc(condition.Damage, func(o model.Opened) bool { return o.Space == space.ID })
		if holed || load.Entry.Locked || load.Mass < 0 || !advice.Movable(space.Kind) && !model.ForCargo(space.Kind) {
			continue
		}
		name := words.M("%s", space.Name)
		i := slices.IndexFunc(all, func(s *store) bool {
			return len(s.loads) == 1 && sequence.Abreast(s.loads[0].Space, space)
		})
		if i < 0 {
			x := space.Bounds.Centre().X
			if load.Mass > 0 {
				x = load.Centre.X
			}
			i, all = len(all), append(all, &store{name: name, kind: space.Kind, sinks: sinks(x)})
		} else {
			all[i].name = words.M("aground.pair", all[i].name, name)
		}
		s := all[i]
		s.loads, s.held, s.room = append(s.loads, load), s.held+load.Mass, s.room+roomIn(load)
	}
	for i, w := range condition.Weights {
		if !w.Locked && len(condition.Damage) == 0 && advice.Handles(vessel, w) {
			all = append(all, &store{name: words.M("%s", w.Name), weight: i, sinks: sinks(w.LCG), held: w.Mass})
		}
	}
	return all
}

// roomIn presses ballast right up, and leaves other liquids room to expand.
func roomIn(load weights.Load) float64 {
	full := load.Space.Capacity
	if load.Space.Kind != model.Ballast {
		full *= weights.NominallyFull / 100.0
	}
	return max(0, full-load.Volume) * load.Density
}

// change adds some tonnes to a store, or takes them out. The condition's lists are not written to.
func (s *store) change(condition model.Condition, by float64) model.Condition {
	if s.loads == nil {
		condition.Weights = slices.Clone(condition.Weights)
		condition.Weights[s.weight].Mass = max(0, numeric.Tidy(s.held+by))
		return condition
	}
	for _, load := range s.loads {
		share := load.Mass / s.held
		if by > 0 {
			share = roomIn(load) / s.room
		}
		if share > 0 {
			changed := condition.WithLoad(load.Entry.WithMass(max(0, numeric.Tidy(load.Mass+by*share))))
			if len(condition.Damage) > 0 {
				changed = advice.Pumped(condition, changed.Loads, []string{load.Space.ID})
			}
			condition = changed
		}
	}
	return condition
}
