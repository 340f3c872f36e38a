// Package tables reads a booklet's tables, and lists of cargo, from spreadsheets as people save them.
//
// A file becomes cells (sheets), then blocks of rows under headings (grid, headers), then
// series of figures in the project's units and axes, then a part of a vessel or a condition.
// Each convention that is applied is recorded with its reason. One that the file neither
// states nor proves is asked as a files.Question, or is marked as assumed.
package tables

import (
	"context"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/baplie"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/slots"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// Kind is a kind of table, as the command names it.
type Kind string

// The kinds of table.
const (
	Hydrostatics   Kind = "hydrostatics"
	CrossCurves    Kind = "cross-curves"
	Tanks          Kind = "tank"
	Openings       Kind = "openings"
	FloodingAngles Kind = "flooding-angles"
	DeckEdgeAngles Kind = "deck-edge-angles"
	Windage        Kind = "windage"
	MaximumKG      Kind = "maximum-kg"
	MinimumGM      Kind = "minimum-gm"
	Loads          Kind = "loads"
)

// Options are all optional: what is needed and not given is asked for.
type Options struct {
	// Name is the file's. It gives a tank's name or a table's trim where nothing in the file does.
	Name    string
	Lpp     float64
	Answers files.Answers
	// Booklet has the hydrostatics that other tables are read by, where the same file has none.
	Booklet *model.Booklet
	// Vessel has the spaces that loads are matched to.
	Vessel *model.Vessel
	// Ship is that vessel prepared, where the caller has her so.
	Ship *stability.Ship
	// Cautious asks for an origin that would otherwise be assumed.
	Cautious bool
}

// Table is what a file gave: one part, and how it was read.
type Table struct {
	Hydrostatics []model.HydrostaticRow
	Density      float64 // of the water that the hydrostatics are for
	CrossCurves  model.CrossCurves
	Spaces       []model.Space
	Openings     []model.Opening
	Angles       []model.AngleRow
	Windage      []model.WindageRow
	Limits       []model.LimitRow
	LimitRemarks []string // what the file says of them that no verdict can act on
	Loads        []model.Load
	Weights      []model.Weight
	Strength     model.StrengthLimits
	Distribution []model.MassBlock
	Bonjean      *model.Bonjean
	HoldCurves   []HoldCurves
	Gauges       []Gauge
	DamageCases  []model.DamageCase
	Slots        slots.Profile
	Plan         baplie.Plan // the boxes, with the heading of a BAPLIE

	Printed Printed  // of a PDF
	Rows    int      // that were read
	Columns []Column // of the first block
	Settled []files.Settled
	Notes   []words.Message
	Slips   []Fault // figures that disagree with the rest of the table; they are kept as typed
}

// Column is how one column of the file was taken.
type Column struct {
	Letter, Heading, Sample string
	// Flag is the answer that gives it another quantity, or "none".
	Flag     string
	Quantity headers.Quantity // "" if it is not used
	Angle    model.Figure     // of a column of cross curves
	Inclined bool             // it is for one of several trims or heels
	Unit     files.Settled
}

// Read imports a file. Its error may be a files.Question or a Fault. With an
// error the table has no part, but still says how far the reading went.
func Read(ctx context.Context, kind Kind, data []byte, o Options) (*Table, error) {
	if table, err := ReadOwnForm(ctx, kind, data, o); table != nil {
		return table, err
	}
	book, err := sheets.Read(ctx, data, sheets.Options{Answers: o.Answers})
	if err != nil {
		return &Table{}, err
	}
	return FromBook(ctx, kind, book, o)
}

func fromSheets(ctx context.Context, kind Kind, book *sheets.Book, o Options) (*Table, error) {
	r := newReader(ctx, kind, book, o)
	if r.err == nil {
		formOf(kind).read(r)
	}
	t := &Table{Notes: book.Notes} // what was hidden may be why it fails
	if r.err == nil {
		t = r.table
		r.noteUnused()
		t.Notes, t.Slips = r.notes, r.slips
	}
	t.Rows, t.Columns, t.Settled = len(r.records), r.columns.listColumns(), r.settled
	return t, r.err
}

// Quantities lists what a column of this kind of table may hold.
func (k Kind) Quantities() []headers.Quantity { return formOf(k).layout.Vocabulary.Quantities }

// Trims lists, in order, the trims that the table's rows are at.
func (t *Table) Trims() (trims []float64) {
	for _, row := range t.Hydrostatics {
		trims = append(trims, row.TrimByStern)
	}
	for _, row := range t.CrossCurves.Rows {
		trims = append(trims, row.TrimByStern)
	}
	for _, row := range t.Angles {
		trims = append(trims, row.TrimByStern)
	}
	for _, row := range t.Limits {
		trims = append(trims, row.TrimByStern)
	}
	return slices.Compact(trims)
}

// ReadOwnForm reads a file that gives a table's part but has no cells: a mesh, a ship's profile or a BAPLIE.
// For any other file the table is nil.
func ReadOwnForm(ctx context.Context, kind Kind, data []byte, o Options) (*Table, error) {
	if meshes := Meshes(ctx, kind, o.Name, data); meshes != nil {
		return ReadMeshes(ctx, meshes, o)
	}
	if kind != Stacks && kind != Containers {
		return nil, nil
	}
	if members, err := files.Unpack(ctx, o.Name, data); err == nil && len(members) == 1 {
		data = members[0].Data
	}
	if kind == Containers && baplie.Is(data) {
		plan, err := baplie.Read(ctx, data, o.Answers)
		return &Table{Plan: plan, Notes: plan.Notes, Settled: plan.Settled}, err
	}
	if kind != Stacks || !slots.IsOVD(data) {
		return nil, nil
	}
	profile, notes, err := slots.ReadOVD(ctx, data)
	return &Table{Slots: profile, Notes: notes}, err
}
