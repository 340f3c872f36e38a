package store

import (
	"encoding/json"
	"slices"
	"unicode/utf8"
)

const (
	// largestLocal is more bytes than any browser's local storage would take.
	largestLocal = 6 << 20
	// worthPatching is the length from which the journal holds only the part of a text that has changed.
	worthPatching = 32 << 10
)

// entry is a write as the journal holds it.
type entry struct {
	Stamp   int64  `json:"stamp"`
	Text    string `json:"text"`
	Deleted bool   `json:"deleted,omitempty"`
	Patch   *patch `json:"patch,omitempty"`
}

// patch says that an entry's text goes between the first Head and the last Tail bytes of what the database has.
// That may be any of the Bases, by their stamps, since nobody knows how many of the earlier writes will arrive.
type patch struct {
	Bases []int64 `json:"bases"`
	Head  int     `json:"head"`
	Tail  int     `json:"tail"`
}

// note puts a write in the journal, and reports whether there was room.
func (s *Store) note(w *write) bool {
	e := entry{Stamp: w.Stamp, Text: w.Text, Deleted: w.Deleted, Patch: s.patchFor(w)}
	if p := e.Patch; p != nil {
		e.Text = w.Text[p.Head : len(w.Text)-p.Tail]
	}
	if len(e.Text) > largestLocal {
		return false
	}
	text, err := json.Marshal(e)
	if err != nil || s.browser.Local.Set(journalPrefix+w.Key, string(text)) != nil {
		return false
	}
	w.patch = e.Patch
	return true
}

func (s *Store) patchFor(w *write) *patch {
	if len(w.Text) < worthPatching {
		return nil
	}
	old, found := s.inDatabase(w.Key)
	head, tail := sharedEnds(old, w.Text)
	switch before := s.pendingFor(w.Key); {
	case !found:
		return nil
	case before == nil:
		return &patch{[]int64{s.browser.Database.Stamp(w.Key)}, head, tail}
	case before.patch != nil:
		p := before.patch
		return &patch{append(slices.Clone(p.Bases), before.Stamp), min(head, p.Head), min(tail, p.Tail)}
	}
	return nil
}

// sharedEnds counts the bytes of whole letters that two texts share at the start, and then at the end.
func sharedEnds(a, b string) (head, tail int) {
	shorter := min(len(a), len(b))
	for head < shorter && a[head] == b[head] {
		head++
	}
	for head > 0 && head < len(b) && !utf8.RuneStart(b[head]) {
		head--
	}
	for head+tail < shorter && a[len(a)-1-tail] == b[len(b)-1-tail] {
		tail++
	}
	for tail > 0 && !utf8.RuneStart(b[len(b)-tail]) {
		tail--
	}
	return head, tail
}

func (s *Store) noted(key string) (e entry, found bool) {
	text, found := s.browser.Local.Get(journalPrefix + key)
	return e, found && json.Unmarshal([]byte(text), &e) == nil
}

// strikeOut removes a key from the journal, unless that has a later write than the database.
func (s *Store) strikeOut(key string) {
	if e, _ := s.noted(key); e.Stamp <= s.browser.Database.Stamp(key) {
		s.browser.Local.Delete(journalPrefix + key)
	}
}

// unfinished gives the journal's write of a key, if the database lacks it.
func (s *Store) unfinished(key string) *write {
	e, found := s.noted(key)
	stamp := s.browser.Database.Stamp(key)
	if !found || e.Stamp <= stamp {
		return nil
	}
	if p := e.Patch; p != nil {
		base, _ := s.browser.Database.Get(key)
		if !slices.Contains(p.Bases, stamp) || min(p.Head, p.Tail) < 0 || p.Head+p.Tail > len(base) {
			return nil
		}
		e.Text = base[:p.Head] + e.Text + base[len(base)-p.Tail:]
	}
	return &write{Change: Change{key, e.Stamp, e.Text, e.Deleted}, patch: e.Patch, safe: true}
}

// replay finishes the writes of pages that were closed too soon.
func (s *Store) replay() {
	for _, key := range s.localKeys(journalPrefix, "") {
		if w := s.unfinished(key); w != nil {
			s.add(w)
		} else {
			s.strikeOut(key)
		}
	}
}
