package tables

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// ColumnFlag begins the flag that says what a column holds. Its letter or its heading follows.
const ColumnFlag = "column:"

var errNoTable error = &noTable{}

type noTable struct{}

func (e *noTable) Error() string { return e.Unwrap().Error() }

func (*noTable) Unwrap() error {
	return words.M("no table was found: it needs a row of headings with rows of figures under it")
}

// IsAbsent reports an error which only says that the file has no table of the kind.
func IsAbsent(err error) bool {
	q, asked := errors.AsType[files.Question](err)
	return asked && q.Flag == "column" || errors.Is(err, errNoTable)
}

// gather finds the blocks of the wanted form, in every sheet, and lists their rows.
func (r *reader) gather() {
	r.form.layout.Chosen = r.chosenColumns()
	var unfit []*block
	for _, sheet := range r.chosenSheets() {
		fit, others := r.blocksOf(sheet, false)
		r.blocks, unfit = append(r.blocks, fit...), append(unfit, others...)
	}
	if len(r.blocks) == 0 && !r.form.layout.List {
		for _, sheet := range r.chosenSheets() {
			fit, _ := r.blocksOf(grid.Turn(sheet), true)
			r.blocks = append(r.blocks, fit...)
		}
		if len(r.blocks) > 0 {
			unfit = nil
		}
	}
	if len(r.blocks) == 0 {
		r.blocks = slices.DeleteFunc(slices.Clone(unfit), func(b *block) bool { return !r.lacksOnlyCentres(b) })
		unfit = slices.DeleteFunc(unfit, r.lacksOnlyCentres)
	}
	if len(r.blocks) == 0 {
		r.explainLack(unfit)
		return
	}
	for _, b := range unfit {
		// A block that lacks just one column was probably meant to be read.
		if missing := r.form.lacks(&b.Block); len(missing) == 1 && len(r.form.needs) > 3 || r.lacksOnlyCentres(b) {
			r.note(words.M("The table at %s was passed over: it has no column for %s.", record{b, b.Rows[0]}.place().Message(), missing[0].Label()))
		}
	}
	leftOut := r.leftOut()
	mends := slices.ContainsFunc(slices.Collect(maps.Keys(r.Answers)), IsMend)
	for _, b := range r.blocks {
		for i, row := range b.Rows {
			rec := record{b, row}
			if mends {
				if slices.ContainsFunc(leftOut, rec.place().within) {
					continue
				}
				rec = r.mended(rec)
			}
			// The rows of a list may stop where they have no more to say.
			if rec.row.Fields > 0 && b.IsShifted(i) && (row.Fields > b.Fields || !r.form.layout.List) {
				r.fail(rec.fault(words.M("it has %d cells under %d headings: look for a separator too many or too few", row.Fields, b.Fields)))
			}
			r.records = append(r.records, rec)
		}
	}
	if r.table.Rows = len(r.records); len(r.records) == 0 {
		r.fail(words.M("the table has no rows"))
	}
	r.mark = r.markShown()
}

func (r *reader) chosenColumns() map[string]headers.Quantity {
	chosen := map[string]headers.Quantity{}
	for flag, answer := range r.Answers {
		if column, ok := strings.CutPrefix(flag, ColumnFlag); ok {
			q := headers.Quantity(answer)
			if answer == "none" {
				q = ""
			} else if known := r.form.layout.Vocabulary.Quantities; !slices.Contains(known, q) {
				names := make([]string, len(known))
				for i := range known {
					names[i] = string(known[i])
				}
				r.fail(words.M("%q is not one of %s", answer, strings.Join(names, ", ")+", none"))
			}
			chosen[headers.Key(column)] = q
		}
	}
	return chosen
}

func (r *reader) chosenSheets() []sheets.Sheet {
	name := r.Answers["sheet"]
	if name == "" {
		return r.book.Sheets
	}
	var names []string
	for i, sheet := range r.book.Sheets {
		if names = append(names, sheet.Name); strings.EqualFold(sheet.Name, name) {
			return r.book.Sheets[i : i+1]
		}
	}
	r.fail(words.M("there is no sheet “%s”; the nearest is “%s”", name, words.Nearest(name, slices.Values(names))))
	return nil
}

func (r *reader) blocksOf(sheet sheets.Sheet, turned bool) (fit, unfit []*block) {
	const mostNotes = 24
	found, footnotes, err := r.form.layout.Blocks(r.ctx, sheet)
	r.fail(err)
	var above []string
	for _, b := range found {
		for _, title := range b.Titles {
			above = slices.Insert(above[:min(len(above), mostNotes)], 0, lineOf(title))
		}
		made := &block{Block: b, notes: slices.Clone(above)}
		for _, footnote := range footnotes[:min(len(footnotes), mostNotes)] {
			made.notes = append(made.notes, lineOf(footnote))
		}
		if made.Turned = turned; r.form.layout.Angles {
			nameKeyColumn(&made.Block)
		}
		if len(r.form.lacks(&made.Block)) == 0 {
			fit = append(fit, made)
		} else if len(b.Rows) > 0 {
			unfit = append(unfit, made)
		}
	}
	return fit, unfit
}

func lineOf(row sheets.Row) string {
	var texts []string
	for _, cell := range row.Cells {
		if cell.Text != "" {
			texts = append(texts, shown(cell))
		}
	}
	return strings.Join(texts, " ")
}

// explainLack shows the block that comes nearest, so that the user can name its columns.
func (r *reader) explainLack(unfit []*block) {
	if len(unfit) == 0 {
		r.fail(errNoTable)
		return
	}
	nearest := slices.MinFunc(unfit, func(a, b *block) int { return len(r.form.lacks(&a.Block)) - len(r.form.lacks(&b.Block)) })
	missing := r.form.lacks(&nearest.Block)
	list := missing[0].Label()
	for _, q := range missing[1:] {
		list = words.M("%s, %s", list, q.Label())
	}
	r.blocks = []*block{nearest}
	r.fail(files.Question{Flag: "column", Form: "LETTER=" + string(missing[0]),
		Ask: words.M("No column was recognised as %s in the table that starts at %s. Which holds it?", list, record{nearest, nearest.Rows[0]}.place().Message())})
}

func (r *reader) listColumns() {
	if len(r.blocks) == 0 || len(r.blocks[0].Rows) == 0 {
		return
	}
	b, headed := r.blocks[0], map[string]int{}
	for _, c := range b.Columns {
		headed[headers.Key(c.Text)]++
	}
	for i, c := range b.Columns {
		column := Column{Letter: sheets.Letter(c.Index), Heading: c.Text, Sample: shown(b.Rows[len(b.Rows)/2].At(c.Index))}
		// A heading still finds its column in a sheet that is laid out otherwise. A short one could be taken for a letter.
		if column.Flag = ColumnFlag + column.Letter; headed[headers.Key(c.Text)] == 1 && len(headers.Key(c.Text)) > 2 {
			column.Flag = ColumnFlag + c.Text
		}
		if c.IsAngle {
			column.Angle = model.Known(c.Angle)
		} else if c.Quantity != "" && b.Find(c.Quantity) == &b.Columns[i] {
			column.Quantity, column.Unit = c.Quantity, r.units[c.Quantity]
		}
		r.table.Columns = append(r.table.Columns, column)
	}
}
