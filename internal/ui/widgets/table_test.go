package widgets

import (
	"strings"
	"testing"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

func TestATableNamesItsRowsAndKeepsTextAsText(t *testing.T) {
	table := &Table{Head: []Column{{}, {Title: "Mass", Unit: "t"}, {Title: "Why", Text: true}}}
	table.Add(HeadingRow, "Fuel")
	table.Rows = append(table.Rows, TableRow{Kind: "fail", Cells: []string{"<b>", "1.0"}, Note: "<i>"})
	table.AddNodes(h.ID("last"), g.Text("Stores"), g.Group{h.ColSpan("2"), h.B()})
	const want = `<table><thead><tr><td></td><th scope="col" class="number">Mass` +
		`<small class="unit-below">t</small></th>` +
		`<th scope="col">Why</th></tr></thead><tbody><tr data-row="heading"><td colspan="3">Fuel</td></tr>` +
		`<tr data-row="fail"><th scope="row">&lt;b&gt;</th><td class="number">1.0</td><td></td></tr>` +
		`<tr data-remark="" data-row="fail"><td colspan="3">&lt;i&gt;</td></tr>` +
		`<tr id="last"><th scope="row">Stores</th><td class="number" colspan="2"><b></b></td></tr></tbody></table>`
	var got strings.Builder
	if err := table.Render(&got); err != nil || got.String() != want {
		t.Errorf("%v\n%s\nwant\n%s", err, &got, want)
	}
}
