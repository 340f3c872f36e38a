//go:build !js

package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"

	"plimsoll/internal/browser"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

func TestTheBrowsersOwnPrintKeepsWhatStandsBesideAPass(t *testing.T) {
	const blockedView = 6
	condition := fleettest.Samples(t, "feeder")[blockedView].Condition
	condition.Name, condition.Harbour = "Alongside", true
	p := browser.Open(t, browser.App(t, "vessel=feeder"))
	p.Upload(`#menu input[type="file"]`, tempJSON(t, files.WriteCondition, condition))
	p.WaitText("#standing", "in harbour only")
	p.Screenshot("feeder-in-harbour")

	p.Set(browser.Screen(360, 740))
	p.Screenshot("feeder-in-harbour-phone")
	if height := browser.Eval[float64](p, `document.querySelector("#standing .reason").offsetHeight`); height > 48 {
		t.Errorf("on a phone the reason is %g px high", height)
	}

	p.Set(browser.Screen(printedWidth, printedHeight))
	browser.Call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
	for _, view := range []string{"bays", "place", "conditions", "import", "cargo", "pours", "advice", "sequence",
		"report", "survey", "ullage", "draughts", "damage", "rules", "working", ""} {
		p.Route("vessel=feeder&view=" + view)
		p.Wait(`document.querySelector("#app").dataset.view === %s && !document.querySelector("main progress")`, view)
		text := strings.ToLower(browser.Eval[string](p, `document.body.innerText`))
		if (view == "bays" || strings.Contains(text, "pass")) && !strings.Contains(text, "in harbour only") {
			t.Errorf("%q is printed without its proviso: %.300s", view, text)
		}
		if view == "bays" {
			p.PDF("bays-as-on-screen")
		}
	}
}
