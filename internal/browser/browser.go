//go:build !js

// Package browser drives the built page in real Chromium, for tests and benchmarks.
//
//	page := browser.Open(t, browser.App(t, "vessel=barge"), browser.Portrait)
//	page.Type(`[data-space="WB1"][data-field="mass"]`, "12,5")
//	page.WaitText(`[data-result="displacement"]`, "1815")
//	page.Screenshot("barge")
//
// Every method waits for its element and fails the test if it cannot do its
// job. A test also fails on a script error, a breach of the content security
// policy or a request to another host.
package browser

import (
	"context"
	"errors"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"

	"plimsoll/internal/reference"
)

var programs = []string{
	os.Getenv("CHROMIUM"), "chromium", "chromium-browser", "google-chrome", "google-chrome-stable",
	"/Applications/Chromium.app/Contents/MacOS/Chromium", "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
}

var (
	errNoChromium = errors.New("no Chromium was found; run `make chromium`")
	stop          = func() {}
)

// running is the one browser of a test program. Each page has a profile of its own in it.
var running = sync.OnceValues(func() (context.Context, error) {
	for _, name := range programs {
		if program, err := exec.LookPath(name); err == nil {
			return launch(program)
		}
	}
	return nil, errNoChromium
})

func launch(program string) (context.Context, error) {
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(program), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
		// Each new window would otherwise spend a second of processor time on its own address bar.
		chromedp.Flag("disable-features", "Translate,WebUIOmniboxPopup,WebUIOmniboxAimPopup"),
		chromedp.Flag("enable-precise-memory-info", true),
	)
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	allocator, release := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, quit := chromedp.NewContext(allocator)
	stop = func() { quit(); release() }
	return ctx, chromedp.Do(ctx)
}

// Main runs a package's tests and then closes the browser.
func Main(m *testing.M) {
	code := m.Run()
	stop()
	os.Exit(code)
}

// unavailable skips a test, except under `make test`, which has promised a browser and a build.
func unavailable(t testing.TB, err error) {
	t.Helper()
	if os.Getenv("PLIMSOLL_NEEDS_BROWSER") != "" {
		t.Fatal(err)
	}
	t.Skip(err)
}

// Built is the path of something under dist/.
func Built(t testing.TB, name string) string {
	t.Helper()
	path := filepath.Join(reference.Root(), "dist", name)
	if _, err := os.Stat(path); err != nil {
		unavailable(t, errors.New("dist/"+name+" is not built; run `make build`"))
	}
	return path
}

// App is the address of the single file on disk, with a route such as "vessel=barge&view=rules".
func App(t testing.TB, route string) string {
	t.Helper()
	return FileURL(Built(t, "plimsoll.html")) + "#" + route
}

// FileURL is the address of a file on disk.
func FileURL(path string) string {
	return (&url.URL{Scheme: "file", Path: filepath.ToSlash(path)}).String()
}
