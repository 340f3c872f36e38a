//go:build !js

package e2e

import (
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/emulation"

	"plimsoll/internal/browser"
	"plimsoll/internal/reference"
)

const shownGM = `[data-result="gm"]`

func openTestFile(p *browser.Page, name string) {
	p.Upload(menuFileInput, filepath.Join(reference.Root(), "ui", "testdata", name))
}

func waitForValue(p *browser.Page, field, value string) {
	p.Wait(`document.querySelector(%s)?.value === %s`, field, value)
}

func TestMistypedTonnesAreStillMarkedAfterAReload(t *testing.T) {
	const tonnes = `[data-weight="0"][data-field="mass"]`
	p := browser.Open(t, browser.App(t, "vessel=barge"))
	expectMarked := func() {
		t.Helper()
		waitForValue(p, tonnes+`[aria-invalid="true"]`, "1,050")
		p.WaitText(shownVerdict, "No verdict")
	}
	p.Choose("#condition-picker", "2")
	p.Type(tonnes, "1,050")
	expectMarked()
	p.Reload()
	expectMarked()
	p.Screenshot("refused-after-reload")
	p.Choose("#vessel-picker", "tug")
	p.WaitText(shownVerdict, "Pass")
	p.Choose("#vessel-picker", "barge")
	expectMarked()

	for _, view := range []string{"", "report"} {
		p.Route("vessel=barge&view=" + view)
		browser.Call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
		p.Wait(`document.body.innerText.trim().startsWith("Nothing is printed")`)
		p.Wait(`!document.querySelector("main").checkVisibility()`)
		browser.Call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{})
	}
	p.CheckAccess()
	p.Set(browser.Phone)
	p.Screenshot("refused-elsewhere-phone")
	p.TapText("#notices button", "Go to it")
	p.Wait(`document.activeElement.matches(%s)`, tonnes)
	p.Type(tonnes, "1050")
	p.WaitText(shownVerdict, "Fail")
}

func TestASavedAppKeepsTheShipAsSheWasLastChanged(t *testing.T) {
	p := browser.Open(t, browser.App(t, ""))
	openTestFile(p, "kestrel-vcg-2.0.json")
	p.WaitText("#vessel-picker", "MV Kestrel")
	p.Tap("#menu-button")
	copied := p.Download(func() { p.TapText("#menu button", "Save the app with this ship") })

	p = browser.Open(t, browser.FileURL(copied))
	openTestFile(p, "kestrel-deck-cargo.json")
	p.WaitText(shownGM, "0.777")
	openTestFile(p, "kestrel-vcg-2.8.json")
	p.WaitText(shownGM, "0.350")
	p.Reload()
	p.WaitText(shownGM, "0.350")
	p.WaitText(shownVerdict, "Fail")
	p.WaitText("#notices", "earlier data")
	p.Screenshot("saved-app-out-of-date")
}

func TestAVesselWithTheSameIDCanBeUndone(t *testing.T) {
	p := browser.Open(t, browser.App(t, ""))
	openTestFile(p, "kestrel-vcg-2.8.json")
	p.WaitText("#vessel-picker", "MV Kestrel")
	openTestFile(p, "another-ship-same-id.json")
	p.WaitText("#notices", "Another ship has taken the place of MV Kestrel")
	p.TapText("#notices button", "Undo")
	p.Reload()
	p.WaitText("#vessel-picker", "MV Kestrel")
	p.WaitText(displacement, "480.0")
}

func TestTwoTabsKeepEachOthersDrafts(t *testing.T) {
	figure := func(name string) string { return `[data-action="figure"][data-arg="` + name + `"]` }
	t.Run("set-up", func(t *testing.T) {
		first := browser.Open(t, browser.App(t, "view=setup&step=lightship"))
		first.Choose(figure("lightship.vcg"), "5")
		second := first.NewTab(browser.App(t, "view=setup&step=lightship"))
		first.Choose(figure("lightship.mass"), "7777")
		second.WaitText("#notices", "another tab")
		second.Tap(`.setup-steps [data-action="step"]`)
		second.Go(browser.App(t, "view=setup&step=lightship"))
		waitForValue(second, figure("lightship.mass"), "7777")
	})
	t.Run("inclining", func(t *testing.T) {
		first := browser.Open(t, browser.App(t, "view=incline"))
		first.Tap(`[data-action="example"]`)
		second := first.NewTab(browser.App(t, "view=incline"))
		first.Choose(figure("displacement"), "4999")
		second.WaitText("#notices", "another tab")
		second.Choose(figure("kmt"), "7.5")
		waitForValue(first, figure("kmt"), "7.500")
		second.Reload()
		waitForValue(second, figure("displacement"), "4999.00")
	})
}

func TestUnsavedEditsOutliveAnotherConditionAndAReload(t *testing.T) {
	const mark = `#unsaved-mark[role="img"]`
	p := browser.Open(t, browser.App(t, "vessel=barge"))
	p.Type(bargeTank, "2.75")
	p.WaitText(mark, "Changes not saved")
	p.Choose("#condition-picker", "1")
	p.WaitText("#notices", "Unsaved work")
	p.Reload()
	if p.Has(mark) {
		t.Error("a sample is marked as unsaved")
	}
	p.Route("vessel=barge&view=conditions")
	p.Type(`[data-action="name"]`, "Departure")
	p.Tap(`[data-action="save"]`)
	p.Route("vessel=barge")
	p.Type(bargeTank, "50")
	p.Route("vessel=barge&view=conditions")
	p.Tap(`[data-action="save"]`)
	p.WaitText("#library-question", "Replace it")
	p.CheckAccess()
	p.Screenshot("library-replace")
	p.Set(browser.Phone, browser.Night)
	p.Screenshot("library-replace-phone")
	p.Tap(`[data-action="replace"]`)
	p.Tap(`[data-action="resume"]`)
	p.WaitText(displacement, "1754.0")
	p.WaitText(mark, "●")
}
