// Package printed finds the tables in printed pages, by where their words lie. It knows what figures, headings and
// titles look like, but not what any table is for.
//
// Words become lines of phrases. A run of lines with figures is the body of a fragment, and the gaps down it part its
// columns. The lines above give its headings and titles. Fragments are then joined, down and across the pages.
package printed

import (
	"context"
	"slices"
	"strings"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/pdftext"
)

// Document is all that was found.
type Document struct {
	Pages  int
	Lines  []Line // every one, in the order of reading
	Tables []*Table
	Unread Pages // pages that are pictures
	Gaps   []Gap
	// Conventions are its sentences on origins and signs. They are nil until a reader has looked for them.
	Conventions []string
}

// Line is a line of text or a row of a table.
type Line struct {
	Page, Number int // each from 1; pasted text has page 0
	Cells        []string
	// Running marks text that stands on most pages.
	Running bool
}

// Text is the whole line.
func (l Line) Text() string { return strings.Join(strings.Fields(strings.Join(l.Cells, " ")), " ") }

// Compare orders lines as they are read.
func (l Line) Compare(other Line) int {
	return slices.Compare([]int{l.Page, l.Number}, []int{other.Page, other.Number})
}

// Table is whole, however many pages it took.
type Table struct {
	Titles []Line // the nearest is last
	// Earlier has the titles of the first of the tables that have these headings and lead up to this one.
	Earlier []Line
	Notes   []Line
	Columns []Column
	Rows    []Line // each has a cell for every column
	Pages   Pages
}

// Column is headed by all that is stacked over it.
type Column struct {
	Heading string
	// Group is the heading that it shares with its neighbours, and Figure the bare number in its own.
	Group, Figure string
}

// FromPDF reads a file, and reports the share that is done.
func FromPDF(ctx context.Context, data []byte, progress func(share float64)) (*Document, error) {
	const unpacking = 0.7
	pages, err := pdftext.Read(ctx, data, func(share float64) { progress(unpacking * share) })
	if err != nil {
		return nil, err
	}
	return fromPages(ctx, pages, func(share float64) { progress(unpacking + (1-unpacking)*share) })
}

func fromPages(ctx context.Context, pages []pdftext.Page, progress func(float64)) (*Document, error) {
	doc := &Document{Pages: len(pages)}
	lines := make([][]*line, len(pages))
	for i, page := range pages {
		if page.Unread {
			doc.Unread = append(doc.Unread, page.Number)
		}
		var err error
		if lines[i], err = linesOf(ctx, page); err != nil {
			return nil, err
		}
		progress(0.6 * float64(i) / float64(len(pages)))
	}
	doc.Gaps = gapsIn(lines)
	dropPageNumbers(ctx, lines)
	markRepeats(ctx, lines)
	var j joiner
	var c captioner
	var before []*line
	for i, page := range lines {
		fragments, err := fragmentsOf(ctx, before, page)
		if err != nil {
			return nil, err
		}
		c.caption(page, fragments)
		before = page
		numberOn(fragments, len(page))
		j.fragments = append(j.fragments, fragments...)
		for _, l := range page {
			doc.Lines = append(doc.Lines, l.export())
		}
		progress(0.6 + 0.4*float64(i)/float64(len(pages)))
	}
	c.finish()
	doc.Tables = j.tables(ctx)
	return doc, pace.Yield(ctx)
}
