package store

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"plimsoll/internal/ui/state/saved"
)

// retryEvery keeps a large write that is refused from being sent again at every keystroke.
const retryEvery = 5 * time.Second

// write is a change on its way to the database.
type write struct {
	Change
	patch  *patch // how the journal holds it, unless it holds it whole
	safe   bool   // local storage holds it too
	theirs bool   // another tab is sending it
	failed bool   // and has not been sent again
	fault  error  // why it, or the write that it follows, failed
	frees  []string
}

// pendingFor gives a key's write, unless the database has overtaken it.
// One that exists only in this tab never gives way.
func (s *Store) pendingFor(key string) *write {
	w := s.pending[key]
	if w != nil && (w.theirs || w.failed && w.safe) && w.Stamp <= s.browser.Database.Stamp(key) {
		delete(s.pending, key)
		return nil
	}
	return w
}

// queue notes a change in the journal if it can, and sends it after the event.
func (s *Store) queue(c Change) *write {
	w := s.stamped(c)
	w.safe = !s.held && s.note(w)
	s.held = !w.safe
	s.add(w)
	return w
}

// stamped makes a write that follows every other of its key, even if the clock has been put back.
func (s *Store) stamped(c Change) *write {
	w := &write{Change: c}
	w.Stamp = max(s.browser.Now().UnixMilli(), s.browser.Database.Stamp(c.Key)+1)
	if before := s.pendingFor(c.Key); before != nil {
		w.Stamp, w.fault, w.frees = max(w.Stamp, before.Stamp+1), before.fault, before.frees
	}
	return w
}

func (s *Store) add(w *write) {
	if len(s.batch) == 0 {
		s.browser.AfterEvent(s.flush)
	}
	s.pending[w.Key], s.batch = w, append(s.batch, w)
}

// free has some text removed from local storage once a write is committed.
func (s *Store) free(w *write, local saved.Entries) {
	maps.Copy(s.leaving, local)
	w.frees = slices.Compact(slices.Concat(w.frees, local.Keys()))
}

func (s *Store) flush() {
	batch := slices.DeleteFunc(s.batch, func(w *write) bool { return s.pending[w.Key] != w })
	s.batch, s.held = nil, false
	s.send(batch)
	s.Retry()
	s.report()
}

// Retry sends again what the database has refused.
func (s *Store) Retry() {
	if s.browser.Now().Before(s.retryAt) {
		return
	}
	var again []*write
	for _, key := range slices.Sorted(maps.Keys(s.pending)) {
		if w := s.pendingFor(key); w != nil && w.failed {
			w.failed, w.Stamp = false, max(w.Stamp, s.browser.Database.Stamp(key)+1)
			again = append(again, w)
		}
	}
	s.send(again)
}

func (s *Store) send(batch []*write) {
	if len(batch) == 0 {
		return
	}
	changes := make([]Change, len(batch))
	for i, w := range batch {
		changes[i] = w.Change
	}
	s.browser.Database.Write(changes, func(err error) {
		if err == nil {
			s.committed(batch)
		} else {
			s.retryAt = s.browser.Now().Add(retryEvery)
			for _, w := range batch {
				w.failed, w.fault = true, err
			}
		}
		s.report()
	})
}

func (s *Store) committed(batch []*write) {
	local := s.browser.Local
	for _, w := range batch {
		s.strikeOut(w.Key)
		if s.pending[w.Key] == w {
			delete(s.pending, w.Key)
		}
		for _, key := range w.frees {
			// Another tab may have written there since.
			old, leaves := s.leaving[key]
			if text, _ := local.Get(localPrefix + key); leaves && text == old {
				local.Delete(localPrefix + key)
			}
			delete(s.leaving, key)
		}
	}
	_ = local.Set(usedName, "used") // without it, only a warning is lost
}

func (s *Store) report() {
	var now Status
	for _, w := range s.pending {
		if !w.safe {
			now = Status{true, cmp.Or(now.Fault, w.fault)}
		}
	}
	if now.Waiting != s.reported.Waiting || (now.Fault == nil) != (s.reported.Fault == nil) {
		s.reported = now
		s.browser.Report(now)
	}
}
