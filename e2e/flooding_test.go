//go:build !js

package e2e

import (
	"testing"

	"plimsoll/internal/browser"
)

func TestFollowAFloodingAndRightHer(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=product-tanker&view=damage&tab=cases"))
	p.TapText(".damage-cases button", "Side: Nos. 3 and 4")
	p.WaitText(".damage-governs", "governs")
	p.Screenshot("flooding-breach")
	p.TapText(".damage-governs button", "See the stages")
	p.TapText(".damage-stage-table button", "3")
	p.TapText(".damage-stepper button", "Earlier")
	p.WaitText(".damage-stepper", "Stage 2 of 6")
	p.CheckAccess()
	p.Screenshot("flooding-stages")

	p.TapText(".damage .tabs button", "Counter-flooding")
	p.WaitText(".advice-moves", "ballast")
	p.CheckAccess()
	p.Screenshot("flooding-counter")
	p.Tap(`main [data-action="apply"]`)
	p.WaitText(".damage", "needs no counter-flooding")
	p.Reload()
	p.TapText(".damage .tabs button", "Stages")
	p.WaitText(".damage-stage-table", "After counter-flooding")

	p.Route("vessel=product-tanker")
	p.WaitText(`[data-result="status"][data-status="pass"] .unfit`, "Not fit to sail")
	p.WaitText(`[data-result="reason"]`, "holed, but meets the damage rules")
	p.CheckAccess()
	p.Screenshot("flooding-first-screen")
	p.Route("vessel=product-tanker&view=report&kind=departure")
	p.WaitText(".paper-unfit", "SHE IS HOLED")
	p.Screenshot("flooding-sheet")
}
