//go:build !js

package e2e

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"plimsoll/internal/browser"
	"plimsoll/internal/reference"
)

func expectSavedTonnes(t *testing.T, file, tonnes string) {
	t.Helper()
	if data, err := os.ReadFile(file); err != nil || !strings.Contains(string(data), `"mass": `+tonnes) {
		t.Errorf("the saved file lacks %s t (%v): %s", tonnes, err, data)
	}
}

func TestATabKilledInMidEditLosesNothing(t *testing.T) {
	// A tab that is killed gets no last word.
	p := browser.Open(t, browser.App(t, "vessel=barge"), browser.Before(`
		for (const kind of ["pagehide", "visibilitychange", "focusout"]) addEventListener(kind, e => e.stopImmediatePropagation(), true);
		if (navigator.storage) navigator.storage.persist = async () => (window.askedToPersist = true)`))
	p.Type(bargeTank, "2.75")
	p.Wait("window.askedToPersist")
	p.Close()
	p.NewTab(browser.App(t, "vessel=barge")).WaitText(displacement, "1754.0")
}

func TestStorageThatIsFullOrDeniedIsToldOf(t *testing.T) {
	for cause, script := range map[string]string{
		"is full":      fillLocal + denyDatabase,
		"does not let": denyLocal + denyDatabase,
	} {
		p := browser.Open(t, browser.App(t, "vessel=barge"), browser.Before(script))
		p.Type(bargeTank, "2.75")
		p.WaitText(displacement, "1754.0")
		p.WaitText("#notices", cause)
		p.WaitText("#header", "Not saved")
		expectSavedTonnes(t, p.Download(func() { p.TapText("#notices button", "Save to a file") }), "2.75")
	}
}

func TestCorruptStorageIsToldOf(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=barge"))
	p.Type(bargeTank, "2.75")
	browser.Eval[bool](p, `Object.keys(localStorage).forEach(key => localStorage[key] = localStorage[key].slice(0, -9)), true`)
	p.Reload()
	p.WaitText("#notices", "cannot be read")
	p.WaitText(displacement, "1853.8")
	left, err := os.ReadFile(p.Download(func() { p.TapText("#notices button", "Save what is left") }))
	if err != nil || !strings.Contains(string(left), "2.75") {
		t.Errorf("what is left is %q (%v)", left, err)
	}
}

func TestTwoTabsThatEditAtOnceKeepBothLoadings(t *testing.T) {
	first := browser.Open(t, browser.App(t, "vessel=barge"))
	first.Choose(bargeTank, "2.75")
	second := first.NewTab(browser.App(t, "vessel=barge"))
	second.Choose(bargeTank, "48.75")
	first.WaitText("#notices", "Another tab")
	first.WaitText(displacement, "1754.0")
	second.Wait(`localStorage["plimsoll/autosave-aside/barge"]`)

	first.Close()
	second.Reload()
	second.WaitText(displacement, "1800.0")
	second.TapText("#notices button", "Show the other")
	second.WaitText(displacement, "1754.0")
}

func TestWhenTheProgramDiesTheVerdictGoesAndTheLoadingCanBeSaved(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=barge"), browser.ExpectErrors, browser.Before(keepHandler))
	expectRescue := func(tonnes, total string) {
		t.Helper()
		p.WaitText("#stopped", "Plimsoll has stopped")
		if p.Has(shownVerdict) {
			t.Error("a verdict is still on the page")
		}
		p.CheckAccess()
		expectSavedTonnes(t, p.Download(func() { p.Tap("#rescue") }), tonnes)
		p.Reload()
		p.WaitText(displacement, total)
	}
	p.WaitText("#asides", "damage cases") // the last of the slow work, which would draw the page again
	// Go turns the exception into a panic, at a place where nothing recovers it.
	browser.Eval[bool](p, `plimsollBridge.paint = () => { throw new Error("broken") }, true`)
	p.Choose(bargeTank, "2.75")
	expectRescue("2.75", "1754.0")

	// Here the program panics by itself, on a file that has no bytes.
	p.Choose(bargeTank, "48.75")
	browser.Eval[bool](p, `handleEvent("file", {}), true`)
	expectRescue("48.75", "1800.0")
}

// keepHandler leaves the function that takes the page's events where a test can call it.
const keepHandler = `Object.defineProperty(window, "plimsollBridge", {configurable: true, set(bridge) {
	const start = bridge.start;
	bridge.start = (handler, ...rest) => start(window.handleEvent = handler, ...rest);
	Object.defineProperty(window, "plimsollBridge", {value: bridge});
}})`

func TestAPanicInAScreenIsToldOfAndThePageGoesOn(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=barge"), browser.Before(keepHandler))
	p.Choose(bargeTank, "2.75")
	p.Route("vessel=barge&view=incline")
	p.Tap(`[data-action="example"]`)
	browser.Eval[bool](p, `handleEvent("input\0item-name\0remove:99", null), true`)
	p.WaitText("#notices", "index out of range")
	p.Route("vessel=barge")
	p.WaitText(displacement, "1754.0")
	p.Choose(bargeTank, "48.75")
	p.WaitText(displacement, "1800.0")
}

func TestMarkupInNamesStaysTextInThePageAndInItsCopy(t *testing.T) {
	const name = `=1</script></head><img id="hit" src=x>&amp;<!--`
	pontoon, err := os.ReadFile(filepath.Join(reference.Root(), "ui", "testdata", "pontoon.json"))
	if err != nil {
		t.Fatal(err)
	}
	marked := strings.NewReplacer(`"Pontoon"`, strconv.Quote(name), `"Tank"`, strconv.Quote(name), `"T"`, strconv.Quote(name))
	file := filepath.Join(t.TempDir(), "vessel.json")
	if err := os.WriteFile(file, []byte(marked.Replace(string(pontoon))), 0o600); err != nil {
		t.Fatal(err)
	}
	expectText := func(p *browser.Page) {
		t.Helper()
		p.WaitText("#vessel-picker", name)
		p.WaitText("#load-list .title", name)
		p.Type(`[data-space][data-field="mass"]`, "500")
		p.WaitText("#alerts", name)
		if p.Has("#hit") {
			t.Error("a name became markup")
		}
	}
	p := browser.Open(t, browser.App(t, "vessel=barge"))
	p.Upload(menuFileInput, file)
	expectText(p)
	p.Tap("#menu-button")
	copied := p.Download(func() { p.TapText("#menu button", "Save the app with this ship") })
	expectText(browser.Open(t, browser.FileURL(copied), browser.Offline))
}
