//go:build !js

package e2e

import (
	"slices"
	"testing"

	"plimsoll/internal/browser"
)

// BenchmarkDrag moves a finger once a frame on the bulk carrier, and times each move until the page has been laid out again.
// A move of G floats her anew and finds her whole curve.
func BenchmarkDrag(b *testing.B) {
	for _, experiment := range []string{"heel", "g", "derrick"} {
		b.Run(experiment, func(b *testing.B) {
			p := browser.Open(b, serveTimed(b)+"/#vessel=bulk-carrier&view=heel&try="+experiment)
			x, y := p.Centre("#heel-handle", "")
			run := browser.Eval[struct{ Spent, Frames times }](p, `(async (x, y) => {
				const send = (kind, clientX, clientY) => document.querySelector("#heel-handle").dispatchEvent(
					new PointerEvent(kind, {bubbles: true, isPrimary: true, clientX, clientY}));
				const frame = () => new Promise(requestAnimationFrame), Spent = [], Frames = [];
				const picture = () => document.querySelector("#heel-picture").innerHTML;
				send("pointerdown", x, y);
				for (let i = 1, last = await frame(); i <= 300; i++) {
					const before = picture(), start = performance.now();
					send("pointermove", x + 12 * Math.sin(i / 8), y + 30 * Math.cos(i / 8));
					document.documentElement.getBoundingClientRect();
					const spent = performance.now() - start;
					if (picture() !== before) Spent.push(spent); // G snaps to the centreline
					const now = await frame();
					Frames.push(now - last);
					last = now;
				}
				if (Spent.length < 270) throw new Error("only " + Spent.length + " moves changed the picture");
				return {Spent, Frames};
			})(%s, %s)`, x, y)
			slices.Sort(run.Spent)
			slices.Sort(run.Frames)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(run.Spent.median(), "median-ms")
			b.ReportMetric(run.Spent.p95(), "p95-ms")
			b.ReportMetric(run.Frames.median(), "frame-ms")
		})
	}
}
