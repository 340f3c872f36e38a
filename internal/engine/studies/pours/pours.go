// Package pours arranges work that takes many steps so that she passes at every moment: loading, discharge and
// ballast exchange.
//
// It searches on a sketch of the ship, which is quick and only nearly right. Only sequence.Check accepts a plan.
package pours

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// Answer is a plan, or what stands in its way.
type Answer struct {
	// Start is the starting loading with the plan as its sequence, and Record is how that goes. Both are nil
	// without a plan.
	Start  *stability.Analysis
	Record *sequence.Record
	// Assumed says what a plan takes for granted.
	Assumed words.Message
	// Met says that there is nothing to do.
	Met       bool
	Obstacles []words.Message
	// Stuck names the tanks that an exchange cannot empty. Rest are steps that exchange the others, and that pass.
	Stuck words.Message
	Rest  []model.Step
}

func stoppedBy(obstacles ...words.Message) *Answer { return &Answer{Obstacles: obstacles} }

// The rates that are believed, in t/h.
const LeastRate, MostRate = 1.0, 50_000.0

// Plan answers a question with the goal pours or exchange. An error means that the question cannot be used.
func Plan(ctx context.Context, a *stability.Analysis, q model.Question, progress func(float64)) (*Answer, error) {
	if len(a.Condition.Damage) > 0 {
		return stoppedBy(words.M("advice.damaged")), nil
	}
	if a.Condition.Aground != nil {
		return stoppedBy(words.M("advice.aground")), nil
	}
	if q.Goal == model.PlanExchange {
		return exchange(ctx, a, progress)
	}
	loads, err := stowOf(a.Ship, a.Condition, a.Weights, q)
	if err == nil {
		err = usable(q)
	}
	if err != nil {
		return nil, err
	}
	given := a.Condition
	given.Advice, given.Sequence = &q, nil
	given.Berth = given.BerthLimits()
	given, loads, assumed := asSolids(a.Ship, given, loads)
	if a, err = a.Ship.Calculate(given); err != nil {
		return nil, err
	}
	start, err := inHarbour(a)
	if err != nil {
		return nil, err
	}
	if a.Result.Status != model.Pass {
		a = start
	}
	end, err := Finished(ctx, a, loads)
	if err != nil {
		return nil, err
	}
	if obstacles := obstaclesTo(start, end, loads); len(obstacles) > 0 {
		return stoppedBy(obstacles...), nil
	}
	units := unitsBetween(a.Ship, start.Weights, end.Weights)
	if len(units) == 0 {
		return &Answer{Met: true}, nil
	}
	if end, err = inHarbour(end); err != nil {
		return nil, err
	}
	progress(0.15)
	m, err := newSketch(ctx, start, end, units)
	if err != nil {
		return nil, err
	}
	answer, err := arrange(ctx, a, m, *q.PumpRate / *q.LoadingRate, progress)
	if err == nil && assumed {
		answer.Assumed = words.M("pours.taken-as-solid")
	}
	return answer, err
}

// asSolids gives a hold that is worked its usual stowage factor, where nothing at all is said of its cargo. The verdict
// would otherwise try it as a liquid, and what is poured into a hold or dug out of it is not one.
func asSolids(ship *stability.Ship, start model.Condition, loads []model.Load) (model.Condition, []model.Load, bool) {
	assumed := false
	solid := func(load *model.Load) bool {
		space := ship.Space(load.Space)
		_, amount := model.AmountOf(load)
		_, stated := load.IsGrain()
		if space.Kind != model.Hold || space.Density <= 0 || amount <= 0 || stated || load.IsStowed() || load.Density != nil {
			return false
		}
		load.StowageFactor, assumed = new(numeric.Tidy(1/space.Density)), true
		return true
	}
	for _, load := range loads {
		if before, _ := start.Load(load.Space); solid(&before) {
			start = start.WithLoad(before)
		}
	}
	_, loads = start.After(model.Step{Loads: loads}, ship.Vessel)
	for i := range loads {
		solid(&loads[i])
	}
	return start, loads, assumed
}

