package saved

import (
	"encoding/json"
	"time"

	"plimsoll/internal/words"
)

const displacedPrefix, displacedFormat = "displaced/", "plimsoll-displaced/1"

// Cause is why an item was set aside.
type Cause string

// The causes.
const (
	Found    Cause = "found"    // local storage had it, from an older copy of the app, and it differs
	Replaced Cause = "replaced" // a backup, or another version, took its place
)

// Displaced is a version of an item that is not in use. It is kept until the user deletes it.
type Displaced struct {
	Format  string  `json:"format"`
	Entries Entries `json:"entries"`
}

// DisplacedKeys lists what was set aside for a cause, the oldest first.
func DisplacedKeys(s Storage, cause Cause) []string { return s.Keys(cause.prefix()) }

func (c Cause) prefix() string { return displacedPrefix + string(c) + "/" }

// Displace gives the key and the text under which an item is set aside.
func Displace(s Storage, item Entries, cause Cause, now time.Time) (key, text string) {
	data, _ := json.Marshal(Displaced{displacedFormat, item}) // it holds only text
	return DatedKey(s, cause.prefix(), now), string(data)
}

// ReadDisplaced gives the item that was set aside under a key.
func ReadDisplaced(s Storage, key string) (Entries, error) {
	var d Displaced
	text, _ := s.Get(key)
	if json.Unmarshal([]byte(text), &d) != nil || d.Format != displacedFormat || len(d.Entries.Items()) != 1 {
		return nil, words.M("its contents are damaged")
	}
	return d.Entries, nil
}
