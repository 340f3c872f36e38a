// Package tablestest makes the files that tests give to the importers.
package tablestest

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"fmt"
	"html"
	"strconv"
	"strings"

	"plimsoll/internal/shipdata/tables/sheets"
)

// Workbook is an XLSX file of sheets, each given as its name and then its comma-separated text.
// A cell that starts with an apostrophe is a number stored as text.
func Workbook(namesAndTexts ...string) []byte {
	parts := map[string]string{}
	var listed, related, shared strings.Builder
	strs := 0
	for n := range len(namesAndTexts) / 2 {
		var rows strings.Builder
		for r, line := range strings.Split(namesAndTexts[2*n+1], "\n") {
			fmt.Fprintf(&rows, `<row r="%d">`, r+1)
			for c, cell := range strings.Split(line, ",") {
				if _, err := strconv.ParseFloat(cell, 64); err == nil {
					fmt.Fprintf(&rows, `<c r="%s%d"><v>%s</v></c>`, sheets.Letter(c), r+1, cell)
				} else if cell != "" {
					fmt.Fprintf(&rows, `<c r="%s%d" t="s"><v>%d</v></c>`, sheets.Letter(c), r+1, strs)
					fmt.Fprintf(&shared, `<si><t>%s</t></si>`, html.EscapeString(strings.TrimPrefix(cell, "'")))
					strs++
				}
			}
			rows.WriteString("</row>")
		}
		parts[fmt.Sprintf("xl/worksheets/sheet%d.xml", n+1)] = "<worksheet><sheetData>" +
			rows.String() + "</sheetData></worksheet>"
		fmt.Fprintf(&listed, `<sheet name="%s" sheetId="%d" r:id="rId%[2]d"/>`,
			html.EscapeString(namesAndTexts[2*n]), n+1)
		fmt.Fprintf(&related, `<Relationship Id="rId%d" Target="worksheets/sheet%[1]d.xml"/>`, n+1)
	}
	parts["xl/workbook.xml"] = `<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets>` +
		listed.String() + "</sheets></workbook>"
	parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + related.String() + "</Relationships>"
	parts["xl/sharedStrings.xml"] = fmt.Sprintf(`<sst count="%d">%s</sst>`, strs, shared.String())
	parts["xl/styles.xml"] = "<styleSheet/>"
	return Zip(parts)
}

// Zip is an archive of some parts, by name.
func Zip(parts map[string]string) []byte {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for name, content := range parts {
		// Writing to memory cannot fail.
		part, _ := archive.Create(name)
		_, _ = part.Write([]byte(content))
	}
	_ = archive.Close()
	return file.Bytes()
}

// Gzip is a file as gzip packs it.
func Gzip(data []byte) []byte {
	var file bytes.Buffer
	writer := gzip.NewWriter(&file)
	_, _ = writer.Write(data)
	_ = writer.Close()
	return file.Bytes()
}
