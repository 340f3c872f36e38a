package survey

import (
	"cmp"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// The actions of one end. Each is sent with the end's name before it, as "start.record".
const (
	actionRecord   = "record"
	actionReplace  = "replace"
	actionKeep     = "keep"
	actionObserved = "observed"
	actionTaken    = "taken"
	// These three are also the places of their figures in a load.
	actionSounding = "sounding"
	actionMass     = "mass"
	actionDensity  = "density"
)

var endNames = [2]string{"start", "finish"}

// editEnd reports whether an event was for one of the ends.
func (s *screen) editEnd(c *kit.Context, e kit.Event) bool {
	name, action, found := strings.Cut(e.Action, ".")
	end := 0
	if name == endNames[1] {
		end = 1
	}
	switch {
	case !found:
	case action == actionRecord && s.record.Ends[end] != nil:
		s.asking = name
		c.Page.Focus(`main [data-action="` + name + "." + actionKeep + `"]`)
	case action == actionRecord, action == actionReplace:
		s.recordEnd(c, end)
	case s.record.Ends[end] == nil, action == actionKeep:
	case action == actionTaken:
		s.record.Taken[end] = e.Value
	case action == actionObserved:
		s.editObserved(c, e, end)
	default:
		s.editTank(c, e, end, action)
	}
	return found
}

// recordEnd takes an end from the loading on screen. Taken again, it keeps the draughts that were typed here.
func (s *screen) recordEnd(c *kit.Context, end int) {
	if c.Analysis == nil {
		c.Notices.Complain(words.M("There is no result. %s", c.Problem))
		return
	}
	condition, next := c.Condition, s.record
	condition.Sequence, condition.Advice, condition.UllageReport = nil, nil, nil
	// A draught check that is still in the loading from the other end is not of this one.
	if other := next.Ends[1-end]; other != nil &&
		(survey.SameReadings(condition.Survey, other.Survey) ||
			survey.SameReadings(condition.Survey, next.Checked[1-end])) {
		condition.Survey = nil
	}
	next.Checked[end] = c.Condition.Survey
	old, voyage := next.Ends[end], condition.VoyageOrBlank()
	if old != nil {
		condition.Survey = cmp.Or(old.Survey, condition.Survey)
	} else {
		next.Taken[end] = c.Page.Now().Format("2006-01-02 15:04")
	}
	next.Ends[end], next.Voyage = &condition, model.Voyage{
		Number: cmp.Or(next.Voyage.Number, voyage.Number), From: cmp.Or(next.Voyage.From, voyage.From),
		To: cmp.Or(next.Voyage.To, voyage.To), Cargo: cmp.Or(next.Voyage.Cargo, voyage.Cargo),
	}
	for _, action := range []string{actionSounding, actionMass, actionDensity} {
		c.Fields.ForgetAction(endNames[end] + "." + action)
	}
	if old == nil {
		s.record = next
		c.Page.Focus(`main [data-action="` + endNames[end] + "." + actionObserved + `"]`)
	} else {
		s.replace(c, next, words.M("survey.taken-again"))
	}
}

// editObserved leaves a refused figure out, so that the start of it is never worked with.
func (s *screen) editObserved(c *kit.Context, e kit.Event, end int) {
	condition := *s.record.Ends[end]
	place := "survey." + e.Arg
	if kit.SetFigure(&condition, place, e.Number); survey.Usable(*condition.Survey) != nil {
		c.Fields.Refuse(e.Action, e.Arg)
		kit.SetFigure(&condition, place, model.Figure{})
	}
	s.record.Ends[end] = &condition
}

func (s *screen) editTank(c *kit.Context, e kit.Event, end int, figure string) {
	if e.Refused || c.Ship.Space(e.Arg) == nil {
		return
	}
	load := panels.LoadOrEmpty(*s.record.Ends[end], e.Arg)
	switch {
	case figure == actionDensity:
		load.Density, load.API = widgets.Stated(e.Number), nil
	case e.Blank():
		load = load.WithMass(0)
	default:
		load = load.WithoutAmount()
		kit.SetFigure(&load, figure, e.Number)
	}
	s.record.Ends[end] = new(s.record.Ends[end].WithLoad(load))
}
