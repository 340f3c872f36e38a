package widgets

import (
	"cmp"
	"strconv"

	"plimsoll/internal/shipdata/baplie"
	"plimsoll/internal/words"
)

// PortTotals has a row for the boxes of each port of discharge, and one for them all.
func PortTotals(l words.Language, ports []baplie.Totals, all baplie.Totals) *Table {
	row := func(kind, name string, sum baplie.Totals) TableRow {
		cells := []string{name}
		for _, count := range []int{sum.Boxes, sum.TEU, sum.Empty, sum.Reefers, sum.Dangerous} {
			cells = append(cells, strconv.Itoa(count))
		}
		return TableRow{Kind: kind, Cells: append(cells, words.Fixed(sum.Mass, 1))}
	}
	t := &Table{Name: l.T("Totals by port"), Foot: []TableRow{row("total", l.T("Total"), all)}, Head: Columns(
		l.T("Port of discharge"), l.T("Boxes"), "TEU", l.T("Empties"), l.T("Reefers"), "IMDG", l.T("Mass")+" (t)")}
	for _, port := range ports {
		t.Rows = append(t.Rows, row("", cmp.Or(port.Port, l.T("Not given")), port))
	}
	return t
}
