//go:build js && wasm

package main

import (
	"bytes"
	"strings"
	"time"
	"unsafe"

	"plimsoll/internal/ui/state"
	"plimsoll/ui"
)

func (b *browser) paint() { b.send(b.app.Frame(), "") }

// paintUnasked is for a change that the user has not made, which leaves the drawings to wait for their typing.
func (b *browser) paintUnasked() {
	if b.inBurst() {
		b.paintFiguresFirst(true)
	} else {
		b.paint()
	}
}

func (b *browser) inBurst() bool { return time.Since(b.lastKey) < state.TypingPause }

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
	if waiting := len(b.postponed); waiting >= mostPostponed || waiting > 0 && drawings != "faded" {
		b.startPostponed()
	}
	text := b.frame[:0]
	add := func(fields ...string) {
		for _, field := range fields {
			if strings.IndexByte(field, 0) >= 0 {
				field = strings.ReplaceAll(field, "\x00", "\uFFFD")
			}
			text = append(append(text, field...), 0)
		}
	}
	add(f.Route, f.Move, f.Language, f.Theme, f.Title, f.Focus, f.Reveal, wants, drawings)
	for _, patch := range f.Patches {
		add(patch.ID)
		if edits, ok := patch.AppendEdits(append(text, '=')); ok && bytes.IndexByte(edits[len(text):], 0) < 0 {
			text = append(edits, 0)
		} else {
			add(patch.HTML)
		}
	}
	b.frame, b.printing, b.painted = text, false, time.Now()
	b.bridge.Call("paint", unsafe.String(&text[0], len(text)-1)) // the browser copies it
}
