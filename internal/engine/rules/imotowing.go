package rules

import (
	"cmp"
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// imoTowing is the 2008 IS Code, part B 2.8, which comes on top of the general criteria.
var imoTowing = Set{ID: "imo-towing", Prefix: "towing", Icing: model.IMOIcing, Judge: towing}

func towing(s Stability) Judgement {
	gear := cmp.Or(s.Vessel.Towing, &model.Towing{})
	tripped := s.finely()
	towTripping := tripped.heelUnder("tow-tripping", "B 2.8.4.3", s.towTripping(gear), s.heelLimit(s.righting()))
	towTripping.Caveat = words.M("caveat.tow-tripping")
	criteria := []model.Criterion{
		s.residualOverDeficit(s.selfTripping(gear)), towTripping, s.sternFreeboard("B 2.8.6.2"),
	}
	if gear.EscortMoment > 0 {
		criteria = append(criteria, s.escort(gear.EscortMoment)...)
	}
	return s.withGeneralNote(Judgement{Criteria: criteria})
}

// selfTripping is the lever of her own thrust against the towline, B 2.8.2.1.
func (s Stability) selfTripping(gear *model.Towing) heeling {
	switch {
	case gear.BollardPull == 0:
		return heeling{missing: lacks("towing.bollardPull")}
	case gear.Hook == nil:
		return heeling{missing: lacks("towing.hook")}
	case gear.Propulsor == nil:
		return heeling{missing: lacks("towing.propulsor")}
	case gear.Drive == "":
		return heeling{missing: lacks("towing.drive")}
	}
	ct, height := thrustFactor(gear, s.Vessel.Particulars.Lpp), gear.Hook.Z-gear.Propulsor.Z
	force := gear.BollardPull * ct / (model.Gravity * s.Displacement)
	return heeling{
		label: words.M("label.towline"),
		at:    func(heel float64) float64 { return force * towlineArm(height, gear.Hook.Y, heel) },
		working: []words.Message{
			words.M("working.self-tripping", gear.BollardPull, ct, height, gear.Hook.Y, s.Displacement, force*height),
		},
	}
}

func towlineArm(height, offset, heel float64) float64 {
	sin, cos := math.Sincos(geometry.Radians(heel))
	return height*cos - offset*sin
}

// thrustFactor has its lower floor only where the hook is clearly at the end far from the drives.
func thrustFactor(gear *model.Towing, length float64) float64 {
	if gear.Drive == model.ShaftDrive {
		return 0.5
	}
	floor, place := 0.7, gear.Hook.X/length
	if gear.Drive == model.SternAzimuth && place > 2.0/3 || gear.Drive == model.Tractor && place < 1.0/3 {
		floor = 0.5
	}
	return max(floor, 0.9/(1+math.Abs(gear.Hook.X-gear.Propulsor.X)/length))
}

// residualOverDeficit is B 2.8.4.2.
func (s Stability) residualOverDeficit(h heeling) model.Criterion {
	row := atLeast("self-tripping", "B 2.8.4.2", math.NaN(), math.NaN(), model.MetreRadians)
	if !h.missing.IsZero() {
		return row.Unproven(h.missing)
	}
	line := h.line(0, s.righting())
	first, found := s.balance(h)
	if !found {
		row = s.overcome(row, h.at(0))
		row.Working, row.Construction.Lines = h.working, []model.Line{line}
		return row
	}
	first = max(0, first)
	rest, last := s.GZ.Less(h.at), max(first, s.secondBalance(h, first))
	deficit, residual := -rest.Area(s.Heel, first), rest.Area(first, last)
	c := exceeding(atLeast(row.ID, row.Clause, deficit, residual, model.MetreRadians))
	if c.Over = s.EndsAt(last); c.Status == model.Fail && c.Over && s.CutShort() {
		c = c.Unproven(s.curveEnds())
	}
	c.Working = working(h.working, []words.Message{
		words.M("working.tripping-areas", s.Heel, first, deficit, last, residual),
	})
	c.Construction = model.Construction{Lines: []model.Line{line}, Areas: []model.Area{
		{Label: words.M("B"), From: s.Heel, To: first, Against: line.Points, Heeling: true},
		{Label: words.M("A"), From: first, To: last, Against: line.Points},
	}}
	return c
}

// towTripping is the lever of the water on a tug that is dragged sideways at 5 knots, B 2.8.2.2.
func (s Stability) towTripping(gear *model.Towing) heeling {
	if gear.Hook == nil {
		return heeling{missing: lacks("towing.hook")}
	}
	const speed = 2.57
	ship, height := s.Vessel.Particulars, gear.Hook.Z-s.Draught
	c1 := numeric.Clamp(2.8*(gear.Hook.X/ship.Lpp-0.1), 0.1, 1)
	deckEdge := max(0.1, slopeAngle(2*(ship.Depth-s.Draught), ship.Breadth))
	force := c1 * s.Weights.WaterDensity * speed * speed * s.Wind.UnderwaterArea / (2 * model.Gravity * s.Displacement)
	return heeling{
		label: words.M("label.towline"),
		at: func(heel float64) float64 {
			c2, c3 := max(1, heel/(3*deckEdge)+0.5), numeric.Clamp(0.26*heel/deckEdge+0.3, 0.5, 0.83)
			return c2 * force * (towlineArm(height, gear.Hook.Y, heel) + c3*s.Draught)
		},
		working: []words.Message{
			words.M("working.tow-tripping", c1, s.Wind.UnderwaterArea, height, gear.Hook.Y, s.Draught, deckEdge),
		},
	}
}

// escort is B 2.8.4.4, with the lever of her trials held constant.
func (s Stability) escort(moment float64) []model.Criterion {
	lever := moment / (model.Gravity * s.Displacement)
	h := constant(words.M("label.escort"), lever, words.M("working.escort-lever", moment, s.Displacement, lever))
	heel, found := s.balance(h)
	ratio := func(id string, required, from, to float64) model.Criterion {
		righting, heeling := s.GZ.Area(from, to), lever*geometry.Radians(to-from)
		c := atLeast(id, "B 2.8.4.4", required, righting/heeling, model.Ratio)
		switch {
		case !found:
			return s.overcome(c, lever)
		case to <= from:
			return c.Failed(words.M("working.curve-lost", to))
		case to > s.GZ.End():
			return c.Unproven(s.curveEnds())
		}
		c.Working = working(h.working, []words.Message{
			words.M("working.area-ratio", from, to, righting, heeling, righting/heeling),
		})
		c.Construction = model.Construction{
			Lines: []model.Line{h.line(0, to)}, Areas: []model.Area{{From: from, To: to}},
		}
		return c
	}
	last := min(40, s.secondBalance(h, heel))
	whole := ratio("escort-reserve", 1.4, s.Heel, last)
	if end := min(40, s.FloodingAngle); whole.Actual.Known && s.EndsAt(last) && last < end {
		// Her tables stop first. At worst GZ is only the heeling lever from there on.
		least := 1 + (whole.Actual.Value-1)*(last-s.Heel)/(end-s.Heel)
		bound := atLeast(whole.ID, whole.Clause, 1.4, least, model.Ratio)
		if whole.Actual, whole.Margin, whole.Over = bound.Actual, bound.Margin, true; bound.Status != model.Pass {
			whole = whole.Unproven(s.curveEnds())
		}
	}
	whole.Caveat = words.M("caveat.escort")
	return []model.Criterion{
		s.heelUnder("escort-heel", "B 2.8.4.4", h, s.heelLimit(15)),
		ratio("escort-to-20", 1.25, max(0, heel), min(20, s.FloodingAngle)),
		whole,
	}
}
