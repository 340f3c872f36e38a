package engine

import (
	"context"
	"encoding/json"
	"errors"
	"reflect"
	"slices"
	"testing"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/studies/advice"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/shipdata/fleet"
)

func TestEvaluateGivesAllThatTheCommandPrints(t *testing.T) {
	samples, err := fleet.Samples("bulk-carrier")
	if err != nil {
		t.Fatal(err)
	}
	ship, condition := prepareBundled(t, "bulk-carrier"), samples[1]
	hold := condition.Loads[0]
	condition.Survey = &Survey{RollTime: new(10.5)}
	condition.Sequence = &Sequence{Steps: []Step{{Loads: []Load{hold.WithMass(*hold.Mass - 100)}}}}
	for _, question := range []Question{{Goal: ReachTrim, TrimByStern: new(0.8)}, {Goal: FillHold, Space: hold.Space}} {
		condition.Advice = &question
		got, err := ship.Evaluate(t.Context(), condition)
		if err != nil {
			t.Fatal(err)
		}
		if got.Survey.Roll == nil || len(got.Sequence.Steps) != 1 || got.Advice.Proposals == nil && got.Advice.Room == nil {
			t.Errorf("a part is missing: %+v, %+v, %+v", got.Advice, got.Survey, got.Sequence)
		}
		a, _ := ship.ship.Calculate(condition)
		want, _ := evaluate.Answer(t.Context(), a)
		gotText, _ := json.Marshal(got)
		if wantText, err := json.Marshal(want); err != nil || string(gotText) != string(wantText) {
			t.Errorf("%s: the outcome is not the engine's own (%v)", question.Goal, err)
		}
	}
}

func TestThePublicReportsLeaveOutNoKey(t *testing.T) {
	keys := func(value any) (tags []string) {
		for field := range reflect.TypeOf(value).Fields() {
			if tag := field.Tag.Get("json"); tag != "" && tag != "-" {
				tags = append(tags, tag)
			}
		}
		return tags
	}
	for _, pair := range [][2]any{
		{Outcome{}, evaluate.Outcome{}}, {SequenceReport{}, sequence.Record{}},
		{Advice{}, advice.Advice{}}, {Proposal{}, advice.Proposal{}}, {HoldRoom{}, advice.Room{}},
	} {
		if got, want := keys(pair[0]), keys(pair[1]); !slices.Equal(got, want) {
			t.Errorf("%T has %v, want %v", pair[0], got, want)
		}
	}
}

func TestCancelledWorkGivesNoVerdict(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := PrepareContext(ctx, box(3)); !errors.Is(err, context.Canceled) {
		t.Errorf("PrepareContext gave %v", err)
	}
	outcome, err := prepareBundled(t, "barge").Evaluate(ctx, Condition{Vessel: "barge", WaterDensity: 1.025})
	if !errors.Is(err, context.Canceled) || outcome.Status != "" {
		t.Errorf("Evaluate gave %q, %v", outcome.Status, err)
	}
}
