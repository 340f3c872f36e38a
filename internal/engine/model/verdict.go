package model

import (
	"slices"

	"plimsoll/internal/words"
)

// Status is a verdict.
type Status string

// The verdicts. Unknown means that something required cannot be judged.
const (
	Pass    Status = "pass"
	Fail    Status = "fail"
	Unknown Status = "unknown"
	// NotChecked is only for an area that the vessel has no data for, never for a result or a criterion.
	NotChecked Status = "not-checked"
)

// WorseThan puts fail before unknown, and unknown before the rest.
func (s Status) WorseThan(other Status) bool {
	return s == Fail && other != Fail || s == Unknown && other != Fail && other != Unknown
}

// OrWorse is the worse of two.
func (s Status) OrWorse(other Status) Status {
	if other.WorseThan(s) {
		return other
	}
	return s
}

// GreatestList is the heel at rest beyond which she is not known to be safe. Criteria and limit curves are
// for a ship that sails upright.
const GreatestList = 5

// CheckArea is one of the subjects that a verdict covers.
type CheckArea string

// The areas.
const (
	StabilityArea CheckArea = "stability"
	MarksArea     CheckArea = "marks" // load line, trim, list and propeller
	StrengthArea  CheckArea = "strength"
	DamageArea    CheckArea = "damage"
	PlanArea      CheckArea = "plan" // a sequence
	DataArea      CheckArea = "data" // slips, and a draught check
)

// CheckAreas lists them in the order that they are shown.
var CheckAreas = []CheckArea{StabilityArea, MarksArea, StrengthArea, DamageArea, PlanArea, DataArea}

// Choices lists the values that a file may give.
func (CheckArea) Choices() []string { return Names(CheckAreas...) }

// Name is the area's title.
func (a CheckArea) Name() words.Message { return words.M("area." + string(a)) }

// Check is the verdict of one area.
type Check struct {
	Area   CheckArea     `json:"area"`
	Status Status        `json:"status"`
	Reason words.Message `json:"reason"`
	// Checking says that slow work on the area is not finished. Its status is then not a pass.
	Checking bool `json:"-"`
}

// Field is a place in the condition or in the vessel.
type Field struct {
	// Path is as in the file, such as "weights[2].windage" or "booklet.floodingAngle".
	Path     string `json:"field,omitempty"`
	InVessel bool   `json:"inVessel,omitempty"`
}

// OpenQuestion is what would settle an unknown, and the field that answers it.
type OpenQuestion struct {
	Message words.Message `json:"message"`
	Area    CheckArea     `json:"area"`
	Field
}

// Verdict is the grounds of a result's status. The page, the reports and the command only show it.
type Verdict struct {
	// Reason is what fails, else what is not known, else what will stop her first.
	Reason words.Message `json:"reason"`
	// NotChecked is what the verdict does not cover, such as "strength not checked". It stands beside the status.
	NotChecked words.Message  `json:"notChecked,omitzero"`
	Checks     []Check        `json:"checks"`
	Questions  []OpenQuestion `json:"questions,omitempty"`
	// Checking says that slow work could still change the status, which is unknown until then.
	Checking bool `json:"-"`
}

// Check finds an area's verdict. An area that does not apply has none.
func (v *Verdict) Check(area CheckArea) (Check, bool) {
	i := slices.IndexFunc(v.Checks, func(c Check) bool { return c.Area == area })
	if i < 0 {
		return Check{Area: area}, false
	}
	return v.Checks[i], true
}

// Summary is all that follows the status in one line: "strength not checked · 128 mm (610 t) to her marks".
func (v *Verdict) Summary() words.Message { return words.Join(" · ", v.NotChecked, v.Reason) }

// Room is how much more the ship can take.
type Room struct {
	// ToMarks is the metres that she may still sink, and TonnesToMarks the load that would do it.
	// Both are negative where she is overloaded.
	ToMarks       Figure `json:"toMarks,omitzero"`
	TonnesToMarks Figure `json:"tonnesToMarks,omitzero"`
	// KGRoom is how far G may rise with her stability still a pass. It is negative where G must come down.
	KGRoom Figure `json:"kgRoom,omitzero"`
}
