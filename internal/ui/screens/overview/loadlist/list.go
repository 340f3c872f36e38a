// Package loadlist is the loading list of the first screen: every space by
// kind, the free weights, and the condition's own settings, in one scrolling list.
package loadlist

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

// List is the state of the list. Its zero value is ready.
type List struct {
	vessel string
	gauge  amount // what the user has chosen for the gauge column, or ""
	chosen string // the space that was last touched
	open   string // the space that shows its details
	weight weightList
}

// The actions that the rest of the screen may send.
const (
	SpaceAction  = "space"  // with a space's id, brings its row into view to be typed in
	MendAction   = "mend"   // does the same for the first marked field
	AnswerAction = "answer" // does the same for a place in the condition that the list Has

	CargoAction         = "cargo"          // with a CargoChoice, says what one hold carries
	AllCargoAction      = "all-cargo"      // a select's value is the cargo of every loaded hold
	UnstatedCargoAction = "unstated-cargo" // the same, for those that do not say
	HangingAction       = "hanging"        // with a weight's index, says that it is on a hook
	SecuredAction       = "secured"        // with a weight's index, says that it is not
	ShelteredAction     = "sheltered"      // with a weight's index, says that it catches no wind
)

const (
	actionJump    = "jump"
	actionGauge   = "gauge"
	actionDetails = "details"
)

// Chosen is the id of the space that was last touched, or "".
func (l *List) Chosen() string { return l.chosen }

// Update acts on any event that is the list's.
func (l *List) Update(c *kit.Context, e kit.Event) {
	if id := c.Ship.Vessel.ID; l.vessel != id {
		*l = List{vessel: id}
	}
	if e.Kind == kit.Key {
		l.step(c, e)
		return
	}
	switch e.Action {
	case "":
		if e.Kind == kit.Opened && !l.showRefused(c) && l.chosen != "" {
			c.Page.Reveal(rowOf(c, l.chosen))
		}
	case actionJump:
		c.Page.Reveal("#" + e.Arg)
		c.Page.Focus("#" + e.Arg)
	case actionGauge:
		l.gauge = amount(e.Value)
	case SpaceAction:
		l.chosen = e.Arg
		c.Page.Reveal(rowOf(c, e.Arg))
		c.Page.Focus(rowOf(c, e.Arg) + ` [data-field="mass"]`)
	case MendAction:
		l.weight.showUnfinished(c)
		l.showRefused(c)
		c.Page.Focus(`#load-list [aria-invalid="true"]`)
	case AnswerAction:
		l.showField(c, e.Arg)
	case CargoAction, AllCargoAction, UnstatedCargoAction:
		l.stateCargo(c, e)
	case actionDetails:
		l.toggleDetails(c, e.Arg)
	default:
		_ = l.editSpace(c, e) || l.weight.update(c, e) || editCondition(c, e) || editClearance(c, e)
	}
}

func rowID(index int) string { return "space-" + strconv.Itoa(index) }

// rowOf is the selector of a space's row.
func rowOf(c *kit.Context, id string) string {
	return "#" + rowID(slices.Index(c.Ship.Spaces, c.Ship.Space(id)))
}

func (l *List) toggleDetails(c *kit.Context, id string) {
	if l.chosen = id; l.open == id {
		l.open = ""
		return
	}
	l.open = id
	c.Page.Reveal(rowOf(c, id))
}

// sums is the loading as it has been weighed.
type sums struct {
	weighed *weights.Weights // nil if it cannot be
	loads   map[string]*weights.Load
	byKind  map[model.Kind]float64
}

func sum(c *kit.Context) sums {
	s := sums{loads: make(map[string]*weights.Load, len(c.Condition.Loads)), byKind: map[model.Kind]float64{}}
	if s.weighed = c.Weights; s.weighed == nil {
		return s
	}
	for i := range s.weighed.Loads {
		load := &s.weighed.Loads[i]
		s.loads[load.Space.ID] = load
		s.byKind[load.Space.Kind] += load.Mass
	}
	return s
}

