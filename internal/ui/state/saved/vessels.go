package saved

import (
	"cmp"
	"context"
	"encoding/json"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
)

const vesselFormat = "plimsoll-kept-vessel/1"

// VesselPrefix is followed by a vessel's id in the key that she is kept under.
const VesselPrefix = "vessel/"

// vesselFile is packed because all that is stored is read at every start.
type vesselFile struct {
	Format string `json:"format"`
	Name   string `json:"name"`
	Gzip   string `json:"gzip"` // the vessel file, in base64
}

// KeepVessel stores a vessel in place of any with her id.
func KeepVessel(s Storage, vessel *model.Vessel) error {
	text, err := VesselText(vessel)
	if err != nil {
		return err
	}
	return s.Set(VesselPrefix+vessel.ID, text)
}

// VesselText is a vessel as she is stored.
func VesselText(vessel *model.Vessel) (string, error) {
	text, err := compact(vessel)
	if err == nil {
		text, err = json.Marshal(vesselFile{vesselFormat, vessel.Name, Pack(text)})
	}
	return string(text), err
}

// VesselNames gives the kept vessels' names by their ids.
func VesselNames(s Storage) map[string]string {
	names := map[string]string{}
	for _, key := range s.Keys(VesselPrefix) {
		text, _ := s.Get(key)
		id := strings.TrimPrefix(key, VesselPrefix)
		names[id] = cmp.Or(files.Header([]byte(text), "name"), id)
	}
	return names
}

// Vessel reads a kept vessel.
func Vessel(s Storage, id string) (*model.Vessel, error) {
	text, _ := s.Get(VesselPrefix + id)
	var file vesselFile
	if err := files.Read(context.Background(), []byte(text), vesselFormat, &file); err != nil {
		return nil, err
	}
	data, err := Unpack(file.Gzip)
	if err != nil {
		return nil, err
	}
	return files.ReadVessel(context.Background(), data)
}

// ReplacedKey is where the checksums of a vessel's replaced data are listed, with spaces between them.
// They tell a saved copy of the app whether the vessel in it is out of date.
func ReplacedKey(vessel string) string { return "replaced/" + vessel }
