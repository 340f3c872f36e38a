//go:build !js

package e2e

import (
	"os"
	"testing"

	"plimsoll/internal/browser"
)

// holdTyping is a quick typist in the bulk carrier's middle hold.
var holdTyping = typing{Field: `[data-space="H3"][data-field="mass"]`, Shown: displacement, From: 6000, Count: 200, Pause: 60}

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

func TestTheSingleFileIsWithinSixMegabytes(t *testing.T) {
	if size := singleFileSize(t); size > 6e6 {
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
