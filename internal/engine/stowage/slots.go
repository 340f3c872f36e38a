// Package stowage places a condition's containers in a vessel's stacks, and finds what is wrong with the stow.
//
// [Slots] is her profile, and [Slots.Place] gives a [Stow]. A stow is worked out once for one slice of boxes,
// so the slice must never be changed in place: an edit makes a copy.
package stowage

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"sync"

	"plimsoll/internal/engine/model"
)

// Cell is a place by ISO 9711.
type Cell struct{ Bay, Row, Tier int }

// CellOf is where a box is said to be.
func CellOf(box *model.Container) Cell { return Cell{box.Bay, box.Row, box.Tier} }

// String is the cell as plans write it: 020182.
func (c Cell) String() string { return fmt.Sprintf("%02d%02d%02d", c.Bay, c.Row, c.Tier) }

// firstDeckTier parts hold from deck where nothing else does.
const firstDeckTier = 70

// Bay is a 40 ft bay with the two 20 ft bays that share its room, or a 20 ft bay that stands alone.
type Bay struct {
	// Long is the even number, or 0 for a lone 20 ft bay.
	Long int
	// Short are the odd numbers that have stacks, the forward one first.
	Short []int
	// Aft and Fwd are the ends of its longest boxes.
	Aft, Fwd float64
	// Stacks are its places in the vessel's list.
	Stacks []int
}

// Number is the bay's even number, or the odd one of a lone bay.
func (b Bay) Number() int {
	if b.Long == 0 && len(b.Short) > 0 {
		return b.Short[0]
	}
	return b.Long
}

// Slots is where a vessel can carry boxes. It may have no stacks. Any number of calculations may share it.
type Slots struct {
	Stacks []model.ContainerStack
	// Bays run from the bow.
	Bays []Bay

	ship    model.Particulars
	centre  float64
	byRow   map[[2]int][]int // the stacks of a bay and row, from the lowest
	reach   []reach          // of each stack
	columns []column
	bayAt   map[int]int // every bay number's place in Bays

	lock   sync.Mutex
	recent [4]*Stow
}

// reach is the room that a stack takes.
type reach struct {
	lastTier int
	top      float64 // 0 if nothing limits it
	columns  []int   // one, or two for a long box
}

// A column is one row of a 20 ft bay, from one floor up. A long box stands in two.
type column struct {
	floorTier, lastTier int
	stacks              []int
}

// NewSlots prepares the stacks of a valid vessel.
func NewSlots(vessel *model.Vessel) *Slots {
	s := &Slots{Stacks: vessel.ContainerStacks, ship: vessel.Particulars, centre: cmp.Or(vessel.ContainerCentre, 0.5)}
	if len(s.Stacks) == 0 {
		return s
	}
	upwards := make([]int, len(s.Stacks))
	for i := range upwards {
		upwards[i] = i
	}
	slices.SortStableFunc(upwards, func(a, b int) int { return s.Stacks[a].LowestTier - s.Stacks[b].LowestTier })
	s.byRow, s.reach = map[[2]int][]int{}, make([]reach, len(s.Stacks))
	for _, i := range upwards {
		key := [2]int{s.Stacks[i].Bay, s.Stacks[i].Row}
		s.byRow[key] = append(s.byRow[key], i)
	}
	s.findReaches()
	s.findColumns(upwards)
	s.findBays()
	return s
}

// findReaches ends each stack under the one above it, where the vessel does not say where it ends.
func (s *Slots) findReaches() {
	for i, stack := range s.Stacks {
		last, top := math.MaxInt32, math.Inf(1)
		if !stack.IsOnDeck() && stack.LowestTier < firstDeckTier {
			last = firstDeckTier - 1
		}
		for _, k := range s.byRow[[2]int{stack.Bay, stack.Row}] {
			over := s.Stacks[k]
			if over.LowestTier > stack.LowestTier && (over.Length == stack.Length || over.IsOnDeck() != stack.IsOnDeck()) {
				last = min(last, over.LowestTier-1)
				if !stack.IsOnDeck() && over.Base > stack.Base {
					top = min(top, over.Base)
				}
			}
		}
		if math.IsInf(top, 1) {
			top = 0
		}
		s.reach[i] = reach{lastTier: cmp.Or(stack.HighestTier, last), top: cmp.Or(stack.Top, top)}
	}
}

func (s *Slots) findColumns(upwards []int) {
	highest := map[[2]int]int{}
	for _, i := range upwards {
		stack := s.Stacks[i]
		for _, bay := range s.shortBaysOf(stack) {
			key := [2]int{bay, stack.Row}
			k, found := highest[key]
			if !found || !s.continues(s.columns[k], stack) {
				k, highest[key] = len(s.columns), len(s.columns)
				s.columns = append(s.columns, column{floorTier: stack.LowestTier})
			}
			c := &s.columns[k]
			c.stacks, c.lastTier = append(c.stacks, i), max(c.lastTier, s.reach[i].lastTier)
			s.reach[i].columns = append(s.reach[i].columns, k)
		}
	}
}

