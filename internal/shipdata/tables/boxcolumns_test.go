package tables_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/tablestest"
)

// listOf puts a slot in front of each of some rows, which bars part.
func listOf(headings, rows string) string {
	text := "Slot," + headings + "\n"
	for i, row := range strings.Split(rows, "|") {
		text += fmt.Sprintf("0201%02d,%s\n", 82+2*i, row)
	}
	return text
}

// outcomeOf is the boxes' masses, or the flag and the choices of what is asked.
func outcomeOf(t *testing.T, text string, answers files.Answers) string {
	t.Helper()
	table, err := tables.Read(t.Context(), tables.Containers, []byte(text), tables.Options{Answers: answers})
	var parts []string
	if q, asked := errors.AsType[files.Question](err); asked {
		for _, choice := range q.Choices {
			parts = append(parts, choice.Value)
		}
		return strings.TrimSpace(q.Flag + "? " + strings.Join(parts, " "))
	} else if err != nil {
		t.Fatal(err)
	}
	for _, box := range table.Plan.Containers {
		parts = append(parts, fmt.Sprint(box.Mass))
	}
	if len(table.Slips) > 0 {
		parts = append(parts, fmt.Sprint("slips ", len(table.Slips)))
	}
	return strings.Join(parts, " ")
}

func TestANetMassIsNeverTakenForTheGross(t *testing.T) {
	const gross, netAndTare = "18.8 23.9 3.9", "16600,2200|20000,3900|0,3900"
	const all = "16600,2200,18800|20000,3900,23900|0,3900,3900"
	for _, c := range [][3]string{
		{"Weight (kg),Tare (kg),Total (kg)", "16600,2200,18800|20000,3900,23900|3900,3900,3900", gross},
		{"Weight,Tare,Sum", all, gross},
		{"Gross weight,Tare,Total", all, gross},
		{"毛重,皮重,总重", all, gross},
		{"Net,Tare,Weight", all, gross},
		{"Weight (t),Tare (kg),VGM (kg)", "16.6,2200,18800|20,3900,23900|0,3900,", gross},
		{"Cargo weight (kg),Tare (kg)", netAndTare, gross},
		{"Net (kg),Tare (kg)", netAndTare, gross},
		{"Payload,Tare weight", netAndTare, gross},
		{"Weight excl. tare,Tare", netAndTare, gross},
		{"货重,箱重", netAndTare, gross},
		{"Net (t),Tare (t),F/E", "16.6,2.2,F|,3.9,F|,3.9,E", "18.8 0 3.9 slips 1"},
		{"Gross,Tare", "18800,2200|23900,3900|3900,3900", gross},
		{"Weight incl. tare,Max gross,Max payload,Tare",
			"18800,30480,28280,2200|23900,32500,28600,3900|3900,32500,28600,3900", gross},
		{"Gross (kg),VGM", "18800,Y|23900,Y|3900,N", gross},
		{"Gross (kg),VGM", "18800,1|23900,1|3900,0", gross},
		{"Weight,VGM", "16600,18800|20000,23900|9000,", "18.8 23.9 0 slips 1"},
		{"Weight,Tare", "16600,2200|20000,3900", "use:gross-mass? B B+C"},
		{"Gross,Tare", netAndTare, "use:gross-mass? B B+C"},
		{"Weight,Total", "16600,18800|20000,23900", "use:gross-mass? B C"},
		{"Net (kg)", "16600|20000", "column?"},
		{"Cargo (kg),VGM", "16600,Y|20000,Y", "column?"},
		{"Tare (kg)", "2200|3900", "column?"},
	} {
		if got := outcomeOf(t, listOf(c[0], c[1]), nil); got != c[2] {
			t.Errorf("%s gave %q, want %q", c[0], got, c[2])
		}
	}
	for answer, want := range map[string]string{"B": "16.6 20", "B+C": "18.8 23.9"} {
		text := listOf("Weight,Tare", "16600,2200|20000,3900")
		if got := outcomeOf(t, text, files.Answers{"use:gross-mass": answer}); got != want {
			t.Errorf("%s gave %q, want %q", answer, got, want)
		}
	}
}

