//go:build !js

package press

import (
	"fmt"
	"html"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Layout is a way to set tables. The zero layout is plain: upright A4, unruled, with headings on the first page only.
type Layout struct {
	Landscape, Ruled bool
	Repeat           bool // the headings are on every page
	Stacked          bool // each word of a heading is on its own line
	Heads            bool // pages have a running head and a number

	// For HTML.
	Style   string // more CSS
	Columns int    // a wider table is printed in parts, each with the keys
	Keys    int
	Beside  bool // the second half of a table stands beside the first
	Typed   bool // in a typewriter's letters, with spaces for columns

	// For a spreadsheet.
	Across bool // pages go across before they go down
	Foot   bool // the sheet's name is at the foot
}

// HTML sets some sheets, each under its name.
func (l Layout) HTML(sheets ...Sheet) string {
	var out strings.Builder
	out.WriteString(
		`<style>body{font:8pt "Liberation Sans",sans-serif} h2{font-size:11pt} table{border-collapse:collapse;margin-bottom:2em}
		td,th{padding:1px 4px} td{text-align:right;white-space:nowrap} @page{size:A4;margin:18mm 10mm}`,
	)
	if l.Landscape {
		out.WriteString(`@page{size:A4 landscape}`)
	}
	if l.Ruled {
		out.WriteString(`td,th{border:1px solid}`)
	}
	if l.Heads {
		out.WriteString(
			`@page{@top-left{content:"Northfield Yard No. 412"} @top-right{content:"Trim & Stability Booklet, rev. 2"}
			@bottom-left{content:"Printed 03.05.2019"} @bottom-right{content:"Page " counter(page) " of " counter(pages)}}`,
		)
	}
	return out.String() + l.Style + "</style>" + l.sections(sheets...)
}

func (l Layout) sections(sheets ...Sheet) string {
	var out strings.Builder
	for _, sheet := range sheets {
		for _, rows := range l.parts(sheet.Rows) {
			out.WriteString("<section><h2>" + html.EscapeString(sheet.Name) + "</h2>")
			if l.Beside {
				rows = halved(rows)
			}
			if l.Typed {
				out.WriteString("<pre>" + html.EscapeString(Typed(rows)) + "</pre></section>")
			} else {
				out.WriteString(l.table(rows) + "</section>")
			}
		}
	}
	return out.String()
}

func (l Layout) parts(rows [][]string) (parts [][][]string) {
	width := len(rows[0])
	if l.Columns == 0 || width <= l.Columns {
		return [][][]string{rows}
	}
	for from := l.Keys; from < width; from += l.Columns - l.Keys {
		var part [][]string
		for _, row := range rows {
			part = append(part, slices.Concat(row[:l.Keys], row[from:min(width, from+l.Columns-l.Keys)]))
		}
		parts = append(parts, part)
	}
	return parts
}

func halved(rows [][]string) [][]string {
	half := len(rows) / 2
	both := [][]string{slices.Concat(rows[0], rows[0])}
	for i := 1; i <= half; i++ {
		if both = append(both, rows[i]); i+half < len(rows) {
			both[i] = slices.Concat(rows[i], rows[i+half])
		}
	}
	return both
}

func (l Layout) table(rows [][]string) string {
	var out strings.Builder
	out.WriteString("<table>")
	for i, row := range rows {
		if i == 0 && l.Repeat {
			out.WriteString("<thead>")
		}
		out.WriteString("<tr>")
		for _, cell := range row {
			if cell = html.EscapeString(cell); i > 0 {
				out.WriteString("<td>" + cell)
			} else if l.Stacked {
				out.WriteString("<th>" + strings.ReplaceAll(cell, " ", "<br>"))
			} else {
				out.WriteString("<th>" + cell)
			}
		}
		if i == 0 && l.Repeat {
			out.WriteString("<tbody>")
		}
	}
	return out.String() + "</table>"
}

func widths(rows [][]string) []int {
	all := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			all[i] = max(all[i], utf8.RuneCountInString(cell))
		}
	}
	return all
}

// Typed sets a table as an old program lists it, with one space between its widest cells.
func Typed(rows [][]string) string {
	var out strings.Builder
	wide := widths(rows)
	for r, row := range rows {
		length := 0
		for i, cell := range row {
			fmt.Fprintf(&out, " %*s", wide[i], cell)
			length += wide[i] + 1
		}
		if out.WriteString("\n"); r == 0 {
			out.WriteString(strings.Repeat("-", length) + "\n")
		}
	}
	return out.String()
}

