package tables

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/printed"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// PagesFlag says which pages of a PDF a table is on, as "3-8, 12".
const PagesFlag = "pages"

// LostPagesFlag lets a table be read although pages are missing beside it.
const LostPagesFlag = "lost-pages"

// Printed is where in a PDF a table was found.
type Printed struct {
	Tables []*printed.Table
	Pages  printed.Pages
	// Unused are the pages with other tables, and Unread those that are pictures.
	Unused, Unread printed.Pages
}

// Messages say so to the user.
func (p Printed) Messages() (all []words.Message) {
	if len(p.Pages) > 0 {
		all = append(all, words.M("Read from %s.", p.Pages.Message()))
	}
	if len(p.Unused) > 0 {
		all = append(all, words.M("Figures that were not used are on %s.", p.Unused.Message()))
	}
	if len(p.Unread) > 0 {
		all = append(all, words.M("Pictures or scans, which cannot be read, are on %s.", p.Unread.Message()))
	}
	return all
}

// FromBook is Read for a file that is already in cells, as when it is read again with more answers.
func FromBook(ctx context.Context, kind Kind, book *sheets.Book, o Options) (*Table, error) {
	if book.Printed != nil {
		return fromPDF(ctx, kind, book.Printed, o)
	}
	table, err := fromSheets(ctx, kind, book, o)
	if book.Text == "" || !isMislaid(err) {
		return table, err
	}
	// Text that was copied from a PDF has its page numbers, and may have lost its lines.
	if doc := printed.FromText(ctx, book.Text); doc != nil {
		if found := recognised(ctx, kind, doc.Tables); len(found) > 0 && len(found) == len(doc.Tables) {
			laid := bookOf(kind, doc, found)
			laid.Settled = book.Settled
			if again, fault := fromSheets(ctx, kind, laid, o); !isMislaid(fault) || IsAbsent(err) {
				return again, fault
			}
		}
	}
	return table, err
}

func isMislaid(err error) bool {
	_, faulted := errors.AsType[Fault](err)
	asked, _ := errors.AsType[files.Question](err)
	return faulted || IsAbsent(err) || strings.HasPrefix(asked.Flag, UnitFlag)
}

func fromPDF(ctx context.Context, kind Kind, doc *printed.Document, o Options) (*Table, error) {
	found, err := find(ctx, kind, doc, o.Answers[PagesFlag])
	if kind == Loads && len(Conditions(found)) > 1 {
		err = words.M("this PDF has %d lists of weights; say which pages to read", len(Conditions(found)))
	}
	where := Printed{Tables: found, Unread: doc.Unread}
	for _, t := range doc.Tables {
		if !slices.Contains(found, t) {
			where.Unused = where.Unused.With(t.Pages...)
		}
	}
	for _, t := range found {
		where.Pages = where.Pages.With(t.Pages...)
	}
	ask, lost := askOfGaps(kind, doc, where.Pages)
	if err == nil && lost && o.Answers[LostPagesFlag] == "" {
		err = ask
	}
	if err != nil {
		return &Table{Printed: where}, err
	}
	if len(where.Unused) > 0 {
		o.Name = "" // that of a whole booklet says nothing of one table's trim or tank
	}
	book := bookOf(kind, doc, found)
	if kind != Hydrostatics && kind != Tanks && kind != Loads {
		book.Printed = doc // for her hydrostatics
	}
	table, err := fromSheets(ctx, kind, book, o)
	if table.Printed = where; lost {
		table.Notes = append(table.Notes, LostPages(doc))
	}
	return table, err
}

// askOfGaps asks whether a table is whole, if pages are missing next to any of its own. Limit curves may lie
// anywhere, one to a trim, and nothing else would show that the strictest is lost.
func askOfGaps(kind Kind, doc *printed.Document, pages printed.Pages) (ask files.Question, lost bool) {
	lost = slices.ContainsFunc(doc.Gaps, func(gap printed.Gap) bool {
		return kind == MaximumKG || kind == MinimumGM ||
			slices.Contains(pages, gap.After) || slices.Contains(pages, gap.After+1)
	})
	return files.Question{
		Flag:    LostPagesFlag,
		Ask:     words.Join(" ", LostPages(doc), words.M("Part of this table may be lost. Open the whole booklet, if you can.")),
		Choices: []files.Choice{files.Offer("go-on", words.M("I have checked that this table is whole"))},
	}, lost
}

// LostPages names those that a PDF's own page numbers show to be missing, or is zero.
func LostPages(doc *printed.Document) words.Message {
	var lost printed.Pages
	for _, gap := range doc.Gaps {
		lost = lost.With(gap.Printed...)
	}
	if len(lost) == 0 {
		return words.Message{}
	}
	return words.M("By its printed numbers, this PDF lacks %s.", lost.Message())
}

