package tables

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/baplie"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// Containers is a list of boxes with their slots, or a BAPLIE.
const Containers Kind = "containers"

func containersForm() form {
	return form{
		layout: grid.Layout{List: true, KeepsTotals: true, Vocabulary: headers.NewVocabulary(
			symbols{"": "max gross|max gross weight|max payload|max weight|weight class|yard position|" +
				"yard slot|yard location|" +
				"vgm date|vgm method|vgm by|seal number|booking number|场位|堆场位置"},
			headers.Cell, headers.Bay, headers.Row, headers.Tier, headers.BoxNumber, headers.BoxSize, headers.BoxType,
			headers.BoxHeight, headers.GrossMass, headers.VerifiedMass, headers.LoadPort, headers.DischargePort,
			headers.Operator, headers.FullOrEmpty, headers.Temperature, headers.HazardClass, headers.UNNumber,
			headers.OverHeight, headers.NetMass, headers.TareMass)},
		needs: [][]headers.Quantity{
			{headers.Cell, headers.Bay}, {headers.GrossMass, headers.VerifiedMass, headers.NetMass, headers.TareMass},
		},
		read:   readBoxes,
		search: findBoxes,
	}
}

// findBoxes takes back the rows that look like titles for want of figures, but have a box's number.
func findBoxes(l grid.Layout, ctx context.Context, sheet sheets.Sheet) ([]grid.Block, []sheets.Row, error) {
	blocks, footnotes, err := l.Blocks(ctx, sheet)
	taken := map[int]bool{}
	for _, b := range blocks {
		for _, row := range b.Rows {
			taken[row.Number] = true
		}
	}
	at := 0
	for _, row := range sheet.Rows {
		for at+1 < len(blocks) && len(blocks[at+1].Rows) > 0 && blocks[at+1].Rows[0].Number < row.Number {
			at++
		}
		if len(blocks) > 0 && !taken[row.Number] && hasBoxNumber(row) {
			blocks[at].Rows = append(blocks[at].Rows, row)
		}
	}
	for _, b := range blocks {
		slices.SortStableFunc(b.Rows, func(x, y sheets.Row) int { return x.Number - y.Number })
	}
	return blocks, footnotes, err
}

// ListsBoxes tells a list of containers from one of other loads: its rows have slots, or box numbers and no centres.
func ListsBoxes(ctx context.Context, book *sheets.Book) bool {
	const enough = 60
	for _, sheet := range book.Sheets {
		sheet.Rows = sheet.Rows[:min(len(sheet.Rows), enough)]
		loads, _, _ := formOf(Loads).layout.Blocks(ctx, sheet)
		if slices.ContainsFunc(loads, func(b grid.Block) bool { return b.Has(headers.LCG) }) {
			continue
		}
		blocks, _, _ := formOf(Containers).layout.Blocks(ctx, sheet)
		for _, b := range blocks {
			of := &block{Block: b}
			if slices.ContainsFunc(b.Rows, func(row sheets.Row) bool {
				return cellOf(record{block: of, row: row}) != baplie.Cell{} || hasBoxNumber(row)
			}) {
				return true
			}
		}
	}
	return false
}

type boxReader struct {
	*reader
	sums   []bool // the rows that are totals, and no boxes
	inFeet bool   // sizes are as the trade says them, and no ISO codes
}

func readBoxes(from *reader) {
	r := boxReader{reader: from, sums: make([]bool, len(from.records))}
	if len(r.records) > baplie.MostBoxes {
		r.fail(words.M("the file has more than the limit of %d boxes", baplie.MostBoxes))
		return
	}
	r.settleMasses()
	r.settleHeights()
	r.clearWords(headers.GrossMass, headers.VerifiedMass, headers.NetMass, headers.TareMass, headers.OverHeight)
	gross, verified := r.columns.asWritten(headers.GrossMass), r.columns.asWritten(headers.VerifiedMass)
	r.findSums(gross, verified)
	r.columns.inUnits(gross, 0)
	r.columns.inUnits(verified, 0)
	r.addTares(gross)
	over := r.columns.read(headers.OverHeight)
	r.inFeet = slices.ContainsFunc(r.records, func(rec record) bool { return isInFeet(sizeText(rec)) })
	boxes := make([]model.Container, 0, len(r.records))
	for i := range r.records {
		if r.fail(pace.Yield(r.ctx)); r.err != nil {
			return
		}
		if r.sums[i] {
			continue
		}
		box := r.boxAt(i)
		box.Mass, box.Verified = max(gross.or(i, 0), 0), verified.or(i, 0) > 0
		if box.Verified {
			if box.Mass > verified.or(i, 0)+1 {
				r.slipAt(i, words.M("its verified mass, %s t, is used, but its gross mass is %s t",
					plain(verified.or(i, 0)), plain(box.Mass)))
			}
			box.Mass = verified.or(i, 0)
		} else if box.Mass == 0 {
			r.slipAt(i, words.M("it has no mass that can be read. The box is kept, and she cannot pass until it has one"))
		}
		if top := over.or(i, 0); top > 0 && (box.Oversize == nil || top > box.Oversize.Top) {
			box.Oversize = &model.Oversize{Top: top}
		}
		boxes = append(boxes, box)
	}
	r.table.Plan.Containers = boxes
}

