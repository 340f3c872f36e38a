//go:build js && wasm

package main

import (
	"runtime"
	"runtime/debug"
	"time"
	"unsafe"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/ui"
)

// workAhead does what is the same at every start: it reads the catalogues, and opens, draws and edits the default
// vessel.
// The build runs the program as far as the sleep, with a clock that never reaches its end, and keeps the memory
// (cmd/build/freeze.js). The page takes it up from there. So nothing before the sleep may ask the browser anything.
func workAhead() {
	debug.SetGCPercent(10) // keeps what lasts close together
	host := &absentBrowser{}
	app := ui.New(host, ui.Start{})
	app.Frame()
	// An edit leaves behind what the libraries learn of each type at its first use.
	app.Handle(kit.Event{Kind: kit.Input, Action: "mass", Arg: "H3", Value: "6000", Numeric: true})
	for len(host.jobs) > 0 {
		job := host.jobs[0]
		host.jobs = host.jobs[1:]
		job()
	}
	app.Frame()
	wipeFreeMemory()
	spaceCollections()
	time.Sleep(time.Hour)
}

// taken keeps the compiler from leaving an allocation out.
var taken any

// wipeFreeMemory takes every gap in the heap once. That fills it with zeros, which pack to nothing.
func wipeFreeMemory() {
	const page, word = 8 << 10, 8
	debug.SetGCPercent(-1)
	runtime.GC()
	var heap runtime.MemStats
	runtime.ReadMemStats(&heap)
	for _, class := range heap.BySize[1:] {
		size := int(class.Size)
		// Objects with pointers lie apart from the rest, and a large one has a word of header.
		for _, take := range []func(){
			func() { taken = unsafe.SliceData(make([]byte, size)) },
			func() { taken = unsafe.SliceData(make([]*byte, size/word-min(1, size/513))) },
		} {
			for inUse := heap.HeapInuse; heap.HeapInuse == inUse; runtime.ReadMemStats(&heap) {
				for range max(1, page/size) {
					take()
				}
			}
		}
	}
	for range heap.HeapIdle / page {
		taken = new([page]byte)
	}
	runtime.KeepAlive(taken)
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
