// Package task sets a student a loading to correct: what may be changed, and the goals that the engine checks.
package task

import (
	"cmp"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// Format names the version of the task file.
const Format = "plimsoll-task/1"

// Task is a lesson, or an exercise that a teacher has made.
type Task struct {
	Format   string `json:"format" file:"optional"`
	Title    Text   `json:"title"`
	Summary  Text   `json:"summary,omitzero"`  // one line, for a list of tasks
	Teaching Text   `json:"teaching,omitzero"` // paragraphs, one a line
	Formula  string `json:"formula,omitempty"`
	Brief    Text   `json:"brief,omitzero"`
	Hint     Text   `json:"hint,omitzero"`
	Debrief  Text   `json:"debrief,omitzero"` // shown once it is solved

	// Sums are to be answered, from the Givens, before any control can be moved.
	Givens []Given `json:"givens,omitempty"`
	Sums   []Sum   `json:"sums,omitempty"`

	Condition model.Condition `json:"condition"`
	Controls  []Control       `json:"controls"`
	Goals     []Goal          `json:"goals"`
	// Watch lists more figures to show, by the ids of their working.
	Watch []string `json:"watch,omitempty"`
	Trial Trial    `json:"trial,omitzero"`
	// Pictures are those to draw. The first stays in view.
	Pictures []Picture `json:"pictures,omitempty"`
	// HeldAt is a heel to starboard at which her section is drawn, so that a lever or a liquid can be seen.
	HeldAt float64 `json:"heldAt,omitempty"`
	// Plot is the id of a criterion to draw on the GZ curve.
	Plot string `json:"plot,omitempty"`
	// Hanging names a weight that is drawn on a derrick, whose head is the weight's stated centre.
	Hanging string `json:"hanging,omitempty"`
	// Vessel travels with the task where the student would not have her.
	Vessel *model.Vessel `json:"vessel,omitempty"`
}

// Trial has the figures that are no part of a loading.
type Trial struct {
	Speed    float64 `json:"speed,omitempty"`    // in knots
	Radius   float64 `json:"radius,omitempty"`   // of a turn to port
	Gyradius float64 `json:"gyradius,omitempty"` // in roll, with the water that moves with her
	Pairs    float64 `json:"pairs,omitempty"`    // of intervals, for Simpson's rule
}

// Picture is one way to draw her.
type Picture string

// The pictures.
const (
	Section    Picture = "section"
	Curve      Picture = "curve"
	Profile    Picture = "profile"
	Waterplane Picture = "waterplane"
	Dock       Picture = "dock" // her profile, on keel blocks
)

// Choices lists the values that a file may give.
func (Picture) Choices() []string { return model.Names(Section, Curve, Profile, Waterplane, Dock) }

// Text is a teacher's words, in either language or both.
type Text struct {
	English string `json:"en,omitempty"`
	Chinese string `json:"zh,omitempty"`
}

// In falls back on the other language.
func (t Text) In(l words.Language) string {
	if l == words.Chinese {
		return cmp.Or(t.Chinese, t.English)
	}
	return cmp.Or(t.English, t.Chinese)
}
