//go:build js && wasm

package main

import "time"

// warmUp rehearses until the user first does anything. A browser optimises
// only the WebAssembly that has run many times, and the first keystrokes would pay for that.
func (b *browser) warmUp() {
	const rounds, slowRound = 100, 40 * time.Millisecond
	b.Go(0, func(pause func()) {
		for i := 0; i < rounds && !b.used; i++ {
			if began := time.Now(); !b.app.Rehearse() || time.Since(began) > slowRound {
				return
			}
			pause()
		}
	}, func() {})
}
