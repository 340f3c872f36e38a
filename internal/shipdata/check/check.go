// Package check finds the typing slips in a vessel's data by its own physics,
// and reruns her test conditions against the class tolerances.
package check

import (
	"context"
	"fmt"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/words"
)

// Finding is a figure that the rest of the data speaks against.
type Finding struct {
	Where words.Message `json:"where"` // the table and the row, in the user's terms
	Cause words.Message `json:"cause"`
	// Path is the place in the vessel file, such as "booklet.hydrostatics[12]".
	Path string `json:"path"`
	// Minor marks what is odd but may be true, or can change no verdict much.
	Minor bool `json:"minor"`
	// Row and Last index the list that was checked, and differ for a run of rows. Row is −1 for the table as a whole.
	Row, Last int `json:"-"`
}

// table names the findings in one list of rows.
type table struct {
	name     words.Message
	path     string
	describe func(row int) words.Message
	found    []Finding
}

// flag keeps one finding a row, because one slip upsets several checks.
func (t *table) flag(row int, minor bool, cause words.Message) {
	const most = 25
	if len(t.found) >= most || t.flagged(row) {
		return
	}
	where := words.M("%s, row %d (%s)", t.name, row+1, t.describe(row))
	t.found = append(t.found, Finding{where, cause, fmt.Sprintf("%s[%d]", t.path, row), minor, row, row})
}

func (t *table) flagged(row int) bool {
	return slices.ContainsFunc(t.found, func(f Finding) bool { return f.Row == row })
}

func (t *table) flagWhole(cause words.Message) {
	if !slices.ContainsFunc(t.found, func(f Finding) bool { return f.Cause.Key == cause.Key }) {
		t.found = append(t.found, Finding{Where: t.name, Cause: cause, Path: t.path, Row: -1})
	}
}

// Tables checks all of a vessel's tables. She need not be valid.
func Tables(ctx context.Context, v *model.Vessel) (found []Finding) {
	if b := v.Booklet; b != nil {
		found = slices.Concat(
			Hydrostatics(b.Hydrostatics, v.Particulars.Lpp), CrossCurves(b.CrossCurves, b.Hydrostatics),
			inFile("booklet.floodingAngle", Angles(words.M("Flooding angle"), b.FloodingAngle)),
			inFile("booklet.deckEdgeAngle", Angles(words.M("Deck-edge angle"), b.DeckEdgeAngle)),
			Windage(b.Windage),
		)
	}
	for i, space := range v.Spaces {
		if ctx.Err() == nil {
			found = append(found, inFile(fmt.Sprintf("spaces[%d].table", i), Capacities(space))...)
		}
	}
	return append(found, particulars(v)...)
}

func inFile(path string, found []Finding) []Finding {
	for i := range found {
		found[i].Path = path + found[i].Path
	}
	return found
}

// Ship checks her tables, and that her spaces lie within her. The minor findings come last.
func Ship(ctx context.Context, ship *stability.Ship) []Finding {
	found := slices.Concat(Tables(ctx, ship.Vessel), spacesInside(ctx, ship), hullAgainstBooklet(ship))
	slips := slices.DeleteFunc(slices.Clone(found), func(f Finding) bool { return f.Minor })
	return append(slips, slices.DeleteFunc(found, func(f Finding) bool { return !f.Minor })...)
}

// Sound reports that no finding is more than minor.
func Sound(found []Finding) bool {
	return !slices.ContainsFunc(found, func(f Finding) bool { return !f.Minor })
}

// tooLight is a share of the deepest displacement that no ship floats at. Curves turn sharply there, and a stray is minor.
const tooLight = 0.08
