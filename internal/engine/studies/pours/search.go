package pours

import (
	"cmp"
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/words"
)

// mostPours bounds a plan.
const mostPours = 60

// waitCost is how many more pours are worth making to save a wait for ballast.
const waitCost = 2.5

// breakCost is how many more pours are worth making to finish a grade before another is begun.
const breakCost = 2

// search looks for few pours, by a beam search on the sketch: after each pour it keeps only the likeliest plans.
type search struct {
	*sketch
	manner
	// pumping is the tonnes of ballast that can be moved for each tonne of cargo.
	pumping        float64
	cargo, ballast []int    // units
	grades         []string // by unit
	grain          float64
	// haste is how fast the ballast is moved beside the cargo. Over 1, it is done before the last pours.
	haste float64
	// stops are the shares at which the cargo waits for the trimming pours.
	stops []float64
	// ends are her room at the start and at the finish, which may be less than the reserves.
	// Within reach of them, as a share of all the tonnes, she need have no more.
	ends  [2]room
	reach float64

	trial, moment state
	// furthest is the plan that got furthest, and stopped is what stopped its smallest pour.
	furthest *plan
	stopped  words.Message
}

// plan is the state after a step, with the steps that led to it.
type plan struct {
	state
	before       *plan
	steps, waits int
	// grade is that of the last pour, and breaks counts the times that one was left unfinished.
	grade  string
	breaks int
	peak   float64 // the greatest unease on the way
	rank   float64
}

// way is how bold a search is.
type way struct {
	caution, haste, reach float64
	trimming              bool
}

// ways are tried in turn, until one finds a plan. Ballast that is kept for as long as it can be steadies her.
var ways = []way{
	{caution: 1, haste: 1.25, reach: 0.3, trimming: true},
	{caution: 1, haste: 0, reach: 0.3, trimming: true},
	{caution: 0.3, haste: 1.25, reach: 0.6, trimming: true},
	{caution: 0.3, haste: 0, reach: 0.6},
	{caution: 0.05, haste: 1.25, reach: 10},
	{caution: 0.05, haste: 0, reach: 10},
}

func newSearch(m *sketch, how manner, pumping float64, w way) *search {
	s := &search{
		sketch: m, manner: how, pumping: pumping, haste: w.haste, reach: w.reach,
		trial: m.first(), moment: m.first(), stops: make([]float64, len(m.units)),
	}
	last := m.first()
	for i, u := range m.units {
		s.grades = append(s.grades, u.grade())
		if s.stops[i] = 1; u.isCargo() {
			s.cargo = append(s.cargo, i)
		} else {
			s.ballast = append(s.ballast, i)
		}
		m.move(last, i, 1, false)
	}
	s.grain = numeric.RoundStep(max(1, s.left(s.trial, s.cargo)), 700)
	s.ends = [2]room{m.read(s.trial, &how).room, m.read(last, &how).room}
	if w.trimming {
		s.keepForTrimming()
	}
	return s
}

// keepForTrimming holds back a hundredth of a dry cargo in each of the two end holds, as is usual when loading.
// Grain is not held back, for its holds must be filled.
func (s *search) keepForTrimming() {
	var holds []int
	for _, i := range s.cargo {
		u := s.units[i]
		entry := u.to[0].Entry
		if grain, _ := entry.IsGrain(); grain || u.sums[atMass] < 0 || !entry.IsDry(u.to[0].Space.Kind) {
			return
		}
		holds = append(holds, i)
	}
	if len(holds) < 2 {
		return
	}
	kept := max(s.grain, math.Round(s.left(s.first(), s.cargo)/100/s.grain)*s.grain)
	slices.SortFunc(holds, func(a, b int) int { return cmp.Compare(s.units[a].to[0].Centre.X, s.units[b].to[0].Centre.X) })
	for _, i := range [2]int{holds[0], holds[len(holds)-1]} {
		if u := s.units[i]; u.tonnes > 4*kept {
			s.stops[i] = u.neat(1-kept/u.tonnes, s.grain)
		}
	}
}

// left is the tonnes that some units have still to move.
func (s *search) left(at state, units []int) (tonnes float64) {
	for _, i := range units {
		tonnes += (1 - at.shares[i]) * s.units[i].tonnes
	}
	return tonnes
}

// behind is the ballast that the pumps cannot move in the time that the rest of the cargo takes.
func (s *search) behind(at state) float64 {
	return s.left(at, s.ballast) - s.pumping*s.left(at, s.cargo)
}

