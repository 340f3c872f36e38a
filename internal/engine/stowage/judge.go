package stowage

import (
	"fmt"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// A stack that is loaded exactly to a limit must not fail by rounding.
const massGrace, heightGrace = 1e-6, 0.001

func (p *placer) measureStacks() {
	for k := range p.Stacks {
		stack, columns := &p.Stacks[k], p.Slots.reach[k].columns
		stack.MaxMass, stack.Top = p.Slots.Stacks[k].MaxMass, p.Slots.Top(k)
		if len(stack.Boxes) == 0 {
			continue
		}
		if first := p.piles[columns[0]]; len(columns) == 1 {
			stack.Mass = first.short + first.long/2
		} else {
			stack.Mass = max(first.long, p.piles[columns[1]].long)
		}
		if stack.MaxMass > 0 && stack.Mass > stack.MaxMass+massGrace {
			p.reportStack(Overweight, k)
		}
		switch over := stack.Roof - stack.Top - heightGrace; {
		case stack.Top == 0 || over <= 0:
		case over > stack.spare:
			p.reportStack(TooHigh, k)
		default:
			p.reportStack(MayBeTooHigh, k)
		}
	}
}

// reportStack marks every box of a stack that is too heavy, and those of a high one that stand over its top.
func (p *placer) reportStack(fault Fault, k int) {
	stack := &p.Stacks[k]
	boxes := slices.Clone(stack.Boxes)
	slices.Reverse(boxes)
	p.Problems, stack.Faults = append(p.Problems, Problem{fault, boxes, k}), stack.Faults|fault
	for _, i := range boxes {
		if box := &p.Boxes[i]; fault == Overweight || box.Outline.Top > stack.Top+heightGrace {
			box.Faults |= fault
		}
	}
}

func (p *placer) judge() {
	p.leaveUnchecked("lashing")
	p.leaveUnchecked("segregation")
	if slices.ContainsFunc(p.Containers, standsOut) {
		p.leaveUnchecked("over-wide")
	}
	if slices.ContainsFunc(p.Containers, func(c model.Container) bool { return c.Temperature != nil }) {
		p.Warnings = append(p.Warnings, model.Warn(model.Note, "plugs-not-checked").In(model.DataArea))
	}
	p.judgeMass()
	p.judgeHeight()
	for _, alike := range p.ByFault() {
		if alike[0].Fault&(Overweight|TooHigh) == 0 { // the criteria name those
			p.Warnings = append(p.Warnings, p.warnOf(alike))
		}
	}
}

func standsOut(c model.Container) bool {
	o := c.Oversize
	return o != nil && max(o.Left, o.Right, o.Front, o.Back) > 0
}

func (p *placer) leaveUnchecked(subject string) {
	note := model.Warn(model.Note, subject+"-not-checked").In(model.DataArea)
	note.Unchecked = words.M("unchecked." + subject)
	p.Warnings = append(p.Warnings, note)
}

// warnOf names the first few problems of one kind, and counts the rest.
func (p *placer) warnOf(alike []Problem) model.Warning {
	const named = 3
	first := alike[0]
	if first.Fault == NoSlot && len(p.Slots.Stacks) == 0 {
		return model.Warn(model.Doubt, "no-stacks", len(alike)).In(model.DataArea).AtVessel("containerStacks")
	}
	var places words.Message
	for _, problem := range alike[:min(named, len(alike))] {
		places = words.Join("; ", places, p.placeOf(problem))
	}
	if more := len(alike) - named; more > 0 {
		places = words.M("stow.and-more", places, more)
	}
	warning := model.Warn(first.Fault.Severity(), "box-"+first.Fault.code(), places).In(model.DataArea)
	if first.Fault == BreakBulk {
		warning.Unchecked = words.M("unchecked.break-bulk")
	}
	return warning.At(fmt.Sprintf("containers[%d]", first.Boxes[0]))
}

// worstStack is the loaded stack with the greatest share of a limit, or −1. A negative share stands for no limit.
func (p *placer) worstStack(share func(k int) float64, subject string) (worst int) {
	worst = -1
	unlimited := false
	for k := range p.Stacks {
		switch {
		case len(p.Stacks[k].Boxes) == 0:
		case share(k) < 0:
			unlimited = true
		case worst < 0 || share(k) > share(worst):
			worst = k
		}
	}
	if unlimited {
		p.leaveUnchecked(subject)
	}
	return worst
}

// judgeStack makes a criterion of a share of one stack's limit, which names that stack and counts those over theirs.
func (p *placer) judgeStack(id string, k int, share float64, fault Fault, working words.Message) *model.Criterion {
	if p.Stacks[k].Faults&fault == 0 {
		share = min(share, 1)
	}
	c := model.Judge(id, "Booklet", model.AtMost, 100, 100*share, model.Percent)
	c.RuleSet, c.Area, c.Working = model.Limits, model.StrengthArea, []words.Message{working}
	place, over := p.Slots.StackName(k), 0
	for _, stack := range p.Stacks {
		if stack.Faults&fault != 0 {
			over++
		}
	}
	if over > 1 {
		place = words.M("stow.and-more", place, over-1)
	}
	c.Name = words.M("stow.at", c.Name, place)
	p.Criteria = append(p.Criteria, c)
	return &p.Criteria[len(p.Criteria)-1]
}

func (p *placer) judgeMass() {
	share := func(k int) float64 {
		if stack := &p.Stacks[k]; stack.MaxMass > 0 {
			return stack.Mass / stack.MaxMass
		}
		return -1
	}
	k := p.worstStack(share, model.StackMass)
	if k < 0 {
		return
	}
	stack, columns := &p.Stacks[k], p.Slots.reach[k].columns
	c := p.judgeStack(model.StackMass, k, share(k), Overweight, words.M("stow.tonnes-of", stack.Mass, stack.MaxMass))
	if under := p.piles[columns[0]]; len(columns) == 1 && under.long > 0 {
		c.Working = append(c.Working, words.M("working.mixed-stack", under.short, under.long, stack.Mass))
		c.Caveat = words.M("caveat.mixed-stack")
	}
}

// judgeHeight cannot judge a stack that is over its top only with its unknown boxes at their tallest.
func (p *placer) judgeHeight() {
	share := func(k int) float64 {
		stack, base := &p.Stacks[k], p.Slots.Stacks[k].Base
		switch {
		case stack.Top == 0:
			return -1
		case stack.Faults&TooHigh == 0:
			return min(1, (stack.Roof-base)/(stack.Top-base))
		}
		return (stack.Roof - base) / (stack.Top - base)
	}
	k := p.worstStack(share, model.StackHeight)
	if k < 0 {
		return
	}
	stack := &p.Stacks[k]
	c := p.judgeStack(model.StackHeight, k, share(k), TooHigh, words.M("working.stack-height", stack.Roof, stack.Top))
	if stack.Faults&(TooHigh|MayBeTooHigh) == MayBeTooHigh {
		*c = c.Unproven(MayBeTooHigh.Name())
	}
}
