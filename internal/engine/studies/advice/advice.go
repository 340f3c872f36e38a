// Package advice proposes the least pumping that brings a ship upright, trims
// her or makes her pass, and finds how much more a hold can take.
//
// Plans are made on a linear model of the ship, but only the full engine
// accepts one: a proposal carries the result of its own loading.
package advice

import (
	"context"
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/words"
)

// Advice is the answer to a question.
type Advice struct {
	Goal model.Goal `json:"goal"`
	// Met says that she is already as asked.
	Met bool `json:"met,omitempty"`
	// Proposals are alternatives: one by ballast and one by transfer, or one by both where neither will do alone.
	Proposals []Proposal `json:"proposals,omitempty"`
	// Obstacles say why there is no proposal.
	Obstacles []words.Message `json:"obstacles,omitempty"`
	Room      *Room           `json:"room,omitempty"`
}

// Advise answers a question about a calculated loading. An error means that the question cannot be used.
func Advise(ctx context.Context, a *stability.Analysis, question model.Question) (*Advice, error) {
	if err := usable(a.Ship.Vessel, question); err != nil {
		return nil, err
	}
	advice := &Advice{Goal: question.Goal}
	if why := unadvisable(a, question.Goal); !why.IsZero() {
		advice.Obstacles = []words.Message{why}
		return advice, nil
	}
	if observed := a.Condition.Survey; observed != nil {
		if report, err := survey.Check(a, *observed); err != nil || report.Status != model.Pass {
			advice.Obstacles = []words.Message{words.M("advice.loading-in-doubt")}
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
		if space, found := vessel.Space(q.Space); !found || !TakesCargo(space.Kind) {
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
func (advice *Advice) propose(ctx context.Context, asked *aim) error {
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
	var nearest *attempt
	var l *linear
	for _, aim := range aims {
		if l, err = aim.linearise(ctx, aim.start); err != nil {
			return err
		}
		if nearest, err = advice.tryMeans(ctx, aim, l, tanks); err != nil || len(advice.Proposals) > 0 {
			return err
		}
	}
	advice.Obstacles, err = aims[len(aims)-1].obstacles(ctx, l, tanks, nearest)
	return err
}

// tryMeans adds the proposals that it finds, and gives its last attempt.
func (advice *Advice) tryMeans(ctx context.Context, aim *aim, l *linear, tanks []*tank) (*attempt, error) {
	var last *attempt
	for _, means := range []Means{ByBallast, ByTransfer, ByBoth} {
		if means == ByBoth && len(advice.Proposals) > 0 {
			break
		}
		found, err := aim.search(ctx, l, means.among(tanks, false))
		if err != nil {
			return nil, err
		}
		if last = found; found != nil && found.met {
			p := aim.proposal(found)
			if err := p.lookAlong(ctx, aim.start); err != nil {
				return nil, err
			}
			advice.Proposals = append(advice.Proposals, p)
		}
	}
	return last, nil
}
