//go:build !js

package e2e

import (
	"testing"

	"plimsoll/internal/browser"
	"plimsoll/internal/expect"
)

func TestSavedConditionsAreComparedAndOutliveThePage(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=bulk-carrier&view=conditions"))
	p.Type(`[data-action="name"]`, `<img src=x> =Plan A`)
	p.Tap(`[data-action="save"]`)
	p.Reload()
	if got := p.Text(`[data-action="rename"]`); got != `<img src=x> =Plan A` || p.Has("main img") {
		t.Errorf("the saved name is %q", got)
	}
	for _, row := range []string{`^="library/"`, `="sample/2"`, `="sample/3"`} {
		p.Tap(`label:has([data-action="compare"][data-arg` + row + `])`)
	}
	p.Wait(`!document.querySelector("main").textContent.includes("…")`)
	p.CheckAccess()
	p.Screenshot("library")
	p.Tap(`[data-action="side-by-side"]`)
	p.WaitText("td[data-differs]", "▼")
	p.CheckAccess()
	p.Screenshot("library-comparison")
	p.Set(browser.Phone, browser.Night)
	p.Screenshot("library-comparison-phone")
}

func TestASharedLinkNeverOverwritesTheLoading(t *testing.T) {
	sender := browser.Open(t, browser.App(t, "vessel=barge"))
	sender.Type(bargeTank, "2.5")
	sender.Route("vessel=barge&view=conditions")
	sender.Tap(`[data-action="share"]`)
	link := sender.Text("#library-link")

	p := browser.Open(t, browser.App(t, "vessel=barge"))
	p.Type(bargeTank, "12.5")
	expectEdited(t, p)
	p.Go(link)
	p.WaitText("#library-shared", "1753.8 t")
	p.Screenshot("library-shared")
	p.Route("vessel=barge")
	expectEdited(t, p)

	p.Go(link)
	p.Tap(`[data-action="open-shared"]`)
	expect.Near(t, "displacement", p.Number(displacement), 1753.75, 0.06)
	p.Route("vessel=barge&view=conditions")
	p.WaitText(".library-list", "1763.8 t")
}
