package stowage

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
)

// uneven is the difference of height, in metres, that a long box cannot bridge. Boxes differ by 0.15 m or more.
const uneven = 0.08

// A pile is what stands in one column so far.
type pile struct {
	box, tier int // the highest, or −1
	// top is the highest box's roof, and floor is the underside of its cell.
	top, floor float64
	// spare is how much lower the top may be, and own is the part of that since the last long box.
	spare, own float64
	// tall is a box in the highest cell whose cargo stands above it, or −1.
	tall int
	// muddled says that the highest cell is in doubt, so that nothing is known of what stands on it.
	muddled     bool
	short, long float64 // t
}

type placer struct {
	*Stow
	piles []pile
}

func (s *Slots) place(containers []model.Container) *Stow {
	p := placer{
		Stow: &Stow{
			Slots: s, Containers: containers, Boxes: make([]Box, len(containers)), Stacks: make([]Stack, len(s.Stacks)),
		},
		piles: make([]pile, len(s.columns)),
	}
	for i := range p.piles {
		p.piles[i] = pile{box: -1, tier: -1, tall: -1}
	}
	p.checkEntries()
	for _, i := range upwards(containers) {
		if p.findSlot(i) {
			p.stand(i)
		}
	}
	p.measureStacks()
	p.placeDoubtful()
	p.sum()
	slices.SortStableFunc(p.Problems, func(a, b Problem) int { return cmp.Compare(a.Fault, b.Fault) })
	p.judge()
	return p.Stow
}

// upwards orders boxes by tier. Within a tier they keep their order, with break-bulk after what it lies on.
func upwards(containers []model.Container) []int {
	order := make([]int, len(containers))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int {
		x, y := &containers[a], &containers[b]
		switch {
		case x.Tier != y.Tier:
			return cmp.Compare(x.Tier, y.Tier)
		case x.BreakBulk == y.BreakBulk:
			return a - b
		case x.BreakBulk:
			return 1
		}
		return -1
	})
	return order
}

// findSlot keeps a box of the wrong length in its cell, since others stand on it.
func (p *placer) findSlot(i int) bool {
	box, cell := &p.Boxes[i], p.Cell(i)
	stack, found := p.Slots.Find(cell, box.Size.Feet)
	if !found {
		if stack, found = p.Slots.Find(cell, 0); !found {
			p.report(NoSlot, i)
		} else if !p.Containers[i].BreakBulk {
			p.report(WrongLength, i)
		}
	}
	box.Stack = stack
	if box.Size.Feet == 0 {
		if box.Size.Feet = 40 - 20*(cell.Bay&1); found {
			box.Size.Feet = p.Slots.Stacks[stack].Length
		}
		box.Size.Length = LengthOf(box.Size.Feet)
	}
	return found
}

// stand puts a box on what is under it.
func (p *placer) stand(i int) {
	box, entry := &p.Boxes[i], &p.Containers[i]
	stack, columns := &p.Slots.Stacks[box.Stack], p.Slots.reach[box.Stack].columns
	bottom, spare := math.Inf(-1), 0.0
	var rests [2]float64
	for end, k := range columns {
		rests[end] = p.restOn(i, k)
		bottom, spare = max(bottom, rests[end]), max(spare, p.piles[k].spare)
	}
	if !entry.BreakBulk && box.Faults&(WrongLength|Clash) == 0 {
		p.checkSupport(i, rests)
	}
	box.OnDeck = stack.IsOnDeck()
	p.put(i, geometry.Vec{X: stack.LCG, Y: stack.TCG, Z: bottom})
	p.SpareMoment += box.Mass * (spare + p.Slots.centre*box.Size.Spare)
	if load := &p.Stacks[box.Stack]; box.Outline.Top > load.Roof {
		load.Roof, load.spare = box.Outline.Top, spare+box.Size.Spare
		if entry.BreakBulk { // its true size is not known, and its cell is
			load.spare = load.Roof - bottom
		}
	}
	p.Stacks[box.Stack].Boxes = append(p.Stacks[box.Stack].Boxes, i)
	for _, k := range columns {
		p.piles[k].add(i, entry, box, spare, len(columns) == 2)
	}
}

func (c *pile) add(i int, entry *model.Container, box *Box, spareBelow float64, long bool) {
	if c.tier != entry.Tier {
		c.floor, c.muddled, c.tall = box.Extent.Bottom, false, -1
	}
	if c.tier != entry.Tier || box.Extent.Top > c.top && !entry.BreakBulk {
		c.box, c.tier, c.top = i, entry.Tier, box.Extent.Top
		c.spare, c.own = spareBelow+box.Size.Spare, c.own+box.Size.Spare
	}
	if box.Outline.Top > box.Extent.Top+uneven {
		c.tall = i
	}
	c.muddled = c.muddled || entry.BreakBulk || box.Faults&(WrongLength|Clash|Floating) != 0
	if long {
		c.long, c.own = c.long+box.Mass, 0
	} else {
		c.short += box.Mass
	}
}

// restOn is the height of a box's underside in one column. Empty cells under it count as high cubes.
func (p *placer) restOn(i, column int) float64 {
	box, tier, under := &p.Boxes[i], p.Containers[i].Tier, &p.piles[column]
	stack := &p.Slots.Stacks[box.Stack]
	if under.tier == tier {
		return p.share(i, under)
	}
	if under.box < 0 || under.tier < stack.LowestTier-2 {
		return stack.Base + float64((tier-stack.LowestTier+1)/2)*(HighCube+stack.Gap)
	}
	return under.top + stack.Gap + float64((tier-under.tier-1)/2)*(HighCube+stack.Gap)
}

