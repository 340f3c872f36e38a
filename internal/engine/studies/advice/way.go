package advice

import (
	"context"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/words"
)

// lookAlong finds the first step half way through which she has lost her GM, or
// a pass that she had. It is a quick look; a sequence checks the whole way.
func (p *Proposal) lookAlong(ctx context.Context, start *stability.Analysis, firstStep int) error {
	if start.Result.GM.Or(0) <= 0 {
		return nil
	}
	states, err := sequence.States(start, p.Steps)
	for i := 0; i < len(p.Steps) && err == nil && p.Caution.IsZero(); i++ {
		if err = pace.Yield(ctx); err != nil {
			break
		}
		var a *stability.Analysis
		switch a, err = start.Ship.Calculate(sequence.Between(states[i], states[i+1], p.Steps[i], 0.5)); {
		case err != nil:
		case a.Result.GM.Or(0) < 0:
			p.Caution = words.M("advice.lolls-on-the-way", firstStep+i, a.Result.GM.Value)
		case start.Result.Status == model.Pass && a.Result.Status != model.Pass:
			p.Caution = words.M("advice.fails-on-the-way", firstStep+i, faults(&a.Result)[0])
		}
	}
	return err
}
