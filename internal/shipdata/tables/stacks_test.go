package tables_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/slots"
	"plimsoll/internal/shipdata/tables"
)

func TestSofiasStacks(t *testing.T) {
	data := reference.Read(t, "sofia-more/container-stacks.csv")
	table, err := tables.Read(t.Context(), tables.Stacks, data, tables.Options{Lpp: 130.5})
	if err != nil || len(table.Notes) > 0 || len(table.Slots.Stacks) != strings.Count(string(data), "\n")-1 {
		t.Fatal(err, table.Notes, len(table.Slots.Stacks))
	}
	if doubts := slots.Doubts(table.Slots.Stacks, nil); len(doubts) > 0 {
		t.Error(doubts)
	}
	want := model.ContainerStack{Bay: 1, LowestTier: 2, Length: 20, LCG: 115.918, Base: 1.129, Gap: 0.013, Top: 11.785}
	if diff := cmp.Diff(want, table.Slots.Stacks[0]); diff != "" {
		t.Error(diff)
	}
}

func TestStacksAsPeopleListThem(t *testing.T) {
	want := []model.ContainerStack{
		{Bay: 5, Row: 1, LowestTier: 82, Length: 20, LCG: 70, TCG: 1.25, Base: 12, Top: 20, MaxMass: 60},
		{Bay: 5, Row: 2, LowestTier: 82, Length: 20, LCG: 70, TCG: -1.25, Base: 12, Top: 20, MaxMass: 60},
	}
	for name, text := range map[string]string{
		"to port, in mm and kg": "Bay,Row,Bottom tier,Length,LCG from AP (mm),TCG (mm),Base (mm),Max height (mm),Stack weight\n" +
			"05,01,82,20',70000,-1250,12000,8000,60000\n,02,82,20 ft,70000,1250,12000,8000,60000\n",
		"from midship": "Bay;Row;Tier;LCG from midship (m, + fwd);TCG;Bottom above base;Top above base;Max mass (t)\n" +
			"5;1;82;20;1,25;12;20;60\n5;2;82;20;-1,25;12;20;60\n",
		"Chinese": "贝位,列,最低层,纵向位置,横向位置,底高,顶高,堆重(t)\n5,1,82,70,1.25,12,20,60\n5,2,82,70,-1.25,12,20,60\n",
		"by bay":  "Bay,LCG,Rows,Lowest tier,Base,Top,Stack limit 20 ft (t),Stack limit 40 ft (t)\n5,70,2,82,12,20,60,90\n",
	} {
		table, err := tables.Read(t.Context(), tables.Stacks, []byte(text), tables.Options{Lpp: 100})
		if diff := cmp.Diff(want, table.Slots.Stacks); err != nil || diff != "" {
			t.Error(name, err, diff)
		}
	}
	for row, want := range map[string]string{
		"5,1,82,20,70,1.25,12,20": "row 3: the stack at bay 05, row 01, from tier 82 is listed twice",
		"5,2,82,6.1,70,-1,12,20":  "not the length of a box",
		"5,2,82,20,70,-1,12,8":    "its top is not above",
		"5,2,82,20,,-1,12,20":     "LCG is missing",
	} {
		text := "Bay,Row,Tier,Length,LCG,TCG,Base,Top\n5,1,82,20,70,1.25,12,20\n" + row + "\n"
		if _, err := tables.Read(t.Context(), tables.Stacks, []byte(text), tables.Options{}); err == nil ||
			!strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
