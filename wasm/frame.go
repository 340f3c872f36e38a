//go:build js && wasm

package main

import (
	"strings"
	"time"

	"plimsoll/ui"
)

func (b *browser) paint() { b.send(b.app.Frame(), "") }

// paintFiguresFirst has the drawings follow in the next frame. Within a burst of keys they would only jump through
// the unfinished number, so they fade and wait for its end.
func (b *browser) paintFiguresFirst(inBurst bool) {
	drawings := "following"
	if inBurst {
		drawings = "faded"
	}
	f := b.app.FiguresFirst()
	if !f.Behind {
		drawings = ""
	}
	b.send(f, drawings)
}

// send gives a frame as one string, with a NUL between its fields, to public/js/paint.js.
func (b *browser) send(f ui.Frame, drawings string) {
	wants := ""
	if f.Animating {
		wants += "tick "
	}
	if b.printing {
		wants += "print"
	}
	fields := []string{f.Route, f.Move, f.Language, f.Theme, f.Title, f.Focus, f.Reveal, wants, drawings}
	for _, patch := range f.Patches {
		fields = append(fields, patch.ID, patch.HTML)
	}
	for i, field := range fields {
		fields[i] = strings.ReplaceAll(field, "\x00", "\uFFFD")
	}
	b.printing, b.painted = false, time.Now()
	b.bridge.Call("paint", strings.Join(fields, "\x00"))
}
