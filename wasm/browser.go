//go:build js && wasm

package main

import (
	"encoding/json"
	"slices"
	"strings"
	"syscall/js"
	"time"

	"plimsoll/internal/words"
	"plimsoll/ui"
)

// browser is the app's state.Host.
type browser struct {
	bridge   js.Value
	app      *ui.App
	printing bool
	used     bool // an event has come
	painted  time.Time

	resume  js.Func
	turns   int
	waiting map[int]chan struct{}
}

func (b *browser) Get(key string) (string, bool) {
	if value := b.bridge.Call("get", key); !value.IsNull() {
		return value.String(), true
	}
	return "", false
}

func (b *browser) Set(key, value string) error {
	switch b.bridge.Call("set", key, value).String() {
	case "":
		return nil
	case "full":
		return words.M("the browser's storage is full")
	}
	return words.M("the browser does not let this page store anything")
}

func (b *browser) Delete(key string) { b.bridge.Call("remove", key) }

func (b *browser) Keys(prefix string) []string {
	var keys []string
	if json.Unmarshal([]byte(b.bridge.Call("keys").String()), &keys) != nil {
		return nil
	}
	keys = slices.DeleteFunc(keys, func(key string) bool { return !strings.HasPrefix(key, prefix) })
	slices.Sort(keys)
	return keys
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
