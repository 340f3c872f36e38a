package inclining

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// Precaution is one thing that must be so before a test.
type Precaution string

// Precautions are those of appendix 1 §3, §4, §6 and §10 of the 1960 code, in the order of the work.
var Precautions = []Precaution{
	"weather", "afloat", "moorings", "upright", "complete", "cleared", "secured", "tanks", "bilges", "boilers",
	"weights", "people", "instruments", "surveyor",
}

// Choices lists the values that a file may give.
func (Precaution) Choices() []string { return model.Names(Precautions...) }

// Text says what must be so.
func (p Precaution) Text() words.Message { return words.M("precaution." + string(p)) }

// Preparation is the checklist. What is in neither list was not recorded.
type Preparation struct {
	Done    []Precaution `json:"done,omitempty"`
	NotDone []Precaution `json:"notDone,omitempty"`
}

// IsZero reports that nothing is recorded.
func (p Preparation) IsZero() bool { return len(p.Done)+len(p.NotDone) == 0 }

// Of is a pass for what was done, a fail for what was not, and otherwise not checked.
func (p Preparation) Of(item Precaution) model.Status {
	switch {
	case slices.Contains(p.NotDone, item):
		return model.Fail
	case slices.Contains(p.Done, item):
		return model.Pass
	}
	return model.NotChecked
}

// With is a copy in which one item has an answer, as Of gives it.
func (p Preparation) With(item Precaution, answer model.Status) (with Preparation) {
	for _, each := range Precautions {
		status := p.Of(each)
		if each == item {
			status = answer
		}
		switch status {
		case model.Pass:
			with.Done = append(with.Done, each)
		case model.Fail:
			with.NotDone = append(with.NotDone, each)
		}
	}
	return with
}

// weighPreparation doubts a test that broke a precaution: a taut mooring or a hidden free surface changes every
// reading alike, so their scatter cannot show it.
func (r *Result) weighPreparation(p Preparation) {
	for _, item := range Precautions {
		if status := p.Of(item); status == model.Fail {
			r.warn(model.Doubt, "incline-unprepared", item.Text())
		} else if status == model.NotChecked {
			r.Unrecorded = append(r.Unrecorded, item)
		}
	}
}
