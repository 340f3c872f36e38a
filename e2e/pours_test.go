//go:build !js

package e2e

import (
	"os/exec"
	"strings"
	"testing"

	"plimsoll/internal/browser"
)

// The ship is as light as she was built, and the mate knows only the cargo, the port's rate and his pumps.
func TestFromAnEmptyShipToAPrintedLoadingPlanIn20Actions(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=bulk-carrier"))
	actions := 0
	act := func(do func()) { actions++; do() }
	browser.Eval[bool](p, `window.printed = 0, window.print = () => window.printed++, true`)

	act(func() { p.Tap(headerControls + `menu"]`) })
	act(func() { p.Tap(`#menu [data-action="shell-new"]`) })
	act(func() { p.TapText("#jobs button", "Plan") })
	act(func() { p.TapText("#screens button", "Plan the pours") })
	act(func() { p.Choose(control("arrival"), "ballast") })
	p.WaitText("#condition-picker", "Arrival in ballast")
	for _, hold := range [][2]string{{"H1", "5800"}, {"H2", "7000"}, {"H3", "7000"}, {"H4", "7000"}, {"H5", "6100"}} {
		act(func() { p.Type(controlFor("finished", hold[0]), hold[1]) })
	}
	act(func() { p.Type(control("stowage-factor"), "1.25") })
	act(func() { p.Choose(control("cargo"), "bulk") })
	act(func() { p.Type(controlFor("rate", "loadingRate"), "2000") })
	act(func() { p.Type(controlFor("rate", "pumpRate"), "900") })
	p.Screenshot("pours-question")
	act(func() { p.Tap(control("plan")) })
	p.WaitText(`[data-pours="pass"]`, "She passes all the way")
	p.WaitText(".pours-table tfoot", "32900")
	act(func() { p.Tap(control("print")) })
	p.Wait(`window.printed === 1`)
	if actions > 20 {
		t.Errorf("it took %d actions", actions)
	}
	p.CheckAccess()
	p.Picture("pours")
	p.Screenshot("pours")
	expectLandscapePlan(t, p.PDF("loading-plan"),
		"Loading plan", "1 / 1", "32900", "Observed", "For the ship", "For the terminal")

	p.Tap(controlFor("open", "0"))
	p.Type(`.pours-table [data-action="tonnes"]`, "12000")
	p.Reload()
	p.WaitText(`[data-pours="fail"]`, "")
	p.WaitText("#pours-plan", "do not add up")
	expectLandscapePlan(t, p.PDF("loading-plan-failing"), "DOES NOT PASS")
	p.Tap(controlFor("open", "1"))
	p.Set(browser.Portrait)
	p.Screenshot("pours-portrait")
	fitsAPhone(t, p, "pours")
	p.WaitText(`[data-pours="fail"]`, "")
	expectLandscapePlan(t, p.PDF("loading-plan-chinese"), "装货计划", "本计划不合格")
}

// expectLandscapePlan reads a PDF back, where Poppler is installed.
func expectLandscapePlan(t *testing.T, pdf string, phrases ...string) {
	t.Helper()
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Log("the PDF is not read back, for want of pdftotext")
		return
	}
	text, err := exec.Command("pdftotext", "-bbox", pdf, "-").Output()
	if err != nil || !strings.Contains(string(text), `<page width="84`) {
		t.Errorf("the plan is not on A4 in landscape: %v", err)
	}
	text, _ = exec.Command("pdftotext", "-layout", pdf, "-").Output()
	for _, phrase := range phrases {
		if !strings.Contains(strings.ReplaceAll(string(text), " ", ""), strings.ReplaceAll(phrase, " ", "")) {
			t.Errorf("the plan lacks %q:\n%s", phrase, text)
		}
	}
}
