//go:build !js

package browser

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"plimsoll/internal/reference"
)

// Upload gives files to a file input, which may be hidden.
func (p *Page) Upload(selector string, paths ...string) {
	p.t.Helper()
	p.Wait(`document.querySelector(%s)`, selector)
	p.Do(chromedp.SetUploadFiles(chromedp.CSS(selector), paths))
}

// Download does something that makes the page save a file, and gives the file's path.
func (p *Page) Download(cause func()) string {
	p.t.Helper()
	folder := p.t.TempDir()
	if _, err := chromedp.CallBrowser(p.ctx, cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{
		Behavior: "allow", BrowserContextID: chromedp.FromContext(p.profile).BrowserContextID, DownloadPath: folder,
	}); err != nil {
		p.t.Fatal(err)
	}
	cause()
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(25 * time.Millisecond) {
		saved, _ := os.ReadDir(folder)
		if len(saved) == 1 && !strings.HasSuffix(saved[0].Name(), ".crdownload") && !strings.HasPrefix(saved[0].Name(), ".") {
			return filepath.Join(folder, saved[0].Name())
		}
	}
	p.t.Fatal("no file was saved")
	return ""
}

// Screenshot writes dist/screenshots/NAME.png, to be looked at, and gives its path.
func (p *Page) Screenshot(name string) string {
	p.t.Helper()
	return save(p.t, p.capture(), "dist", "screenshots", name+".png")
}

func (p *Page) capture() []byte {
	p.t.Helper()
	p.WaitDrawn()
	return Run(p, chromedp.CaptureScreenshot())
}

// Picture writes docs/images/NAME.png under `make pictures`, which runs the tests with Picture in their names.
func (p *Page) Picture(name string) {
	p.t.Helper()
	if os.Getenv("PLIMSOLL_PICTURES") != "" {
		save(p.t, p.capture(), "docs", "images", name+".png")
	}
}

// PDF prints the page to dist/screenshots/NAME.pdf, on the paper that its styles ask for, and gives its path.
func (p *Page) PDF(name string) string {
	p.t.Helper()
	return save(p.t, Run(p, chromedp.PrintToPDF(chromedp.PDFPreferCSSPageSize(), chromedp.PDFPrintBackground())), "dist", "screenshots", name+".pdf")
}

func save(t testing.TB, data []byte, parts ...string) string {
	t.Helper()
	path := filepath.Join(reference.Root(), filepath.Join(parts...))
	err := os.MkdirAll(filepath.Dir(path), 0o755)
	if err == nil {
		err = os.WriteFile(path, data, 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
	return path
}

// Print gives the PDF of a page that is not the app.
func Print(t testing.TB, address string) []byte {
	t.Helper()
	p := Open(t, address)
	defer p.Close()
	untagged := func(params *page.PrintToPDFParams) { params.GenerateTaggedPDF = new(false) } // tags take most of the time
	return Run(p, chromedp.PrintToPDF(chromedp.PDFPreferCSSPageSize(), untagged))
}
