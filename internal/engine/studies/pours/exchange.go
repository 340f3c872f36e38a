package pours

import (
	"cmp"
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/words"
)

// exchanger arranges a ballast exchange. Each tank is a unit that ends empty, and one with room is another that ends
// full.
type exchanger struct {
	*sketch
	manner
	// emptying and filling list those units, a pair or a centre tank together.
	emptying, filling [][]int
	refused           []turn
	trial             state
	needed            room
}

// turn empties some tanks and fills them again. Other tanks may be moved part of their way, and back, to help her.
type turn struct {
	emptied []int
	help    []help
	cost    float64
}

type help struct {
	units []int
	share float64
}

func (t turn) equal(o turn) bool {
	return slices.Equal(t.emptied, o.emptied) && slices.EqualFunc(t.help, o.help, help.equal)
}

func (h help) equal(o help) bool { return h.share == o.share && slices.Equal(h.units, o.units) }

func exchange(ctx context.Context, given *stability.Analysis, progress func(float64)) (*Answer, error) {
	condition := given.Condition
	condition.Harbour, condition.Sequence, condition.Advice = false, nil, nil
	a, err := given.Ship.Calculate(condition)
	if err != nil {
		return nil, err
	}
	e, units := newExchanger(a)
	switch {
	case len(e.emptying) == 0:
		return stoppedBy(words.M("pours.no-ballast")), nil
	case a.Result.Status != model.Pass:
		return stoppedBy(words.M("pours.not-at-sea", a.Result.Reason)), nil
	}
	if e.sketch, err = newSketch(ctx, a, a, units); err != nil {
		return nil, err
	}
	e.manner, e.trial = e.sketch.manner(0), e.first()
	e.heel = min(e.heel, 2.5) // the crew must still work on deck
	if len(e.grid) >= 2 {
		for i, there := range e.read(e.trial, &e.manner).room {
			e.needed[i] = min(0, there)
		}
	}
	return e.arrange(ctx, progress)
}

func newExchanger(a *stability.Analysis) (e *exchanger, units []*unit) {
	e = &exchanger{}
	for _, group := range freeTanks(a.Ship, a.Weights) {
		var emptying, filling []int
		for _, space := range group {
			from := a.Weights.In(space)
			towards := func(mass float64) int {
				u, to := &unit{}, from
				to.Mass, to.Entry = mass, ballastEntry(from, a.Condition)
				u.add(from, to)
				units = append(units, u)
				return len(units) - 1
			}
			if from.Mass > 0 {
				emptying = append(emptying, towards(0))
			}
			if room := roomIn(from, a.Condition); room > hair {
				filling = append(filling, towards(from.Mass+room))
			}
		}
		if emptying != nil {
			e.emptying = append(e.emptying, emptying)
		}
		if filling != nil {
			e.filling = append(e.filling, filling)
		}
	}
	return e, units
}

func (e *exchanger) arrange(ctx context.Context, progress func(float64)) (*Answer, error) {
	const tries = 4
	for try := 1; ; try++ {
		turns, stuck, err := e.turns(ctx, func(share float64) { progress(share / 2) })
		if err != nil {
			return nil, err
		}
		answer := &Answer{}
		if len(turns) > 0 {
			steps, owners := e.stepsOf(turns)
			if len(steps) > model.MostSteps {
				return stoppedBy(words.M("sequence.too-long", len(steps), model.MostSteps)), nil
			}
			var refused *refusal
			switch answer, refused, err = accept(ctx, e.start, steps); {
			case err != nil:
				return nil, err
			case refused != nil && try == tries:
				return stoppedBy(words.M("pours.refused", refused.reason), words.M("pours.all-flow-through")), nil
			case refused != nil:
				e.refused = append(e.refused, turns[owners[refused.step-1]])
				continue
			case len(stuck) == 0:
				return answer, nil
			}
			answer = &Answer{Rest: steps}
		}
		return answer, e.explain(ctx, answer, stuck)
	}
}

