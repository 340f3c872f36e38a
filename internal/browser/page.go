//go:build !js

package browser

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// patience bounds each step. It is long, so that a slow machine fails no test.
const patience = 60 * time.Second

// Page is one tab.
type Page struct {
	t   testing.TB
	ctx context.Context
	// profile is a blank tab that owns the storage, so that this one can be closed and another opened on it.
	profile context.Context
	close   context.CancelFunc

	hasty          bool
	errorsExpected bool
	mutex          sync.Mutex
	faults         []string
}

// Open loads an address in a new profile with empty storage. It waits until the app, if it is the app, is ready.
func Open(t testing.TB, address string, options ...Option) *Page {
	t.Helper()
	root, err := running()
	if errors.Is(err, errNoChromium) {
		unavailable(t, err)
	} else if err != nil {
		t.Fatal(err)
	}
	profile, discard := chromedp.NewContext(root, chromedp.WithNewBrowserContext())
	t.Cleanup(discard)
	if err := chromedp.Do(profile); err != nil {
		t.Fatal(err)
	}
	return (&Page{t: t, profile: profile}).NewTab(address, options...)
}

// NewTab opens another tab that shares this one's storage.
func (p *Page) NewTab(address string, options ...Option) *Page {
	p.t.Helper()
	tab := &Page{t: p.t, profile: p.profile}
	tab.ctx, tab.close = chromedp.NewContext(p.profile)
	p.t.Cleanup(tab.finish)
	if err := chromedp.Listen(tab.ctx, tab.watch); err != nil {
		p.t.Fatal(err)
	}
	Call(tab, network.Enable, network.EnableParams{})
	tab.Set(append([]Option{Landscape}, options...)...)
	tab.Go(address)
	return tab
}

// Close shuts the tab, and leaves its storage for NewTab.
func (p *Page) Close() { p.close() }

func (p *Page) finish() {
	p.close()
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for _, fault := range p.faults {
		p.t.Error(fault)
	}
}

func (p *Page) watch(event any) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	switch e := event.(type) {
	case *runtime.EventExceptionThrown:
		if details := e.ExceptionDetails; !p.errorsExpected && details.Exception != nil {
			p.faults = append(p.faults, "script error: "+details.Exception.Description)
		}
	case *runtime.EventConsoleAPICalled:
		// Go writes a panic to the console.
		if len(e.Args) > 0 && !p.errorsExpected && strings.Contains(string(e.Args[0].Value), "panic") {
			p.faults = append(p.faults, "console: "+string(e.Args[0].Value))
		}
	case *page.EventJavascriptDialogOpening:
		// The page asks before it is left with a write unfinished. A test is the user who leaves all the same.
		go func() {
			_, _ = chromedp.Call(p.ctx, page.HandleJavaScriptDialog, page.HandleJavaScriptDialogParams{Accept: true})
		}()
	case *log.EventEntryAdded:
		if strings.Contains(e.Entry.Text, "Content Security Policy") && !p.errorsExpected {
			p.faults = append(p.faults, e.Entry.Text)
		}
	case *network.EventRequestWillBeSent:
		if address, err := url.Parse(e.Request.URL); err == nil && address.Hostname() != "" && address.Hostname() != "127.0.0.1" {
			p.faults = append(p.faults, "outside request: "+e.Request.URL)
		}
	}
}

// Go loads an address afresh, even if only its fragment is new.
func (p *Page) Go(address string) {
	p.t.Helper()
	p.Do(chromedp.Navigate("about:blank"), chromedp.Navigate(address))
	p.waitReady()
}

// Route changes the fragment, as a link within the page would.
func (p *Page) Route(route string) {
	p.t.Helper()
	Eval[bool](p, `new Promise(done => { location.hash = %s; setTimeout(done, 30, true) })`, route)
}

// Reload loads the page again.
func (p *Page) Reload() {
	p.t.Helper()
	p.Do(chromedp.Reload())
	p.waitReady()
}

// Reloading runs a script that makes the page load itself again, and waits for the new one.
func (p *Page) Reloading(script string) {
	p.t.Helper()
	Eval[bool](p, `window.outgoing = true, setTimeout(() => {`+script+`}), true`)
	// A question that is put while one page gives way to the next gets an error for its answer.
	loaded := chromedp.Evaluate[bool](`!window.outgoing && document.readyState === "complete"`)
	err := eventually(func() error {
		if gone, err := chromedp.Run(p.ctx, loaded); !gone {
			return errors.Join(err, errors.New("the page has not reloaded"))
		}
		return nil
	})
	if err != nil {
		p.t.Fatal(err)
	}
	p.waitReady()
}

const (
	started = `"ready" in document.documentElement.dataset`
	// complete asks for the whole module, and holds once it is there. Until then an event may take a second.
	complete = `(window.plimsollEngine?.then(e => e.ask(true), () => {}), ` +
		started + ` && "complete" in document.documentElement.dataset)`
)

func (p *Page) waitReady() {
	p.t.Helper()
	ready := complete
	if p.hasty {
		ready = started
	}
	p.Wait(`!document.getElementById("engine") || ` + ready + ` ||
		document.querySelector("#too-old:not([hidden]), #stopped:not([hidden])")`)
	p.WaitDrawn()
}

// WaitDrawn waits until the drawings have caught up with the figures.
func (p *Page) WaitDrawn() {
	p.t.Helper()
	p.Wait(`!document.documentElement.dataset.drawings || !document.getElementById("app")`)
}

// Do runs chromedp actions.
func (p *Page) Do(steps ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	Run(p, chromedp.Steps(steps...))
}

// Run runs a chromedp action that gives a value.
func Run[T any](p *Page, action chromedp.Action[T]) T {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, 10*patience)
	defer cancel()
	value, err := chromedp.Run(ctx, action)
	if err != nil {
		p.t.Fatal(err)
	}
	return value
}

// Call sends one command of the DevTools protocol.
func Call[P, R any](p *Page, command cdp.Command[P, R], params P) R {
	p.t.Helper()
	return Run(p, func(ctx context.Context, _ *chromedp.Target) (R, error) { return chromedp.Call(ctx, command, params) })
}

// Eval gives the value of a script, or of the promise that it makes. Each %s in it is an argument, as JSON.
func Eval[T any](p *Page, script string, args ...any) T {
	p.t.Helper()
	return Run(p, chromedp.Evaluate[T](fill(script, args), chromedp.EvalAwaitPromise))
}

func fill(script string, args []any) string {
	if len(args) == 0 {
		return script
	}
	quoted := make([]any, len(args))
	for i, arg := range args {
		quoted[i], _ = json.Marshal(arg)
	}
	return fmt.Sprintf(script, quoted...)
}

// Wait returns once an expression, or its promise, is truthy. Each %s in it is an argument, as JSON.
func (p *Page) Wait(expression string, args ...any) {
	p.t.Helper()
	expression = fill(expression, args)
	truth := "Promise.resolve((" + expression + ")).then(Boolean)"
	for deadline := time.Now().Add(patience); !Eval[bool](p, truth); time.Sleep(25 * time.Millisecond) {
		if time.Now().After(deadline) {
			p.t.Fatalf("never true: %s\nsee %s", expression, p.Screenshot("failed-"+strings.ReplaceAll(p.t.Name(), "/", "-")))
		}
	}
}
