package tables

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"sync"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// massWords say which mass a heading means, wherever in it they stand.
var massWords = sync.OnceValue(func() headers.Glossary[headers.Quantity] {
	return headers.Glossary[headers.Quantity]{}.
		Add(headers.NetMass, "net|nett|netto|payload|cargo|contents|goods|excl tare|excluding tare|without tare|"+
			"less tare|ex tare|净重|货重|货物|不含皮重|不含箱重").
		Add(headers.TareMass, "tare|tara|empty weight|皮重|自重|空箱重").
		Add(headers.GrossMass, "incl tare|including tare|with tare|plus tare|and tare|cargo tare|net tare|含皮重|含箱重").
		Add("", "max payload|maximum payload|max cargo|max net|payload limit")
})

// massColumn is a column that may hold masses, with its figures in tonnes. A blank is NaN.
type massColumn struct {
	grid.Column
	tonnes []float64
}

func (c *massColumn) letter() string { return sheets.Letter(c.Index) }

// mostly reports that a test holds for over half of the rows that have both figures.
func (c *massColumn) mostly(other *massColumn, holds func(row int, excess float64) bool) bool {
	if c == nil || other == nil {
		return false
	}
	lead := 0
	for row := range c.tonnes {
		if excess := c.tonnes[row] - other.tonnes[row]; blank(excess) {
			continue
		} else if holds(row, excess) {
			lead++
		} else {
			lead--
		}
	}
	return lead > 0
}

// sameMass allows for figures that are rounded to a tenth of a tonne.
const sameMass = 0.11

func (c *massColumn) equals(other *massColumn) bool {
	return c.mostly(other, func(_ int, excess float64) bool { return math.Abs(excess) <= sameMass })
}

func (c *massColumn) exceeds(other *massColumn) bool {
	return c.mostly(other, func(_ int, excess float64) bool { return excess > sameMass })
}

// exceedsByATare looks only at the rows where the two differ, since a list may give an empty box's tare in both.
func (c *massColumn) exceedsByATare(other *massColumn) bool {
	if c == nil || other == nil {
		return false
	}
	like, unlike := 0, 0
	for row := range c.tonnes {
		if excess := c.tonnes[row] - other.tonnes[row]; 1.4 < excess && excess < 6.5 {
			like++
		} else if math.Abs(excess) > sameMass {
			unlike++
		}
	}
	return like > 4*unlike && (like > 2 || c.exceeds(other))
}

func (c *massColumn) isSumOf(net, tare *massColumn) bool {
	return tare != nil && c != net && c.mostly(net, func(row int, excess float64) bool {
		return math.Abs(excess-tare.tonnes[row]) <= sameMass
	})
}

// massColumns are those of the blocks that have the same headings.
type massColumns []*massColumn

func (all massColumns) best(q headers.Quantity) (best *massColumn) {
	for _, c := range all {
		if c.Quantity == q && (best == nil || c.Rank < best.Rank) {
			best = c
		}
	}
	return best
}

// settleMasses leaves each block with one column of gross mass, or with one of net mass and one of tare.
func (r boxReader) settleMasses() {
	for _, alike := range r.byHeadings() {
		columns := slices.Clone(alike[0].Columns)
		all := r.massColumns(alike, columns)
		gross, net, tare := r.chooseMasses(alike[0], all)
		for i := range columns {
			switch c := &columns[i]; {
			case gross != nil && c.Index == gross.Index:
				if c.Rank = -1; c.Quantity != headers.VerifiedMass {
					c.Quantity = headers.GrossMass
				}
			case net != nil && c.Index == net.Index:
				c.Quantity, c.Rank = headers.NetMass, -1
			case net != nil && c.Index == tare.Index:
				c.Quantity, c.Rank = headers.TareMass, -1
			case c.Quantity == headers.GrossMass && (gross != nil || net != nil),
				(c.Quantity == headers.NetMass || c.Quantity == headers.TareMass) && r.err == nil:
				c.Quantity = ""
			}
		}
		for _, b := range alike {
			b.Columns = columns
		}
	}
}

// byHeadings puts together the parts of a list that only titles divide.
func (r boxReader) byHeadings() [][]*block {
	return runsOf(r.blocks, func(a, b *block) bool { return slices.Equal(a.Columns, b.Columns) })
}

// massColumns reads every column of masses or of unknown figures, and corrects what their headings were taken for.
func (r boxReader) massColumns(blocks []*block, columns []grid.Column) (all massColumns) {
	for i := range columns {
		c := &columns[i]
		if c.Quantity.Dimension() != headers.OfMass && (c.Quantity != "" || c.Rank < 0) {
			continue
		}
		tonnes, greatest, isFlag := []float64{}, 0.0, true
		for _, b := range blocks {
			for _, row := range b.Rows {
				value := math.NaN()
				if figure, ok := row.At(c.Index).Figure(); ok && !grid.IsTotal(row) {
					value = figure.Value(cmp.Or(r.columns.mark, numbers.Point))
					greatest, isFlag = max(greatest, value), isFlag && (value == 0 || value == 1)
				}
				tonnes = append(tonnes, value)
			}
		}
		if isFlag && c.Quantity == headers.VerifiedMass && c.Rank >= 0 {
			c.Quantity = "" // it says yes or no
		}
		if greatest == 0 && c.Quantity != headers.NetMass || isFlag && c.Quantity == "" {
			continue
		}
		if q, says := massWords().Find(c.Text); says && c.Rank >= 0 && c.Quantity != headers.VerifiedMass {
			if c.Quantity = q; q == headers.GrossMass {
				c.Rank = 0
			}
		}
		// The size of the figures tells the unit well enough to compare them, even where a heading is wrong.
		if greatest > 900 {
			factor := 0.001
			if c.Unit.Dimension == headers.OfMass && c.Unit.Factor < factor {
				factor = c.Unit.Factor
			}
			for row := range tonnes {
				tonnes[row] *= factor
			}
		}
		all = append(all, &massColumn{*c, tonnes})
	}
	return all
}

