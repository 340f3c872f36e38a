package sheets

import (
	"archive/zip"
	"bytes"
	"context"
	"path"
	"strconv"
	"strings"
	"time"
)

// workbook holds what the sheets of an XLSX file share.
type workbook struct {
	parts
	strings    []string
	dateStyles []bool
	cells      budget
}

func readWorkbook(ctx context.Context, data []byte, o Options) (*Book, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(err)
	}
	w := &workbook{}
	if w.parts, err = partsOf(archive); err != nil {
		return nil, err
	}
	names, files, err := w.contents(ctx)
	if err = firstOf(err, w.readStrings(ctx), w.readStyles(ctx)); err != nil {
		return nil, err
	}
	book := &Book{}
	for i, name := range names {
		o.Progress(float64(i) / float64(len(names)))
		sheet, err := w.readSheet(ctx, files[i])
		if err != nil {
			return nil, err
		}
		if sheet.Name = tidy(name); len(sheet.Rows) > 0 {
			book.Sheets = append(book.Sheets, sheet)
		}
	}
	return book, nil
}

// contents lists the sheets in order, with the part that holds each.
func (w *workbook) contents(ctx context.Context) (names, files []string, err error) {
	targets := map[string]string{}
	related := w.walk(ctx, "xl/_rels/workbook.xml.rels", func(e element) error {
		target := e.attribute("Target")
		if !path.IsAbs(target) {
			target = "xl/" + target
		}
		targets[e.attribute("Id")] = partName(target)
		return nil
	})
	listed := w.walk(ctx, "xl/workbook.xml", func(e element) error {
		if e.Name.Local == "sheet" {
			names, files = append(names, e.attribute("name")), append(files, targets[e.attribute("id")])
			delete(targets, e.attribute("id")) // so that no part is read over and over
		}
		return nil
	})
	return names, files, firstOf(listed, related)
}

func (w *workbook) readStrings(ctx context.Context) error {
	const part = "xl/sharedstrings.xml"
	if w.parts[part] == nil {
		return nil
	}
	var count budget
	return w.walk(ctx, part, func(e element) error {
		if e.Name.Local != "si" {
			return nil
		}
		w.strings = append(w.strings, tidy(lineBreaks.Replace(e.text)))
		return count.spend(1)
	})
}

var lineBreaks = strings.NewReplacer("_x000D_", " ", "_x000A_", " ")

// readStyles finds those that show a date.
// A spreadsheet makes 1 May of a typed 1.5, and its serial number is no figure.
func (w *workbook) readStyles(ctx context.Context) error {
	const part = "xl/styles.xml"
	if w.parts[part] == nil {
		return nil
	}
	codes := map[string]string{}
	return w.walk(ctx, part, func(e element) error {
		if id := e.attribute("numFmtId"); e.parent == "numFmts" {
			codes[id] = e.attribute("formatCode")
		} else if e.parent == "cellXfs" {
			w.dateStyles = append(w.dateStyles, isDateFormat(id, codes[id]))
		}
		return nil
	})
}

func isDateFormat(id, code string) bool {
	if code == "" {
		n, _ := strconv.Atoi(id)
		return 14 <= n && n <= 22 || 27 <= n && n <= 36 || 45 <= n && n <= 47 || 50 <= n && n <= 58
	}
	code = strings.ToLower(unquoted(code))
	return strings.Contains(code, "yy") ||
		strings.Contains(code, "m") && !strings.ContainsAny(code, "0#?@") && !strings.Contains(code, "general")
}

func (w *workbook) readSheet(ctx context.Context, part string) (Sheet, error) {
	var sheet Sheet
	var cells []Cell
	number, column := 0, -1
	err := w.walk(ctx, part, func(e element) error {
		switch {
		case e.Name.Local == "c" && e.parent == "row":
			cell, err := w.cell(e)
			if column = columnOf(e.attribute("r"), column+1); err != nil || cell.Text == "" {
				return err
			}
			if column >= MostColumns {
				return w.cells.spend(column + 1)
			}
			cells = append(cells, make([]Cell, max(column+1-len(cells), 0))...)
			cells[column] = cell
		case e.Name.Local == "row" && e.parent == "sheetData":
			stated, _ := strconv.Atoi(e.attribute("r"))
			number = max(stated, number+1)
			sheet.add(Row{Number: number, Cells: cells})
			width := len(cells)
			cells, column = nil, -1
			return w.cells.spend(width)
		}
		return nil
	})
	return sheet, err
}

// columnOf reads the letters of a reference such as AB12. A cell without one is the next.
func columnOf(reference string, next int) int {
	column := 0
	for _, letter := range strings.ToUpper(reference) {
		if 'A' <= letter && letter <= 'Z' {
			column = min(26*column+int(letter-'A')+1, MostColumns+1)
		}
	}
	if column == 0 {
		return next
	}
	return column - 1
}

func (w *workbook) cell(e element) (Cell, error) {
	text := tidy(lineBreaks.Replace(e.text))
	switch kind := e.attribute("t"); {
	case text == "":
		return Cell{}, nil
	case kind == "s":
		index, err := strconv.Atoi(text)
		if err != nil || index < 0 || index >= len(w.strings) {
			return Cell{}, damaged(e.attribute("r"))
		}
		return Cell{Text: w.strings[index]}, nil
	case kind == "b":
		return Cell{Text: strings.ToUpper(strconv.FormatBool(text != "0"))}, nil
	case kind != "" && kind != "n":
		return Cell{Text: text}, nil
	}
	if style, _ := strconv.Atoi(e.attribute("s")); 0 <= style && style < len(w.dateStyles) && w.dateStyles[style] {
		days, _ := strconv.ParseFloat(text, 64)
		return Cell{Text: time.Date(1899, time.December, 30+int(days), 0, 0, 0, 0, time.UTC).Format(time.DateOnly)}, nil
	}
	return Cell{Text: text, Exact: true}, nil
}
