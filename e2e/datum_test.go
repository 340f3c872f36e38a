//go:build !js

package e2e

import (
	"testing"

	"plimsoll/internal/browser"
)

// The bulk carrier is 172 m long, and her frame 100 is 83 m from the aft perpendicular.
func TestAWeightIsPlacedByFrameAndReadFromMidship(t *testing.T) {
	const field, choice = `[data-weight="0"][data-field="lcg"]`, `select[data-action="datum"]`
	p := browser.Open(t, browser.App(t, "vessel=bulk-carrier&view=vessel"))
	open := func(job string) { p.TapText("#jobs button", job) }
	p.Choose(choice, "frames")
	p.Screenshot("datum-choice")
	open("Load")
	p.Type(field, "Fr 100 +0.30")
	p.WaitText("#weight-columns", "frame")
	p.CheckAccess()
	p.Screenshot("datum-frames")
	p.Set(browser.Phone)
	p.Tap(field)
	expectTrue(t, p, "the frame fits its field", `(f => f.scrollWidth <= f.clientWidth)(document.querySelector('`+field+`'))`)
	p.Screenshot("datum-frames-phone")

	p.Set(browser.Portrait)
	open("Ship")
	p.Choose(choice, "midship-aft")
	open("Load")
	p.Reload()
	p.Wait(`document.querySelector(%s).value === "2.70"`, field)
	p.WaitText("#weight-columns", "aft of midship")
	p.TapText("#areas button", "Strength")
	p.TapText("#jumps button", "Weights")
	p.Screenshot("datum-midship")

	p.Route("vessel=bulk-carrier&view=setup&from=bulk-carrier")
	p.Wait(`document.querySelector('[data-arg="frames/spacings/1/spacing"]')?.value === "0.9"`)
	p.CheckAccess()
	p.Screenshot("datum-setup")
}
