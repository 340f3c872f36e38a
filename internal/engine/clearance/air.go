package clearance

import (
	"fmt"
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// point is a place on her that may be the highest.
type point struct {
	name words.Message
	x, z float64
}

// above is a point's height over the water at its own station. Neither squat nor heel earns any credit.
func (s Ship) above(p point) float64 {
	return p.z - s.Floating.Upright.Draught(p.x, s.Vessel.Particulars.Lpp)
}

// highest is the point that stands highest over the water, of hers and of what she carries. It is known only if
// the vessel lists her own.
func (s Ship) highest() (top point, known bool) {
	points := s.Vessel.HighPoints
	if len(points) == 0 {
		return top, false
	}
	top.z = math.Inf(-1)
	try := func(p point) {
		if s.above(p) > s.above(top) {
			top = p
		}
	}
	for _, p := range points {
		try(point{words.M("%s", p.Name), p.X, p.Z})
	}
	for _, weight := range s.Weights.Stated() {
		if least, _ := s.topOf(weight); weight.Mass > 0 {
			try(point{words.M("%s", weight.Name), weight.LCG, least})
		}
	}
	if stow := s.Weights.Containers; stow != nil {
		for _, roof := range stow.Roofs {
			try(point{words.M("stow.highest"), roof.Aft, roof.Top})
			try(point{words.M("stow.highest"), roof.Fwd, roof.Top})
		}
	}
	return top, true
}

// topOf is the range in which the top of a weight lies. One of unknown size may stand on her deck and be
// bottom-heavy, as for its windage.
func (s Ship) topOf(weight model.Weight) (least, most float64) {
	if weight.Top != nil {
		return max(*weight.Top, weight.VCG), max(*weight.Top, weight.VCG)
	}
	if stow := weight.Timber; stow != nil && stow.Height > 0 {
		return weight.VCG + stow.Height/2, weight.VCG + stow.Height/2
	}
	centre, deck := weight.VCG, s.Vessel.Particulars.Depth
	if weight.Windage != nil && weight.Windage.Area > 0 {
		centre = max(centre, weight.Windage.CentroidHeight)
	}
	if weight.Windage != nil && weight.Windage.Area == 0 || weight.Role != "" && weight.Role != model.CargoRole {
		return centre, centre
	}
	return centre, max(centre, deck+2.25*(centre-deck))
}

func (s Ship) overhead(given *model.Clearance, a *Assessment) model.Criterion {
	limit := given.Overhead - given.OverheadMargin
	top, known := s.highest()
	c := model.Judge(model.AirDraught, clause, model.AtMost, limit, s.above(top), model.Metres)
	if !known {
		question := model.Warn(model.Doubt, "no-high-points").AtVessel("highPoints")
		a.warn(question)
		return c.Unproven(question.Message)
	}
	c.Working = []words.Message{
		words.M("clearance.air", top.name, top.z, top.z-s.above(top), s.above(top)),
		words.M("clearance.overhead", given.Overhead, given.OverheadMargin, limit),
	}
	if given.OverheadMargin == 0 {
		a.proviso("no-overhead-margin", "clearance.overheadMargin")
	}
	for i, weight := range s.Weights.Stated() {
		_, most := s.topOf(weight)
		height := s.above(point{x: weight.LCG, z: most})
		if weight.Mass > 0 && height > limit && c.Status == model.Pass {
			question := model.Warn(model.Doubt, "top-unstated", weight.Name, height).At(fmt.Sprintf("weights[%d].top", i))
			a.warn(question)
			c.Status, c.Reason = model.Unknown, question.Message
		}
	}
	return c
}
