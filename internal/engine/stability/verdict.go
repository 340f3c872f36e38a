package stability

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
)

var gravestFirst = []model.Severity{model.Danger, model.Doubt, model.Caution, model.Note}

// conclude adds the limit that holds afloat or not, and gives the verdict. A
// pass needs every criterion met, and no danger or doubt.
func (a *Analysis) conclude() {
	r, unreliable := &a.Result, a.Floating.Unreliable
	if !unreliable.IsZero() {
		for i, c := range r.Criteria {
			r.Criteria[i] = c.Unproven(unreliable)
		}
	}
	r.Criteria = append(r.Criteria, rules.Capacity(a.Weights))
	slices.SortStableFunc(r.Warnings, func(a, b model.Warning) int {
		return cmp.Compare(slices.Index(gravestFirst, a.Severity), slices.Index(gravestFirst, b.Severity))
	})

	r.Status = model.Pass
	worsen := func(status model.Status) {
		if status.WorseThan(r.Status) {
			r.Status = status
		}
	}
	for _, c := range r.Criteria {
		worsen(c.Status)
	}
	for _, warning := range r.Warnings {
		switch warning.Severity {
		case model.Danger:
			worsen(model.Fail)
		case model.Doubt:
			worsen(model.Unknown)
		}
	}
	if r.State == model.OutsideTables || r.State == model.Unsolved || !unreliable.IsZero() {
		r.Status = model.Unknown
	}
}
