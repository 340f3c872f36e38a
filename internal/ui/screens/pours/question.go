package pours

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/pours"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state/saved"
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
		if !s.takeStow(c, &q, e.Value) {
			return true
		}
	case "finished":
		setFinished(c, &q, e.Arg, e.Number)
	case "stowage-factor", "density", "cargo":
		describeCargo(c, &q, e)
	case "free-ballast":
		q.Loads = slices.DeleteFunc(q.Loads, func(l model.Load) bool { return isOfKind(c, l, model.Ballast) })
	case "rate":
		kit.SetFigure(&q, e.Arg, e.Number)
	case "berth":
		berth := *cmp.Or(condition.Berth, &model.Berth{})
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

func (s *screen) takeStow(c *kit.Context, q *model.Question, value string) bool {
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
func setFinished(c *kit.Context, q *model.Question, id string, mass model.Figure) {
	space, stow := c.Ship.Space(id), model.Condition{Loads: q.Loads}
	if space == nil || !mass.Known {
		q.Loads = slices.DeleteFunc(q.Loads, func(l model.Load) bool { return l.Space == id })
		return
	}
	load, _ := stow.Load(id)
	if _, arrived := c.Condition.Load(id); !arrived && !load.IsStowed() && load.Density == nil && load.Cargo == "" {
		if like, found := cargoLike(c, *q, space.Kind); found {
			load.Cargo, load.StowageFactor, load.Density = kit.CargoOf(like), like.StowageFactor, like.Density
		}
	}
	q.Loads = stow.WithLoad(load.WithMass(mass.Value)).Loads
}

// cargoLike is the first load of the stow that puts something in a space of a kind.
func cargoLike(c *kit.Context, q model.Question, kind model.Kind) (model.Load, bool) {
	for _, load := range q.Loads {
		if _, amount := model.AmountOf(&load); amount > 0 && isOfKind(c, load, kind) {
			return load, true
		}
	}
	return model.Load{}, false
}

// describeCargo changes all holds, or all cargo tanks, alike.
func describeCargo(c *kit.Context, q *model.Question, e kit.Event) {
	if e.Action == "stowage-factor" {
		q.StowageFactor = widgets.Stated(e.Number)
	}
	for i := range q.Loads {
		switch load := &q.Loads[i]; {
		case e.Action == "density" && isOfKind(c, *load, model.CargoTank):
			load.Density, load.API = widgets.Stated(e.Number), nil
		case !isOfKind(c, *load, model.Hold):
		case e.Action == "cargo":
			*load = kit.WithCargo(*load, model.Cargo(e.Value))
		case e.Action == "stowage-factor":
			load.StowageFactor, load.Density, load.FillsHold, load.VCG = q.StowageFactor, nil, false, nil
		}
	}
}

// arrive puts another arrival condition on screen, with the question. Where no finished stow has been given,
// that is the loading which makes way for it.
func (s *screen) arrive(c *kit.Context, value string) {
	a, present, q := c.Analysis, c.Condition, questionOf(c)
	if a == nil {
		c.AskToCorrect()
		return
	}
	replace := func(arrival model.Condition) {
		if len(q.Loads) == 0 && s.hasCargo() {
			q.Loads, _ = pours.StowOf(c.Ship, present, arrival) // she has been weighed already
			arrival.WaterDensity, arrival.LoadLine = present.WaterDensity, present.LoadLine
			defer warnOfWeights(c, present, arrival)
		}
		arrival.Advice, arrival.Sequence, arrival.Berth = &q, nil, present.Berth
		arrival.Voyage = cmp.Or(present.Voyage, arrival.Voyage)
		c.ReplaceLoading(saved.Loading{Condition: arrival, Copy: saved.Unsaved})
		c.Notices.NotifyUndo(words.M("The arrival condition is now the loading."), c.Undo)
	}
	if arrival, found := s.chosen(c, value); found {
		replace(arrival)
	} else if value == inBallast {
		c.Jobs.Study(job, func(ctx context.Context) func() {
			light, err := pours.Finished(ctx, a.Alone(), pours.NoCargo(a.Ship))
			return func() {
				if err != nil {
					c.Notices.Complain(c.OnScreen(err))
					return
				}
				arrival := light.Condition
				arrival.Name, arrival.Note = c.T("Arrival in ballast"), ""
				replace(arrival)
			}
		})
	}
}

func (s *screen) hasCargo() bool {
	return s.table != nil && slices.ContainsFunc(s.table.Stow, func(line pours.Stowed) bool {
		return sequence.IsCargo(line.Space) && line.Arrival > 0
	})
}
