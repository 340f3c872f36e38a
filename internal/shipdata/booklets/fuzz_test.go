package booklets_test

import (
	"testing"

	"plimsoll/internal/shipdata/booklets"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/shipdata/tables/tablestest"
)

// FuzzPages changes what is printed and not the file's syntax, so that it reaches the layout and all that follows.
func FuzzPages(f *testing.F) {
	f.Add("Lpp,80 m\nLightship,5248 t\nLCG,40 m\nVCG,5 m\n\nTrim 0.5 m\n"+tablestest.Hydrostatics(), "7.5,9840,40,40,3.75,6.6,13.12,87.47\n\nPage 2")
	f.Add("Draught,0,10,20,Draught,0,10,20\n3,0,1.5,3.1,5,0,1.2,2.4", "4,0,1.3,2.6,6,0,1.1,2.3\n\n\nTank: A\n"+tablestest.Tank(3, 4))
	f.Add("Condition 1\nItem,Weight,LCG,VCG\nLightship,5248,40,5\nStone,1312,40,6", "GM,1.5 m\n\nHeel,10,20\nGZ,0.3,0.6")
	f.Add("Draught\nm\nKG max\nm\n2.00\n8.40\n3.00\n8.10\n", "Draught KG\n2 8.4\n3 8.1\n12\n")
	f.Fuzz(func(t *testing.T, first, second string) {
		if _, err := tables.Read(t.Context(), tables.MaximumKG, []byte(first+second), tables.Options{}); err != nil && err.Error() == "" {
			t.Error("an error says nothing")
		}
		book, err := sheets.Read(t.Context(), tablestest.Drawn(tablestest.Page(first), tablestest.Page(second)), sheets.Options{})
		if err != nil {
			return
		}
		for _, table := range book.Printed.Tables {
			for _, row := range table.Rows {
				if len(row.Cells) != len(table.Columns) {
					t.Fatal(table)
				}
			}
		}
		if _, err := booklets.Read(t.Context(), []booklets.File{{Name: "a.pdf", Book: book}}, booklets.Options{}); err != nil {
			t.Error(err)
		}
	})
}