func TestAHighCubeIsNeverTakenLower(t *testing.T) {
	expectHeight := func(headings, row string, want float64) {
		t.Helper()
		box := boxesIn(t, listOf("Tonnes,"+headings, "20,"+row)).Plan.Containers[0]
		got := stowage.SizeOf(box.Type).Height
		if box.Oversize != nil {
			got += box.Oversize.Top
		}
		if fmt.Sprintf("%.3f", got) != fmt.Sprintf("%.3f", want) {
			t.Errorf("%s: %s gave %s, of %g m", headings, row, box.Type, got)
		}
	}
	for _, high := range []string{"HC", "hq", "High cube", "9.6", "9'6", "9-6", "9 ft 6 in", "96", "9.5", "2.9", "2.90 m",
		"2.896", "290", "2896", "114", "高箱"} {
		for _, heading := range []string{"Height", "Ht", "Column 7"} {
			expectHeight("Size,Type,"+heading, "40,GP,"+high, 2.896)
		}
		expectHeight("ISO,Height", "42G1,"+high, 2.896)
	}
	for _, low := range []string{"STD", "8.6", "8'6", "2.59", "2.6", "2591"} {
		expectHeight("Size,Height", "40,"+low, 2.591)
		expectHeight("ISO,Height", "45G1,"+low, 2.896)
	}
	expectHeight("Size,Type,Height", "40,GP,odd", 2.896)
	expectHeight("Size,Type,Height", "40,GP,9", 2.743)
	expectHeight("Size,Type,Height (m)", "40,FR,4.1", 4.1)
	expectHeight("Size,Type,HC", "40,GP,Y", 2.896)
	expectHeight("Size,Type,HC", "40,GP,N", 2.591)
	expectHeight("Size,Type,Remarks", "40,GP,a high cube", 2.896)
	expectHeight("Size,Type,Code", "40,GP,45G1", 2.896)
	expectHeight("Size,Type", "42,HC", 2.896)
	expectHeight("Type", "4096", 2.896)

	text := listOf("Tonnes,ISO,OOG (cm)", "20,42P1,250|20,42G1,")
	if got := outcomeOf(t, text, nil); got != "column:D? height over-height none" {
		t.Error(got)
	}
	if got := outcomeOf(t, text, files.Answers{"column:D": "over-height"}); got != "20 20" {
		t.Error(got)
	}
}

func TestAListOfBoxesInAWorkbook(t *testing.T) {
	text := listOf("Size,Type,Height,Net (kg),Tare (kg)", "40,GP,9.6,20000,3900|40,GP,8.6,0,3700")
	document := `<document><table name="Boxes">`
	for line := range strings.Lines(text) {
		document += "<table-row>"
		for cell := range strings.SplitSeq(strings.TrimSpace(line), ",") {
			kind := `"string"`
			if cell[0] <= '9' {
				kind = `"float" value="` + cell + `"`
			}
			document += "<table-cell value-type=" + kind + "><p>" + cell + "</p></table-cell>"
		}
		document += "</table-row>"
	}
	for kind, data := range map[string][]byte{
		"XLSX": tablestest.Workbook("Boxes", strings.ReplaceAll(text, "\n0", "\n")),
		"ODS":  tablestest.Zip(map[string]string{"content.xml": document + "</table></document>"}),
	} {
		got := ""
		for _, box := range boxesIn(t, string(data)).Plan.Containers {
			got += fmt.Sprintf("%s %s %g; ", stowage.CellOf(&box), box.Type, box.Mass)
		}
		if got != "020182 45G1 23.9; 020184 42G1 3.7; " {
			t.Error(kind, got)
		}
	}
}
