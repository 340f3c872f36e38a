package panels

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/working"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

// The actions of a trail's controls.
const (
	actionFollow = "working-follow"
	actionHeel   = "working-heel"
)

// Trail is the working of one figure, with the way that the reader came to it from another.
type Trail struct {
	ids      []string
	terms    []working.Term // one for each id
	step     working.Step
	found    bool
	analysis *stability.Analysis
}

// Start begins again at a figure. Update must follow.
func (t *Trail) Start(id string) { *t = Trail{ids: []string{id}} }

// First is the id of the figure that the trail started at.
func (t *Trail) First() string { return t.ids[0] }

// Current is the id of the figure on show, or "" before the start.
func (t *Trail) Current() string {
	if len(t.ids) == 0 {
		return ""
	}
	return t.ids[len(t.ids)-1]
}

// Update follows a term that was tapped, and works the figure out for a loading.
func (t *Trail) Update(c *kit.Context, e kit.Event, a *stability.Analysis) {
	if len(t.ids) == 0 || a == nil {
		return
	}
	switch i := slices.Index(t.ids, e.Arg); {
	case e.Action == actionFollow && i >= 0:
		t.ids = t.ids[:i+1]
	case e.Action == actionFollow:
		t.ids = append(t.ids, e.Arg)
	case e.Action == actionHeel && e.Number.Known:
		name, _, _ := strings.Cut(t.Current(), "@")
		t.ids[len(t.ids)-1] = name + "@" + words.Fixed(e.Number.Value, -1)
	}
	if e.Action == actionFollow {
		c.Page.Focus(".working-crumbs h2") // the button that had it is gone
	}
	t.analysis, t.terms = a, nil
	for _, id := range t.ids {
		t.step, t.found = working.Explain(a, id)
		t.terms = append(t.terms, t.step.Term)
	}
}

// View draws the formula, what it means, and the rows behind it.
func (t *Trail) View(c *kit.Context) g.Node {
	if !t.found {
		return widgets.Callout(model.Caution, c.T("This loading has no figure “%s”. Choose another.", t.Current()))
	}
	step := t.step
	return h.Div(h.Class("working stack"), h.Data("working", step.ID),
		t.crumbs(c), equation(c, step), t.heelSlider(c),
		g.Map(step.Notes, func(note words.Message) g.Node { return h.P(g.Text(c.Say(note))) }),
		g.Iff(len(step.Related) > 0, func() g.Node {
			return h.Div(h.Class("working-related"), h.Span(h.Class("label"), g.Text(c.T("See also"))), g.Map(step.Related, func(term working.Term) g.Node {
				return TermButton(c, term, widgets.On(actionFollow, term.ID))
			}))
		}),
		t.plot(c),
		g.Iff(step.Table != nil, func() g.Node { return workingTable(c, step.Table) }),
	)
}

func (t *Trail) crumbs(c *kit.Context) g.Node {
	var crumbs g.Group
	for _, term := range t.terms[:len(t.terms)-1] {
		crumbs = append(crumbs, widgets.Button(c.Say(term.Name), widgets.On(actionFollow, term.ID), widgets.Quiet), widgets.Icon("next"))
	}
	return h.Div(h.Class("working-crumbs"), crumbs, h.H2(h.TabIndex("-1"), g.Text(c.Say(t.step.Name))))
}

// heelSlider lets a lever be worked at any heel.
func (t *Trail) heelSlider(c *kit.Context) g.Node {
	if name, _, _ := strings.Cut(t.Current(), "@"); name != "gz" && name != "kn" || !t.step.Cursor.Known {
		return nil
	}
	gz := t.analysis.Floating.GZ
	return widgets.Field(c.T("Heel to starboard"), widgets.Slider(c.T("Heel to starboard"), actionHeel, "", t.step.Cursor.Value, gz.Start(), gz.End(), 1))
}

func (t *Trail) plot(c *kit.Context) g.Node {
	p := plots.GZ{Analysis: t.analysis, Cursor: t.step.Cursor, Width: 380, Height: 210}
	switch k := t.step.Criterion; {
	case k != nil && k.Construction.Side != 0:
		p.Criterion = k.ID
	case !p.Cursor.Known:
		return nil
	case p.Cursor.Value < 0:
		p.Side = model.Port
	default:
		p.Side = model.Starboard
	}
	if p.HasDynamic() {
		return g.Group{p.Chart(c.Lang), p.Dynamic(c.Lang)}
	}
	return p.Chart(c.Lang)
}
