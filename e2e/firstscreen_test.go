//go:build !js

package e2e

import (
	"encoding/json"
	"os"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"plimsoll/internal/browser"
	"plimsoll/internal/expect"
	"plimsoll/internal/reference"
)

const (
	shownVerdict   = `[data-result="status"]`
	menuFileInput  = `#menu input[type="file"]`
	headerControls = `:is(#header, #screens) [data-action="shell-`
)

func expectTrue(t *testing.T, p *browser.Page, what, script string, args ...any) {
	t.Helper()
	if !browser.Eval[bool](p, script, args...) {
		t.Errorf("not so: %s", what)
	}
}

func TestTypingKeepsTheCaretAndJudgesEachKeystroke(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=barge"))
	p.Type(bargeTank, "2,75")
	p.WaitText(displacement, "1754.0")
	p.Press(kb.Home + "1")
	p.WaitText(displacement, "1764.0")
	expectTrue(t, p, "the text and caret are kept", `(e => e.matches(%s) && e.value === "12,75" && e.selectionStart === 1)(document.activeElement)`, bargeTank)

	p.Press("x")
	p.WaitText(shownVerdict, "No verdict")
	expectTrue(t, p, "only the field is marked, and no figure is left", `document.activeElement.ariaInvalid === "true" &&
		[...document.querySelectorAll("[data-result]")].every(e => !/\d/.test(e.textContent))`)
	p.CheckAccess()
	p.Press(kb.Backspace + kb.Tab)
	p.WaitText(shownVerdict, "Pass")
	p.Wait(`document.querySelector(%s).value === "12.8"`, bargeTank)

	p.Press("z", chromedp.KeyModifiers(kb.ModifierCtrl))
	p.WaitText(displacement, "1853.8")
	p.Tap(headerControls + `redo"]`)
	p.WaitText(displacement, "1764.0")
}

func TestTheFirstScreenByTouch(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=barge"))
	p.Tap(`#ship-card [data-arg="WB1"]`)
	p.Wait(`document.activeElement.matches(%s)`, bargeTank)
	p.Type(bargeTank, "0")
	p.Slide(`[data-action="slide"][data-arg="WB1"]`, 0.5)
	p.WaitText(displacement, "1853.8")

	p.TapText("#areas button", "Stability")
	p.TapText("#criteria button", "Area to 30")
	p.WaitText(".criterion-working", "2.2.1")
	p.Tap(`[data-result="gm"]`)
	p.WaitText("main h1", "Show the working")
	browser.Eval[bool](p, "history.back(), true")
	p.WaitText(displacement, "1853.8")

	p.TapText("#areas button", "Stability")
	p.Choose("#condition-picker", "2")
	p.WaitText(shownVerdict, "Fail")
	p.WaitText(".named-state", "Lolling")
	p.CheckAccess()
	p.TapText("#tally button", "Get advice")
	p.WaitText("main h1", "Advice")
}

func TestTanksAreSoundedByKeyboardAlone(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=barge"))
	tabTo := func(selector string) {
		for range 20 {
			if p.Press(kb.Tab); browser.Eval[bool](p, `document.activeElement.matches(%s)`, selector) {
				return
			}
		}
		t.Fatalf("Tab does not reach %s", selector)
	}
	tabTo("#skips button")
	p.Press(kb.Enter + kb.Tab + kb.Enter)
	tabTo(`[data-space="WB1"][data-field="sounding"]`)
	p.Press("0" + kb.Enter + "0" + kb.ArrowUp)
	p.WaitText(displacement, "1700.0")
	p.Wait(`document.activeElement.dataset.space === "WB1"`)
}

func TestTheMenuByKeyboard(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=barge"))
	p.Press(kb.Tab + kb.Enter)
	p.WaitText("#menu", "Saved conditions")
	p.CheckAccess()
	p.Press(kb.Escape)
	p.Wait(`document.activeElement.id === "menu-button"`)
	p.Press(kb.Enter + kb.Tab + kb.Enter)
	p.Wait(`document.activeElement.matches("main h1") && document.activeElement.textContent === "Place a load"`)
}

