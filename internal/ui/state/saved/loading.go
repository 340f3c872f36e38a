package saved

import (
	"context"
	"encoding/json"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/words"
)

// LoadingFormat names the form in which a loading is stored.
const LoadingFormat = "plimsoll-autosave/1"

// LoadingKey is where a vessel's loading is autosaved.
func LoadingKey(vessel string) string { return "autosave/" + vessel }

// AsideKey is where a tab puts its loading when another tab's takes its place.
func AsideKey(vessel string) string { return "autosave-aside/" + vessel }

// Loading is a condition as it is being edited.
type Loading struct {
	Condition  model.Condition
	Unfinished []UnfinishedWeight
	// Refused is the text that could not be used. The condition has what each such field held before it was typed in.
	Refused []Refusal
	Copy    Copy
}

// Copy says where the same condition can be had again.
type Copy string

// The places of a copy.
const (
	Unsaved Copy = ""       // nowhere: it is the user's own work
	Sample  Copy = "sample" // it comes with the ship
	Kept    Copy = "kept"   // in the library, a file or a link
)

// UnfinishedWeight marks a free weight that lacks a figure which is never defaulted.
type UnfinishedWeight struct {
	Index int    `json:"index"`
	Field string `json:"field"`
}

// Refusal is text in a number field that could not be used.
type Refusal struct {
	Text string `json:"text"`
	// Route, Action and Arg find the field. An early version stored the text alone, and then Action is "".
	Route  string `json:"route,omitempty"`
	Action string `json:"action,omitempty"`
	Arg    string `json:"arg,omitempty"`
	// Label and Why are as the user last read them.
	Label string `json:"label,omitempty"`
	Why   string `json:"why,omitempty"`
	// Datum is what a position was measured from when it was typed, unless that was the aft perpendicular.
	Datum model.Datum `json:"datum,omitempty"`
}

type loadingFile struct {
	Format     string             `json:"format"`
	Condition  model.Condition    `json:"condition"`
	Unfinished []UnfinishedWeight `json:"unfinished,omitempty"`
	Refused    []Refusal          `json:"refused,omitempty"`
	Copy       Copy               `json:"copy,omitempty"`
	Boxes      string             `json:"boxes,omitempty"`    // the key of its containers, if they lie apart
	Mistyped   string             `json:"mistyped,omitempty"` // only read
}

// Text is the loading as it is stored.
func (l Loading) Text() (string, error) { return l.TextBeside(Boxes{}) }

// TextBeside is Text without its containers, if they are stored apart. A version that knows nothing of that refuses
// the text, and so can never judge her without them.
func (l Loading) TextBeside(boxes Boxes) (string, error) {
	if l.Condition.Format = model.ConditionFormat; boxes.Key != "" {
		l.Condition.Containers = nil
	}
	text, err := json.Marshal(loadingFile{
		Format: LoadingFormat, Condition: l.Condition, Unfinished: l.Unfinished, Refused: l.Refused, Copy: l.Copy,
		Boxes: boxes.Key,
	})
	return string(text), err
}

// ReadLoading reads what Text wrote for a vessel.
func ReadLoading(text, vessel string) (Loading, error) {
	loading, err := ReadAnyLoading([]byte(text))
	if err == nil && loading.Condition.Vessel != vessel {
		return Loading{}, errMismatched()
	}
	return loading, err
}

// ReadAnyLoading reads what Text wrote, whatever the vessel.
func ReadAnyLoading(data []byte) (Loading, error) {
	loading, boxes, err := ReadWithoutBoxes(data)
	if boxes != "" {
		return Loading{}, errNoBoxes()
	}
	return loading, err
}

// ReadWithoutBoxes reads what TextBeside wrote. Unless the key of its boxes is "", the loading is not whole.
func ReadWithoutBoxes(data []byte) (loading Loading, boxes string, err error) {
	var file loadingFile
	if err := files.Read(context.Background(), data, LoadingFormat, &file); err != nil {
		return Loading{}, "", err
	}
	stray := func(u UnfinishedWeight) bool { return u.Index < 0 || u.Index >= len(file.Condition.Weights) }
	if slices.ContainsFunc(file.Unfinished, stray) {
		return Loading{}, "", errMismatched()
	}
	if file.Mistyped != "" {
		file.Refused = append(file.Refused, Refusal{Text: file.Mistyped})
	}
	return Loading{file.Condition, file.Unfinished, file.Refused, file.Copy}, file.Boxes, nil
}

func errMismatched() error { return words.M("its parts do not belong together") }
