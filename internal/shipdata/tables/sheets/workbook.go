package sheets

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"path"
	"strconv"
	"strings"

	"plimsoll/internal/words"
)

// workbook holds what the sheets of an XLSX file share.
type workbook struct {
	parts
	*binder
	strings []string
	formats []format // by style
}

func readWorkbook(ctx context.Context, data []byte, o Options) (*Book, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(err)
	}
	w := &workbook{binder: &binder{Options: o}}
	if w.parts, err = partsOf(archive); err != nil {
		return nil, err
	}
	switch {
	case w.parts["content.xml"] != nil:
		return readOpenDocument(ctx, w.parts, o)
	case w.parts["xl/workbook.bin"] != nil:
		return nil, words.M("this is a binary .xlsb workbook; save it as .xlsx")
	case w.parts["word/document.xml"] != nil:
		return nil, notATable()
	}
	sheets, files, err := w.contents(ctx)
	if err = cmp.Or(err, w.readStrings(ctx), w.readStyles(ctx)); err != nil {
		return nil, err
	}
	for i, sheet := range sheets {
		o.Progress(float64(i) / float64(len(sheets)))
		if err := w.readSheet(ctx, files[i], &sheet); err != nil {
			return nil, err
		}
		w.addSheet(sheet)
	}
	return w.finish()
}

// contents lists the sheets in order, with the part that holds each.
func (w *workbook) contents(ctx context.Context) (sheets []rawSheet, files []string, err error) {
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
			sheets = append(sheets, rawSheet{
				Sheet: Sheet{Name: e.attribute("name")}, hiddenColumns: map[int]bool{},
				hidden: e.attribute("state") == "hidden" || e.attribute("state") == "veryHidden",
			})
			files = append(files, targets[e.attribute("id")])
			delete(targets, e.attribute("id")) // so that no part is read over and over
		}
		return nil
	})
	return sheets, files, cmp.Or(listed, related)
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

// readStyles finds the number format of each.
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
			number, _ := strconv.Atoi(id)
			w.formats = append(w.formats, parseFormat(number, codes[id]))
		}
		return nil
	})
}

// isHidden reports a row or a column that is marked so, or that has no size.
func isHidden(e element, size string) bool {
	value, err := strconv.ParseFloat(e.attribute(size), 64)
	return e.attribute("hidden") == "1" || e.attribute("hidden") == "true" || err == nil && value == 0
}

func (w *workbook) readSheet(ctx context.Context, part string, sheet *rawSheet) error {
	var cells []Cell
	number, column := 0, -1
	return w.walk(ctx, part, func(e element) error {
		switch {
		case e.Name.Local == "c" && e.parent == "row":
			cell, err := w.cell(e)
			if column = columnOf(e.attribute("r"), column+1); err == nil {
				cells, err = put(cells, column, cell)
			}
			return err
		case e.Name.Local == "row" && e.parent == "sheetData":
			stated, _ := strconv.Atoi(e.attribute("r"))
			number = max(stated, number+1)
			row := Row{Number: number, Cells: cells}
			cells, column = nil, -1
			return w.addRow(sheet, row, isHidden(e, "ht"))
		case e.Name.Local == "mergeCell":
			sheet.spans = append(sheet.spans, spanOf(e.attribute("ref")))
		case e.Name.Local == "col" && isHidden(e, "width"):
			first, _ := strconv.Atoi(e.attribute("min"))
			last, _ := strconv.Atoi(e.attribute("max"))
			for i := max(first, 1); i <= min(last, MostColumns); i++ {
				sheet.hiddenColumns[i-1] = true
			}
		}
		return nil
	})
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
	case text == "" && e.formula != nil && kind != "str":
		// No spreadsheet has yet worked it out. Taken as a blank, it could be a lost figure.
		return Cell{Text: tidy("=" + *e.formula + " (?)")}, nil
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
	if style, _ := strconv.Atoi(e.attribute("s")); 0 <= style && style < len(w.formats) {
		return w.formats[style].show(text), nil
	}
	return Cell{Text: text, Exact: true}, nil
}
