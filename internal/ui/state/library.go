package state

import (
	"encoding/json"
	"fmt"
	"net/url"
	"time"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// Each condition is stored as a condition file under a key of its own,
// "library/VESSEL/TIME", so that two tabs never write over each other's.
const shelves = "library/"

func shelf(vessel string) string { return shelves + url.QueryEscape(vessel) + "/" }

// Library holds the user's named conditions.
type Library struct {
	Storage saved.Storage
	Now     func() time.Time
}

// Entry is a named condition that has not yet been read in full.
type Entry struct {
	Key, Name string
	Text      string
}

// List gives a vessel's named conditions, oldest first.
func (l Library) List(vessel string) []Entry { return l.under(shelf(vessel)) }

// All gives those of every vessel.
func (l Library) All() []Entry { return l.under(shelves) }

func (l Library) under(prefix string) []Entry {
	var entries []Entry
	for _, key := range l.Storage.Keys(prefix) {
		if text, ok := l.Storage.Get(key); ok {
			entries = append(entries, Entry{key, files.Header([]byte(text), "name"), text})
		}
	}
	return entries
}

// Condition reads the entry.
func (e Entry) Condition() (model.Condition, error) {
	condition, err := files.ReadCondition([]byte(e.Text))
	if err != nil {
		return condition, words.M("This saved condition cannot be read: %s", err)
	}
	return condition, nil
}

// Calculate reads the entry, and gives its quick verdict.
func (e Entry) Calculate(ship *stability.Ship) (*stability.Analysis, error) {
	condition, err := e.Condition()
	if err != nil {
		return nil, err
	}
	return evaluate.Calculate(ship, condition)
}

// Add keeps conditions, each under her own vessel, and gives how many were new.
// It replaces nothing: a name that is taken gets a number.
func (l Library) Add(conditions ...model.Condition) (added int, err error) {
	kept := map[string]*stock{}
	for _, condition := range conditions {
		s := kept[condition.Vessel]
		if s == nil {
			s = l.takeStock(condition.Vessel)
			kept[condition.Vessel] = s
		}
		if s.holds(condition) {
			continue
		}
		if _, err := s.add(l, condition); err != nil {
			return added, err
		}
		added++
	}
	return added, nil
}

// AddCopy keeps a condition even if the library has it already, and gives the name that it is kept under.
func (l Library) AddCopy(condition model.Condition) (string, error) {
	return l.takeStock(condition.Vessel).add(l, condition)
}

// Replace stores a condition before it deletes an old entry, so that full storage loses neither. It gives the new key.
func (l Library) Replace(old Entry, condition model.Condition) (string, error) {
	key := saved.DatedKey(l.Storage, shelf(condition.Vessel), l.Now())
	if err := l.Storage.Set(key, EntryText(condition)); err != nil {
		return "", err
	}
	l.Storage.Delete(old.Key)
	return key, nil
}

// stock is what one vessel's shelf holds.
type stock struct {
	names, texts map[string]bool
	at           time.Time // of the next entry
}

func (l Library) takeStock(vessel string) *stock {
	s := &stock{map[string]bool{}, map[string]bool{}, l.Now()}
	for _, e := range l.under(shelf(vessel)) {
		s.names[e.Name], s.texts[e.Text] = true, true
	}
	return s
}

// holds looks for the condition under its own name, and under each that a number would have given it.
func (s *stock) holds(condition model.Condition) bool {
	for name, n := condition.Name, 2; s.names[condition.Name]; n++ {
		if s.texts[EntryText(condition)] {
			return true
		}
		condition.Name = numbered(name, n)
	}
	return false
}

// add gives the name that the condition is kept under.
func (s *stock) add(l Library, condition model.Condition) (string, error) {
	for name, n := condition.Name, 2; s.names[condition.Name]; n++ {
		condition.Name = numbered(name, n)
	}
	key := saved.DatedKey(l.Storage, shelf(condition.Vessel), s.at)
	s.at = saved.DateOf(key)
	text := EntryText(condition)
	s.names[condition.Name], s.texts[text] = true, true
	return condition.Name, l.Storage.Set(key, text)
}

func numbered(name string, n int) string { return fmt.Sprintf("%s (%d)", name, n) }

// EntryText is a condition as the library stores it.
func EntryText(condition model.Condition) string {
	condition.Format = model.ConditionFormat
	text, _ := json.Marshal(condition) // a condition holds only text and finite numbers
	return string(text)
}

// DateOf is when an entry of the library or of the unsaved work was stored, in the user's zone.
// It is "" if that is not known.
func (l Library) DateOf(key string) string {
	at := saved.DateOf(key)
	if at.IsZero() {
		return ""
	}
	return at.In(l.Now().Location()).Format(time.DateOnly + " 15:04")
}
