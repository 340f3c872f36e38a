package tables

import (
	"math"
	"slices"
	"sync"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// The measures of a position along the ship, as the flag "positions" takes them.
const inLength, inFrames, inStations, inShares = "length", "frames", "stations", "shares"

const measurePhrases = framePhrases + "|" + stationPhrases

const (
	framePhrases   = "frame|frames|fr|frm|frame no|шпангоут|шпангоута|шп|肋位|肋号|肋骨"
	stationPhrases = "station|stations|stn|sta|ordinate|ord|теоретический|теор шп|теоретический шпангоут|站|站号"
)

var measures = sync.OnceValue(func() headers.Glossary[string] {
	return headers.Glossary[string]{}.Add(inFrames, framePhrases).Add(inStations, stationPhrases).
		Add(inShares, "x l|x lpp|x lbp")
})

// measureOf is what a heading says that its positions are in, or "". "Frame position (m)" is a length.
func measureOf(c grid.Column) string {
	measure, _ := measures().Find(c.Text)
	if unit, _ := headers.UnitIn(c.Text); c.Unit.Dimension == headers.OfLength || unit.Dimension == headers.OfLength {
		return inLength
	}
	return measure
}

// namePosition knows a heading that gives only an origin, and one of frames or stations, which yields to any of lengths.
func namePosition(c *grid.Column) {
	_, numbered := measures().Find(c.Text)
	if c.Rank >= 0 && c.Quantity == "" && (numbered || c.Origin != headers.NoOrigin && isLength(c.Unit)) {
		c.Quantity, c.Rank = headers.X, 1
	}
	if measure := measureOf(*c); c.Rank >= 0 && measure != "" && measure != inLength {
		c.Rank = 8
	}
}

// alongShip reads positions that share a convention, as metres forward of the aft perpendicular.
func (r *reader) alongShip(quantities ...headers.Quantity) (all []series) {
	for _, q := range quantities {
		all = append(all, r.columns.asWritten(q))
	}
	if r.err != nil {
		return all
	}
	ask := files.Question{Flag: "positions", Ask: words.M("What are the positions given in?"), Choices: []files.Choice{
		files.Offer(inLength, words.M("Metres, or another length")), files.Offer(inFrames, words.M("Frame numbers")),
		files.Offer(inStations, words.M("Station numbers")), files.Offer(inShares, words.M("Parts of her length")),
	}}
	switch r.settle(ask, r.measureShown(all)) {
	case inLength:
		for i := range all {
			all[i] = r.columns.inUnits(all[i], 0)
		}
		r.axes.fromAP("", r.axes.scatterEvidence(all[len(all)-1]), slices.Clone(all)...)
	case inFrames:
		r.fromFrames(all)
	case inStations:
		r.fromStations(all, r.intervals(all))
	case inShares:
		r.fromStations(all, 1)
	}
	restoreFramed(all)
	for _, s := range all {
		for i, x := range s.values {
			if r.Lpp > 0 && math.Abs(x-r.Lpp/2) > 0.7*r.Lpp {
				r.failAt(i, words.M("%s comes to %s, which is outside the ship", s.quantity.Label(), ruler.Of(r.Vessel).Say(x, 1)))
			}
		}
	}
	return all
}

// measureShown finds nothing for whole numbers under a heading such as "Position": they may well be frames.
func (r *reader) measureShown(all []series) (found finding) {
	for _, b := range r.blocks {
		for _, s := range all {
			column := b.Find(s.quantity)
			if column == nil {
				continue
			}
			own := stated(measureOf(*column))
			switch fractional := slices.ContainsFunc(s.given(), func(x float64) bool { return 2*x != math.Round(2*x) }); {
			case own.value != "":
			case len(s.framed) > 0 && s.isEmpty():
				own.value = inFrames
			case column.Origin != headers.NoOrigin, column.Symbol == "x", slices.ContainsFunc(s.units, isLength):
				own.value = inLength
			case fractional:
				own = assumed(inLength, words.M("the figures are not whole numbers"))
			default:
				continue
			}
			if found.value != "" && found.value != own.value {
				r.fail(words.M("the positions are not all given in the same way: read one table at a time"))
			}
			found = own
		}
	}
	return found
}

func isLength(unit headers.Unit) bool { return unit.Dimension == headers.OfLength }

// intervals is the number of the station at her other perpendicular.
func (r *reader) intervals(all []series) float64 {
	_, last := span(all[len(all)-1].given())
	var found finding
	if 19 <= last && last <= 21.5 {
		found = assumed("20", words.M("the stations end near it"))
	} else if 9.5 <= last && last <= 10.75 {
		found = assumed("10", words.M("the stations end near it"))
	}
	ask := files.Question{Flag: "stations", Form: "NUMBER", Ask: words.M("Into how many parts do the stations divide her length?")}
	count := r.settleNumber(ask, found)
	if !(count >= 1) {
		r.fail(ask)
	}
	return count
}

func (r *reader) fromStations(all []series, intervals float64) {
	var found finding
	if origin := r.axes.statedSense(all...).Origin; origin == headers.AftPerpendicular || origin == headers.ForwardPerpendicular {
		found = stated(originName(origin))
	}
	origin := r.settle(files.Question{Flag: "origin", Ask: words.M("Where is station 0?"), Choices: []files.Choice{
		files.Offer("ap", words.M("The aft perpendicular")), files.Offer("fp", words.M("The forward perpendicular")),
	}}, found)
	for _, s := range all {
		for i, station := range s.values {
			if s.values[i] = station / intervals * r.axes.lpp(); origin == "fp" {
				s.values[i] = r.Lpp - s.values[i]
			}
		}
	}
}

func (r *reader) fromFrames(all []series) {
	frames := ruler.Of(r.Vessel).From(model.ByFrame)
	if !frames.HasFrames() {
		r.fail(words.M("the positions are frame numbers, and she has no table of frames: give her one, or give the positions in metres"))
	}
	for _, s := range all {
		for i, frame := range s.values {
			if !blank(frame) {
				s.values[i] = frames.X(frame)
			}
		}
	}
}
