package sheets

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"io"
	"strconv"
	"strings"

	"plimsoll/internal/words"
)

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
		if cutShort || !soundIndices(content) || strings.HasSuffix(file.Name, "haredStrings.xml") && !soundCount(content) {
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
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return content.Bytes(), err
}

// soundCount checks the number of strings that the library will make room for.
func soundCount(sharedStrings []byte) bool {
	for _, attribute := range bytes.Split(sharedStrings[:min(len(sharedStrings), 4096)], []byte("count="))[1:] {
		digits := bytes.FieldsFunc(attribute, func(r rune) bool { return r == '"' || r == '\'' })
		if len(digits) == 0 {
			continue
		}
		if count, _ := strconv.Atoi(string(digits[0])); count < 0 || count > MostCells {
			return false
		}
	}
	return true
}

// soundIndices checks that no cell refers to a shared string by a negative index.
// The library would panic, in a goroutine of its own where nothing can recover.
func soundIndices(sheet []byte) bool {
	for _, marker := range []string{`t="s"`, `t='s'`} {
		for rest := sheet; ; {
			var found bool
			if _, rest, found = bytes.Cut(rest, []byte(marker)); !found {
				break
			}
			tag, cell, _ := bytes.Cut(rest[:min(len(rest), 4096)], []byte(">"))
			cell, _, _ = bytes.Cut(cell, []byte("c>"))
			if _, value, _ := bytes.Cut(cell, []byte("v>")); !bytes.HasSuffix(tag, []byte("/")) && bytes.ContainsAny(value, "-&") {
				return false
			}
		}
	}
	return true
}
