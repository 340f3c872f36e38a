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
	j := job{work: work, finish: finish}
	if b.postponing && delay > 0 {
		j.due = time.Now().Add(delay)
		b.postponed = append(b.postponed, j)
		return
	}
	go b.run(j, max(delay, headStart))
}

type job struct {
	due    time.Time
	work   func(pause func())
	finish func()
}

// startPostponed follows a burst of keys. Each key cancels the work of the last, so most of these end at once.
func (b *browser) startPostponed() {
	now := time.Now()
	for i, j := range b.postponed {
		delay := j.due.Sub(now)
		if i == len(b.postponed)-1 {
			delay = max(delay, headStart)
		}
		go b.run(j, delay)
	}
	b.postponed = nil
}

func (b *browser) run(j job, delay time.Duration) {
	began := time.Now()
	if delay > 0 {
		began = b.awaitTurn(delay)
	}
	j.work(func() {
		if time.Since(began) < longestTurn {
			return
		}
		if time.Since(b.painted) > progressEvery {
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
