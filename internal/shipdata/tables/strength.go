package tables

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// band is the limits of shear or of bending at one station, and the row that gave them.
type band struct {
	low, high float64
	row       int
}

// envelope is bands by x.
type envelope map[float64]band

// strengthReader reads the limits of shear and bending.
type strengthReader struct{ *reader }

// readStrength reads the permissible still-water loads. Limits that do not say where they hold are for harbour, or not.
func (r strengthReader) readStrength(forHarbour bool) {
	x := r.alongShip(headers.X)[0]
	inHarbour := r.harbourBlocks(forHarbour)
	envelopes := [4]envelope{{}, {}, {}, {}} // as the pairs of limitQuantities
	used := make([]bool, len(r.records))
	for pair := range envelopes {
		upper, moment := limitQuantities()[2*pair], pair%2 == 1
		high, low := r.readLoad(upper, moment), r.readLoad(limitQuantities()[2*pair+1], moment)
		for _, bands := range r.bandsByBlock(high, low, moment) {
			rec, into := r.records[bands[0].row], pair
			if pair < 2 && inHarbour[rec.block] && !limitsSay().sea(rec.Find(upper).Text) && !rec.Has(limitQuantities()[4:]...) {
				into += 2
			}
			for _, b := range bands {
				at := r.need(x, b.row)
				if first, again := envelopes[into][at]; again && (differ(first.low, b.low) || differ(first.high, b.high)) {
					r.failAt(b.row, words.M("%s %s is also at %s, with other figures",
						x.quantity.Label(), rec.text(headers.X), r.records[first.row].place().Message()))
				}
				envelopes[into][at], used[b.row] = b, true
			}
		}
	}
	if i := slices.Index(used, false); i >= 0 {
		r.failAt(i, words.M("it has a position, and no limits"))
	}
	r.table.Strength.Harbour = r.limitRows(envelopes[2], envelopes[3])
	if !forHarbour {
		r.table.Strength.Sea = r.limitRows(envelopes[0], envelopes[1])
	} else if len(r.table.Strength.Harbour) == 0 {
		r.fail(words.M("the file has only limits at sea"))
	} else if len(envelopes[0]) > 0 {
		r.note(words.M("Only the harbour limits of this file are used."))
	}
}

// harbourBlocks goes by the nearest title that says one or the other, and then by the names of the sheet and the file.
// Harbour limits that were taken for those at sea would flatter her, so any other mention of harbour is asked about.
func (r strengthReader) harbourBlocks(forHarbour bool) map[*block]bool {
	say, found, state := limitsSay(), map[*block]bool{}, ""
	take := func(text string) {
		if sea, harbour := say.sea(text), say.harbour(text); sea && !harbour {
			state = "sea"
		} else if harbour && !sea {
			state = "harbour"
		}
	}
	for i, b := range r.blocks {
		if i == 0 || b.Sheet != r.blocks[i-1].Sheet {
			state = ""
			take(fileStem(r.Name))
			take(b.Sheet)
		}
		for _, title := range b.Titles {
			take(lineOf(title))
		}
		if x := b.Find(headers.X); x != nil {
			take(x.Text)
		}
		mentioned := slices.ContainsFunc(b.notes, say.harbour) || slices.ContainsFunc(r.records, func(rec record) bool {
			return rec.block == b && slices.ContainsFunc(rec.row.Cells, func(c sheets.Cell) bool { return hasWords(c) && say.harbour(c.Text) })
		})
		if state == "" && mentioned && !forHarbour && !b.Has(limitQuantities()[4:]...) {
			state = r.settle(files.Question{Flag: "limits-for", Ask: words.M("The file speaks of harbour. Where do these limits hold?"),
				Choices: []files.Choice{files.Offer("sea", words.M("At sea")), files.Offer("harbour", words.M("In harbour"))}}, finding{})
		}
		found[b] = state == "harbour" || state == "" && forHarbour
	}
	return found
}

