// Package store makes a saved.Storage of the browser's two stores.
//
// Local storage is written at once, but holds only about 5 MB. It keeps the autosaves and settings while they fit.
// The database, which is IndexedDB, holds all the rest. It is read from a copy in memory, but a write takes time
// and may fail later. So each write is first noted in a journal in local storage, which the next start replays.
//
// The writes of one event go to the database whole or not at all. Once one of them is too big for the journal, those
// after it wait for the database too: the old copy of a thing never goes before the new one is safe.
package store

import (
	"slices"
	"strings"
	"time"

	"plimsoll/internal/ui/state/saved"
)

// Names in local storage. Pages that are opened from disk share it with every other.
const (
	localPrefix   = "plimsoll/"
	journalPrefix = "plimsoll-journal/"
	usedName      = "plimsoll-database" // says that the database has been written to
)

// Change sets or deletes a key. Of two changes to a key, the one with the greater stamp holds.
type Change struct {
	Key     string
	Stamp   int64
	Text    string
	Deleted bool
}

// Database is IndexedDB. It reads what had been committed when it last looked.
type Database interface {
	Get(key string) (string, bool)
	Keys(prefix string) []string
	// Stamp is that of a key's last change, or 0.
	Stamp(key string) int64
	// Write makes the changes in one transaction, and calls done some time later.
	Write(changes []Change, done func(error))
}

// Browser is what a Store is made of.
type Browser struct {
	Local    saved.Storage
	Database Database // nil where it is refused
	Now      func() time.Time
	// AfterEvent calls a function as soon as the event in hand is over.
	AfterEvent func(func())
	// Report is told, apart from any event, when the Status becomes another.
	Report func(Status)
}

// Status is how the writes stand that only this page's memory holds.
type Status struct {
	Waiting bool  // there are some, so the page should not be closed
	Fault   error // why the database has refused some
}

// Store is a saved.Storage.
type Store struct {
	browser Browser
	// pending is what the database does not have yet, by key.
	pending map[string]*write
	// leaving is text in local storage that no longer counts. It is removed once the database has what replaces it.
	leaving  saved.Entries
	batch    []*write // of the event in hand
	held     bool     // one of the batch is not in the journal
	retryAt  time.Time
	reported Status
}

// Open replays the journal, and starts to move what lies in local storage to the database.
func Open(b Browser) *Store {
	s := &Store{browser: b, pending: map[string]*write{}, leaving: saved.Entries{}}
	if b.Database != nil {
		s.replay()
		s.migrate()
	}
	return s
}

// Unreachable reports that the database has been used before, and is refused now.
func (s *Store) Unreachable() bool {
	if s.browser.Database != nil {
		return false
	}
	_, used := s.browser.Local.Get(usedName)
	return used || len(s.browser.Local.Keys(journalPrefix)) > 0
}

// staysLocal reports whether a key belongs in local storage for as long as it fits.
func staysLocal(key string) bool {
	kind := saved.KindOf(key)
	return kind == saved.Autosave && !saved.AreBoxes(key) || kind == saved.Note
}

// Get reads a key.
func (s *Store) Get(key string) (string, bool) {
	if s.browser.Database == nil {
		return s.browser.Local.Get(localPrefix + key)
	}
	if staysLocal(key) {
		text, found := s.browser.Local.Get(localPrefix + key)
		if old, leaves := s.leaving[key]; found && (!leaves || old != text) {
			return text, true
		}
	}
	return s.inDatabase(key)
}

// inDatabase reads a key as the database will have it.
func (s *Store) inDatabase(key string) (string, bool) {
	if w := s.pendingFor(key); w != nil {
		return w.Text, !w.Deleted
	}
	return s.browser.Database.Get(key)
}

// Set writes a key. With a database it cannot fail at once: a later failure goes to Report.
func (s *Store) Set(key, text string) error {
	if s.browser.Database == nil {
		return s.browser.Local.Set(localPrefix+key, text)
	}
	s.change(Change{Key: key, Text: text})
	return nil
}

// Delete removes a key.
func (s *Store) Delete(key string) {
	if s.browser.Database == nil {
		s.browser.Local.Delete(localPrefix + key)
	} else if _, found := s.Get(key); found {
		s.change(Change{Key: key, Deleted: true})
	}
}

func (s *Store) change(c Change) {
	if staysLocal(c.Key) {
		if !s.held && s.changeLocal(c) {
			delete(s.leaving, c.Key)
			if _, overflowed := s.inDatabase(c.Key); overflowed {
				s.queue(Change{Key: c.Key, Deleted: true})
			}
			return
		}
		if old, found := s.browser.Local.Get(localPrefix + c.Key); found {
			s.free(s.queue(c), saved.Entries{c.Key: old})
			return
		}
	}
	if old, found := s.inDatabase(c.Key); c.Deleted || !found || old != c.Text {
		s.queue(c)
	}
}

func (s *Store) changeLocal(c Change) (done bool) {
	if c.Deleted {
		s.browser.Local.Delete(localPrefix + c.Key)
		return true
	}
	return len(c.Text) <= largestLocal && s.browser.Local.Set(localPrefix+c.Key, c.Text) == nil
}

// Keys lists, in order, the keys that start with a prefix.
func (s *Store) Keys(prefix string) []string {
	local := s.localKeys(localPrefix, prefix)
	if s.browser.Database == nil {
		return local
	}
	keys := slices.DeleteFunc(s.browser.Database.Keys(prefix), func(key string) bool { return s.pending[key] != nil })
	unsure := slices.DeleteFunc(local, func(key string) bool { return !staysLocal(key) })
	for key := range s.pending {
		if strings.HasPrefix(key, prefix) {
			unsure = append(unsure, key)
		}
	}
	for _, key := range unsure {
		if _, found := s.Get(key); found {
			keys = append(keys, key)
		}
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}

func (s *Store) localKeys(family, prefix string) []string {
	keys := s.browser.Local.Keys(family + prefix)
	for i, name := range keys {
		keys[i] = name[len(family):]
	}
	return keys
}
