package saved

import (
	"context"
	"encoding/json"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/words"
)

const loadingFormat = "plimsoll-autosave/1"

// LoadingKey is where a vessel's loading is autosaved.
func LoadingKey(vessel string) string { return "autosave/" + vessel }

// AsideKey is where a tab puts its loading when another tab's takes its place.
func AsideKey(vessel string) string { return "autosave-aside/" + vessel }

// Loading is a condition as it is being edited.
type Loading struct {
	Condition  model.Condition
	Unfinished []UnfinishedWeight
	// Mistyped is the text of a field that held no number when the loading was stored.
	Mistyped string
}

// UnfinishedWeight marks a free weight that lacks a figure which is never defaulted.
type UnfinishedWeight struct {
	Index int    `json:"index"`
	Field string `json:"field"`
}

type loadingFile struct {
	Format     string             `json:"format"`
	Condition  model.Condition    `json:"condition"`
	Unfinished []UnfinishedWeight `json:"unfinished,omitempty"`
	Mistyped   string             `json:"mistyped,omitempty"`
}

// Text is the loading as it is stored.
func (l Loading) Text() (string, error) {
	l.Condition.Format = model.ConditionFormat
	text, err := json.Marshal(loadingFile{loadingFormat, l.Condition, l.Unfinished, l.Mistyped})
	return string(text), err
}

// ReadLoading reads what Text wrote for a vessel.
func ReadLoading(text, vessel string) (Loading, error) {
	var file loadingFile
	if err := files.Read(context.Background(), []byte(text), loadingFormat, &file); err != nil {
		return Loading{}, err
	}
	stray := func(u UnfinishedWeight) bool { return u.Index < 0 || u.Index >= len(file.Condition.Weights) }
	if file.Condition.Vessel != vessel || slices.ContainsFunc(file.Unfinished, stray) {
		return Loading{}, words.M("its parts do not belong together")
	}
	return Loading{file.Condition, file.Unfinished, file.Mistyped}, nil
}
