//go:build !js

package e2e

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"plimsoll/internal/browser"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet"
)

// openSample shows a view of the sample whose name holds some text.
func openSample(t testing.TB, vessel, name, view string, options ...browser.Option) *browser.Page {
	t.Helper()
	samples, err := fleet.Samples(vessel)
	if err != nil {
		t.Fatal(err)
	}
	p := browser.Open(t, browser.App(t, "vessel="+vessel), options...)
	for i, sample := range samples {
		if strings.Contains(sample.Name, name) {
			p.Choose("#condition-picker", strconv.Itoa(i))
			p.Route("vessel=" + vessel + "&view=" + view)
			return p
		}
	}
	t.Fatalf("%s has no sample called %q", vessel, name)
	return nil
}

// fitsAPhone checks a screen on a phone, at night and in Chinese.
func fitsAPhone(t *testing.T, p *browser.Page, name string) {
	t.Helper()
	p.Tap(headerControls + `language"]`)
	p.Set(browser.Phone, browser.Night)
	p.CheckAccess()
	expectTrue(t, p, name+" is no wider than a phone", `document.documentElement.scrollWidth <= innerWidth && innerWidth === 390`)
	p.Screenshot(name + "-phone")
}

// tabTo presses Tab until a control has the focus.
func tabTo(t *testing.T, p *browser.Page, selector string) {
	t.Helper()
	p.WaitText(selector, "")
	for range 60 {
		if browser.Eval[bool](p, `document.activeElement.matches(%s)`, selector) {
			return
		}
		p.Press(kb.Tab)
	}
	t.Fatalf("Tab does not reach %s", selector)
}

func TestAdviceForALollingShipByKeyboardAndItsPicture(t *testing.T) {
	p := openSample(t, "barge", "loll", "advice")
	p.WaitText("main .callout.danger", "move nothing to the high side")
	p.CheckAccess()
	p.Picture("advice")
	p.Screenshot("advice")
	tabTo(t, p, control("apply"))
	p.Press(kb.Enter)
	p.WaitText(shownVerdict, "Pass")
	p.Wait(`document.activeElement.matches(%s)`, control("goal"))

	p.Tap(headerControls + `undo"]`)
	p.WaitText(control("apply"), "")
	p.Tap(".advice-folded summary")
	p.Tap(`label:has([data-arg="WB1"])`)
	p.WaitText(".advice-headline", "lower G first")
	p.WaitText(".advice-moves", "Take 205.0 t into Forward ballast")
	fitsAPhone(t, p, "advice")
}

func TestAnExchangeIsCheckedEditedAndOpenedAndItsPicture(t *testing.T) {
	p := openSample(t, "barge", "pressed up", "sequence")
	p.WaitText(control("exchange"), "")
	p.CheckAccess()
	p.Tap(control("exchange"))
	p.WaitText("main", "flow-through")
	p.Screenshot("sequence-flow-through")
	p.Tap(control("exchange-plain"))
	p.WaitText(`[data-sequence="fail"]`, "")
	worst := p.Text(`main [data-result="moment"]`)
	p.Drag(".sequence .chart-data", 40, 0)
	p.WaitText(`main [data-result="moment"]`, "step 3")
	p.Tap(control("worst"))
	p.WaitText(`main [data-result="moment"]`, worst)
	tabTo(t, p, controlFor("step", "1"))
	p.Press(kb.Enter)
	p.CheckAccess()
	p.Picture("sequence")
	p.Screenshot("sequence")

	p.Choose(control("add-space"), "WB2")
	p.Type(controlFor("amount", "WB2"), "100,5")
	p.Reload()
	p.WaitText(controlFor("step", "1"), "Empty Aft ballast · Draw down Forward ballast")
	gm := p.Number(`main [data-result="gm"]`)
	p.Tap(control("open"))
	p.WaitText(shownVerdict, "Fail")
	expect.Near(t, "GM of the opened moment", p.Number(`main [data-result="gm"]`), gm, 0.006)

	p.Tap(headerControls + `undo"]`)
	p.Tap(`#areas [data-area="plan"]`)
	p.TapText("#tally button", "Sequences")
	p.WaitText(`[data-sequence]`, "")
	fitsAPhone(t, p, "sequence")
}

func TestADraughtCheckCannotBeOverlooked(t *testing.T) {
	p := openSample(t, "barge", "Level", "draughts")
	tabTo(t, p, controlFor("observed", "aft.port"))
	p.Press(strings.Join([]string{"3.38", "3.18", "2.98", "3.42", "3.22", "3.02", "1,025"}, kb.Tab))
	p.WaitText(`[data-survey="danger"]`, "148 t heavier")
	p.WaitText(shownVerdict, "Unknown")
	p.CheckAccess()
	p.Screenshot("draughts")

	p.Route("vessel=barge")
	p.Reload()
	p.WaitText(shownVerdict, "Unknown")
	p.Tap(`[data-warning="survey-heavier"] button`)
	p.Type(control("height"), "4")
	p.Tap(control("add-weight"))
	p.WaitText(`[data-survey="pass"]`, "")
	p.WaitText(shownVerdict, "Pass")
	p.Type(controlFor("observed", "rollTime"), "14")
	p.WaitText(`[data-warning="roll-tender"]`, "")
	fitsAPhone(t, p, "draughts")
}

// BenchmarkAdvice times each question from the tap to the answer, and the longest that a keystroke would have waited meanwhile.
func BenchmarkAdvice(b *testing.B) {
	var answers, waits times
	for _, sample := range [][2]string{
		{"bulk-carrier", "Coal, arrival"}, {"bulk-carrier", "ore amidships"}, {"bulk-carrier", "topside tanks empty"},
		{"bulk-carrier", "every hold slack"}, {"bulk-carrier", "Overloaded"}, {"product-tanker", "loll"},
	} {
		p := openSample(b, sample[0], sample[1], "advice&goal=upright")
		for _, goal := range []string{"trim", "pass", "hold"} {
			p.Wait(`!document.querySelector("main progress")`)
			spent := timeJob(p, controlFor("goal", goal))
			answers, waits = append(answers, spent[0]), append(waits, spent[1])
		}
		p.Close()
	}
	slices.Sort(answers)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(answers.median(), "median-ms")
	b.ReportMetric(slices.Max(answers), "slowest-ms")
	b.ReportMetric(slices.Max(waits), "longest-wait-ms")
}

// timeJob taps a control, and gives the milliseconds until its job ends and the longest that the page was busy.
func timeJob(p *browser.Page, control string) [2]float64 {
	return browser.Eval[[2]float64](p, `(async control => {
		const start = performance.now(), channel = new MessageChannel();
		document.querySelector(control).click();
		let longest = 0;
		while (document.querySelector("main progress")) {
			const asked = performance.now();
			await new Promise(done => { channel.port1.onmessage = done; channel.port2.postMessage(0); });
			longest = Math.max(longest, performance.now() - asked);
		}
		return [performance.now() - start, longest];
	})(%s)`, control)
}
