//go:build !js

package e2e

import (
	"os"
	"path/filepath"
	"testing"

	"plimsoll/internal/browser"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/tables/tablestest"
)

func TestAPackedListShowsItsNotesAndAsksItsQuestions(t *testing.T) {
	const list = "Item,Weight (t),LCG from AP,VCG,Vrije vl. (t.m),Price\n" +
		"Box 1,20,20,6,0,70\nBox 2,20,40,6,5,70\nBox 3,40,30,6,0,90\nTotal,95\n"
	p := browser.Open(t, browser.App(t, "vessel=barge&view=import"))
	p.Upload("main input[type=file]", spreadsheet(t, "list.csv.gz", tablestest.Gzip([]byte(list))))
	p.TapText("main button", "Yes: use it")
	p.WaitText("main", "a load, or a sum of other rows?")
	p.Screenshot("list-question")
	p.TapText("main button", "A load: count it")
	p.WaitText(".intake-notes", "F “Price”")
	p.WaitText("main", "All the loads come to 80 t")
	p.WaitText("main", "Likely slips: 1. Notes: 2.")
	p.CheckAccess()

	hiding, err := os.ReadFile(filepath.Join(reference.Root(), "cmd/plimsoll/testdata/imports/xlsx-hidden-loads.xlsx"))
	if err != nil {
		t.Fatal(err)
	}
	p.Set(browser.Screen(768, 1024))
	p.Upload("main input[type=file]", spreadsheet(t, "voyage.zip", tablestest.Zip(map[string]string{"v.xlsx": string(hiding)})))
	p.WaitText(".intake-notes", "Hidden, and so left out")
	p.Screenshot("list-hidden")
	p.Choose(`select[data-arg$="hidden"]`, "read")
	p.WaitText("main", "Steel coils")
}
