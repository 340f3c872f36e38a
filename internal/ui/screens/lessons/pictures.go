package lessons

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/task"
	"plimsoll/internal/engine/studies/working"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/panels/classroom"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

func (b *bench) pictures() []task.Picture {
	if own := b.attempt.Task.Pictures; len(own) > 0 {
		return own
	}
	return []task.Picture{task.Section, task.Curve, task.Profile}
}

func (b *bench) hasSection() bool { return slices.Contains(b.pictures(), task.Section) }

// ship is the stage, which stays in view on any screen, and the rest of her pictures and figures.
func (b *bench) ship(c *kit.Context) g.Node {
	pictures, staged := b.pictures(), 1
	if pictures[0] == task.Curve { // a curve is no picture of the ship
		staged = min(2, len(pictures))
	}
	draw := func(p task.Picture) g.Node {
		id := "lesson-" + string(p)
		if p == task.Dock { // it is laid out as any profile is
			id = "lesson-" + string(task.Profile)
		}
		return widgets.Region("div", id, h.Class("lesson-picture"), b.picture(c, p))
	}
	var watched, tanks g.Node
	if b.sums.over() { // they could be the answers
		watched = g.Map(b.watched, func(t working.Term) g.Node {
			return panels.TermButton(c, t, widgets.On("explain", t.ID), g.If(t.ID == "", h.Disabled()))
		})
	}
	if spaces := b.attempt.Task.Spaces(); len(spaces) > 0 && b.hasSection() {
		tanks = widgets.Region("div", "lesson-tanks", drawing.Tanks(b.attempt.Analysis, spaces, b.pose.Heel))
	}
	return g.Group{
		h.Div(h.Class("lesson-stage"), h.Div(h.Class("lesson-pictures"), g.Map(pictures[:staged], draw)), tanks),
		g.If(b.hasSection(), h.Div(h.Class("lesson-key"), classroom.Key(c, b.attempt.Analysis))),
		g.If(len(pictures) > staged, h.Div(h.Class("lesson-pictures lesson-more"), g.Map(pictures[staged:], draw))),
		widgets.Region("div", "lesson-watch", h.Class("lesson-watch"), watched),
	}
}

func (b *bench) picture(c *kit.Context, p task.Picture) g.Node {
	switch a, w := b.attempt.Analysis, b.waterplane; {
	case p == task.Section:
		return b.section(c)
	case p == task.Curve:
		return plots.GZ{Analysis: a, Criterion: b.attempt.Task.Plot, Width: 280, Height: 200}.Chart(c.Lang)
	case p == task.Profile, p == task.Dock:
		sheet := drawing.Sheet{ID: "lesson-sheet", Language: c.Lang, Analysis: a, ProfileOnly: true, Chosen: b.moved()}
		if at := a.Condition.Aground; at != nil && p == task.Dock {
			sheet.Blocks = []float64{at.X, at.X} // no other block bears
		}
		return sheet
	case w.Outline == nil:
		return nil
	default:
		return plots.Waterplane(c.Lang, a.Ship, w, w.Simpson, c.T("Simpson's rule"), chart.Nth(1).Tone)
	}
}

// moved has the space that was changed last, if any.
func (b *bench) moved() []string {
	if i := b.attempt.Moved; i >= 0 && b.attempt.Task.Controls[i].Space != "" {
		return []string{b.attempt.Task.Controls[i].Space}
	}
	return nil
}

func (b *bench) section(c *kit.Context) g.Node {
	a := b.attempt.Analysis
	if !a.Result.State.Afloat() {
		return drawing.State("lesson-lost", a, c.Lang)
	}
	p := a.Ship.Vessel.Particulars
	forces := classroom.Forces{
		ID: "lesson", Language: c.Lang, Analysis: a, Pose: b.pose, Highest: b.highest(), Untold: !b.sums.over(),
		Spaces: append(b.attempt.Task.Spaces(), b.moved()...), // the one in hand lies over any in line with it
	}
	pose, gear := forces.Section().Pose(), &chart.Markup{}
	hanging, hangs := b.attempt.Hanging()
	for _, w := range a.Condition.Weights {
		if hangs && w.Name == hanging.Name {
			classroom.Derrick{Deck: p.Depth, Y: w.TCG, Z: w.VCG, Mass: w.Mass, Wire: (w.VCG - p.Depth) / 2}.Draw(gear, pose)
		} else if b.draws(w) {
			classroom.Crate(gear, pose, w.TCG, w.VCG, p.Depth, w.Mass)
		}
	}
	if b.attempt.Task.HeldAt != 0 && b.rolling == 0 {
		gear.Raw(`<text class="f-side" x="10" y="20">`).Text(c.T("Held at %s", words.Heel(b.pose.Heel))).Raw("</text>")
	}
	return forces.Draw(gear, nil)
}

// draws leaves out the weights that would only hide her centres: a long list, and those below deck that stay still.
func (b *bench) draws(w model.Weight) bool {
	const most = 4
	a := b.attempt.Analysis
	moves := slices.ContainsFunc(b.attempt.Task.Controls, func(c task.Control) bool {
		return c.Weight == w.Name && (c.Change == task.VCG || c.Change == task.TCG)
	})
	return w.Mass > 0 && (moves || w.VCG > a.Ship.Vessel.Particulars.Depth) && len(a.Condition.Weights) <= most
}

// highest holds all that a control can raise, so that the picture keeps its scale.
func (b *bench) highest() float64 {
	a := b.start.Analysis
	highest := a.Floating.KMT
	for _, w := range a.Condition.Weights {
		highest = max(highest, w.VCG)
	}
	for _, control := range b.start.Task.Controls {
		switch control.Change {
		case task.VCG, task.Depth:
			highest = max(highest, control.Max)
		default:
		}
	}
	return 1.1 * highest
}
