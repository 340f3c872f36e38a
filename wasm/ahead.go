//go:build js && wasm

package main

import (
	"runtime"
	"runtime/debug"
	"time"

	"plimsoll/internal/ui/state"
	"plimsoll/ui"
)

// workAhead does what is the same at every start: it reads the catalogues, and opens and draws the default vessel.
// The build runs the program as far as the sleep, with a clock that never reaches its end, and keeps the memory
// (cmd/build/freeze.js). The page takes it up from there. So nothing before the sleep may ask the browser anything.
func workAhead() {
	usual := debug.SetGCPercent(10) // keeps what lasts close together
	host := &absentBrowser{}
	app := ui.New(host, ui.Start{})
	for len(host.jobs) > 0 {
		job := host.jobs[0]
		host.jobs = host.jobs[1:]
		job()
	}
	app.Frame()
	debug.SetGCPercent(usual)
	wipeFreePages()
	time.Sleep(time.Hour)
}

// wipeFreePages fills them with zeros, which pack to nothing.
func wipeFreePages() {
	const page = 8 << 10
	var heap runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&heap)
	pages := make([][]byte, heap.HeapIdle/page)
	for i := range pages {
		pages[i] = make([]byte, page)
	}
	runtime.GC()
}

// absentBrowser has nothing stored, and keeps nothing.
type absentBrowser struct {
	state.Host
	jobs []func()
}

func (*absentBrowser) Get(string) (string, bool) { return "", false }
func (*absentBrowser) Set(string, string) error  { return nil }
func (*absentBrowser) Delete(string)             {}
func (*absentBrowser) Keys(string) []string      { return nil }
func (*absentBrowser) KeepForRescue(string)      {}
func (*absentBrowser) Now() time.Time            { return time.Time{} }

func (b *absentBrowser) Go(_ time.Duration, work func(pause func()), finish func()) {
	b.jobs = append(b.jobs, func() { work(func() {}); finish() })
}
