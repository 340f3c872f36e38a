package slips

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/words"
)

func (l *Loading) carriesBoxes() bool { return l.Weights.Containers != nil }

// stacks holds her container stacks to her size, and to the way that bays and rows are numbered.
func (c *Checker) stacks() []Finding {
	s, stacks := c.size, c.Vessel.ContainerStacks
	t := newTable(words.M("slip.name.stacks"), "containerStacks", stacks, stowage.StackName)
	t.bound(along, func(i int) (float64, bounds) { return stacks[i].LCG, s.lengthwise() })
	t.bound(athwart, func(i int) (float64, bounds) { return stacks[i].TCG, bounds{-s.Breadth / 2, s.Breadth / 2} })
	base := metres(words.M("slip.name.stack-base"))
	for _, onDeck := range []bool{true, false} {
		t.bound(base, func(i int) (float64, bounds) {
			switch {
			case stacks[i].IsOnDeck() != onDeck:
				return 0, unbounded
			case onDeck: // that of a 45 may be several boxes up
				return stacks[i].Base, bounds{0.9 * min(s.Depth, 1.3*s.SummerDraught), s.houseTop()}
			}
			return stacks[i].Base, bounds{min(0.3, s.Depth/40), s.Depth + 5}
		})
	}
	t.bound(metres(words.M("slip.name.top")), func(i int) (float64, bounds) {
		return bounds{stacks[i].Base + 1.2, stacks[i].Base + 45}.ifGiven(stacks[i].Top)
	})
	t.bound(metres(words.M("slip.name.stack-gap")), func(i int) (float64, bounds) {
		return bounds{0, 0.4}.ifGiven(stacks[i].Gap)
	})
	t.bound(quantity{words.M("slip.name.stack-mass"), "t"}, func(i int) (float64, bounds) {
		return bounds{2, 600}.ifGiven(stacks[i].MaxMass)
	})
	if len(t.found) == 0 {
		c.stackOrder(t)
	}
	for i, f := range t.found {
		if f.Row >= 0 {
			t.found[i].leans = func(l *Loading) bool { return len(l.Weights.Containers.Stacks[f.Row].Boxes) > 0 }
		}
	}
	p := part{name: t.name}
	centre := quantity{name: words.M("slip.name.box-centre")}
	p.boundIfGiven("containerCentre", centre, c.Vessel.ContainerCentre, bounds{0.33, 0.67})
	return append(t.found, p.found...)
}

// stackOrder finds a swapped sign or a wrong datum: odd rows lie to starboard, and bays count from the bow.
func (c *Checker) stackOrder(t *table) {
	const offCentre, apart = 0.5, 3
	stacks, sides := c.Vessel.ContainerStacks, []int{}
	var lcgs [1000][]float64
	for i, s := range stacks {
		if s.Row > 0 && s.TCG*float64(2*(s.Row%2)-1) < -offCentre {
			sides = append(sides, i)
		}
		if s.Length != 30 { // which may lie well off the middle of its bay
			lcgs[s.Bay] = append(lcgs[s.Bay], s.LCG)
		}
	}
	if 2*len(sides) > len(stacks) {
		t.flagWhole(words.M("slip.row-side"))
		sides = nil
	}
	for _, i := range sides {
		t.flag(i, false, words.M("slip.row-side"))
	}
	var middles [len(lcgs)]float64
	before := math.Inf(1)
	for bay, all := range lcgs {
		if len(all) == 0 {
			continue
		}
		if middles[bay] = numeric.Median(all); middles[bay] > before+apart {
			t.flagWhole(words.M("slip.bay-order", bay))
		}
		before = middles[bay]
	}
	for i, s := range stacks {
		if s.Length != 30 && math.Abs(s.LCG-middles[s.Bay]) > apart {
			t.flag(i, false, words.M("slip.off-bay", math.Abs(s.LCG-middles[s.Bay])))
		}
		if s.Length >= 40 && s.Bay%2 == 1 {
			t.flag(i, false, words.M("slip.long-in-odd-bay"))
		}
	}
}

func (c *Checker) bridge() []Finding {
	s, b := c.size, c.Vessel.Bridge
	if b == nil {
		return nil
	}
	eye := part{name: words.M("slip.name.eye"), path: "bridge.eye"}
	eye.bound(".x", along, b.Eye.X, s.lengthwise())
	eye.bound(".y", athwart, b.Eye.Y, s.sideways())
	eye.bound(".z", height, b.Eye.Z, bounds{s.Depth, s.mastTop()})
	bow := part{name: words.M("slip.name.bow"), path: "bridge.bow"}
	bow.bound(".x", along, b.Bow.X, bounds{0.95 * s.Lpp, s.lengthwise().high})
	bow.bound(".z", height, b.Bow.Z, bounds{0.9 * s.Depth, s.houseTop()})
	edges := b.Obstructions
	t := newTable(words.M("slip.name.obstructions"), "bridge.obstructions", edges, func(p model.HighPoint) words.Message {
		return named(p.Name)
	})
	t.bound(along, func(i int) (float64, bounds) { return edges[i].X, bounds{b.Eye.X, s.lengthwise().high} })
	t.bound(height, func(i int) (float64, bounds) { return edges[i].Z, bounds{0.9 * s.Depth, s.mastTop()} })
	return append(append(eye.found, bow.found...), t.found...)
}
