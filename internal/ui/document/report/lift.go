package report

import (
	"slices"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/cargoplan"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// CargoPlan is a plan's tables, for the screen and for the terminal.
type CargoPlan struct {
	*cargoplan.Plan
	words.Language
}

func (w writer) cargoPlan(plan *cargoplan.Plan) g.Node {
	p, r := CargoPlan{plan, w.Language}, &plan.Departure.Result
	return paper.Part(w.T("cargoplan.title")+" · "+w.verdict(r.Status)+" · "+w.Say(r.Summary()),
		w.line(plan.Lift.LimitedBy()), p.Stow(), p.Ballast(), p.Bounds(), p.Ports(), g.Map(plan.Lift.Notes, w.line))
}

// Stow lists the tonnes for each space.
func (p CargoPlan) Stow() *widgets.Table {
	stow, sailing := p.Lift.Stow, sequence.State{Weights: p.Departure.Weights}
	t := &widgets.Table{Head: []widgets.Column{
		{Title: p.T("cargoplan.space")}, {Text: true}, {Title: p.T("cargoplan.to-load"), Unit: "t"},
		{Title: p.T("Full"), Unit: "%"},
	}}
	several := slices.ContainsFunc(stow, func(s cargoplan.Stowed) bool { return s.Parcel > 0 })
	for _, s := range stow {
		load, parcel := sailing.Load(s.Space), ""
		if several {
			parcel = p.Say(s.Name)
		}
		t.Add("", p.Departure.Ship.Space(s.Space).Name, parcel, words.Fixed(s.Mass, 1), fullness(load.Mass, load.Percent))
	}
	t.Add("total", p.T("cargoplan.total"), "", widgets.RoundedDown(p.Lift.Mass, 1))
	return t
}

func fullness(mass float64, percent func() float64) string {
	if mass == 0 {
		return "0"
	}
	return words.Fixed(percent(), 0)
}

// Ballast lists the tanks that are in use in either port, or is nil.
func (p CargoPlan) Ballast() g.Node {
	t := &widgets.Table{Head: []widgets.Column{
		{Title: p.T("kind.ballast")}, {Title: p.T("cargoplan.leaving"), Unit: "t"}, {Title: p.T("Arrival"), Unit: "t"},
	}}
	leaving, arriving := sequence.State{Weights: p.Departure.Weights}, sequence.State{Weights: p.Arrival.Weights}
	for _, space := range p.Departure.Ship.Spaces {
		from, to := leaving.Load(space.ID).Mass, arriving.Load(space.ID).Mass
		if space.Kind == model.Ballast && from+to > 0 {
			t.Add("", space.Name, words.Fixed(from, 1), words.Fixed(to, 1))
		}
	}
	return g.If(len(t.Rows) > 0, t)
}

// Bounds lists the cargo that each limit would allow.
func (p CargoPlan) Bounds() *widgets.Table {
	t := &widgets.Table{Head: []widgets.Column{
		{Title: p.T("cargoplan.limit"), Text: true}, {Title: p.T("cargoplan.allows"), Unit: "t"},
	}}
	for _, bound := range p.Lift.Bounds {
		t.Add("", p.Say(bound.Name), words.Fixed(bound.Mass, 1))
	}
	t.Rows[0].Kind = "subtotal"
	return t
}

// Ports sets her figures on leaving beside those on arrival.
func (p CargoPlan) Ports() *widgets.Table {
	t := &widgets.Table{Head: widgets.Columns("", p.T("cargoplan.leaving"), p.T("Arrival"))}
	line := func(label string, read func(*stability.Analysis) string) {
		t.Add("", label, read(p.Departure), read(p.Arrival))
	}
	metres := func(label string, read func(*model.Result) model.Figure) {
		line(label, func(a *stability.Analysis) string { return widgets.Fixed(read(&a.Result), 2) + " m" })
	}
	line(p.T("Load line"), func(a *stability.Analysis) string { return p.Say(a.Mark.Name.Name()) })
	line(p.T("Water density"), func(a *stability.Analysis) string { return words.Fixed(a.Weights.WaterDensity, 3) })
	line(p.T("Displacement"), func(a *stability.Analysis) string { return tonnes(a.Result.Displacement) })
	metres(p.T("Draught aft"), func(r *model.Result) model.Figure { return r.DraughtAft })
	metres(p.T("Draught amidships"), func(r *model.Result) model.Figure { return r.DraughtMid })
	metres(p.T("Draught forward"), func(r *model.Result) model.Figure { return r.DraughtFwd })
	line(p.T("Trim"), func(a *stability.Analysis) string {
		return widgets.Worded(p.Language, a.Result.TrimByStern, words.Trim)
	})
	line(p.T("Heel"), func(a *stability.Analysis) string { return widgets.Worded(p.Language, a.Result.Heel, words.Heel) })
	metres("GM", func(r *model.Result) model.Figure { return r.GM })
	for i, c := range p.Departure.Strength.Criteria {
		line(p.Say(c.Name), func(a *stability.Analysis) string { return widgets.OfLimit(a.Strength.Criteria[i].Actual) + "%" })
	}
	return t
}
