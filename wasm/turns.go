//go:build js && wasm

package main

import (
	"syscall/js"
	"time"
)

const (
	// headStart lets the frame that answers a keystroke reach the screen before any work that it began.
	headStart = 20 * time.Millisecond
	// mostPostponed bounds the results that an endless burst of keys would keep alive.
	mostPostponed = 100
	// longestTurn is how long a keystroke can wait behind background work.
	longestTurn = 3 * time.Millisecond
	// progressEvery is how often the page is drawn while work goes on. Work that takes under half of it is not shown.
	progressEvery = 200 * time.Millisecond
)

// Go runs work on the page's one thread, in short turns between the browser's own.
func (b *browser) Go(delay time.Duration, work func(pause func()), finish func()) {
	if b.postponing && delay > 0 {
		b.postponed = append(b.postponed, job{delay, work, finish})
	} else {
		go b.run(job{max(delay, headStart), work, finish})
	}
}

type job struct {
	delay  time.Duration
	work   func(pause func())
	finish func()
}

// startPostponed follows a burst of keys. Each key cancels the work of the last, so most of these end at once.
func (b *browser) startPostponed() {
	passed := time.Since(b.lastKey)
	for i, j := range b.postponed {
		if j.delay -= passed; i == len(b.postponed)-1 {
			j.delay = max(j.delay, headStart)
		}
		go b.run(j)
	}
	b.postponed = nil
}

func (b *browser) run(j job) {
	began := time.Now()
	if j.delay > 0 {
		began = b.awaitTurn(j.delay)
	}
	start := began
	j.work(func() {
		if time.Since(began) < longestTurn {
			return
		}
		if began.Sub(start) > progressEvery/2 && time.Since(b.painted) > progressEvery {
			b.paintUnasked()
		}
		began = b.awaitTurn(0)
	})
	if b.app.Finish(j.finish) {
		b.paintUnasked()
	}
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
