package tables_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/shipdata/tables/tablestest"
)

func boxesIn(t testing.TB, text string) *tables.Table {
	t.Helper()
	table, err := tables.Read(t.Context(), tables.Containers, []byte(text), tables.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func TestSofiasBoxes(t *testing.T) {
	table := boxesIn(t, string(reference.Read(t, "sofia-more/containers-arrival.csv")))
	boxes := table.Plan.Containers
	if want := (model.Container{Bay: 3, Row: 1, Tier: 2, Type: "2299", Mass: 12}); len(boxes) != 295 ||
		!cmp.Equal(boxes[2], want) || len(table.Notes)+len(table.Slips) > 0 {
		t.Error(len(boxes), boxes[2], table.Notes, table.Slips)
	}
}

func TestBoxesAsPeopleListThem(t *testing.T) {
	want := []model.Container{
		{Bay: 2, Row: 4, Tier: 82, ID: "CSQU3054383", Type: "45G1", Mass: 24.5, DischargePort: "NLRTM"},
		{Bay: 13, Row: 0, Tier: 2, ID: "MSKU3290300", Type: "22G1", Mass: 2.3, DischargePort: "SGSIN"},
	}
	const kilos = "Load list\nContainer No,Stowage,ISO,Gross weight (kg),POD\n" +
		"CSQU 3054383,0020482,45G1,24500,NLRTM\nMSKU3290300,0130002,22G1,2300,sgsin\n"
	for name, text := range map[string]string{
		"one column":    kilos + "Total,,,26800,\n",
		"unnamed total": kilos + ",,,26800,\n",
		"workbook":      string(tablestest.Workbook("Boxes", strings.ReplaceAll(kilos, ",00", ","))),
		"three columns": "Bay;Row;Tier;Box;Size;Type;Weight (t);Discharge port\n02;04;82;CSQU3054383;40;HC;24,5;NLRTM\n" +
			"Total bay 02;;;;;;24,5;\n13;00;02;MSKU3290300;20';DV;2,3;SGSIN\n2 boxes in total;;;;;;26,8;\n",
		"no unit, pasted": "Position\tCntr\tSzTp\tNet weight\tWeight\tPOD\n02-04-82\tCSQU3054383\t40HQ\t20000\t24500\tNLRTM\n" +
			"13 00 02\tMSKU3290300\t20GP\t0\t2300\tSGSIN\n",
		"Chinese": "序号,箱号,贝位,箱型,毛重(吨),卸货港\n1,CSQU3054383,020482,40HC,24.5,NLRTM\n" +
			"2,MSKU3290300,130002,20GP,2.3,SGSIN\n合计,,,,26.8,\n",
	} {
		t.Run(name, func(t *testing.T) {
			table := boxesIn(t, text)
			if diff := cmp.Diff(want, table.Plan.Containers); diff != "" || len(table.Slips) > 0 {
				t.Error(diff, table.Slips)
			}
			if book, err := sheets.Read(t.Context(), []byte(text), sheets.Options{}); err != nil ||
				!tables.ListsBoxes(t.Context(), book) {
				t.Error("it is not known for a list of boxes", err)
			}
		})
	}
}

func TestOtherListsAreNotOfBoxes(t *testing.T) {
	for _, text := range []string{
		"Location,Weight (t)\nHold 1,2500\nHold 2,120000\n",
		"Container,Slot,Weight (t),LCG,VCG\nCSQU3054383,020482,24,80,14\n",
		tablestest.Hydrostatics(),
	} {
		if book, _ := sheets.Read(t.Context(), []byte(text), sheets.Options{}); tables.ListsBoxes(t.Context(), book) {
			t.Errorf("%q is taken for boxes", text)
		}
	}
}

func TestNoListedBoxIsDropped(t *testing.T) {
	table := boxesIn(t, "Container,Slot,Type,Weight (t),VGM (kg),Temp (F),IMDG,UN No,F/E\nAAAU0000001\n"+
		"AAAU0000002,020482,45R1,20,20400,(13),3/8,1993,F\nAAAU0000003,deck,45,TBA,,,N,,E\nAAAU0000004\n,,22,9\n"+
		"Total,,,50\nAAAU0000005\n")
	want := []model.Container{
		{ID: "AAAU0000001"},
		{ID: "AAAU0000002", Bay: 2, Row: 4, Tier: 82, Type: "45R1", Mass: 20.4, Verified: true, Temperature: new(-25.0),
			DangerousGoods: []model.DangerousGood{{Class: "3", UNNumber: "1993"}, {Class: "8"}}},
		{ID: "AAAU0000003", Type: "4599", Empty: true}, {ID: "AAAU0000004"}, {Type: "2299", Mass: 9},
		{ID: "AAAU0000005"},
	}
	if diff := cmp.Diff(want, table.Plan.Containers); diff != "" {
		t.Error(diff)
	}
	for _, slip := range []string{"row 4: it has no slot", "row 4: it has no mass",
		"total is 50, but the boxes above it come to 29"} {
		if !strings.Contains(fmt.Sprint(table.Slips), slip) {
			t.Errorf("%v lacks %q", table.Slips, slip)
		}
	}
}

func TestASizeInFeetHasOnlyTheHeightThatIsListed(t *testing.T) {
	var types []string
	for _, box := range boxesIn(t, "Slot,Size,Type,Height,Tonnes\n010182,20,,,9\n020182,40,G1,,9\n060182,45,,,9\n"+
		"100182,40,GP,9'6,9\n140182,40,,2.59,9\n").Plan.Containers {
		types = append(types, box.Type)
	}
	if diff := cmp.Diff([]string{"2999", "4999", "L999", "45G1", "4299"}, types); diff != "" {
		t.Error(diff)
	}
}

func TestMassesThatBelieTheirUnitAreAskedAbout(t *testing.T) {
	for _, text := range []string{"Slot,Weight (kg)\n020482,24.5\n020484,12\n",
		"Slot,Weight (t)\n020482,24500\n020484,12000\n"} {
		if _, err := tables.Read(t.Context(), tables.Containers, []byte(text), tables.Options{}); err == nil ||
			!strings.Contains(err.Error(), "What unit") {
			t.Errorf("%q gave %v", text, err)
		}
	}
}

func BenchmarkBoxes(b *testing.B) {
	for _, count := range []int{1000, 10_000} {
		text := "Container,Slot,ISO,Weight (kg),POL,POD\n" + strings.Repeat("CSQU3054383,0020482,45G1,24500,CNSHA,NLRTM\n", count)
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			for b.Loop() {
				boxesIn(b, text)
			}
		})
	}
}
