//go:build !js

package e2e

import (
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"plimsoll/internal/browser"
	"plimsoll/internal/shipdata/baplie"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/words"
)

func square(place string) string { return `[data-action="square"][data-arg="` + place + `"]` }

func TestFromADroppedFileToAPrintedBayPlanAndItsPicture(t *testing.T) {
	const overweightStack = 5
	sample := fleettest.Samples(t, "feeder")[overweightStack]
	p := browser.Open(t, browser.App(t, "vessel=feeder"), browser.Offline,
		browser.Before(`window.print = () => { window.printed = document.querySelector(".paper")?.textContent }`))
	browser.Eval[bool](p, `(() => {
		const dataTransfer = new DataTransfer();
		dataTransfer.items.add(new File([%s], "terminal.edi"));
		const drop = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
		return document.querySelector("main").dispatchEvent(drop);
	})()`, string(baplie.Write(sample.Ship.Vessel, sample.Condition, time.Now())))
	p.TapText("main button", "Put it in the loading")
	p.WaitText(`[data-result="status"]`, "Fail")

	p.Tap("#notices [data-dismiss]")
	p.TapText("#screens button", "Loading")
	p.TapText("main button", "Show it in the bay plan")
	p.WaitText("#bay-box", "stack too heavy")
	p.CheckAccess()
	p.Picture("bay-plan")
	p.Screenshot("bays-landscape")

	// The heavy box on top changes places with an empty one, in a stack that has tonnes to spare.
	p.TapText("#bay-box button", "Move or swap")
	p.Tap(square("17-2-88"))
	p.WaitText("#bay-lists", "No box has a problem")
	p.WaitText(`[data-result="status"]`, "Pass")
	saved, err := os.ReadFile(p.Download(func() { p.Tap(`[data-action="save-baplie"]`) }))
	if err != nil || !strings.Contains(string(saved), "LOC+147+0180288::5'\r\nMEA+VGM++KGM:25400'") {
		t.Errorf("the saved plan lacks the box that was moved: %v", err)
	}

	p.Tap(`[data-action="shell-print"]`)
	p.Wait(`window.printed?.includes("Bay 17 (18)")`)
	drawn := browser.Eval[int](p, `document.querySelectorAll(".paper .b-tonnes").length`)
	if drawn != len(sample.Condition.Containers) {
		t.Errorf("%d boxes are on paper", drawn)
	}
	expectFitForPaper(t, p)
	pdf := p.PDF("bay-plan")
	expectPages(t, pdf, "Preparedby")
	if text, err := exec.Command("pdftotext", "-layout", pdf, "-").Output(); err == nil {
		total := words.Fixed(sample.Result.Containers.Mass, 1)
		for _, want := range []string{"PASS", "Lashing forces are not checked", total, "Bay 29 (30)"} {
			if !strings.Contains(strings.ReplaceAll(string(text), " ", ""), strings.ReplaceAll(want, " ", "")) {
				t.Errorf("the print lacks %q", want)
			}
		}
	}
}

// openLargeBayPlan shows a bay of a ship that is 20 rows wide.
func openLargeBayPlan(t testing.TB, boxes int, options ...browser.Option) *browser.Page {
	t.Helper()
	const opener = `#menu input[type="file"]`
	vessel, condition := fleettest.LargeContainerShip(t, boxes)
	p := browser.Open(t, browser.App(t, "vessel=barge"), options...)
	p.Upload(opener, tempJSON(t, files.WriteVessel, vessel))
	p.Wait(`document.querySelector('[data-space="T0"]')`)
	p.Upload(opener, tempJSON(t, files.WriteCondition, condition))
	p.WaitText("header", condition.Name)
	p.Tap("#containers button")
	p.Tap(`.b-target[data-arg="42"]`)
	return p
}

func TestAWideBayKeepsItsTargetsOnAPhone(t *testing.T) {
	p := openLargeBayPlan(t, 2000, browser.Phone, browser.Night, browser.Chinese)
	p.Tap(square("41-17-82"))
	p.WaitText("#bay-box", "411782")
	p.Screenshot("bays-phone")
	p.Tap(`[data-action="edit"]`)
	p.Screenshot("bays-phone-edit")
	for _, fault := range browser.Eval[[]string](p, `(() => {
		const faults = [];
		for (const e of document.querySelectorAll('.b-squares [role="button"], .b-target[aria-pressed="true"]')) {
			const box = e.getBoundingClientRect();
			if (Math.min(box.width, box.height) < 43.99) faults.push("small: " + e.dataset.arg);
		}
		if (document.documentElement.scrollWidth > 390) faults.push("the page is too wide");
		const tiers = document.querySelector(".b-tiers").getBoundingClientRect();
		if (tiers.left < 0) faults.push("the tier numbers have scrolled away");
		return faults;
	})()`) {
		t.Error(fault)
	}
}

// BenchmarkBayPlan gives what a tap on a box, a change of bay and a swap cost with 10,000 boxes, and how many times
// that with 2,500 each is.
func BenchmarkBayPlan(b *testing.B) {
	costs := func(boxes int) map[string]float64 {
		p := openLargeBayPlan(b, boxes)
		defer p.Close()
		return browser.Eval[map[string]float64](p, `(() => {
			const click = (selector) => {
				const start = performance.now();
				document.querySelector(selector).dispatchEvent(new MouseEvent("click", { bubbles: true }));
				return document.body.offsetHeight, performance.now() - start;
			};
			const median = (step) => Array.from({ length: 9 }, (_, i) => step(i)).sort((a, b) => a - b)[4];
			const box = (i) => '[data-arg="41-' + (1 + i % 2) + '-82"]';
			return {
				"bay-ms": median((i) => click('.b-target[data-arg="' + (42 + 4 * (i % 2)) + '"]')),
				"tap-ms": median((i) => click(box(i))),
				"swap-ms": median((i) => (click('[data-action="move"]'), click(box(i + 1)))),
			};
		})()`)
	}
	few, many := costs(2500), costs(10_000)
	b.ReportMetric(0, "ns/op")
	for unit, cost := range many {
		b.ReportMetric(cost, unit)
		b.ReportMetric(cost/few[unit], unit+"-growth")
	}
}
