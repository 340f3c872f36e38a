package tables

import (
	"context"
	"errors"
	"maps"
	"slices"
	"strings"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// ColumnFlag begins the flag that says what a column holds. Its letter or its heading follows.
const ColumnFlag = "column:"

var errNoTable error = &noTable{words.M("no table was found: it needs a row of headings with rows of figures under it")}

// noTable is a pointer, since a message cannot be compared.
type noTable struct{ words.Message }

func (e *noTable) Unwrap() error { return e.Message }

// IsAbsent reports an error which only says that the file has no table of the kind.
func IsAbsent(err error) bool {
	q, asked := errors.AsType[files.Question](err)
	return asked && q.Flag == "column" || errors.Is(err, errNoTable)
}

// blockFinder looks through a file for the rows of one kind of table, as the user has chosen and corrected them.
type blockFinder struct {
	*rowSet
	ctx  context.Context
	book *sheets.Book
	kind Kind
	form form
	// found counts the blocks.
	found int
}

// gather finds the blocks of the wanted form, in every sheet, and lists their rows.
func (f *blockFinder) gather() {
	f.form.layout.Chosen = f.chosenColumns()
	var unfit []*block
	for _, sheet := range f.chosenSheets() {
		fit, others := f.blocksOf(sheet, false)
		f.blocks, unfit = append(f.blocks, fit...), append(unfit, others...)
	}
	// A grid of areas that was turned would have its draughts for stations.
	if len(f.blocks) == 0 && !f.form.layout.List && f.kind != Bonjean {
		for _, sheet := range f.chosenSheets() {
			fit, _ := f.blocksOf(grid.Turn(sheet), true)
			f.blocks = append(f.blocks, fit...)
		}
		if len(f.blocks) > 0 {
			unfit = nil
		}
	}
	if len(f.blocks) == 0 {
		f.blocks, unfit = partition(unfit, f.kind.lacksOnlyCentres)
	}
	if len(f.blocks) == 0 {
		f.blocks, unfit = partition(unfit, f.kind.isCapacityPlan)
	}
	if len(f.blocks) == 0 {
		f.explainLack(unfit)
		return
	}
	f.notePassedOver(f.withSupplements(unfit))
	leftOut := f.leftOut()
	mends := slices.ContainsFunc(slices.Collect(maps.Keys(f.answers)), IsMend)
	for _, b := range f.blocks {
		for i, row := range b.Rows {
			rec := record{block: b, row: row}.unmerged(f.kind.sharesMerged)
			if mends {
				if slices.ContainsFunc(leftOut, rec.place().within) {
					continue
				}
				rec = f.corrected(rec)
			}
			if f.kind == Loads {
				rec = asTotal(rec)
			}
			// The rows of a list may stop where they have no more to say.
			if rec.row.Fields > 0 && b.IsShifted(i) && (row.Fields > b.Fields || !f.form.layout.List) {
				f.fail(rec.fault(words.M(
					"it has %d cells under %d headings: look for a separator too many or too few", row.Fields, b.Fields,
				)))
			}
			f.records = append(f.records, rec)
		}
	}
	if len(f.records) == 0 {
		f.fail(words.M("the table has no rows"))
	}
	f.noticeCutShort()
}

func (f *blockFinder) chosenColumns() map[string]headers.Quantity {
	chosen := map[string]headers.Quantity{}
	for flag, answer := range f.answers {
		if column, ok := strings.CutPrefix(flag, ColumnFlag); ok {
			q := headers.Quantity(answer)
			if answer == "none" {
				q = ""
			} else if known := f.form.layout.Vocabulary.Quantities; !slices.Contains(known, q) {
				var names string
				for _, name := range known {
					names += string(name) + ", "
				}
				f.fail(words.M("%q is not one of %s", answer, names+"none"))
			}
			chosen[headers.Key(column)] = q
		}
	}
	return chosen
}

func (f *blockFinder) chosenSheets() []sheets.Sheet {
	name := f.answers["sheet"]
	if name == "" {
		return f.book.Sheets
	}
	var names []string
	for i, sheet := range f.book.Sheets {
		if names = append(names, sheet.Name); strings.EqualFold(sheet.Name, name) {
			return f.book.Sheets[i : i+1]
		}
	}
	f.fail(words.M("there is no sheet “%s”; the nearest is “%s”", name, words.Nearest(name, slices.Values(names))))
	return nil
}

func (f *blockFinder) blocksOf(sheet sheets.Sheet, turned bool) (fit, unfit []*block) {
	const mostNotes = 24
	if f.kind == Tanks && f.book.Separator == ' ' && !turned {
		sheet = f.reflowed(sheet)
	}
	if f.kind.isLimitCurve() && !turned {
		sheet, turned = f.kind.withTrimsAcross(sheet)
	}
	if f.kind.hasInclines() {
		sheet = f.kind.withSpans(sheet)
	}
	found, footnotes, err := f.form.search(f.form.layout, f.ctx, sheet)
	f.fail(err)
	var above []string
	for _, b := range found {
		for _, title := range b.Titles {
			above = slices.Insert(above[:min(len(above), mostNotes)], 0, lineOf(title))
		}
		made := &block{Block: b, notes: slices.Clone(above)}
		for _, footnote := range footnotes[:min(len(footnotes), mostNotes)] {
			made.notes = append(made.notes, lineOf(footnote))
		}
		if made.Turned = turned; f.form.layout.Angles {
			nameKeyColumn(&made.Block)
		}
		f.found++
		made.order = f.found
		f.kind.findInclines(made)
		made.prefer(f.answers)
		if len(f.form.lacks(&made.Block)) == 0 {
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
func (f *blockFinder) explainLack(unfit []*block) {
	if len(unfit) == 0 {
		f.fail(errNoTable)
		return
	}
	nearest := slices.MinFunc(unfit, func(a, b *block) int {
		return len(f.form.lacks(&a.Block)) - len(f.form.lacks(&b.Block))
	})
	missing := f.form.lacks(&nearest.Block)
	list := missing[0].Label()
	for _, q := range missing[1:] {
		list = words.M("%s, %s", list, q.Label())
	}
	f.blocks = []*block{nearest}
	f.fail(files.Question{Flag: "column", Form: "LETTER=" + string(missing[0]),
		Ask: words.M("No column was recognised as %s in the table that starts at %s. Which holds it?",
			list, record{block: nearest, row: nearest.Rows[0]}.place().Message())})
}
