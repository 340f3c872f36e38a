//go:build !js

package e2e

import (
	"testing"

	"plimsoll/internal/browser"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/tables/tablestest"
)

func TestAYardsTanksAndLimitsByTrim(t *testing.T) {
	s := setUp{browser.Open(t, browser.App(t, "vessel=barge&view=setup"))}
	s.begin("Box", "lpp 80 breadth 16 depth 12 summerDraught 7", "lightship.mass 5248 lightship.vcg 5 lightship.lcg 39.2")
	s.open("hydrostatics", spreadsheet(t, "booklet.xlsx",
		tablestest.Workbook("Hydro", tablestest.Hydrostatics(), "KN", tablestest.CrossCurves())))
	s.WaitText("main", "booklet.xlsx")
	s.step("spaces")
	s.open("tank", spreadsheet(t, "WB1.csv", []byte("Sounding,Trim=-1,Trim=0,Trim=1,LCG from AP,TCG,VCG,Inertia\n"+
		"0,5,0,0,40,0,0,400\n1,105,100,95,40,0,0.5,400\n2,200,200,195,40,0,1,400\n")))
	s.WaitText("main", "By trim or heel")
	s.Screenshot("yard-tanks")
	s.step("rules")
	s.open("maximum-kg", spreadsheet(t, "limits.csv",
		[]byte("Draught,Max KG at trim by the stern,,\nm,-1,0,1\n2,6.6,7,6.8\n4,6,6.5,6.1\n7,5.4,6,5.7\n")))
	s.WaitText("main", "1 m by the head")
	s.step("finish")
	s.TapText("button", "Load her now")
	s.WaitText("header", "Box")
	s.Route("view=limits")
	s.WaitText("main", "by the stern, her booklet's curves give 6.3")
	s.WaitText("main", "The governing limit")
	browser.Eval[bool](s.Page, `(document.querySelectorAll(".limit-curves > *")[2].scrollIntoView({block: "center"}), true)`)
	s.Screenshot("limits-by-trim")
	s.Set(browser.Screen(768, 1024))
	s.Screenshot("limits-by-trim-portrait")
}

func TestTheYardsWholeSoundingBookComesIn(t *testing.T) {
	book := spreadsheet(t, "soundings.txt", reference.Read(t, "yard-files/yard-sounding-tables.txt"))
	s := setUp{browser.Open(t, browser.App(t, "vessel=barge&view=setup"))}
	s.begin("Box", "lpp 130 breadth 22 depth 14 summerDraught 7", "lightship.mass 5248 lightship.vcg 5 lightship.lcg 60")
	s.step("spaces")
	s.open("tank", book)
	s.Wait(`[...document.querySelectorAll("main select")].some(tanks => tanks.length === 76)`)
	s.WaitText("main", "NO.1 W.B TK.")
	s.Screenshot("sounding-book")
}
