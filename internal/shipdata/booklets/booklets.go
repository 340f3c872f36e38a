// Package booklets reads a whole stability booklet: her particulars and lightship, every table, and the worked
// conditions. It says where each came from, and what it did not use. The tables are read by package tables.
package booklets

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/printed"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// File is a PDF, or a spreadsheet that goes with one.
type File struct {
	Name string
	Book *sheets.Book
}

// Options are all optional.
type Options struct {
	Lpp float64 // counts for more than the booklet's
	// Answers are the conventions of the whole booklet. One that belongs to a table is given to any that asks for it.
	Answers files.Answers
	// Pages says where a kind of table is, as "3-8, 12". The worked conditions are under tables.Loads.
	Pages    map[tables.Kind]string
	Cautious bool
	Progress func(share float64)
}

// Booklet is all that was found.
type Booklet struct {
	Vessel     *model.Vessel // which lacks what was not, and has no id
	Facts      []Fact
	Parts      []Part
	Conditions []Worked
	Notes      []words.Message
	Unused     []Unused
}

// Part is a table that was found, and how its reading went.
type Part struct {
	Kind    tables.Kind
	File    File
	Answers files.Answers
	Table   *tables.Table
	Problem error
}

// Unused are a file's pages with figures that went into nothing, and those that are pictures.
type Unused struct {
	File          string
	Pages, Unread printed.Pages
}

type reading struct {
	Options
	*Booklet
	ctx  context.Context
	used map[*printed.Table]bool
	// quoted has the lines that gave a figure, by file.
	quoted map[place]bool
}

type place struct {
	doc        *printed.Document
	page, line int
}

// Read fails only if it is cancelled. A table that cannot be read is a Part with a Problem.
func Read(ctx context.Context, all []File, o Options) (*Booklet, error) {
	r := &reading{
		Options: o, ctx: ctx, Booklet: &Booklet{Vessel: &model.Vessel{Format: model.VesselFormat}},
		used: map[*printed.Table]bool{}, quoted: map[place]bool{},
	}
	pdfs := slices.DeleteFunc(slices.Clone(all), func(f File) bool { return f.Book.Printed == nil })
	for _, f := range pdfs {
		if lost := tables.LostPages(f.Book.Printed); !lost.IsZero() {
			r.note(lost)
		}
		r.readParticulars(f)
	}
	r.Vessel.Particulars.Lpp = cmp.Or(o.Lpp, r.Vessel.Particulars.Lpp)
	kinds := tables.BookletKinds()
	for i, kind := range kinds {
		for _, f := range all {
			r.readPart(kind, f)
		}
		if o.Progress != nil {
			o.Progress(float64(i+1) / float64(len(kinds)+1))
		}
	}
	for _, f := range pdfs {
		r.readLightship(f)
	}
	for _, f := range pdfs {
		r.readConditions(f)
	}
	for _, f := range all {
		r.listUnused(f)
	}
	return r.Booklet, pace.Yield(ctx)
}

func (r *reading) options(f File) tables.Options {
	answers := files.Answers{}
	for _, flag := range []string{
		"encoding", "decimal", "origin", "x-positive", "y-positive", "trim-positive", tables.LostPagesFlag,
		"limit-table", tables.ValidTrimFlag + "stern", tables.ValidTrimFlag + "head",
	} {
		if r.Answers[flag] != "" {
			answers[flag] = r.Answers[flag]
		}
	}
	if f.Book.Printed != nil {
		f.Name = "" // that of a whole booklet says nothing of one table's trim or tank
	}
	return tables.Options{
		Name: f.Name, Lpp: r.Vessel.Particulars.Lpp, Booklet: r.Vessel.Booklet, Cautious: r.Cautious, Answers: answers,
	}
}

func (r *reading) readPart(kind tables.Kind, f File) {
	// A spreadsheet has no titles to tell its KG from a limit, or a tank's centres from openings.
	if f.Book.Printed == nil && !slices.Contains(tables.BookletKinds()[:5], kind) {
		return
	}
	o := r.options(f)
	if r.Pages[kind] != "" {
		o.Answers[tables.PagesFlag] = r.Pages[kind]
	}
	table, err := tables.FromBook(r.ctx, kind, f.Book, o)
	for r.answer(o.Answers, table, err) {
		table, err = tables.FromBook(r.ctx, kind, f.Book, o)
	}
	if tables.IsAbsent(err) && len(table.Printed.Tables) == 0 || f.Book.Printed == nil && isAnother(kind, table, err) {
		return
	}
	part := Part{kind, f, o.Answers, table, err}
	if err == nil {
		part.Problem = r.fit(part)
	}
	for _, t := range table.Printed.Tables {
		r.used[t] = true
	}
	r.Parts = append(r.Parts, part)
}

// isAnother reports a spreadsheet that only passes for a kind of table: when it is turned on its side, or by a heading
// such as "Angle" that does not say which.
func isAnother(kind tables.Kind, table *tables.Table, err error) bool {
	if fault, faulted := errors.AsType[tables.Fault](err); faulted && fault.Turned {
		return true
	}
	angles := headers.NewVocabulary(nil, headers.FloodingAngle, headers.DeckEdgeAngle)
	return (kind == tables.FloodingAngles || kind == tables.DeckEdgeAngles) &&
		!slices.ContainsFunc(table.Columns, func(c tables.Column) bool { return angles.Read(c.Heading).Quantity != "" })
}

