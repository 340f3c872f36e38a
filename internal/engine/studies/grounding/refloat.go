package grounding

import (
	"cmp"
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/words"
)

// Clearance is the water in metres that a proposal leaves under the point of contact.
const Clearance = 0.05

// Proposal is one way to float her, which the whole calculation has confirmed.
type Proposal struct {
	Title words.Message
	Moves []words.Message
	// After still has the ground under her, which now bears nothing.
	After *stability.Analysis
}

// A lot is tonnes that go from one store to another, of which nil is the sea or the shore.
type lot struct {
	from, to *store
	mass     float64
}

// lifts is the metres by which a tonne of it raises the point of contact.
func (l lot) lifts() (metres float64) {
	if l.from != nil {
		metres += l.from.sinks
	}
	if l.to != nil {
		metres -= l.to.sinks
	}
	return metres
}

func (l lot) text(mass float64) words.Message {
	switch tonnes := words.Fixed(mass, 1); {
	case l.from == nil:
		return words.M("advice.take-in", tonnes, l.to.name)
	case l.to != nil:
		return words.M("advice.transfer", tonnes, l.from.name, l.to.name)
	case l.from.loads == nil:
		return words.M("aground.land", tonnes, l.from.name)
	case l.from.isCargo():
		return words.M("aground.discharge", tonnes, l.from.name)
	default:
		return words.M("advice.pump-out", tonnes, l.from.name)
	}
}

// RiseToFloat is the metres that the water must rise for her to lift off as she is loaded.
func RiseToFloat(a *stability.Analysis) model.Figure {
	afloat, at := a.Afloat().Floating, *a.Condition.Aground
	return model.Figure{Value: a.Ship.DepthOver(at, afloat.Rest) - at.Depth, Known: afloat.State.Afloat()}
}

// Refloat proposes ways to float a ship that is aground, once the water has risen by some metres: by the tide
// alone, by ballast, by moving liquids aboard, or by discharging cargo. The only error is the context's.
func Refloat(ctx context.Context, a *stability.Analysis, rise float64) (all []Proposal, err error) {
	needed := RiseToFloat(a)
	if !needed.Known {
		return nil, nil
	}
	p := planner{ctx, a.Afloat(), Fallen(a, -rise)}
	tide := numeric.Floor(needed.Value+Clearance, 2) + 0.01
	if after := p.floats(Fallen(a, -tide)); after != nil {
		all = append(all, Proposal{words.M("aground.by-tide", tide), []words.Message{words.M("aground.wait", tide)}, after})
	}
	if rise >= needed.Value+Clearance {
		return all, pace.Yield(ctx)
	}
	var ballast, cargo []lot
	stores := storesOf(p.afloat, *a.Condition.Aground)
	for _, s := range stores {
		switch {
		case s.kind == model.Ballast:
			ballast = append(ballast, lot{from: s, mass: s.held}, lot{to: s, mass: s.room})
		case s.isCargo():
			cargo = append(cargo, lot{from: s, mass: s.held})
		}
	}
	ballast, cargo = bestFirst(ballast), bestFirst(cargo)
	byTide := len(all)
	offer := func(title string, lots []lot) {
		if found, ok := p.best(title, lots); ok {
			all = append(all, found)
		}
	}
	offer("aground.by-ballast", ballast)
	offer("aground.by-shifting", transfers(stores))
	offer("aground.by-discharge", cargo)
	fails := func(found Proposal) bool { return found.After.Result.Status == model.Fail }
	if len(ballast) > 0 && len(cargo) > 0 && len(slices.DeleteFunc(slices.Clone(all[byTide:]), fails)) == 0 {
		offer("aground.by-both", bestFirst(slices.Concat(ballast, cargo)))
	}
	return all, pace.Yield(ctx)
}

// bestFirst keeps the lots that lift her, with those that lift her most for a tonne first.
func bestFirst(lots []lot) []lot {
	lots = slices.DeleteFunc(lots, func(l lot) bool { return l.mass < 0.1 || !(l.lifts() > 0) })
	slices.SortStableFunc(lots, func(a, b lot) int { return cmp.Compare(b.lifts(), a.lifts()) })
	return lots
}