// judge reads a state, and says how far it falls short of the room that is needed there.
func (s *search) judge(at state) (r reading, short float64, worst concern) {
	r = s.read(at, &s.manner)
	toGo := (s.left(at, s.cargo) + s.left(at, s.ballast)) / s.tonnes
	needed := s.reserve
	for end, distance := range [2]float64{1 - toGo, toGo} {
		for i, there := range s.ends[end] {
			if there < s.reserve[i] {
				needed[i] = min(needed[i], numeric.Between(there, s.reserve[i], distance/s.reach))
			}
		}
	}
	short, worst = r.shortfall(&needed)
	return r, short, worst
}

// run gives the best plan that it finds, or nil.
func (s *search) run(ctx context.Context) (*plan, error) {
	width := max(6, min(40, 2400/((len(s.cargo)+1)*(len(s.ballast)+4))))
	beam := []*plan{{state: s.first()}}
	s.furthest = beam[0]
	var best *plan
	for steps := 1; len(beam) > 0 && steps <= mostPours && (best == nil || float64(steps) < best.cost()-1); steps++ {
		var next []*plan
		for _, p := range beam {
			if err := pace.Yield(ctx); err != nil {
				return nil, err
			}
			next = s.extend(next, p)
		}
		slices.SortStableFunc(next, func(a, b *plan) int { return cmp.Compare(a.rank, b.rank) })
		beam = beam[:0]
		seen := map[uint64]bool{}
		for _, p := range next {
			if slices.Min(p.shares) >= 1 {
				if best == nil || p.cost() < best.cost() {
					best = p
				}
			} else if key := s.keyOf(p); !seen[key] && len(beam) < width {
				seen[key], beam = true, append(beam, p)
			}
		}
	}
	return best, nil
}

func (p *plan) cost() float64 { return float64(p.steps) + p.delays() + min(p.peak, 2)/2 }

func (p *plan) delays() float64 { return waitCost*float64(p.waits) + breakCost*float64(p.breaks) }

// keyOf is the same for plans whose cargo stands much alike, so that the beam stays varied.
func (s *search) keyOf(p *plan) uint64 {
	key := uint64(p.waits)
	for _, i := range s.cargo {
		key = 31*key + uint64(6*p.shares[i]/s.stops[i]+p.shares[i])
	}
	return key
}

// extend adds the plans that have one more step.
func (s *search) extend(next []*plan, p *plan) []*plan {
	trimming := !slices.ContainsFunc(s.cargo, func(i int) bool { return p.shares[i] < s.stops[i] })
	before, behind := len(next), s.behind(p.state)
	if s.left(p.state, s.cargo) <= s.left(s.furthest.state, s.cargo) {
		s.furthest = p
	}
	for _, i := range s.cargo {
		switch from, u := p.shares[i], s.units[i]; {
		case trimming && from < 1 && behind < hair:
			next = s.try(next, p, i, 1)
		case from < s.stops[i]:
			const choices, smallest = 2, 0.03
			found, last := len(next), from
			for _, part := range [...]float64{1, 0.75, 0.5, 0.35, 0.22, 0.13, 0.07} {
				to := s.stops[i]
				if part < 1 {
					to = u.neat(numeric.Between(from, to, part), s.grain)
				}
				if to != last && (part == 1 || to-from >= smallest) && len(next) < found+choices {
					next, last = s.try(next, p, i, to), to
				}
			}
		}
	}
	if s.left(p.state, s.ballast) > 0 && (behind >= hair || len(next) == before) {
		s.trial.begin(p.state)
		wanted := s.left(p.state, s.ballast)
		if behind >= hair && !trimming {
			wanted = min(wanted, 1.2*behind)
		}
		if s.pump(wanted, math.Inf(1)) > 0 {
			next = s.keep(next, p, 1)
		}
	}
	return next
}

// try adds a pour with the ballast that goes with it, if she passes all through it.
func (s *search) try(next []*plan, p *plan, cargo int, to float64) []*plan {
	tonnes := (to - p.shares[cargo]) * s.units[cargo].tonnes
	ballast, toGo := s.left(p.state, s.ballast), s.left(p.state, s.cargo)
	wanted := max(s.haste*ballast*tonnes/toGo, ballast-0.9*s.pumping*(toGo-tonnes))
	for before := len(next); len(next) == before; wanted = 0 {
		s.trial.begin(p.state)
		s.move(s.trial, cargo, to, true)
		pumped := s.pump(wanted, s.pumping*tonnes)
		if next = s.keep(next, p, 0); wanted == 0 || pumped == 0 {
			break
		}
		if _, short, _ := s.judge(s.trial); short > 0 {
			break // less ballast will not mend the end of the pour
		}
	}
	return next
}

