//go:build !js

package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"

	"plimsoll/internal/browser"
	"plimsoll/internal/expect"
)

func TestTheWorkedIncliningTestIsEditedKeptAndSaved(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=barge&view=incline"))
	p.CheckAccess()
	p.Tap(`[data-action="example"]`)
	for name, figure := range map[string]string{"gm": "2.237", "kg": "7.063", "mass": "4374.87", "vcg": "7.257"} {
		p.WaitText(`[data-result="incline-`+name+`"]`, figure)
	}
	p.Type(`[data-arg="shifts[2].readings[1]"]`, "0,12")
	p.WaitText(".incline-outcome .chart", "shift 2, No. 2: doubtful")
	p.CheckAccess()
	p.Press(kb.Tab + kb.Enter) // the sign beside the reading
	p.WaitText(`[data-verdict="pass"]`, "")

	p.Reload()
	p.WaitText(".incline-outcome .chart", "left out")
	saved := p.Download(func() { p.Tap(`main [data-action="save"]`) })
	p.Tap(`main [data-action="new"]`)
	p.WaitText(".incline-outcome", "No result yet")
	p.Upload(`.incline input[type="file"]`, saved)
	p.WaitText(".incline-outcome .chart", "left out")
	p.TapText(".incline-bar button", "The report")
	p.WaitText(".paper", "[0.1200]")
	p.CheckAccess()
	p.PDF("inclining")
}

const stoppedClock = `Date.prototype.getTime = () => 1.8e12`

func TestPictureOfAPracticeIncliningThatFindsTheHiddenKG(t *testing.T) {
	// The clock seeds the practice.
	p := browser.Open(t, browser.App(t, "vessel=tug&view=incline"), browser.Before(stoppedClock))
	p.Tap(`[data-action="practise"]`)
	for _, weight := range "01012323" {
		p.Tap(`[data-action="move"][data-arg="weight:` + string(weight) + `"]`)
	}
	p.WaitText(`[data-arg="shifts[8].moment"]`, "")
	p.WaitText(`[data-reading="doubtful"]`, "")
	browser.Eval[bool](p, `scrollTo(0, 0), document.getAnimations().forEach(a => a.finish()), true`)
	p.Picture("inclining")
	p.Tap(`[data-reading="doubtful"]`)
	p.WaitText(`[data-verdict="pass"]`, "")
	p.Tap(`[data-action="reveal"]`)
	p.WaitText("[data-truth]", "mm out")
	expect.Near(t, "mm out", browser.Eval[float64](p, `+document.querySelector("[data-truth]").textContent.match(/(\d+) mm/)[1]`), 0, 50)
	p.CheckAccess()
	p.Wait(`document.querySelector(".only-print .paper").textContent.includes("Quarter mean")`)
	p.PDF("inclining-practice")
}
