//go:build js && wasm

package main

import (
	"strings"
	"syscall/js"

	"plimsoll/internal/ui/state/watch"
)

// The browser is also the app's watch.Line, by way of public/js/feed.js.
var _ watch.Line = (*browser)(nil)

func (b *browser) feed() js.Value { return b.bridge.Get("feed") }

func (b *browser) Start() {
	if b.takeBatch.IsUndefined() {
		b.takeBatch = js.FuncOf(b.tick)
	}
	b.feed().Call("start", b.takeBatch)
}

func (b *browser) tick(_ js.Value, args []js.Value) any {
	fields := strings.Split(args[0].String(), "\x00")
	batch := watch.Batch{
		State: watch.State(fields[0]), Dropped: fields[1] != "0", Muted: fields[2] != "", Messages: fields[3:],
	}
	if b.app.Hear(batch) {
		b.paintUnasked()
	}
	return nil
}

func (b *browser) Stop() { b.feed().Call("stop") }

func (b *browser) OpenSocket(address, greeting string) {
	b.feed().Call("openSocket", address, greeting)
}

func (b *browser) OpenSerial(baud int, choose bool) { b.feed().Call("openSerial", baud, choose) }

func (b *browser) HasSerial() bool { return b.feed().Get("hasSerial").Bool() }

func (b *browser) Allowed() string { return b.feed().Get("allowed").String() }

func (b *browser) Remember(text string) (kept, allowed bool) {
	return b.feed().Call("remember", text).Bool(), b.feed().Call("willAllow").Truthy()
}

func (b *browser) Asked() string { return b.feed().Get("asked").String() }

func (b *browser) Reload() { b.feed().Call("reload") }

func (b *browser) Sound(on bool) { b.feed().Call("sound", on) }
