package report

import (
	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/sequence"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/strength"
	"plimsoll/internal/engine/survey"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/plots"
	"plimsoll/internal/words"
)

// strength gives the curves, and the read-out at each station that has limits.
func (w writer) strength(id string, a *stability.Analysis) g.Node {
	if len(a.Result.Strength) == 0 {
		return nil
	}
	title := w.T("Still-water strength")
	t := &table{name: title, head: []column{
		{title: w.T("From the AP"), unit: "m"},
		{title: w.T("Shear force"), unit: "kN"}, {title: w.T("Permissible"), unit: "kN"}, {title: w.T("Of the limit"), unit: "%"},
		{title: w.T("Bending moment"), unit: "kN·m"}, {title: w.T("Permissible"), unit: "kN·m"}, {title: w.T("Of the limit"), unit: "%"},
	}}
	for _, limit := range a.Strength.Limits {
		shear, bending := a.Strength.Limits.Use(strength.Curves(a.Result.Strength).At(limit.X))
		cells, class := []string{words.Fixed(limit.X, 2)}, ""
		for _, p := range [...]strength.Peak{shear, bending} {
			used := kit.Fixed(model.Known(p.Percent), 1)
			if p.Percent > 100 {
				class, used = "over", "✗ "+used
			}
			cells = append(cells, words.Fixed(p.Value, 0), words.Fixed(p.Permissible, 0), used)
		}
		t.add(class, cells...)
	}
	var readOut g.Node = t
	if len(t.rows) == 0 {
		readOut = kit.Hint(w.T("The vessel's data gives no limits, so her strength is not judged."))
	}
	return g.Group{together(part(title, plots.Strength(id, a, w.Language))), readOut}
}

func (w writer) damage(a *stability.Analysis) g.Node {
	if len(a.Condition.Damage) == 0 {
		return nil
	}
	d := a.Result.Damage
	if d == nil {
		d = &model.Damage{}
	}
	flooded := &table{name: w.T("Open to the sea"), head: []column{
		{title: w.T("Open to the sea")}, {title: w.T("Permeability")}, {title: w.T("Contents lost"), unit: "t"}, {title: w.T("Floodwater"), unit: "t"},
	}}
	for i, opened := range a.Condition.Damage {
		cells := []string{spaceName(a.Ship.Space(opened.Space)), words.Fixed(opened.Permeability, 2), kit.Missing, kit.Missing}
		if i < len(d.Spaces) {
			cells[2], cells[3] = words.Fixed(d.Spaces[i].Outflow, 1), kit.Fixed(d.Spaces[i].Floodwater, 1)
		}
		flooded.add("", cells...)
	}
	var f facts
	f.figure(w.T("GM where she lies"), d.GMAtRest, model.Metres)
	f.figure(w.T("Deck edge above the water"), d.DeckEdgeHeight, model.Metres)
	f.add(w.T("Survival factor s"), blankOr(d.Survival.S, 3))
	var heights facts
	for _, opening := range d.Openings {
		heights.figure(opening.Name, model.Known(opening.Height), model.Metres)
	}
	return part(w.T("Damage"), flooded, f, g.If(len(heights) > 0, g.Group{subheading(w.T("Height of each opening above the water")), heights}))
}

func (w writer) sequence(r *sequence.Record) g.Node {
	if r == nil || len(r.Steps) == 0 {
		return nil
	}
	t := &table{name: w.T("Sequence"), head: []column{
		{title: w.T("Step")}, {title: w.T("Step done"), unit: "%"}, {title: w.T("Displacement"), unit: "t"}, {title: "GM", unit: "m"},
		{title: w.T("Governing"), text: true}, {title: w.T("Verdict")},
	}}
	for _, step := range r.Steps {
		m := step.Worst
		t.add(string(m.Status), w.Say(step.Name), words.Fixed(100*m.Share, 0), words.Fixed(m.Displacement, 1), kit.Fixed(m.GM, 3), w.Say(m.Governing), w.status(m.Status))
	}
	return part(w.T("Sequence"), kit.Hint(w.T("Each step is shown at its worst moment.")), t)
}

func (w writer) survey(r *survey.Report) g.Node {
	if r == nil {
		return nil
	}
	var f facts
	if r.Draughts != nil {
		f.add(w.T("Displacement by the draughts"), tonnes(r.Draughts.Displacement))
	}
	if r.Comparison != nil {
		f.add(w.T("Unexplained by this loading"), tonnes(r.Comparison.Unexplained)+" (±"+tonnes(r.Comparison.Tolerance)+")")
	}
	if r.Roll != nil {
		f.add(w.T("Timed roll period"), words.Fixed(r.Roll.Period, 1)+" s")
		f.add(w.T("GM by the roll period"), words.Fixed(r.Roll.GMLow, 2)+" – "+words.Fixed(r.Roll.GMHigh, 2)+" m")
	}
	f.add(w.T("Verdict"), w.status(r.Status))
	return together(part(w.T("Draught check"), f))
}