// notInPDF is the error of a PDF that has no such table.
type notInPDF struct{ words.Message }

func (e notInPDF) Unwrap() []error { return []error{e.Message, errNoTable} }

// Lists finds the lists of weights in a PDF, or on some of its pages.
func Lists(ctx context.Context, doc *printed.Document, pages string) ([]*printed.Table, error) {
	return find(ctx, Loads, doc, pages)
}

// FromLists reads those that make up one loading.
func FromLists(ctx context.Context, doc *printed.Document, lists []*printed.Table, o Options) (*Table, error) {
	return fromSheets(ctx, Loads, bookOf(Loads, doc, lists), o)
}

// find picks the tables of a kind from a PDF. On pages that the user has named it takes any that could be one.
func find(ctx context.Context, kind Kind, doc *printed.Document, pages string) ([]*printed.Table, error) {
	if strings.TrimSpace(pages) != "" {
		return findOn(ctx, kind, doc, pages)
	}
	found := recognised(ctx, kind, doc.Tables)
	if len(found) == 0 {
		found = nearMisses(ctx, kind, doc.Tables)
	}
	switch err := pace.Yield(ctx); {
	case err != nil:
		return nil, err
	case len(found) > 0:
		return found, nil
	case len(doc.Unread) > 0:
		return nil, notInPDF{
			words.M(
				"no such table was found in this PDF, but it may be among the pictures that cannot be read: %s",
				doc.Unread.Message(),
			),
		}
	}
	return nil, notInPDF{words.M("no such table was found in this PDF; if it has one, say which pages it is on")}
}

func findOn(ctx context.Context, kind Kind, doc *printed.Document, named string) ([]*printed.Table, error) {
	pages, err := doc.ParsePages(named)
	if err != nil {
		return nil, err
	}
	var found, unclaimed []*printed.Table
	for _, t := range doc.Tables {
		if t = t.On(pages); t == nil {
			continue
		}
		if err := pace.Yield(ctx); err != nil {
			return nil, err
		}
		if s := shapeOf(ctx, kind, t); s.isSure() {
			found = append(found, t)
		} else if s.fits() || s.plan || kindOfPrinted(ctx, t) == "" {
			unclaimed = append(unclaimed, t)
		}
	}
	// Where a page has a table that is surely the one, its other tables are left alone.
	unclaimed = slices.DeleteFunc(unclaimed, func(t *printed.Table) bool {
		return slices.ContainsFunc(found, func(f *printed.Table) bool {
			return slices.Contains(f.Pages, t.Pages[0]) && slices.Contains(f.Pages, t.Pages[len(t.Pages)-1])
		})
	})
	found = append(found, unclaimed...)
	slices.SortStableFunc(found, func(a, b *printed.Table) int { return a.Rows[0].Compare(b.Rows[0]) })
	if len(found) == 0 {
		return nil, words.M("no such table was found on %s", pages.Message())
	}
	return found, nil
}

// The rows of a PDF are numbered beyond any sheet's, by page and line.
const firstPrintedRow, linesToAPage = 1_000_000_000, printed.MostLines + 1

func rowNumber(l printed.Line) int {
	if l.Page == 0 {
		return l.Number
	}
	return firstPrintedRow + l.Page*linesToAPage + l.Number
}

func pageAndLine(row int) (page, line int) {
	return (row - firstPrintedRow) / linesToAPage, row % linesToAPage
}

func (p Place) isPrinted() bool { return p.Row > firstPrintedRow }

func (p Place) printedMessage() words.Message {
	page, line := pageAndLine(p.Row)
	switch lastPage, lastLine := pageAndLine(max(p.Row, p.Last)); {
	case lastPage > page:
		return words.M("page %d, line %d, to page %d, line %d", page, line, lastPage, lastLine)
	case lastLine > line:
		return words.M("page %d, lines %d to %d", page, line, lastLine)
	}
	return words.M("page %d, line %d", page, line)
}

// rowText is "12", or in a PDF the page and the line, as "3:12".
func rowText(row int) string {
	if page, line := pageAndLine(row); row > firstPrintedRow {
		return strconv.Itoa(page) + ":" + strconv.Itoa(line)
	}
	return strconv.Itoa(row)
}

func parseRow(text string) int {
	first, second, onPage := strings.Cut(text, ":")
	row, _ := strconv.Atoi(first)
	if line, _ := strconv.Atoi(second); onPage {
		return rowNumber(printed.Line{Page: row, Number: line})
	}
	return row
}
