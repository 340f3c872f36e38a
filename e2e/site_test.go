//go:build !js

package e2e

import (
	"bytes"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"sync/atomic"
	"testing"

	"github.com/chromedp/cdproto/page"

	"plimsoll/internal/browser"
	"plimsoll/internal/expect"
)

// harbour serves the built site from a subfolder. It can publish a newer version, or only half of one.
type harbour struct {
	*httptest.Server
	newer, halfWay atomic.Bool
}

const newerMark = `<meta name="newer">`

func serveSite(t *testing.T) *harbour {
	t.Helper()
	folder, h := browser.Built(t, "site"), &harbour{}
	published := func(name, old, newer string) http.HandlerFunc {
		return func(w http.ResponseWriter, _ *http.Request) {
			data, err := os.ReadFile(filepath.Join(folder, name))
			if err != nil {
				t.Error(err)
			}
			if h.newer.Load() {
				data = bytes.Replace(data, []byte(old), []byte(newer+old), 1)
			}
			w.Header().Set("Content-Type", map[string]string{"index.html": "text/html", "sw.js": "text/javascript"}[name])
			_, _ = w.Write(data)
		}
	}
	files := http.StripPrefix("/app", http.FileServer(http.Dir(folder)))
	routes := http.NewServeMux()
	routes.Handle("/app/{$}", published("index.html", "<title>", newerMark))
	routes.Handle("/app/sw.js", published("sw.js", `";async function install`, "-newer"))
	routes.HandleFunc("/app/", func(w http.ResponseWriter, r *http.Request) {
		if h.halfWay.Load() {
			http.Error(w, "the link dropped", http.StatusBadGateway)
			return
		}
		files.ServeHTTP(w, r)
	})
	h.Server = httptest.NewServer(routes)
	t.Cleanup(h.Close)
	return h
}

const (
	bargeTank    = `[data-space="WB1"][data-field="mass"]`
	displacement = `[data-result="displacement"]`
)

// install visits the site once, and types 12.5 t into a tank that held 102.5 t of 1853.75 t.
func (h *harbour) install(t *testing.T) *browser.Page {
	t.Helper()
	p := browser.Open(t, h.URL+"/app/#vessel=barge")
	p.Wait(`navigator.serviceWorker.controller`)
	p.Type(bargeTank, "12.5")
	expectEdited(t, p)
	return p
}

func expectEdited(t *testing.T, p *browser.Page) {
	t.Helper()
	expect.Near(t, "displacement", p.Number(displacement), 1763.75, 0.06)
}

// lookForUpdate returns once a new worker has been installed or given up.
func lookForUpdate(p *browser.Page) {
	browser.Eval[bool](p, `navigator.serviceWorker.ready.then(r => r.update()).then(r => new Promise(done => {
		const worker = r.installing ?? r.waiting;
		if (!worker) return done(true);
		worker.onstatechange = () => ["activated", "redundant"].includes(worker.state) && done(true);
	}))`)
}

func TestTheSiteWorksOfflineAfterOneVisit(t *testing.T) {
	h := serveSite(t)
	p := h.install(t)
	for _, fault := range browser.Call(p, page.GetAppManifest, page.GetAppManifestParams{}).Errors {
		t.Error("manifest:", fault.Message)
	}
	h.Close()
	p.Close()
	p = p.NewTab(h.URL + "/app/index.html#vessel=barge")
	expectEdited(t, p)
	p.Type(bargeTank, "0")
	expect.Near(t, "displacement", p.Number(displacement), 1751.25, 0.06)
}

func TestAnUpdateWaitsForAReloadAndKeepsTheLoading(t *testing.T) {
	h := serveSite(t)
	p := h.install(t)
	h.newer.Store(true)
	lookForUpdate(p)
	p.WaitText(".notice", "new")
	expectEdited(t, p)
	if p.Has(`meta[name="newer"]`) {
		t.Error("the open page was swapped")
	}
	h.Close()
	p.Reload()
	expectEdited(t, p)
	if !p.Has(`meta[name="newer"]`) {
		t.Error("the reload did not bring the new version")
	}
}

func TestAnUpdateThatIsCutOffLeavesTheOldVersionWhole(t *testing.T) {
	h := serveSite(t)
	p := h.install(t)
	h.newer.Store(true)
	h.halfWay.Store(true)
	lookForUpdate(p)
	h.Close()
	p.Reload()
	expectEdited(t, p)
	if p.Has(`meta[name="newer"]`) {
		t.Error("half of a new version is in use")
	}
}
