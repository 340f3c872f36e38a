package sheets

import (
	"archive/zip"
	"bytes"
	"context"
	"io"
	"strconv"
	"strings"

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

func readSheet(ctx context.Context, rows <-chan xlsxreader.Row, cells *budget) (Sheet, error) {
	// The library's reader can be ended only by taking all that it sends.
	defer func() { go drain(rows) }()
	var sheet Sheet
	for source := range rows {
		if source.Error != nil {
			return Sheet{}, damaged(source.Error)
		}
		row := Row{Number: source.Index}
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

// vet refuses what the library would not: it takes a sheet that is cut short
// for a whole one, and trusts the counts and indices in a file.
func vet(ctx context.Context, archive *zip.Reader) error {
	var unpacked uint64
	for _, file := range archive.File {
		// The zip reader itself stops a file that runs past its stated size.
		if unpacked += min(file.UncompressedSize64, MostUnpacked+1); unpacked > MostUnpacked {
			return words.M("the workbook unpacks to more than the limit of %d MB", MostUnpacked>>20)
		}
	}
	for _, file := range archive.File {
		if !strings.HasSuffix(file.Name, ".xml") {
			continue
		}
		content, err := unpack(ctx, file)
		if err != nil {
			return firstOf(ctx.Err(), damaged(err))
		}
		cutShort := bytes.Contains(content, []byte("sheetData>")) && !bytes.HasSuffix(bytes.TrimSpace(content), []byte("worksheet>"))
		if cutShort || bytes.Contains(content, []byte(`t="s"><v>-`)) || strings.HasSuffix(file.Name, "haredStrings.xml") && !soundCount(content) {
			return damaged(file.Name)
		}
	}
	return nil
}

func unpack(ctx context.Context, file *zip.File) ([]byte, error) {
	reader, err := file.Open()
	if err != nil {
		return nil, err
	}
	defer func() { _ = reader.Close() }()
	var content bytes.Buffer
	for err == nil {
		if err = ctx.Err(); err == nil {
			_, err = io.CopyN(&content, reader, 1<<15)
		}
	}
	if err == io.EOF {
		err = nil
	}
	return content.Bytes(), err
}

func soundCount(sharedStrings []byte) bool {
	_, rest, _ := bytes.Cut(sharedStrings, []byte(` count="`))
	digits, _, _ := bytes.Cut(rest, []byte(`"`))
	count, _ := strconv.Atoi(string(digits))
	return 0 <= count && count <= MostCells
}
