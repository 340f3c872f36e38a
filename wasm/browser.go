//go:build js && wasm

package main

import (
	"syscall/js"
	"time"

	"plimsoll/internal/ui/state/store"
	"plimsoll/ui"
)

// browser is the app's state.Host.
type browser struct {
	*store.Store
	bridge   js.Value
	app      *ui.App
	printing bool
	painted  time.Time
	frame    []byte // room for the next one
	lastKey  time.Time

	takeBatch, save js.Func

	// postponing keeps delayed work from its timer, while a burst of keys goes on.
	postponing bool
	postponed  []job

	resume  js.Func
	turns   int
	waiting map[int]chan struct{}
}

func (b *browser) Download(name, mediaType string, data []byte) {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	b.bridge.Call("download", name, mediaType, array)
}

func (b *browser) Print() { b.printing = true }

func (b *browser) Copy(text string) { b.bridge.Call("copy", text) }

func (*browser) Now() time.Time { return time.Now() }

func (b *browser) Address() string { return b.bridge.Call("address").String() }

func (b *browser) Source() string { return b.bridge.Call("source").String() }

func (b *browser) KeepForRescue(autosave string) { b.bridge.Call("keepForRescue", autosave) }
