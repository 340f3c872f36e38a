package main

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// printColumns writes a table after an empty line. Each letter of align is a column's: l for left, r for right.
// It does not use text/tabwriter, which takes a Chinese character as one cell wide.
func (c *console) printColumns(align string, rows [][]string) {
	widths := make([]int, len(align))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], cellsWide(cell))
		}
	}
	fmt.Fprintln(c.stdout)
	for _, row := range rows {
		var line strings.Builder
		for i, cell := range row {
			before, after := "", strings.Repeat(" ", widths[i]-cellsWide(cell))
			if align[i] == 'r' {
				before, after = after, before
			}
			line.WriteString(before + printable(cell) + after + "  ")
		}
		fmt.Fprintln(c.stdout, strings.TrimRight(line.String(), " "))
	}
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
