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
	Teaching Text   `json:"teaching,omitzero"` // paragraphs, one a line
	Formula  string `json:"formula,omitempty"`
	Brief    Text   `json:"brief,omitzero"`
	Hint     Text   `json:"hint,omitzero"`
	Debrief  Text   `json:"debrief,omitzero"` // shown once it is solved

	Condition model.Condition `json:"condition"`
	Controls  []Control       `json:"controls"`
	Goals     []Goal          `json:"goals"`
	// Watch lists more figures to show, by the ids of their working.
	Watch []string `json:"watch,omitempty"`
	// Plot is the id of a criterion to draw on the GZ curve.
	Plot string `json:"plot,omitempty"`
	// Hanging names a weight that is drawn on a derrick, whose head is the weight's stated centre.
	Hanging string `json:"hanging,omitempty"`
	// Vessel travels with the task where the student would not have her.
	Vessel *model.Vessel `json:"vessel,omitempty"`
}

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
