//go:build !js

package e2e

import (
	"os"
	"slices"
	"testing"
	"time"

	"plimsoll/internal/browser"
)

// holdTyping is a quick typist in the bulk carrier's middle hold.
var holdTyping = typing{Field: `[data-space="H3"][data-field="mass"]`, Shown: displacement, From: 6000, Count: 200, Pause: 60}

// BenchmarkKeystroke is the bulk carrier with all her rule sets and strength, beside a page that only echoes.
func BenchmarkKeystroke(b *testing.B) {
	address := serveTimed(b)
	for _, speed := range []struct {
		name   string
		slowed float64
	}{{"full-speed", 1}, {"slowed-4x", 4}} {
		b.Run(speed.name, func(b *testing.B) {
			echoing := holdTyping
			echoing.Field, echoing.Shown, echoing.Pause = "#in", "#out", 0
			plain := browser.Open(b, address+"/echo", browser.Slowed(speed.slowed))
			echo := echoing.run(plain)
			plain.Close()
			p := browser.Open(b, address+"/#vessel=bulk-carrier")
			time.Sleep(3 * time.Second) // a user reads the screen before typing
			p.Set(browser.Slowed(speed.slowed))
			app := holdTyping.run(p)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(app.median(), "median-ms")
			b.ReportMetric(app.p95(), "p95-ms")
			b.ReportMetric(app.median()/echo.median(), "median/echo")
			b.ReportMetric(app.p95()/echo.p95(), "p95/echo")
		})
	}
}

// markFirstResult notes the time of the frame that first shows a result.
var markFirstResult = browser.Before(`new MutationObserver((_, observer) => {
	if (!document.querySelector('[data-result="gm"]')) return;
	observer.disconnect();
	requestAnimationFrame(() => setTimeout(() => window.firstResult = performance.now()));
}).observe(document, {childList: true, subtree: true})`)

// BenchmarkStart opens the single file from disk, each time in a new profile with nothing cached.
func BenchmarkStart(b *testing.B) {
	var spent times
	for range 9 {
		p := browser.Open(b, browser.App(b, ""), markFirstResult)
		p.Wait(`window.firstResult`)
		spent = append(spent, browser.Eval[float64](p, `firstResult`))
		p.Close()
	}
	slices.Sort(spent)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(spent.median(), "median-ms")
	b.ReportMetric(singleFileSize(b)/1e6, "file-MB")
}

// BenchmarkLongWatch makes 20,000 edits, and weighs the page after the first tenth, the half and the whole.
func BenchmarkLongWatch(b *testing.B) {
	p := browser.Open(b, serveTimed(b)+"/#vessel=bulk-carrier", watchMemory)
	edits := holdTyping
	edits.Pause = -1
	b.ReportMetric(0, "ns/op")
	for _, stage := range []struct {
		count int
		unit  string
	}{{2000, "MB-at-2000"}, {8000, "MB-at-10000"}, {10000, "MB-at-20000"}} {
		edits.Count = stage.count
		edits.run(p)
		b.ReportMetric(megabytes(p), stage.unit)
	}
}

func TestTheSingleFileIsWithinFourMegabytes(t *testing.T) {
	if size := singleFileSize(t); size > 4e6 {
		t.Errorf("it is %.0f bytes; if `make page` built it, run `make build`", size)
	}
}

func singleFileSize(t testing.TB) float64 {
	t.Helper()
	file, err := os.Stat(browser.Built(t, "plimsoll.html"))
	if err != nil {
		t.Fatal(err)
	}
	return float64(file.Size())
}
