package tables

import (
	"math"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// poleHeight is the KG that the levers are drawn for. Taking it as 0 when it is not would make every GZ wrong.
func (r *leverReader) poleHeight(cross model.CrossCurves) float64 {
	b := r.blocks[0]
	found := assumed("0", words.M("the file does not say, and KN is measured from the keel"))
	implied, known := slips.PoleImplied(cross, r.upright.rows)
	headedGZ := slices.ContainsFunc(b.Columns, func(c grid.Column) bool {
		return strings.Contains(strings.ToUpper(c.Text), "GZ")
	})
	negative := slices.ContainsFunc(cross.Rows, func(row model.CrossCurveRow) bool {
		return row.KN[len(row.KN)-1] < 0 && cross.Heel[len(row.KN)-1] <= 90
	})
	ask := files.Question{
		Flag: "pole-height", Form: "METRES",
		Ask: words.M("What height above the baseline are the levers measured from, in metres?"),
	}
	listed := r.columns.read(headers.PoleHeight).given()
	switch height, rest, ok := figureOn(ofPole, slices.DeleteFunc(slices.Clone(b.notes), anotherKG.In)); {
	case len(listed) > 0:
		if low, high := span(listed); low != high {
			r.fail(words.M("the levers are measured from more than one height; bring them to one"))
		}
		found = stated(plain(listed[0]))
	case ok:
		if unit, _ := headers.UnitIn(rest); unit.Dimension == headers.OfLength {
			height *= unit.Factor
		}
		found = stated(plain(height))
	case known && math.Abs(implied) < 0.4:
		found = proven("0", words.M("so their slope agrees with KMT"))
	case known:
		found = finding{}
		ask.Ask = words.M("What height above the baseline are the levers measured from, in metres? Their slope and KMT suggest about %s.", words.Fixed(implied, 1))
	case headedGZ || negative:
		found = finding{}
	}
	return r.settleNumber(ask, found)
}

var anotherKG = headers.Phrases("lightship|lightweight|max kg|maximum kg|max vcg|maximum vcg|limiting|allowable")
