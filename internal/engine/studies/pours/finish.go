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
	"plimsoll/internal/engine/studies/advice"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/engine/weights"
)

// upright is the heel in degrees that nobody would correct before sailing.
const upright = 0.5

// bare is a loading that is ready to be changed, with nothing attached.
func bare(a *stability.Analysis) model.Condition {
	condition := sequence.Pinned(a)
	condition.Sequence, condition.Survey, condition.Advice = nil, nil, nil
	return condition
}

// Finished is the ship at sea with some loads in place of her own. The ballast that they do not name, and that is not
// locked, is chosen so that she passes. If none is found it is the nearest that was tried.
// Ballast that takes her over her marks would hide what it was meant to cure, and so is never the nearest.
func Finished(ctx context.Context, a *stability.Analysis, loads []model.Load) (*stability.Analysis, error) {
	stowed, _ := bare(a).After(model.Step{Loads: loads}, a.Ship.Vessel)
	asItIs, err := a.Ship.Calculate(stowed)
	if err != nil {
		return nil, err
	}
	b := ballasting{stowed: asItIs}
	for _, space := range a.Ship.Spaces {
		named := slices.ContainsFunc(loads, func(l model.Load) bool { return l.Space == space.ID })
		if space.Kind == model.Ballast && !named && !a.Weights.In(space).Entry.Locked {
			b.free = append(b.free, space)
		}
	}
	// She leaves with as little ballast as she can, unless she has discharged. With no cargo she fills her tanks.
	fillings := []filling{empty, lowest, unchanged, highest}
	switch cargo := cargoIn(asItIs.Weights); {
	case cargo < hair:
		fillings = []filling{full, highest, unchanged}
	case cargo < cargoIn(a.Weights):
		fillings = []filling{unchanged, highest, lowest}
	}
	for _, fill := range fillings {
		condition := stowed
		for _, group := range paired(b.free) {
			condition = b.filled(condition, group, fill)
		}
		if err := b.try(ctx, condition); err != nil || b.isReady() {
			return b.best, err
		}
	}
	if err := b.improve(ctx); err != nil {
		return nil, err
	}
	for _, goal := range []model.Goal{model.MakePass, model.BringUpright, model.MakePass} {
		if err := b.askAdvice(ctx, goal); err != nil {
			return nil, err
		}
	}
	if b.passes() {
		return b.best, nil
	}
	return b.plainest, nil
}

// StowOf is a loading's cargo and ballast in tonnes, as the finished stow of a question. The tanks that are locked
// on arrival are left out.
func StowOf(ship *stability.Ship, finished, arrival model.Condition) (loads []model.Load, err error) {
	finished.Sequence = nil
	w, err := ship.Weigh(finished)
	if err != nil {
		return nil, err
	}
	for _, space := range ship.Spaces {
		before, _ := arrival.Load(space.ID)
		if load := w.In(space); space.ForCargo() || space.Kind == model.Ballast && !before.Locked {
			load.Entry.Locked = false
			loads = append(loads, load.Entry.WithMass(inTonnes(load.Mass)))
		}
	}
	return loads, nil
}

// NoCargo is the finished stow of a whole discharge.
func NoCargo(ship *stability.Ship) (loads []model.Load) {
	for _, space := range ship.Spaces {
		if space.ForCargo() {
			loads = append(loads, model.Load{Space: space.ID}.WithMass(0))
		}
	}
	return loads
}

func cargoIn(w *weights.Weights) float64 { return w.MassIn(model.Hold, model.CargoTank) }

// ballasting chooses her ballast for sea, with the full engine.
type ballasting struct {
	stowed, best *stability.Analysis
	free         []*spaces.Space
	// plainest is the best that is within her marks, or else the least over them.
	plainest *stability.Analysis
}

// filling gives the tonnes to add to a tank, from what it can lose and gain and what its whole pair can.
// Moving both tanks of a pair alike keeps any difference that holds her upright.
type filling func(lose, gain, bothLose, bothGain float64) float64

func empty(lose, _, _, _ float64) float64       { return -lose }
func full(_, gain, _, _ float64) float64        { return gain }
func lowest(_, _, bothLose, _ float64) float64  { return -bothLose }
func highest(_, _, _, bothGain float64) float64 { return bothGain }
func unchanged(_, _, _, _ float64) float64      { return 0 }

func halfway(_, _, bothLose, bothGain float64) float64 { return (bothGain - bothLose) / 2 }

