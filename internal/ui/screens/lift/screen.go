// Package lift is the screen of a load on a crane. The load is a weight of the loading, whose centre is the
// crane's head, so it is saved, reported and undone like any other.
package lift

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/words"
)

// view is the screen's name in the route.
const view = "lift"

type screen struct {
	// entries are the figures of a load or a jib that is not yet complete, and so not yet in the loading.
	entries   kit.Entries
	criterion string
	ballast   ballast
}

// New makes the screen.
func New() kit.Screen { return &screen{criterion: rules.LossOfLoad} }

// The figures that a load and a jib must have, by their places in the file.
var (
	loadFigures = []string{"mass", "lcg", "tcg", "vcg"}
	jibFigures  = []string{"mass", "stowed.x", "stowed.y", "stowed.z", "working.x", "working.y", "working.z"}
)

func (s *screen) Update(c *kit.Context, e kit.Event) {
	switch {
	case e.Refreshes():
		c.Notices.Retract(view)
		s.entries.Refresh(c)
		s.ballast = ballast{}
	case e.Kind == kit.Closed:
		c.Jobs.Cancel(ballastJob)
		s.entries.Remind(c, s.Objection(c), state.NewRoute(view))
	case e.Action == "criterion":
		s.criterion = e.Arg
	case e.Action == "counter":
		s.ballast.find(c)
	case e.Action == "apply":
		s.ballast.apply(c, e.Arg)
	case e.Action == "new-load":
		s.hang(c, e)
	case e.Action == "new-jib":
		var jib model.Jib
		if s.complete(c, e, &jib, jibFigures) {
			operate(c, func(op *model.Lifting) { op.Jib = &jib })
		}
	case e.Action == "remove":
		remove(c)
	case !e.Refused:
		edit(c, e)
	}
}

// complete takes one figure of a new record, and fills the record in when a button asks and none is lacking.
func (s *screen) complete(c *kit.Context, e kit.Event, record any, places []string) bool {
	if e.Kind != kit.Click {
		s.entries.Set(c, e.Action+"."+e.Arg, e.Number)
		return false
	}
	if !s.hasAll(e.Action, places) {
		return false
	}
	for _, place := range places {
		kit.SetFigure(record, place, s.entries.Get(e.Action+"."+place))
		s.entries.Set(c, e.Action+"."+place, model.Figure{})
	}
	c.Fields.ForgetAction(e.Action)
	return true
}

func (s *screen) hasAll(action string, places []string) bool {
	return !slices.ContainsFunc(places, func(place string) bool { return !s.entries.Get(action + "." + place).Known })
}

// Objection keeps a pass from standing over a load or a jib that is typed, but is not in the loading.
func (s *screen) Objection(c *kit.Context) words.Message {
	begun := func(action string, places []string) bool {
		return slices.ContainsFunc(places, func(place string) bool { return s.entries.Get(action + "." + place).Known })
	}
	switch hangs := len(hanging(c)) > 0; {
	case !hangs && begun("new-load", loadFigures):
		return words.M("lift.load-left")
	case hangs && operationOf(c).Jib == nil && begun("new-jib", jibFigures):
		return words.M("lift.jib-left")
	}
	return words.Message{}
}

func (s *screen) hang(c *kit.Context, e kit.Event) {
	load, condition := model.Weight{Name: c.T("Load on the hook")}, c.Condition
	if load.Hanging = true; s.complete(c, e, &load, loadFigures) {
		condition.Weights = append(slices.Clip(condition.Weights), load)
		c.Commit(judged(c, condition, true))
	}
}

// hanging gives the places of the weights that are on a crane, or that wait there for their mass.
func hanging(c *kit.Context) (places []int) {
	for i, w := range c.Condition.Weights {
		if w.Hanging || rules.Hangs(c.Ship.Vessel, w) {
			places = append(places, i)
		}
	}
	return places
}

// judged switches the lifting criteria on or off, and leaves her other sets as they are.
func judged(c *kit.Context, condition model.Condition, on bool) model.Condition {
	others := func(id string) bool { return id == rules.LiftingID }
	sets := slices.DeleteFunc(append([]string{}, c.Ship.RuleSets(condition)...), others)
	if on {
		sets = append(sets, rules.LiftingID)
	}
	own := slices.Sorted(slices.Values(c.Ship.Vessel.Rules))
	if condition.Rules = sets; slices.Equal(slices.Sorted(slices.Values(sets)), own) {
		condition.Rules = nil
	}
	return condition
}

func remove(c *kit.Context) {
	if len(c.Loading().Unfinished) > 0 { // they are known by their places in the list
		c.Notices.Complain(c.Unready())
		return
	}
	condition := c.Condition
	condition.Weights, condition.Lifting = slices.Clone(condition.Weights), nil
	for _, i := range slices.Backward(hanging(c)) {
		condition.Weights = slices.Delete(condition.Weights, i, i+1)
	}
	c.Fields.ForgetAll()
	c.Commit(judged(c, condition, slices.Contains(c.Ship.Vessel.Rules, rules.LiftingID)))
	c.Notices.NotifyUndo(words.M("The lift is taken out of the loading. Any counter-ballast is still aboard."), c.Undo)
}

func edit(c *kit.Context, e kit.Event) {
	switch e.Action {
	case "load":
		editLoad(c, e)
	case "judged":
		c.Commit(judged(c, c.Condition, e.On()))
	case "operation":
		operate(c, func(op *model.Lifting) { kit.SetFigure(op, e.Arg, e.Number) })
	case "method":
		operate(c, func(op *model.Lifting) { op.Method = model.LiftMethod(e.Value) })
	case "waters":
		operate(c, func(op *model.Lifting) { op.Sheltered = e.Value == "sheltered" })
	case "no-jib":
		c.Fields.ForgetAction("operation")
		operate(c, func(op *model.Lifting) { op.Jib = nil })
	}
}

func operationOf(c *kit.Context) model.Lifting { return *cmp.Or(c.Condition.Lifting, &model.Lifting{}) }

func operate(c *kit.Context, change func(*model.Lifting)) {
	condition, op := c.Condition, operationOf(c)
	change(&op)
	condition.Lifting = &op
	c.Commit(condition)
}

func loadArg(index int, place string) string { return strconv.Itoa(index) + ":" + place }

// editLoad keeps the wind on a load at the crane's head, where the wire brings it.
func editLoad(c *kit.Context, e kit.Event) {
	index, place, _ := strings.Cut(e.Arg, ":")
	condition := c.Condition
	i, found := kit.Index(index, len(condition.Weights))
	if !found {
		return
	}
	condition.Weights = slices.Clone(condition.Weights)
	load := &condition.Weights[i]
	if kit.SetFigure(load, place, e.Number); place == "windage.area" && !e.Number.Known {
		load.Windage = nil
	}
	if load.Hanging, load.Aft, load.Fwd = true, nil, nil; load.Windage != nil {
		load.Windage = &model.DeckWindage{Area: load.Windage.Area, CentroidHeight: load.VCG}
	}
	c.Commit(condition)
}
