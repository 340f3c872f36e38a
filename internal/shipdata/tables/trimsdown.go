package tables

import (
	"slices"
	"strings"

	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
)

// withTrimsAcross turns a grid of limits that has its trims down the side and its draughts across the top.
func (k Kind) withTrimsAcross(sheet sheets.Sheet) (_ sheets.Sheet, turned bool) {
	var rows []sheets.Row
	for i := 0; i < len(sheet.Rows); i++ {
		row, above := sheet.Rows[i], ""
		if i > 0 && len(sheet.Rows[i-1].Filled()) == 1 {
			above = lineOf(sheet.Rows[i-1])
		}
		corner := slices.IndexFunc(row.Cells, func(cell sheets.Cell) bool { return cell.Text != "" })
		heading, trim, ok := k.keysAcross(row, corner, above)
		end := i + 1
		for ok && end < len(sheet.Rows) && sheet.Rows[end].At(corner+1).IsFigure() {
			end++
		}
		if end == i+1 || !hasTrimsDown(row.At(corner).Text, sheet.Rows[i+1:end], corner) {
			rows = append(rows, row)
			continue
		}
		rows, turned = append(rows, heading), true
		for _, row := range sheet.Rows[i+1 : end] {
			text := headingText(row.Cells[corner])
			if unit, _ := headers.UnitIn(trim); unit.Dimension == headers.OfLength && unit.Factor != 1 {
				value, rest, found := numbers.First(text)
				if own, _ := headers.UnitIn(rest); found && own.Dimension != headers.OfLength {
					text = plain(value*unit.Factor) + " m " + rest
				}
			}
			rows = append(rows, row.With(corner, sheets.Cell{Text: "Trim " + text}))
		}
		if headers.StatesSign(trim) {
			rows = append(rows, sheets.Row{Cells: []sheets.Cell{{Text: trim}}})
		}
		i = end - 1
	}
	if !turned {
		return sheet, false
	}
	return grid.Turn(sheets.Sheet{Name: sheet.Name, Rows: rows}), true
}

// keysAcross reads a row such as "Trim \ Draught, 2, 3, 4". It gives it as the keys alone, and the trim's heading.
func (k Kind) keysAcross(row sheets.Row, corner int, above string) (keys sheets.Row, trim string, ok bool) {
	const fewest = 2
	if corner < 0 || len(row.Filled()) <= fewest || axisIn(row.At(corner).Text) != headers.Trim {
		return row, "", false
	}
	isKey := func(text string) bool { return k.keyIn(sheets.Row{Cells: []sheets.Cell{{Text: text}}}) == 0 }
	names := strings.FieldsFunc(row.At(corner).Text, func(r rune) bool { return r == '\\' || r == '/' || r == '\n' })
	row.Cells = slices.Clone(row.Cells)
	for i := corner + 1; i < len(row.Cells); i++ {
		text := shown(row.Cells[i])
		value, rest, found := numbers.First(text)
		if !found || value <= 0 || strings.ContainsAny(rest, digits) || axisIn(text) != "" {
			return row, "", false
		}
		if !row.Cells[i].IsFigure() {
			at := strings.IndexAny(text, digits)
			if at < 0 {
				return row, "", false
			}
			names, row.Cells[i] = append(names, text[:at]+rest), sheets.Cell{Text: strings.TrimSuffix(text[at:], rest)}
		}
	}
	names = append(names, above)
	key := slices.IndexFunc(names, func(name string) bool { return axisIn(name) == "" && isKey(name) })
	if key < 0 {
		return row, "", false
	}
	row.Cells[corner] = sheets.Cell{Text: strings.Trim(names[key], " =")}
	trims := slices.DeleteFunc(names[:len(names)-1], func(name string) bool { return axisIn(name) == "" && isKey(name) })
	return row, strings.Join(trims, "/"), true
}

// hasTrimsDown goes by the figures where they cannot be draughts, and else by which the corner names first.
func hasTrimsDown(heading string, rows []sheets.Row, column int) bool {
	first, _, _ := strings.Cut(strings.ReplaceAll(heading, "/", `\`), `\`)
	return axisIn(first) == headers.Trim || slices.ContainsFunc(rows, func(row sheets.Row) bool {
		value, rest, _ := numbers.First(shown(row.At(column)))
		return value <= 0 || sideOf("", rest).Along() != 0
	})
}