// turns gives one for each pair, or else for each side of it. What is left over is stuck.
func (e *exchanger) turns(ctx context.Context, progress func(float64)) (turns []turn, stuck [][]int, err error) {
	var waiting [][]int
	for i, group := range e.emptying {
		progress(float64(i) / float64(len(e.emptying)))
		found, err := e.turnsFor(ctx, group)
		if err != nil {
			return nil, nil, err
		}
		if turns = append(turns, found...); found == nil {
			waiting = append(waiting, group)
		}
	}
	for len(waiting) > 0 {
		group := waiting[0]
		waiting = waiting[1:]
		var found []turn
		for i := 0; len(group) == 2 && i < len(waiting) && found == nil && err == nil; i++ {
			if other := waiting[i]; len(other) == 2 {
				if e.side(other[0]) == e.side(group[0]) {
					other = []int{other[1], other[0]}
				}
				if found, err = e.turnsFor(ctx, []int{group[0], other[0]}, []int{group[1], other[1]}); found != nil {
					waiting = slices.Delete(waiting, i, i+1)
				}
			}
		}
		if len(group) == 2 && found == nil && err == nil {
			found, err = e.turnsFor(ctx, group[:1], group[1:])
		}
		if turns = append(turns, found...); err != nil {
			return nil, nil, err
		}
		if found == nil {
			stuck = append(stuck, group)
		}
	}
	// A tank that is emptied to help another needs no turn of its own.
	for i := 0; i < len(turns); i++ {
		if others := slices.Delete(slices.Clone(turns), i, i+1); e.allDry(others, e.dried(turns[i])) {
			turns, i = others, i-1
		}
	}
	stuck = slices.DeleteFunc(stuck, func(group []int) bool { return e.allDry(turns, group) })
	// Turns that need the same tanks filled come together, so that those are filled only once.
	slices.SortStableFunc(turns, func(a, b turn) int {
		return slices.CompareFunc(e.standing(a), e.standing(b), func(a, b help) int {
			return cmp.Or(slices.Compare(a.units, b.units), cmp.Compare(a.share, b.share))
		})
	})
	return turns, stuck, nil
}

// dried are the units that a turn empties, for their own sake or not.
func (e *exchanger) dried(t turn) []int {
	all := slices.Clone(t.emptied)
	for _, h := range t.help {
		if h.share == 1 && !e.fills(h) {
			all = append(all, h.units...)
		}
	}
	return all
}

func (e *exchanger) allDry(turns []turn, units []int) bool {
	return !slices.ContainsFunc(units, func(i int) bool {
		return !slices.ContainsFunc(turns, func(t turn) bool { return slices.Contains(e.dried(t), i) })
	})
}

func (e *exchanger) fills(h help) bool { return e.units[h.units[0]].sums[atMass] > 0 }

func (e *exchanger) side(unit int) bool { return e.units[unit].from[0].Space.Bounds.Centre().Y > 0 }

// turnsFor gives a turn that the engine passes for each of some sets of tanks, or nil if any has none.
func (e *exchanger) turnsFor(ctx context.Context, sets ...[]int) (turns []turn, err error) {
	const mostTried = 5
	for i, emptied := range sets {
		ways := []turn{{emptied: emptied}}
		if len(emptied) == 1 && len(sets) > 1 && e.shortfall(ways[0]) > 0 {
			ways = nil // one side alone might pass, but with too great a list
		}
		for tried, searched := 0, false; len(turns) == i; tried++ {
			if len(ways) == 0 && !searched {
				if ways, err = e.helped(ctx, emptied); err != nil {
					return nil, err
				}
				searched = true
			}
			if len(ways) == 0 || tried > mostTried {
				return nil, nil
			}
			way := ways[0]
			if ways = ways[1:]; slices.ContainsFunc(e.refused, way.equal) {
				continue
			}
			if refused, err := e.glanceAt(ctx, way); err != nil {
				return nil, err
			} else if refused == nil {
				turns = append(turns, way)
			}
		}
	}
	return turns, nil
}

// glanceAt looks at the way out only, for the way back passes through the same loadings.
func (e *exchanger) glanceAt(ctx context.Context, t turn) (*refusal, error) {
	steps, _ := e.stepsOf([]turn{t})
	return glance(ctx, e.start, steps[:len(steps)/2], 0.999, 0.5, 0.03)
}

// helped are the ways to empty some tanks with the help of up to three others, the least pumping first.
func (e *exchanger) helped(ctx context.Context, emptied []int) (ways []turn, err error) {
	const deepest, kept = 3, 12
	helpers := slices.Concat(e.filling, e.emptying)
	tank := e.units[emptied[0]].from[0].Space.Bounds
	if len(emptied) == 1 && math.Abs(tank.Centre().Y) > tank.Size().Y/4 { // a list is corrected from one side
		for _, group := range helpers {
			if len(group) == 2 {
				helpers = append(helpers, group[:1], group[1:])
			}
		}
	}
	nearest := []turn{{emptied: emptied}}
	for depth := 0; depth < deepest && len(ways) < kept/3; depth++ {
		var longer []turn
		for _, t := range nearest {
			if err := pace.Yield(ctx); err != nil {
				return nil, err
			}
			for _, units := range helpers {
				for _, share := range [...]float64{1, 0.6, 0.3} {
					way := turn{emptied: emptied, help: append(slices.Clip(t.help), help{units, share})}
					if e.clashes(t, units) {
						break
					}
					if way.cost = e.shortfall(way); way.cost > 0 {
						longer = append(longer, way)
					} else {
						way.cost = e.costOf(way)
						ways = append(ways, way)
					}
				}
			}
		}
		slices.SortStableFunc(longer, cheaper)
		nearest = longer[:min(kept, len(longer))]
	}
	slices.SortStableFunc(ways, cheaper)
	return ways, nil
}

