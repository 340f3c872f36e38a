//go:build !js

package e2e

import (
	"testing"

	"plimsoll/internal/browser"
)

func TestTheCargoIsPlannedAndAppliedByTouchAndItsPicture(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=bulk-carrier"))
	p.TapText("#jobs button", "Plan")
	p.Type(controlFor("figure", "parcels[0].stowageFactor"), "1.25")
	p.Tap(control("plan"))
	p.WaitText("#cargo-answer", "Limited by: her marks")
	p.CheckAccess()
	p.Picture("cargo")
	p.Tap(control("apply"))
	p.WaitText("#cargo-answer", "See the loading")

	p.Reload()
	p.TapText("summary", "Load port and trim")
	p.Type(controlFor("figure", "maxDraught"), "9.2")
	p.TapText("summary", "Passage and arrival")
	p.Choose(control("arrival-zone"), "winter")
	p.Tap(control("plan"))
	p.WaitText("#cargo-answer", "the draught limit of 9.20 m")
	p.Screenshot("cargo-unfolded")
	p.Set(browser.Portrait)
	p.Screenshot("cargo-portrait")
	fitsAPhone(t, p, "cargo")
}

// The mate knows only the stowage factor and the rates.
func TestFromAnEmptyShipThroughTheCargoPlanToPrintedPours(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=bulk-carrier"))
	browser.Eval[bool](p, `window.printed = 0, window.print = () => window.printed++, true`)
	actions := []func(){
		func() { p.Tap(headerControls + `menu"]`) },
		func() { p.Tap(`#menu [data-action="shell-new"]`) },
		func() { p.TapText("#jobs button", "Plan") },
		func() { p.Type(controlFor("figure", "parcels[0].stowageFactor"), "1.25") },
		func() { p.Tap(control("plan")); p.WaitText("#cargo-answer", "She can lift") },
		func() { p.Tap(control("pours")) },
		func() { p.Choose(control("arrival"), "ballast"); p.WaitText("#condition-picker", "Arrival in ballast") },
		func() { p.Type(controlFor("rate", "loadingRate"), "2000") },
		func() { p.Type(controlFor("rate", "pumpRate"), "900") },
		func() { p.Tap(control("plan")); p.WaitText(`[data-pours="pass"]`, "She passes all the way") },
		func() { p.Tap(control("print")) },
	}
	for _, act := range actions {
		act()
	}
	p.Wait(`window.printed === 1`)
}
