// Package planning checks what a condition holds beyond its loading: a sequence and a survey.
package planning

import (
	"context"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/sequence"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/survey"
)

// Review has a report for each that the condition holds.
type Review struct {
	Sequence *sequence.Report `json:"sequence,omitempty"`
	Survey   *survey.Report   `json:"survey,omitempty"`
}

// Check reviews a calculated condition. An error means that the input cannot be used.
func Check(ctx context.Context, a *stability.Analysis) (review Review, err error) {
	if observed := a.Condition.Survey; observed != nil {
		if review.Survey, err = survey.Check(a, *observed); err != nil {
			return Review{}, err
		}
	}
	if planned := a.Condition.Sequence; planned != nil {
		review.Sequence, err = sequence.Check(ctx, a, planned.Steps)
	}
	return review, err
}

// Status is the worst of the loading's own, every moment of the sequence, and the survey.
func (r Review) Status(loading model.Status) model.Status {
	if r.Sequence != nil && r.Sequence.Status.WorseThan(loading) {
		loading = r.Sequence.Status
	}
	if r.Survey != nil && r.Survey.Status.WorseThan(loading) {
		loading = r.Survey.Status
	}
	return loading
}
