package advice

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/placing"
	"plimsoll/internal/words"
)

// lot is cargo that can be landed: a weight, by its place in the list, or the contents of a space.
type lot struct {
	weight int
	space  string
	mass   float64
}

// landings land the least that leaves a small margin once her weights are rearranged. Where it saves cargo, they also
// land less than that with the help of ballast.
func (h *handler) landings(unmoved, way *handled, ballasted *attempt) (found []Proposal) {
	const markedly = 0.9
	most := math.Inf(1)
	order, tonnes := h.leastLanding(way, way.Condition, most)
	ways := h.eitherOrder(unmoved, way, order, tonnes)
	for _, good := range []func(*stability.Analysis) bool{h.hasMargin, h.met} {
		for _, alone := range ways {
			if found == nil && good(alone.Analysis) {
				found, most = append(found, h.proposed(alone, nil)), markedly*tonnes
			}
		}
	}
	if ballasted == nil {
		return found
	}
	order, tonnes = h.leastLanding(way, withLevels(way.Condition, ballasted.tanks, ballasted.rounded), most)
	if tonnes > most {
		return found
	}
	for _, lighter := range h.eitherOrder(unmoved, way, order, tonnes) {
		// The ballast is chosen again for the lighter ship, which may need less of it.
		if helped := h.pumped(lighter); helped != nil {
			return append(helped, found...)
		}
	}
	return found
}

// eitherOrder lands before anything is moved, so that nothing is moved only to be landed, and else afterwards.
func (h *handler) eitherOrder(unmoved, way *handled, order []lot, tonnes float64) (ways []*handled) {
	if order == nil {
		return nil
	}
	if len(way.moves) > len(unmoved.moves) && len(way.Condition.Weights) == len(unmoved.Condition.Weights) {
		if early := h.landed(unmoved, order, tonnes); early != nil {
			ways = append(ways, h.rearranged(early))
		}
	}
	if late := h.landed(way, order, tonnes); late != nil {
		ways = append(ways, late)
	}
	return ways
}

// orders are the ways in which cargo might be landed: each of the chief lots alone, or all of them from the top down.
// The cargo in her holds and tanks is landed only from a ship that is too deep, or a hold that is too heavy.
func (h *handler) orders(way *handled) (orders [][]lot) {
	all := way.Condition.Weights
	free := func(_ int, w model.Weight) bool { return w.Mass > 0 && !w.Locked && isCargo(way.Ship.Vessel, w) }
	for _, i := range chiefWeights(way, free) {
		orders = append(orders, []lot{{weight: i, mass: all[i].Mass}})
	}
	var downwards, stowed []lot
	for i, w := range all {
		if free(i, w) {
			downwards = append(downwards, lot{weight: i, mass: w.Mass})
		}
	}
	slices.SortStableFunc(downwards, func(a, b lot) int { return cmp.Compare(all[b.weight].VCG, all[a.weight].VCG) })
	tooHeavy := slices.ContainsFunc(way.Result.Criteria, func(c model.Criterion) bool {
		return c.Status == model.Fail && (c.ID == model.LoadLine || c.ID == model.UnderKeel || isHoldMass(c))
	})
	for _, load := range way.Weights.Loads {
		if tooHeavy && model.ForCargo(load.Space.Kind) && load.Mass > 0 && !load.Entry.Locked &&
			load.Entry.GrainMoment == nil {
			stowed = append(stowed, lot{space: load.Space.ID, mass: load.Mass})
		}
	}
	// Cargo from near her centre of flotation trims her least.
	off := func(l lot) float64 {
		return math.Abs(way.Ship.Space(l.space).Bounds.Centre().X - way.Ship.Vessel.Particulars.Lpp/2)
	}
	slices.SortStableFunc(stowed, func(a, b lot) int { return cmp.Compare(off(a), off(b)) })
	for _, l := range stowed {
		orders = append(orders, []lot{l})
	}
	if whole := append(downwards, stowed...); len(whole) > 1 {
		orders = append(orders, whole)
	}
	return orders
}

// leastLanding finds the order that meets the aim with the fewest tonnes, if that is fewer than most,
// and rounds them up to leave a margin.
// It looks in a few stages first, since a ship can fail again when too much is landed.
func (h *handler) leastLanding(way *handled, from model.Condition, most float64) (best []lot, least float64) {
	const stages, clearlyLess = 4, 0.97
	perTonne := stepsInATonne(way)
	for _, order := range h.orders(way) {
		total := massOf(order)
		enough := func(units int) bool {
			a := h.calculate(less(way.Analysis, from, order, float64(units)/perTonne))
			return a != nil && h.met(a) && isSafeStep(way.Analysis, a)
		}
		top, short := int(math.Ceil(min(total, most)*perTonne-hair)), 0
		for stage := 1; stage <= stages; stage++ {
			units := (top*stage + stages - 1) / stages
			if best != nil && stage < stages { // it need only be tried against the best so far
				continue
			}
			if !enough(units) {
				short = units
				continue
			}
			units, _ = numeric.Bisect(units, short, 1, enough)
			best, least = order, min(total, float64(units)/perTonne)
			most = clearlyLess * least
			break
		}
	}
	if best == nil {
		return nil, 0
	}
	return best, h.roundedUp(way, from, best, least)
}

