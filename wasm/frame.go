//go:build js && wasm

package main

import (
	"strings"
	"time"
)

// paint sends a frame as one string, with a NUL between its fields, for public/js/paint.js.
func (b *browser) paint() {
	f := b.app.Frame()
	wants := ""
	if f.Animating {
		wants += "tick "
	}
	if b.printing {
		wants += "print"
	}
	fields := []string{f.Route, f.Move, f.Language, f.Theme, f.Title, f.Focus, f.Reveal, wants}
	for _, patch := range f.Patches {
		fields = append(fields, patch.ID, patch.HTML)
	}
	for i, field := range fields {
		fields[i] = strings.ReplaceAll(field, "\x00", "\uFFFD")
	}
	b.printing, b.painted = false, time.Now()
	b.bridge.Call("paint", strings.Join(fields, "\x00"))
}
