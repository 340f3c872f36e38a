//go:build !js

package e2e

import (
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"plimsoll/internal/browser"
)

const anySlider = `main input[type="range"]:enabled`

// scrolled is how far the page, and every list around a slider, has been scrolled.
func scrolled(p *browser.Page, slider string) float64 {
	return browser.Eval[float64](p, `(e => {
		let sum = 0;
		for (; e; e = e.parentElement) sum += e.scrollTop;
		return sum;
	})(document.querySelector(%s))`, slider)
}

// farFrom is a point of the track that is well clear of the thumb.
func farFrom(track browser.Track) float64 {
	if track.Thumb > (track.Left+track.Right)/2 {
		return track.Left
	}
	return track.Right
}

func TestEverySliderMovesByItsThumbAlone(t *testing.T) {
	for name, open := range map[string]struct{ route, press string }{
		"loading list": {"vessel=bulk-carrier", ""},
		"ship curves":  {"vessel=barge&view=curves&tab=bonjean", ""},
		"classroom":    {"vessel=barge&view=heel&try=g", ""},
		"sequence":     {"vessel=barge&view=sequence", `[data-action="add-step"]`},
	} {
		t.Run(name, func(t *testing.T) {
			p := browser.Open(t, browser.App(t, open.route))
			if open.press != "" {
				p.Tap(open.press)
			}
			start := p.Text(anySlider)
			browser.Eval[bool](p, `window.inputs = 0, addEventListener("input", () => window.inputs++, true), true`)
			for gesture, do := range map[string]func(browser.Track){
				"a tap on the track":      func(k browser.Track) { p.Swipe(farFrom(k), k.Y, 0, 0) },
				"a tap beside the thumb":  func(k browser.Track) { p.Swipe(k.Thumb+6, k.Y, 0, 0) },
				"a scroll over the track": func(k browser.Track) { p.Swipe(farFrom(k), k.Y, 4, -90) },
				"a scroll from the thumb": func(k browser.Track) { p.Swipe(k.Thumb, k.Y, 25, -90) },
				"a slanting swipe":        func(k browser.Track) { p.Swipe(k.Thumb, k.Y, -60, -50) },
				"a swipe along the track": func(k browser.Track) {
					p.Swipe(farFrom(k), k.Y, (k.Thumb-farFrom(k))/2, 0)
				},
				"a click on the track": func(k browser.Track) { p.Do(chromedp.MouseClickXY(farFrom(k), k.Y)) },
				"a wheel":              func(k browser.Track) { turnWheel(p, k.Thumb, k.Y) },
			} {
				do(p.Track(anySlider))
				if now := p.Text(anySlider); now != start || browser.Eval[int](p, "window.inputs") > 0 {
					t.Fatalf("%s moved it from %s to %s", gesture, start, now)
				}
			}

			track := p.Track(anySlider)
			p.Swipe(track.Thumb, track.Y, farFrom(track)-track.Thumb, 0)
			dragged := p.Text(anySlider)
			if dragged == start {
				t.Fatal("its thumb does not move it")
			}
			key := kb.ArrowLeft
			if farFrom(track) == track.Left {
				key = kb.ArrowRight
			}
			if p.Press(key); p.Text(anySlider) == dragged {
				t.Error("an arrow key does not move it")
			}
		})
	}
}

func turnWheel(p *browser.Page, x, y float64) {
	turn := input.DispatchMouseEventParams{Type: "mouseWheel", X: x, Y: y, DeltaX: 1, DeltaY: 40}
	browser.Call(p, input.DispatchMouseEvent, turn)
	browser.Eval[bool](p, `new Promise(done => setTimeout(done, 300, true))`)
}

func TestASwipeFromAThumbScrollsTheListAndADragIsOneUndoStep(t *testing.T) {
	const slider, tonnes = `[data-action="slide"][data-arg="H3"]`, `[data-space="H3"][data-field="mass"]`
	p := browser.Open(t, browser.App(t, "vessel=bulk-carrier"))
	loaded, track := p.Text(tonnes), p.Track(slider)
	before := scrolled(p, slider)
	p.Swipe(track.Thumb, track.Y, 3, -120)
	if moved := scrolled(p, slider) - before; moved < 60 {
		t.Errorf("the list scrolled by %v px", moved)
	}
	p.Tap(tonnes)
	x, y := p.Centre(tonnes, "")
	turnWheel(p, x, y)
	if now := p.Text(tonnes); now != loaded || p.Has(`#unsaved-mark[role]`) {
		t.Fatalf("the hold went from %s t to %s t", loaded, now)
	}

	p.Slide(slider, 0)
	emptied := p.Text(tonnes)
	track = p.Track(slider)
	p.Do(chromedp.DragAndDropXY(track.Thumb, track.Y, (track.Left+track.Right)/2, track.Y, 8))
	if half := p.Text(slider); emptied != "0.0" || half != "50" {
		t.Errorf("a finger left %s t, and then a mouse %s%%", emptied, half)
	}
	for _, want := range []string{emptied, loaded} {
		if p.Tap(headerControls + `undo"]`); p.Text(tonnes) != want {
			t.Errorf("undo gives %s t, want %s t", p.Text(tonnes), want)
		}
	}
}
