// Package bayplan reads a stow as a planner does, bay by bay, and edits it. An edit gives a new list of boxes and
// leaves the old one as it was.
package bayplan

import (
	"maps"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stowage"
)

// Plan is a stow, which may be empty. It never changes.
type Plan struct {
	*stowage.Stow
	// Ports are those of discharge, in the order of the alphabet. A box that names none adds none.
	Ports []string
	// Bays are in the order of the slots' bays.
	Bays []BayTotals
}

// BayTotals are of the boxes that have a slot in one bay.
type BayTotals struct {
	Count  int
	Mass   float64
	Faults stowage.Fault
}

// Of places some boxes.
func Of(slots *stowage.Slots, containers []model.Container) *Plan {
	p := &Plan{Stow: slots.Place(containers), Bays: make([]BayTotals, len(slots.Bays))}
	if p.Stow == nil {
		p.Stow = &stowage.Stow{Slots: slots, Stacks: make([]stowage.Stack, len(slots.Stacks))}
	}
	ports := map[string]bool{}
	for i := range p.Boxes {
		ports[containers[i].DischargePort] = true
		if k, found := p.BayOf(i); found && p.Boxes[i].Stack >= 0 {
			bay := &p.Bays[k]
			bay.Count, bay.Mass, bay.Faults = bay.Count+1, bay.Mass+p.Boxes[i].Mass, bay.Faults|p.Boxes[i].Faults
		}
	}
	delete(ports, "")
	p.Ports = slices.Sorted(maps.Keys(ports))
	return p
}

// BayOf is the place in Bays of the bay that a box names.
func (p *Plan) BayOf(box int) (index int, found bool) { return p.Slots.BayOf(p.Containers[box].Bay) }

// Find lists the boxes whose number holds some text, or whose cell it is. Case and spaces do not count.
func (p *Plan) Find(text string) (boxes []int) {
	plain := func(text string) string { return strings.ToUpper(strings.ReplaceAll(text, " ", "")) }
	if text = plain(text); text == "" {
		return nil
	}
	mayBeCell := len(text) >= 6 && text[0] <= '9'
	for i := range p.Containers {
		if strings.Contains(plain(p.Containers[i].ID), text) ||
			mayBeCell && strings.TrimLeft(p.Cell(i).String(), "0") == strings.TrimLeft(text, "0") {
			boxes = append(boxes, i)
		}
	}
	return boxes
}

// ProblemsOf lists the problems that a box has a part in.
func (p *Plan) ProblemsOf(box int) (problems []stowage.Problem) {
	for _, problem := range p.Problems {
		if slices.Contains(problem.Boxes, box) {
			problems = append(problems, problem)
		}
	}
	return problems
}

// TopOfWorstStack is the highest box of the stack that the criterion of stack mass, or of stack height, is about.
func (p *Plan) TopOfWorstStack(criterion string) (box int, found bool) {
	worst := 0.0
	for k, stack := range p.Stacks {
		share, base := 0.0, p.Slots.Stacks[k].Base
		switch {
		case len(stack.Boxes) == 0:
		case criterion == model.StackMass && stack.MaxMass > 0:
			share = stack.Mass / stack.MaxMass
		case criterion == model.StackHeight && stack.Top > 0:
			share = (stack.Roof - base) / (stack.Top - base)
		}
		if share > worst {
			worst, box = share, stack.Boxes[len(stack.Boxes)-1]
		}
	}
	return box, worst > 0
}
