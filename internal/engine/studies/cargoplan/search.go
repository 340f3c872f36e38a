package cargoplan

import (
	"cmp"
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
)

// attempt is some levels, and what the engine makes of them.
type attempt struct {
	stages []*stage
	// problem is nil if she cannot be floated.
	*problem
	met  bool
	cost float64
	// missed are the limits that the next stow could not keep to.
	missed []*limit
}

// measure judges some levels. near says that they are more than a first guess.
func (p *planner) measure(ctx context.Context, levels []float64, near bool) (*attempt, error) {
	stages, afloat, err := p.stages(ctx, levels)
	t := &attempt{stages: stages}
	if err != nil || !afloat {
		return t, err
	}
	limits, err := p.limitsAt(ctx, stages, levels)
	if err != nil {
		return nil, err
	}
	for _, l := range limits {
		if l.price == required {
			l.aim *= 1 + p.caution
		}
	}
	if near {
		p.recall(limits, levels)
	}
	t.problem = p.newProblem(limits, levels)
	t.met = !slices.ContainsFunc(stages, func(s *stage) bool { return s.actual.Result.Status != model.Pass })
	t.cost = t.costOfLevels(levels)
	for _, l := range t.limits {
		short := l.shortfall()
		t.met = t.met && !(l.isHard() && short > negligible*l.scale)
		t.cost += l.cost(max(0, short+l.allowance))
	}
	return t, nil
}

// firstGuess fills her holds alike, down to her marks or her draught limit.
func (p *planner) firstGuess() []float64 {
	_, deep := p.ship.DisplacementRange(p.bare)
	deep *= min(1, numeric.Or(p.question.MaxDraught, math.Inf(1))/p.ship.Vessel.Particulars.SummerDraught)
	cargo, room := deep-p.passage.from.Weights.Mass, 0.0
	asked := numeric.Sum(p.parcels, func(parcel model.Parcel) float64 { return numeric.Or(parcel.Mass, math.Inf(1)) })
	for _, f := range p.fillings {
		if !f.isBallast() {
			cargo, room = cargo-f.floor, room+(f.top-f.floor)/float64(1+len(f.rivals))
		}
	}
	share := numeric.Clamp(min(cargo, asked)/max(room, 1), 0.01, 1)
	levels, owed := make([]float64, len(p.fillings)), 0.0
	for j, f := range p.fillings {
		if f.isBallast() || len(f.rivals) > 0 && f.rivals[0] < j {
			continue
		}
		levels[j] = numeric.Between(f.floor, f.top, share)
		// With every space slack she would be nothing like the ship that she ends as.
		if owed += levels[j]; f.shifts {
			levels[j] = f.nearestEnd(owed)
		}
		owed -= levels[j]
	}
	return levels
}

// search plans on the linearised ship, tries the stow in the full engine, and linearises again there.
// It gives the best attempt that met every limit, or else the last.
func (p *planner) search(ctx context.Context, levels []float64, progress func(float64)) (*attempt, error) {
	const rounds, exploring, secondLooks, patience = 20, 2, 2, 3
	worthARound := 2e-4 * p.size
	var best, last *attempt
	reach, looks, failures := 1.0, 0, 0
	for round := range rounds {
		progress(1 - math.Pow(0.75, float64(round)))
		t, err := p.measure(ctx, levels, round > 0)
		if err != nil || t.problem == nil {
			return cmp.Or(best, t), err
		}
		var adjusted *stow
		if last = t; t.met && (best == nil || t.cost < best.cost+worthARound/2) {
			best = t
		}
		if round > 0 {
			for wider := reach; !adjusted.keepsAll() && wider < 3; wider *= 3 {
				adjusted = t.frozen(wider)
			}
		}
		next, settled := adjusted, t.met && adjusted != nil && adjusted.cost > t.cost-worthARound
		// The first choices are made far from where she ends, so a settled stow is given a second look.
		if round < exploring || !settled && !adjusted.keepsAll() || settled && looks < secondLooks {
			if next, err = t.choose(ctx, adjusted, max(reach, 0.03)); err == nil && !next.keepsAll() && round > 0 {
				next, err = t.choose(ctx, next, 1)
			}
			if err != nil || next == nil {
				return cmp.Or(best, t), err
			}
		}
		if t.missed = next.missed; !next.keepsAll() {
			failures++
		}
		following := p.rounded(next.levels)
		stuck := round > 0 && slices.Equal(following, levels)
		if best == nil && next.keepsAll() && (stuck || round > 2*patience) {
			p.caution, stuck = p.caution+1, false
		}
		if settled && (next == adjusted || !next.keepsAll()) || stuck ||
			failures > patience && !next.keepsAll() {
			break
		}
		// Steps are shortened while the linear model misleads, and lengthened while it holds.
		switch {
		case settled:
			looks, reach = looks+1, 0.02
		case t.met:
			reach = min(0.2, 1.5*reach)
		default:
			reach = min(0.2, 0.4*reach)
		}
		levels = following
	}
	return cmp.Or(best, last), nil
}

// rounded makes round figures of the levels that are part of the way up. No parcel grows, and a fixed quantity
// stays exact.
func (p *planner) rounded(exact []float64) []float64 {
	decimals := 0
	for size := p.size; size < 10_000; size *= 10 {
		decimals++
	}
	levels := make([]float64, len(exact))
	over, partWay := make([]float64, len(p.parcels)), map[int]int{}
	for j, f := range p.fillings {
		switch low, high := f.slack(); {
		case exact[j] <= f.floor+negligible:
			levels[j] = f.floor
		case exact[j] >= f.top-negligible:
			levels[j] = f.top
		case f.isBallast():
			levels[j] = numeric.Round(exact[j], decimals+1)
		default:
			levels[j] = numeric.Clamp(f.floor+numeric.Round(exact[j]-f.floor, decimals), low, high)
			if k, found := partWay[f.parcel]; !found || p.fillings[k].leeway(levels[k]) < f.leeway(levels[j]) {
				partWay[f.parcel] = j
			}
		}
		if !f.isBallast() {
			over[f.parcel] += levels[j] - exact[j]
		}
	}
	for parcel, j := range partWay {
		f, level := p.fillings[j], numeric.Round(levels[j]-over[parcel], 3)
		if p.parcels[parcel].Mass == nil {
			level = f.floor + numeric.Floor(level-f.floor+negligible, decimals)
		}
		levels[j] = numeric.Clamp(level, f.floor, f.top)
	}
	return levels
}

func (f *filling) leeway(level float64) float64 { return min(level-f.floor, f.top-level) }
