//go:build !js

package browser

import (
	"os"
	"path/filepath"

	"plimsoll/internal/reference"
)

// CheckAccess fails the test for each serious or critical finding of axe-core on the screen as it is.
func (p *Page) CheckAccess() {
	p.t.Helper()
	p.WaitDrawn()
	if !Eval[bool](p, `"axe" in window`) {
		source, err := os.ReadFile(filepath.Join(reference.Root(), "node_modules", "axe-core", "axe.min.js"))
		if err != nil {
			p.t.Fatal(err)
		}
		Eval[bool](p, string(source)+";true")
	}
	findings := Eval[[]string](p, `axe.run({resultTypes: ["violations"], preload: false}).then(report => report.violations
		.filter(v => v.impact === "serious" || v.impact === "critical")
		.map(v => v.id + ": " + v.nodes.slice(0, 3).map(n => n.target + " " + n.failureSummary).join("\n")))`)
	for _, finding := range findings {
		p.t.Errorf("%s: %s", Eval[string](p, "location.hash"), finding)
	}
}
