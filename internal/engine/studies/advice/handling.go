package advice

import (
	"cmp"
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/placing"
	"plimsoll/internal/words"
)

// handled is the ship after some weights have been moved or landed.
type handled struct {
	*stability.Analysis
	moves    []Move
	cautions []words.Message
	// done are the weights that may not be moved again, by their place in the list.
	done []int
}

// handler looks for weights to move or land, with the full engine alone. After an error it finds nothing more.
type handler struct {
	*aim
	ctx context.Context
	err error
}

// isHandy reports that her own crew could shift something, so that it is worth proposing even where tanks would do.
func isHandy(a *stability.Analysis) bool {
	return placing.IsWorkboat(a.Ship.Vessel) ||
		slices.ContainsFunc(a.Condition.Weights, func(w model.Weight) bool { return w.Stow != nil })
}

// handle gives the proposals that move weights or clear ice. As a last resort, where there are none, it adds
// pumping to those, and then lands cargo. ballasted is the best that ballast did alone, or nil.
func (aim *aim) handle(ctx context.Context, lastResort bool, ballasted *attempt) (found []Proposal, err error) {
	own := *aim
	own.stepwise = true
	h := &handler{aim: &own, ctx: ctx}
	start := *aim.start
	start.Condition = changeable(aim.start)
	ways := []*handled{{Analysis: &start}}
	if thawed := start.Condition; thawed.Icing && aim.goal != model.BringUpright {
		thawed.Icing = false
		move := Move{Action: ClearIce, Text: words.M("advice.clear-ice")}
		if cleared := h.after(ways[0], thawed, move, words.M("advice.ice-returns")); cleared != nil {
			ways = append(ways, cleared)
		}
	}
	unmoved := slices.Clone(ways)
	for i := range ways {
		// Clearing the ice is no alternative if the same weights must be moved as well.
		if i == 0 || len(found) == 0 {
			ways[i] = h.rearranged(ways[i])
		}
		if h.met(ways[i].Analysis) {
			found = append(found, h.proposed(ways[i], nil))
		}
	}
	for _, way := range ways {
		if lastResort && len(found) == 0 && len(way.moves) > 0 {
			found = h.pumped(way)
		}
	}
	for i, way := range ways {
		if lastResort && len(found) == 0 && aim.goal != model.BringUpright {
			found = h.landings(unmoved[i], way, ballasted)
		}
	}
	return found, h.err
}

// after calculates one more move. It gives nil for one that a ship with no GM must not make.
func (h *handler) after(from *handled, c model.Condition, move Move, cautions ...words.Message) *handled {
	a := h.calculate(c)
	if a == nil || !isSafeStep(from.Analysis, a) {
		return nil
	}
	move.Step = len(from.moves) + 1
	return &handled{a, append(slices.Clip(from.moves), move), slices.Concat(from.cautions, cautions), from.done}
}

func (h *handler) calculate(c model.Condition) (a *stability.Analysis) {
	if h.err == nil {
		h.err = pace.Yield(h.ctx)
	}
	if h.err == nil {
		a, _ = h.start.Ship.Calculate(c) // a loading that cannot be calculated is no proposal
	}
	return a
}

func hasLostGM(a *stability.Analysis) bool { return a.Floating.GZ != nil && a.Floating.GM < 0 }

// isSafeStep lets a ship with a negative GM only lower G, and never bring it over to her high side.
func isSafeStep(from, to *stability.Analysis) bool {
	if !hasLostGM(from) {
		return true
	}
	low := float64(newAim(from, lowerG, 0).lowSide)
	was, is := low*from.Weights.Centre().Y, low*to.Weights.Centre().Y
	return fluidKG(to.Weights) < fluidKG(from.Weights) && is >= min(was, 0)-stillCentred
}

// shortfall ranks loadings that do not meet the aim. It need only be less for the one that is nearer.
func (h *handler) shortfall(a *stability.Analysis) float64 {
	r, ship := &a.Result, a.Ship.Vessel.Particulars
	off := math.Abs(a.Weights.Centre().Y) / ship.Breadth
	switch {
	case h.goal == model.BringUpright && r.State.Afloat():
		return math.Abs(r.Heel.Value)
	case !r.State.Afloat():
		return 1000 + 10*(fluidKG(a.Weights)/ship.Depth+off)
	}
	sum := max(0, math.Abs(r.Heel.Value)-passingList)/10 + 20*max(0, -r.GM.Value)
	for _, c := range r.Criteria {
		if c.Status != model.Pass {
			sum += 0.1 + numeric.Clamp(-c.SureMargin().Or(-2), 0, 2)
		}
	}
	if check, _ := r.Check(model.StabilityArea); check.Status != model.Pass {
		sum += 10 * (fluidKG(a.Weights)/ship.Depth + off) // a criterion without a figure shows no progress
	}
	return sum
}

