package store

import "strings"

// LocalChanged takes in that another tab has written a name in local storage, or with "" has cleared it.
// It gives the keys that now read otherwise, and whether that tab is one that does not use the database.
// What such a tab stores is taken in at the next start, since it may still be at work on it.
func (s *Store) LocalChanged(name string) (keys []string, olderCopy bool) {
	key, plain := strings.CutPrefix(name, localPrefix)
	switch {
	case name == "", plain && (s.browser.Database == nil || staysLocal(key)):
		return []string{key}, false
	case plain:
		_, found := s.browser.Local.Get(name)
		return nil, found
	case strings.HasPrefix(name, journalPrefix) && s.browser.Database != nil:
		return s.readJournal(), false
	}
	return nil, false
}

// readJournal shows the writes of other tabs without waiting for the database.
func (s *Store) readJournal() (keys []string) {
	for _, key := range s.localKeys(journalPrefix, "") {
		w, known := s.unfinished(key), s.pendingFor(key)
		if w != nil && (known == nil || known.safe && known.Stamp < w.Stamp) {
			w.theirs, s.pending[key] = true, w
			keys = append(keys, key)
		}
	}
	return keys
}

// DatabaseChanged takes in that another tab has committed a key, and reports whether it now reads otherwise.
func (s *Store) DatabaseChanged(key string) bool {
	known := s.pending[key]
	text, found := s.inDatabase(key)
	return known == nil || known.Text != text || known.Deleted == found
}
