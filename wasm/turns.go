//go:build js && wasm

package main

import (
	"syscall/js"
	"time"
)

const (
	// headStart lets the frame that answers a keystroke reach the screen before any work that it began.
	headStart = 20 * time.Millisecond
	// longestTurn is how long a keystroke can wait behind background work.
	longestTurn = 3 * time.Millisecond
	// progressEvery is how often the page is drawn while work goes on.
	progressEvery = 200 * time.Millisecond
)

// Go runs work on the page's one thread, in short turns between the browser's own.
func (b *browser) Go(delay time.Duration, work func(pause func()), finish func()) {
	go func() {
		began := b.awaitTurn(max(delay, headStart))
		work(func() {
			if time.Since(began) < longestTurn {
				return
			}
			if time.Since(b.painted) > progressEvery {
				b.paintUnasked()
			}
			began = b.awaitTurn(0)
		})
		if b.app.Finish(finish) {
			b.paintUnasked()
		}
	}()
}

func (b *browser) awaitTurn(delay time.Duration) time.Time {
	turn := make(chan struct{})
	b.turns++
	b.waiting[b.turns] = turn
	b.bridge.Call("later", b.resume, b.turns, delay.Milliseconds())
	<-turn
	return time.Now()
}

func (b *browser) takeTurn(_ js.Value, args []js.Value) any {
	ticket := args[0].Int()
	close(b.waiting[ticket])
	delete(b.waiting, ticket)
	return nil
}
