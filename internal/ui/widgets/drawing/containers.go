package drawing

import (
	"cmp"
	"math"
	"slices"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
)

// StackTop is how high a stack is drawn: to its limit, or to its last tier, or else for a few boxes.
func StackTop(slots *stowage.Slots, stack int) float64 {
	const usualTiers = 4
	own, tiers := slots.Stacks[stack], usualTiers
	if last, known := slots.HighestTier(stack); known {
		tiers = (last-own.LowestTier)/2 + 1
	}
	return cmp.Or(slots.Top(stack), own.Base+float64(tiers)*stowage.HighCube)
}

// highestStack is the height that the sheet must show for her containers, or 0.
func highestStack(ship *stability.Ship) (top float64) {
	for k := range ship.Vessel.ContainerStacks {
		top = max(top, StackTop(ship.Slots(), k))
	}
	return top
}

// containers is the layer of her stow. It is drawn again only when the boxes are others.
func (s *Ship) containers(sh Sheet) g.Node {
	if sh.Analysis == nil || sh.Analysis.Stow() == nil {
		return nil
	}
	type key struct {
		stillKey
		stow *stowage.Stow
	}
	stow := sh.Analysis.Stow()
	return widgets.Remembered("svg", sh.ID+"-containers", key{stillKey{ship: s, profileOnly: sh.ProfileOnly}, stow},
		func() g.Node { return drawn(func(m *chart.Markup) { s.drawContainers(m, stow, !sh.ProfileOnly) }) })
}

// drawContainers shows the lowest and the highest stack of each bay in the profile, over and under the hatch, and the
// deck stow in the plan.
func (s *Ship) drawContainers(m *chart.Markup, stow *stowage.Stow, withPlan bool) {
	type part struct {
		bay    int
		onDeck bool
	}
	var parts []part
	own, stacks := stow.Slots.Stacks, map[part][]int{}
	for k, stack := range stow.Stacks {
		if p := (part{own[k].Bay, own[k].IsOnDeck()}); len(stack.Boxes) > 0 {
			if stacks[p] = append(stacks[p], k); len(stacks[p]) == 1 {
				parts = append(parts, p)
			}
		}
	}
	rectangle := func(from, to XY) { box{from.X, from.Y, to.X, to.Y}.write(m) }
	for _, p := range parts {
		lowest := slices.MinFunc(stacks[p], func(a, b int) int { return cmp.Compare(own[a].Base, own[b].Base) })
		highest := slices.MaxFunc(stacks[p], func(a, b int) int {
			return cmp.Compare(stow.Stacks[a].Roof, stow.Stacks[b].Roof)
		})
		for _, k := range slices.Compact([]int{lowest, highest}) {
			// Each has a path of its own, so that it hides the boxes behind it.
			startPath(m, "d-containers", "")
			for _, i := range stow.Stacks[k].Boxes {
				b := stow.Boxes[i].Outline
				rectangle(s.profile.Point(b.Aft, b.Top), s.profile.Point(b.Fwd, b.Bottom))
			}
			endPath(m)
		}
	}
	if withPlan {
		startPath(m, "d-containers d-roofs", "")
		for _, roof := range stow.Roofs {
			rectangle(s.Plan().Point(roof.Aft, roof.Port), s.Plan().Point(roof.Fwd, roof.Starboard))
		}
		endPath(m)
	}
}

// boxesAmidships are the outlines of the boxes in a cut through the bay that is nearest to amidships.
func boxesAmidships(a *stability.Analysis) (outlines []model.Box) {
	stow := a.Stow()
	if stow == nil || len(stow.Slots.Bays) == 0 {
		return nil
	}
	middle := a.Ship.Vessel.Particulars.Lpp / 2
	bay := slices.MinFunc(stow.Slots.Bays, func(a, b stowage.Bay) int {
		return cmp.Compare(math.Abs(a.Aft+a.Fwd-2*middle), math.Abs(b.Aft+b.Fwd-2*middle))
	})
	// A quarter of the way along, the cut misses the gap between two short boxes.
	x := bay.Aft + (bay.Fwd-bay.Aft)/4
	if middle > (bay.Aft+bay.Fwd)/2 {
		x = bay.Fwd - (bay.Fwd-bay.Aft)/4
	}
	for _, k := range bay.Stacks {
		for _, i := range stow.Stacks[k].Boxes {
			if o := stow.Boxes[i].Outline; o.Aft <= x && x <= o.Fwd {
				outlines = append(outlines, o)
			}
		}
	}
	return outlines
}

func (sec Section) drawContainers(m *chart.Markup, p Pose) {
	outlines := boxesAmidships(sec.Analysis)
	if len(outlines) == 0 {
		return
	}
	startPath(m, "d-containers", "")
	for _, o := range outlines {
		m.Polygon([]XY{
			p.Point(o.Port, o.Bottom), p.Point(o.Starboard, o.Bottom),
			p.Point(o.Starboard, o.Top), p.Point(o.Port, o.Top),
		})
	}
	endPath(m)
}
