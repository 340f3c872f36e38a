package solve

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/studies/problem"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

// kinds are the steps that can be added.
var kinds = strings.Fields("load shift lift slack water bilge dock ground turn roll heel")

// usualFigures are those of the ship that are in sight before they are given.
const (
	usualFigures = "displacement kmt kg gm tpc mtc lcf lpp draughtAft draughtFwd waterDensity"
	usualOfBox   = "draught displacement kg gm waterDensity"
)

// usualValues stand for figures that are left blank.
var usualValues = map[string]string{
	"ship.waterDensity": "1.025", "load.tcg": "0", "shift.forward": "0", "shift.starboard": "0", "shift.up": "0",
	"slack.divisions": "1", "bilge.permeability": "1",
}

type form struct {
	*kit.Context
	*screen
}

// fields draws the figures of a part that is at a path. Those that inSight refuses come apart.
func (f form) fields(path string, part any, inSight func(key string) bool) (shown, folded g.Group) {
	for _, field := range problem.Fields(part) {
		q, place := field.Quantity, path+"."+field.Key
		n := widgets.Number{
			Action: "figure", Arg: place, Label: f.Say(q.Name(f.Problem.Units)), Unit: q.In(f.Problem.Units),
			Value: widgets.Optional(*field.Value), Decimals: -1, Small: q.Most < 1000,
			Signed:      q.Least < 0 || q.In(f.Problem.Units) == "ft", // nor has a number pad ' and "
			Placeholder: usualValues[withinStep(place)],
		}
		if find := f.Problem.Find; find != nil && find.Figure == place {
			n.Placeholder = "?"
		}
		if inSight == nil || inSight(field.Key) {
			shown = append(shown, f.Number(n))
		} else {
			folded = append(folded, f.Number(n))
		}
	}
	return shown, folded
}

// withinStep is "load.tcg" for "steps[2].load.tcg".
func withinStep(place string) string {
	return strings.TrimPrefix(place[strings.IndexByte(place, ']')+1:], ".")
}

func grid(fields ...g.Node) g.Node { return h.Div(h.Class("fields"), g.Group(fields)) }

// fold says in its title which of the figures in it are given, so that none acts unseen.
func (f form) fold(title string, part any, inSight func(string) bool, fields g.Group) g.Node {
	var given []string
	for _, field := range problem.Fields(part) {
		if *field.Value != nil && !inSight(field.Key) {
			given = append(given, f.Say(field.Quantity.Name(f.Problem.Units)))
		}
	}
	if given != nil {
		title = f.T("%s: %s", title, strings.Join(given, " · "))
	}
	return widgets.Disclosure(title, grid(fields))
}

func (f form) choice(action, arg, label, value, prefix string, values ...string) g.Node {
	options := widgets.Options(values, func(value string) string { return f.T(prefix + value) })
	return widgets.Select(widgets.Choice{Action: action, Arg: arg, Label: label, Value: value, Options: options})
}

func (f form) units() g.Node {
	p := f.Problem
	return widgets.Panel("", h.Div(h.Class("problem-units"),
		f.choice("units", "", f.T("problem.units"), string(p.Units), "problem.units.", p.Units.Choices()...),
		g.If(f.Tab == "",
			f.choice("origin", "", f.T("problem.origin"), string(p.Origin), "problem.origin.", p.Origin.Choices()...)),
	), g.If(p.Units == problem.Feet, widgets.Hint(f.T("problem.hint.feet"))))
}

// ship has in sight the figures that are named, or else the usual ones.
func (f form) ship(usual string) g.Node {
	ship, hull := &f.Problem.Ship, ""
	if ship.Box != nil {
		hull = "box"
	}
	if usual == "" {
		usual = map[string]string{"": usualFigures, "box": usualOfBox}[hull]
	}
	inSight := func(key string) bool { return slices.Contains(strings.Fields(usual), key) }
	box, _ := f.fields("ship.box", ship.Box, nil)
	shown, folded := f.fields("ship", ship, inSight)
	return widgets.Panel(f.T("problem.step.ship"),
		widgets.Tabs(f.T("problem.step.ship"), "hull", hull,
			widgets.Option{Label: f.T("problem.any-ship")}, widgets.Option{Value: "box", Label: f.T("problem.box")}),
		widgets.Hint(f.T("problem.only-given")), grid(box, shown),
		f.fold(f.T("problem.more-answers"), ship, inSight, folded))
}

