//go:build !js

package e2e

import (
	"net/http"
	"net/http/httptest"
	"slices"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/heapprofiler"
	"github.com/chromedp/cdproto/runtime"

	"plimsoll/internal/browser"
)

// serveTimed serves the single file in isolation, which gives it the browser's fine clock.
func serveTimed(b *testing.B) (address string) {
	b.Helper()
	app := browser.Built(b, "plimsoll.html")
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cross-Origin-Opener-Policy", "same-origin")
		w.Header().Set("Cross-Origin-Embedder-Policy", "require-corp")
		http.ServeFile(w, r, app)
	}))
	b.Cleanup(server.Close)
	return server.URL
}

// times are milliseconds, ascending.
type times []float64

func (t times) median() float64 { return t[len(t)/2] }
func (t times) p95() float64    { return t[len(t)*95/100] }

// typing is a run of edits to one field, each of which must change what an element shows.
type typing struct {
	Field, Shown string
	From, Count  int
	Pause        int // milliseconds between keys; below zero, the page gets a turn only now and then
}

// run times each edit from the browser's own text insertion until the page has been laid out again.
func (k typing) run(p *browser.Page) times {
	p.WaitText(k.Field, "")
	spent := browser.Eval[times](p, `(async ({Field, Shown, From, Count, Pause}) => {
		const field = document.querySelector(Field), shown = () => document.querySelector(Shown).textContent, spent = [];
		field.focus();
		for (let i = 0; i < Count; i++) {
			field.select();
			const before = shown(), start = performance.now();
			document.execCommand("insertText", false, String(From + (i * 37) %% 900));
			document.documentElement.getBoundingClientRect();
			spent.push(performance.now() - start);
			if (shown() === before) throw new Error("edit " + i + " changed nothing");
			if (Pause >= 0 || i %% 20 === 0) await new Promise(done => requestAnimationFrame(() => setTimeout(done, Pause)));
		}
		return spent;
	})(%s)`, k)
	slices.Sort(spent)
	return spent
}

// watchMemory lets megabytes find the memory of each WebAssembly module.
var watchMemory = browser.Before(`{
	const {instantiate, Instance} = WebAssembly;
	window.memories = [];
	const watch = made => {
		const {mem, memory} = (made.instance ?? made).exports;
		const found = mem ?? memory;
		if (!memories.some(known => known.deref() === found)) memories.push(new WeakRef(found));
		return made;
	};
	WebAssembly.instantiate = async (...parts) => watch(await instantiate(...parts));
	WebAssembly.Instance = new Proxy(Instance, {construct: (_, parts) => watch(new Instance(...parts))});
}`)

// megabytes is all WebAssembly memory, the script heap and the document's, after a collection.
func megabytes(p *browser.Page) float64 {
	browser.Call(p, heapprofiler.CollectGarbage, cdp.Empty{})
	heap := browser.Call(p, runtime.GetHeapUsage, cdp.Empty{})
	engine := browser.Eval[float64](p, `memories.reduce((sum, memory) => sum + (memory.deref()?.buffer.byteLength ?? 0), 0)`)
	return (engine + heap.UsedSize + heap.EmbedderHeapUsedSize) / 1e6
}
