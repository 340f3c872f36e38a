package slots

import (
	"cmp"
	"fmt"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/words"
)

// Bay is the rows of one bay that start from one tier. An even bay takes a 40, or two 20s, in each slot.
type Bay struct {
	Bay         int     `json:"bay"`
	LCG         float64 `json:"lcg"`
	Rows        int     `json:"rows"` // across the ship; an odd number has row 00
	LowestTier  int     `json:"lowestTier"`
	HighestTier int     `json:"highestTier"`
	Base        float64 `json:"base"`
	Top         float64 `json:"top"`
	MaxMass20   float64 `json:"maxMass20"`
	MaxMass40   float64 `json:"maxMass40"`
	Spacing     float64 `json:"spacing"` // between the centres of rows
	Gap         float64 `json:"gap"`
}

// UsualSpacing is that of rows for which none is given.
const UsualSpacing = 2.5

const (
	mostRows  = 30
	mostBays  = 199
	mostTiers = 120
	// twentyOffset is from the middle of a 40 to that of each 20 in its place: (12.192 − 6.058) / 2.
	twentyOffset = 3.067
)

// level is the hold or the deck of one bay.
type level struct {
	bay    int
	onDeck bool
}

func levelOf(s model.ContainerStack) level { return level{s.Bay, s.IsOnDeck()} }

func (b Bay) level() level {
	return levelOf(model.ContainerStack{Bay: b.Bay, LowestTier: b.LowestTier})
}

// FromBays lays out the stacks. Where a hold widens upwards, a further line with more rows adds the outer ones.
// With a fault it gives the index of the line that has it.
func FromBays(bays []Bay) (stacks []model.ContainerStack, faulty int, fault words.Message) {
	order, listed := make([]int, len(bays)), map[level]bool{}
	for i, b := range bays {
		if fault := b.fault(); !fault.IsZero() {
			return nil, i, fault
		}
		order[i], listed[b.level()] = i, true
	}
	slices.SortStableFunc(order, func(a, b int) int { return bays[a].Rows - bays[b].Rows })
	laid := map[level]int{} // rows so far
	for _, i := range order {
		b := bays[i]
		inner := laid[b.level()]
		if inner > 0 && (inner == b.Rows || inner%2 != b.Rows%2) {
			return nil, i, words.M("bay %d is listed already; a further line must add rows on both sides", b.Bay)
		}
		laid[b.level()] = b.Rows
		for row := inner + 1 - b.Rows%2; row <= b.Rows-b.Rows%2; row++ {
			s := b.stack(row)
			if stacks = append(stacks, s); s.Length == 20 {
				continue
			}
			for _, end := range []int{-1, 1} {
				half := s
				half.Bay, half.Length, half.MaxMass = s.Bay+end, 20, b.MaxMass20
				if half.LCG = numeric.Tidy(s.LCG - float64(end)*twentyOffset); !listed[levelOf(half)] {
					stacks = append(stacks, half)
				}
			}
		}
	}
	for _, i := range order {
		if l := bays[i].level(); l.bay%2 == 0 && listed[level{l.bay + 2, l.onDeck}] {
			return nil, i, words.M("bays %d and %d would share bay %d", l.bay, l.bay+2, l.bay+1)
		}
	}
	sortStacks(stacks)
	return stacks, 0, words.Message{}
}

func (b Bay) fault() words.Message {
	switch {
	case b.Bay < 1 || b.Bay > mostBays:
		return words.M("the bay must be from 1 to %d", mostBays)
	case b.Rows < 1 || b.Rows > mostRows:
		return words.M("a bay has from 1 to %d rows", mostRows)
	case b.LowestTier < 2 || b.LowestTier > mostTiers || b.LowestTier%2 != 0 || b.HighestTier%2 != 0:
		return words.M("tiers have even numbers: from 02 in a hold, and from 80 or 82 on deck")
	case b.HighestTier != 0 && b.HighestTier < b.LowestTier:
		return words.M("the highest tier is below the lowest")
	case b.Spacing != 0 && !(stowage.Width <= b.Spacing && b.Spacing <= 2*stowage.Width):
		return words.M("rows cannot be %v m apart: a box is 2.438 m wide", b.Spacing)
	}
	return words.Message{}
}

func (b Bay) stack(row int) model.ContainerStack {
	out := float64((row+1)/2) - float64(1-b.Rows%2)/2
	if row > 0 && row%2 == 0 {
		out = -out
	}
	s := model.ContainerStack{
		Bay: b.Bay, Row: row, LowestTier: b.LowestTier, HighestTier: b.HighestTier, Length: 20, LCG: b.LCG,
		TCG: numeric.Tidy(out * cmp.Or(b.Spacing, UsualSpacing)), Base: b.Base, Gap: b.Gap, Top: b.Top,
		MaxMass: b.MaxMass20,
	}
	if b.Bay%2 == 0 {
		s.Length, s.MaxMass = 40, b.MaxMass40
	}
	return s
}

// Over puts some stacks in place of those that she has in the same holds and on the same hatches.
func Over(old, stacks []model.ContainerStack) []model.ContainerStack {
	replaced := map[level]bool{}
	for _, s := range stacks {
		replaced[levelOf(s)] = true
	}
	all := slices.DeleteFunc(slices.Clone(old), func(s model.ContainerStack) bool { return replaced[levelOf(s)] })
	all = append(all, stacks...)
	sortStacks(all)
	return all
}

func sortStacks(stacks []model.ContainerStack) {
	slices.SortStableFunc(stacks, func(a, b model.ContainerStack) int {
		return cmp.Or(a.Bay-b.Bay, a.Row-b.Row, a.LowestTier-b.LowestTier, a.Length-b.Length)
	})
}

func twoDigits(n int) string { return fmt.Sprintf("%02d", n) }

// Name says where a stack is.
func Name(s model.ContainerStack) words.Message {
	return words.M("bay %s, row %s, from tier %s", twoDigits(s.Bay), twoDigits(s.Row), twoDigits(s.LowestTier))
}