// answer gives a table those of the user's answers that it has turned out to need, and reports whether there were any.
func (r *reading) answer(given files.Answers, table *tables.Table, err error) bool {
	asked, _ := errors.AsType[files.Question](err)
	before := len(given)
	for flag, value := range r.Answers {
		row, leaves := strings.CutPrefix(flag, tables.LeaveOutFlag)
		page, _ := strconv.Atoi(row[:max(0, strings.IndexByte(row, ':'))])
		stem, _, _ := strings.Cut(asked.Flag, ":")
		if value != "" &&
			(leaves && slices.Contains(table.Printed.Pages, page) || stem != "" && strings.HasPrefix(flag, stem)) {
			given[flag] = value
		}
	}
	return len(given) > before
}

// fit puts a part into the vessel. Only tanks and openings may come from several files.
func (r *reading) fit(part Part) error {
	v, t := r.Vessel, part.Table
	if at := slices.IndexFunc(r.Parts, func(p Part) bool { return p.Kind == part.Kind && p.Problem == nil }); at >= 0 &&
		part.Kind != tables.Tanks && part.Kind != tables.Openings {
		return words.M("%s has this table too, and only that one is used", r.Parts[at].File.Name)
	}
	b, limits := *cmp.Or(v.Booklet, &model.Booklet{Density: model.SeaWater}), *cmp.Or(v.Limits, &model.OwnLimits{})
	switch part.Kind {
	case tables.Tanks:
		for _, space := range t.Spaces {
			if _, taken := v.Space(space.ID); taken {
				return words.M("%s is in an earlier file too", space.ID)
			}
		}
		v.Spaces = append(v.Spaces, t.Spaces...)
	case tables.Openings:
		v.Openings = append(v.Openings, t.Openings...)
	case tables.MaximumKG:
		limits.MaximumKG, limits.KGRemarks, v.Limits = t.Limits, t.LimitRemarks, &limits
	case tables.MinimumGM:
		limits.MinimumGM, limits.GMRemarks, v.Limits = t.Limits, t.LimitRemarks, &limits
	case tables.Hydrostatics:
		b.Hydrostatics, b.Density, v.Booklet = t.Hydrostatics, t.Density, &b
	case tables.CrossCurves:
		b.CrossCurves, v.Booklet = t.CrossCurves, &b
	case tables.FloodingAngles:
		b.FloodingAngle, v.Booklet = t.Angles, &b
	case tables.DeckEdgeAngles:
		b.DeckEdgeAngle, v.Booklet = t.Angles, &b
	case tables.Windage:
		b.Windage, v.Booklet = t.Windage, &b
	default:
	}
	return nil
}

func (r *reading) listUnused(f File) {
	doc := f.Book.Printed
	if doc == nil {
		if !slices.ContainsFunc(r.Parts, func(p Part) bool { return p.File == f }) {
			r.Notes = append(r.Notes, words.M("Nothing was found in %s.", f.Name))
		}
		return
	}
	var pages printed.Pages
	unquoted := func(row printed.Line) bool { return !r.quoted[place{doc, row.Page, row.Number}] }
	for _, t := range doc.Tables {
		if !r.used[t] && slices.ContainsFunc(t.Rows, unquoted) {
			pages = pages.With(t.Pages...)
		}
	}
	// A page of labels and figures has no table, but is named too if nothing at all was taken from it.
	figures, taken := map[int]int{}, map[int]bool{}
	for t := range r.used {
		for _, page := range t.Pages {
			taken[page] = taken[page] || slices.Contains(doc.Tables, t)
		}
	}
	for _, l := range doc.Lines {
		taken[l.Page] = taken[l.Page] || !unquoted(l)
		if !taken[l.Page] && !l.Running && pace.Yield(r.ctx) == nil {
			figures[l.Page] += len(pairsIn(l))
		}
	}
	for page, n := range figures {
		if n > 2 && !taken[page] {
			pages = pages.With(page)
		}
	}
	if len(pages)+len(doc.Unread) > 0 {
		r.Unused = append(r.Unused, Unused{f.Name, pages, doc.Unread})
	}
}

// Name is what a booklet's part is called.
func Name(kind tables.Kind) words.Message {
	return map[tables.Kind]words.Message{
		tables.Hydrostatics: words.M("Hydrostatics"), tables.CrossCurves: words.M("Cross curves"),
		tables.Tanks: words.M("Tanks and holds"), tables.Openings: words.M("Openings"), tables.Windage: words.M("Windage"),
		tables.FloodingAngles: words.M("Flooding angle"), tables.DeckEdgeAngles: words.M("Deck-edge angle"),
		tables.MaximumKG: words.M("Greatest KG"), tables.MinimumGM: words.M("Least GM"), tables.Loads: words.M("Test conditions"),
	}[kind]
}
