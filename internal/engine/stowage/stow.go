package stowage

import (
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// Stow is a condition's boxes in their places. It never changes.
type Stow struct {
	Slots      *Slots
	Containers []model.Container
	// Boxes are in the order of Containers, and Stacks in that of the vessel's.
	Boxes  []Box
	Stacks []Stack
	// Problems are in the order of their faults, the gravest first.
	Problems []Problem
	Totals   model.ContainerTotals
	// DeckBoxes is how many stand in the open.
	DeckBoxes int

	// Lumps are all the boxes as three weights at most: in the holds, on deck with their windage, and without a slot.
	Lumps []Lump
	// Spread is their mass along the ship.
	Spread []model.MassBlock
	// SpareMoment is how much less their moment about the keel may be, in t·m, where heights are not known.
	SpareMoment float64
	// Roofs are the tops of the stow in the open, one to each run of stacks of the same length and height.
	Roofs []Roof
	// Criteria judge the stacks' mass and height, and Warnings name each kind of problem once.
	Criteria []model.Criterion
	Warnings []model.Warning
}

// Box is where one container is.
type Box struct {
	Size Size // with its stack's length, if its code gives none
	// Stack is its place in the vessel's list, or −1 if it has no slot.
	Stack  int
	OnDeck bool
	// Extent is the box itself, and Outline includes any cargo that stands out of it.
	Extent, Outline model.Box
	// Mass is what is counted, at Centre. A box that clashes is counted on top of its stack.
	Mass   float64
	Centre geometry.Vec
	// Faults has a bit for each fault that concerns it.
	Faults Fault
}

// Stack is what stands in one of the vessel's stacks.
type Stack struct {
	// Boxes are places in Containers, from the lowest.
	Boxes []int
	// Mass is what its limit bears: for 20 ft boxes their own and half of each long box, and for long boxes all
	// of those in that row.
	Mass float64
	// Roof is the height of its highest box or cargo above the baseline, and 0 if it is empty.
	Roof float64
	// MaxMass and Top are its limits, and 0 where it has none.
	MaxMass, Top float64
	Faults       Fault // Overweight, TooHigh or MayBeTooHigh

	spare float64 // how much lower Roof may be
}

// Lump is many boxes as one weight.
type Lump struct {
	// Title is Kind with the number of boxes.
	Title, Kind words.Message
	model.Weight
}

// Roof is the top of one or more stacks abreast.
type Roof struct {
	model.Box
	Bay int
	// Covered says that boxes of another length stand on it.
	Covered bool
}

// Place stows some boxes, or gives nil if there are none. The same slice gives the same stow, at no cost.
func (s *Slots) Place(containers []model.Container) *Stow {
	if len(containers) == 0 {
		return nil
	}
	s.lock.Lock()
	defer s.lock.Unlock()
	at := 0
	for at < len(s.recent)-1 && !s.recent[at].isOf(containers) {
		at++
	}
	stow := s.recent[at]
	if !stow.isOf(containers) {
		stow = s.place(containers)
	}
	copy(s.recent[1:at+1], s.recent[:at])
	s.recent[0] = stow
	return stow
}

func (s *Stow) isOf(containers []model.Container) bool {
	return s != nil && model.SameContainers(s.Containers, containers)
}

// Cell is where one of the boxes is said to be.
func (s *Stow) Cell(box int) Cell { return CellOf(&s.Containers[box]) }

// StandsIn reports a loaded stack under deck within the length and height of a space.
func (s *Stow) StandsIn(space geometry.Bounds) bool {
	for k, stack := range s.Slots.Stacks {
		if len(s.Stacks[k].Boxes) > 0 && !stack.IsOnDeck() && stack.LCG > space.Min.X && stack.LCG < space.Max.X &&
			stack.Base < space.Max.Z && s.Stacks[k].Roof > space.Min.Z {
			return true
		}
	}
	return false
}
