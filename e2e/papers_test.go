//go:build !js

package e2e

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	g "maragu.dev/gomponents"

	"plimsoll/internal/browser"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/document/report"
	"plimsoll/internal/words"
)

var pdfPage = regexp.MustCompile(`/Type\s*/Page\b`)

func expectOnePage(t *testing.T, pdf string) {
	t.Helper()
	if data, err := os.ReadFile(pdf); err != nil || len(pdfPage.FindAll(data, -1)) != 1 {
		t.Errorf("%s has %d pages: %v", pdf, len(pdfPage.FindAll(data, -1)), err)
	}
}

// departureSheets are those of every bundled sample, in both languages.
func departureSheets(t *testing.T) (sheets g.Group) {
	for _, entry := range fleet.List() {
		samples := fleettest.Samples(t, entry.ID)
		passage := samples[0].Condition
		passage.Clearance = &model.Clearance{Depth: new(samples[0].Result.DraughtAft.Value + 0.9), Tide: new(0.0),
			Speed: new(6.0), Channel: model.OpenWater, Overhead: 60}
		loadings, err := report.Study(t.Context(), append(samples, fleettest.Calculate(t, samples[0].Ship, passage))...)
		if err != nil {
			t.Fatal(err)
		}
		r := report.Report{Stamp: report.NewStamp(samples[0].Ship.Vessel, time.Now()), Loadings: loadings,
			Departure: true}
		sheets = append(sheets, r.Paper(words.English), r.Paper(words.Chinese))
	}
	return sheets
}

// Letter is the shorter paper and A4 the narrower, so a sheet must fit in both at once.
func TestEveryDepartureSheetIsOnePage(t *testing.T) {
	const letterHeight = 942 // inside the margins
	var file bytes.Buffer
	path := filepath.Join(t.TempDir(), "sheets.html")
	if err := paper.Document("Sheets", words.English, departureSheets(t)).Render(&file); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, file.Bytes(), 0o644); err != nil {
		t.Fatal(err)
	}
	p := browser.Open(t, browser.FileURL(path), browser.Screen(printedWidth, printedHeight))
	browser.Call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
	type sheet struct {
		Name          string
		Height        float64
		Failing, Said bool
	}
	sheets := browser.Eval[[]sheet](p, `[...document.querySelectorAll(".paper")].map((e) => ({
		name: e.querySelector(".paper-head").textContent, height: e.getBoundingClientRect().height,
		failing: !!e.querySelector('[data-verdict="fail"]'), said: e.querySelectorAll('[data-row="fail"]').length > 1,
	}))`)
	if len(sheets) < 80 {
		t.Fatalf("there are %d sheets", len(sheets))
	}
	tallest := 0.0
	for _, s := range sheets {
		tallest = max(tallest, s.Height)
		if s.Height > letterHeight || s.Failing != s.Said {
			t.Errorf("%+v", s)
		}
	}
	t.Logf("the tallest of %d sheets is %.0f px", len(sheets), tallest)
	expectFitForPaper(t, p)
}

func chooseSample(p *browser.Page, name string) {
	p.Choose(`[data-action="shell-condition"]`, browser.Eval[string](p,
		`[...document.querySelectorAll('[data-action="shell-condition"] option')]
			.find((o) => o.text.includes(%s)).value`, name))
}

func recordEnd(p *browser.Page, end string, draughts ...string) {
	p.Tap(`[data-action="` + end + `.record"]`)
	for i, place := range strings.Fields("aft.port aft.starboard mid.port mid.starboard fwd.port fwd.starboard") {
		p.Type(`[data-action="`+end+`.observed"][data-arg="`+place+`"]`, draughts[i/2])
	}
	p.Type(`[data-action="`+end+`.observed"][data-arg="dockDensity"]`, "1.025")
}

// She has forty tanks to deduct, and her finish is read with its ends swapped.
func TestABulkCarriersSurveyInDoubtIsOnePage(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=bulk-carrier&view=survey"))
	chooseSample(p, "Ballast, departure")
	recordEnd(p, "start", "6.762", "5.859", "4.897")
	chooseSample(p, "Coal, departure")
	recordEnd(p, "finish", "9.553", "9.977", "10.375")
	p.WaitText(`[data-survey]`, "In doubt")
	expectOnePage(t, p.PDF("papers-bulk-survey"))
	p.Tap(`[data-action="start.record"]`)
	p.Screenshot("papers-survey-question")
	p.CheckAccess()
	p.Tap(`[data-action="start.keep"]`)
}

func TestThePapersOfATankersVoyage(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=product-tanker&view=survey"))
	chooseSample(p, "Ballast")
	recordEnd(p, "start", "6.28", "5.21", "4.12")
	p.Reload()
	chooseSample(p, "Three grades")
	recordEnd(p, "finish", "8.15", "7.74", "7.32")
	p.WaitText(`[data-survey]`, "Cargo loaded")
	p.Screenshot("papers-survey")
	p.CheckAccess()
	expectOnePage(t, p.PDF("papers-survey"))

	p.Route("view=ullage")
	p.Type(`[data-action="freeWater"][data-arg="C2"]`, "7.77")
	p.WaitText(`[data-report="ullage"]`, "7.77")
	p.Screenshot("papers-ullage")
	p.CheckAccess()
	expectFitForPaper(t, p)
	expectOnePage(t, p.PDF("papers-ullage"))

	p.Route("view=report&kind=departure")
	p.Type(`[data-action="voyage"][data-arg="to"]`, "Ulsan")
	p.WaitText(`[data-report="departure"]`, "Ulsan")
	p.Screenshot("papers-departure")
	p.CheckAccess()
	expectOnePage(t, p.PDF("papers-departure"))
}
