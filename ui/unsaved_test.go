package ui

import (
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
)

func (p *tab) expectUnsaved(want bool) {
	p.t.Helper()
	if got := strings.Contains(p.html("pickers"), `aria-label="Changes not saved`); got != want {
		p.t.Errorf("the mark of unsaved work is shown: %t, want %t", got, want)
	}
}

func (p *tab) expectPutAside(count int) {
	p.t.Helper()
	if got := len(p.c.Aside.List()); got != count {
		p.t.Fatalf("%d loadings are put aside, want %d", got, count)
	}
}

func editedBarge(t *testing.T) *tab {
	p := openBarge(t, kittest.NewHost())
	p.expectUnsaved(false)
	p.typeKeys("mass", "WB1", "2.75")
	p.expectUnsaved(true)
	return p
}

const lightBarge = `{"vessel": "barge", "name": "Light", "waterDensity": 1.025}`

func TestChoosingAnotherConditionKeepsUnsavedEdits(t *testing.T) {
	for name, choose := range map[string]func(*tab){
		"the picker": func(p *tab) { p.choose("shell-condition", "1") },
		"a file":     func(p *tab) { p.openFile("light.json", lightBarge) },
		"a new one":  func(p *tab) { p.click("shell-new", "") },
		"the library": func(p *tab) {
			p.route("view=conditions")
			p.click("open", "sample/1")
		},
	} {
		t.Run(name, func(t *testing.T) {
			p := editedBarge(t)
			choose(p)
			p.shows("notices", "Unsaved work")
			p = p.reload()
			p.expectUnsaved(false)
			p.choose("shell-condition", "2") // which has nothing to put aside
			p.expectPutAside(1)
			p.shows("pickers", "(edited) · 2025-03-14 09:30")
			p.choose("shell-condition", p.c.Aside.List()[0].Key)
			p = p.reload()
			p.shows("figure-deadweight", "displ. 1754.0 t")
			p.expectUnsaved(true)
			p.expectPutAside(0)
		})
	}
}

func TestALinkPutsAsideALoadingThatTheLibraryCannotTake(t *testing.T) {
	sender := editedBarge(t)
	sender.route("view=conditions")
	sender.click("share", "current")
	_, link, _ := strings.Cut(sender.host.Clipboard, "#")

	p := openBarge(t, kittest.NewHost())
	p.typeKeys("weight.mass", "0", "1,050")
	p.route(link)
	p.click("open-shared", "")
	p.shows("figure-deadweight", "displ. 1754.0 t")
	p.route("view=conditions")
	p.shows("app", "It has a marked entry")
	p.click("resume", p.c.Aside.List()[0].Key)
	p.expectMarked("coming back", "1,050")
}

func TestUndoAndRedoNeitherLoseNorDoubleUnsavedWork(t *testing.T) {
	p := editedBarge(t)
	p.choose("shell-condition", "1")
	p.send(kit.Event{Kind: undo})
	p.expectPutAside(0)
	p.send(kit.Event{Kind: redo})
	p.expectPutAside(1)
	p.choose("shell-condition", p.c.Aside.List()[0].Key)
	p.send(kit.Event{Kind: undo})
	p.expectPutAside(1)
}

func TestEditsThatStorageCannotKeepAreOfferedBack(t *testing.T) {
	p := editedBarge(t)
	p.host.SetError = errors.New("no room")
	p.choose("shell-condition", "1")
	p.accept("Go back to them")
	p.shows("figure-deadweight", "displ. 1754.0 t")
}

func TestSavingTakesTheMarkAway(t *testing.T) {
	p := editedBarge(t)
	p.click("shell-save", "")
	p.reload().expectUnsaved(false)
	p.typeKeys("mass", "WB1", "3")
	p.route("view=conditions")
	p.expectUnsaved(true)
	p.send(kit.Event{Kind: kit.Input, Action: "name", Value: "Departure"})
	p.click("save", "")
	p.expectUnsaved(false)
	p.shows("pickers", "Departure")
	p.choose("shell-condition", "1")
	p.expectPutAside(0)
}

func TestAnEditedSampleNoLongerClaimsToBeTheSample(t *testing.T) {
	p := openBarge(t, kittest.NewHost())
	p.choose("shell-condition", "2")
	sample := p.c.Condition
	p = p.reload()
	p.typeKeys("mass", "WB1", "2.75")
	p.typeKeys("mass", "WB2", "3")
	if k := p.c.Condition; sample.Note == "" || k.Note != "" || k.Name != sample.Name+" (edited)" {
		t.Errorf("%q has the note %q", k.Name, k.Note)
	}
	p.send(kit.Event{Kind: undo})
	p.send(kit.Event{Kind: undo})
	if p.expectUnsaved(false); p.c.Condition.Note != sample.Note || p.c.Condition.Name != sample.Name {
		t.Errorf("undo gives %q", p.c.Condition.Name)
	}
	p.send(kit.Event{Kind: kit.Input, Action: "note", Value: "My own"})
	if p.typeKeys("mass", "WB1", "4"); p.c.Condition.Note != "My own" {
		t.Errorf("the user's note is %q", p.c.Condition.Note)
	}
}

func TestANewConditionKeepsTheConstant(t *testing.T) {
	p := openBarge(t, kittest.NewHost())
	p.openFile("c.json", `{"vessel": "barge", "waterDensity": 1.025,
		"loads": [{"space": "WB1", "mass": 50}], "weights": [
		{"name": "Deck cargo", "mass": 40, "lcg": 30, "vcg": 6},
		{"name": "Constant", "mass": 12, "lcg": 30, "vcg": 5},
		{"name": "Crane", "mass": 200, "lcg": 30, "vcg": 7, "role": "fixed"}]}`)
	p.click("shell-new", "")
	p.shows("figure-deadweight", "displ. 1112.0 t")
	p.shows("notices", "Constant, Crane")

	p.send(kit.Event{Kind: undo})
	p.typeKeys("weight.mass", "2", "1,200")
	p.click("shell-new", "")
	p.expectMarked("a new condition", "1,200")
	p.typeKeys("weight.mass", "1", "100")
	p.shows("figure-deadweight", "displ. 1012.0 t")
}

func TestUnsavedWorkAndRefusedTextAsTheyWereFirstStoredStillOpen(t *testing.T) {
	host := kittest.NewHost()
	if err := json.Unmarshal([]byte(fixture(t, "storage-2.json")), &host.Stored); err != nil {
		t.Fatal(err)
	}
	p := openBarge(t, host)
	p.expectMarked("opening", "1,050")
	p.choose("shell-condition", "unsaved/barge/001741944600000")
	p.shows("figure-deadweight", "displ. 960.0 t")
	p.route("view=incline")
	if !strings.Contains(p.html("app"), `value="4,999"`) {
		t.Errorf("the inclining test lacks its refused text: %s", p.text("app"))
	}
	p.route("vessel=tug")
	p.expectUnsaved(false)
	p.openFixture(t, highKestrel)
	openTab(t, host, Start{Vessel: fixture(t, lowKestrel)}).expectLightshipVCG(2.8)
}
