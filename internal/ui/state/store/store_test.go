package store

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"plimsoll/internal/ui/state/saved"
)

const room = 100 << 10

// long is too big for local storage. Its Chinese letters differ from each other only in their last byte.
func long(middle string) string {
	return strings.Repeat("舱", room/4) + middle + strings.Repeat("船", room/4)
}

func (d *device) leave(entries saved.Entries) *device {
	for key, text := range entries {
		d.local.texts[localPrefix+key] = text
	}
	return d
}

func (d *device) hasLocally(t *testing.T, names ...string) {
	t.Helper()
	got := slices.DeleteFunc(d.local.Keys(""), func(name string) bool { return name == usedName })
	if !slices.Equal(got, names) {
		t.Errorf("local storage has %q, not %q", got, names)
	}
}

// Whatever is done and whenever the page dies, the next one finds all that this one had not said was waiting.
func TestNothingIsLostThatWasNotSaidToBeWaiting(t *testing.T) {
	keys := rapid.SampledFrom([]string{"autosave/a", "vessel/a", "library/a/1", "setup/draft"})
	texts := rapid.SampledFrom([]string{"", "one", "two", long("一"), long("丁"), "x" + long("一"), long("") + "y"})
	rapid.Check(t, func(t *rapid.T) {
		d := newDevice(rapid.SampledFrom([]int{0, 200, room, 4 * room}).Draw(t, "room"))
		p, want := d.open(), saved.Entries{}
		read := func() saved.Entries {
			all := saved.ReadAll(p)
			maps.DeleteFunc(all, func(key, _ string) bool { return saved.KindOf(key) == saved.SetAside })
			return all
		}
		t.Repeat(map[string]func(*rapid.T){
			"event": func(t *rapid.T) {
				var pairs []string
				for range rapid.IntRange(1, 3).Draw(t, "writes") {
					key, text := keys.Draw(t, "key"), texts.Draw(t, "text")
					pairs = append(pairs, key, text)
					if want[key] = text; text == "" {
						delete(want, key)
					}
				}
				p.put(pairs...)
			},
			"commit": func(*rapid.T) { p.end(1, nil) },
			"refuse": func(*rapid.T) { p.end(1, errFull) },
			"clock": func(t *rapid.T) {
				d.now = d.now.Add(rapid.SampledFrom([]time.Duration{time.Minute, -time.Hour}).Draw(t, "by"))
			},
			"reload": func(t *rapid.T) {
				waiting := p.status.Waiting
				p.kill(rapid.IntRange(0, 3).Draw(t, "arriving"))
				if p = d.open(); waiting {
					want = read()
				}
			},
			"": func(t *rapid.T) {
				if got := read(); !maps.Equal(got, want) {
					t.Fatalf("it holds %.12q, not %.12q", got, want)
				}
			},
		})
	})
}

func TestEachKeyEndsInItsPlace(t *testing.T) {
	d := newDevice(room)
	p := d.open()
	p.put("autosave/a", "small", "autosave/b", "small", "settings", "{}", "vessel/a", "her")
	p.put("autosave/b", long(""))
	p.commit()
	d.hasLocally(t, "plimsoll/autosave/a", "plimsoll/settings")

	p.put("autosave/b", "small again")
	p.commit()
	if !d.records["autosave/b"].Deleted || d.records["vessel/a"].Text != "her" {
		t.Errorf("the database has %.40v", d.records)
	}
}

func TestAKeystrokeInALongLoadingNeedsNoTransaction(t *testing.T) {
	for arriving := range 3 {
		d := newDevice(room)
		p := d.open()
		p.put("autosave/a", long("一"))
		p.commit()
		for _, typed := range []string{"丁", "丁2", "2.75"} {
			if p.put("autosave/a", long(typed)); p.status.Waiting {
				t.Fatalf("%s is only in memory", typed)
			}
		}
		p.kill(arriving)
		d.open().commit().holds(t, saved.Entries{"autosave/a": long("2.75")})
		d.hasLocally(t)
	}
}

func TestTheOldCopyStaysUntilTheNewOneIsSafe(t *testing.T) {
	d, before := newDevice(room), saved.Entries{"library/a/1": "old", "autosave/a": "work"}
	p := d.open()
	p.put("library/a/1", "old", "autosave/a", "work")
	p.commit().put("library/a/2", long(""), "library/a/1", "", "autosave/a", "sample")
	if p.end(1, errFull); p.status.Fault == nil {
		t.Error("the refusal was not reported")
	}
	d.open().holds(t, before)

	d.now = d.now.Add(time.Minute)
	p.Retry()
	if p.commit(); p.status != (Status{}) {
		t.Errorf("the status is still %v", p.status)
	}
	d.open().holds(t, saved.Entries{"library/a/2": long(""), "autosave/a": "sample"})
}