func (f form) steps() (panels g.Group) {
	steps := f.Problem.Steps
	for i, step := range steps {
		kind, part := step.Kind()
		path, title := fmt.Sprintf("steps[%d].", i), f.T("problem.step", i+1, step.Title())
		fields, _ := f.fields(path+kind, part, nil)
		never := func(string) bool { return false }
		_, after := f.fields(path+"after", copyOf(step.After), never)
		panels = append(panels, h.Section(h.Class("panel"), h.ID("problem-step-"+strconv.Itoa(i)),
			h.Div(h.Class("problem-step"), h.H2(g.Text(title)),
				widgets.IconButton("remove", f.T("Delete %s", title), widgets.On("delete", strconv.Itoa(i)))),
			widgets.Hint(f.T("problem.hint."+kind)), grid(fields),
			f.fold(f.T("problem.given-after"), step.After, never, after)))
	}
	return append(panels, g.If(len(steps) < problem.MostSteps, h.Div(h.ID("problem-add-"+strconv.Itoa(len(steps))),
		widgets.Panel("", f.choice("add", "", f.T("problem.add"), "choose", "problem.step.",
			slices.Concat([]string{"choose"}, kinds)...)))))
}

// acting shows, beside a table, whatever changes the ship that the table is for.
func (f form) acting() g.Node {
	if !f.hasSteps() {
		return nil
	}
	var choice g.Node
	if f.Tab == gzTab {
		of := map[bool]string{false: "typed", true: "after"}[f.AfterSteps]
		choice = widgets.Panel("",
			f.choice("table-of", "", f.T("problem.table-of"), of, "problem.table-of.", "typed", "after"))
		if !f.AfterSteps {
			return choice
		}
	}
	return g.Group{choice, f.steps(), g.Iff(f.Problem.Find != nil, f.find)}
}

func (f form) find() g.Node {
	p := f.Problem
	find := copyOf(p.Find)
	figure := widgets.Choice{Action: "find", Label: f.T("problem.find.figure"), Value: find.Figure,
		Options: []widgets.Option{{Label: f.T("problem.find.nothing")}}}
	for _, blank := range f.blanks {
		figure.Options = append(figure.Options, widgets.Option{Value: blank.Path, Label: f.Say(blank.Name)})
	}
	if p.Find != nil && !slices.ContainsFunc(f.blanks, func(b problem.Wanted) bool { return b.Path == find.Figure }) {
		figure.Options = append(figure.Options, widgets.Option{Value: find.Figure, Label: f.T("problem.find.filled")})
	}
	so := widgets.Choice{Action: "find", Arg: "so", Label: f.T("problem.find.so"), Value: find.So}
	is := widgets.Number{
		Action: "figure", Arg: "find.is", Label: f.T("problem.find.is"), Value: widgets.Optional(find.Is), Decimals: -1,
		Signed: true,
	}
	for _, q := range problem.Answers() {
		if so.Options = append(so.Options, widgets.Option{Value: q.Key, Label: f.Say(q.Name(p.Units))}); q.Key == find.So {
			is.Unit = q.In(p.Units)
		}
	}
	return widgets.Panel(f.T("problem.find"), widgets.Hint(f.T("problem.find.hint")), widgets.Select(figure),
		g.Iff(p.Find != nil, func() g.Node { return grid(widgets.Select(so), f.Number(is)) }))
}

func (f form) list(name string) g.Node {
	return widgets.TextField(widgets.Text{
		Action: "list", Arg: name, Label: f.T("problem.list." + name), Value: f.Lists[name], Lines: 2,
	})
}

func (f form) simpson() g.Node {
	in := copyOf(f.Problem.Simpson)
	spacing, _ := f.fields("simpson", in, nil)
	return widgets.Panel(f.T("problem.simpson"),
		f.choice("of", "", f.T("problem.of"), string(in.Of), "problem.of.", in.Of.Choices()...),
		f.list("ordinates"), f.list("stations"), widgets.Hint(f.T("problem.hint.simpson")), grid(spacing))
}

func (f form) levers() g.Node {
	flooding, _ := f.fields("gzTable", copyOf(f.Problem.GZTable), nil)
	kind := map[bool]string{false: "gz", true: "kn"}[f.KN]
	return widgets.Panel(f.T("problem.gz"), f.list("heels"), f.list("levers"), widgets.Hint(f.T("problem.hint.gz")),
		grid(f.choice("levers", "", f.T("problem.levers"), kind, "problem.levers.", "gz", "kn"), flooding))
}
