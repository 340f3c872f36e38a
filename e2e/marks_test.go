//go:build !js

package e2e

import (
	"testing"

	"plimsoll/internal/browser"
)

func TestHerMarkAndHerClearancesAreChosenAndKept(t *testing.T) {
	const reason = `[data-result="reason"]`
	p := browser.Open(t, browser.App(t, "vessel=bulk-carrier"))
	p.Tap("#figure-toMarks")
	p.TapText("#tally button", "Load line")
	p.Choose(`[data-field="loadLine"]`, "tropical")
	p.WaitText(reason, "Tropical mark")
	p.Screenshot("marks-tropical")
	p.Tap(`#clearance-settings .switch`)
	p.Type(`[data-field="clearance.depth"]`, "12")
	p.Type(`[data-field="clearance.speed"]`, "8")
	p.Type(`[data-field="clearance.margin"]`, "1.2")
	p.WaitText(reason, "Clearance under the keel")
	p.Screenshot("marks-clearance")
	p.CheckAccess()
	p.Reload()
	p.WaitText(reason, "Tropical mark · Clearance under the keel")
}