func cheaper(a, b turn) int { return cmp.Compare(a.cost, b.cost) }

// clashes reports that a turn already moves one of the tanks of some units.
func (e *exchanger) clashes(t turn, units []int) bool {
	moved := slices.Clone(t.emptied)
	for _, h := range t.help {
		moved = append(moved, h.units...)
	}
	return slices.ContainsFunc(moved, func(i int) bool {
		return slices.ContainsFunc(units, func(j int) bool { return e.units[i].from[0].Space == e.units[j].from[0].Space })
	})
}

// shortfall is how far the sketch puts her from passing as the tanks of a turn run dry, which it leaves as the trial.
func (e *exchanger) shortfall(t turn) float64 {
	if len(e.grid) < 2 {
		return 1
	}
	for i, share := range e.trial.shares {
		if share != 0 {
			e.move(e.trial, i, 0, false)
		}
	}
	for _, h := range append(slices.Clip(t.help), help{t.emptied, 1}) {
		for _, i := range h.units {
			e.move(e.trial, i, h.share, true)
		}
	}
	r := e.read(e.trial, &e.manner)
	short, _ := r.shortfall(&e.needed)
	return short
}

// costOf a turn that has just been tried counts its extra pumping, its extra tanks, and a lack of reserve.
func (e *exchanger) costOf(t turn) (cost float64) {
	for _, h := range t.help {
		for _, i := range h.units {
			cost += h.share * e.units[i].tonnes / e.tonnes
		}
		if cost += 0.03; h.share < 1 {
			cost += 0.03
		}
	}
	r, usual := e.read(e.trial, &e.manner), e.sketch.manner(0.5).reserve
	short, _ := r.shortfall(&usual)
	return cost + 3*short + r.unease/20
}

// standing is the help that can be given before a turn begins: tanks that are filled, if she passes so.
func (e *exchanger) standing(t turn) []help {
	filled := slices.DeleteFunc(slices.Clone(t.help), func(h help) bool { return !e.fills(h) })
	if len(filled) == 0 || e.shortfall(turn{help: filled}) > 0 {
		return nil
	}
	return filled
}

// stepsOf writes turns out, and says which turn each step belongs to.
func (e *exchanger) stepsOf(turns []turn) (steps []model.Step, owners []int) {
	now := make([]float64, len(e.units))
	moveTo := func(owner int, all ...help) {
		next := make([]float64, len(e.units))
		for _, h := range all {
			for _, i := range h.units {
				next[i] = e.units[i].neat(h.share, numeric.RoundStep(e.units[i].tonnes, 100))
			}
		}
		var loading model.Condition
		// A tank can be two units, so those that go back to the start are written first.
		for _, back := range [2]bool{true, false} {
			for i, u := range e.units {
				if next[i] != now[i] && (next[i] == 0) == back {
					loading = loading.WithLoad(u.loadsAt(next[i])[0])
				}
			}
		}
		if now = next; loading.Loads != nil {
			steps, owners = append(steps, model.Step{Loads: loading.Loads}), append(owners, owner)
		}
	}
	for i, t := range turns {
		moveTo(i, e.standing(t)...)
		moveTo(i, append(slices.Clip(t.help), help{t.emptied, 1})...)
		moveTo(i, e.standing(t)...)
	}
	moveTo(len(turns) - 1)
	return steps, owners
}

// explain says what fails when each stuck tank or pair is emptied.
func (e *exchanger) explain(ctx context.Context, answer *Answer, stuck [][]int) error {
	var all []*spaces.Space
	for _, group := range stuck {
		var tanks []*spaces.Space
		for _, i := range group {
			tanks = append(tanks, e.units[i].from[0].Space)
		}
		refused, err := e.glanceAt(ctx, turn{emptied: group})
		if err != nil {
			return err
		}
		why := words.M("advice.not-found")
		if refused != nil {
			why = refused.reason
		}
		all = append(all, tanks...)
		answer.Obstacles = append(answer.Obstacles, words.M("pours.stuck", sequence.Names(tanks), why))
	}
	answer.Stuck = sequence.Names(all)
	answer.Obstacles = append(answer.Obstacles, words.M("pours.flow-through", answer.Stuck))
	return nil
}
