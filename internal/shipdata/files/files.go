// Package files reads and writes the JSON files. It checks their form; whether
// the figures make a ship is for the engine to say. Callers put the file's name before an error.
package files

import (
	"bytes"
	"context"
	"encoding/json"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/strictjson"
	"plimsoll/internal/words"
)

// Largest is the size in bytes of the largest file that is read.
const Largest = 100 << 20

// CheckSize refuses a file that is too large, so that it need not be read first.
func CheckSize(size int64) error {
	if size > Largest {
		return words.M("the file is larger than the limit of %d MB", Largest>>20)
	}
	return nil
}

// Read fills a struct from a file of one format,
// such as "plimsoll-vessel/1". A file that names no format is taken as that one.
func Read(ctx context.Context, data []byte, format string, into any) error {
	file, err := UnpackOne(ctx, "", data, ".json")
	if err != nil {
		return err
	}
	if data, err = toUTF8(file.Data); err != nil {
		return err
	}
	if named := formatOf(data); named != "" && named != format {
		kind, _, _ := strings.Cut(format, "/")
		if strings.HasPrefix(named, kind+"/") {
			return words.M("its format is %q, and this version of Plimsoll reads %q: a newer one is needed",
				named, format)
		}
		return words.M("its format is %q, but a %q file is needed here", named, format)
	}
	return strictjson.Decode(ctx, data, into)
}

// Format is what a file says that it is, or "".
func Format(data []byte) string {
	data, _ = toUTF8(data)
	return formatOf(data)
}

func formatOf(data []byte) string { return Header(data, "format") }

// Header is the text of one key at the top of a UTF-8 file, or "". It reads no further than that key.
func Header(data []byte, key string) string {
	decoder := json.NewDecoder(bytes.NewReader(data))
	if open, _ := decoder.Token(); open != json.Delim('{') {
		return ""
	}
	for decoder.More() {
		var value json.RawMessage
		name, _ := decoder.Token()
		if decoder.Decode(&value) != nil {
			break
		}
		if text := ""; name == key && json.Unmarshal(value, &text) == nil {
			return text
		}
	}
	return ""
}

// ReadVessel reads a vessel file.
func ReadVessel(ctx context.Context, data []byte) (*model.Vessel, error) {
	vessel := &model.Vessel{Format: model.VesselFormat}
	if err := Read(ctx, data, model.VesselFormat, vessel); err != nil {
		return nil, err
	}
	return vessel, nil
}

// ReadCondition reads a condition file.
func ReadCondition(data []byte) (model.Condition, error) {
	condition := model.Condition{Format: model.ConditionFormat}
	if err := Read(context.Background(), data, model.ConditionFormat, &condition); err != nil {
		return model.Condition{}, err
	}
	return condition, nil
}

// WriteVessel gives the text of a vessel file.
func WriteVessel(vessel model.Vessel) ([]byte, error) {
	vessel.Format = model.VesselFormat
	return strictjson.Encode(vessel)
}

// WriteCondition gives the text of a condition file.
func WriteCondition(condition model.Condition) ([]byte, error) {
	condition.Format = model.ConditionFormat
	return strictjson.Encode(condition)
}