func TestTheFirstScreenFitsEachScreenInBothLanguages(t *testing.T) {
	p := browser.Open(t, browser.App(t, ""), browser.Chinese, browser.Night)
	p.WaitText(shownVerdict, "合格")
	for _, field := range []string{`[data-space="FWS"][data-field="mass"]`, `[data-weight="0"][data-field="mass"]`} {
		p.Set(browser.Landscape)
		p.CheckAccess()
		expectTrue(t, p, "the page does not scroll", `document.documentElement.scrollHeight <= innerHeight`)
		for _, screen := range []browser.Option{browser.Portrait, browser.Phone, browser.Screen(390, 420)} {
			p.Set(screen)
			p.Centre(field, "")
			p.Type(field, "9")
			expectTrue(t, p, "the field, the verdict and the chief figures are all in view", `document.documentElement.scrollWidth <= innerWidth &&
				[%s, %s, ".reason", ...[1, 2, 3, 4, 5].map(n => "#vitals > :nth-child(" + n + ")")].map(s => document.querySelector(s)).every(e => {
					const box = e.getBoundingClientRect();
					return e.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2));
				})`, field, shownVerdict)
		}
		p.Set(browser.Landscape)
		p.Tap(headerControls + `language"]`)
		p.Tap(headerControls + `theme"]`)
		p.Reload()
	}
	expectTrue(t, p, "the choices are kept", `document.documentElement.lang === "zh" && document.documentElement.dataset.theme === "night"`)
}

func TestPatchingLeavesThePageAsAFreshDrawingWould(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=barge"))
	const snapshot = `[...document.querySelectorAll("main *")].map(e => [e.localName, e.value, e.children.length ? "" : e.textContent,
		...[...e.attributes].map(a => a.name + "=" + a.value).sort()]).join("\n")`
	for _, text := range []string{"7", "9000", "180.5"} {
		p.Type(bargeTank, text)
	}
	p.Press(kb.Tab + kb.Tab)
	p.WaitText(`[data-result="kgMargin"]`, "m")
	patched := browser.Eval[string](p, snapshot)
	p.Reload()
	p.Type(bargeTank, "180.5")
	p.Route("vessel=barge&view=rules")
	p.Route("vessel=barge")
	p.WaitText(`[data-result="kgMargin"]`, "m")
	if browser.Eval[string](p, snapshot) != patched {
		t.Error("the patched page differs")
	}
}

func TestAConditionIsSavedAndOpenedAndABadFileChangesNothing(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=barge"))
	p.Type(bargeTank, "2.75")
	p.Tap("#menu-button")
	file := p.Download(func() { p.TapText("#menu button", "Save the condition") })
	p.Tap("#menu-button")
	p.TapText("#menu button", "New empty condition")
	p.WaitText(displacement, "900.0")
	p.Upload(menuFileInput, file)
	p.WaitText(displacement, "1754.0")

	if err := os.Truncate(file, 120); err != nil {
		t.Fatal(err)
	}
	p.Upload(menuFileInput, file)
	p.WaitText("#notices", "was not opened")
	p.WaitText(displacement, "1754.0")
}

func TestSofiaOpensAsAFileAndShowsHerDocumentsFigures(t *testing.T) {
	vessel := reference.Path(t, "sofia/vessel.json")
	p := browser.Open(t, browser.App(t, "vessel=barge"))
	p.Upload(menuFileInput, vessel)
	p.Wait(`location.hash === "#vessel=sofia"`)
	for _, name := range []string{"sofia/heavy-cargo-arrival", "sofia/homogeneous-departure"} {
		var printed map[string]any
		if err := json.Unmarshal(reference.Read(t, name+".expected.json"), &printed); err != nil {
			t.Fatal(err)
		}
		before := p.Text(displacement)
		p.Upload(menuFileInput, reference.Path(t, name+".json"))
		p.Wait(`document.querySelector(%s).textContent !== %s`, displacement, before)
		p.Reload()
		p.TapText(".fold button", "More figures")
		for figure, tolerance := range map[string]float64{"draughtAft": 0.01, "draughtFwd": 0.01, "gm": 0.01, "floodingAngle": 0.6, "windHeel": 0.4, "rollAngle": 0.4} {
			want, _ := printed[figure].(float64)
			expect.Near(t, name+" "+figure, p.Number(`[data-result="`+figure+`"]`), want, tolerance)
		}
	}
}

func TestPictureOfTheFirstScreen(t *testing.T) {
	p := browser.Open(t, browser.App(t, ""))
	p.WaitText(`[data-result="kgMargin"]`, "m")
	p.Picture("first-screen")
	p.Type(`[data-space="DB2S"][data-field="sounding"]`, "1.2")
	p.Tap(`[data-action="details"][data-arg="DB2S"]`)
	p.TapText("#areas button", "Stability")
	p.TapText("#criteria button", "Area to 40")
	p.Tap(headerControls + `theme"]`)
	p.WaitText(`#load-list .chosen`, "sounding 1.20 m")
	p.WaitText(`[data-result="kgMargin"]`, "m")
	p.Picture("sounding-at-night")
}
