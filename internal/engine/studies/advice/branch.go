package advice

import (
	"cmp"
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
)

// effort bounds one choice in multiplications and not in time, so that every machine gives the same advice.
const effort = 12_000_000

// choose finds a cheap plan by branch and bound. A free surface and the trouble
// of a tank come all at once, which no linear program can say, so each tank that
// a program leaves part-way is tried left alone, taken right to its end, and slack.
//
// An earlier plan is kept unless another is clearly better, so that successive rounds settle.
func (p *problem) choose(ctx context.Context, earlier *plan, lookFurther bool) (*plan, error) {
	const clearlyBetter = 0.97
	var best *plan
	if earlier != nil {
		best = p.adjusted(earlier)
		if best != nil && !best.short && !lookFurther {
			return best, nil
		}
	}
	promising := func(q *plan) bool { return q != nil && (best == nil || q.cost < clearlyBetter*best.cost) }
	open := []*plan{p.relax(make([]setting, len(p.tanks)))}
	hopeless := open[0] == nil || open[0].short
	for dives := 0; len(open) > 0 && (best == nil || dives == 0 || p.work < effort && !hopeless); dives++ {
		next := open[0]
		open = open[1:]
		for promising(next) {
			if err := pace.Yield(ctx); err != nil {
				return nil, err
			}
			if next.undecided < 0 {
				if next = p.polish(next); promising(next) && next.undecided < 0 {
					best = next
					break
				}
				continue
			}
			children := p.branch(next)
			if len(children) == 0 {
				break
			}
			next, open = children[0], append(open, children[1:]...)
		}
		if open = slices.DeleteFunc(open, func(q *plan) bool { return !promising(q) }); p.work > 4*effort {
			break
		}
		slices.SortStableFunc(open, byCost)
	}
	if best == nil || hopeless {
		return best, nil
	}
	return p.swap(ctx, best)
}

func byCost(a, b *plan) int { return cmp.Compare(a.cost, b.cost) }

// branch decides the undecided tank in each way, cheapest first.
func (p *problem) branch(parent *plan) []*plan {
	i := parent.undecided
	barred := parent.settings[i]
	barred.noMore, barred.noLess = barred.noMore || parent.rising, barred.noLess || !parent.rising
	var children []*plan
	for _, way := range append(p.tanks[i].ways(parent.rising, parent.levels[i]), barred) {
		settings := recentred(parent)
		settings[i] = way
		if child := p.relax(settings); child != nil {
			children = append(children, child)
		}
	}
	slices.SortStableFunc(children, byCost)
	return children
}

func ranged(low, high, near float64) setting {
	return setting{ranged: true, low: low, high: high, near: numeric.Clamp(near, low, high)}
}

// ways are how a tank can be changed in one direction: right to the end, or part of the way.
// A slack range keeps clear of the ends, where a free surface would come or go unseen.
func (t *tank) ways(rising bool, near float64) []setting {
	clear := 0.002 * t.top
	end, slack := ranged(0, 0, 0), ranged(clear, min(t.rest, t.pressed-clear), near)
	if rising {
		end, slack = ranged(t.pressed, t.top, t.top), ranged(max(t.rest, clear), t.pressed-clear, near)
	}
	switch {
	case rising && t.rest >= t.pressed-hair, !rising && t.rest <= hair:
		return nil
	case slack.low >= slack.high:
		return []setting{end}
	}
	return []setting{end, slack}
}

// recentred is a plan's settings, with each range to be read where the plan has it.
func recentred(q *plan) []setting {
	settings := slices.Clone(q.settings)
	for i, s := range settings {
		if s.ranged {
			settings[i] = ranged(s.low, s.high, q.levels[i])
		}
	}
	return settings
}

// polish solves again until the slack tanks end where they were read. Each pass
// lets them go less far, or two tanks of like lever could change places for ever.
func (p *problem) polish(q *plan) *plan {
	const nearEnough, shrinking = 0.004, 0.6
	for reach := 1.0; q != nil && q.undecided < 0; {
		drift := 0.0
		for i, s := range q.settings {
			if s.ranged {
				drift = max(drift, math.Abs(q.levels[i]-s.near)/p.tanks[i].top)
			}
		}
		if !(drift > nearEnough) {
			break
		}
		reach = shrinking * min(reach, 2*drift)
		q = p.relaxWithin(recentred(q), reach)
	}
	return q
}

// relaxWithin keeps each ranged tank within a share of its capacity of where it is read.
func (p *problem) relaxWithin(settings []setting, reach float64) *plan {
	narrowed := slices.Clone(settings)
	for i, s := range settings {
		if by := reach * p.tanks[i].top; s.ranged {
			narrowed[i] = ranged(max(s.low, s.near-by), min(s.high, s.near+by), s.near)
		}
	}
	q := p.relax(narrowed)
	if q != nil {
		q.settings = settings
	}
	return q
}

// adjusted is an earlier plan, changed as little as will do.
func (p *problem) adjusted(earlier *plan) (q *plan) {
	for _, reach := range []float64{0.003, 0.03, 0.2, 1} {
		if q = p.relaxWithin(p.frozen(earlier), reach); q != nil && !q.short {
			break
		}
	}
	return p.polish(q)
}

// frozen is a plan's choice of tanks, with only its ranges still open.
func (p *problem) frozen(q *plan) []setting {
	settings := recentred(q)
	for i, t := range p.tanks {
		switch level := q.levels[i]; {
		case settings[i].ranged:
		case level > t.rest+hair:
			settings[i] = ranged(t.pressed, t.top, t.top)
		case level < t.rest-hair:
			settings[i] = ranged(0, 0, 0)
		default:
			settings[i] = leftAlone
		}
	}
	return settings
}