// share puts a box in a cell that is taken. Half-heights stand on each other, and flats and break-bulk lie together.
func (p *placer) share(i int, cell *pile) (bottom float64) {
	box, other := &p.Boxes[i], &p.Boxes[cell.box]
	gap, alike := p.Slots.Stacks[box.Stack].Gap, box.Stack == other.Stack
	switch {
	case p.Containers[i].BreakBulk:
	case alike && cell.top+box.Size.Height-cell.floor <= HighCube+uneven:
		return cell.top + gap
	case alike && box.Size.Kind == Platform && other.Size.Kind == Platform:
	case box.Faults&Clash == 0:
		p.report(Clash, i, cell.box)
	}
	return cell.floor
}

// checkSupport looks at what a box stands on, at the heights where its ends would rest.
func (p *placer) checkSupport(i int, rests [2]float64) {
	box, tier := &p.Boxes[i], p.Containers[i].Tier
	columns, lowest := p.Slots.reach[box.Stack].columns, p.Slots.Stacks[box.Stack].LowestTier
	concerned := append(make([]int, 0, 3), i)
	inAir, muddled, guessed, tall := 0, false, false, -1
	for _, k := range columns {
		switch under := &p.piles[k]; {
		case under.tier == tier:
			return
		case under.box >= 0 && under.tier >= tier-2:
			muddled, guessed, tall = muddled || under.muddled, guessed || under.own > 0, max(tall, under.tall)
			if !slices.Contains(concerned, under.box) {
				concerned = append(concerned, under.box)
			}
		case tier != p.Slots.columns[k].floorTier:
			inAir++
		}
	}
	switch {
	case muddled:
	case inAir == 1 && len(concerned) == 1 && tier == lowest: // the slot below is only for another length
		p.report(OnStool, i)
	case inAir > 0:
		p.report(Floating, i)
	case tall >= 0:
		p.report(OnOverHeight, i, tall)
	case len(columns) == 1:
		if len(concerned) > 1 && p.Boxes[concerned[1]].Size.Feet > box.Size.Feet {
			p.report(ShortOnLong, i, concerned[1])
		}
	case guessed && math.Abs(rests[0]-rests[1]) <= uneven+p.piles[columns[0]].own+p.piles[columns[1]].own:
		p.report(MayBeUneven, slices.Clone(concerned)...)
	case math.Abs(rests[0]-rests[1]) > uneven:
		p.report(Uneven, slices.Clone(concerned)...)
	}
}

// put sets a box down with the middle of its floor at a point.
func (p *placer) put(i int, at geometry.Vec) {
	box := &p.Boxes[i]
	length, width := box.Size.Length/2, box.Size.Width/2
	box.Extent = model.Box{
		Aft: at.X - length, Fwd: at.X + length, Port: at.Y - width, Starboard: at.Y + width,
		Bottom: at.Z, Top: at.Z + box.Size.Height,
	}
	box.Outline = box.Extent
	if over := p.Containers[i].Oversize; over != nil && box.Faults&ImpossibleSize == 0 {
		out := &box.Outline
		out.Aft, out.Fwd, out.Top = out.Aft-over.Back, out.Fwd+over.Front, out.Top+over.Top
		out.Port, out.Starboard = out.Port-over.Left, out.Starboard+over.Right
	}
	box.Centre = geometry.Vec{X: at.X, Y: at.Y, Z: at.Z + p.Slots.centre*(box.Outline.Top-at.Z)}
}

// placeDoubtful counts high what has no sure place: a box that clashes on top of its stack, and one without a
// slot at deck level or, unless its tier is in a hold, on top of the stow.
func (p *placer) placeDoubtful() {
	const hatches, mostTiers = 2.5, 11
	ship := p.Slots.ship
	holdTop, deck, roof := ship.Depth, ship.Depth+hatches, 0.0
	for k, stack := range p.Slots.Stacks {
		if stack.IsOnDeck() {
			deck, roof = max(deck, stack.Base), max(roof, p.Stacks[k].Roof)
		} else {
			holdTop = max(holdTop, p.Stacks[k].Roof)
		}
	}
	for _, problem := range p.Problems {
		i := problem.Boxes[0]
		box, cell := &p.Boxes[i], p.Cell(i)
		switch problem.Fault {
		case Clash:
			top := 0.0
			for _, k := range p.Slots.reach[box.Stack].columns {
				top = max(top, p.piles[k].top)
			}
			box.Centre.Z += top - box.Extent.Bottom
		case NoSlot:
			at := geometry.Vec{X: p.Slots.guessLCG(cell.Bay), Z: holdTop - box.Size.Height/2}
			if box.OnDeck = cell.Tier <= 0 || cell.Tier >= firstDeckTier; box.OnDeck {
				at.Z = max(roof, deck+float64(min(max(cell.Tier, 82)-82, 2*mostTiers)/2)*HighCube)
			}
			p.put(i, at)
		}
	}
}

// guessLCG is the middle of a bay that she has, and else amidships.
func (s *Slots) guessLCG(bay int) float64 {
	if k, found := s.BayOf(bay); found {
		return (s.Bays[k].Aft + s.Bays[k].Fwd) / 2
	}
	return s.ship.Lpp / 2
}