func (b *ballasting) filled(condition model.Condition, group []*spaces.Space, fill filling) model.Condition {
	bothLose, bothGain := math.Inf(1), math.Inf(1)
	for _, space := range group {
		load := b.stowed.Weights.In(space)
		bothLose, bothGain = min(bothLose, load.Mass), min(bothGain, roomIn(load, condition))
	}
	for _, space := range group {
		load := b.stowed.Weights.In(space)
		more := fill(load.Mass, roomIn(load, condition), bothLose, bothGain)
		condition = condition.WithLoad(ballastEntry(load, condition).WithMass(numeric.Tidy(load.Mass + more)))
	}
	return condition
}

// ballastEntry is a tank's line of the loading. An empty one will take the water that she floats in.
func ballastEntry(load weights.Load, condition model.Condition) model.Load {
	entry := load.Entry
	if load.Mass <= 0 && weights.Density(load.Space.Space, entry) != condition.WaterDensity {
		entry.Density = &condition.WaterDensity
	}
	return entry
}

// roomIn is the tonnes that would fill a ballast tank, or none if it is as good as full.
func roomIn(load weights.Load, condition model.Condition) float64 {
	if load.Percent() >= weights.NominallyFull {
		return 0
	}
	density := weights.Density(load.Space.Space, ballastEntry(load, condition))
	return numeric.Floor(density*load.Space.Capacity, 1) - load.Mass
}

func (b *ballasting) try(ctx context.Context, condition model.Condition) error {
	a, err := b.stowed.Ship.Calculate(condition)
	if err != nil {
		return err
	}
	if b.best == nil || trouble(a) < trouble(b.best)-1e-4 {
		b.best = a
	}
	over := func(a *stability.Analysis) float64 { return max(0, -a.Result.TonnesToMarks.Or(-a.Weights.Mass)) }
	if b.plainest == nil ||
		cmp.Or(cmp.Compare(over(a), over(b.plainest)), cmp.Compare(trouble(a), trouble(b.plainest))) < 0 {
		b.plainest = a
	}
	return pace.Yield(ctx)
}

func (b *ballasting) passes() bool { return b.best.Result.Status == model.Pass }

func (b *ballasting) isReady() bool {
	return b.passes() && math.Abs(b.best.Result.Heel.Value) <= upright
}

// trouble is less for a loading that is nearer to sailing.
func trouble(a *stability.Analysis) float64 {
	r, lpp := &a.Result, a.Ship.Vessel.Particulars.Lpp
	if !r.State.Afloat() {
		return 100 + r.KG.Value
	}
	sum := max(0, math.Abs(r.Heel.Value)-upright) / 50
	if r.Status == model.Pass {
		return sum
	}
	for _, c := range r.Criteria {
		if c.Status != model.Pass {
			sum += 0.02 + min(2, -min(0, c.SureMargin().Or(-1)))
		}
	}
	return sum + 1 + math.Abs(r.TrimByStern.Value/lpp-0.005)
}

// improve fills or empties a pair at a time, while that brings her nearer to a pass.
func (b *ballasting) improve(ctx context.Context) error {
	const rounds = 8
	for round := 0; round < rounds && !b.passes(); round++ {
		from := b.best
		for _, fills := range [][]filling{{lowest, highest}, {halfway}} {
			for _, group := range paired(b.free) {
				for _, fill := range fills {
					condition := b.filled(from.Condition, group, fill)
					load, _ := condition.Load(group[0].ID)
					if math.Abs(*load.Mass-from.Weights.In(group[0]).Mass) < hair {
						continue
					}
					if err := b.try(ctx, condition); err != nil {
						return err
					}
				}
			}
			if b.best != from {
				break
			}
		}
		if b.best == from {
			break
		}
	}
	return nil
}

// askAdvice is for what whole pairs cannot do, such as a list, or a ship that is right at her marks.
func (b *ballasting) askAdvice(ctx context.Context, goal model.Goal) error {
	if b.isReady() || goal == model.MakePass && b.passes() || len(b.free) == 0 {
		return nil
	}
	ship, fixed := b.best.Ship, b.best.Condition
	for _, space := range ship.Spaces {
		if load, found := fixed.Load(space.ID); !slices.Contains(b.free, space) {
			if load.Locked = true; !found {
				load = load.WithMass(0)
			}
			fixed = fixed.WithLoad(load)
		}
	}
	a, err := ship.Calculate(fixed)
	if err != nil {
		return err
	}
	answer, err := advice.Advise(ctx, a, model.Question{Goal: goal})
	if err != nil || len(answer.Proposals) == 0 {
		return err
	}
	condition := b.best.Condition
	for _, id := range answer.Proposals[0].Tanks() {
		load, _ := answer.Proposals[0].Condition.Load(id)
		condition = condition.WithLoad(load)
	}
	return b.try(ctx, condition)
}
