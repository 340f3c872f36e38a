package widgets

import (
	"cmp"
	"strconv"

	"plimsoll/internal/shipdata/baplie"
	"plimsoll/internal/words"
)

// PortTotals has a row for the boxes of each port of discharge, and one for them all.
func PortTotals(l words.Language, ports []baplie.Totals, all baplie.Totals) *Table {
	row := func(kind, name string, t baplie.Totals) TableRow {
		return TableRow{Kind: kind, Cells: []string{
			name, strconv.Itoa(t.Boxes), strconv.Itoa(t.TEU), words.Fixed(t.Mass, 1),
			strconv.Itoa(t.Empty), strconv.Itoa(t.Reefers), strconv.Itoa(t.Dangerous),
		}}
	}
	t := &Table{Name: l.T("Totals by port"), Foot: []TableRow{row("total", l.T("Total"), all)}, Head: Columns(
		l.T("Port of discharge"), l.T("ports.boxes"), "TEU", l.T("Tonnes"),
		l.T("ports.empty"), l.T("ports.reefers"), l.T("ports.dangerous"))}
	for _, port := range ports {
		t.Rows = append(t.Rows, row("", cmp.Or(port.Port, l.T("ports.none")), port))
	}
	return t
}
