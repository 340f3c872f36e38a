package stowage

import (
	"math/bits"
	"sort"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// Fault is a kind of problem. Each is one bit, so that a box can have several.
type Fault uint32

// The faults, the gravest first.
const (
	Overweight Fault = 1 << iota
	TooHigh
	Floating
	ShortOnLong
	Uneven
	OnOverHeight

	NoSlot
	WrongLength
	Clash
	NoMass
	ImpossibleMass
	ImpossibleSize
	MayBeUneven
	MayBeTooHigh

	OnStool
	UnknownType
	HeavyEmpty
	UnderTare
	BreakBulk
	NumberTwice
	WrongDigit
)

// Failures make her fail, and Doubts keep her from passing. The other faults are cautions.
const (
	Failures = NoSlot - 1
	Doubts   = OnStool - NoSlot
)

var faultCodes = [...]string{
	"overweight", "too-high", "floating", "short-on-long", "uneven", "on-over-height",
	"no-slot", "wrong-length", "clash", "no-mass", "impossible-mass", "impossible-size", "may-be-uneven",
	"may-be-too-high", "on-stool", "unknown-type", "heavy-empty", "under-tare", "break-bulk",
	"number-twice", "wrong-digit",
}

// code is that of the gravest of one or more faults.
func (f Fault) code() string { return faultCodes[bits.TrailingZeros32(uint32(f))] }

// Name is the gravest of one or more faults, in a few words.
func (f Fault) Name() words.Message {
	if f == 0 {
		return words.Message{}
	}
	return words.M("box-fault." + f.code())
}

// Severity is that of the gravest of one or more faults.
func (f Fault) Severity() model.Severity {
	switch {
	case f&Failures != 0:
		return model.Danger
	case f&Doubts != 0:
		return model.Doubt
	}
	return model.Caution
}

// Problem is one thing that is wrong.
type Problem struct {
	Fault Fault
	// Boxes are places in the condition's list: the box at fault, then any that it clashes with or stands on.
	// For a stack they are all of its boxes, from the top.
	Boxes []int
	// Stack is the place in the vessel's list of a stack that is over a limit, and else −1.
	Stack int
}

func (p *placer) report(fault Fault, boxes ...int) {
	p.Problems = append(p.Problems, Problem{fault, boxes, -1})
	p.Boxes[boxes[0]].Faults |= fault
	if fault == Clash {
		p.Boxes[boxes[1]].Faults |= fault
	}
}

// ByFault parts the problems into those of each kind.
func (s *Stow) ByFault() (kinds [][]Problem) {
	for rest := s.Problems; len(rest) > 0; {
		alike := sort.Search(len(rest), func(i int) bool { return rest[i].Fault != rest[0].Fault })
		kinds, rest = append(kinds, rest[:alike]), rest[alike:]
	}
	return kinds
}

// Say is a problem as one line: its place, its fault and its figures.
func (s *Stow) Say(p Problem) words.Message {
	place, entry := s.placeOf(p), &s.Containers[p.Boxes[0]]
	var figures words.Message
	switch {
	case p.Fault == Overweight:
		figures = words.M("stow.tonnes-of", s.Stacks[p.Stack].Mass, s.Stacks[p.Stack].MaxMass)
	case p.Stack >= 0:
		figures = words.M("stow.metres-over", s.Stacks[p.Stack].Roof-s.Stacks[p.Stack].Top)
	case p.Fault&(ImpossibleMass|HeavyEmpty|UnderTare) != 0:
		figures = words.M("%g t", entry.Mass)
	case p.Fault&(UnknownType|WrongLength) != 0 && entry.Type != "":
		figures = words.M("%s", entry.Type)
	case len(p.Boxes) > 1:
		for _, other := range p.Boxes[1:] {
			figures = words.Join(", ", figures, words.M("%s", s.Cell(other).String()))
		}
	default:
		return words.M("stow.problem", place, p.Fault.Name())
	}
	return words.M("stow.problem-with", place, p.Fault.Name(), figures)
}

func (s *Stow) placeOf(p Problem) words.Message {
	if p.Stack >= 0 {
		return s.Slots.StackName(p.Stack)
	}
	entry := &s.Containers[p.Boxes[0]]
	if entry.Tier == 0 && entry.Bay == 0 { // no cell was given
		if entry.ID == "" {
			return words.M("stow.box-number", p.Boxes[0]+1)
		}
		return words.M("%s", entry.ID)
	}
	if entry.ID == "" {
		return words.M("%s", CellOf(entry).String())
	}
	return words.M("%s %s", CellOf(entry).String(), entry.ID)
}

// StackName reads "bay 02, row 01, on deck".
func (s *Slots) StackName(stack int) words.Message { return StackName(s.Stacks[stack]) }

// StackName is that of a stack that need not be among any slots.
func StackName(own model.ContainerStack) words.Message {
	if own.IsOnDeck() {
		return words.M("stow.deck-stack", own.Bay, own.Row)
	}
	return words.M("stow.hold-stack", own.Bay, own.Row)
}
