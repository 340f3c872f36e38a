package sequence

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// edit changes the list of steps, or the step that is open.
func (s *screen) edit(c *kit.Context, e kit.Event) {
	steps, i := slices.Clone(stepsOf(c)), s.editing-1
	open := i >= 0 && i < len(steps)
	switch {
	case mustWait(c, e):
		c.AskToCorrect()
		return
	case e.Action == "clear":
		c.Fields.ForgetAll()
		steps, s.editing = nil, 0
		c.Notices.NotifyUndo(words.M("The sequence is removed."), c.Undo)
	case e.Action == "add-step":
		if !open {
			i = len(steps) - 1
		}
		steps, s.editing = slices.Insert(steps, i+1, model.Step{}), i+2
		c.Page.Focus(`main [data-action="add-space"]`)
	case !open:
		return
	case e.Action == "remove-step":
		c.Fields.ForgetAll()
		steps, s.editing = slices.Delete(steps, i, i+1), 0
		c.Notices.NotifyUndo(words.M("The step is removed."), c.Undo)
		c.Page.Focus(`main [data-action="add-step"]`)
	case e.Action == "earlier" && i > 0:
		steps[i-1], steps[i], s.editing, s.titles = steps[i], steps[i-1], i, nil
		c.Page.Focus(`main .sequence-step[aria-expanded="true"]`)
	case e.Action == "later" && i+1 < len(steps):
		steps[i+1], steps[i], s.editing, s.titles = steps[i], steps[i+1], i+2, nil
		c.Page.Focus(`main .sequence-step[aria-expanded="true"]`)
	case !editStep(c, e, steps[:i+1]):
		return
	}
	panels.SetSteps(c, steps)
}

// mustWait reports whether an edit cannot be made while an entry is marked. Refused text belongs to the step
// that is open, which must keep its place; and a space's amount cannot be worked out without a result.
func mustWait(c *kit.Context, e kit.Event) bool {
	switch e.Action {
	case "add-step", "earlier", "later":
		_, refused := c.Fields.RefusedHere()
		return refused
	case "add-space", "unit":
		return c.Unready() != nil
	}
	return false
}

// editStep changes the last of some steps, and reports whether it could.
func editStep(c *kit.Context, e kit.Event, steps []model.Step) bool {
	step := &steps[len(steps)-1]
	step.Loads = slices.Clone(step.Loads)
	at := slices.IndexFunc(step.Loads, func(l model.Load) bool { return l.Space == e.Arg })
	switch {
	case e.Refused:
		return false
	case e.Action == "name":
		step.Name = e.Value
	case e.Action == "harbour":
		step.Harbour = e.On()
	case e.Action == "load-line":
		step.LoadLine = model.LoadLineMark(e.Value)
	case e.Action == "water":
		step.WaterDensity = widgets.Stated(e.Number)
	case e.Action == "port-draught":
		kit.SetFigure(step, e.Arg, e.Number)
	case e.Action == "add-space" && c.Ship.Space(e.Value) != nil:
		step.Loads = append(step.Loads, asItIs(c, steps, e.Value, "mass"))
	case e.Action == "remove-space" && at >= 0:
		c.Fields.Forget("amount", e.Arg)
		c.Fields.Forget("stowage-factor", e.Arg)
		step.Loads = slices.Delete(step.Loads, at, at+1)
		*step = sequence.Untied(*step, e.Arg)
		c.Page.Focus(`main [data-action="add-space"]`)
	case e.Action == "unit" && at >= 0:
		step.Loads[at] = asItIs(c, steps, e.Arg, e.Value)
		c.Fields.Forget("amount", e.Arg)
	case e.Action == "amount" && at >= 0:
		key, _ := model.AmountOf(&step.Loads[at])
		kit.SetFigure(&step.Loads[at], cmp.Or(key, "mass"), e.Number)
		*step = sequence.Untied(*step, e.Arg)
	case e.Action == "stowage-factor" && at >= 0:
		load := &step.Loads[at]
		load.StowageFactor, load.Density, load.FillsHold = widgets.Stated(e.Number), nil, false
	default:
		return false
	}
	return true
}

// asItIs is a space's load after some steps, in tonnes or per cent.
func asItIs(c *kit.Context, steps []model.Step, space, unit string) model.Load {
	load := model.Load{Space: space}
	var mass, percent float64
	if c.Analysis != nil {
		if states, err := sequence.States(c.Analysis, steps); err == nil {
			if held := states[len(steps)].Load(space); held.Space != nil {
				load, mass, percent = held.Entry, held.Mass, held.Percent()
			}
		}
	}
	if unit == "mass" {
		return load.WithMass(numeric.Round(mass, 2))
	}
	load = load.WithoutAmount()
	load.Percent = new(numeric.Round(percent, 2))
	return load
}
