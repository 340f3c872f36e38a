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
