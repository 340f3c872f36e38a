package tables

import (
	"maps"
	"slices"
	"strings"

	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// The beginnings of the flags by which the user corrects a table without changing the file.
const (
	LeaveOutFlag = "leave-out:"
	retypeFlag   = "retype:"
)

// LeaveOut is the flag that, with any answer, leaves these rows out.
func (p Place) LeaveOut() string { return LeaveOutFlag + p.reference() }

func (p Place) retype(column int) string { return retypeFlag + p.reference() + sheets.Letter(column) }

// IsMend reports whether a flag changes the file's figures, rather than how they are read.
func IsMend(flag string) bool {
	return strings.HasPrefix(flag, LeaveOutFlag) || strings.HasPrefix(flag, retypeFlag)
}

func (f *blockFinder) leftOut() (places []Place) {
	for _, flag := range slices.Sorted(maps.Keys(f.answers)) {
		reference, leaves := strings.CutPrefix(flag, LeaveOutFlag)
		if !leaves {
			continue
		}
		place, ok := parseReference(reference)
		if place.Sheet == "" {
			place.Sheet = f.blocks[0].Sheet
		}
		if !ok || !slices.ContainsFunc(f.blocks, func(b *block) bool { return b.Sheet == place.Sheet }) {
			f.fail(words.M("“%s” names no rows of this table", reference))
		}
		f.note(words.M("Left out, as you chose: %s.", place.Message()))
		places = append(places, place)
	}
	return places
}

// corrected is a row with what the user has retyped in it.
func (f *blockFinder) corrected(rec record) record {
	place := rec.place()
	for _, column := range rec.Columns {
		if text, ok := f.answers[place.retype(column.Index)]; ok {
			f.note(words.M("Retyped at %s: “%s” for “%s”.", place.Message(), text, shown(rec.row.At(column.Index))))
			rec.row = rec.row.With(column.Index, retyped(text))
			rec.row.Fields = 0
		}
	}
	return rec
}

// retyped takes a lone mark for the decimal one, as the page's own fields do.
func retyped(text string) sheets.Cell {
	if figure, ok := numbers.Parse(text); ok && figure.Suffix == "" {
		return sheets.Cell{Text: plain(figure.Value(numbers.Unknown)), Exact: true}
	}
	return sheets.Cell{Text: strings.TrimSpace(text)}
}
