//go:build js && wasm

// Command wasm joins the app to the browser: events in, patches out. Its other half is public/js.
package main

import (
	"encoding/json"
	"strings"
	"syscall/js"
	"time"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/screens/backup"
	"plimsoll/ui"
)

func main() {
	workAhead()
	b := &browser{bridge: js.Global().Get("plimsollBridge"), waiting: map[int]chan struct{}{}}
	b.resume = js.FuncOf(b.takeTurn)
	b.openStore()
	b.app = ui.New(b, ui.Start{
		Language: b.bridge.Get("language").String(),
		Night:    b.bridge.Get("night").Bool(),
		Fragment: b.bridge.Get("fragment").String(),
		Vessel:   b.bridge.Get("vessel").String(),
		Device: backup.Device{
			Forgetful:   strings.HasPrefix(b.bridge.Get("vendor").String(), "Apple") && !b.bridge.Get("installed").Bool(),
			Unreachable: b.Unreachable(),
		},
	})
	b.paintFiguresFirst()
	b.bridge.Call("start", js.FuncOf(b.handle), files.Largest)
	b.Go(time.Second, func(func()) {}, b.app.Remind)
	select {}
}

// handle takes an event as JSON, which crosses from JavaScript in one call, and a file's bytes.
func (b *browser) handle(_ js.Value, args []js.Value) any {
	var e struct {
		kit.Event
		Keyed bool
	}
	if err := json.Unmarshal([]byte(args[0].String()), &e); err != nil {
		panic(err)
	}
	if data := args[1]; data.Truthy() {
		e.Data = make([]byte, data.Length())
		js.CopyBytesToGo(e.Data, data)
	}
	events := b.throughStore(e.Event)
	for _, e := range events {
		b.app.Handle(e)
	}
	switch {
	case e.Keyed:
		b.paintFiguresFirst()
		b.lastKey = b.painted
	case len(events) > 0:
		b.paint()
	}
	return nil
}
