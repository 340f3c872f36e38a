package stability

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/words"
)

// Slots is where she can carry containers. It has no stacks if she can carry none.
func (s *Ship) Slots() *stowage.Slots { return s.slots() }

// Stow places a condition's containers, or gives nil if it has none.
func (s *Ship) Stow(condition model.Condition) *stowage.Stow {
	if len(condition.Containers) == 0 {
		return nil
	}
	return s.Slots().Place(condition.Containers)
}

// Stow is her containers in their places, or nil if she carries none.
func (a *Analysis) Stow() *stowage.Stow { return a.Weights.Containers }

// SightEdge is the edge that hides the most sea from her bridge, and its bay if it is a stack's.
func (a *Analysis) SightEdge() (edge model.Place, bay int, found bool) {
	return rules.SightEdge(a.Ship.Vessel, a.Weights, a.Floating)
}

// judgeStow adds what was found when the boxes were placed, which no other load can change.
func (a *Analysis) judgeStow() {
	if stow, r := a.Stow(), &a.Result; stow != nil {
		r.Criteria, r.Warnings = append(r.Criteria, stow.Criteria...), append(r.Warnings, stow.Warnings...)
		a.warnOfSharedHolds(stow)
	}
}

// warnOfSharedHolds asks where a hold's cargo is, if boxes stand in that hold too: it cannot be level on the bottom.
func (a *Analysis) warnOfSharedHolds(stow *stowage.Stow) {
	for _, load := range a.Weights.Loads {
		if load.Space.Kind != model.Hold || load.Mass == 0 || !stow.StandsIn(load.Space.Bounds) {
			continue
		}
		warning := model.Warn(model.Doubt, "hold-shared", load.Space.Name).At("loads")
		if load.Entry.VCG != nil {
			warning = model.Warn(model.Caution, "hold-shared-room", load.Space.Name)
			warning.Unchecked = words.M("unchecked.shared-hold", load.Space.ID)
		}
		warning.Space = load.Space.ID
		a.warn(warning.In(model.DataArea))
	}
}

// warnOfView says that deck boxes may hide the sea, where her data cannot tell.
func (a *Analysis) warnOfView() {
	if stow := a.Stow(); stow != nil && len(stow.Roofs) > 0 && a.Ship.Vessel.Bridge == nil {
		note := model.Warn(model.Note, "view-not-checked").In(model.MarksArea)
		note.Unchecked = words.M("unchecked.view")
		a.warn(note)
	}
}

// boxHeights are those that no type gives. They were taken at their tallest, so G may only be lower.
func (a *Analysis) boxHeights() []unknown {
	stow := a.Stow()
	if stow == nil || stow.SpareMoment == 0 {
		return nil
	}
	lower := func(s *scene) { s.Ship, s.moved = *s.Raised(-stow.SpareMoment / a.Weights.Mass), true }
	return []unknown{{question: model.Warn(model.Doubt, "box-heights").At("containers"), best: []change{lower}}}
}
