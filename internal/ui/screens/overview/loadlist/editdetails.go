package loadlist

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// edit changes a load as an event asks, and reports whether it could.
type edit func(c *kit.Context, e kit.Event, load *model.Load) bool

// detailEdit is nil for an action that is no detail of a load. Details that exclude each other give way to the newer.
func detailEdit(action string) edit {
	switch action {
	case density:
		return func(c *kit.Context, e kit.Event, l *model.Load) bool {
			return positive(c, e) && optional(e, &l.Density)
		}
	case temperature:
		return func(_ *kit.Context, e kit.Event, l *model.Load) bool { return optional(e, &l.Temperature) }
	case stowageFactor:
		return func(c *kit.Context, e kit.Event, l *model.Load) bool {
			if !e.Blank() {
				l.Density, l.Temperature, l.FillsHold = nil, nil, false
			}
			return positive(c, e) && optional(e, &l.StowageFactor)
		}
	case lcg:
		return func(_ *kit.Context, e kit.Event, l *model.Load) bool { return optional(e, &l.LCG) }
	case tcg:
		return func(_ *kit.Context, e kit.Event, l *model.Load) bool { return optional(e, &l.TCG) }
	case vcg:
		return func(_ *kit.Context, e kit.Event, l *model.Load) bool { return optional(e, &l.VCG) }
	case fillsHold:
		return fill
	case freeSurface:
		return func(_ *kit.Context, e kit.Event, l *model.Load) bool {
			if l.FreeSurface = ""; e.On() {
				l.FreeSurface = model.GreatestFreeSurface
			}
			return true
		}
	case locked:
		return func(_ *kit.Context, e kit.Event, l *model.Load) bool { l.Locked = e.On(); return true }
	case readAt, readAtHeel, readAtTrim:
		return stateAttitude
	}
	return nil
}

// optional sets a figure that an empty field leaves out.
func optional(e kit.Event, figure **float64) bool {
	*figure = widgets.Stated(e.Number)
	return e.Number.Known || e.Blank()
}

func positive(c *kit.Context, e kit.Event) bool {
	if e.Number.Known && e.Number.Value <= 0 {
		c.Fields.RefuseBecause(e.Action, e.Arg, words.M("The marked entry needs a number greater than zero."))
		return false
	}
	return true
}

// fill keeps the tonnes, since a cargo that fills its space is given by mass.
func fill(c *kit.Context, e kit.Event, l *model.Load) bool {
	if l.FillsHold = e.On(); l.FillsHold {
		*l = l.WithMass(mass.of(c.Ship.Space(l.Space), *l, sum(c).loads[l.Space]).Or(0))
		l.StowageFactor, l.Density, l.Temperature = nil, nil, nil
	}
	return true
}

// stateAttitude starts from how she lies now, so that turning it on changes next to nothing.
func stateAttitude(c *kit.Context, e kit.Event, l *model.Load) bool {
	var at model.ReadAt
	if l.ReadAt != nil {
		at = *l.ReadAt
	} else if a := c.Analysis; a != nil {
		at = model.ReadAt{Heel: numeric.Round(a.Result.Heel.Or(0), 2), TrimByStern: numeric.Round(a.Result.TrimByStern.Or(0), 2)}
	}
	switch l.ReadAt = &at; e.Action {
	case readAtHeel:
		at.Heel = e.Number.Or(0)
	case readAtTrim:
		at.TrimByStern = e.Number.Or(0)
	default:
		if !e.On() {
			l.ReadAt = nil
		}
		return true
	}
	return e.Number.Known || e.Blank()
}
