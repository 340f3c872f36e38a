package pours

import (
	"cmp"
	"slices"
	"strconv"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/studies/pours"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// source is a saved condition or a sample.
type source struct {
	widgets.Option
	read func() (model.Condition, error)
}

// The choices besides the sources.
const dischargeAll, thisLoading, inBallast = "discharge", "this", "ballast"

func sourcesOf(c *kit.Context) (all []source) {
	for _, entry := range c.Library.List(c.Ship.Vessel.ID) {
		all = append(all, source{widgets.Option{Value: entry.Key, Label: entry.Name}, entry.Condition})
	}
	for i, sample := range c.Samples() {
		option := widgets.Option{Value: "sample-" + strconv.Itoa(i), Label: c.T("Sample: %s", sample.Name)}
		all = append(all, source{option, func() (model.Condition, error) { return sample, nil }})
	}
	return all
}

// chosen reads a source, or says why it cannot.
func (s *screen) chosen(c *kit.Context, value string) (model.Condition, bool) {
	i := slices.IndexFunc(s.sources, func(s source) bool { return s.Value == value })
	if i < 0 {
		return c.Condition, value == thisLoading
	}
	condition, err := s.sources[i].read()
	if err != nil {
		c.Notices.Complain(err)
	}
	return condition, err == nil
}

// ask changes the question, and reports whether the event was for that.
func (s *screen) ask(c *kit.Context, e kit.Event) bool {
	condition, q := c.Condition, questionOf(c)
	q.Loads = slices.Clone(q.Loads)
	switch e.Action {
	case "arrival":
		s.arrive(c, e.Value)
		return true
	case "stow":
		if !s.takeStow(c, &condition, &q, e.Value) {
			return true
		}
	case "finished":
		s.setFinished(c, &q, e.Arg, e.Number)
	case "stowage-factor", "density", "cargo":
		if e.Action == "stowage-factor" {
			q.StowageFactor = widgets.Stated(e.Number)
		}
		q.Loads, condition.Sequence = described(c, q, q.Loads, e), describedSteps(c, q, e)
	case "zone", "water":
		panels.ChangePort(e, &condition)
	case "free-ballast":
		q.Loads = slices.DeleteFunc(q.Loads, func(l model.Load) bool { return isOfKind(c, l, model.Ballast) })
	case "rate":
		kit.SetFigure(&q, e.Arg, e.Number)
	case "berth":
		berth := *cmp.Or(condition.BerthLimits(), &model.Berth{})
		kit.SetFigure(&berth, e.Arg, e.Number)
		if condition.Berth, q.MaxDraught = &berth, nil; berth == (model.Berth{}) {
			condition.Berth = nil
		}
	default:
		return false
	}
	condition.Advice = &q
	c.Commit(condition)
	return true
}

func isOfKind(c *kit.Context, load model.Load, kind model.Kind) bool {
	space := c.Ship.Space(load.Space)
	return space != nil && space.Kind == kind
}

func (s *screen) takeStow(c *kit.Context, arrival *model.Condition, q *model.Question, value string) bool {
	loads := pours.NoCargo(c.Ship)
	if value != dischargeAll {
		finished, found := s.chosen(c, value)
		if !found {
			return false
		}
		var err error
		if loads, err = pours.StowOf(c.Ship, finished, c.Condition); err != nil {
			c.Notices.Complain(c.OnScreen(err))
			return false
		}
		if arrival.LoadLine == "" && isBelowSummer(c, finished.LoadLine) {
			arrival.LoadLine = finished.LoadLine
		}
		warnOfWeights(c, finished, c.Condition)
	}
	q.Loads, q.StowageFactor = loads, nil
	for _, action := range []string{"finished", "stowage-factor", "density"} {
		c.Fields.ForgetAction(action)
	}
	return true
}

// warnOfWeights speaks up where the finished loading has more than its stow, such as a deck cargo.
func warnOfWeights(c *kit.Context, finished, arrival model.Condition) {
	more := 0.0
	for _, weight := range finished.Weights {
		more += weight.Mass
	}
	for _, weight := range arrival.Weights {
		more -= weight.Mass
	}
	if more >= 1 || len(finished.Containers) > len(arrival.Containers) {
		c.Notices.Notify(words.M("Only holds, cargo tanks and ballast are planned. Deck cargo and other weights are not."))
	}
}

// setFinished gives a hold its tonnes, and a new one the cargo of the others. A blank leaves it as it arrives.
func (s *screen) setFinished(c *kit.Context, q *model.Question, id string, mass model.Figure) {
	space, stow := c.Ship.Space(id), model.Condition{Loads: q.Loads}
	if space == nil || !mass.Known {
		q.Loads = slices.DeleteFunc(q.Loads, func(l model.Load) bool { return l.Space == id })
		return
	}
	load, _ := stow.Load(id)
	_, was := model.AmountOf(&load)
	aboard := s.hasCargoIn(func(other *spaces.Space) bool { return other == space })
	undescribed := !load.IsStowed() && load.Density == nil && load.API == nil && load.Cargo == ""
	if like := s.wanted(space.Kind); like != nil && was == 0 && !aboard && undescribed {
		load.Cargo, load.StowageFactor, load.Density = kit.CargoOf(like[0]), like[0].StowageFactor, like[0].Density
	}
	q.Loads = stow.WithLoad(load.WithMass(mass.Value)).Loads
}

// wanted are the loads, as they are judged, that the finished stow puts in the spaces of a kind.
func (s *screen) wanted(kind model.Kind) (loads []model.Load) {
	if s.table == nil {
		return nil
	}
	for _, line := range s.table.Stow {
		if line.Named && line.Space.Kind == kind && line.Wanted.Mass > 0 {
			loads = append(loads, line.Wanted.Entry)
		}
	}
	return loads
}

// described are some loads with all the holds, or all the cargo tanks, of the finished stow changed alike.
func described(c *kit.Context, q model.Question, loads []model.Load, e kit.Event) []model.Load {
	loads = slices.Clone(loads)
	for i := range loads {
		finished, _ := model.Condition{Loads: q.Loads}.Load(loads[i].Space)
		key, amount := model.AmountOf(&finished)
		switch load := &loads[i]; {
		case key == "", amount == 0 && key != "ullage":
		case e.Action == "density" && isOfKind(c, *load, model.CargoTank):
			load.Density, load.API = widgets.Stated(e.Number), nil
		case !isOfKind(c, *load, model.Hold):
		case e.Action == "cargo":
			*load = kit.WithCargo(*load, model.Cargo(e.Value))
		case e.Action == "stowage-factor":
			load.StowageFactor, load.Density, load.FillsHold, load.VCG = q.StowageFactor, nil, false, nil
		}
	}
	return loads
}

// describedSteps pour the cargo as it is now described, and so are judged with it.
func describedSteps(c *kit.Context, q model.Question, e kit.Event) *model.Sequence {
	if c.Condition.Sequence == nil {
		return nil
	}
	steps := slices.Clone(c.Condition.Sequence.Steps)
	for i := range steps {
		steps[i].Loads = described(c, q, steps[i].Loads, e)
	}
	return &model.Sequence{Steps: steps}
}

func (s *screen) hasCargo() bool { return s.hasCargoIn((*spaces.Space).ForCargo) }

func (s *screen) hasCargoIn(is func(*spaces.Space) bool) bool {
	return s.table != nil && slices.ContainsFunc(s.table.Stow, func(line pours.Stowed) bool {
		return is(line.Space) && line.Arrival > 0
	})
}
