//go:build !js

package e2e

import (
	"os"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"plimsoll/internal/browser"
	"plimsoll/internal/expect"
)

func curvesTab(name string) string {
	return `.ship-curves [data-action="tab"][data-arg="` + name + `"]`
}

func TestPictureOfTheIntegrationRules(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=bulk-carrier&view=curves&tab=integration"))
	p.WaitText(`[data-rule="simpson"]`, "Simpson")
	p.Picture("integration")
}

func TestTheShipsCurvesByFingerAndByKeyboard(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=tug&view=curves"))
	p.WaitText(".lines-plan", "Body plan")
	p.CheckAccess()
	for _, tab := range []string{"form", "integration", "bonjean", "cross", "deadweight", "tables", "hydrostatics"} {
		p.Tap(curvesTab(tab))
		p.WaitText("#curves-"+tab, "")
		p.CheckAccess()
	}

	p.Route("vessel=barge&view=curves&tab=hydrostatics")
	p.WaitText(`[data-result="curves-lcb"]`, "30.000")
	p.Type(`.curves-controls input[type="text"]`, "1,99")
	p.Press(kb.Tab + kb.ArrowRight)
	p.WaitText(`[data-result="curves-displacement"]`, "1476.0") // 60 × 12 × 2 m of sea water
	expect.Near(t, "KMt", p.Number(`[data-result="curves-kmt"]`), 1+12.0*12/(12*2), 0)

	p.Tap(curvesTab("tables"))
	saved, err := os.ReadFile(p.Download(func() { p.Tap(`[data-action="export"][data-arg="hydrostatics"]`) }))
	if err != nil || !strings.Contains(string(saved), "\r\n0.0000,2.0000,1476.0000,30.0000,") {
		t.Errorf("no row at 2 m in the saved table (%v)", err)
	}
}
