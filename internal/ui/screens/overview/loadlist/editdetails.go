package loadlist

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

var loadDetails = []string{
	density, api, temperature, freeWater,
	stowageFactor, lcg, tcg, vcg, fillsHold, freeSurface, locked, readAt, readAtHeel, readAtTrim,
}

// editDetail changes one of a load's details. Those that exclude each other give way to the newer.
func editDetail(c *kit.Context, e kit.Event, l *model.Load) {
	switch e.Action {
	case fillsHold:
		fill(c, e, l)
	case freeSurface:
		if l.FreeSurface = ""; e.On() {
			l.FreeSurface = model.GreatestFreeSurface
		}
	case locked:
		l.Locked = e.On()
	case readAt:
		if l.ReadAt = nil; e.On() {
			l.ReadAt = attitudeNow(c)
		}
	default:
		kit.SetFigure(l, e.Action, e.Number)
	}
	if e.Action == stowageFactor && !e.Blank() {
		l.Density, l.Temperature, l.FillsHold = nil, nil, false
	}
	if l.Density != nil || l.IsStowed() {
		l.API = nil
	}
	if l.IsStowed() {
		l.Oil, l.FreeWater = "", nil
	}
}

func positive() widgets.Range {
	return widgets.Positive().Saying(words.M("The marked entry needs a number greater than zero."))
}

// fill keeps the tonnes, since a cargo that fills its space is given by mass.
func fill(c *kit.Context, e kit.Event, l *model.Load) {
	if l.FillsHold = e.On(); l.FillsHold {
		*l = l.WithMass(mass.of(c.Ship.Space(l.Space), *l, sum(c).loads[l.Space]).Or(0))
		l.StowageFactor, l.Density, l.Temperature = nil, nil, nil
	}
}

// attitudeNow is how she lies, so that a reading changes next to nothing when its attitude is first stated.
func attitudeNow(c *kit.Context) *model.ReadAt {
	if c.Analysis == nil {
		return &model.ReadAt{}
	}
	r := &c.Analysis.Result
	return &model.ReadAt{Heel: numeric.Round(r.Heel.Or(0), 2), TrimByStern: numeric.Round(r.TrimByStern.Or(0), 2)}
}