// chooseMasses gives the column of gross mass, or the two that add up to it. It gives none where the headings
// leave no doubt, or where it has asked.
func (r boxReader) chooseMasses(b *block, all massColumns) (gross, net, tare *massColumn) {
	gross, net, tare = all.best(headers.GrossMass), all.best(headers.NetMass), all.best(headers.TareMass)
	verified := all.best(headers.VerifiedMass)
	if gross != nil && gross.Rank == -1 {
		return gross, nil, nil
	}
	if tare == nil && net.exceeds(gross) && largest(series{values: gross.tonnes}.given()) < 8 {
		// "Container weight" beside "Cargo weight" is the tare.
		tare, gross.Quantity = gross, headers.TareMass
		gross = all.best(headers.GrossMass)
	}
	listed := cmp.Or(gross, net)
	if gross == nil && (net == nil || tare == nil) {
		if verified == nil && (net != nil || tare != nil || !b.Has(headers.GrossMass)) {
			r.fail(files.Question{Flag: "column", Form: "LETTER=" + string(headers.GrossMass), Ask: words.M(
				"No column gives the gross mass of the boxes, with their tare. Name it, or add one to the list.")})
		}
		return nil, nil, nil
	}
	heavier := slices.IndexFunc(all, func(c *massColumn) bool {
		return c.exceedsByATare(listed) || c.Quantity == headers.GrossMass && c.exceeds(listed)
	})
	if tare == nil && heavier < 0 && !listed.equals(net) {
		return nil, nil, nil
	}
	found := whichMass(all, listed, net, tare, heavier)
	answer := r.settle(all.question(b, tare), found)
	first, _, isSum := strings.Cut(answer, "+")
	switch at := slices.IndexFunc(all, func(c *massColumn) bool { return c.letter() == first }); {
	case at < 0:
		return nil, nil, nil
	case isSum:
		return nil, all[at], tare
	default:
		return all[at], nil, nil
	}
}

// whichMass is what the figures prove of the column that the headings point to, if anything.
func whichMass(all massColumns, listed, net, tare *massColumn, heavier int) finding {
	verified := all.best(headers.VerifiedMass)
	if tare == nil {
		if heavier >= 0 && all[heavier] == verified {
			return proven(verified.letter(), words.M("the other mass is lighter by a tare"))
		}
		return finding{}
	}
	sum, addsUp := listed.letter()+"+"+tare.letter(), words.M("it is the net mass and the tare together")
	for _, c := range all {
		if c.isSumOf(listed, tare) && c == verified {
			return proven(sum, addsUp) // for the boxes that have no verified mass
		} else if c.isSumOf(listed, tare) {
			return proven(c.letter(), addsUp)
		}
	}
	underTare := false
	for row, tonnes := range listed.tonnes {
		underTare = underTare || tonnes < tare.tonnes[row]-0.5
	}
	switch {
	case heavier >= 0 && all[heavier] != verified:
	case listed == net:
		return proven(sum, addsUp)
	case slices.ContainsFunc(all, func(c *massColumn) bool { return c != tare && listed.isSumOf(c, tare) }):
		return proven(listed.letter(), addsUp)
	case listed.equals(verified):
		return proven(listed.letter(), words.M("it agrees with the verified mass"))
	case listed.Rank/2 == 0 && heavier < 0 && !underTare && !listed.equals(net):
		return assumed(listed.letter(), words.M("its heading says gross, so the tare is in it"))
	}
	return finding{}
}

// question offers each column that may be the gross mass, and each sum with the tare.
func (all massColumns) question(b *block, tare *massColumn) files.Question {
	ask := files.Question{
		Flag: UseFlag + string(headers.GrossMass), Ask: words.M("Which is the gross mass of a box, with its tare?"),
	}
	for _, c := range all {
		over := func(other *massColumn) bool {
			return other.Quantity != "" && (c.exceedsByATare(other) || c.isSumOf(other, tare))
		}
		if c.Quantity == headers.TareMass || c.Quantity == "" && !slices.ContainsFunc(all, over) {
			continue
		}
		if c.Quantity != headers.NetMass || tare == nil {
			ask.Choices = append(ask.Choices, files.Offer(c.letter(), b.columnName(c.Column)))
		}
		if tare != nil && (c.Quantity == headers.NetMass || c.Quantity == headers.GrossMass) {
			ask.Choices = append(ask.Choices, files.Offer(c.letter()+"+"+tare.letter(),
				words.M("%s + %s", b.columnName(c.Column), b.columnName(tare.Column))))
		}
	}
	return ask
}

// addTares fills in the gross masses of a list that has net and tare. Only an empty box may leave its net blank.
func (r boxReader) addTares(gross series) {
	net, tare := r.columns.asWritten(headers.NetMass), r.columns.asWritten(headers.TareMass)
	for i, isSum := range r.sums {
		if isSum {
			net.values[i], tare.values[i] = math.NaN(), math.NaN()
		}
	}
	r.columns.inUnits(net, 0)
	r.columns.inUnits(tare, 0)
	for i, rec := range r.records {
		if tare.or(i, 0) > 0 && (net.values[i] >= 0 || isEmptyBox(rec)) {
			gross.values[i] = max(net.or(i, 0), 0) + tare.values[i]
		}
	}
}
