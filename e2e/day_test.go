//go:build !js

package e2e

import (
	"os"
	"testing"

	"plimsoll/internal/browser"
	"plimsoll/internal/expect"
)

func control(action string) string { return `main [data-action="` + action + `"]` }

func controlFor(action, arg string) string { return control(action) + `[data-arg="` + arg + `"]` }

func openFromMenu(p *browser.Page, title string) {
	p.Tap("#menu-button")
	p.TapText("#menu button", title)
	p.WaitText("main h1", title)
}

// closeNotices does not tap, for a notice may go by itself at any moment.
func closeNotices(p *browser.Page) {
	browser.Eval[bool](p, `document.querySelectorAll(".notice [data-dismiss]").forEach(button => button.click()), true`)
}

func TestAWholeDayByTouchWithTheNetworkOff(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=bulk-carrier"), browser.Offline, browser.Before(`window.print = () => { window.printed = document.querySelector("main").textContent }`))
	entry := func(space, field string) string { return `[data-space="` + space + `"][data-field="` + field + `"]` }
	p.WaitText(shownVerdict, "Pass")
	morning := p.Number(displacement)

	// The soundings find ballast that the loading did not have.
	p.Type(entry("DB3P", "sounding"), "0,6")
	p.Type(entry("DB3S", "sounding"), "0,9")
	ballast := p.Number(entry("DB3P", "mass")) + p.Number(entry("DB3S", "mass"))
	expect.Near(t, "displacement with the ballast", p.Number(displacement), morning+ballast, 0.2)
	p.WaitText(`[data-result="heel"]`, "to starboard")

	// The last of the cargo puts her over her marks.
	p.Type(entry("H5", "mass"), "6500")
	p.WaitText(shownVerdict, "Fail")
	p.WaitText(`[data-criterion="load-line"][data-status="fail"]`, "")
	overloaded := p.Number(displacement)
	openFromMenu(p, "Saved conditions")
	p.Type(control("name"), "As loaded")
	p.Tap(control("save"))
	closeNotices(p)
	p.TapText("#jobs button", "Load")

	p.TapText("#tally button", "Get advice")
	p.WaitText(".advice-moves", "out of No. 3 double bottom")
	pumped := p.Number(controlFor("proposal", "0"))
	p.Tap(control("apply"))
	p.WaitText(shownVerdict, "Pass")
	closeNotices(p)
	p.Tap(headerControls + `undo"]`)
	p.WaitText(shownVerdict, "Fail")
	p.Tap(headerControls + `redo"]`)
	p.WaitText(shownVerdict, "Pass")

	openFromMenu(p, "Saved conditions")
	p.Wait(`!document.querySelector("main").textContent.includes("…")`)
	p.Tap(`label:has([data-action="compare"][data-arg="current"])`)
	p.Tap(`label:has([data-action="compare"][data-arg^="library/"])`)
	p.Tap(control("side-by-side"))
	p.WaitText(".library-comparison thead", "Fail")
	p.WaitText(".library-comparison tr:has([data-differs])", "No. 3 double bottom")

	p.Route("vessel=bulk-carrier")
	expect.Near(t, "displacement after pumping", p.Number(displacement), overloaded-pumped, 0.2)
	evening := p.Text(displacement)
	p.Tap(headerControls + `print"]`)
	p.Wait(`window.printed`)
	expectTrue(t, p, "the report that is printed is of this loading", `["Loading report", "No. 3 double bottom", "6500.0"].every(text => printed.includes(text))`)
	if paper, err := os.Stat(p.PDF("day")); err != nil || paper.Size() < 20_000 {
		t.Errorf("the printed report: %v, %v", paper, err)
	}

	p.Route("vessel=bulk-carrier")
	p.Reload()
	p.WaitText(displacement, evening)
	p.WaitText(shownVerdict, "Pass")
	openFromMenu(p, "Saved conditions")
	p.WaitText(".library-row", "Fail")
}
