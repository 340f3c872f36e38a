package tables

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// UseFlag begins the flag that picks one of several columns by its letter. Their quantity follows.
const UseFlag = "use:"

// prefer puts first, of the columns that claim a quantity, the one that the user has picked.
func (b *block) prefer(answers files.Answers) {
	for i, c := range b.Columns {
		if c.Quantity != "" && headers.Key(answers[UseFlag+string(c.Quantity)]) == headers.Key(sheets.Letter(c.Index)) {
			b.Columns = slices.Clone(b.Columns)
			b.Columns[i].Rank = -2
		}
	}
}

// chosen gives a block's column for a quantity. Where several could serve it says why that one, or else asks.
func (r *figureReader) chosen(b *block, q headers.Quantity) *grid.Column {
	best := b.Find(q)
	if best == nil || best.Rank == -1 {
		return best
	}
	ask := files.Question{Flag: UseFlag + string(q), Ask: words.M("Which column is to be used for %s?", q.Label())}
	var rivals []grid.Column
	for _, c := range b.Columns {
		if c.Quantity != q || c.Index != best.Index && !b.hasFigures(c.Index) {
			continue
		}
		ask.Choices = append(ask.Choices, files.Offer(sheets.Letter(c.Index), b.columnName(c)))
		if c.Index != best.Index && !r.agree(b, *best, c) {
			rivals = append(rivals, c)
		}
	}
	if trim, stated := headers.StatedTrim(best.Text); stated && trim != 0 && q != headers.MTC && q != headers.Trim {
		r.note(words.M("Column %s names a trim, but its rows are given the trim of the table.", b.columnName(*best)))
	}
	if len(rivals) == 0 {
		return best
	}
	found := whyBest(*best, slices.MinFunc(rivals, func(a, b grid.Column) int { return a.Rank - b.Rank }))
	if r.settle(ask, found) == "" {
		return nil
	}
	return best
}

// whyBest is the reason to take a column before the next best, if there is one.
func whyBest(best, next grid.Column) finding {
	letter := sheets.Letter(best.Index)
	switch {
	case headers.IsFreshWater(next.Text) && !headers.IsFreshWater(best.Text) && best.Rank < next.Rank:
		return proven(letter, words.M("the other is for fresh water"))
	case best.EvenKeel && !next.EvenKeel:
		return proven(letter, words.M("it is for an even keel"))
	case best.Rank/2 < next.Rank/2:
		return proven(letter, words.M("its heading names just what is needed"))
	case best.Rank < next.Rank:
		return assumed(letter, words.M("its heading is the plainest"))
	case best.Origin != next.Origin && best.Origin != headers.NoOrigin && next.Origin != headers.NoOrigin:
		return proven(letter, words.M("the other is the same position from another origin"))
	}
	return finding{}
}

// agree reports two columns that say the same, though perhaps in different units.
func (r *figureReader) agree(b *block, one, other grid.Column) bool {
	value := func(row sheets.Row, c grid.Column) float64 {
		figure, ok := figureWithLetter(row.At(c.Index))
		if !ok {
			return math.NaN()
		}
		return figure.Value(r.mark) * cmp.Or(c.Unit.Factor, 1)
	}
	return !slices.ContainsFunc(b.Rows, func(row sheets.Row) bool {
		ofOne, ofOther := value(row, one), value(row, other)
		return differ(ofOne, ofOther) || numbers.IsBlank(row.At(one.Index).Text) && !blank(ofOther)
	})
}
