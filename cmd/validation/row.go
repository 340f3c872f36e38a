package main

import (
	"math"
	"strings"

	"plimsoll/internal/engine/model"
)

// tolerance is a class tolerance in its two readings. It is zero where class sets none.
type tolerance struct{ wide, strict float64 }

// quantity is a kind of figure, with class's tolerance as a share of the reference, a size, or both.
type quantity struct {
	id, title, unit string
	decimals        int
	share, size     float64
}

func (q quantity) class(reference float64) tolerance {
	share := q.share * math.Abs(reference)
	if q.share == 0 || q.size == 0 {
		return tolerance{share + q.size, share + q.size}
	}
	return tolerance{max(share, q.size), min(share, q.size)}
}

var (
	displacement  = quantity{"displacement", "Displacement", "t", 1, 0.02, 0}
	lcg           = quantity{"lcg", "LCG", "m", 3, 0.01, 0.5}
	kg            = quantity{"kg", "KG", "m", 3, 0.01, 0.05}
	draught       = quantity{"draught", "Draught", "m", 4, 0.01, 0.05}
	heel          = quantity{"heel", "Heel", "°", 2, 0, 1}
	freeSurface   = quantity{"freeSurfaceCorrection", "Free-surface correction", "m", 4, 0, 0} // class limits each tank's moment, not their sum
	gm            = quantity{"gm", "GM", "m", 4, 0.01, 0.05}
	gz            = quantity{"gz", "GZ", "m", 4, 0.05, 0.05}
	floodingAngle = quantity{"floodingAngle", "Flooding angle", "°", 2, 0, 2}
	deckEdgeAngle = quantity{"deckEdgeAngle", "Deck-edge angle", "°", 2, 0, 0}
	windHeel      = quantity{"windHeel", "Wind heel", "°", 2, 0, 1}
	rollAngle     = quantity{"rollAngle", "Roll angle", "°", 2, 0, 0}
	rollPeriod    = quantity{"rollPeriod", "Roll period", "s", 2, 0, 0}
	area          = quantity{"area", "Weather area", "m·rad", 4, 0.05, 0.0012}
	shear         = quantity{"shear", "Shear", "kN", 0, 0, 0}
	bending       = quantity{"bending", "Bending", "kN·m", 0, 0, 0}
)

// row is one figure beside its reference.
type row struct {
	condition string
	quantity  quantity
	place     string
	reference float64
	ours      model.Figure
	class     tolerance
	aim       float64 // zero where the project sets none
}

func (r row) name() string { return strings.TrimSpace(r.quantity.title + " " + r.place) }

func (r row) difference() float64 { return r.ours.Value - r.reference }

func (r row) within(tolerance float64) bool {
	return r.ours.Known && (tolerance == 0 || math.Abs(r.difference()) <= tolerance)
}

func (r row) met() bool { return r.within(r.class.wide) && r.within(r.aim) }
