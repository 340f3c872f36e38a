package report

import (
	"cmp"
	"strings"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/strength"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

// strength gives the curves, and the read-out at each station that has limits.
func (w writer) strength(id string, a *stability.Analysis) g.Node {
	if len(a.Result.Strength) == 0 {
		return nil
	}
	title, along := w.T("Still-water strength"), ruler.Of(a.Ship.Vessel)
	if a.Result.Damage != nil {
		title = w.T("flooding.flooded", title)
	}
	t := &widgets.Table{Name: title, Head: []widgets.Column{
		widgets.PositionColumn(w.Language, along, w.T("ruler.position")),
		{Title: w.T("Shear force"), Unit: "kN"}, {Title: w.T("Permissible"), Unit: "kN"}, {Title: w.T("Of the limit"), Unit: "%"},
		{Title: w.T("Bending moment"), Unit: "kN·m"}, {Title: w.T("Permissible"), Unit: "kN·m"}, {Title: w.T("Of the limit"), Unit: "%"},
	}}
	for _, limit := range a.Strength.Limits {
		shear, bending := a.Strength.Limits.Use(strength.Curves(a.Result.Strength).At(limit.X))
		cells, class := []string{along.Figure(limit.X, 2)}, ""
		for _, p := range [...]strength.Peak{shear, bending} {
			used := widgets.Fixed(model.Known(p.Percent), 1)
			if p.Percent > 100 {
				class, used = "over", "✗ "+used
			}
			cells = append(cells, words.Fixed(p.Value, 0), words.Fixed(p.Permissible, 0), used)
		}
		t.Add(class, cells...)
	}
	var readOut g.Node = t
	if len(t.Rows) == 0 {
		readOut = widgets.Hint(w.T("The vessel's data gives no limits, so her strength is not judged."))
	}
	return g.Group{paper.Together(paper.Part(title, plots.Strength(id, a, w.Language))), readOut}
}

func (w writer) damage(a *stability.Analysis) g.Node {
	if len(a.Condition.Damage) == 0 {
		return nil
	}
	d := cmp.Or(a.Result.Damage, &model.Damage{})
	var f paper.Facts
	f.Figure(w.T("GM where she lies"), d.GMAtRest, model.Metres)
	f.Figure(w.T("Deck edge above the water"), d.DeckEdgeHeight, model.Metres)
	f.Add(w.T("Survival factor s"), blankOr(d.Survival.S, 3))
	var heights paper.Facts
	for _, opening := range d.Openings {
		heights.Figure(opening.Name, model.Known(opening.Height), model.Metres)
	}
	openings := g.If(len(heights) > 0, g.Group{paper.Subheading(w.T("Height of each opening above the water")), heights})
	return g.Group{paper.Part(w.T("Damage"), w.flooded(a), f, openings), w.stages(a)}
}

func (w writer) stages(a *stability.Analysis) g.Node {
	d := a.Result.Damage
	if d == nil || len(d.Stages) < 2 {
		return nil
	}
	t := widgets.Stages(w.Language, a.Ship.Vessel, d, w.verdict)
	for i, stage := range d.Stages {
		var lines []words.Message
		for _, held := range stage.Spaces {
			name := a.Ship.Space(held.Space).Name
			if held.Contents > 0 {
				lines = append(lines, words.M("flooding.sea-and-own", name, held.Floodwater.Value, held.Contents))
			} else if held.Floodwater.Known {
				lines = append(lines, words.M("flooding.sea", name, held.Floodwater.Value))
			}
		}
		t.Rows[i].Note = strings.TrimSpace(w.Say(words.Join(" ", lines...)) + " " + t.Rows[i].Note)
	}
	return paper.Part(w.T("Stages of flooding"), paper.Remark(w.Say(widgets.Governs(d))), t)
}

func (w writer) flooded(a *stability.Analysis) *widgets.Table {
	d := cmp.Or(a.Result.Damage, &model.Damage{})
	flooded := &widgets.Table{Name: w.T("Open to the sea"), Head: []widgets.Column{
		{Title: w.T("Open to the sea")}, {Title: w.T("Permeability")}, {Title: w.T("Contents lost"), Unit: "t"}, {Title: w.T("Floodwater"), Unit: "t"},
	}}
	for i, opened := range a.Condition.Damage {
		cells := []string{spaceName(a.Ship.Space(opened.Space)), widgets.Missing, widgets.Missing, widgets.Missing}
		if i < len(d.Spaces) {
			cells[1] = words.Fixed(d.Spaces[i].Permeability, 2)
			cells[2], cells[3] = words.Fixed(d.Spaces[i].Outflow, 1), widgets.Fixed(d.Spaces[i].Floodwater, 1)
		}
		flooded.Add("", cells...)
	}
	for _, reached := range d.Spaces {
		if reached.Through != "" {
			flooded.AddNoted("", w.T("flooding.through", reached.Through),
				spaceName(a.Ship.Space(reached.Space)), words.Fixed(reached.Permeability, 2),
				words.Fixed(reached.Outflow, 1), widgets.Fixed(reached.Floodwater, 1))
		}
	}
	return flooded
}

// damageCases lists her stored cases, the worst first.
func (w writer) damageCases(a *stability.Analysis) g.Node {
	if len(a.Result.DamageCases) == 0 {
		return nil
	}
	t := &widgets.Table{Name: w.T("Stored cases"), Head: []widgets.Column{
		{Title: w.T("Case")}, {Title: w.T("Heel to starboard"), Unit: "°"}, {Title: w.T("Survival factor s")},
		{Title: w.T("Worst stage")}, {Title: w.T("Verdict")},
	}}
	for _, c := range a.Result.DamageCases {
		note := ""
		if c.Status != model.Pass {
			note = w.Say(c.Reason)
		}
		t.AddNoted(string(c.Status), note, w.Say(c.Name), widgets.Fixed(c.Heel, 1), widgets.Fixed(c.Survival, 2),
			widgets.StageName(w.Language, c.GoverningStage, c.Stages), w.verdict(c.Status))
	}
	return paper.Part(w.T("Stored damage cases"), paper.Remark(w.Say(a.Ship.WeightOfCases())), t)
}

func (w writer) sequence(r *sequence.Record) g.Node {
	if r == nil || len(r.Steps) == 0 {
		return nil
	}
	t := &widgets.Table{Name: w.T("Sequence"), Head: []widgets.Column{
		{Title: w.T("Step")}, {Title: w.T("Step done"), Unit: "%"}, {Title: w.T("Displacement"), Unit: "t"}, {Title: "GM", Unit: "m"},
		{Title: w.T("Governing"), Text: true}, {Title: w.T("Verdict")},
	}}
	for _, step := range r.Steps {
		m := step.Worst
		t.Add(string(m.Status), w.Say(step.Name), words.Fixed(100*m.Share, 0), words.Fixed(m.Displacement, 1),
			widgets.Fixed(m.GM, 3), w.Say(step.Reason), w.verdict(m.Status))
	}
	return paper.Part(w.T("Sequence"), widgets.Hint(w.T("Each step is shown at its worst moment, with all that fails at any time in it.")), t)
}

func (w writer) survey(r *survey.Report) g.Node {
	if r == nil {
		return nil
	}
	var f paper.Facts
	if r.Draughts != nil {
		f.Add(w.T("Displacement by the draughts"), tonnes(r.Draughts.Displacement))
	}
	if r.Comparison != nil {
		f.Add(w.T("Unexplained by this loading"), tonnes(r.Comparison.Unexplained)+" (±"+tonnes(r.Comparison.Tolerance)+")")
	}
	if r.Roll != nil {
		f.Add(w.T("Timed roll period"), words.Fixed(r.Roll.Period, 1)+" s")
		f.Add(w.T("GM by the roll period"), words.Fixed(r.Roll.GMLow, 2)+" – "+words.Fixed(r.Roll.GMHigh, 2)+" m")
	}
	f.Add(w.T("Verdict"), w.verdict(r.Status))
	return paper.Together(paper.Part(w.T("Draught check"), f))
}
