package baplie

import (
	"fmt"
	"strconv"
	"strings"

	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/shipdata/edifact"
)

// Cell is a slot by its numbers. The zero Cell is none.
type Cell = stowage.Cell

// ParseCell reads BBBRRTT or BBRRTT, or BBBRRTTT for a tier above 98.
func ParseCell(text string) (Cell, bool) {
	if len(text) < 6 || len(text) > 8 || strings.Trim(text, "0123456789") != "" {
		return Cell{}, false
	}
	row := min(len(text), 7) - 4
	var c Cell
	c.Bay, _ = strconv.Atoi(text[:row])
	c.Row, _ = strconv.Atoi(text[row : row+2])
	c.Tier, _ = strconv.Atoi(text[row+2:])
	if c.Bay == 0 {
		return Cell{}, false
	}
	return c, true
}

func written(c Cell) string { return fmt.Sprintf("%03d%02d%02d", c.Bay, c.Row, c.Tier) }

// slot is a place as a plan gives it.
type slot struct {
	Cell
	text    string
	foreign bool // numbered in a ro-ro's way or a private one, so that its digits are no bay, row and tier
}

func slotOf(loc edifact.Segment) slot {
	s := slot{text: clip(loc.At(2, 1))}
	if agency := loc.At(2, 3); agency != "" && agency != "5" {
		s.foreign = true
	} else {
		s.Cell, _ = ParseCell(s.text)
	}
	return s
}
