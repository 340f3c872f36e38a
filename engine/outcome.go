package engine

import (
	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/studies/advice"
)

// These types are not aliases, because the engine's own hold its working state, which is not public.

// Outcome is a result with a report on each part of the condition. A part that the condition does not have is nil.
// As JSON it is what "plimsoll calc --json" prints.
type Outcome struct {
	Result
	Survey   *SurveyReport   `json:"survey,omitempty"`
	Sequence *SequenceReport `json:"sequence,omitempty"`
	Advice   *Advice         `json:"advice,omitempty"`
}

// SequenceReport is how the ship stands all through a sequence of loading.
type SequenceReport struct {
	Status  Status       `json:"status"` // of the worst moment
	Worst   Moment       `json:"worst"`
	Steps   []StepRecord `json:"steps"`
	Moments []Moment     `json:"moments"` // in order of time, from the start
}

// Advice is the answer to a condition's [Question].
type Advice struct {
	Goal Goal `json:"goal"`
	// Met says that she is already as asked.
	Met bool `json:"met,omitempty"`
	// Proposals are alternatives: by ballast and by transfer, or by both where neither will do alone, and by moving
	// weights, clearing ice or landing cargo.
	Proposals []Proposal `json:"proposals,omitempty"`
	// Obstacles say why there is no proposal.
	Obstacles []Message `json:"obstacles,omitempty"`
	// Room answers the goal [FillHold].
	Room *HoldRoom `json:"room,omitempty"`
	// Lift goes with the one proposal for the goal [PlanCargo].
	Lift *Lift `json:"lift,omitempty"`
}

// Proposal is one way to meet a goal.
type Proposal struct {
	// OnlyLowersG says that it gives a lolling ship a positive GM, and does not yet meet the goal.
	OnlyLowersG bool  `json:"onlyLowersG,omitempty"`
	Means       Means `json:"means"`
	// Tonnes is all that is pumped, and Moves is the order in which to do it.
	Tonnes float64 `json:"tonnes"`
	Moves  []Move  `json:"moves"`
	// Moved is the tonnes of weights that go elsewhere in the ship, and Landed those that leave her.
	Moved  float64 `json:"moved,omitempty"`
	Landed float64 `json:"landed,omitempty"`
	// Status is the verdict of Condition, which is the loading after the moves.
	Status    Status    `json:"status"`
	Condition Condition `json:"condition"`
	// Caution says that she is worse off part of the way there, or that something else still does not pass.
	Caution Message `json:"caution,omitzero"`
}

// HoldRoom is how much more a hold can take, in tonnes, with all else as it is.
type HoldRoom struct {
	Space string `json:"space"`
	// More is the most that can be added with a pass, and Mass is what the hold then has.
	More float64 `json:"more"`
	Mass float64 `json:"mass"`
	// Least is for a ship that does not pass now: with less than this added, she still will not.
	Least float64 `json:"least,omitempty"`
	// Limit is the id of the criterion that stops it, "space" if the hold is full, or else a warning's code.
	Limit string  `json:"limit"`
	Why   Message `json:"why"`
	// Caveat says what could not be checked.
	Caveat Message `json:"caveat,omitzero"`
	// Condition is the loading with More added.
	Condition Condition `json:"condition"`
}

func outcomeOf(found *evaluate.Outcome) Outcome {
	o := Outcome{Result: found.Result, Survey: found.Survey}
	if s := found.Sequence; s != nil {
		o.Sequence = &SequenceReport{Status: s.Status, Worst: s.Worst, Steps: s.Steps, Moments: s.Moments}
	}
	if found.Advice != nil {
		o.Advice = adviceOf(found.Advice)
	}
	return o
}

func adviceOf(found *advice.Advice) *Advice {
	a := &Advice{Goal: found.Goal, Met: found.Met, Obstacles: found.Obstacles, Lift: found.Lift}
	for _, p := range found.Proposals {
		a.Proposals = append(a.Proposals, Proposal{
			OnlyLowersG: p.OnlyLowersG, Means: p.Means, Tonnes: p.Tonnes, Moves: p.Moves,
			Moved: p.Moved, Landed: p.Landed, Status: p.Status, Condition: p.Condition, Caution: p.Caution,
		})
	}
	if r := found.Room; r != nil {
		a.Room = &HoldRoom{
			Space: r.Space, More: r.More, Mass: r.Mass, Least: r.Least,
			Limit: r.Limit, Why: r.Why, Caveat: r.Caveat, Condition: r.Condition,
		}
	}
	return a
}
