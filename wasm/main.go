//go:build js && wasm

// Command wasm joins the app to the browser: events in, patches out. Its other half is public/js.
package main

import (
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
	b.save = js.FuncOf(b.saveKey)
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
	b.paintFiguresFirst(false)
	b.bridge.Call("start", js.FuncOf(b.handle), files.Largest)
	b.Go(time.Second, func(func()) {}, b.app.Remind)
	select {}
}

// handle takes an event, and a file's bytes.
func (b *browser) handle(_ js.Value, args []js.Value) any {
	e := readEvent(args[0].String())
	inBurst := e.Keyed && b.inBurst()
	if data := args[1]; data.Truthy() {
		e.Data = make([]byte, data.Length())
		js.CopyBytesToGo(e.Data, data)
	}
	events := b.throughStore(e)
	b.postponing = inBurst
	for _, e := range events {
		b.app.Handle(e)
	}
	b.postponing = false
	switch {
	case e.Keyed:
		b.lastKey = time.Now()
		b.paintFiguresFirst(inBurst)
		b.bridge.Call("later", b.save, 0, 0)
	case len(events) > 0:
		b.paint()
	}
	return nil
}

// saveKey has the turn after a key's, and lets the app store what that has left.
func (b *browser) saveKey(js.Value, []js.Value) any {
	b.app.Handle(kit.Event{Kind: "catch-up"})
	return nil
}