// continues reports that a stack shares a column's floor or stands on its boxes, and is not on a deck above it.
func (s *Slots) continues(c column, stack model.ContainerStack) bool {
	if s.Stacks[c.stacks[0]].IsOnDeck() != stack.IsOnDeck() {
		return false
	}
	same := func(k int) bool { return s.Stacks[k].Bay == stack.Bay && s.Stacks[k].Length == stack.Length }
	return !slices.ContainsFunc(c.stacks, same) && (stack.IsOnDeck() || stack.LowestTier <= c.lastTier)
}

// shortBaysOf are the odd bays whose room a stack takes. A 30 ft stack may lie off the middle of its bay.
func (s *Slots) shortBaysOf(stack model.ContainerStack) []int {
	if stack.Bay%2 == 1 {
		return []int{stack.Bay}
	}
	const overhang = 1 // a 45 may reach so far over the next bay
	var under []int
	for bay := stack.Bay - 3; bay <= stack.Bay+3; bay += 2 {
		if slices.ContainsFunc(s.byRow[[2]int{bay, stack.Row}], func(k int) bool {
			short := s.Stacks[k]
			apart := math.Abs(short.LCG-stack.LCG) - (LengthOf(short.Length)+LengthOf(stack.Length))/2
			return short.IsOnDeck() == stack.IsOnDeck() && apart < -overhang
		}) {
			under = append(under, bay)
		}
	}
	if len(under) == 2 {
		return under
	}
	return []int{stack.Bay - 1, stack.Bay + 1}
}

func (s *Slots) findBays() {
	stacks := map[int][]int{}
	for i, stack := range s.Stacks {
		stacks[stack.Bay] = append(stacks[stack.Bay], i)
	}
	s.bayAt = map[int]int{}
	for _, number := range slices.Sorted(maps.Keys(stacks)) {
		long := number
		if number%2 == 1 {
			if long = number - 1; stacks[long] == nil {
				long = number + 1
			}
			if stacks[long] == nil {
				long = 0
			}
		}
		if last := len(s.Bays) - 1; long == 0 || last < 0 || s.Bays[last].Long != long {
			s.Bays = append(s.Bays, Bay{Long: long, Aft: math.Inf(1), Fwd: math.Inf(-1)})
		}
		bay := &s.Bays[len(s.Bays)-1]
		if number%2 == 1 {
			bay.Short = append(bay.Short, number)
		}
		for _, i := range stacks[number] {
			half := LengthOf(s.Stacks[i].Length) / 2
			bay.Aft, bay.Fwd = min(bay.Aft, s.Stacks[i].LCG-half), max(bay.Fwd, s.Stacks[i].LCG+half)
		}
		bay.Stacks, s.bayAt[number] = append(bay.Stacks, stacks[number]...), len(s.Bays)-1
	}
}

// BayOf is the place in Bays of an odd or an even bay number.
func (s *Slots) BayOf(number int) (index int, found bool) {
	index, found = s.bayAt[number]
	return index, found
}

// Find gives the stack that takes a box of so many feet in a cell. With 0 feet it gives any that has the cell,
// the nearest to 40 ft first.
func (s *Slots) Find(cell Cell, feet int) (stack int, found bool) {
	offForty := func(i int) int { return max(s.Stacks[i].Length-40, 40-s.Stacks[i].Length) }
	stack = -1
	for _, i := range s.byRow[[2]int{cell.Bay, cell.Row}] {
		has := s.Stacks[i].LowestTier <= cell.Tier && cell.Tier <= s.reach[i].lastTier
		if has && (s.Stacks[i].Length == feet || feet == 0 && (stack < 0 || offForty(i) < offForty(stack))) {
			stack = i
		}
	}
	return stack, stack >= 0
}

// Top is the greatest height of a stack's roof: its own, or else the base of the stack above it. It is 0 if
// nothing limits it.
func (s *Slots) Top(stack int) float64 { return s.reach[stack].top }

// HighestTier is a stack's last slot: its own, or else as many low boxes as fit under its top. It is not known
// where the stack has neither.
func (s *Slots) HighestTier(stack int) (tier int, known bool) {
	own, room := s.Stacks[stack], s.reach[stack]
	if own.HighestTier > 0 || room.top == 0 {
		return own.HighestTier, own.HighestTier > 0
	}
	boxes := max(1, int((room.top-own.Base+own.Gap+heightGrace)/(LowHeight+own.Gap)))
	return min(room.lastTier, own.LowestTier+2*(boxes-1)), true
}