// pump adds ballast to the trial step, a unit at a time and the most helpful first. It goes on while more is wanted
// and she still passes, or while that brings her nearer to passing.
func (s *search) pump(wanted, most float64) (pumped float64) {
	const unfinished, leastPart = 0.4, 0.12
	_, short, _ := s.judge(s.trial)
	for short > 0 || pumped < wanted {
		best, bestShare, bestShort, least := -1, 0.0, 0.0, math.Inf(1)
		for _, i := range s.ballast {
			from, u := s.trial.shares[i], s.units[i]
			if from >= 1 || s.trial.working[i] {
				continue
			}
			whole := min(1-from, (most-pumped)/u.tonnes)
			for _, part := range [...]float64{1, 0.5, 0.25} {
				to := u.neat(from+part*whole+1e-12, numeric.RoundStep(u.tonnes, 100))
				if to < 1 && to-from < leastPart && (pumped > 0 || part < 1 || to <= from) {
					break
				}
				s.move(s.trial, i, to, true)
				r, after, _ := s.judge(s.trial)
				s.move(s.trial, i, from, false)
				cost := r.unease + 100*after
				if to < 1 {
					cost += unfinished
				}
				if from > 0 {
					cost -= unfinished / 2
				}
				if helps := after == 0 || after < short; helps && cost < least {
					best, bestShare, bestShort, least = i, to, after, cost
				}
				if after == 0 || short > 0 {
					break
				}
			}
		}
		if best < 0 {
			break
		}
		pumped += (bestShare - s.trial.shares[best]) * s.units[best].tonnes
		s.move(s.trial, best, bestShare, true)
		short = bestShort
	}
	return pumped
}

// keep adds the trial step to a plan, if she passes all through it.
func (s *search) keep(next []*plan, p *plan, waits int) []*plan {
	peak, unease := p.peak, 0.0
	for _, share := range [...]float64{1, 0, 0.5, 0.25, 0.75} {
		s.moment.between(p.state, s.trial, share)
		r, short, worst := s.judge(s.moment)
		if short > 0 {
			if p == s.furthest && waits == 0 || s.stopped.IsZero() {
				s.stopped = s.nameOf(worst, r)
			}
			return next
		}
		if peak = max(peak, r.unease); share == 1 {
			unease = r.unease
		}
	}
	longer := &plan{state: s.trial.clone(), before: p, steps: p.steps + 1, waits: p.waits + waits, peak: peak}
	s.followGrade(longer)
	longer.rank = longer.delays() + (unease+peak)/3
	for _, i := range s.cargo {
		if share := longer.shares[i]; share < s.stops[i] {
			longer.rank += 1 + 1.5*(1-share)
		} else if share < 1 {
			longer.rank += 0.1
		}
	}
	if behind := s.behind(longer.state); behind >= hair {
		longer.rank += waitCost + 6*behind/s.tonnes
	}
	longer.rank += s.left(longer.state, s.ballast) / s.tonnes
	return append(next, longer)
}

// followGrade notes the grade of a plan's last step, and whether that breaks off another.
func (s *search) followGrade(p *plan) {
	was := p.before
	p.grade, p.breaks = was.grade, was.breaks
	if i := slices.IndexFunc(s.cargo, func(i int) bool { return p.working[i] }); i >= 0 {
		p.grade = s.grades[s.cargo[i]]
	}
	unfinished := func(i int) bool { return s.grades[i] == was.grade && p.shares[i] < s.stops[i] }
	if was.steps > was.waits && p.grade != was.grade && slices.ContainsFunc(s.cargo, unfinished) {
		p.breaks++
	}
}

// stepsOf writes a plan out, with the cargo first in each step. A last step with no change is judged for sea.
func (s *search) stepsOf(p *plan) []model.Step {
	steps := make([]model.Step, p.steps+1)
	for ; p.before != nil; p = p.before {
		step := &steps[p.steps-1]
		step.Harbour = true
		for _, i := range slices.Concat(s.cargo, s.ballast) {
			if p.working[i] {
				step.Loads = append(step.Loads, s.units[i].loadsAt(p.shares[i])...)
			}
		}
	}
	return steps
}
