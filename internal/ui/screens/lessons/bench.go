package lessons

import (
	"cmp"
	"strconv"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/heeling"
	"plimsoll/internal/engine/studies/task"
	"plimsoll/internal/engine/studies/working"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/panels/classroom"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

// bench is a task in a student's hands.
type bench struct {
	id             string // of a lesson; a teacher's task has none
	start, attempt *task.Attempt
	pose           heeling.Pose
	watched        []working.Term
	trail          panels.Trail
	hinted         bool
}

func newBench(start *task.Attempt, id string) *bench {
	b := &bench{id: id, start: start}
	b.take(start)
	return b
}

func (b *bench) take(attempt *task.Attempt) {
	a := attempt.Analysis
	b.attempt, b.watched = attempt, nil
	if plots.HasCurve(a) {
		b.pose = heeling.Hold(a, a.Floating.Rest.Heel)
	}
	for _, id := range attempt.Task.Watch {
		if term, found := working.Read(a, id); found {
			b.watched = append(b.watched, term)
		}
	}
}

func (b *bench) update(c *kit.Context, e kit.Event) {
	switch e.Action {
	case "again":
		classroom.ForgetTyping(c)
		b.take(b.start)
	case "hint":
		b.hinted = !b.hinted
	case "explain":
		b.trail.Start(e.Arg)
		c.Page.Reveal(".lesson-ship .equation")
	case "explained":
		b.trail = panels.Trail{}
		c.Page.Focus(".goals button")
	default:
		b.turn(c, e)
	}
	b.trail.Update(c, e, b.attempt.Analysis)
}

func (b *bench) turn(c *kit.Context, e kit.Event) {
	control, value, turned := classroom.Turned(c, e, b.dials(c))
	if !turned {
		return
	}
	was := b.attempt.Solved()
	attempt, err := b.attempt.Set(control, value)
	if err != nil {
		c.Fields.Refuse(e.Action, e.Arg)
		c.Notices.Notify(words.M("%s", err))
		return
	}
	if b.take(attempt); b.id != "" && b.solved(c) && !was {
		recordSolved(c, b.id)
	}
}

// solved is withdrawn while a field shows something other than what was calculated.
func (b *bench) solved(c *kit.Context) bool { return b.attempt.Solved() && !c.Fields.Mistyped() }

func (b *bench) dials(c *kit.Context) []classroom.Dial {
	dials := make([]classroom.Dial, len(b.attempt.Settings))
	for i, control := range b.attempt.Task.Controls {
		unit, decimals := control.Change.Unit()
		dials[i] = classroom.Dial{
			Name: strconv.Itoa(i), Label: controlLabel(c, control, b.attempt.Analysis.Ship.Vessel), Unit: unit, Decimals: decimals,
			Value: b.attempt.Settings[i], Min: control.Min, Max: control.Max,
		}
	}
	return dials
}

// controlLabel is the teacher's, or else one made of the subject's name and the quantity.
func controlLabel(c *kit.Context, control task.Control, vessel *model.Vessel) string {
	label, subject := c.T("change."+string(control.Change)), control.Weight
	if space, found := vessel.Space(control.Space); found {
		subject = space.Name
	}
	if subject = cmp.Or(subject, control.Space); subject != "" {
		label = c.T("%s: %s", subject, label)
	}
	return cmp.Or(control.Label.In(c.Lang), label)
}
