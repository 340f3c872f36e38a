package library

import (
	"encoding/json"
	"errors"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/ui/state"
)

// The barge's lightship is 900 t, which every displacement here is summed from.

func fixture(t *testing.T, name string) []byte {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func expectNames(t *testing.T, d *kittest.Driver, want ...string) {
	t.Helper()
	var got []string
	for _, e := range d.Library.List(d.Ship.Vessel.ID) {
		got = append(got, e.Name)
	}
	if !slices.Equal(got, want) {
		t.Errorf("the library holds %q, want %q", got, want)
	}
}

func ballasted(name string, mass float64) model.Condition {
	return model.Condition{Format: model.ConditionFormat, Vessel: "barge", Name: name, WaterDensity: model.SeaWater}.
		WithLoad(model.Load{Space: "WB1", Mass: &mass})
}

func save(d *kittest.Driver, condition model.Condition) (key string) {
	d.Do(func() { d.Replace(condition) })
	if d.Click("save", ""); strings.Contains(d.Text(), "Keep both") {
		d.Click(actionKeepBoth, "")
	}
	entries := d.Library.List(d.Ship.Vessel.ID)
	return entries[len(entries)-1].Key
}

func acceptNotice(d *kittest.Driver) {
	_, rest, _ := strings.Cut(d.HTML(), `data-action="kit-notice" data-arg="`)
	id, _, _ := strings.Cut(rest, `"`)
	d.Click("kit-notice", id)
}

func TestSaveDuplicateRenameAndDeleteWithUndo(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	key := save(d, ballasted("Trial", 60))
	d.Click("save", "")
	d.Shows("already in the library", "960.0 t")
	d.Click("duplicate", key)
	expectNames(t, d, "Trial", "Trial (2)")

	d.Type("rename", key, "<b>=First</b>")
	if strings.Contains(d.HTML(), "<b>") {
		t.Error("a name became markup")
	}
	d.Click("delete", key)
	expectNames(t, d, "Trial (2)")
	acceptNotice(d)
	expectNames(t, d, "<b>=First</b>", "Trial (2)")

	d.Do(func() { d.Replace(ballasted("Other", 10)) })
	d.Click("open", key)
	if diff := cmp.Diff(ballasted("<b>=First</b>", 60), d.Condition); diff != "" {
		t.Error(diff)
	}
}

func TestKeepingBothUnderOneNameReplacesNothing(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	save(d, ballasted("Trial", 60))
	save(d, ballasted("Trial", 70))
	d.Click("save", "")
	expectNames(t, d, "Trial", "Trial (2)")
	d.Shows("960.0 t", "970.0 t")
}

func TestExportAndImportCarryEveryVesselsConditions(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	d.OpenFile("import", "", "library.json", fixture(t, "library-1.json"))
	expectNames(t, d, "Light", "Ballasted")
	d.Shows("980.0 t")
	d.Click("export", "")

	other := kittest.Open(t, New(), "barge")
	for range 2 {
		other.OpenFile("import", "", "library.json", d.Host.Downloads[0].Data)
	}
	kept := func(d *kittest.Driver) []string {
		var texts []string
		for _, e := range d.Library.All() {
			texts = append(texts, e.Text)
		}
		return texts
	}
	if got, want := kept(other), kept(d); len(want) != 3 || !slices.Equal(got, want) {
		t.Errorf("imported %q, exported %q", got, want)
	}
}

func TestABadImportOrFullStorageChangesNothing(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	whole := fixture(t, "library-1.json")
	d.OpenFile("import", "", "cut.json", whole[:len(whole)/2])
	d.Shows("cut.json")
	d.Host.SetError = errors.New("storage is full")
	d.Click("save", "")
	d.Shows("storage is full")
	expectNames(t, d)
}

func TestStoredConditionsOpenAndADamagedOneCanBeRescued(t *testing.T) {
	host := kittest.NewHost()
	if err := json.Unmarshal(fixture(t, "storage-1.json"), &host.Stored); err != nil {
		t.Fatal(err)
	}
	const damagedKey, damaged = "library/barge/001741944600001", `{"name":"Torn","vessel":"bar`
	host.Stored[damagedKey] = damaged
	d := kittest.OpenOn(t, host, New(), "barge")
	expectNames(t, d, "Kept 压载", "Torn")
	d.Shows("1050.0 t", "cannot be read")
	d.Click("rescue", damagedKey)
	if got := string(host.Downloads[0].Data); got != damaged {
		t.Errorf("rescued %q", got)
	}
}

func TestComparisonMarksWhatDiffersAndTakesFour(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	var keys []string
	for _, mass := range []float64{60, 85.5, 20, 60.01, 5} {
		keys = append(keys, save(d, ballasted("Trial", mass)))
	}
	for _, key := range keys {
		d.Switch("compare", key, true)
	}
	d.Shows("Four conditions can be compared")
	d.Click("side-by-side", "")
	d.Shows("Displacement t 960.0 985.5 ▲ 25.5 920.0 ▼ 40.0 960.0 Draught", "(2 are the same)")
	d.Lacks("905.0")
}

func TestALinkIsOnlyShownUntilItIsTaken(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	mine := ballasted("Mine", 33)
	d.Do(func() { d.Replace(mine) })
	before := maps.Clone(d.Host.Stored)
	d.Do(func() {
		d.Router.Go("conditions", "shared", strings.TrimSpace(string(fixture(t, "link-1.txt"))), "checksum", "0000")
	})
	d.Shows("From a friend", "970.0 t", "sender's data for this vessel differs")
	if !cmp.Equal(mine, d.Condition) || !maps.Equal(before, d.Host.Stored) {
		t.Error("a link changed the user's work")
	}
	d.Click("open-shared", "")
	expectNames(t, d, "Mine")
	if d.Condition.Name != "From a friend" {
		t.Errorf("the loading is %q", d.Condition.Name)
	}
}

func TestALinkHoldsTheWholeCondition(t *testing.T) {
	sender := kittest.Open(t, New(), "barge")
	sender.Click("share", current)
	_, fragment, _ := strings.Cut(sender.Host.Clipboard, "#")

	d := kittest.Open(t, New(), "barge")
	d.Do(func() { d.Replace(ballasted("Mine", 33)) })
	d.Do(func() { d.Router.Follow(state.ParseRoute(fragment)) })
	d.Lacks("differs from yours")
	d.Click("open-shared", "")
	if diff := cmp.Diff(sender.Condition, d.Condition); diff != "" {
		t.Error(diff)
	}
	d.Do(func() { d.Router.Go("conditions", "shared", "1.AAAA") })
	d.Shows("damaged or cut short")
}