// rearranged moves one weight after another, each time the one that helps most, until she is as asked.
// Where one move is enough, it is that of the lightest weight.
func (h *handler) rearranged(now *handled) *handled {
	const mostMoves, worthIt = 8, 0.01
	for made := 0; made < mostMoves && !h.met(now.Analysis); made++ {
		best, least := now, h.shortfall(now.Analysis)-worthIt
		for _, i := range chiefWeights(now, func(i int, w model.Weight) bool {
			return isMovable(now.Ship, w) && !slices.Contains(now.done, i)
		}) {
			for _, next := range h.movesOf(now, i) {
				left := h.shortfall(next.Analysis)
				if h.met(next.Analysis) {
					left = -1 / next.moves[len(now.moves)].Mass
				}
				if left < least {
					best, least = next, left
				}
			}
		}
		if best == now {
			break
		}
		now = best
	}
	return now
}

// chiefWeights are the few of some weights that have the greatest moment about the keel.
func chiefWeights(now *handled, wanted func(int, model.Weight) bool) (chief []int) {
	const few = 6
	all := now.Condition.Weights
	for i, w := range all {
		if wanted(i, w) {
			chief = append(chief, i)
		}
	}
	moment := func(i int) float64 { return all[i].Mass * all[i].VCG }
	slices.SortStableFunc(chief, func(a, b int) int { return cmp.Compare(moment(b), moment(a)) })
	return chief[:min(few, len(chief))]
}

// pumped finishes with ballast what handling has begun. It gives one proposal or none.
func (h *handler) pumped(way *handled) []Proposal {
	if h.met(way.Analysis) {
		return []Proposal{h.proposed(way, nil)}
	}
	rest := newAim(way.Analysis, h.goal, 0)
	var tanks []*tank
	var l *linear
	var found *attempt
	if h.err == nil {
		tanks, h.err = rest.movableTanks(h.ctx)
	}
	if h.err == nil {
		l, h.err = rest.linearise(h.ctx, rest.start)
	}
	if h.err == nil {
		found, h.err = rest.evenly(h.ctx, l, ByBallast.among(tanks))
	}
	if found == nil || !found.met || !h.met(found.after) {
		return nil
	}
	pumping := rest.proposal(found)
	h.err = pumping.lookAlong(h.ctx, way.Analysis, len(way.moves)+1)
	return []Proposal{h.proposed(way, &pumping)}
}

// proposed is a way as a proposal, with any pumping that follows it.
func (h *handler) proposed(way *handled, pumping *Proposal) Proposal {
	p := Proposal{
		OnlyLowersG: h.goal == lowerG, Means: ByClearingIce, Moves: slices.Clone(way.moves), After: way.Analysis,
	}
	for _, move := range way.moves {
		switch move.Action {
		case Land:
			p.Landed = numeric.Tidy(p.Landed + move.Mass)
		case PutBelow, Shift:
			p.Moved = numeric.Tidy(p.Moved + move.Mass)
		default:
		}
	}
	if p.Landed > 0 {
		p.Means, p.Caution = ByLanding, words.M("advice.small-margin")
	} else if p.Moved > 0 {
		p.Means = ByMoving
	}
	for i, caution := range way.cautions {
		if !slices.ContainsFunc(way.cautions[:i], func(m words.Message) bool { return m.Error() == caution.Error() }) {
			p.Caution = words.Join(" ", p.Caution, caution)
		}
	}
	if pumping != nil {
		for _, move := range pumping.Moves {
			move.Step += len(way.moves)
			p.Moves = append(p.Moves, move)
		}
		p.Tonnes, p.After = pumping.Tonnes, pumping.After
		p.Caution = words.Join(" ", p.Caution, pumping.Caution)
	}
	p.Status, p.Condition = p.After.Result.Status, p.After.Condition
	return p
}