// stepsInATonne gives whole tonnes, or tenths in a small ship.
func stepsInATonne(way *handled) float64 {
	if way.Weights.Mass < 2000 {
		return 10
	}
	return 1
}

func massOf(order []lot) float64 { return numeric.Sum(order, func(l lot) float64 { return l.mass }) }

// roundedUp is the least landing that leaves a margin. It stays bare where a margin would cost much more.
func (h *handler) roundedUp(way *handled, from model.Condition, order []lot, bare float64) float64 {
	const dearest = 0.02 // of her displacement
	perTonne, total := stepsInATonne(way), massOf(order)
	enough := func(units int) bool {
		a := h.calculate(less(way.Analysis, from, order, float64(units)/perTonne))
		return a != nil && h.hasMargin(a) && isSafeStep(way.Analysis, a)
	}
	short := int(math.Ceil(bare*perTonne-hair)) - 1
	top := int(math.Ceil(min(total, bare+dearest*way.Weights.Mass)*perTonne - hair))
	for step := 1; short < top; step *= 4 {
		units := min(top, short+step)
		if enough(units) {
			units, _ = numeric.Bisect(units, short, 1, enough)
			return min(total, float64(units)/perTonne)
		}
		short = units
	}
	return bare
}

// hasMargin reports a pass with the reserves that pumping aims for, and with room for G that shows as more than 0.00 m.
func (h *handler) hasMargin(a *stability.Analysis) bool {
	const kgRoom = 0.01
	if met := h.met(a); !met || h.goal != model.MakePass {
		return met
	}
	for _, c := range a.Result.Criteria {
		if least, _, owed := h.leastMargin(c, 1); owed && c.Margin.Known && c.SureMargin().Value < least-hair {
			return false
		}
	}
	return a.Rejudged(a.Weights.Shifted(geometry.Vec{Z: kgRoom})).Result.Status == model.Pass
}

// shares cuts an order off at some tonnes.
func shares(order []lot, tonnes float64) (taken []lot) {
	for _, l := range order {
		if tonnes < hair {
			break
		}
		if tonnes < l.mass-hair {
			l.mass = numeric.Tidy(tonnes)
		}
		taken, tonnes = append(taken, l), tonnes-l.mass
	}
	return taken
}

// less is a loading after some tonnes of an order are landed.
func less(a *stability.Analysis, c model.Condition, order []lot, tonnes float64) model.Condition {
	taken := shares(order, tonnes)
	// From the end of the list, so that a weight which goes leaves the others in their places.
	slices.SortStableFunc(taken, func(a, b lot) int { return cmp.Compare(b.weight, a.weight) })
	for _, l := range taken {
		if l.space == "" {
			c = lightened(a.Ship, c, l.weight, l.mass)
			continue
		}
		load := a.Weights.In(a.Ship.Space(l.space))
		entry := load.Entry.WithMass(max(0, numeric.Tidy(load.Mass-l.mass)))
		if entry.FillsHold {
			entry.FillsHold, entry.StowageFactor = false, new(1/load.Density)
		}
		c = placing.Settle(a.Ship, c.WithLoad(entry))
	}
	return c
}

// lightened takes tonnes off a weight. One whose size is not known keeps its centre, side area and free surface.
func lightened(ship *stability.Ship, c model.Condition, i int, tonnes float64) model.Condition {
	w := c.Weights[i]
	left := 1 - tonnes/w.Mass
	if left < hair {
		return placing.Without(ship, c, i)
	}
	w.Mass, w.PipeVolume = numeric.Tidy(w.Mass-tonnes), numeric.Tidy(left*w.PipeVolume)
	if w.Timber != nil { // it comes off the top, and takes its buoyancy with it
		timber := *w.Timber
		w.VCG, timber.Height = numeric.Tidy(w.VCG-(1-left)*timber.Height/2), numeric.Tidy(left*timber.Height)
		w.Timber = &timber
	}
	c.Weights = slices.Clone(c.Weights)
	c.Weights[i] = w
	return placing.Resized(ship, c, i)
}

// landed is a way with the moves that land some tonnes of an order.
func (h *handler) landed(way *handled, order []lot, tonnes float64) *handled {
	a := h.calculate(less(way.Analysis, way.Condition, order, tonnes))
	if a == nil || !isSafeStep(way.Analysis, a) {
		return nil
	}
	next := &handled{Analysis: a, moves: slices.Clone(way.moves), cautions: way.cautions}
	for _, l := range shares(order, tonnes) {
		move := Move{Step: len(next.moves) + 1, Action: Land, Hold: l.space, Mass: numeric.Tidy(l.mass)}
		if l.space == "" {
			move.Weight = way.Condition.Weights[l.weight].Name
			move.Text = words.M("advice.land", portion(way.Condition.Weights, l.weight, l.mass))
		} else {
			move.Text = words.M("advice.land-from", tonnesText(l.mass), way.Ship.Space(l.space).Name)
		}
		next.moves = append(next.moves, move)
	}
	return next
}