// Spreadsheet sets some sheets as a flat ODS file, with each one's name on its pages.
func (l Layout) Spreadsheet(sheets ...Sheet) []byte {
	const narrowest, widest = 6, 40
	var out strings.Builder
	out.WriteString(
		`<?xml version="1.0" encoding="UTF-8"?><office:document office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet"`,
	)
	for _, name := range []string{"office", "style", "table", "text"} {
		fmt.Fprintf(&out, ` xmlns:%s="urn:oasis:names:tc:opendocument:xmlns:%[1]s:1.0"`, name)
	}
	either := func(chosen bool, yes, no string) string { return map[bool]string{true: yes, false: no}[chosen] }
	fmt.Fprintf(
		&out,
		` xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0"><office:automatic-styles>
		<style:page-layout style:name="paper"><style:page-layout-properties %s style:print-page-order="%s" style:print="zero-values %s"/>
		<style:header-style><style:header-footer-properties fo:min-height="8mm" fo:margin-bottom="2.5mm"/></style:header-style>
		<style:footer-style><style:header-footer-properties fo:min-height="8mm" fo:margin-top="2.5mm"/></style:footer-style></style:page-layout>
		<style:style style:name="head" style:family="table-cell"><style:table-cell-properties fo:wrap-option="wrap"/></style:style>
		<style:style style:name="sheet" style:family="table" style:master-page-name="Default"/>`,
		either(
			l.Landscape,
			`fo:page-width="297mm" fo:page-height="210mm" style:print-orientation="landscape"`,
			`fo:page-width="210mm" fo:page-height="297mm"`,
		),
		either(l.Across, "ltr", "ttb"),
		either(l.Ruled, "grid", ""),
	)
	for n := narrowest; n <= widest; n++ {
		fmt.Fprintf(
			&out,
			`<style:style style:name="w%d" style:family="table-column"><style:table-column-properties style:column-width="%.1fmm"/></style:style>`,
			n,
			2.1*float64(n)+3,
		)
	}
	name, number := `<text:p><text:sheet-name/></text:p>`, `<text:p>Page <text:page-number/></text:p>`
	if l.Heads {
		name = `<style:region-left><text:p>Northfield Yard No. 412</text:p></style:region-left><style:region-right>` + name + `</style:region-right>`
		number = `<text:p><text:page-number/></text:p>`
	}
	fmt.Fprintf(
		&out,
		`</office:automatic-styles><office:master-styles><style:master-page style:name="Default" style:page-layout-name="paper">
		<style:header>%s</style:header><style:footer>%s</style:footer></style:master-page></office:master-styles><office:body><office:spreadsheet>`,
		either(l.Foot, number, name),
		either(l.Foot, name, number),
	)
	for _, sheet := range sheets {
		fmt.Fprintf(&out, `<table:table table:name="%s" table:style-name="sheet">`, html.EscapeString(sheet.Name))
		measured, least := sheet.Rows, 0
		if l.Stacked {
			measured, least = measured[1:], 9
		}
		for i, n := range widths(measured) {
			column := fmt.Sprintf(`<table:table-column table:style-name="w%d"/>`, min(max(n, narrowest, least), widest))
			if i < l.Keys {
				column = "<table:table-header-columns>" + column + "</table:table-header-columns>"
			}
			out.WriteString(column)
		}
		for r, row := range sheet.Rows {
			out.WriteString(either(r == 0 && l.Repeat, "<table:table-header-rows>", "") + "<table:table-row>")
			for _, cell := range row {
				kind := `office:value-type="string"` + either(r == 0 && l.Stacked, ` table:style-name="head"`, "")
				if _, err := strconv.ParseFloat(cell, 64); err == nil && cell != "NaN" {
					kind = `office:value-type="float" office:value="` + cell + `"`
				}
				fmt.Fprintf(
					&out,
					`<table:table-cell %s><text:p>%s</text:p></table:table-cell>`,
					kind,
					html.EscapeString(cell),
				)
			}
			out.WriteString("</table:table-row>" + either(r == 0 && l.Repeat, "</table:table-header-rows>", ""))
		}
		out.WriteString("</table:table>")
	}
	return []byte(out.String() + "</office:spreadsheet></office:body></office:document>")
}
