package store

import (
	"errors"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"plimsoll/internal/ui/state/saved"
)

var errFull = errors.New("full")

// local is local storage with room for so many bytes.
type local struct {
	texts saved.Entries
	room  int
}

func (l *local) Get(name string) (string, bool) {
	text, found := l.texts[name]
	return text, found
}

func (l *local) Set(name, text string) error {
	used := len(text) - len(l.texts[name])
	for _, other := range l.texts {
		used += len(other)
	}
	if used > l.room {
		return errFull
	}
	l.texts[name] = text
	return nil
}

func (l *local) Delete(name string) { delete(l.texts, name) }

func (l *local) Keys(prefix string) []string {
	return slices.DeleteFunc(l.texts.Keys(), func(name string) bool { return !strings.HasPrefix(name, prefix) })
}

// device is what outlives a page.
type device struct {
	local   local
	records map[string]Change
	now     time.Time
}

func newDevice(room int) *device {
	return &device{local{saved.Entries{}, room}, map[string]Change{}, time.UnixMilli(1741944600000)}
}

// page is a tab. Its transactions end only when a test says so, and one that is dropped has been closed too soon.
type page struct {
	*Store
	device  *device
	copy    map[string]Change
	after   []func()
	writing []func(error)
	status  Status
}

type pageDatabase struct{ *page }

func (d *device) open() *page {
	p := &page{device: d, copy: maps.Clone(d.records)}
	p.Store = Open(Browser{
		Local: &d.local, Database: pageDatabase{p}, Now: func() time.Time { return d.now },
		AfterEvent: func(call func()) { p.after = append(p.after, call) },
		Report:     func(status Status) { p.status = status },
	})
	p.endEvent()
	return p
}

func (p pageDatabase) Get(key string) (string, bool) {
	c, found := p.copy[key]
	return c.Text, found && !c.Deleted
}

func (p pageDatabase) Stamp(key string) int64 { return p.copy[key].Stamp }

func (p pageDatabase) Keys(prefix string) []string {
	return slices.DeleteFunc(slices.Collect(maps.Keys(p.copy)), func(key string) bool {
		return p.copy[key].Deleted || !strings.HasPrefix(key, prefix)
	})
}

func (p pageDatabase) Write(changes []Change, done func(error)) {
	p.writing = append(p.writing, func(err error) {
		for _, c := range changes {
			for _, records := range []map[string]Change{p.device.records, p.copy} {
				if err == nil && c.Stamp >= records[c.Key].Stamp {
					records[c.Key] = c
				}
			}
		}
		if p.Store != nil {
			done(err)
		}
	})
}

func (p *page) endEvent() {
	for _, call := range p.after {
		call()
	}
	p.after = nil
}

// put is an event that sets keys and texts in turn. An empty text deletes.
func (p *page) put(pairs ...string) {
	for pair := range slices.Chunk(pairs, 2) {
		if pair[1] == "" {
			p.Delete(pair[0])
		} else if err := p.Set(pair[0], pair[1]); err != nil {
			panic(err)
		}
	}
	p.endEvent()
}

// end ends the oldest transactions, of which there may be fewer.
func (p *page) end(count int, err error) {
	for ; count > 0 && len(p.writing) > 0; count-- {
		next := p.writing[0]
		p.writing = p.writing[1:]
		next(err)
	}
}

func (p *page) commit() *page {
	p.end(len(p.writing), nil)
	return p
}

// kill closes the page. Some of its transactions still arrive, but it does not hear of them.
func (p *page) kill(arriving int) {
	p.Store = nil
	p.end(arriving, nil)
}

func (p *page) holds(t *testing.T, want saved.Entries) {
	t.Helper()
	if got := saved.ReadAll(p); !maps.Equal(got, want) {
		t.Errorf("it holds %.40q, not %.40q", got, want)
	}
}