func usable(q model.Question) error {
	if len(q.Loads) == 0 {
		return validate.At("advice", words.M("advice.needs", string(q.Goal), "loads"))
	}
	for i, rate := range [2]*float64{q.LoadingRate, q.PumpRate} {
		field := [2]string{"loadingRate", "pumpRate"}[i]
		if rate == nil {
			return validate.At("advice", words.M("advice.needs", string(q.Goal), field))
		}
		if !(*rate >= LeastRate && *rate <= MostRate) {
			return validate.At("advice."+field, words.M("invalid.out-of-range", *rate, LeastRate, MostRate))
		}
	}
	return nil
}

// stowOf checks the loads of a question. Its stowage factor goes to each empty hold whose load gives no other.
func stowOf(ship *stability.Ship, start model.Condition, w *weights.Weights, q model.Question) ([]model.Load, error) {
	if factor := q.StowageFactor; factor != nil && !(*factor >= 0.05 && *factor <= 100) {
		return nil, validate.At("advice.stowageFactor", words.M("invalid.out-of-range", *factor, 0.05, 100.0))
	}
	loads := slices.Clone(q.Loads)
	for i, load := range loads {
		space := ship.Space(load.Space)
		if space != nil && load.IsDry(space.Kind) && !load.IsStowed() && load.Density == nil && w.In(space).Mass == 0 {
			loads[i].StowageFactor = q.StowageFactor
		}
		if key, amount := model.AmountOf(&load); amount < 0 {
			return nil, validate.At(fmt.Sprintf("advice.loads[%d].%s", i, key), words.M("pours.negative"))
		}
	}
	return loads, validate.Stow(ship.Vessel, start, loads)
}

func inHarbour(a *stability.Analysis) (*stability.Analysis, error) {
	if a.Condition.Harbour {
		return a, nil
	}
	condition := a.Condition
	condition.Harbour = true
	return a.Ship.Calculate(condition)
}

// obstaclesTo are what no order of pours can get round.
func obstaclesTo(start, end *stability.Analysis, loads []model.Load) (all []words.Message) {
	var changed []*spaces.Space
	for _, space := range start.Ship.Spaces {
		if space.ForCargo() && becomesAnother(start.Weights.In(space), end.Weights.In(space)) {
			changed = append(changed, space)
		}
	}
	if changed != nil {
		return []words.Message{words.M("pours.other-cargo", sequence.Names(changed))}
	}
	if start.Result.Status != model.Pass {
		all = append(all, words.M("pours.start-fails", start.Result.Reason))
		if cargoIn(start.Weights)+start.Weights.MassIn(model.Ballast) < hair {
			all = append(all, words.M("pours.needs-ballast"))
		}
	}
	if end.Result.Status != model.Pass {
		all = append(all, words.M("pours.end-fails", end.Weights.MassIn(model.Ballast), end.Result.Reason))
	}
	berth := cmp.Or(start.Condition.Berth, &model.Berth{})
	for i, a := range [2]*stability.Analysis{start, end} {
		if deepest, over := sequence.TooDeep(&a.Result, berth.MaxDraught, 0); over {
			key := [2]string{"pours.start-too-deep", "pours.end-too-deep"}[i]
			all = append(all, words.M(key, deepest, *berth.MaxDraught))
		}
	}
	for _, load := range loads {
		space := start.Ship.Space(load.Space)
		from, to := start.Weights.In(space), end.Weights.In(space)
		switch {
		case math.Abs(from.Mass-to.Mass) < hair:
		case from.Entry.Locked:
			all = append(all, words.M("pours.locked", space.Name))
		case berth.MaxAirDraught != nil && space.Kind == model.Hold && space.HatchTop == 0:
			all = append(all, words.M("sequence.no-hatch", space.Name))
		}
	}
	return all
}