// bandsByBlock gives each block's limits with our signs. No list is empty.
func (r strengthReader) bandsByBlock(high, low series, moment bool) (all [][]band) {
	var current *block
	for i, rec := range r.records {
		if r.err != nil || blank(high.values[i]) && blank(low.values[i]) {
			continue
		}
		if rec.block != current {
			current, all = rec.block, append(all, nil)
		}
		b := band{high: r.need(high, i), row: i}
		if rec.Has(low.quantity) {
			b.low = r.need(low, i)
		}
		all[len(all)-1] = append(all[len(all)-1], b)
	}
	if r.err != nil {
		return nil
	}
	for _, bands := range all {
		rec := r.records[bands[0].row]
		column := rec.Find(high.quantity)
		named := moment && (limitsSay().hogging(column.Text) || column.Rank == -1)
		if rec.Has(low.quantity) {
			r.signPairs(bands, low.quantity, named)
		} else {
			r.bothWays(bands, high.quantity, low.quantity, moment && limitsSay().hogging(column.Text) && !limitsSay().sagging(column.Text))
		}
		if !named {
			r.orient(bands, moment)
		}
	}
	return all
}

// bothWays takes a lone column as the limit in both senses.
func (r strengthReader) bothWays(bands []band, given, lacking headers.Quantity, oneWay bool) {
	if oneWay {
		r.fail(files.Question{Flag: "column", Form: "LETTER=" + string(lacking),
			Ask: words.M("No column was recognised as %s in the table that starts at %s. Which holds it?",
				lacking.Label(), r.records[bands[0].row].place().Message())})
	}
	heading := r.records[bands[0].row].Find(given).Text
	r.settle(files.Question{Flag: "both-ways", Ask: words.M("A limit has only one column. What does it hold for?"),
		Choices: []files.Choice{files.Offer("yes", words.M("Both senses alike"))},
	}, assumed("yes", words.M("there is no column beside “%s” for the other sense", clipped(heading))))
	for i, b := range bands {
		if b.high < 0 {
			r.failAt(b.row, words.M("“%s” has no column for the other sense, so it cannot be negative", clipped(heading)))
		}
		bands[i].low = 0 - b.high
	}
}

// signPairs finds whether the lower limits are printed without their minus, and whether sagging is the positive one.
func (r strengthReader) signPairs(bands []band, lower headers.Quantity, named bool) {
	unsigned := !slices.ContainsFunc(bands, func(b band) bool { return b.low < 0 || b.high < 0 }) &&
		slices.ContainsFunc(bands, func(b band) bool { return b.low > 0 })
	if unsigned {
		found := proven("size", words.M("no figure has a minus"))
		found.assumed = !slices.ContainsFunc(bands, func(b band) bool { return b.low > 0 && b.low >= b.high })
		unsigned = r.settle(files.Question{Flag: "sign:" + string(lower), Ask: words.M("How is %s printed?", lower.Label()),
			Choices: []files.Choice{
				files.Offer("size", words.M("Without its minus")), files.Offer("signed", words.M("With its own sign")),
			}}, found) == "size"
	}
	reversed := named && !slices.ContainsFunc(bands, func(b band) bool { return b.high > 0 && b.high > b.low }) &&
		slices.ContainsFunc(bands, func(b band) bool { return b.high < 0 && b.low > 0 })
	if reversed {
		r.note(words.M("The file has sagging positive. Its signs are turned round."))
	}
	for i := range bands {
		b := &bands[i]
		if unsigned || reversed {
			b.low = 0 - b.low
		}
		if reversed {
			b.high = 0 - b.high
		}
		if b.low >= b.high && (b.low != 0 || b.high != 0) {
			r.failAt(b.row, words.M("its two limits leave no room between them: look at their signs"))
		}
	}
	// One station that must keep a hog between two that may sag is far less likely than a lost minus.
	for i := 1; i+1 < len(bands); i++ {
		if bands[i].low > 0 && bands[i-1].low < 0 && bands[i+1].low < 0 {
			r.slips = append(r.slips, r.records[bands[i].row].fault(words.M("%s has no minus, as the rows beside it have", lower.Label())))
		}
	}
}