// transfers pairs tanks of one kind, from near the point of contact to far from it.
func transfers(stores []*store) (lots []lot) {
	for _, from := range stores {
		for _, to := range stores {
			if from.kind == to.kind && !from.isCargo() {
				lots = append(lots, lot{from, to, min(from.held, to.room)})
			}
		}
	}
	lots = bestFirst(lots)
	given, taken := map[*store]float64{}, map[*store]float64{}
	for i := range lots {
		l := &lots[i]
		if l.mass = min(l.from.held-given[l.from], l.to.room-taken[l.to]); taken[l.from]+given[l.to] > 0 {
			l.mass = 0 // no tank both gives and takes
		}
		given[l.from], taken[l.to] = given[l.from]+l.mass, taken[l.to]+l.mass
	}
	return bestFirst(lots)
}

type planner struct {
	ctx    context.Context
	afloat *stability.Analysis
	start  model.Condition // at the depth to plan for
}

// best takes the lots in their order. If that worsens her verdict, it tries without the first few, and then
// with an equal share of each of the first few, which bends her less.
func (p planner) best(title string, lots []lot) (best Proposal, found bool) {
	const few = 3
	for try := 0; try <= 2*few; try++ {
		var next Proposal
		switch together := try - few + 1; {
		case try <= few && try < len(lots):
			next = p.least(title, lots[try:], 1)
		case try > few && together <= len(lots):
			next = p.least(title, lots, together)
		}
		if next.After != nil && (!found || best.After.Result.Status.WorseThan(next.After.Result.Status)) {
			best, found = next, true
		}
		if try == 0 && !found || !best.After.Result.Status.WorseThan(p.afloat.Result.Status) {
			break
		}
	}
	return best, found
}

// least finds the fewest tonnes that float her. The first few lots are worked together, and the rest in turn.
func (p planner) least(title string, lots []lot, together int) (found Proposal) {
	ship, at := p.afloat.Ship, *p.start.Aground
	total := func(lots []lot) float64 { return numeric.Sum(lots, func(l lot) float64 { return l.mass }) }
	plan := func(tonnes float64) (condition model.Condition, moves []words.Message) {
		var stores []*store
		changes, share := map[*store]float64{}, min(1, tonnes/total(lots[:together]))
		for i, l := range lots {
			mass := min(l.mass, tonnes)
			if i < together {
				mass = l.mass * share
			}
			if tonnes -= mass; mass >= 0.05 {
				moves, stores = append(moves, l.text(mass)), append(stores, l.from, l.to)
				changes[l.from], changes[l.to] = changes[l.from]-mass, changes[l.to]+mass
			}
		}
		condition = p.start
		for _, s := range stores {
			if s != nil {
				condition = s.change(condition, changes[s])
			}
		}
		return condition, moves
	}
	// So much that she has no floating position counts as enough, and is then refused.
	touches := func(tonnes float64) bool {
		condition, _ := plan(tonnes)
		w, err := ship.Weigh(condition)
		if err != nil || pace.Yield(p.ctx) != nil {
			return false
		}
		f := ship.Borne(condition, w, at, 0).Floating
		return f.State.Afloat() && ship.DepthOver(at, f.Rest) > at.Depth-Clearance
	}
	step := 0.1
	if p.afloat.Weights.Mass > 2000 {
		step = 1
	}
	most := total(lots)
	_, steps := numeric.Bisect(0, int(math.Ceil(most/step)), 1, func(n int) bool { return touches(float64(n) * step) })
	tonnes := min(most, float64(steps)*step)
	condition, moves := plan(tonnes)
	return Proposal{words.M(title, tonnes), moves, p.floats(condition)}
}

// floats is the whole calculation of a loading, or nil unless the ground then bears nothing.
func (p planner) floats(condition model.Condition) *stability.Analysis {
	a, err := p.afloat.Ship.Calculate(condition)
	if err != nil || pace.Yield(p.ctx) != nil || a.Result.GroundReaction != model.Known(0) {
		return nil
	}
	return a
}
