package tables

import (
	"math"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// A position that is given by frame needs no unit or origin, and must be no evidence for those of the other
// figures. So it waits in its series' framed, as a blank, until they have been settled.

func isAlong(q headers.Quantity) bool {
	return slices.Contains([]headers.Quantity{
		headers.LCB, headers.LCF, headers.LCG, headers.X, headers.AftEnd, headers.ForwardEnd,
	}, q)
}

// isInFrames is false for "LCG from frame 0", which names an origin.
func isInFrames(column *grid.Column) bool {
	return column != nil && measureOf(*column) == inFrames && !strings.ContainsAny(column.Text, "0123456789")
}

// takeFrame reads a cell that is no plain figure, if it is such as "Fr 42 +0.30", or "42+300" under a heading of frames.
func (r *figureReader) takeFrame(s series, row int, text string, column *grid.Column) bool {
	anyShip := ruler.New(model.ByFrame, 0, &model.Frames{Spacings: []model.FrameSpacing{{Spacing: 1}}})
	place, stated, err := anyShip.Parse(text)
	if err != nil || place.Datum != model.ByFrame || !stated && !isInFrames(column) {
		return false
	}
	r.placeFrame(s, row, place)
	return true
}

// takeFrameColumn takes the plain figures under a heading of frames.
func (r *figureReader) takeFrameColumn(s series) {
	var current *block
	framed := false
	for i, rec := range r.records {
		if rec.block != current {
			current, framed = rec.block, r.answers["positions"] != inLength && isInFrames(rec.Find(s.quantity))
		}
		if framed && !blank(s.values[i]) && !isLength(s.units[i]) && s.letters[i] == headers.NoDirection {
			r.placeFrame(s, i, ruler.Place{Datum: model.ByFrame, Value: s.values[i]})
		}
	}
}

func (r *figureReader) placeFrame(s series, row int, place ruler.Place) {
	x, err := r.along.Locate(place)
	switch {
	case !r.along.HasFrames():
		r.failAt(row, words.M("the positions are frame numbers, and she has no table of frames: give her one, or give the positions in metres"))
	case err != nil:
		r.failAt(row, words.M("%s", err))
	case len(s.framed) == 0:
		r.notes = append(r.notes, words.M("%s is given by frame, and has been placed by her frame spacing.", s.quantity.Label()))
	}
	s.values[row], s.framed[row] = math.NaN(), x
}

// restoreFramed puts the positions that were given by frame among the others.
func restoreFramed(all []series) {
	for _, s := range all {
		for row, x := range s.framed {
			s.values[row] = x
		}
	}
}
