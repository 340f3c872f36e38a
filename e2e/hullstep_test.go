//go:build !js

package e2e

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"plimsoll/internal/browser"
	"plimsoll/internal/expect"
	"plimsoll/internal/reference"
)

func openHullStep(t *testing.T, lpp, breadth, depth, draught string, options ...browser.Option) *browser.Page {
	p := browser.Open(t, browser.App(t, "vessel=barge&view=setup"), options...)
	for field, figure := range map[string]string{"lpp": lpp, "breadth": breadth, "depth": depth, "summerDraught": draught} {
		p.Type(`main input[data-arg$="`+field+`"]`, figure)
	}
	p.Tap(`.setup-steps [data-arg="hull"]`)
	return p
}

const hullFileInput = `.hull-step input[type="file"]`

func TestPictureOfADrawnHullAndThenAnOpenOne(t *testing.T) {
	p := openHullStep(t, "40", "10", "5", "3")
	p.Type(`[data-action="hull-block"]`, "0,62")
	p.Press(kb.Tab + kb.Enter)
	p.WaitText(`[data-result="hullBlock"]`, "0.620")
	p.Reload()
	p.WaitText(`[data-result="hullVolume"]`, "744.0")
	p.CheckAccess()
	p.Picture("hull")

	// A box in millimetres, with y up and no bow.
	file := filepath.Join(t.TempDir(), "box.obj")
	if err := os.WriteFile(file, []byte("v 0 0 -5e3\nv 4e4 0 -5e3\nv 4e4 0 5e3\nv 0 0 5e3\nv 0 5e3 -5e3\nv 4e4 5e3 -5e3\nv 4e4 5e3 5e3\nv 0 5e3 5e3\n"+
		"f 1 2 3 4\nf 1 2 6 5\nf 5 6 7 8\nf 3 4 8 7\nf 4 1 5 8\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	p.Upload(hullFileInput, file)
	p.Tap(`[data-action="hull-pick"][data-arg="y+"]`)
	p.WaitText(`[data-hull="open"]`, "50.0 m² open")
	p.CheckAccess()
}

func TestTheBenchmarkHullGoesInThroughThePage(t *testing.T) {
	file := reference.Path(t, "imports/dtmb5415.stl")
	p := openHullStep(t, "142", "19.06", "10.98", "6.15")
	p.Upload(hullFileInput, file)
	expect.Near(t, "volume", p.Number(`[data-result="hullVolume"]`), 8386.5, 0.1)
}
