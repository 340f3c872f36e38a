//go:build js && wasm

package main

import (
	"encoding/json"
	"slices"
	"syscall/js"
	"time"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state/store"
	"plimsoll/internal/words"
	"plimsoll/ui"
)

// readable is the reading side of public/js/storage.js and of public/js/database.js.
type readable struct{ object js.Value }

func (r readable) Get(key string) (string, bool) {
	if text := r.object.Call("get", key); !text.IsNull() {
		return text.String(), true
	}
	return "", false
}

func (r readable) Keys(prefix string) []string {
	var keys []string
	if list := r.object.Call("keys", prefix).String(); list == "[]" || json.Unmarshal([]byte(list), &keys) != nil {
		return nil
	}
	slices.Sort(keys)
	return keys
}

type localStorage struct{ readable }

func (l localStorage) Set(name, text string) error { return fault(l.object.Call("set", name, text)) }

func (l localStorage) Delete(name string) { l.object.Call("remove", name) }

type database struct {
	readable
	bridge js.Value
}

func (d database) Stamp(key string) int64 { return int64(d.object.Call("stamp", key).Float()) }

func (d database) Write(changes []store.Change, done func(error)) {
	list := make([]any, len(changes))
	for i, c := range changes {
		var text any = c.Text
		if c.Deleted {
			text = nil
		}
		list[i] = []any{c.Key, c.Stamp, text}
	}
	await(d.bridge, d.object.Call("write", list), func(outcome js.Value) { done(fault(outcome)) })
}

// await calls a function with a promise's value. Any other value comes as soon as the event in hand is over.
func await(bridge, promise js.Value, then func(js.Value)) {
	var callback js.Func
	callback = js.FuncOf(func(_ js.Value, args []js.Value) any {
		callback.Release()
		then(args[0])
		return nil
	})
	bridge.Call("after", promise, callback)
}

func fault(word js.Value) error {
	switch word.String() {
	case "":
		return nil
	case "full":
		return words.M("the browser's storage is full")
	}
	return words.M("the browser does not let this page store anything")
}

func (b *browser) openStore() {
	parts := store.Browser{
		Local: localStorage{readable{b.bridge.Get("local")}},
		Now:   time.Now,
		AfterEvent: func(call func()) {
			await(b.bridge, js.Null(), func(js.Value) { call() })
		},
		Report: func(status store.Status) {
			b.bridge.Call("guardClosing", status.Waiting)
			if b.app.StorageAnswered(status.Fault) {
				b.paintUnasked()
			}
		},
	}
	if object := b.bridge.Get("database"); object.Truthy() {
		parts.Database = database{readable{object}, b.bridge}
	}
	b.Store = store.Open(parts)
}

// throughStore turns what the browser says of its stores into the app's events. Any other event is left as it is.
func (b *browser) throughStore(e kit.Event) (events []kit.Event) {
	var keys []string
	switch e.Kind {
	case "local-changed":
		var older bool
		if keys, older = b.LocalChanged(e.Value); older {
			events = append(events, kit.Event{Kind: ui.StoredByOlderCopy})
		}
	case "database-changed":
		if b.DatabaseChanged(e.Value) {
			keys = []string{e.Value}
		}
	default:
		b.Retry()
		return []kit.Event{e}
	}
	for _, key := range keys {
		events = append(events, kit.Event{Kind: ui.Stored, Value: key})
	}
	return events
}