// clearWords blanks a cell such as "TBA", so that one box without a figure does not hold up the whole list.
func (r boxReader) clearWords(quantities ...headers.Quantity) {
	for i, rec := range r.records {
		for _, q := range quantities {
			column := rec.Find(q)
			if rec.text(q) == "" {
				continue
			}
			if _, ok := rec.row.At(column.Index).Figure(); !ok {
				if q == headers.OverHeight && !isNo(rec.text(q)) ||
					q == headers.VerifiedMass && !isNo(rec.text(q)) && !isYes(rec.text(q)) {
					r.slipAt(i, words.M("“%s” under “%s” is not a number", clipped(rec.text(q)), column.Text))
				}
				r.records[i].row = r.records[i].row.With(column.Index, sheets.Cell{})
			}
		}
	}
}

// findSums marks the totals and blanks their masses. A row with a slot or a box's number is never one.
func (r boxReader) findSums(gross, verified series) {
	var places []words.Message
	var all, run [2]float64 // by column: of all the boxes so far, and of those since the last total
	count := 0
	for i, rec := range r.records {
		own := [2]float64{gross.or(i, 0), verified.or(i, 0)}
		agrees := func(sum [2]float64) bool {
			near := func(k int) bool { return own[k] > 0 && math.Abs(own[k]-sum[k]) <= max(0.051, 0.0005*sum[k]) }
			return near(0) || near(1)
		}
		adds := agrees(all) || agrees(run)
		if cellOf(rec) == (baplie.Cell{}) && !hasBoxNumber(rec.row) {
			r.sums[i] = rec.total || adds && count > 1 && sizeText(rec) == "" ||
				slices.ContainsFunc(rec.row.Filled(), func(text string) bool { return namingOf(text) == aTotal })
		}
		if !r.sums[i] {
			count++
			for k := range own {
				all[k], run[k] = all[k]+own[k], run[k]+own[k]
			}
			continue
		}
		if stated := cmp.Or(own[0], own[1]); stated > 0 && !adds && count > 0 {
			r.slipAt(i, words.M("this total is %s, but the boxes above it come to %s: one may be lost or mistyped",
				plain(stated), plain(cmp.Or(run[0], run[1], all[0], all[1]))))
		}
		run, places = [2]float64{}, append(places, rec.place().Message())
		gross.values[i], verified.values[i] = math.NaN(), math.NaN()
	}
	if len(places) > 0 {
		r.note(words.M("These rows are sums of others, and were left out: %s.", sheets.List(places, 40)))
	}
}

func (r boxReader) boxAt(row int) model.Container {
	rec := r.records[row]
	cell := cellOf(rec)
	if cell == (baplie.Cell{}) {
		r.slipAt(row, words.M("it has no slot that can be read. The box is kept, and she cannot pass until it has one"))
	}
	box := model.Container{
		Bay: cell.Bay, Row: cell.Row, Tier: cell.Tier, Type: isoCode(sizeText(rec), r.inFeet),
		LoadPort: baplie.Code(rec.code(headers.LoadPort)), DischargePort: baplie.Code(rec.code(headers.DischargePort)),
		Operator: baplie.Code(rec.code(headers.Operator)), Empty: isEmptyBox(rec),
	}
	r.giveHeight(&box, rec)
	// A column headed "Number" may only count the rows.
	if number := rec.code(headers.BoxNumber); strings.Trim(number, digits+".") != "" {
		box.ID = baplie.Number(number)
	}
	if text := rec.code(headers.Temperature); text != "" {
		if box.Temperature = celsius(text, rec.Find(headers.Temperature).Text); box.Temperature == nil {
			r.note(words.M("“%s” under “%s” is not a number", clipped(text), rec.Find(headers.Temperature).Text))
		}
	}
	box.DangerousGoods = dangerousGoods(rec.code(headers.HazardClass), rec.code(headers.UNNumber))
	return box
}

// cellOf reads a slot from three columns, or else from one.
func cellOf(rec record) baplie.Cell {
	bay, row, tier := rec.code(headers.Bay), rec.code(headers.Row), rec.code(headers.Tier)
	whole := rec.code(headers.Cell)
	if cell, ok := cellFrom(bay, row, tier); ok {
		return cell
	}
	if row == "" && tier == "" && len(bay) > 3 {
		whole = bay
	}
	if parts := strings.FieldsFunc(whole,
		func(r rune) bool { return strings.ContainsRune(" -./", r) }); len(parts) == 3 {
		cell, _ := cellFrom(parts[0], parts[1], parts[2])
		return cell
	}
	// A spreadsheet drops the zeros in front, and may add a point.
	if whole = strings.TrimSuffix(strings.TrimPrefix(whole, "'"), ".0"); len(whole) == 5 {
		whole = "0" + whole
	}
	cell, _ := baplie.ParseCell(whole)
	return cell
}

func cellFrom(bay, row, tier string) (baplie.Cell, bool) {
	var parts [3]int
	for i, text := range []string{bay, row, tier} {
		value, ok := numbers.Bare(strings.TrimPrefix(text, "'"))
		if !ok || value != math.Trunc(value) || value < 0 || value > []float64{999, 99, 999}[i] ||
			i == 0 && value == 0 {
			return baplie.Cell{}, false
		}
		parts[i] = int(value)
	}
	return baplie.Cell{Bay: parts[0], Row: parts[1], Tier: parts[2]}, true
}
