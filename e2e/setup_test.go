//go:build !js

package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"plimsoll/internal/browser"
	"plimsoll/internal/expect"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/tables/tablestest"
)

type setUp struct{ *browser.Page }

func (s setUp) step(name string) { s.Tap(`.setup-steps [data-arg="` + name + `"]`) }

// figures enters keys and values in turn.
func (s setUp) figures(text string) {
	for pairs := strings.Fields(text); len(pairs) > 0; pairs = pairs[2:] {
		s.Choose(`[data-action="figure"][data-arg="`+pairs[0]+`"]`, pairs[1])
	}
}

func (s setUp) begin(name, particulars, lightship string) {
	s.Type(`[data-action="text"][data-arg="name"]`, name)
	s.figures(particulars)
	s.Tap("#setup-next")
	s.figures(lightship)
	s.Tap("#setup-next")
}

func (s setUp) open(kind, path string) { s.Upload(`[data-table="`+kind+`"] input[type=file]`, path) }

func (s setUp) paste(selector, text string) {
	s.Wait(`document.querySelector(%s)`, selector)
	browser.Eval[bool](s.Page, `(() => {
		const clipboardData = new DataTransfer();
		clipboardData.setData("text/plain", %s);
		return document.querySelector(%s).dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
	})()`, text, selector)
}

func spreadsheet(t *testing.T, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, data, 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func beginTheBox(t *testing.T, options ...browser.Option) setUp {
	s := setUp{browser.Open(t, browser.App(t, "vessel=barge&view=setup"), options...)}
	s.begin("Box</script>", "lpp 80 breadth 16 depth 12 summerDraught 7", "lightship.mass 5248 lightship.vcg 5 lightship.lcg 40")
	return s
}

func TestFromSpreadsheetsToAVerdictInTheSavedFileOffline(t *testing.T) {
	s := beginTheBox(t, browser.Offline)
	s.open("hydrostatics", spreadsheet(t, "hydrostatics.xlsx", tablestest.Workbook("Sheet1", tablestest.Hydrostatics())))
	s.WaitText(`[data-read="hydrostatics"]`, "9 rows")
	s.CheckAccess()
	s.Tap("#setup-next")
	s.paste(`[data-table="cross-curves"] [data-paste]`, strings.NewReplacer(",", "\t", ".", ",").Replace(tablestest.CrossCurves()))
	s.WaitText(`[data-read="cross-curves"]`, "to 20°")

	s.step("spaces")
	s.open("tank", spreadsheet(t, "WB1.csv", []byte(strings.Replace(tablestest.Tank(0, 0), " from AP", "", 1))))
	s.WaitText(".intake-trouble", "Where is LCG measured from?")
	s.Reload()
	s.WaitText(".intake-trouble", "Where is LCG measured from?")
	browser.Eval[bool](s.Page, `(document.querySelector(".intake-trouble button").focus(), true)`)
	s.Press(kb.Tab + kb.Enter) // midship
	s.WaitText(".setup-spaces", "320.0")
	s.CheckAccess()

	s.step("finish")
	s.WaitText(`[data-check="data"]`, "consistent")
	saved := s.Download(func() { s.Tap(`[data-action="save-app"]`) })

	aboard := setUp{browser.Open(t, browser.FileURL(saved), browser.Offline)}
	aboard.Route("view=import")
	aboard.paste("main [data-paste]", "Item\tTonnes\tLCG from AP\tVCG\nWB1\t328\nStone\t984\t40\t6\n")
	aboard.WaitText("main .verdict", "")
	aboard.CheckAccess()
	aboard.Tap(`[data-action="apply"]`)
	aboard.WaitText(`[data-result="displacement"]`, "6560")
	expect.Near(t, "GM", aboard.Number(`[data-result="gm"]`), tablestest.KMT(5)-(5248*5+328*2+984*6)/6560.0, 0.006)
	// Her cross curves end at 20°, which proves nothing at 30°.
	aboard.Wait(`document.querySelector('[data-result="status"][data-status="unknown"]')`)
	aboard.Type(`[data-weight="0"][data-field="vcg"]`, "18")
	aboard.Wait(`document.querySelector('[data-result="status"][data-status="fail"]')`)
}

func TestSofiaFromHerWorkbooks(t *testing.T) {
	stability, tanks := reference.Path(t, "imports/sofia-stability.xlsx"), reference.Path(t, "imports/sofia-tanks.xlsx")
	s := setUp{browser.Open(t, browser.App(t, "vessel=barge&view=setup"), browser.Offline)}
	// Her departure condition as one weight, with the free-surface correction added to KG.
	s.begin("Sofia", "lpp 130.5 breadth 15.87 depth 11.15 summerDraught 8", "lightship.mass 14194.5 lightship.lcg 63.371 lightship.vcg 6.605")
	s.open("hydrostatics", stability)
	s.WaitText(`[data-read="hydrostatics"]`, "216 rows")
	s.step("spaces")
	s.open("tank", tanks)
	for _, slip := range []string{"17.000", "31.000"} {
		s.WaitText(".intake-trouble", slip)
		s.TapText(".intake-trouble button", "Leave this row out")
	}
	s.step("finish")
	s.WaitText(`[data-check="data"]`, "consistent")
	saved := s.Download(func() { s.Tap(`[data-action="save-app"]`) })

	aboard := browser.Open(t, browser.FileURL(saved), browser.Offline)
	aboard.Wait(`document.querySelector('[data-result="status"][data-status="pass"]')`)
	expect.Near(t, "GM", aboard.Number(`[data-result="gm"]`), 0.309, 0.01)
	expect.Near(t, "draught aft", aboard.Number(`[data-result="draughtAft"]`), 8.703, 0.01)
}

func TestATankWithoutCentresIsGivenThem(t *testing.T) {
	s := beginTheBox(t)
	s.step("spaces")
	s.open("tank", spreadsheet(t, "WB1.csv", []byte("Sounding,Volume\n0,0\n2,160\n4,320\n")))
	for _, answer := range [][2]string{{"of LCG", "40"}, {"of VCG", "2"}, {"of TCG", "-3"}, {"of free surface", "400"}} {
		s.WaitText(".intake-trouble", answer[0])
		s.Type(".intake-trouble input", answer[1])
		s.TapText(".intake-trouble button", "Use this")
	}
	s.WaitText(".setup-spaces", "320.0")
	s.CheckAccess()
}

func TestVesselDataRerunsHerTestConditions(t *testing.T) {
	page := browser.Open(t, browser.App(t, "vessel=coaster-1960&view=vessel"), browser.Phone, browser.Night, browser.Chinese)
	page.Tap(`[data-action="rerun"]`)
	page.WaitText(`[data-check="conditions"].pass`, "9")
	page.Tap(".trials summary")
	page.CheckAccess()
}

func TestASlipIsNamedAndItsPicture(t *testing.T) {
	s := beginTheBox(t)
	s.open("hydrostatics", spreadsheet(t, "hydrostatics.csv", []byte(strings.Replace(tablestest.Hydrostatics(), "6560.0", "6950.0", 1))))
	s.WaitText(".intake-trouble", "6950.0")
	s.Picture("setup")
}
