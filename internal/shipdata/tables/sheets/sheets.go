// Package sheets turns a text file, a workbook, JSON or pasted text into rows of cells. Any may be packed.
package sheets

import (
	"bytes"
	"context"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/pdftext"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/printed"
	"plimsoll/internal/words"
)

// The limits of a table file, besides its size.
const (
	MostUnpacked = 200 << 20 // bytes in a workbook
	MostCells    = 2_000_000
	MostColumns  = 1_000
)

// Book is a file's sheets. Text has one, with no name.
type Book struct {
	Name      string // of the file within, where it came from an archive of one
	Sheets    []Sheet
	Separator rune // of text; 0 for a workbook, and ' ' for columns set apart by spaces
	Settled   []files.Settled
	Notes     []words.Message // what was left out
	// Printed has the tables of a PDF, and Text the whole of a text that may have been copied from one.
	Printed *printed.Document
	Text    string
}

// Sheet holds the rows that are not empty.
type Sheet struct {
	Name string
	Rows []Row
	// Unended marks text that stops without ending its last line.
	Unended bool
}

// Row is a line of cells, up to the last that is not empty.
type Row struct {
	Number int // as a spreadsheet shows it, from 1
	Cells  []Cell
	// Fields counts all that separators part in a line of text, the empty ones too. It is 0 in other files.
	Fields int
	// Merged lists the cells of rows above that reach down over this one.
	Merged []Merged
}

// Cell is trimmed text.
type Cell struct {
	Text string
	// Exact marks a workbook's own number, which has a decimal point whatever the user's locale.
	// After a space may come the unit or the letter that its format shows.
	Exact bool
}

// Figure reads the cell as a number, if it is one.
func (c Cell) Figure() (numbers.Figure, bool) {
	if c.Exact {
		number, suffix, _ := strings.Cut(c.Text, " ")
		figure, ok := numbers.Exact(number)
		figure.Suffix = suffix
		return figure, ok
	}
	return numbers.Parse(c.Text)
}

// IsFigure reports whether the cell is a number.
func (c Cell) IsFigure() bool {
	_, ok := c.Figure()
	return ok
}

// HasFigure reports whether any cell is a number.
func (r Row) HasFigure() bool { return slices.ContainsFunc(r.Cells, Cell.IsFigure) }

// With is a copy of the row that has one cell set.
func (r Row) With(column int, cell Cell) Row {
	cells := make([]Cell, max(len(r.Cells), column+1))
	copy(cells, r.Cells)
	cells[column], r.Cells = cell, cells
	return r
}

// Width counts the cells of the longest row.
func Width(rows []Row) (width int) {
	for _, row := range rows {
		width = max(width, len(row.Cells))
	}
	return width
}

// At gives a cell, which is empty beyond the row's end.
func (r Row) At(column int) Cell {
	if column < 0 || column >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[column]
}

// Filled lists the texts of the cells that are not empty.
func (r Row) Filled() []string {
	var texts []string
	for _, cell := range r.Cells {
		if cell.Text != "" {
			texts = append(texts, cell.Text)
		}
	}
	return texts
}

// Letter names a column as a spreadsheet does: A, B, … AA.
func Letter(column int) string {
	if column < 26 {
		return string(rune('A' + column))
	}
	return Letter(column/26-1) + Letter(column%26)
}

// List joins the first few of some names, and says how many more there are.
func List(names []words.Message, most int) words.Message {
	list := names[0]
	for _, name := range names[1:min(len(names), most)] {
		list = words.M("%s; %s", list, name)
	}
	if len(names) > most {
		return words.M("%s; and %d more", list, len(names)-most)
	}
	return list
}

// Options are all optional.
type Options struct {
	Answers  files.Answers
	Progress func(share float64)
}

// Read tells a file's form from its contents. Its error may be a files.Question.
func Read(ctx context.Context, data []byte, o Options) (*Book, error) {
	if o.Progress == nil {
		o.Progress = func(float64) {}
	}
	members, err := files.Unpack(ctx, "", data)
	if err != nil {
		return nil, err
	}
	var book *Book
	if len(members) > 1 {
		book, err = readArchive(ctx, members, o)
	} else if book, err = readOne(ctx, members[0].Data, o); err == nil {
		book.Name = members[0].Name
	}
	if err != nil {
		return nil, err
	}
	if len(book.Sheets) == 0 && book.Printed == nil {
		return nil, words.M("the file is empty")
	}
	return book, nil
}

func readOne(ctx context.Context, data []byte, o Options) (*Book, error) {
	switch {
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return readWorkbook(ctx, data, o)
	case bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")):
		return readOldWorkbook(ctx, data, o)
	case pdftext.Is(data):
		// It has no sheets. Which of its tables become sheets depends on what is looked for.
		doc, err := printed.FromPDF(ctx, data, o.Progress)
		return &Book{Printed: doc}, err
	}
	return readText(ctx, data, o)
}

// budget counts cells, the empty ones between others too.
type budget int

func (b *budget) spend(cells int) error {
	if cells > MostColumns {
		return words.M("a row has more than the limit of %d columns", MostColumns)
	}
	if *b += budget(cells); *b > MostCells {
		return words.M("the file has more than the limit of %d cells", MostCells)
	}
	return nil
}

// Add takes a row without the empty cells at its end, if it has any others.
func (s *Sheet) Add(row Row) {
	for len(row.Cells) > 0 && row.Cells[len(row.Cells)-1].Text == "" {
		row.Cells = row.Cells[:len(row.Cells)-1]
	}
	if len(row.Cells) > 0 {
		s.Rows = append(s.Rows, row)
	}
}

// tidy drops invisible marks, joins each accent to its letter, and makes each run of white space one space.
func tidy(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r <= ' ' || r > '~' }) {
		return text
	}
	visible := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Cf, r) || unicode.IsControl(r) && !unicode.IsSpace(r) {
			return -1
		}
		return r
	}, text)
	return strings.Join(strings.Fields(norm.NFC.String(visible)), " ")
}
