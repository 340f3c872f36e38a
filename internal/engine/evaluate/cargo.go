package evaluate

import (
	"context"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/advice"
	"plimsoll/internal/engine/studies/cargoplan"
	"plimsoll/internal/engine/studies/sequence"
)

// PlanCargo answers the goal "cargo". The plan has her whole verdict, with her passage and her stored damage cases.
func PlanCargo(
	ctx context.Context, a *stability.Analysis, question model.Question, progress func(share float64),
) (*cargoplan.Plan, error) {
	whole := func(ctx context.Context, a *stability.Analysis) (*stability.Analysis, *sequence.Record, error) {
		o, err := Decide(ctx, a)
		if err != nil {
			return nil, nil, err
		}
		return o.Analysis, o.Sequence, nil
	}
	return cargoplan.Make(ctx, a.Alone(), question, whole, progress)
}

func adviseOnCargo(ctx context.Context, a *stability.Analysis, question model.Question) (*advice.Advice, error) {
	plan, err := PlanCargo(ctx, a, question, func(float64) {})
	if err != nil {
		return nil, err
	}
	answer := &advice.Advice{Goal: question.Goal, Obstacles: plan.Obstacles, Lift: plan.Lift}
	if after := plan.Departure; after != nil {
		answer.Proposals = []advice.Proposal{{
			Means: advice.ByCargo, Tonnes: plan.Lift.Mass, Moves: []advice.Move{},
			Status: after.Result.Status, Condition: after.Condition, After: after, Cargo: plan,
		}}
	}
	return answer, nil
}
