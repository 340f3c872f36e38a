package advice

import (
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/sequence"
)

// attempt is a plan and what the engine makes of it.
type attempt struct {
	*plan
	problem *problem
	tanks   []*tank
	rounded []float64
	after   *stability.Analysis
	met     bool
}

// search plans on the linearised ship, tries the plan in the full engine, and
// linearises again there. It gives the cheapest attempt that met the aim, or
// else the last, or nil if there was nothing to try.
func (aim *aim) search(ctx context.Context, l *linear, tanks []*tank) (*attempt, error) {
	const rounds, exploring, worthAnotherTry = 10, 2, 0.95
	prices, levels := pricesFor(aim.start.Weights.Mass), make([]float64, len(tanks))
	for i, t := range tanks {
		levels[i] = t.Mass
	}
	var best, last *attempt
	var earlier *plan
	caution := 1.0
	for round := 0; round < rounds && l != nil && len(tanks) > 0; round++ {
		p := newProblem(l, aim.demands(l, caution), tanks, levels, prices)
		chosen, err := p.choose(ctx, earlier, round < exploring)
		if err != nil {
			return nil, err
		}
		if chosen == nil || best != nil && chosen.cost > worthAnotherTry*best.cost {
			break
		}
		levels = rounded(tanks, chosen.levels, aim.finestStep(round))
		after, err := aim.start.Ship.Calculate(withLevels(changeable(aim.start), tanks, levels))
		if err != nil {
			return nil, err
		}
		if last = (&attempt{chosen, p, tanks, levels, after, aim.met(after)}); last.met {
			best = last
		} else if chosen.short {
			caution = 0.1 // a bare pass is better than none
		} else if round >= exploring {
			caution *= 1.8
		}
		// Heel and trim are all but linear, so a second look at them finds nothing cheaper.
		settled := last.met && (aim.goal == model.BringUpright || aim.goal == model.ReachTrim)
		if settled || round == 0 && !last.met && p.isFutile(chosen) ||
			chosen.short && earlier != nil && earlier.short && chosen.cost > 0.7*earlier.cost {
			break
		}
		earlier = chosen
		if l, err = aim.linearise(ctx, after); err != nil {
			return nil, err
		}
	}
	if best != nil {
		return best, nil
	}
	return last, nil
}

// isFutile reports a plan that leaves her nearly as far from the aim as doing nothing. Fresh slopes will not save it.
func (p *problem) isFutile(best *plan) bool {
	const nearly = 0.85
	if !best.short {
		return false
	}
	idle := p.relax(slices.Repeat([]setting{leftAlone}, len(p.tanks)))
	return idle != nil && best.cost > nearly*idle.cost
}

// finestStep is the tonnes that levels are rounded to. A small or tender ship needs finer ones.
func (aim *aim) finestStep(round int) float64 {
	step := 0.1
	if aim.start.Weights.Mass < 2000 {
		step /= 10
	}
	if round >= 3 {
		step /= 10
	}
	return step
}

// rounded makes round figures of what is pumped: of a ballast tank's level, and of the tonnes
// of a transfer. The last slack tank of each pool takes up the difference.
func rounded(tanks []*tank, exact []float64, step float64) []float64 {
	const same = 10 * hair
	levels, lastSlack := make([]float64, len(tanks)), map[int]int{}
	for i, t := range tanks {
		switch level, step := exact[i], step*t.count(); {
		case math.Abs(level-t.Mass) < same:
			levels[i] = t.Mass
		case level < same:
		case level > t.top-same:
			levels[i] = t.top
		case !t.slackAt(level):
			levels[i] = min(t.top, math.Ceil(level/step)*step)
		case t.pool == 0:
			levels[i] = math.Round(level/step) * step
		default:
			levels[i], lastSlack[t.pool] = max(0, t.Mass+math.Round((level-t.Mass)/step)*step), i
		}
	}
	for pool, last := range lastSlack {
		gained := 0.0
		for i, t := range tanks {
			if t.pool == pool {
				gained += levels[i] - t.Mass
			}
		}
		if levels[last] -= gained; levels[last] < 0 {
			return rounded(tanks, exact, step/10)
		}
	}
	return levels
}

func withLevels(condition model.Condition, tanks []*tank, levels []float64) model.Condition {
	tanks, levels = parted(tanks, levels)
	for i, t := range tanks {
		if levels[i] != t.Mass {
			condition = condition.WithLoad(t.entry(levels[i]))
		}
	}
	return condition
}

// changeable is a loading without its question, and without a survey, which holds only for the ship as she was.
func changeable(a *stability.Analysis) model.Condition {
	condition := sequence.Pinned(a)
	condition.Advice, condition.Survey = nil, nil
	return condition
}
