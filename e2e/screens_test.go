//go:build !js

package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"

	"plimsoll/internal/browser"
)

// TestEveryScreenFitsEveryDevice takes the screens from the menu, so that a new one is tried too.
func TestEveryScreenFitsEveryDevice(t *testing.T) {
	for name, options := range map[string][]browser.Option{
		"landscape":         {browser.Landscape},
		"portrait-night-zh": {browser.Portrait, browser.Night, browser.Chinese},
		"phone-night":       {browser.Phone, browser.Night},
		"phone-zh":          {browser.Phone, browser.Chinese},
	} {
		t.Run(name, func(t *testing.T) {
			p := browser.Open(t, browser.App(t, "vessel=bulk-carrier"), options...)
			p.Tap("#menu-button")
			views := browser.Eval[[]string](p, `[...document.querySelectorAll('#menu [data-action="shell-view"]')].map(e => e.dataset.arg ?? "")`)
			if len(views) < 16 {
				t.Fatalf("the menu leads only to %q", views)
			}
			p.Screenshot("all-" + name + "-menu")
			p.Press(kb.Escape)
			for _, view := range views {
				p.Route("vessel=bulk-carrier&view=" + view)
				p.Wait(`!document.querySelector("main .progress")`)
				if over := browser.Eval[float64](p, `document.documentElement.scrollWidth - document.documentElement.clientWidth`); over > 0 {
					t.Errorf("%q is %g px too wide", view, over)
				}
				if p.Has(".notice.grave") {
					t.Errorf("%q opens with a complaint: %s", view, p.Text(".notice.grave"))
				}
				if name == "landscape" || name == "portrait-night-zh" {
					p.CheckAccess()
				}
				p.Screenshot("all-" + name + "-" + view)
			}
		})
	}
}
