package files

import (
	"context"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/strictjson"
)

// LibraryFormat names the version of the library file.
const LibraryFormat = "plimsoll-library/1"

// Library is many conditions, of any vessels, in one file.
type Library struct {
	Format     string            `json:"format"`
	Conditions []model.Condition `json:"conditions"`
}

// ReadConditions reads a library file, or a single condition.
func ReadConditions(data []byte) ([]model.Condition, error) {
	if file, err := UnpackOne(context.Background(), "", data, ".json"); err == nil {
		data = file.Data
	}
	if !strings.HasPrefix(Format(data), "plimsoll-library/") {
		condition, err := ReadCondition(data)
		return []model.Condition{condition}, err
	}
	var library Library
	err := Read(context.Background(), data, LibraryFormat, &library)
	return library.Conditions, err
}

// WriteLibrary gives the text of a library file.
func WriteLibrary(conditions []model.Condition) ([]byte, error) {
	return strictjson.Encode(Library{LibraryFormat, append([]model.Condition{}, conditions...)})
}
