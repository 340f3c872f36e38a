package ui

import (
	"bytes"
	"encoding/json"
	"errors"
	"maps"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/ui/screens/backup"
	"plimsoll/internal/ui/state/saved"
)

func (p *tab) backUpAll() string {
	p.t.Helper()
	p.click(backup.ActionSave, "")
	return string(p.host.Downloads[len(p.host.Downloads)-1].Data)
}

func (p *tab) restore(file string) {
	p.send(kit.Event{Kind: kit.File, Action: backup.ActionRestore, Value: "backup.json", Data: []byte(file)})
}

// work is what is stored, less the records that only follow from it.
func work(host *kittest.Host) map[string]string {
	stored := maps.Clone(host.Stored)
	maps.DeleteFunc(stored, func(key, _ string) bool { return saved.KindOf(key) == saved.Note })
	return stored
}

// kestrel is a device with one data file of her, and a loading.
func kestrel(t *testing.T, vcg string) *tab {
	p := openBarge(t, kittest.NewHost())
	p.openFile("kestrel.json", fixture(t, "kestrel-vcg-"+vcg+".json"))
	p.openFile("cargo.json", fixture(t, "kestrel-deck-cargo.json"))
	return p
}

func TestTheFirstBackupFormatIsRestoredWholeAndWrittenAgain(t *testing.T) {
	file := fixture(t, "backup-1.json")
	p := openBarge(t, kittest.NewHost())
	p.openFile("backup.json", file)
	if f := p.frame; f.Language != "zh" || f.Theme != "night" {
		t.Errorf("the settings are %s and %s", f.Language, f.Theme)
	}
	p.shows("pickers", "Pontoon")
	p.route("#vessel=barge")
	p.shows("standing", "1,050") // the loading on screen is the backup's, with its refused text

	want, _, _ := saved.ReadBackup([]byte(file))
	got, _, err := saved.ReadBackup([]byte(p.backUpAll()))
	for _, entries := range []saved.Entries{want, got} {
		delete(entries, "settings")
	}
	if err != nil || len(want) < 15 || !maps.Equal(got, want) {
		t.Errorf("the next backup has %q, not %q (%v)", got.Keys(), want.Keys(), err)
	}
}

func TestRestoringSaysWhatItReplacesAndCanBeUndone(t *testing.T) {
	earlier := kestrel(t, "2.0")
	earlier.openFile("pontoon.json", fixture(t, "pontoon.json"))
	file := earlier.backUpAll()
	p := kestrel(t, "2.8")
	before := work(p.host)
	p.restore(file)
	p.shows("notices", "took the place of: the vessel MV Kestrel")
	p.shows("standing", "Pass")
	p.accept("Undo")
	p.shows("standing", "Fail")
	if p.lacks("pickers", "Pontoon"); !maps.Equal(work(p.host), before) {
		t.Errorf("undone, it has %q", saved.Entries(p.host.Stored).Keys())
	}

	// The way back outlives the page.
	p.restore(file)
	p = p.reload()
	p.shows("view-backup", "Set aside", "The vessel MV Kestrel", "In use until 2025-03-14 09:30")
	p.click("backup-use", saved.DisplacedKeys(p.host, saved.Replaced)[0])
	p.shows("standing", "Fail")
	other := saved.DisplacedKeys(p.host, saved.Replaced)[0]
	p.click("backup-delete", other)
	p.lacks("view-backup", "Set aside")
	p.accept("Undo")
	p.click("backup-use", other)
	p.shows("standing", "Pass")
}

func TestUndoingARestoreKeepsWhatWasTypedSince(t *testing.T) {
	p := openBarge(t, kittest.NewHost())
	p.typeIn("mass", "WB1", "2.75")
	file := p.backUpAll()
	p.typeIn("mass", "WB1", "48.75")
	p.restore(file)
	p.route("#vessel=barge")
	p.shows("figure-deadweight", "displ. 1754.0")
	p.typeIn("mass", "WB1", "3.75")
	p.accept("Undo")
	p.route("#vessel=barge")
	p.shows("figure-deadweight", "displ. 1800.0")
	p.click("backup-use", saved.DisplacedKeys(p.host, saved.Replaced)[0])
	p.shows("figure-deadweight", "displ. 1755.0")
}

func TestARestoredDraftIsNotCoveredByTheOneOnScreen(t *testing.T) {
	p := openTab(t, kittest.NewHost(), Start{Fragment: "#view=incline"})
	p.click("example", "")
	p.typeIn("figure", "displacement", "4999")
	file := p.backUpAll()
	p.typeIn("figure", "displacement", "5111")
	p.restore(file)
	p.route("#view=incline")
	if p.lacks("notices", "another tab"); !strings.Contains(p.html("app"), `value="4999.00"`) {
		t.Error("the screen does not show the backup's draft")
	}
	p.restore(file)
	p.shows("notices", "already has everything")
}

