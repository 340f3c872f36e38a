package saved

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// boxesPrefix begins the keys of the containers that lie apart from an autosave, so that a keystroke in a tank need
// not write them again. Such a key ends in their checksum, so an autosave can never be read with other boxes.
const boxesPrefix = "autosave-boxes/"

// FewestApart is the number of containers from which they lie apart.
const FewestApart = 50

// BoxesPrefix begins the keys of a vessel's containers.
func BoxesPrefix(vessel string) string { return boxesPrefix + vessel + "/" }

// AreBoxes reports a key that holds the containers of an autosave.
func AreBoxes(key string) bool { return strings.HasPrefix(key, boxesPrefix) }

// Boxes are a loading's containers as they are stored apart from it. The zero value is none.
type Boxes struct {
	Containers []model.Container
	Key, Text  string
}

// BoxesOf encodes a condition's containers.
func BoxesOf(condition model.Condition) (Boxes, error) {
	text, err := json.Marshal(condition.Containers)
	return Boxes{condition.Containers, boxesKey(condition.Vessel, text), string(text)}, err
}

func boxesKey(vessel string, text []byte) string {
	sum := sha256.Sum256(text)
	return fmt.Sprintf("%s%x", BoxesPrefix(vessel), sum[:8])
}

// ReadAutosave is ReadLoading for a text whose containers may lie apart in storage. It gives those too.
func ReadAutosave(s Storage, text, vessel string) (Loading, Boxes, error) {
	loading, key, err := ReadWithoutBoxes([]byte(text))
	switch {
	case err == nil && loading.Condition.Vessel != vessel:
		return Loading{}, Boxes{}, errMismatched()
	case err != nil || key == "":
		return loading, Boxes{}, err
	}
	boxes := Boxes{Key: key}
	boxes.Text, _ = s.Get(key)
	if data := []byte(boxes.Text); boxesKey(vessel, data) != key || json.Unmarshal(data, &boxes.Containers) != nil {
		return Loading{}, Boxes{}, errNoBoxes()
	}
	loading.Condition.Containers = boxes.Containers
	return loading, boxes, nil
}

func errNoBoxes() error { return words.M("its containers are missing") }
