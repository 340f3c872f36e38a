package advice

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/words"
)

// clearingTheView names the boxes that hide the sea ahead, where taking them off is enough.
func clearingTheView(ctx context.Context, start *stability.Analysis) []words.Message {
	general := []words.Message{words.M("advice.lower-the-stow")}
	a, off := start, []model.Container(nil)
	for fails(a, model.BlindDistance) {
		hiding, others := inTheWay(a)
		if hiding == nil || pace.Yield(ctx) != nil {
			return general
		}
		c := a.Condition
		c.Containers, off = others, append(off, hiding...)
		var err error
		if a, err = a.Ship.Calculate(c); err != nil || a.Floating.GZ == nil {
			return general
		}
	}
	if off == nil {
		return general
	}
	said := []words.Message{words.M("advice.take-boxes-off", len(off), tiersOf(off, a.Condition.Containers))}
	if a.Result.Status != model.Pass {
		said = append(said, words.M("advice.not-enough", a.Result.Reason))
	}
	return said
}

// inTheWay parts from the others the boxes that make the edge which hides the most sea.
func inTheWay(a *stability.Analysis) (hiding, others []model.Container) {
	const ahead, level = 10, 0.005 // degrees to each side, and metres
	edge, bay, found := rules.SightEdge(a.Ship.Vessel, a.Weights, a.Floating)
	if !found || bay == 0 {
		return nil, nil
	}
	stow, eye := a.Stow(), a.Ship.Vessel.Bridge.Eye
	for i, box := range stow.Boxes {
		b := box.Outline
		inSight := max(b.Port-eye.Y, eye.Y-b.Starboard) <= math.Tan(geometry.Radians(ahead))*(b.Fwd-eye.X)
		if entry := stow.Containers[i]; entry.Bay == bay && inSight && b.Top > edge.Z-level {
			hiding = append(hiding, entry)
		} else {
			others = append(others, entry)
		}
	}
	return hiding, others
}

// tiersOf lists boxes by bay and tier, from the top. It gives their rows only where some of the tier stays.
func tiersOf(off, staying []model.Container) words.Message {
	byTier := func(a, b model.Container) int { return cmp.Or(cmp.Compare(a.Bay, b.Bay), cmp.Compare(b.Tier, a.Tier)) }
	slices.SortFunc(off, func(a, b model.Container) int { return cmp.Or(byTier(a, b), cmp.Compare(a.Row, b.Row)) })
	var tiers []words.Message
	for len(off) > 0 {
		first := off[0]
		var rows []words.Message
		for ; len(off) > 0 && byTier(first, off[0]) == 0; off = off[1:] {
			rows = append(rows, words.M("%s", fmt.Sprintf("%02d", off[0].Row)))
		}
		tier := words.M("advice.whole-tier", first.Bay, first.Tier)
		if slices.ContainsFunc(staying, func(box model.Container) bool { return byTier(first, box) == 0 }) {
			tier = words.M("advice.part-of-tier", first.Bay, first.Tier, words.List(rows...))
		}
		tiers = append(tiers, tier)
	}
	return words.Join("; ", tiers...)
}
