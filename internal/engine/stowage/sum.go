package stowage

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

type heap struct {
	count  int
	mass   float64
	moment geometry.Vec
}

func (h *heap) add(box *Box) {
	h.count, h.mass, h.moment = h.count+1, h.mass+box.Mass, h.moment.Add(box.Centre.Scale(box.Mass))
}

func (h *heap) centre() geometry.Vec {
	if h.mass == 0 {
		return geometry.Vec{}
	}
	return h.moment.Scale(1 / h.mass)
}

func (h *heap) lump(kind words.Message) Lump {
	name, g := words.M("stow.counted", kind, h.count), h.centre()
	return Lump{name, kind, model.Weight{
		Name: name.Error(), Mass: h.mass, LCG: g.X, TCG: g.Y, VCG: g.Z, Role: model.CargoRole,
	}}
}

// sum makes the few figures that the rest of the engine takes in the place of the boxes.
func (p *placer) sum() {
	var all, hold, deck, stray heap
	blocks := map[[2]float64]int{}
	for i := range p.Boxes {
		box := &p.Boxes[i]
		all.add(box)
		ends := [2]float64{box.Extent.Aft, box.Extent.Fwd}
		switch _, hasBay := p.Slots.BayOf(p.Containers[i].Bay); {
		case box.Stack < 0:
			if stray.add(box); !hasBay {
				ends = [2]float64{0.1 * p.Slots.ship.Lpp, 0.9 * p.Slots.ship.Lpp}
			}
		case box.OnDeck:
			deck.add(box)
		default:
			hold.add(box)
		}
		k, found := blocks[ends]
		if !found {
			k, blocks[ends] = len(p.Spread), len(p.Spread)
			p.Spread = append(p.Spread, model.MassBlock{Aft: ends[0], Fwd: ends[1]})
		}
		p.Spread[k].Mass += box.Mass
	}
	g := all.centre()
	p.Totals = model.ContainerTotals{Count: all.count, Mass: all.mass, LCG: g.X, TCG: g.Y, VCG: g.Z}
	p.DeckBoxes, p.Roofs = deck.count, p.roofs()
	side := p.side()
	if hold.count > 0 {
		p.Lumps = append(p.Lumps, hold.lump(words.M("stow.in-holds")))
	}
	if deck.count > 0 {
		p.Lumps = append(p.Lumps, deck.lump(words.M("stow.on-deck")))
	}
	if side.Area > 0 {
		p.Lumps[len(p.Lumps)-1].Windage = &side
	}
	if stray.count > 0 {
		p.Lumps = append(p.Lumps, stray.lump(words.M("stow.without-slot")))
	}
}

// openFrom is the height from which a stack is in the open: its base on deck, or her deck where boxes stand out
// of an open hold.
func (p *placer) openFrom(k int) (height float64, open bool) {
	const highestCoaming = 3
	stack, depth := p.Slots.Stacks[k], p.Slots.ship.Depth
	if stack.IsOnDeck() {
		return stack.Base, true
	}
	covered := slices.ContainsFunc(p.Slots.byRow[[2]int{stack.Bay, stack.Row}], func(over int) bool {
		return p.Slots.Stacks[over].IsOnDeck()
	})
	return max(depth, stack.Base), !covered && p.Stacks[k].Roof > depth+highestCoaming
}

// roofs are the open stacks, with neighbours of one height joined.
func (p *placer) roofs() []Roof {
	const lane = 0.6 // the widest gap between rows that is roofed over
	var roofs []Roof
	for k, stack := range p.Stacks {
		if len(stack.Boxes) == 0 {
			continue
		}
		bottom, open := p.openFrom(k)
		if !open {
			continue
		}
		roof := Roof{Box: p.Boxes[stack.Boxes[0]].Outline, Bay: p.Slots.Stacks[k].Bay, Covered: true}
		for _, i := range stack.Boxes {
			box := p.Boxes[i].Outline
			roof.Aft, roof.Fwd = min(roof.Aft, box.Aft), max(roof.Fwd, box.Fwd)
			roof.Port, roof.Starboard = min(roof.Port, box.Port), max(roof.Starboard, box.Starboard)
		}
		roof.Bottom, roof.Top = bottom, stack.Roof
		for _, column := range p.Slots.reach[k].columns {
			roof.Covered = roof.Covered && p.Boxes[p.piles[column].box].Stack != k
		}
		roofs = append(roofs, roof)
	}
	slices.SortFunc(roofs, func(a, b Roof) int {
		return cmp.Or(cmp.Compare(a.Fwd, b.Fwd), cmp.Compare(a.Aft, b.Aft), cmp.Compare(a.Port, b.Port))
	})
	joined := roofs[:0]
	for _, roof := range roofs {
		if n := len(joined) - 1; n >= 0 {
			last, wider := &joined[n], roof
			if wider.Port, wider.Starboard = last.Port, last.Starboard; wider == *last && roof.Port < last.Starboard+lane {
				last.Starboard = max(last.Starboard, roof.Starboard)
				continue
			}
		}
		joined = append(joined, roof)
	}
	return joined
}

// side is the stow as the wind sees it: the highest stack of any row, with overlaps counted once, and with no
// credit for the gaps between bays.
func (p *placer) side() (side model.DeckWindage) {
	const widestGap = 3 // m. Anything wider is an empty bay, a crane or her deckhouse.
	var edges []float64
	for _, roof := range p.Roofs {
		edges = append(edges, roof.Aft, roof.Fwd)
	}
	slices.Sort(edges)
	edges = slices.Compact(edges)
	strips := make([]model.Box, max(0, len(edges)-1))
	for _, roof := range p.Roofs {
		for i, _ := slices.BinarySearch(edges, roof.Aft); edges[i] < roof.Fwd; i++ {
			if strip := &strips[i]; strip.Top == 0 {
				strip.Bottom, strip.Top = roof.Bottom, roof.Top
			} else {
				strip.Bottom, strip.Top = min(strip.Bottom, roof.Bottom), max(strip.Top, roof.Top)
			}
		}
	}
	moment := 0.0
	for i, strip := range strips {
		length := edges[i+1] - edges[i]
		if strip.Top == 0 && 0 < i && i < len(strips)-1 && length <= widestGap {
			strip.Bottom, strip.Top = min(strips[i-1].Bottom, strips[i+1].Bottom), min(strips[i-1].Top, strips[i+1].Top)
		}
		area := length * max(0, strip.Top-strip.Bottom)
		side.Area, moment = side.Area+area, moment+area*(strip.Top+strip.Bottom)/2
	}
	if side.Area > 0 {
		side.CentroidHeight = moment / side.Area
	}
	return side
}
