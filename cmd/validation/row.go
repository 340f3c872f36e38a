package main

import (
	"math"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/slips"
)

// quantity is a kind of figure. Its tolerance is zero where class sets none.
type quantity struct {
	id, title, unit string
	decimals        int
	class           slips.Tolerance
}

var (
	none = slips.Tolerance{}

	displacement  = quantity{"displacement", "Displacement", "t", 1, slips.Mass}
	lcg           = quantity{"lcg", "LCG", "m", 3, slips.Lengthwise}
	kg            = quantity{"kg", "KG", "m", 3, slips.Height}
	draught       = quantity{"draught", "Draught", "m", 4, slips.Height}
	heel          = quantity{"heel", "Heel", "°", 2, slips.RestingAngle}
	freeSurface   = quantity{"freeSurfaceCorrection", "Free-surface correction", "m", 4, none} // class limits each tank's moment, not their sum
	gm            = quantity{"gm", "GM", "m", 4, slips.Height}
	gz            = quantity{"gz", "GZ", "m", 4, slips.Lever}
	floodingAngle = quantity{"floodingAngle", "Flooding angle", "°", 2, slips.FloodingAngle}
	deckEdgeAngle = quantity{"deckEdgeAngle", "Deck-edge angle", "°", 2, none}
	windHeel      = quantity{"windHeel", "Wind heel", "°", 2, slips.RestingAngle}
	rollAngle     = quantity{"rollAngle", "Roll angle", "°", 2, none}
	rollPeriod    = quantity{"rollPeriod", "Roll period", "s", 2, none}
	area          = quantity{"area", "Weather area", "m·rad", 4, slips.Area}
	shear         = quantity{"shear", "Shear", "kN", 0, none}
	bending       = quantity{"bending", "Bending", "kN·m", 0, none}
)

// row is one figure beside its reference.
type row struct {
	condition string
	quantity  quantity
	place     string
	reference float64
	ours      model.Figure
	aim       float64 // zero where the project sets none
}

func (r row) name() string { return strings.TrimSpace(r.quantity.title + " " + r.place) }

func (r row) difference() float64 { return r.ours.Value - r.reference }

func (r row) tolerance() float64 { return r.quantity.class.Wider(r.reference) }

func (r row) within(tolerance float64) bool {
	return r.ours.Known && (tolerance == 0 || math.Abs(r.difference()) <= tolerance)
}

func (r row) met() bool { return r.within(r.tolerance()) && r.within(r.aim) }