func TestARefusedWriteDoesNotHoldUpLaterOnes(t *testing.T) {
	d := newDevice(room)
	p := d.open()
	p.put("vessel/a", long(""))
	p.end(1, errFull)
	p.put("autosave/b", "work", "library/b/1", "kept")
	d.open().holds(t, saved.Entries{"autosave/b": "work", "library/b/1": "kept"})
	if p.commit(); p.status.Fault == nil {
		t.Error("the vessel is no longer reported")
	}
}

func TestMigrationMayStopAtAnyMoment(t *testing.T) {
	old := saved.Entries{"vessel/a": "her", "setup/draft": "half", "setup/file/1": "table", "autosave/a": "work"}
	for name, stop := range map[string]func(*page){
		"before the commit": func(p *page) { p.kill(0) },
		"unheard":           func(p *page) { p.kill(1) },
		"refused":           func(p *page) { p.end(1, errFull) },
		"never":             func(p *page) { p.commit() },
	} {
		t.Run(name, func(t *testing.T) {
			d := newDevice(0).leave(old) // full, as it may well be
			p := d.open()
			p.holds(t, old)
			if stop(p); p.status != (Status{}) {
				t.Errorf("the status is %v", p.status)
			}
			d.open().commit().holds(t, old)
			d.hasLocally(t, "plimsoll/autosave/a")
			d.open().holds(t, old)
		})
	}
}

func TestWhatAnOlderCopyStoresLaterIsTakenInOrSetAside(t *testing.T) {
	for _, room := range []int{room, 0} {
		d := newDevice(room)
		p := d.open()
		p.put("setup/draft", "new", "setup/file/1", "table", "autosave/a", long(""))
		p.commit()
		d.leave(saved.Entries{"setup/draft": "old", "setup/file/2": "hull", "autosave/a": "old", "library/a/1": "kept"})
		if keys, older := p.LocalChanged("plimsoll/setup/draft"); !older || keys != nil {
			t.Errorf("the open page hears of %q, from an older copy: %t", keys, older)
		}

		d.open().kill(0)
		p = d.open().commit()
		var aside []saved.Entries
		for _, key := range saved.DisplacedKeys(p, saved.Found) {
			item, err := saved.ReadDisplaced(p, key)
			if aside = append(aside, item); err != nil {
				t.Fatal(err)
			}
			p.put(key, "")
		}
		want := []saved.Entries{{"autosave/a": "old"}, {"setup/draft": "old", "setup/file/2": "hull"}}
		if !slices.EqualFunc(aside, want, maps.Equal) {
			t.Errorf("set aside: %q", aside)
		}
		p.commit().holds(t, saved.Entries{
			"setup/draft": "new", "setup/file/1": "table", "autosave/a": long(""), "library/a/1": "kept",
		})
		d.hasLocally(t)
	}
}

func TestAnotherTabIsHeardOnceAndALateWriteCoversNothing(t *testing.T) {
	d := newDevice(room)
	first, second := d.open(), d.open()
	first.put("incline/draft", "one")
	if keys, _ := second.LocalChanged(journalPrefix + "incline/draft"); !slices.Equal(keys, []string{"incline/draft"}) {
		t.Fatalf("it hears of %q", keys)
	}
	second.holds(t, saved.Entries{"incline/draft": "one"})
	third := d.open() // it replays the journal
	first.commit()
	if second.copy = maps.Clone(d.records); second.DatabaseChanged("incline/draft") {
		t.Error("it hears of the same text twice")
	}
	second.put("incline/draft", "two")
	second.commit()
	third.commit()
	d.open().holds(t, saved.Entries{"incline/draft": "two"})
}

func TestWithoutADatabaseLocalStorageServes(t *testing.T) {
	d := newDevice(room)
	s := Open(Browser{Local: &d.local})
	if s.Set("vessel/a", "her") != nil || s.Set("vessel/b", long("")) == nil || s.Unreachable() {
		t.Error("it does not answer as local storage does")
	}
	d.open().commit().holds(t, saved.Entries{"vessel/a": "her"})
	if !Open(Browser{Local: &d.local}).Unreachable() {
		t.Error("a database that holds her is not missed")
	}
}
