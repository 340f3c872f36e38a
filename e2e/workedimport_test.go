//go:build !js

package e2e

import (
	"path/filepath"
	"testing"

	"plimsoll/internal/browser"
	"plimsoll/internal/expect"
	"plimsoll/internal/reference"
)

// The steps are those of "A worked example" in docs/manual/own-ship.md.
func TestTheWorkedImportAndItsPictures(t *testing.T) {
	example := func(name string) string { return filepath.Join(reference.Root(), "docs", "example", name) }
	s := setUp{browser.Open(t, browser.App(t, "vessel=barge&view=setup"))}
	s.begin("Box", "lpp 80 breadth 16 depth 12 summerDraught 7", "lightship.mass 5248 lightship.vcg 5 lightship.lcg 40")
	s.open("hydrostatics", example("hydrostatics.csv"))
	s.WaitText(`[data-read="hydrostatics"]`, "9 rows")
	s.Tap("#setup-next")
	s.open("cross-curves", example("cross-curves.csv"))
	s.WaitText(`[data-read="cross-curves"]`, "to 80°")
	s.Picture("import-cross-curves")

	s.step("spaces")
	s.open("tank", example("WB1.csv"))
	s.WaitText(".intake-trouble", "Where is LCG measured from?")
	s.Picture("import-question")
	s.TapText(".intake-trouble button", "Midship")
	s.WaitText(".setup-spaces", "320.0")

	s.step("finish")
	s.WaitText(`[data-check="data"]`, "consistent")
	s.Picture("import-check")
	s.TapText("main button", "Load her now")
	s.WaitText(`[data-result="displacement"]`, "5248")

	s.Route("view=import")
	s.Upload("main input[type=file]", example("cargo.csv"))
	s.WaitText("main .verdict", "")
	s.Tap(`[data-action="apply"]`)
	s.WaitText(`[data-result="displacement"]`, "6560")
	expect.Near(t, "GM", s.Number(`[data-result="gm"]`), 6.767-(5248*5+328*2+984*6)/6560.0, 0.006)
	expect.Near(t, "draught aft", s.Number(`[data-result="draughtAft"]`), 5, 0.001)
	s.Picture("import-loaded")
}
