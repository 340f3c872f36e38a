package sheets

import (
	"cmp"
	"context"
	"encoding/xml"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"plimsoll/internal/shipdata/tables/numbers"
)

// openDocument reads an ODS file. Each cell holds its value and the text that is shown for it.
type openDocument struct {
	*binder
	hiddenStyles map[string]bool   // of sheets
	dataStyles   map[string]string // by the style of cell
	powers       map[string]int    // by data style: of ten, that it shows a figure times

	style        string // that is being defined
	sheet        rawSheet
	columnStyles []string
	row          element
	cell         element
	cells        []Cell
	number       int // of the last row
	column       int
	text         []byte
	skipping     int // how deep within a comment or a drawing
}

func readOpenDocument(ctx context.Context, p parts, o Options) (*Book, error) {
	d := &openDocument{
		binder: &binder{Options: o}, hiddenStyles: map[string]bool{}, dataStyles: map[string]string{}, powers: map[string]int{},
	}
	locked := false
	_ = p.walk(ctx, "meta-inf/manifest.xml", func(e element) error {
		locked = locked || e.Name.Local == "encryption-data"
		return nil
	})
	if locked {
		return nil, lockedWorkbook()
	}
	if p["styles.xml"] != nil {
		if err := p.tokens(ctx, "styles.xml", d.take); err != nil {
			return nil, err
		}
	}
	if err := p.tokens(ctx, "content.xml", d.take); err != nil {
		return nil, err
	}
	return d.finish()
}

func (d *openDocument) take(token xml.Token) error {
	switch token := token.(type) {
	case xml.StartElement:
		if d.skipping > 0 || slices.Contains([]string{"annotation", "frame", "shapes", "custom-shape", "g",
			"tracked-changes", "dde-links", "master-styles"}, token.Name.Local) {
			d.skipping++
			return nil
		}
		d.start(element{StartElement: token})
	case xml.CharData:
		if d.skipping == 0 && d.cell.Name.Local != "" {
			d.text = append(d.text, token...)
		}
	case xml.EndElement:
		if d.skipping > 0 {
			d.skipping--
			return nil
		}
		return d.end(token.Name.Local)
	}
	return nil
}

func repeats(e element, attribute string) int {
	const most = 1 << 24
	count, _ := strconv.Atoi(e.attribute(attribute))
	return min(max(count, 1), most)
}

func isCollapsed(e element) bool { return cmp.Or(e.attribute("visibility"), "visible") != "visible" }

func (d *openDocument) start(e element) {
	switch e.Name.Local {
	case "style", "number-style":
		d.style = e.attribute("name")
		d.dataStyles[d.style] = e.attribute("data-style-name")
	case "table-properties":
		d.hiddenStyles[d.style] = e.attribute("display") == "false"
	case "number":
		if factor, _ := strconv.ParseFloat(e.attribute("display-factor"), 64); 1 < factor && factor < 1e13 {
			d.powers[d.style] = -int(math.Round(math.Log10(factor)))
		}
	case "table":
		d.sheet = rawSheet{
			Sheet: Sheet{Name: e.attribute("name")}, hidden: d.hiddenStyles[e.attribute("style-name")],
			hiddenColumns: map[int]bool{},
		}
		d.columnStyles, d.number = nil, 0
	case "table-column":
		for range min(repeats(e, "number-columns-repeated"), MostColumns-len(d.columnStyles)) {
			if isCollapsed(e) && d.sheet.hiddenColumns != nil {
				d.sheet.hiddenColumns[len(d.columnStyles)] = true
			}
			d.columnStyles = append(d.columnStyles, e.attribute("default-cell-style-name"))
		}
	case "table-row":
		d.row, d.cells, d.column = e, nil, 0
	case "table-cell", "covered-table-cell":
		d.cell, d.text = e, d.text[:0]
	case "p", "s", "tab", "line-break":
		d.text = append(d.text, ' ')
	}
}

func (d *openDocument) end(name string) (err error) {
	switch name {
	case "table-cell", "covered-table-cell":
		cell, count := d.shown(), repeats(d.cell, "number-columns-repeated")
		for i := 0; i < count && cell.Text != "" && name == "table-cell" && err == nil; i++ {
			d.cells, err = put(d.cells, d.column+i, cell)
		}
		if rows := repeats(d.cell, "number-rows-spanned"); rows > 1 {
			for column := d.column; column < len(d.cells); column++ {
				d.sheet.spans = append(d.sheet.spans, rowSpan{column, d.number + 1, d.number + rows})
			}
		}
		d.cell, d.column = element{}, min(d.column+count, MostColumns)
	case "table-row":
		count := repeats(d.row, "number-rows-repeated")
		for i := 0; i < count && len(d.cells) > 0 && err == nil; i++ {
			err = d.addRow(&d.sheet, Row{Number: d.number + i + 1, Cells: slices.Clone(d.cells)}, isCollapsed(d.row))
		}
		d.number, d.cells = d.number+count, nil
	case "table":
		d.addSheet(d.sheet)
		d.sheet = rawSheet{}
	}
	return err
}

func (d *openDocument) shown() Cell {
	text, value := tidy(string(d.text)), d.cell.attribute("value")
	switch kind := d.cell.attribute("value-type"); {
	case kind == "date":
		day, _, _ := strings.Cut(d.cell.attribute("date-value"), "T")
		return Cell{Text: tidy(day)}
	case kind == "boolean":
		return Cell{Text: tidy(strings.ToUpper(d.cell.attribute("boolean-value")))}
	case kind != "float" && kind != "percentage" && kind != "currency":
		return Cell{Text: cmp.Or(text, tidy(d.cell.attribute("string-value")))}
	}
	if _, ok := numbers.Exact(value); !ok || strings.HasPrefix(text, "#") && strings.Trim(text, "#") != "" {
		return Cell{Text: cmp.Or(text, tidy(value))} // an error, such as #REF!
	}
	style := d.cell.attribute("style-name")
	if style == "" && d.column < len(d.columnStyles) {
		style = d.columnStyles[d.column]
	}
	l := lookOf(text)
	if l.power = d.powers[d.dataStyles[style]]; strings.Contains(text, "%") && d.cell.attribute("value-type") == "percentage" ||
		text == "" && d.cell.attribute("value-type") == "percentage" {
		l.power, l.after = 2, "%"
	}
	return l.show(value)
}

// lookOf finds the words round a figure as it is shown.
func lookOf(shown string) look {
	from := strings.IndexFunc(shown, unicode.IsDigit)
	if from < 0 {
		return look{}
	}
	return look{before: shown[:from], after: strings.TrimLeft(shown[from:], "0123456789.,' ")}
}
