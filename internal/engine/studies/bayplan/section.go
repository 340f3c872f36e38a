package bayplan

import (
	"cmp"
	"maps"
	"slices"

	"plimsoll/internal/engine/stowage"
)

// Section is one 20 ft bay seen from aft, with the long boxes that reach into it.
type Section struct {
	// Bay is its number, which is even only where she has no 20 ft stacks there.
	Bay int
	// Rows run from port to starboard.
	Rows       []int
	Deck, Hold Level
	// Own is how many boxes it shows in full. The others are the far ends of boxes that another section shows.
	Own int
}

// Level is the part of a section that is above the hatch, or under it. It may have no tiers.
type Level struct {
	// Tiers run from the top.
	Tiers []int
	// Places go by tier, then by row.
	Places [][]Place
	// Stacks has, for each row, the vessel's stack that is nearest its limit of mass, or −1.
	Stacks []int
}

// Place is one square of a section.
type Place struct {
	IsSlot bool
	// Boxes are those in it, with any that belong to this section first.
	Boxes []int
	// FarEnd says that the first of them is shown in full in another section.
	FarEnd bool
}

// Sections are those of one of the slots' bays, the forward one first.
func (p *Plan) Sections(bay int) []Section {
	bays := p.Slots.Bays
	numbers := bays[bay].Short
	if len(numbers) == 0 {
		numbers = []int{bays[bay].Long}
	}
	sections := make([]Section, len(numbers))
	for i, number := range numbers {
		var stacks []int
		for _, near := range bays[max(0, bay-1):min(len(bays), bay+2)] {
			for _, k := range near.Stacks {
				if own := p.Slots.Stacks[k].Bay; own == number || number%2 == 1 && overlap(own, number) {
					stacks = append(stacks, k)
				}
			}
		}
		isOwn := func(box int) bool {
			own := p.Containers[box].Bay
			return own == number || i == 0 && own == bays[bay].Long
		}
		s := &sections[i]
		s.Bay, s.Rows = number, p.rowsOf(bays[bay].Stacks, stacks)
		s.Deck, s.Hold = p.level(s, stacks, true, isOwn), p.level(s, stacks, false, isOwn)
	}
	return sections
}

// overlap reports that two bays share room: an even bay takes the odd ones on each side of it.
func overlap(a, b int) bool { return max(a-b, b-a) <= 2-a&1-b&1 }

// rowsOf orders rows by their numbers: even to port, odd to starboard, and both counted from the centreline.
func (p *Plan) rowsOf(stacks ...[]int) []int {
	rows := map[int]bool{}
	for _, k := range slices.Concat(stacks...) {
		rows[p.Slots.Stacks[k].Row] = true
	}
	toStarboard := func(row int) int { return row * (2*(row&1) - 1) }
	return slices.SortedFunc(maps.Keys(rows), func(a, b int) int { return toStarboard(a) - toStarboard(b) })
}

func (p *Plan) level(s *Section, stacks []int, onDeck bool, isOwn func(box int) bool) Level {
	stacks = slices.DeleteFunc(slices.Clone(stacks), func(k int) bool { return p.Slots.Stacks[k].IsOnDeck() != onDeck })
	l := Level{Stacks: slices.Repeat([]int{-1}, len(s.Rows))}
	places, highest := map[int][]Place{}, 0
	at := func(tier, column int) *Place {
		if places[tier] == nil {
			places[tier] = make([]Place, len(s.Rows))
		}
		return &places[tier][column]
	}
	for _, k := range stacks {
		column := slices.Index(s.Rows, p.Slots.Stacks[k].Row)
		if shown := l.Stacks[column]; shown < 0 || p.isNearerLimit(k, shown) {
			l.Stacks[column] = k
		}
		for _, box := range p.Stacks[k].Boxes {
			tier := p.Containers[box].Tier
			place := at(tier, column)
			if highest = max(highest, tier); isOwn(box) {
				place.Boxes, place.FarEnd = slices.Insert(place.Boxes, 0, box), false
				s.Own++
			} else {
				place.Boxes, place.FarEnd = append(place.Boxes, box), place.FarEnd || len(place.Boxes) == 0
			}
		}
	}
	for _, k := range stacks {
		// A stack with no known end shows room for one more box than the highest here.
		const fewest, most = 3, 24
		stack := p.Slots.Stacks[k]
		last, known := p.Slots.HighestTier(k)
		if !known {
			last = max(highest+2, stack.LowestTier+2*(fewest-1))
		}
		for tier := stack.LowestTier; tier <= min(last, stack.LowestTier+2*most); tier += 2 {
			if _, has := p.Slots.Find(stowage.Cell{Bay: stack.Bay, Row: stack.Row, Tier: tier}, stack.Length); has {
				at(tier, slices.Index(s.Rows, stack.Row)).IsSlot = true
			}
		}
	}
	l.Tiers = slices.SortedFunc(maps.Keys(places), func(a, b int) int { return b - a })
	for _, tier := range l.Tiers {
		l.Places = append(l.Places, places[tier])
	}
	return l
}

// isNearerLimit compares the shares of their limits that two stacks bear, and for empty ones the limits themselves.
// A stack with no limit ranks under any that has a limit and a load.
func (p *Plan) isNearerLimit(stack, other int) bool {
	const noLimit = 1e9
	limit := func(k int) float64 { return cmp.Or(p.Slots.Stacks[k].MaxMass, noLimit) }
	return cmp.Or(cmp.Compare(p.Stacks[stack].Mass/limit(stack), p.Stacks[other].Mass/limit(other)),
		cmp.Compare(limit(other), limit(stack))) > 0
}
