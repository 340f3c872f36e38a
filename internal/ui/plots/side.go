package plots

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
)

// sideView is the ship from the plotted side, with the range of heel on show.
type sideView struct {
	rules.Stability
	construction model.Construction
	from, to     float64
}

func (p GZ) view() sideView {
	v := sideView{construction: p.Construction}
	for _, c := range p.Analysis.Result.Criteria {
		if c.ID == p.Criterion {
			v.construction = c.Construction
		}
	}
	side := p.Side
	if side == 0 {
		side = v.construction.Side
	}
	if side == 0 && p.Analysis.Result.State == model.Upright {
		governing, _ := p.Analysis.Result.LeastMargin()
		side = governing.Construction.Side
	}
	sides := p.Analysis.Sides()
	if v.Stability = sides[0]; side == sides[1].Side {
		v.Stability = sides[1]
	}
	if v.construction.Side != v.Side {
		v.construction = model.Construction{}
	}
	v.from, v.to = v.GZ.Start(), v.GZ.End()
	if !p.BothSides {
		v.narrow()
	}
	return v
}

// narrow keeps a little of the far side, and drops the tail long after the curve has vanished.
func (v *sideView) narrow() {
	const leastFarSide, leastRange, step = -10, 60, 10
	from, to := min(leastFarSide, v.Rest-3), max(leastRange, v.VanishingAngle+3)
	if v.Floating.State == model.Lolling {
		from = min(from, -math.Abs(v.Rest)-3)
	}
	for _, heel := range markedHeels(v.construction) {
		from, to = min(from, heel), max(to, heel)
	}
	v.from, v.to = max(v.from, step*math.Floor(from/step)), min(v.to, step*math.Ceil(to/step))
}
