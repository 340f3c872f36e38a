package sequence

import (
	"cmp"
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/strength"
	"plimsoll/internal/words"
)

// Moment is the ship at one time in a sequence.
type Moment struct {
	Step   int          `json:"step"`  // from 1; the start is 0
	Share  float64      `json:"share"` // of the step that is done
	Status model.Status `json:"status"`
	State  model.State  `json:"state"`
	// Governing is the criterion with the least margin, or the warning that decides the status.
	Governing    words.Message `json:"governing,omitzero"`
	Margin       model.Figure  `json:"margin,omitzero"`
	Displacement float64       `json:"displacement"`
	GM           model.Figure  `json:"gm,omitzero"`
	Heel         model.Figure  `json:"heel,omitzero"`
	TrimByStern  model.Figure  `json:"trimByStern,omitzero"`
	DraughtMid   model.Figure  `json:"draughtMid,omitzero"`
	// HarbourOnly says that she could not sail as she is then.
	HarbourOnly bool         `json:"harbourOnly,omitempty"`
	DraughtAft  model.Figure `json:"draughtAft,omitzero"`
	DraughtFwd  model.Figure `json:"draughtFwd,omitzero"`
	// ShearPercent and BendingPercent are the greatest along her length, of the limits that the step is judged by.
	ShearPercent   model.Figure `json:"shearPercent,omitzero"`
	BendingPercent model.Figure `json:"bendingPercent,omitzero"`
	// HatchHeight is from the water to the hatch of the hold that is being worked.
	HatchHeight model.Figure `json:"hatchHeight,omitzero"`
	// Checks are the areas that do not pass.
	Checks []model.Check `json:"checks,omitempty"`
	// NotChecked is what the moment's verdict does not cover.
	NotChecked words.Message `json:"notChecked,omitzero"`

	// A limit such as her trim governs only once it is broken.
	// These are the least margins of rules and of limits, each of which changes smoothly.
	RuleMargin, LimitMargin model.Figure `json:"-"`
	margins                 map[model.CheckArea]float64
}

// Reason names every area that does not pass, or else the criterion with the least margin.
func (m Moment) Reason() words.Message {
	if len(m.Checks) == 0 {
		return m.Governing
	}
	return reasonOf(m.Checks)
}

// Time counts steps from the start: 1.5 is half way through the second.
func (m Moment) Time() float64 { return float64(m.Step-1) + m.Share }

// When reads "40% through step 2".
func (m Moment) When() words.Message {
	switch percent := math.Round(100 * m.Share); {
	case m.Step == 0:
		return words.M("sequence.at-start")
	case m.Share >= 1:
		return words.M("sequence.at-end", m.Step)
	case percent == 0:
		return words.M("sequence.beginning", m.Step)
	case percent == 100:
		return words.M("sequence.finishing", m.Step)
	default:
		return words.M("sequence.part-way", percent, m.Step)
	}
}

// WorseThan orders by verdict, then by margin, then by GM.
func (m Moment) WorseThan(other Moment) bool {
	if m.Status != other.Status {
		return m.Status.WorseThan(other.Status)
	}
	none := math.Inf(-1)
	return cmp.Or(
		cmp.Compare(m.Margin.Or(none), other.Margin.Or(none)), cmp.Compare(m.GM.Or(none), other.GM.Or(none)),
	) < 0
}

func momentOf(r *model.Result, step int, share float64) Moment {
	m := Moment{
		Step: step, Share: share, Status: r.Status, State: r.State, Displacement: r.Displacement,
		GM: r.GM, Heel: r.Heel, TrimByStern: r.TrimByStern, DraughtMid: r.DraughtMid,
		HarbourOnly: r.HarbourOnly,
		DraughtAft:  r.DraughtAft, DraughtFwd: r.DraughtFwd, NotChecked: r.NotChecked,
		margins: map[model.CheckArea]float64{},
	}
	for _, check := range r.Checks {
		if check.Status.WorseThan(model.Pass) {
			m.Checks = append(m.Checks, check)
		}
	}
	for _, c := range r.Criteria {
		switch c.ID {
		case strength.ShearForce:
			m.ShearPercent = c.Actual
		case strength.BendingMoment:
			m.BendingPercent = c.Actual
		}
		if margin := c.SureMargin(); margin.Known {
			m.margins[c.Area] = min(m.margin(c.Area), margin.Value)
		}
		least := &m.RuleMargin
		if c.RuleSet == model.Limits {
			least = &m.LimitMargin
		}
		// Every full tank is within a per cent or so of its capacity, which says nothing.
		if c.Margin.Known && c.Margin.Value < least.Or(math.Inf(1)) &&
			(c.ID != "tank-capacity" || c.Status != model.Pass) {
			*least = c.Margin
		}
	}
	least, found := r.LeastMargin()
	switch {
	case found && least.Status == r.Status:
		m.Governing, m.Margin = least.Name, least.Margin
	case r.Status != model.Pass:
		m.Governing = r.Reason
	}
	return m
}
