package lessons

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/task"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/lessons"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/classroom"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/words"
)

// draftKey, with a vessel's id after it, holds the task file that a teacher is writing.
const draftKey = "lessons/1/draft/"

// desk is where a teacher makes a task of the loading that is open.
type desk struct {
	draft    task.Task
	stored   state.StoredDraft
	controls []task.Control // that could be added
	goals    []task.Mark

	start *task.Attempt // nil while the draft has a fault
	fault error
	link  string
}

func newDesk(c *kit.Context) *desk {
	d := &desk{}
	if text, found := d.stored.Read(c.App, draftKey+c.Ship.Vessel.ID); found {
		if kept, err := lessons.Read(context.Background(), []byte(text)); err == nil {
			d.draft = *kept
		}
	}
	d.review(c)
	return d
}

// follow shows the task as another tab has left it, and reports whether it had to.
func (d *desk) follow(c *kit.Context) bool {
	changed := d.stored.Changed(c.App, draftKey+c.Ship.Vessel.ID)
	if changed {
		*d = *newDesk(c)
	}
	return changed
}

func (d *desk) update(c *kit.Context, e kit.Event) {
	if e.Action != "" && d.follow(c) && e.Action != "text" {
		return // it was meant for rows that may have moved
	}
	t := &d.draft
	switch e.Action {
	case "":
		*d = *newDesk(c)
		return
	case "share-link", "share-file":
		d.share(c, e.Action == "share-link")
		return
	case "text":
		*d.wording(c.Lang, e.Arg) = e.Value
	case "add-control":
		if i, found := kit.Index(e.Value, len(d.controls)); found {
			t.Controls = append(slices.Clip(t.Controls), d.controls[i])
		}
	case "add-goal":
		if i, found := kit.Index(e.Value, len(d.goals)); found {
			t.Goals = append(slices.Clip(t.Goals), d.goals[i].Goal)
		}
	case "remove-control":
		c.Fields.ForgetAction("bound") // the rows after it move up
		t.Controls = kit.Without(t.Controls, e.Arg)
	case "remove-goal":
		c.Fields.ForgetAction("bound")
		t.Goals = kit.Without(t.Goals, e.Arg)
	case "bound":
		d.bound(e)
	}
	d.review(c)
	d.keep(c)
}

func (d *desk) text(name string) *task.Text {
	t := &d.draft
	return cmp.Or(map[string]*task.Text{"title": &t.Title, "teaching": &t.Teaching, "hint": &t.Hint}[name], &t.Brief)
}

// wording is the text in the page's language, so that a teacher can switch and write the other.
func (d *desk) wording(l words.Language, name string) *string {
	if l == words.Chinese {
		return &d.text(name).Chinese
	}
	return &d.text(name).English
}

// bound sets one end of a range. Its field's arg reads "goal 2 min".
func (d *desk) bound(e kit.Event) {
	if parts := strings.Fields(e.Arg); !e.Refused {
		kit.SetFigure(&d.draft, parts[0]+"s["+parts[1]+"]."+parts[2], e.Number)
	}
}

// review tries the draft on the loading, as a student would meet it.
func (d *desk) review(c *kit.Context) {
	d.start, d.link, d.fault = nil, "", nil
	if c.Analysis == nil {
		return
	}
	d.controls, d.goals = task.PossibleControls(c.Analysis, d.draft.Controls), task.PossibleGoals(c.Analysis)
	t := d.draft
	t.Condition = c.Condition
	t.Condition.Sequence, t.Condition.Survey = nil, nil
	if !fleet.Has(c.Ship.Vessel.ID) {
		t.Vessel = c.Ship.Vessel
	}
	start, err := task.Begin(&t, c.Ship)
	switch {
	case c.Fields.Mistyped():
		d.fault = c.Fields.Mistake()
	case strings.TrimSpace(t.Title.In(c.Lang)) == "":
		d.fault = words.M("Give the task a title.")
	case len(t.Controls) == 0:
		d.fault = words.M("Choose something that the student may change.")
	case len(t.Goals) == 0:
		d.fault = words.M("Choose a goal.")
	case err != nil:
		d.fault = err
	case start.Solved():
		d.fault = words.M("The loading meets every goal already, so there is nothing to do. Change a goal, or the loading.")
	default:
		d.start = start
	}
}

func (d *desk) keep(c *kit.Context) {
	d.draft.Condition = model.Condition{Vessel: c.Ship.Vessel.ID, WaterDensity: model.SeaWater}
	data, err := lessons.Write(d.draft)
	if err == nil {
		err = d.stored.Write(c.App, draftKey+c.Ship.Vessel.ID, string(data))
	}
	if err != nil {
		c.Notices.Post(state.Notice{Message: words.M("This task cannot be kept on this device, so save it as a file: %s", err), Topic: draftKey})
	}
}

func (d *desk) share(c *kit.Context, asLink bool) {
	if d.start == nil {
		return
	}
	switch data, err := lessons.Write(*d.start.Task); {
	case err != nil:
		c.Notices.Complain(err)
	case asLink:
		d.link = classroom.CopyLink(c, taskParam, data)
	default:
		c.Page.Download(d.draft.Title.In(c.Lang)+".task.json", "application/json", data)
	}
}
