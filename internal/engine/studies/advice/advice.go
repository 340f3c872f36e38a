// Package advice proposes the least pumping that brings a ship upright, trims
// her or makes her pass, or else the weights to move or land. It also finds how much more a hold can take.
//
// Pumping is planned on a linear model of the ship, but only the full engine
// accepts a plan: a proposal carries the result of its own loading.
package advice

import (
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/cargoplan"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/words"
)

// Advice is the answer to a question.
type Advice struct {
	Goal model.Goal `json:"goal"`
	// Met says that she is already as asked.
	Met bool `json:"met,omitempty"`
	// Proposals are alternatives: by ballast and by transfer, or by both where neither will do alone, and by moving
	// weights, clearing ice or landing cargo.
	Proposals []Proposal `json:"proposals,omitempty"`
	// Obstacles say why there is no proposal.
	Obstacles []words.Message `json:"obstacles,omitempty"`
	Room      *Room           `json:"room,omitempty"`
	// Lift goes with a plan for cargo.
	Lift *cargoplan.Lift `json:"lift,omitempty"`
	// Refused says that nothing was tried, since advice is not for such a loading.
	Refused bool `json:"-"`
}

// Advise answers a question about a calculated loading. An error means that the question cannot be used.
func Advise(ctx context.Context, a *stability.Analysis, question model.Question) (*Advice, error) {
	if err := usable(a.Ship.Vessel, question); err != nil {
		return nil, err
	}
	advice := &Advice{Goal: question.Goal}
	if question.Goal == model.CounterFlood && a.Condition.Aground == nil {
		return advice, advice.counterFlood(ctx, a)
	}
	if why := unadvisable(a, question.Goal); !why.IsZero() {
		advice.Refused, advice.Obstacles = true, []words.Message{why}
		return advice, nil
	}
	if observed := a.Condition.Survey; observed != nil {
		if report, err := survey.Check(a, *observed); err != nil || report.Status != model.Pass {
			advice.Refused, advice.Obstacles = true, []words.Message{words.M("advice.loading-in-doubt")}
			return advice, err
		}
	}
	if question.Goal == model.FillHold {
		return advice, advice.findRoom(ctx, a, question)
	}
	trim := 0.0
	if question.TrimByStern != nil {
		trim = *question.TrimByStern
	}
	aim := newAim(a, question.Goal, trim)
	if advice.Met = aim.reached(a); advice.Met {
		return advice, nil
	}
	return advice, advice.propose(ctx, aim)
}

func usable(vessel *model.Vessel, q model.Question) error {
	needs := func(field string) error { return validate.At("advice", words.M("advice.needs", string(q.Goal), field)) }
	switch q.Goal {
	case model.ReachTrim:
		if q.TrimByStern == nil {
			return needs("trimByStern")
		}
		if most := vessel.Particulars.Lpp / 5; !(math.Abs(*q.TrimByStern) <= most) {
			return validate.At("advice.trimByStern", words.M("invalid.out-of-range", *q.TrimByStern, -most, most))
		}
	case model.FillHold:
		if q.Space == "" {
			return needs("space")
		}
		if space, found := vessel.Space(q.Space); !found || !model.ForCargo(space.Kind) {
			return validate.At("advice.space", words.M("advice.not-a-hold", q.Space))
		}
		if factor := q.StowageFactor; factor != nil && !(*factor >= 0.05 && *factor <= 100) {
			return validate.At("advice.stowageFactor", words.M("invalid.out-of-range", *factor, 0.05, 100.0))
		}
	default:
	}
	return nil
}

func unadvisable(a *stability.Analysis, goal model.Goal) words.Message {
	f := a.Floating
	switch {
	case a.Condition.Aground != nil:
		return words.M("advice.aground")
	case len(a.Condition.Damage) > 0:
		return words.M("advice.damaged")
	case len(a.Ship.RuleSets(a.Condition)) == 0 && (goal == model.MakePass || goal == model.FillHold):
		return words.M("advice.no-rules")
	case goal == model.MakePass, goal == model.FillHold:
	case f.GZ == nil:
		return words.M("advice.not-afloat", words.M("state."+string(f.State)))
	}
	return words.Message{}
}

// propose tries the aim as it was asked. A lolling ship for which that is out of reach has G lowered instead.
// Weights are handled where the tanks can do nothing, or where her own crew could shift them.
func (advice *Advice) propose(ctx context.Context, asked *aim) error {
	if advice.Obstacles = asked.beyondHelp(); advice.Obstacles != nil {
		return nil
	}
	tanks, err := asked.movableTanks(ctx)
	if err != nil {
		return err
	}
	aims := []*aim{asked}
	if asked.lowSide != 0 {
		safe := newAim(asked.start, lowerG, 0)
		bare := *safe
		bare.leastGM = bareGM
		aims = append(aims, safe, &bare)
	}
	l, err := asked.linearise(ctx, asked.start)
	var nearest *attempt
	ballasted := make([]*attempt, len(aims))
	for i := 0; i < len(aims) && err == nil && len(advice.Proposals) == 0; i++ {
		ballasted[i], nearest, err = advice.tryMeans(ctx, aims[i], l, tanks)
	}
	if err == nil && asked.goal != model.ReachTrim && (len(advice.Proposals) == 0 || isHandy(asked.start)) {
		err = advice.tryHandling(ctx, aims, ballasted)
	}
	if err == nil && len(advice.Proposals) == 0 {
		advice.Obstacles, err = aims[len(aims)-1].obstacles(ctx, l, tanks, nearest)
		advice.Obstacles = append(advice.Obstacles, asked.remedies(ctx)...)
	}
	return err
}

// tryMeans adds the proposals that it finds, and gives its attempt by ballast and its last.
func (advice *Advice) tryMeans(
	ctx context.Context, aim *aim, l *linear, tanks []*tank,
) (ballasted, last *attempt, err error) {
	for _, means := range []Means{ByBallast, ByTransfer, ByBoth} {
		if means == ByBoth && len(advice.Proposals) > 0 {
			break
		}
		if last, err = aim.evenly(ctx, l, means.among(tanks)); err != nil {
			return nil, nil, err
		}
		if means == ByBallast {
			ballasted = last
		}
		if last != nil && last.met {
			p := aim.proposal(last)
			if err := p.lookAlong(ctx, aim.start, 1); err != nil {
				return nil, nil, err
			}
			if err := aim.ownUpToSlack(ctx, &p, means.among(tanks)); err != nil {
				return nil, nil, err
			}
			advice.Proposals = append(advice.Proposals, p)
		}
	}
	return ballasted, last, nil
}

// tryHandling adds the proposals of the first aim that handling meets, unless the tanks have met an earlier one.
// Moving a load comes before pumping, and clearing ice after it.
func (advice *Advice) tryHandling(ctx context.Context, aims []*aim, ballasted []*attempt) error {
	for i, aim := range aims {
		pumps := len(advice.Proposals) > 0 && (i > 0 || !advice.Proposals[0].OnlyLowersG)
		found, err := aim.handle(ctx, !pumps, ballasted[i])
		if len(found) > 0 && !pumps {
			advice.Proposals = nil
		}
		for _, p := range found {
			if p.Means == ByMoving && pumps {
				advice.Proposals = slices.Insert(advice.Proposals, 0, p)
			} else {
				advice.Proposals = append(advice.Proposals, p)
			}
		}
		if err != nil || pumps || len(found) > 0 {
			return err
		}
	}
	return nil
}
