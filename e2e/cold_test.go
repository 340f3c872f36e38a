//go:build !js

package e2e

import (
	"slices"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/performance"

	"plimsoll/internal/browser"
)

// markFirstResult notes the time of the frame that first shows a result.
var markFirstResult = browser.Before(`new MutationObserver((_, observer) => {
	if (!document.querySelector('[data-result="gm"]')) return;
	observer.disconnect();
	requestAnimationFrame(() => setTimeout(() => window.firstResult = performance.now()));
}).observe(document, {childList: true, subtree: true})`)

// unwatched keeps the browser from copying the whole file for the test, which it does not do for a user.
func unwatched(p *browser.Page) { browser.Call(p, network.Disable, cdp.Empty{}) }

// coldVisit is what a user meets who opens the file and types at once, in milliseconds.
type coldVisit struct{ firstResult, keystroke, work float64 }

// visitCold opens a file from disk in a new profile. The work of a keystroke is all that the main thread
// does from the first key until well after the last, so nothing that is put off goes uncounted.
func visitCold(b *testing.B, file string) (visit coldVisit) {
	const keys, settling = 30, 2 * time.Second
	p := browser.Open(b, browser.FileURL(file)+"#vessel=bulk-carrier", markFirstResult, browser.Hasty, unwatched)
	defer p.Close()
	p.Wait(`window.firstResult`)
	visit.firstResult = browser.Eval[float64](p, `firstResult`)

	browser.Call(p, performance.Enable, performance.EnableParams{TimeDomain: performance.EnableTimeDomainThreadTicks})
	before, atOnce := mainThreadWork(p), holdTyping
	atOnce.Count, atOnce.Pause = keys, 100
	visit.keystroke = atOnce.run(p).median()
	time.Sleep(settling)
	visit.work = (mainThreadWork(p) - before) / keys
	return visit
}

func mainThreadWork(p *browser.Page) float64 {
	metrics := browser.Call(p, performance.GetMetrics, cdp.Empty{}).Metrics
	return 1000 * metrics[slices.IndexFunc(metrics, func(m *performance.Metric) bool { return m.Name == "TaskDuration" })].Value
}

// BenchmarkColdAgainstTheRelease takes turns with the build that scripts/baseline.sh makes.
func BenchmarkColdAgainstTheRelease(b *testing.B) {
	const turns = 9
	var now, then []coldVisit
	for range turns {
		then = append(then, visitCold(b, browser.Built(b, "baseline.html")))
		now = append(now, visitCold(b, browser.Built(b, "plimsoll.html")))
	}
	b.ReportMetric(0, "ns/op")
	for name, figure := range map[string]func(coldVisit) float64{
		"first-result": func(v coldVisit) float64 { return v.firstResult },
		"keystroke":    func(v coldVisit) float64 { return v.keystroke },
		"all-work":     func(v coldVisit) float64 { return v.work },
	} {
		median := func(visits []coldVisit) float64 {
			var all times
			for _, visit := range visits {
				all = append(all, figure(visit))
			}
			slices.Sort(all)
			return all.median()
		}
		b.ReportMetric(median(now), name+"-ms")
		b.ReportMetric(median(now)/median(then), name+"/release")
	}
	b.ReportMetric(singleFileSize(b)/1e6, "file-MB")
}
