package tables

import (
	"context"
	"slices"
	"strings"
	"sync"
	"unicode"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

var damageHeadings = sync.OnceValue(func() headers.Glossary[headers.Quantity] {
	return headers.Glossary[headers.Quantity]{}.
		Add(headers.Name, "case|damage case|case name|case no|scenario|случай|вариант|工况|破损工况|破舱工况").
		Add(headers.Space, "spaces|compartments|holds|rooms|flooded|opened|damaged|отсеки|помещения|破损舱室|进水舱")
})

// findDamage takes every row under the first headings as data. The rows hold only names, and so the usual search
// could not tell them from titles.
func findDamage(l grid.Layout, ctx context.Context, sheet sheets.Sheet) ([]grid.Block, []sheets.Row, error) {
	b := grid.Block{Sheet: sheet.Name}
	start := slices.IndexFunc(sheet.Rows, func(row sheets.Row) bool {
		b.Columns = damageColumns(l, row)
		return b.Has(headers.Name) && b.Has(headers.Space) && len(row.Filled()) > 1 || pace.Yield(ctx) != nil
	})
	if start < 0 {
		if start = slices.IndexFunc(sheet.Rows, func(row sheets.Row) bool { return len(row.Filled()) > 1 }); start < 0 {
			return nil, sheet.Rows, nil
		}
	}
	heading := sheet.Rows[start]
	b.Titles, b.Columns, b.Fields = sheet.Rows[:start], damageColumns(l, heading), heading.Fields
	for _, row := range sheet.Rows[start+1:] {
		if !slices.Equal(row.Cells, heading.Cells) && !grid.IsRule(row) {
			b.Rows = append(b.Rows, row)
		}
	}
	if len(b.Rows) == 0 {
		return nil, sheet.Rows, pace.Yield(ctx)
	}
	return []grid.Block{b}, nil, pace.Yield(ctx)
}

func damageColumns(l grid.Layout, row sheets.Row) (columns []grid.Column) {
	for i, cell := range row.Cells {
		c := grid.Column{Index: i, Text: cell.Text, Heading: l.Vocabulary.Read(cell.Text)}
		if q, known := damageHeadings().Find(cell.Text); known && c.Quantity != headers.Permeability {
			c.Quantity, c.Rank = q, 0
		} else {
			c.Rank += 2
		}
		for _, name := range []string{headers.Key(cell.Text), strings.ToLower(sheets.Letter(i))} {
			if q, chosen := l.Chosen[name]; chosen {
				c.Quantity, c.Rank = q, -1
			}
		}
		if c.Text != "" {
			columns = append(columns, c)
		}
	}
	return columns
}

// readDamage takes a row for each case or for each space. A row with no name belongs to the case above.
func (r *reader) readDamage() {
	permeability, finder := r.permeabilities(), newSpaceFinder(r.Vessel)
	index, name := map[string]int{}, ""
	for i, rec := range r.records {
		if r.fail(pace.Yield(r.ctx)); r.err != nil {
			return
		}
		if own := rec.text(headers.Name); own != "" {
			name = own
		}
		spaces := r.spacesOpened(finder, i)
		if name == "" || len(spaces) == 0 {
			r.failAt(i, words.M("a damage case needs a name and the spaces that it opens"))
		}
		key := caseKey(name)
		if _, begun := index[key]; !begun {
			index[key], r.table.DamageCases = len(r.table.DamageCases), append(r.table.DamageCases, model.DamageCase{Name: name})
		}
		stored := &r.table.DamageCases[index[key]]
		for _, id := range spaces {
			if slices.ContainsFunc(stored.Damage, func(o model.Opened) bool { return o.Space == id }) {
				r.failAt(i, words.M("%s is listed twice", id))
			}
			stored.Damage = append(stored.Damage, model.Opened{
				Space: id, Permeability: permeability.or(i, 0), ByContents: blank(permeability.values[i]),
			})
		}
	}
}

// caseKey makes "Side" and "SIDE." one case, since two halves of a case would flatter her; but not "1.1" and "11".
func caseKey(name string) string {
	figures := strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsDigit(r) })
	return headers.Key(name) + " " + strings.Join(figures, " ")
}

// spacesOpened reads every column of spaces, each of which may hold a list. A space that is missed would flatter her,
// so any other text in the row is refused or named.
func (r *reader) spacesOpened(finder spaceFinder, row int) (ids []string) {
	rec := r.records[row]
	for i, cell := range rec.row.Cells {
		at := slices.IndexFunc(rec.Columns, func(c grid.Column) bool { return c.Index == i })
		switch {
		case numbers.IsBlank(cell.Text):
		case at < 0:
			r.failAt(row, words.M("“%s” is under no heading", clipped(cell.Text)))
		case rec.Columns[at].Quantity == headers.Space:
			rec.take(&rec.Columns[at])
			names := []string{cell.Text}
			if len(finder.find(cell.Text)) != 1 || strings.ContainsAny(cell.Text, "+;") && finder.byID[cell.Text].ID == "" {
				names = strings.FieldsFunc(cell.Text, func(r rune) bool { return strings.ContainsRune(",;+、，；\n", r) })
			}
			for _, name := range names {
				if name = strings.TrimSpace(name); name != "" {
					ids = append(ids, r.spaceNamed(finder, row, name))
				}
			}
		case rec.Find(rec.Columns[at].Quantity).Index != i || rec.Columns[at].Quantity == "":
			r.note(words.M("The column %s is not used.", rec.columnName(rec.Columns[at])))
		}
	}
	return ids
}

// permeabilities are from 0 to 1. They are per cents if they say so, or if all are over 1.
func (r *reader) permeabilities() series {
	s := r.columns.asWritten(headers.Permeability)
	least, _ := span(s.given())
	for i, value := range s.values {
		if least > 1 || s.units[i].Symbol == "%" {
			s.values[i] = numeric.Tidy(value / 100)
		}
		// A sliver would let next to no water in: it is a fraction under a heading of per cents.
		if share := s.values[i]; share < 0 || share > 1 || 0 < share && share <= 0.01 {
			r.failAt(i, words.M("“%s” is not a permeability: give it from 0 to 1, or all as per cents", r.records[i].text(s.quantity)))
		}
	}
	return s
}