// arrange searches with the usual reserves, and with less if that finds nothing. Where the engine refuses a plan
// that the sketch liked, it searches again with more reserve of the kind that failed.
func arrange(
	ctx context.Context, a *stability.Analysis, m *sketch, pumping float64, progress func(float64),
) (*Answer, error) {
	const tries, rounding = 10, 0.999
	if len(m.grid) < 2 {
		return stoppedBy(words.M("pours.no-tables")), nil
	}
	ways := ways
	var more room
	var stopped, refusedBy words.Message
	for try := 0; try < tries && len(ways) > 0; try++ {
		progress(1 - 0.7/float64(2*try+1))
		how := m.manner(ways[0].caution)
		for i := range more {
			how.reserve[i] += more[i]
		}
		s := newSearch(m, how, rounding*pumping, ways[0])
		found, err := s.run(ctx)
		if err != nil {
			return nil, err
		}
		if found == nil {
			whole := s.left(m.first(), s.cargo)
			stopped = words.M("pours.stopped", whole-s.left(s.furthest.state, s.cargo), whole, s.stopped)
			ways = ways[1:]
			continue
		}
		progress(1 - 0.7/(float64(2*try)+1.5))
		steps := s.stepsOf(found)
		var answer *Answer
		refused, err := glance(ctx, a, steps, 0.95)
		if err == nil && refused == nil {
			answer, refused, err = accept(ctx, a, steps)
		}
		if err != nil || refused == nil {
			return answer, err
		}
		if refusedBy = words.M("pours.refused", refused.reason); refused.step == len(steps) {
			return stoppedBy(words.M("pours.sailing-fails", refused.reason)), nil
		}
		usual := m.manner(1).reserve
		for _, c := range refused.concerns {
			more[c] += max(usual[c]/2, more[c])
		}
	}
	if !refusedBy.IsZero() { // the reserves that it led to are not the cause
		stopped = refusedBy
	}
	return stoppedBy(stopped, words.M("pours.try")), nil
}

// refusal is a step, from 1, that the engine does not pass.
type refusal struct {
	step     int
	reason   words.Message
	concerns []concern
}

func refusalOf(step int, reason words.Message, checks []model.Check) *refusal {
	r := &refusal{step: step, reason: reason}
	for _, check := range checks {
		switch {
		case !check.Status.WorseThan(model.Pass):
		case check.Area == model.StrengthArea:
			r.concerns = append(r.concerns, ofStrength, ofHolds)
		case check.Area == model.MarksArea:
			r.concerns = append(r.concerns, ofMarks, ofTrim, ofHeel, ofBerth)
		default:
			r.concerns = append(r.concerns, ofStability, ofGrain, ofTrim)
		}
	}
	return r
}

// glance judges a few moments of each step, which finds most faults far sooner than a whole check.
func glance(ctx context.Context, a *stability.Analysis, steps []model.Step, shares ...float64) (*refusal, error) {
	states, err := sequence.States(a, steps)
	if err != nil {
		return nil, err
	}
	for i, step := range steps {
		for _, share := range shares {
			if err := pace.Yield(ctx); err != nil {
				return nil, err
			}
			moment, err := a.Ship.Calculate(sequence.Between(states[i], states[i+1], step, share))
			if err != nil {
				return nil, err
			}
			if r := &moment.Result; r.Status != model.Pass {
				return refusalOf(i+1, r.Reason, r.Checks), nil
			}
		}
	}
	return nil, nil
}

// accept gives the answer if the engine passes every moment of some steps, and otherwise the first that it does not.
func accept(ctx context.Context, a *stability.Analysis, steps []model.Step) (*Answer, *refusal, error) {
	planned := a.Condition
	planned.Sequence = &model.Sequence{Steps: steps}
	start, err := a.Ship.Calculate(planned)
	if err != nil {
		return nil, nil, err
	}
	record, err := sequence.Check(ctx, start, steps)
	if err != nil {
		return nil, nil, err
	}
	for i, step := range record.Steps {
		if step.Worst.Status != model.Pass {
			return nil, refusalOf(i+1, step.Reason, step.Checks), nil
		}
	}
	return &Answer{Start: start, Record: record}, nil, nil
}
