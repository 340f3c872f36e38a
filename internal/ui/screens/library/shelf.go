// Package library keeps named conditions in the browser, compares them, and shares one as a link.
package library

import (
	"encoding/json"
	"fmt"
	"net/url"
	"slices"
	"time"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// Each condition is stored as a condition file under a key of its own,
// "library/VESSEL/TIME", so that two tabs never write over each other's.
const shelves = "library/"

func shelf(vessel string) string { return shelves + url.QueryEscape(vessel) + "/" }

// Entry is a named condition that has not yet been read in full.
type Entry struct {
	Key, Name string
	text      string
}

// List gives the open vessel's named conditions, oldest first.
func List(c *kit.Context) []Entry { return entriesUnder(c, shelf(c.Ship.Vessel.ID)) }

func entriesUnder(c *kit.Context, prefix string) []Entry {
	var entries []Entry
	for _, key := range c.Storage.Keys(prefix) {
		if text, ok := c.Storage.Get(key); ok {
			entries = append(entries, Entry{key, files.Header([]byte(text), "name"), text})
		}
	}
	return entries
}

// Condition reads the entry.
func (e Entry) Condition() (model.Condition, error) {
	condition, err := files.ReadCondition([]byte(e.text))
	if err != nil {
		return condition, words.M("This saved condition cannot be read: %s", err)
	}
	return condition, nil
}

// Add keeps conditions, each under her own vessel, and gives how many were new.
// It replaces nothing: a name that is taken gets a number.
func Add(c *kit.Context, conditions ...model.Condition) (added int, err error) {
	kept := map[string]*stock{}
	for _, condition := range conditions {
		s := kept[condition.Vessel]
		if s == nil {
			s = takeStock(c, condition.Vessel)
			kept[condition.Vessel] = s
		}
		if s.holds(condition) {
			continue
		}
		if _, err := s.add(c, condition); err != nil {
			return added, err
		}
		added++
	}
	return added, nil
}

// stock is what one vessel's shelf holds.
type stock struct {
	names, texts map[string]bool
	at           time.Time // of the next entry
}

func takeStock(c *kit.Context, vessel string) *stock {
	s := &stock{map[string]bool{}, map[string]bool{}, c.Now()}
	for _, e := range entriesUnder(c, shelf(vessel)) {
		s.names[e.Name], s.texts[e.text] = true, true
	}
	return s
}

// holds looks for the condition under its own name, and under each that a number would have given it.
func (s *stock) holds(condition model.Condition) bool {
	for name, n := condition.Name, 2; s.names[condition.Name]; n++ {
		if s.texts[stored(condition)] {
			return true
		}
		condition.Name = numbered(name, n)
	}
	return false
}

// add gives the name that the condition is kept under.
func (s *stock) add(c *kit.Context, condition model.Condition) (string, error) {
	for name, n := condition.Name, 2; s.names[condition.Name]; n++ {
		condition.Name = numbered(name, n)
	}
	key := saved.DatedKey(c.Storage, shelf(condition.Vessel), s.at)
	s.at = saved.DateOf(key)
	text := stored(condition)
	s.names[condition.Name], s.texts[text] = true, true
	return condition.Name, c.Storage.Set(key, text)
}

func numbered(name string, n int) string { return fmt.Sprintf("%s (%d)", name, n) }

func stored(condition model.Condition) string {
	condition.Format = model.ConditionFormat
	text, _ := json.Marshal(condition) // a condition holds only text and finite numbers
	return string(text)
}

func find(entries []Entry, key string) (Entry, bool) {
	if i := slices.IndexFunc(entries, func(e Entry) bool { return e.Key == key }); i >= 0 {
		return entries[i], true
	}
	return Entry{}, false
}
