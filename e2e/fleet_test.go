//go:build !js

package e2e

import (
	"testing"

	"plimsoll/internal/browser"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/words"
)

func TestEveryShipOpensPassingAndIsNamedInChinese(t *testing.T) {
	page := browser.Open(t, browser.App(t, "vessel=barge"), browser.Chinese)
	for _, entry := range fleet.List() {
		samples, err := fleet.TranslatedSamples(words.Chinese, entry.ID)
		if err != nil {
			t.Fatal(err)
		}
		page.Choose("#vessel-picker", entry.ID)
		page.WaitText("main", samples[0].Note)
		page.WaitText(`[data-result="status"][data-status="pass"]`, "")
	}
	page.WaitText("main", "首尖舱")
}

func TestOreAmidshipsIsTooMuchAtSeaButNotInHarbour(t *testing.T) {
	page := browser.Open(t, browser.App(t, "vessel=bulk-carrier"))
	page.Choose("#condition-picker", "4")
	page.WaitText(`[data-result="status"][data-status="fail"]`, "")
	page.TapText("main .criterion", "Bending moment")
	page.WaitText("main", "sagging, against")
	page.WaitText(".strength-plot", "sea limit")
	page.Screenshot("strength-at-sea")
	page.TapText("main label", "In harbour")
	page.WaitText(`[data-result="status"][data-status="pass"]`, "")
	page.TapText("#areas button", "Strength")
	page.WaitText("main .criterion", "Bending moment in harbour")
	page.WaitText(".strength-plot", "harbour limit")
}