// orient asks which sense is positive, where the two limits differ and their headings do not say.
func (r strengthReader) orient(bands []band, moment bool) {
	if !slices.ContainsFunc(bands, func(b band) bool { return differ(b.high, -b.low) }) {
		return
	}
	ask := files.Question{Flag: "shear-positive", Ask: words.M("When is shear positive in this table?"), Choices: []files.Choice{
		files.Offer("weight", words.M("More weight than buoyancy aft of the station")),
		files.Offer("buoyancy", words.M("More buoyancy than weight aft of it")),
	}}
	if moment {
		ask = files.Question{Flag: "bending-positive", Ask: words.M("Which bending is positive in this table?"), Choices: []files.Choice{
			files.Offer("hogging", words.M("Hogging")), files.Offer("sagging", words.M("Sagging")),
		}}
	}
	if !slices.ContainsFunc(bands, func(b band) bool { return b.low > 0 || b.high < 0 }) {
		ask.Choices = append(ask.Choices, files.Offer("lesser", words.M("Not known: use the lesser limit both ways")))
	}
	answer := r.settle(ask, finding{})
	for i, b := range bands {
		switch answer {
		case "buoyancy", "sagging":
			bands[i].low, bands[i].high = 0-b.high, 0-b.low
		case "lesser":
			bands[i].low, bands[i].high = 0-min(b.high, -b.low), min(b.high, -b.low)
		}
	}
}

// limitRows joins shear and bending. Where one lacks a station it runs straight, as it does when she is judged.
func (r strengthReader) limitRows(shear, bending envelope) (rows []model.StrengthLimit) {
	switch {
	case r.err != nil || len(shear)+len(bending) == 0:
		return nil
	case len(shear) == 0 || len(bending) == 0:
		r.fail(words.M("the limits of both shear and bending are needed, and the file has only one"))
		return nil
	}
	both := maps.Clone(shear)
	maps.Copy(both, bending)
	if len(both) > min(len(shear), len(bending)) {
		r.note(words.M("Shear and bending are not given at the same stations. Each is taken as straight between its own."))
	}
	shearAt, bendingAt := shear.line(), bending.line()
	for _, x := range slices.Sorted(maps.Keys(both)) {
		row := model.StrengthLimit{X: x}
		row.ShearMin, row.ShearMax = shearAt(x)
		row.BendingMin, row.BendingMax = bendingAt(x)
		rows = append(rows, row)
	}
	r.compareUnits(shear.greatest(), bending.greatest())
	return rows
}

func (e envelope) line() func(x float64) (low, high float64) {
	var lows, highs numeric.Table
	for _, x := range slices.Sorted(maps.Keys(e)) {
		lows, highs = append(lows, [2]float64{x, e[x].low}), append(highs, [2]float64{x, e[x].high})
	}
	return func(x float64) (low, high float64) { return numeric.Tidy(lows.At(x)), numeric.Tidy(highs.At(x)) }
}

func (e envelope) greatest() (size float64) {
	for _, b := range e {
		size = max(size, math.Abs(b.low), math.Abs(b.high))
	}
	return size
}

// compareUnits doubts a heading by the other load: a ship's greatest moment is her greatest shear times a twentieth
// to a third of her length, so tonnes in one and kilonewtons in the other stand out.
func (r strengthReader) compareUnits(shear, bending float64) {
	ask := askLoadUnit(true)
	lever := bending / cmp.Or(shear*r.Lpp, math.NaN())
	if _, answered := r.answer(ask); !answered && (lever < 0.03 || lever > 0.6) {
		ask.Ask = words.M("What unit is bending in? As read, it reaches %.0f kN·m, which does not suit a shear of %.0f kN.", bending, shear)
		r.fail(ask)
	}
}
