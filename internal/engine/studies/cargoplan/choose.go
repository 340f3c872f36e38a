package cargoplan

import (
	"cmp"
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
)

// effort bounds one choice in multiplications and not in time, so that every machine makes the same plan.
const effort = 15_000_000

func (s *stow) keepsAll() bool { return s != nil && len(s.missed) == 0 }

// open decides nothing. A cargo that does not shift needs no deciding, and may move by a share of its space.
func (q *problem) open(reach float64) []setting {
	settings := make([]setting, len(q.fillings))
	for j, f := range q.fillings {
		settings[j] = setting{free: f.shifts, low: f.floor, high: f.top, near: q.measured[j]}
		if !f.shifts && f.rivals == nil {
			settings[j] = settings[j].within(reach * f.top)
		}
	}
	return settings
}

func (s setting) within(tonnes float64) setting {
	s.low, s.high = max(s.low, s.near-tonnes), min(s.high, s.near+tonnes)
	return s
}

func (f *filling) slackNear(level float64) setting {
	low, high := f.slack()
	return setting{low: low, high: max(low, high), near: numeric.Clamp(level, low, max(low, high))}
}

func (f *filling) isPartWay(level float64) bool {
	return level > f.floor+negligible && level < f.top-negligible
}

// frozen keeps what is empty, full and slack as it was measured, and lets the rest move by a share of their spaces.
func (q *problem) frozen(reach float64) *stow {
	settings := make([]setting, len(q.fillings))
	for j, f := range q.fillings {
		level := q.measured[j]
		taken := slices.ContainsFunc(f.rivals, func(k int) bool { return q.measured[k] > 0 || level == 0 })
		if settings[j] = fixedAt(level); !taken && (!f.shifts || f.isPartWay(level)) {
			settings[j] = f.slackNear(level).within(reach * f.top)
		}
	}
	return q.polished(q.decided(settings))
}

// polished solves again until the slack spaces end where their slopes were read. Each pass lets them go less far,
// or two of like lever could change places for ever.
func (q *problem) polished(s *stow) *stow {
	const nearEnough, shrinking, weighing = 0.004, 0.6, 60_000
	for reach, first := 1.0, s; s != nil; {
		drift, settings := 0.0, slices.Clone(first.settings)
		for j, set := range s.settings {
			if !set.free && set.low < set.high {
				drift, q.work = max(drift, math.Abs(s.levels[j]-set.near)/q.fillings[j].top), q.work+weighing
			}
		}
		if drift < nearEnough {
			break
		}
		reach = shrinking * min(reach, 2*drift)
		for j, set := range settings {
			f := q.fillings[j]
			if set.near = s.levels[j]; set.free || f.rivals != nil && first.levels[j] <= negligible {
				settings[j] = fixedAt(f.nearestEnd(set.near))
			} else {
				settings[j] = set.within(reach * f.top)
			}
		}
		s = q.decided(settings)
	}
	return s
}

func (f *filling) nearestEnd(level float64) float64 {
	if level-f.floor < f.top-level {
		return f.floor
	}
	return f.top
}

// decided is solve, with the price of the spaces that are set to be slack.
func (q *problem) decided(settings []setting) *stow {
	s := q.solve(settings)
	for j, set := range settings {
		if s != nil && q.fillings[j].shifts && !set.free && set.low < set.high {
			s.cost += q.fillings[j].slackPrice() * q.size
		}
	}
	return s
}

// slackPrice is more for grain, since each slack hold must be trimmed level and may have to be secured.
func (f *filling) slackPrice() float64 {
	if grain, _ := f.entry.IsGrain(); grain {
		return 4 * slackPrice
	}
	return slackPrice
}

// choose finds a stow that is clearly cheaper than one in hand, by branch and bound, or else gives that one back.
// A free surface comes all at once and a space takes one parcel, neither of which a linear program can say.
func (q *problem) choose(ctx context.Context, best *stow, reach float64) (*stow, error) {
	clearly := bendingPrice / 10
	promising := func(s *stow) bool { return s != nil && (best == nil || s.cost < best.cost-clearly*q.size) }
	byCost := func(a, b *stow) int { return cmp.Compare(a.cost, b.cost) }
	open := []*stow{q.decided(q.open(reach))}
	hopeless := !open[0].keepsAll()
	worthIt := func() bool { return !hopeless && (q.work < effort || !best.keepsAll() && q.work < 2*effort) }
	for dives := 0; len(open) > 0 && (dives == 0 || worthIt()); dives++ {
		next := open[0]
		for open = open[1:]; promising(next); {
			if next = q.reread(next); !promising(next) {
				break
			}
			ways := q.ways(next)
			if ways == nil {
				if next = q.polished(next); promising(next) {
					best, clearly = next, slackPrice/2
				}
				break
			}
			var children []*stow
			for _, settings := range ways {
				if err := pace.Yield(ctx); err != nil {
					return nil, err
				}
				if child := q.decided(settings); child != nil {
					children = append(children, child)
				}
			}
			if len(children) == 0 {
				break
			}
			slices.SortStableFunc(children, byCost)
			next, open = children[0], append(open, children[1:]...)
		}
		open = slices.DeleteFunc(open, func(s *stow) bool { return !promising(s) })
		slices.SortStableFunc(open, byCost)
	}
	return best, nil
}

// reread solves again, with each level that has gone far from where its slope was read now read there.
func (q *problem) reread(s *stow) *stow {
	const times, far = 2, 0.08
	for range times {
		settings, moved := slices.Clone(s.settings), false
		for j, set := range settings {
			if f := q.fillings[j]; !set.free && math.Abs(s.levels[j]-set.near) > far*f.top {
				settings[j].near, moved = numeric.Clamp(f.nearby(s.levels[j]), set.low, set.high), true
			}
		}
		if !moved {
			break
		}
		if s = q.decided(settings); s == nil {
			break
		}
	}
	return s
}

// nearby is one of a few levels, whose effects the filling soon remembers.
func (f *filling) nearby(level float64) float64 {
	const heights = 20
	return math.Round(heights*level/f.top) * f.top / heights
}

// ways are the settings in which the largest question that a stow leaves open can be settled; nil if it leaves none.
func (q *problem) ways(s *stow) [][]setting {
	largest, shared, most := -1, false, 0.0
	for j, f := range q.fillings {
		level := s.levels[j]
		rivalled := level > negligible && slices.ContainsFunc(f.rivals, func(k int) bool { return s.levels[k] > negligible })
		if !f.isBallast() {
			level *= 100 // the cargo is settled first
		}
		if (rivalled || s.settings[j].free && f.isPartWay(s.levels[j])) && level > most {
			largest, shared, most = j, rivalled, level
		}
	}
	if largest < 0 {
		return nil
	}
	f := q.fillings[largest]
	with := func(set setting) []setting {
		settings := slices.Clone(s.settings)
		if settings[largest] = set; set.high > 0 {
			for _, k := range f.rivals {
				settings[k] = fixedAt(0)
			}
		}
		return settings
	}
	if shared {
		return [][]setting{with(s.settings[largest]), with(fixedAt(0))}
	}
	return [][]setting{with(fixedAt(f.top)), with(fixedAt(f.floor)), with(f.slackNear(f.nearby(s.levels[largest])))}
}
