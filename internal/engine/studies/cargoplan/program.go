package cargoplan

import (
	"math"
	"slices"

	"plimsoll/internal/engine/simplex"
)

// setting is what has been decided about a filling. While it is free, a part of it does that part of the harm and
// the good of the whole. Otherwise it lies in a range, and its slope and free surface are read at near.
type setting struct {
	free            bool
	low, high, near float64
}

func fixedAt(level float64) setting { return setting{low: level, high: level, near: level} }

// stow is the best levels for some settings.
type stow struct {
	settings []setting
	levels   []float64
	cost     float64
	// missed are the hard limits that it does not keep to.
	missed []*limit
}

// problem is the choice of levels, under limits that were measured on one loading.
type problem struct {
	*planner
	limits   []*limit
	measured []float64 // the levels of that loading
	work     int       // multiplications so far
}

func (p *planner) newProblem(limits []*limit, levels []float64) *problem {
	q := &problem{planner: p, limits: limits, measured: levels}
	lines := q.lines(q.open(1))
	for _, l := range q.limits {
		for _, r := range l.rows {
			for j := range levels {
				l.scale = max(l.scale, math.Abs(q.rate(r, j, lines)))
			}
		}
	}
	// No filling has any bearing on these. If she fails one, her verdict will say so.
	q.limits = slices.DeleteFunc(q.limits, func(l *limit) bool { return !(l.scale > 1e-12) })
	return q
}

// line is a filling's effect at the low end of its setting, less that as it was measured, and its slope from there.
type line struct{ start, slope effect }

// lines are by stage, and then by filling.
func (q *problem) lines(settings []setting) [][]line {
	all := make([][]line, len(q.passage.shares))
	for stage, share := range q.passage.shares {
		all[stage] = make([]line, len(settings))
		for j, s := range settings {
			f := q.fillings[j]
			if stage > 0 && !f.atSea {
				all[stage][j] = all[0][j]
				continue
			}
			at := func(level float64) effect { return f.effect(level * f.aboard(share)) }
			from, to, anchor := s.low, s.high, s.low
			if least, most := f.slack(); !s.free && s.low < s.high {
				from, to, anchor = max(least, s.near-0.01*f.top), min(most, s.near+0.01*f.top), s.near
			}
			var slope effect
			if from < to {
				slope = slope.plus(1/(to-from), at(to).plus(-1, at(from)))
			}
			all[stage][j] = line{at(anchor).plus(s.low-anchor, slope).plus(-1, at(q.measured[j])), slope}
		}
	}
	return all
}

// rate is what a tonne of a filling adds to a row.
func (q *problem) rate(r *row, j int, lines [][]line) float64 {
	rate := r.per.dot(lines[r.stage][j].slope)
	if r.direct != nil {
		rate += r.factor * r.direct[j] * q.fillings[j].aboard(q.passage.shares[r.stage])
	}
	return rate
}

// reader gives a function that finds the value of any row at some levels.
func (q *problem) reader(settings []setting, lines [][]line, levels []float64) func(*row) float64 {
	changes := make([]effect, len(lines))
	var moved []int
	for j, level := range levels {
		for stage := range lines {
			l := &lines[stage][j]
			changes[stage] = changes[stage].plus(1, l.start).plus(level-settings[j].low, l.slope)
		}
		if level != q.measured[j] {
			moved = append(moved, j)
		}
	}
	return func(r *row) float64 {
		value := r.value + r.per.dot(changes[r.stage])
		if r.direct != nil {
			share := q.passage.shares[r.stage]
			for _, j := range moved {
				value += r.factor * r.direct[j] * q.fillings[j].aboard(share) * (levels[j] - q.measured[j])
			}
			q.work += 2 * len(moved)
		}
		return value
	}
}

// solve finds the cheapest levels for some settings, or nil. Most rows never bind, so one joins the program only
// once a solution has broken it.
func (q *problem) solve(settings []setting) *stow {
	lines := q.lines(settings)
	for {
		s := &stow{settings: settings}
		var reliefs []float64
		if s.levels, reliefs = q.optimum(settings, lines); s.levels == nil {
			return nil
		}
		read, broken := q.reader(settings, lines, s.levels), false
		s.cost = q.costOfLevels(s.levels)
		for i, l := range q.limits {
			var worst *row
			least := -reliefs[i] - negligible*l.scale
			for _, r := range l.rows {
				if !r.active {
					if reserve := read(r) - l.aim; reserve < least {
						worst, least = r, reserve
					}
				}
			}
			if worst != nil {
				worst.active, broken = true, true
			}
			if s.cost += l.cost(reliefs[i]); l.isHard() && reliefs[i]-l.allowance > negligible*l.scale {
				s.missed = append(s.missed, l)
			}
		}
		if !broken {
			return s
		}
	}
}

// negligible is a mass too small to matter, in tonnes.
const negligible = 1e-3

// cost is that of easing a limit's rows by so much.
func (l *limit) cost(relief float64) float64 {
	return l.peakPrice*min(relief, l.allowance) + l.price*max(0, relief-l.allowance)/l.scale
}

func (q *problem) costOfLevels(levels []float64) (cost float64) {
	for j, f := range q.fillings {
		cost += f.price * levels[j]
	}
	return cost
}

// optimum solves the program of the active rows. It has a column for each filling that is still open, and for each
// limit two by which its rows are eased: within its allowance, and beyond. All are scaled to tonnes.
func (q *problem) optimum(settings []setting, lines [][]line) (levels, reliefs []float64) {
	lp := &simplex.Program{}
	var open, eased []int
	for j, s := range settings {
		if levels = append(levels, s.low); s.low < s.high {
			open = append(open, j)
			lp.AddColumn(q.fillings[j].price, s.high-s.low)
		}
	}
	for i, l := range q.limits {
		if slices.ContainsFunc(l.rows, func(r *row) bool { return r.active }) {
			eased = append(eased, i)
			lp.AddColumn(l.peakPrice*l.scale, l.allowance/l.scale)
			lp.AddColumn(l.price, math.Inf(1))
		}
	}
	read := q.reader(settings, lines, levels)
	for k, i := range eased {
		l := q.limits[i]
		for _, r := range l.rows {
			if !r.active {
				continue
			}
			rates := lp.AddRow((l.aim-read(r))/l.scale, math.Inf(1))
			for c, j := range open {
				rates[c] = q.rate(r, j, lines) / l.scale
			}
			rates[len(open)+2*k], rates[len(open)+2*k+1] = 1, 1
		}
	}
	x, pivots, ok := lp.Solve()
	if q.work += (pivots+8)*len(lp.Rows)*len(lp.Cost) + 200*len(settings); !ok {
		return nil, nil
	}
	for c, j := range open {
		levels[j] += x[c]
	}
	reliefs = make([]float64, len(q.limits))
	for k, i := range eased {
		reliefs[i] = (x[len(open)+2*k] + x[len(open)+2*k+1]) * q.limits[i].scale
	}
	return levels, reliefs
}
