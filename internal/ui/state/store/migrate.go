package store

import "plimsoll/internal/ui/state/saved"

// migrate takes in what local storage holds that belongs in the database. It was left by a version that had no
// database, which a saved copy of the app may still be. Nothing leaves local storage before the database has it.
func (s *Store) migrate() {
	found := saved.Entries{}
	for _, key := range s.localKeys(localPrefix, "") {
		if staysLocal(key) {
			if _, overflowed := s.inDatabase(key); !overflowed {
				continue
			}
		}
		if text, there := s.browser.Local.Get(localPrefix + key); there {
			found[key] = text
		}
	}
	for _, item := range found.Items() {
		switch chief := item.Chief(); {
		case saved.KindOf(chief) == saved.Note:
			other, _ := s.inDatabase(chief)
			s.change(Change{Key: chief, Text: saved.MergeNotes(chief, item[chief], other)})
		case item.Conflicts(databaseOf{s}):
			s.setAside(item)
		default:
			s.move(item)
		}
	}
}

func (s *Store) move(item saved.Entries) {
	for key, text := range item {
		w := s.stamped(Change{Key: key, Text: text})
		w.safe = true
		s.add(w)
		s.free(w, saved.Entries{key: text})
	}
}

// setAside keeps an item for the user to judge, since nothing tells which of its two versions is the right one.
func (s *Store) setAside(item saved.Entries) {
	key, text := saved.Displace(s, item, saved.Found, s.browser.Now())
	w := s.queue(Change{Key: key, Text: text})
	if !w.safe {
		s.free(w, item)
		return
	}
	for key := range item {
		s.browser.Local.Delete(localPrefix + key)
	}
}

// databaseOf reads a Store as if local storage were empty.
type databaseOf struct{ *Store }

func (d databaseOf) Get(key string) (string, bool) { return d.inDatabase(key) }
