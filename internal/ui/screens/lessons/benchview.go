package lessons

import (
	"strconv"
	"strings"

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

// way is where a task stands among others.
type way struct {
	back, number string
	next         g.Node
}

func (b *bench) view(c *kit.Context, w way) g.Node {
	t := b.attempt.Task
	return h.Div(h.Class("lesson classroom"),
		h.Div(h.Class("lesson-head"),
			h.H2(g.Text(t.Title.In(c.Lang))), h.Span(h.Class("hint"), g.Text(w.number)),
			widgets.Button(w.back, widgets.On("leave", ""), widgets.Quiet)),
		g.If(t.Teaching != task.Text{} || t.Formula != "", h.Div(h.Class("panel lesson-teaching"),
			h.Div(h.Class("stack"), paragraphs(t.Teaching.In(c.Lang))), g.If(t.Formula != "", h.P(h.Class("lesson-formula"), g.Text(t.Formula))))),
		h.Div(h.Class("panel lesson-task"),
			h.Div(h.Class("lesson-brief stack"), paragraphs(t.Brief.In(c.Lang))),
			widgets.Region("div", "lesson-dials", h.Class("dials"), g.Map(b.dials(c), func(d classroom.Dial) g.Node { return d.View(c) })),
			widgets.Region("ul", "lesson-goals", h.Class("goals"), g.Map(b.attempt.Marks, func(m task.Mark) g.Node { return goal(c, m) })),
			widgets.Region("div", "lesson-outcome", h.Role("status"), b.outcome(c, w)),
			widgets.Row(g.If(t.Hint != task.Text{}, widgets.Button(c.T("Hint"), widgets.On("hint", ""), h.Aria("pressed", strconv.FormatBool(b.hinted)))),
				widgets.Button(c.T("Start again"), widgets.On("again", "")))),
		h.Div(h.Class("panel lesson-ship"), b.ship(c)),
	)
}

func paragraphs(text string) g.Node {
	var all g.Group
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" {
			all = append(all, h.P(g.Text(line)))
		}
	}
	return all
}

func (b *bench) outcome(c *kit.Context, w way) g.Node {
	t, state := b.attempt.Task, b.attempt.Analysis.Result.State
	switch {
	case b.solved(c):
		return h.Div(h.Class("lesson-solved pass"), h.Data("solved", ""),
			h.P(h.B(h.Class("status-text"), g.Text(c.T("Solved.")+" ")), g.Text(t.Debrief.In(c.Lang))), w.next)
	case c.Fields.Mistyped():
		return widgets.Callout(model.Doubt, c.T("A marked field is no number, or lies beyond its slider."))
	case !state.Afloat():
		return widgets.Callout(model.Danger, c.T("state."+string(state)))
	case b.hinted:
		return widgets.Callout(model.Note, t.Hint.In(c.Lang))
	}
	return nil
}

// goal is a line that can be tapped for its working.
func goal(c *kit.Context, m task.Mark) g.Node {
	status, word := model.Fail, c.T("Not yet")
	if m.Met && !c.Fields.Mistyped() {
		status, word = model.Pass, c.T("Met")
	}
	id, wanted, now := m.Figure, bounds(c, m), panels.TermReading(c, m.Term)
	if m.Worst != nil {
		margin := m.Worst.SaysMargin(widgets.Margin(*m.Worst))
		id, now = "criterion@"+m.Worst.ID, h.Small(g.Text(c.Say(m.Worst.Name)+" "+c.Say(margin)))
	}
	return h.Li(h.Class(string(status)), h.Button(h.Type("button"), widgets.On("explain", id), g.If(id == "", h.Disabled()),
		h.Span(h.Class("sign"), h.Role("img"), h.Aria("label", word), widgets.Icon(string(status))),
		h.Span(h.B(g.Text(c.Say(m.Term.Name))), g.Text(" "+wanted)), now))
}

func bounds(c *kit.Context, m task.Mark) string {
	unit := m.Term.Unit
	if unit != "°" {
		unit = " " + unit
	}
	write := func(bound *float64) string { return words.Fixed(*bound, -1) }
	switch {
	case m.Passes != "":
		return c.T("must pass")
	case m.Max == nil:
		return "≥ " + write(m.Min) + unit
	case m.Min == nil:
		return "≤ " + write(m.Max) + unit
	}
	return c.T("from %s to %s", write(m.Min), write(m.Max)+unit)
}

func (b *bench) ship(c *kit.Context) g.Node {
	a := b.attempt.Analysis
	watched := widgets.Region("div", "lesson-watch", h.Class("lesson-watch"), g.Map(b.watched, func(t working.Term) g.Node {
		return panels.TermButton(c, t, widgets.On("explain", t.ID))
	}))
	if b.trail.Current() != "" {
		return g.Group{watched, b.trail.View(c), widgets.Button(c.T("Back to the ship"), widgets.On("explained", ""))}
	}
	plot := plots.GZ{Analysis: a, Criterion: b.attempt.Task.Plot, Width: 250, Height: 230}
	return g.Group{
		watched,
		h.Div(h.Class("lesson-pictures"), widgets.Region("div", "lesson-section", b.section(c)), widgets.Region("div", "lesson-curve", plot.Chart(c.Lang))),
		drawing.Sheet{ID: "lesson-sheet", Language: c.Lang, Analysis: a, ProfileOnly: true},
	}
}

func (b *bench) section(c *kit.Context) g.Node {
	a := b.attempt.Analysis
	if !a.Result.State.Afloat() {
		return drawing.State("lesson-lost", a, c.Lang)
	}
	p := a.Ship.Vessel.Particulars
	forces := classroom.Forces{ID: "lesson", Language: c.Lang, Analysis: a, Pose: b.pose, Highest: b.highest()}
	pose, gear := forces.Section().Pose(), &chart.Markup{}
	hanging, hangs := b.attempt.Hanging()
	for _, w := range a.Condition.Weights {
		if hangs && w.Name == hanging.Name {
			classroom.Derrick{Deck: p.Depth, Y: w.TCG, Z: w.VCG, Mass: w.Mass, Wire: (w.VCG - p.Depth) / 2}.Draw(gear, pose)
		} else if b.draws(w) {
			classroom.Crate(gear, pose, w.TCG, w.VCG, p.Depth, w.Mass)
		}
	}
	return forces.Draw(gear, nil)
}

// draws leaves out the weights that would only hide her centres: those below deck, and a long list of them.
func (b *bench) draws(w model.Weight) bool {
	const most = 4
	a := b.attempt.Analysis
	return w.Mass > 0 && w.VCG > a.Ship.Vessel.Particulars.Depth && len(a.Condition.Weights) <= most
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
		case task.VCG, task.Depth, task.Breadth:
			highest = max(highest, control.Max)
		default:
		}
	}
	return 1.1 * highest
}