func (s sums) ofKinds(kinds ...model.Kind) model.Figure {
	total := 0.0
	for _, kind := range kinds {
		total += s.byKind[kind]
	}
	return model.Figure{Value: total, Known: s.weighed != nil}
}

func (s sums) ofWeights() model.Figure {
	if s.weighed == nil {
		return model.Figure{}
	}
	total := 0.0
	for i, weight := range s.weighed.Free {
		if !s.weighed.IsLump(i) {
			total += weight.Mass
		}
	}
	return model.Known(total)
}

// View draws the list.
func (l *List) View(c *kit.Context) g.Node {
	s, gauge := sum(c), l.shownGauge(c)
	return widgets.Region("section", "load-list", h.Class("card"), h.Aria("label", c.T("Loading list")),
		h.Div(jumps(c, s)),
		// Another vessel's list is another element, so it starts at the top.
		h.Div(h.Class("entries"), h.ID("entries-"+l.vessel),
			strays(c),
			containersLine(c, s),
			g.If(len(c.Ship.Spaces) > 0, h.Div(h.Class("spaces"), columns(c, gauge), l.kinds(c, s, gauge))),
			l.weight.view(c, s),
			conditionView(c),
			clearanceView(c),
		),
	)
}

// jumps lead to the parts of the list, and keep the subtotals in view.
func jumps(c *kit.Context, s sums) g.Node {
	type jump struct{ target, class, label string }
	var all []jump
	var totals []string
	add := func(target, class, label, total string) {
		all, totals = append(all, jump{target, class, label}), append(totals, total)
	}
	if _, mass := s.ofContainers(); c.CarriesContainers() {
		add(containersID, "", c.T("jump.containers"), tonnes(mass, 0))
	}
	for _, part := range []struct {
		label string
		kinds []model.Kind
	}{
		{c.T("kind.hold"), []model.Kind{model.Hold}},
		{c.T("kind.cargo-tank"), []model.Kind{model.CargoTank}},
		{c.T("kind.ballast"), []model.Kind{model.Ballast}},
		{c.T("Fuel, oil"), []model.Kind{model.Fuel, model.Diesel, model.Lube}},
		{c.T("Water"), []model.Kind{model.FreshWater}},
		{c.T("Other"), []model.Kind{model.Void, model.Other}},
	} {
		if first := slices.IndexFunc(part.kinds, func(kind model.Kind) bool { return hasKind(c.Ship, kind) }); first >= 0 {
			kind := string(part.kinds[first])
			add("kind-"+kind, "k-"+kind, part.label, tonnes(s.ofKinds(part.kinds...), 0))
		}
	}
	add(weightsID, "", c.T("Weights"), tonnes(s.ofWeights(), 0))
	add(conditionID, "", c.T("Sea"), widgets.Fixed(model.Known(c.Condition.WaterDensity), 3)+" t/m³")
	return widgets.Filled("nav", "jumps", widgets.ListKey(all), totals, func(totals []string) g.Node {
		buttons := g.Group{h.Aria("label", c.T("Parts of the loading list"))}
		for i, j := range all {
			buttons = append(buttons, h.Button(h.Type("button"), h.Class(j.class), widgets.On(actionJump, j.target),
				h.Span(g.Text(j.label)), h.Small(g.Text(totals[i]))))
		}
		return buttons
	})
}

func hasKind(ship *stability.Ship, kind model.Kind) bool {
	for _, space := range ship.Spaces {
		if space.Kind == kind {
			return true
		}
	}
	return false
}

func tonnes(mass model.Figure, decimals int) string {
	if !mass.Known {
		return widgets.Missing
	}
	return widgets.Fixed(mass, decimals) + " t"
}

// subtotal heads one part of the list.
func subtotal(id, title string, mass model.Figure) g.Node {
	return widgets.Remembered("h2", id+"-total", mass, func() g.Node {
		return g.Group{h.Class("subtotal"), h.Span(g.Text(title)), h.B(g.Text(tonnes(mass, 1)))}
	})
}

// revealAtTop makes a part that is jumped to come to the top of the list, and take the focus.
func revealAtTop() g.Node { return g.Group{h.Data("reveal", "start"), h.TabIndex("-1")} }
