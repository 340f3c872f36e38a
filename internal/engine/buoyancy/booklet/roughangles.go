package booklet

import (
	"math"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// roughFlooding is for an angle that is estimated from her openings, or read from a table that is itself rough.
func (t *Tables) roughFlooding(f *buoyancy.Floating) buoyancy.Rough {
	if !f.Flooding.Missing.IsZero() || t.Flooding.IsEmpty() && !f.Flooding.Estimated {
		return buoyancy.Rough{}
	}
	low, high := t.estimateRange(f)
	question := model.Warn(model.Doubt, "rough-flooding-estimate", low.Least().Heel, high.Least().Heel)
	if !t.Flooding.IsEmpty() {
		if low, high = t.tableRange(f); low.Least() == high.Least() {
			return buoyancy.Rough{}
		}
		question = model.Warn(model.Doubt, "rough-flooding-table", low.Least().Heel, high.Least().Heel)
	}
	return buoyancy.Rough{
		Question: question.AtVessel("booklet.floodingAngle"),
		Worst:    changes{func(f *buoyancy.Floating) { f.Flooding = low }},
		Best:     excusing(high.Least().Heel-low.Least().Heel > usualRange, func(f *buoyancy.Floating) { f.Flooding = high }),
	}
}

// estimateRange runs from a box that heels as she does to a ship whose sides stand as high as her openings. Her real
// sections, and the trim that she takes as she heels, add a little to each end.
func (t *Tables) estimateRange(f *buoyancy.Floating) (low, high buoyancy.Immersion) {
	const less, more = 0.04, 0.2 // of the angle
	low, high = f.Flooding, t.boxFlooding(highSided(t.vessel.Particulars), f.Upright)
	return low.Plus(-less * min(90, low.Least().Heel)), high.Plus(more * min(90, high.Least().Heel))
}

func (t *Tables) tableRange(f *buoyancy.Floating) (low, high buoyancy.Immersion) {
	between, byTrim := t.angleStrays(t.Flooding, f.Upright)
	read := t.tabulatedFlooding(f.Upright)
	shift, known := t.floodingShift(f.Upright)
	if !known {
		return read.Plus(-between - byTrim), read.Plus(between + byTrim)
	}
	const boxError = 0.3
	doubt := between + boxError*max(math.Abs(shift), byTrim)
	return f.Flooding.Plus(-doubt), read.Plus(max(0, shift) + doubt - min(doubt, max(0, -shift)))
}

func (t *Tables) roughDeckEdge(f *buoyancy.Floating) buoyancy.Rough {
	if t.DeckEdge.IsEmpty() || !f.DeckEdge.Missing.IsZero() {
		return buoyancy.Rough{}
	}
	between, byTrim := t.angleStrays(t.DeckEdge, f.Upright)
	if between+byTrim == 0 {
		return buoyancy.Rough{}
	}
	low, high := f.DeckEdge.Plus(-between-byTrim), f.DeckEdge.Plus(between+byTrim)
	return buoyancy.Rough{
		Question: model.Warn(model.Doubt, "rough-deck-edge", low.Least().Heel, high.Least().Heel).AtVessel("booklet.deckEdgeAngle"),
		Worst:    changes{func(f *buoyancy.Floating) { f.DeckEdge = low }},
		Best:     excusing(high.Least().Heel-low.Least().Heel > usualRange, func(f *buoyancy.Floating) { f.DeckEdge = high }),
	}
}

// angleStrays are the degrees by which a table of angles may be out between its rows, and at a trim that it
// does not have. The point that goes under may then be at either end of her.
func (t *Tables) angleStrays(table Table, water buoyancy.Attitude) (between, byTrim float64) {
	const step, freeTrim = 0.01, 1.2
	ship, trim, draught := t.vessel.Particulars, water.TrimByStern, water.DraughtMid
	angle := table.At(trim, draught)[0]
	between = table.Stray(trim, draught, func(int) float64 { return angle / 4 })[0]
	cos := math.Cos(geometry.Radians(min(60, angle)))
	perMetre := max(math.Abs(table.At(trim, draught+step)[0]-angle)/step, geometry.Degrees(cos*cos/(ship.Breadth/2)))
	off := math.Abs(table.offTrim(trim, ship.Lpp)) - trimGrace*ship.Lpp
	return max(0, between-angleGrace), freeTrim * perMetre * max(0, off) / 2
}

func (t Table) trimsInWords() words.Message {
	low, high := t.Trims()
	if low == high {
		return words.M("tables.one-trim", words.Trim(low))
	}
	return words.M("tables.trims", words.Trim(low), words.Trim(high))
}
