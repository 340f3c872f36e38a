//go:build !js

package e2e

import (
	"testing"

	"plimsoll/internal/browser"
)

func TestAFindingIsMarkedAsPrintedAndStaysMarked(t *testing.T) {
	vessel := spreadsheet(t, "tall.json", []byte(`{
		"format": "plimsoll-vessel/1", "id": "tall", "name": "Tall vents", "rules": ["imo-general"],
		"particulars": {"lpp": 60, "breadth": 12, "depth": 6, "summerDraught": 4.5},
		"lightship": {"mass": 1800, "lcg": 30, "vcg": 3.2},
		"hull": {"box": {"aft": 0, "fwd": 60, "port": -6, "starboard": 6, "bottom": 0, "top": 6}},
		"openings": [
			{"name": "Funnel vent", "x": 20, "y": 1, "z": 19},
			{"name": "Door", "x": 20, "y": 5, "z": 620, "weathertight": true}
		]}`))
	p := browser.Open(t, browser.App(t, "vessel=barge"))
	p.Upload(menuFileInput, vessel)
	p.WaitText("body", "Tall vents")
	p.Route("vessel=tall&view=vessel")
	p.WaitText(`[data-check="data"]`, "Likely slips: 2")
	p.Screenshot("as-printed")
	p.TapText(".vessel-data button", "It is as printed")
	p.WaitText(`[data-check="data"]`, "Likely slips: 1")
	p.CheckAccess()
	p.Reload()
	p.WaitText(".vessel-data", "Marked as printed")
}
