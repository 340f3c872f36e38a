//go:build !js

package e2e

import (
	"slices"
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

func TestAPlanAsksAboutGrainAndItsPassageFollowsHerBunkers(t *testing.T) {
	p := openSample(t, "bulk-carrier", "Ballast, departure", "cargo")
	p.Type(controlFor("figure", "parcels[0].stowageFactor"), "1.3")
	p.Choose(control("kind"), "general")
	p.TapText("summary", "Voyage")
	p.Type(controlFor("voyage", "cargo"), "Wheat")
	p.Tap(control("plan"))
	p.WaitText("#cargo-answer", "Is it grain")
	p.Screenshot("cargo-grain")
	p.Tap(control("grain"))
	p.Tap(control("apply"))
	p.Route("vessel=bulk-carrier")
	p.Type(`[data-space="FO3P"][data-field="mass"]`, "140")
	p.WaitText(shownVerdict, "Unknown")
	p.Route("vessel=bulk-carrier&view=sequence")
	p.WaitText("main", "out of date")
	p.Screenshot("sequence-outdated")
	p.Tap(control("update"))
	p.WaitText(shownVerdict, "Pass")
	p.Tap(controlFor("step", "1"))
	fitsAPhone(t, p, "sequence-ports")
}

// BenchmarkCargoAndPours times each plan from the tap to the answer, and the longest that a keystroke would have waited.
func BenchmarkCargoAndPours(b *testing.B) {
	b.ReportMetric(0, "ns/op")
	var waits times
	for _, ship := range []struct {
		id, figure string
		// Each is how the cargo stows, and a draught limit.
		voyages [][2]string
	}{
		{"bulk-carrier", "stowageFactor", [][2]string{{"1.3", ""}, {"0.45", ""}, {"1.7", ""}, {"1.1", "9.2"}, {"0.8", "8.6"}}},
		{"product-tanker", "density", [][2]string{{"0.74", ""}, {"0.85", ""}, {"1.02", ""}, {"0.98", "7.6"}, {"0.8", "7.2"}}},
	} {
		spent := map[string]times{}
		plan := func(p *browser.Page, what string) {
			p.Wait(`!document.querySelector("main progress")`)
			took := timeJob(p, control("plan"))
			spent[what], waits = append(spent[what], took[0]), append(waits, took[1])
		}
		for _, voyage := range ship.voyages {
			p := openSample(b, ship.id, "Ballast", "cargo")
			p.Type(controlFor("figure", "parcels[0]."+ship.figure), voyage[0])
			p.TapText("summary", "Load port and trim")
			p.Type(controlFor("figure", "maxDraught"), voyage[1])
			plan(p, "cargo")
			p.WaitText("#cargo-answer", "She can lift")
			p.Tap(control("pours"))
			p.Type(controlFor("rate", "loadingRate"), "1500")
			p.Type(controlFor("rate", "pumpRate"), "900")
			plan(p, "pours")
			p.WaitText(`[data-pours="pass"]`, "")
			p.Close()
		}
		for what, all := range spent {
			slices.Sort(all)
			b.ReportMetric(all.median(), ship.id+"-"+what+"-median-ms")
			b.ReportMetric(slices.Max(all), ship.id+"-"+what+"-slowest-ms")
		}
	}
	b.ReportMetric(slices.Max(waits), "longest-wait-ms")
}
