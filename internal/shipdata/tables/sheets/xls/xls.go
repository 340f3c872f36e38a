// Package xls reads the cells of an Excel 97 to 2003 workbook, as [MS-XLS] describes it.
package xls

import (
	"context"
	"errors"
	"strconv"
	"strings"

	"plimsoll/internal/engine/pace"
)

// Why a file cannot be read.
var (
	ErrDamaged     = errors.New("damaged")
	ErrLocked      = errors.New("locked")
	ErrTooOld      = errors.New("older than Excel 97")
	ErrNotWorkbook = errors.New("not a workbook")
)

// Sheet is one that holds cells. Rows and columns count from 0.
type Sheet struct {
	Name                      string
	Hidden                    bool
	Cells                     []Cell
	HiddenRows, HiddenColumns map[int]bool
	Merged                    []Range
}

// Range is the left edge of some merged cells.
type Range struct{ FirstRow, LastRow, Column int }

// Cell holds text, or else a number with its format.
type Cell struct {
	Row, Column int
	Text        string
	IsNumber    bool
	Number      float64
	Format      *Format
}

// Format is a number format. One that is built in has only its id.
type Format struct {
	ID   int
	Code string
}

// workbook is what the sheets share.
type workbook struct {
	ctx     context.Context
	strings []string
	styles  []*Format
	codes   map[int]string
	room    int // bytes that may yet be read, so that no sheet is read over and over
}

// Read gives each sheet of a file to visit, in order.
func Read(ctx context.Context, data []byte, visit func(Sheet) error) error {
	file, err := openCompound(data)
	if err != nil {
		return err
	}
	entry := file.find("Workbook")
	switch {
	case entry != nil:
	case file.find("EncryptedPackage") != nil:
		return ErrLocked
	case file.find("Book") != nil:
		return ErrTooOld
	default:
		return ErrNotWorkbook
	}
	stream, err := file.stream(entry)
	if err != nil {
		return err
	}
	return readStream(ctx, stream, visit)
}

func readStream(ctx context.Context, stream []byte, visit func(Sheet) error) error {
	w := &workbook{ctx: ctx, codes: map[int]string{}, room: len(stream)}
	var sheets []Sheet
	var starts []uint32
	err := w.walk(stream, func(r *record) {
		if r.kind != sheetRecord {
			w.share(r)
			return
		}
		const worksheet = 0
		if start, state, kind := r.long(), r.byte(), r.byte(); kind == worksheet {
			starts, sheets = append(starts, start), append(sheets, Sheet{Name: r.text(int(r.byte())), Hidden: state&3 != 0})
		}
	})
	for _, style := range w.styles {
		style.Code = w.codes[style.ID]
	}
	for i := 0; i < len(sheets) && err == nil; i++ {
		sheet := sheets[i]
		sheet.HiddenRows, sheet.HiddenColumns = map[int]bool{}, map[int]bool{}
		err = w.walk(stream[min(int64(starts[i]), int64(len(stream))):], func(r *record) { w.fill(&sheet, r) })
		if err == nil {
			err = visit(sheet)
		}
	}
	return err
}

// walk visits the records from a beginning to its end, without those of the charts within.
func (w *workbook) walk(stream []byte, visit func(*record)) error {
	const excel97 = 0x600
	for depth, count := 0, 0; ; count++ {
		r, rest := cutRecord(stream)
		w.room -= len(stream) - len(rest)
		switch stream = rest; {
		case r == nil || w.room < 0 || count == 0 && r.kind != beginRecord:
			return ErrDamaged
		case r.kind == beginRecord:
			// Some programs give the version only at the start of the whole workbook.
			if depth++; len(w.styles) == 0 && r.word() != excel97 {
				return ErrTooOld
			}
		case r.kind == passwordRecord:
			return ErrLocked
		case r.kind == endRecord:
			if depth--; depth == 0 {
				return nil
			}
		case depth == 1:
			if visit(r); r.short {
				return ErrDamaged
			}
		}
		if count%256 == 0 {
			if err := pace.Yield(w.ctx); err != nil {
				return err
			}
		}
	}
}

func (w *workbook) share(r *record) {
	switch r.kind {
	case formatRecord:
		id := r.word()
		w.codes[id] = r.text(r.word())
	case styleRecord:
		r.skip(2)
		w.styles = append(w.styles, &Format{ID: r.word()})
	case stringsRecord:
		r.skip(4)
		for count := r.long(); count > 0 && len(r.data)+len(r.more) > 0; count-- {
			w.strings = append(w.strings, r.text(r.word()))
		}
	}
}

func (w *workbook) fill(sheet *Sheet, r *record) {
	const lastColumn = 255
	switch r.kind {
	case rowRecord:
		const hidden = 0x20
		row := r.word()
		r.skip(10)
		sheet.HiddenRows[row] = r.byte()&hidden != 0
	case columnsRecord:
		first, last, width := r.word(), r.word(), r.word()
		r.skip(2)
		if r.byte()&1 != 0 || width == 0 {
			for column := first; column <= min(last, lastColumn); column++ {
				sheet.HiddenColumns[column] = true
			}
		}
	case mergedRecord:
		for count := r.word(); count > 0 && len(r.data) >= 8; count-- {
			sheet.Merged = append(sheet.Merged, Range{r.word(), r.word(), r.word()})
			r.skip(2)
		}
	case resultRecord:
		if last := len(sheet.Cells) - 1; last >= 0 {
			sheet.Cells[last].Text = r.text(r.word())
		}
	case numbersRecord:
		for row, column := r.word(), r.word(); len(r.data) > 2 && !r.short; column++ {
			format := w.format(r.word())
			sheet.Cells = append(sheet.Cells, Cell{row, column, "", true, r.shortFloat(), format})
		}
	case formulaRecord, sharedRecord, numberRecord, labelRecord, richLabelRecord, truthRecord, shortFloatRecord:
		sheet.Cells = append(sheet.Cells, w.cell(r))
	}
}

func (w *workbook) format(style int) *Format {
	if style >= len(w.styles) {
		return &Format{}
	}
	return w.styles[style]
}

func (w *workbook) cell(r *record) Cell {
	cell := Cell{Row: r.word(), Column: r.word(), Format: w.format(r.word())}
	switch r.kind {
	case numberRecord:
		cell.Number, cell.IsNumber = floatOf(r.eight()), true
	case shortFloatRecord:
		cell.Number, cell.IsNumber = r.shortFloat(), true
	case labelRecord, richLabelRecord:
		cell.Text = r.text(r.word())
	case sharedRecord:
		if index := int64(r.long()); index < int64(len(w.strings)) {
			cell.Text = w.strings[index]
		} else {
			r.short = true
		}
	case truthRecord:
		cell.Text = truthOrError(r.byte(), r.byte() != 0)
	case formulaRecord:
		const truth, failure = 1, 2 // a result that is text has a record of its own
		if result := r.eight(); result[6] != 0xFF || result[7] != 0xFF {
			cell.Number, cell.IsNumber = floatOf(result), true
		} else if result[0] == truth || result[0] == failure {
			cell.Text = truthOrError(result[2], result[0] == failure)
		}
	}
	return cell
}

func truthOrError(value byte, isError bool) string {
	if !isError {
		return strings.ToUpper(strconv.FormatBool(value != 0))
	}
	if name, ok := map[byte]string{7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}[value]; ok {
		return name
	}
	return "#NULL!"
}