func TestABadBackupIsExplainedAndChangesNothing(t *testing.T) {
	file := fixture(t, "backup-1.json")
	p := kestrel(t, "2.8")
	before := maps.Clone(p.host.Stored)
	for bad, cause := range map[string]string{
		"":                         "the file is empty",
		file[:len(file)/2]:         "truncated",
		file[:len(file)-3]:         "truncated",
		"GIF89a":                   "not valid JSON",
		"{}":                       "is missing",
		fixture(t, "pontoon.json"): `"plimsoll-vessel/1"`,
		strings.Replace(file, "backup/1", "backup/2", 1):     "a newer one is needed",
		strings.Replace(file, `mass\":60`, `mass\":6`, 1):    "damaged or changed",
		strings.Replace(file, `"vessel/p`, `"vessel/P`, 1):   "damaged or changed",
		strings.Replace(file, `"made": "2`, `"made": "x`, 1): "damaged or changed",
	} {
		p.restore(bad)
		p.shows("notices", "backup.json was not restored", cause, "Nothing on this device has changed")
	}
	p.restore("PK\x03\x04")
	p.shows("notices", "backup.json", "the archive or workbook is damaged")
	p.host.SetError = errors.New("no room")
	p.restore(file)
	if p.shows("notices", "no room"); !maps.Equal(p.host.Stored, before) {
		t.Error("storage has changed")
	}
}

func TestABackupThatAnEditorHasSavedAgainIsRestored(t *testing.T) {
	file := fixture(t, "backup-1.json")
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(file)
	var loose any
	if err := json.Unmarshal([]byte(file), &loose); err != nil {
		t.Fatal(err)
	}
	sorted, _ := json.MarshalIndent(loose, "", "\t")
	for _, variant := range []string{"\uFEFF" + file, strings.ReplaceAll(file, "\n", "\r\n"), wide, string(sorted)} {
		p := openBarge(t, kittest.NewHost())
		p.openFile("backup.json", variant)
		p.shows("pickers", "Pontoon")
	}
}

func TestABackupHoldsWhatStorageHasRefused(t *testing.T) {
	host := kittest.NewHost()
	host.SetError = errors.New("no room")
	p := openBarge(t, host)
	p.openFile("pontoon.json", fixture(t, "pontoon.json"))
	p.typeIn("mass", "T", "50")
	other := openBarge(t, kittest.NewHost())
	other.restore(p.backUpAll())
	other.route("#vessel=pontoon")
	other.shows("figure-deadweight", "displ. 150.0 t")
}

func TestABackupTooLongToReadComesInParts(t *testing.T) {
	all, made, _ := saved.ReadBackup([]byte(fixture(t, "backup-1.json")))
	whole, _ := saved.WriteBackup(all, made, 1<<20)
	largest := len(whole[0]) - 1000
	parts, err := saved.WriteBackup(all, made, largest)
	if err != nil || len(parts) < 2 {
		t.Fatalf("%d parts (%v)", len(parts), err)
	}
	joined := saved.Entries{}
	for _, part := range parts {
		entries, _, err := saved.ReadBackup(part)
		torn := bytes.Contains(part, []byte(`"setup/draft"`)) != bytes.Contains(part, []byte(`"setup/file/`))
		if maps.Copy(joined, entries); err != nil || len(part) > largest || torn {
			t.Errorf("a part of %d bytes has %q (%v)", len(part), entries.Keys(), err)
		}
	}
	if !maps.Equal(joined, all) {
		t.Errorf("together they have %q", joined.Keys())
	}
}

func TestRemindersAreFewAndOnlyForWorkThatIsInNoBackup(t *testing.T) {
	host := kittest.NewHost()
	visit := func(days int, reminder string) *tab {
		t.Helper()
		host.Later += time.Duration(days) * 24 * time.Hour
		p := openBarge(t, host)
		p.send(kit.Event{Kind: Shown})
		if got := p.text("notices"); !strings.Contains(got, reminder) || reminder == "" && got != "" {
			t.Fatalf("after %v the notices are %q, not %q", host.Later, got, reminder)
		}
		return p
	}
	visit(0, "").choose("shell-condition", "1") // a sample is nobody's work
	visit(30, "")
	visit(30, "").typeIn("mass", "WB1", "2.75")
	visit(0, "")
	visit(1, "kept only in this browser")
	visit(0, "")
	visit(6, "")
	if visit(1, "kept only in this browser").accept("Back up everything"); len(host.Downloads) != 1 {
		t.Fatal("no backup was made")
	}
	visit(30, "").typeIn("mass", "WB1", "3.75")
	visit(1, "changed since the last backup, on 2025-05-21")
	visit(-400, "changed since the last backup") // a clock that was wrong does not end them
}

func TestSafariUsersAreToldAtTheFirstVisit(t *testing.T) {
	host, safari := kittest.NewHost(), Start{Device: backup.Device{Forgetful: true}}
	p := openTab(t, host, safari)
	p.send(kit.Event{Kind: Shown})
	p.shows("notices", "after a week")
	p.accept("How")
	p.shows("view-backup", "Add to Home Screen", "starts empty")
	p = openTab(t, host, safari)
	p.send(kit.Event{Kind: Shown})
	p.lacks("notices", "Safari")
}
