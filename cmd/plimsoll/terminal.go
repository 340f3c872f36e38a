package main

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// printTable writes a table of text after an empty line, or nothing if it is nil or has no rows.
// It does not use text/tabwriter, which takes a Chinese character as one cell wide.
func (c *console) printTable(t *widgets.Table) {
	if t == nil || len(t.Rows) == 0 {
		return
	}
	rows := slices.Concat(headings(t), t.Rows, t.Foot)
	widths := make([]int, len(t.Head))
	for _, row := range rows {
		for i, cell := range row.Cells {
			if row.Kind != widgets.HeadingRow {
				widths[i] = max(widths[i], cellsWide(cell))
			}
		}
	}
	fmt.Fprintln(c.stdout)
	for _, row := range rows {
		var line strings.Builder
		for i, cell := range row.Cells {
			before, after := "", strings.Repeat(" ", max(0, widths[i]-cellsWide(cell)))
			if t.SetsRight(i) {
				before, after = after, before
			}
			line.WriteString(before + printable(cell) + after + "  ")
		}
		switch row.Kind {
		case widgets.HeadingRow:
			fmt.Fprint(c.stdout, "# ")
		case "subtotal":
			line.WriteString("Σ")
		}
		fmt.Fprintln(c.stdout, strings.TrimRight(line.String(), " "))
		if row.Note != "" {
			fmt.Fprintln(c.stdout, " ", printable(row.Note))
		}
	}
}

// headings are a line of titles and one of units, as far as a table has them.
func headings(t *widgets.Table) (rows []widgets.TableRow) {
	var titles, units []string
	for _, column := range t.Head {
		titles, units = append(titles, column.Title), append(units, column.Unit)
	}
	for _, cells := range [][]string{titles, units} {
		if strings.Join(cells, "") != "" {
			rows = append(rows, widgets.TableRow{Cells: cells})
		}
	}
	return rows
}

func (c *console) printFacts(facts paper.Facts) {
	t := &widgets.Table{Head: []widgets.Column{{}, {Text: true}}}
	for _, fact := range facts {
		t.Add("", fact[:]...)
	}
	c.printTable(t)
}

func (c *console) printHeading(text string) { fmt.Fprintf(c.stdout, "\n%s\n", printable(text)) }

func (c *console) printLine(message words.Message) {
	fmt.Fprintln(c.stdout, " ", printable(c.lang.Say(message)))
}

func (c *console) status(status model.Status) string { return inCapitals(c.lang, status) }

func inCapitals(l words.Language, status model.Status) string {
	return strings.ToUpper(l.T("status." + string(status)))
}

func cellsWide(text string) (cells int) {
	for _, letter := range text {
		cells++
		if kind := width.LookupRune(letter).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
			cells++
		}
	}
	return cells
}

// printable keeps a name from a file from moving the terminal's cursor.
func printable(text string) string {
	return strings.Map(func(letter rune) rune {
		if unicode.IsControl(letter) {
			return ' '
		}
		return letter
	}, text)
}
