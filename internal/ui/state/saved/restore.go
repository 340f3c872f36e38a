package saved

import (
	"slices"
	"time"
)

// Restored is what Restore has done.
type Restored struct {
	Added    []Entries // the items that storage lacked
	Replaced []Entries // the items that took the place of another version
	asideAs  []string  // the key of each such version
}

// Chiefs lists the chief keys of the items that were written.
func (r Restored) Chiefs() []string {
	var keys []string
	for _, item := range slices.Concat(r.Added, r.Replaced) {
		keys = append(keys, item.Chief())
	}
	return keys
}

// Restore writes a backup's entries into storage, and removes nothing: where storage has another version of an item,
// that is set aside. After an error nothing has changed.
func Restore(s Storage, entries Entries, now time.Time) (Restored, error) {
	var r Restored
	e := edit{Storage: s}
	for _, item := range entries.Items() {
		chief := item.Chief()
		held, found := s.Get(chief)
		switch {
		case KindOf(chief) == Note:
			e.set(chief, MergeNotes(chief, held, item[chief]))
		case item.Conflicts(s):
			r.Replaced, r.asideAs = append(r.Replaced, item), append(r.asideAs, e.setAside(chief, now))
			e.replace(chief, item)
		case !found:
			r.Added = append(r.Added, item)
			fallthrough
		default:
			e.setAll(item)
		}
	}
	return r, e.finish()
}

// Undo takes back a Restore. What the user has changed since is not lost: it stays, or is set aside in its turn.
func (r Restored) Undo(s Storage, now time.Time) error {
	e := edit{Storage: s}
	untouched := func(item Entries) bool { return !item.Conflicts(s) }
	for i, item := range r.Replaced {
		if old, err := ReadDisplaced(s, r.asideAs[i]); err == nil {
			if !untouched(item) {
				e.setAside(item.Chief(), now)
			}
			e.replace(item.Chief(), old)
			e.remove(r.asideAs[i])
		}
	}
	for _, item := range r.Added {
		if untouched(item) {
			for key := range item {
				e.remove(key)
			}
		}
	}
	return e.finish()
}

// BringBack puts an item that was set aside in use, and sets aside the version that was. It gives the item's chief key.
func BringBack(s Storage, key string, now time.Time) (string, error) {
	item, err := ReadDisplaced(s, key)
	if err != nil {
		return "", err
	}
	e := edit{Storage: s}
	if item.Conflicts(s) {
		e.setAside(item.Chief(), now)
	}
	e.replace(item.Chief(), item)
	e.remove(key)
	return item.Chief(), e.finish()
}

// edit is several writes that are all made or, if storage refuses one, all taken back.
type edit struct {
	Storage
	back []func()
	err  error
}

func (e *edit) remember(key string) {
	old, found := e.Get(key)
	e.back = append(e.back, func() {
		if found {
			_ = e.Set(key, old) // it fitted before
		} else {
			e.Delete(key)
		}
	})
}

func (e *edit) set(key, text string) {
	if e.err == nil {
		e.remember(key)
		e.err = e.Set(key, text)
	}
}

func (e *edit) remove(key string) {
	if e.err == nil {
		e.remember(key)
		e.Delete(key)
	}
}

func (e *edit) setAll(item Entries) {
	for _, key := range item.Keys() {
		e.set(key, item[key])
	}
}

func (e *edit) setAside(chief string, now time.Time) string {
	key, text := Displace(e, readItem(e, chief), Replaced, now)
	e.set(key, text)
	return key
}

func (e *edit) replace(chief string, item Entries) {
	old := readItem(e, chief)
	e.setAll(item)
	for key := range old {
		if _, stays := item[key]; !stays {
			e.remove(key)
		}
	}
}

func (e *edit) finish() error {
	if e.err != nil {
		for _, back := range slices.Backward(e.back) {
			back()
		}
	}
	return e.err
}
