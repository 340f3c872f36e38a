package sheets

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"io"
	"slices"

	"github.com/thedatashed/xlsxreader"

	"plimsoll/internal/words"
)

func damaged(cause any) error {
	return words.M("the workbook is damaged, or is not an .xlsx file (%v)", cause)
}

func readWorkbook(ctx context.Context, data []byte, o Options) (*Book, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(err)
	}
	if err := vet(ctx, archive); err != nil {
		return nil, err
	}
	if !slices.ContainsFunc(archive.File, func(f *zip.File) bool { return f.Name == stylesPart }) {
		archive.File = append(archive.File, noStyles())
	}
	workbook, err := xlsxreader.NewReaderZip(archive)
	if err != nil {
		return nil, damaged(err)
	}
	book, cells := &Book{}, new(budget)
	for i, name := range workbook.Sheets {
		o.Progress(float64(i) / float64(len(workbook.Sheets)))
		sheet, err := readSheet(ctx, workbook.ReadRows(name), cells)
		if err != nil {
			return nil, err
		}
		if sheet.Name = tidy(name); len(sheet.Rows) > 0 {
			book.Sheets = append(book.Sheets, sheet)
		}
	}
	return book, nil
}

const stylesPart = "xl/styles.xml"

// noStyles stands in for a part that the library insists on, and that programs other than spreadsheets leave out.
func noStyles() *zip.File {
	var file bytes.Buffer
	writer := zip.NewWriter(&file)
	// Nothing here can fail: it is all in memory.
	part, _ := writer.CreateHeader(&zip.FileHeader{Name: stylesPart})
	_, _ = io.WriteString(part, "<styleSheet/>")
	_ = writer.Close()
	archive, _ := zip.NewReader(bytes.NewReader(file.Bytes()), int64(file.Len()))
	return archive.File[0]
}

func readSheet(ctx context.Context, rows <-chan xlsxreader.Row, cells *budget) (Sheet, error) {
	// The library's reader can be ended only by taking all that it sends.
	defer func() { go drain(rows) }()
	var sheet Sheet
	for source := range rows {
		if source.Error != nil {
			return Sheet{}, damaged(source.Error)
		}
		row := Row{Number: cmp.Or(source.Index, len(sheet.Rows)+1)}
		for _, cell := range source.Cells {
			column := min(cell.ColumnIndex(), MostColumns)
			for column > len(row.Cells) {
				row.Cells = append(row.Cells, Cell{})
			}
			row.Cells = append(row.Cells, Cell{Text: tidy(cell.Value), Exact: cell.Type == xlsxreader.TypeNumerical})
		}
		if err := firstOf(cells.spend(len(row.Cells)), ctx.Err()); err != nil {
			return Sheet{}, err
		}
		sheet.add(row)
	}
	return sheet, nil
}

func drain(rows <-chan xlsxreader.Row) {
	for open := true; open; {
		_, open = <-rows
	}
}
