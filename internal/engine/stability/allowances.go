package stability

import (
	"slices"

	"plimsoll/internal/engine/allowances"
	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/buoyancy/direct"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/weights"
)

// withAllowances adds ice and the water in deck pipes, as she floats without them.
func (s *Ship) withAllowances(condition model.Condition, w *weights.Weights) *weights.Weights {
	w = s.withCover(condition, w)
	if !condition.Icing && !slices.ContainsFunc(condition.Weights, func(w model.Weight) bool { return w.PipeVolume > 0 }) {
		return w
	}
	water := buoyancy.Attitude{DraughtMid: s.Vessel.Particulars.SummerDraught}
	if f := s.Buoyancy(condition).Settle(w); f.GZ != nil {
		water = f.Upright
	}
	ship := allowances.Ship{
		Vessel: s.Vessel, Hull: s.Solid, Weights: w, Water: water, Side: s.Windage.At(water, s.Method(condition), w.Free),
	}
	for _, trapped := range ship.PipeWater() {
		w = w.Allowing(trapped, s.Vessel.Particulars.Lpp)
	}
	if condition.Icing {
		ice, warnings := ship.Ice(s.icingStandards(condition), condition.IcingFactor)
		w = w.Allowing(ice, s.Vessel.Particulars.Lpp)
		w.Warnings = slices.Concat(w.Warnings, warnings)
	}
	return w
}

// withCover measures her timber, and says if it is too little for what her rule sets would allow it.
func (s *Ship) withCover(condition model.Condition, w *weights.Weights) *weights.Weights {
	if len(w.Stows) == 0 {
		return w
	}
	covered := *w
	covered.Cover = s.cover(w.Stows)
	if !covered.Cover.IsFull() && rules.LeastCredit(s.chosenSets(condition)) != (rules.StowCredit{}) {
		covered.Warnings = append(slices.Clip(w.Warnings), covered.Cover.Shortfall())
	}
	return &covered
}

func (s *Ship) cover(stows []model.Box) weights.Cover { return s.deck().Cover(stows) }

func (s *Ship) deck() allowances.Deck {
	return allowances.Deck{Vessel: s.Vessel, Spaces: s.Spaces, Edge: s.DeckEdge, Profile: s.Windage.Profile()}
}

func (s *Ship) icingStandards(condition model.Condition) []model.IcingStandard {
	if condition.IcingStandard != "" {
		return []model.IcingStandard{condition.IcingStandard}
	}
	var standards []model.IcingStandard
	for _, set := range s.chosenSets(condition) {
		if set.Icing != "" && !slices.Contains(standards, set.Icing) {
			standards = append(standards, set.Icing)
		}
	}
	if standards == nil {
		return []model.IcingStandard{model.IMOIcing}
	}
	return standards
}

// HullWithDeckCargo is her shape with the buoyancy that the condition's rule sets allow its timber. She must have a shape.
func (s *Ship) HullWithDeckCargo(condition model.Condition) *direct.Hull {
	stows := weights.Stows(s.Vessel, condition.Weights)
	if stows == nil || !s.cover(stows).IsFull() {
		return s.Hull
	}
	credit := rules.LeastCredit(s.chosenSets(condition))
	var parts []direct.Part
	for _, stow := range stows {
		if room := s.aboveDeck(stow, credit.Height); room.Size().Z > 0 && room.Size().X > 0 {
			parts = append(parts, direct.Part{Body: geometry.NewSolid(geometry.Box(room).Mesh()), Share: credit.Volume})
		}
	}
	return s.Hull.With(parts...)
}

// aboveDeck is the lower share of a stow, less all that lies under the highest deck along it, so that no room counts twice.
func (s *Ship) aboveDeck(stow model.Box, share float64) geometry.Bounds {
	hull := s.Solid.Bounds()
	room := geometry.Bounds{
		Min: geometry.Vec{X: max(stow.Aft, hull.Min.X), Y: stow.Port, Z: max(stow.Bottom, s.Vessel.Particulars.Depth)},
		Max: geometry.Vec{X: min(stow.Fwd, hull.Max.X), Y: stow.Starboard, Z: stow.Bottom + share*(stow.Top-stow.Bottom)},
	}
	for _, edge := range s.DeckEdge {
		if stow.Aft < edge.X && edge.X < stow.Fwd {
			room.Min.Z = max(room.Min.Z, edge.Z)
		}
	}
	return room
}
