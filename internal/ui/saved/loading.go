package saved

import "plimsoll/internal/engine/model"

// Loading is a condition as it is being edited.
type Loading struct {
	Condition  model.Condition    `json:"condition"`
	Unfinished []UnfinishedWeight `json:"unfinished,omitempty"`
}

// UnfinishedWeight marks a free weight that lacks a figure which is never defaulted.
type UnfinishedWeight struct {
	Index int    `json:"index"`
	Field string `json:"field"`
}
