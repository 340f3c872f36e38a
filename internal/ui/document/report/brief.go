package report

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/advice"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// Brief is the loading report without its pictures, and with any advice, for a terminal. status writes a verdict.
func Brief(l words.Language, o *evaluate.Outcome, status func(words.Language, model.Status) string) g.Node {
	w, a, r := writer{l, status}, o.Analysis, &o.Result
	return g.Group{
		paper.Head(l, "", a.Ship.Vessel.Name+" · "+r.Condition, shown(r), w.Say(r.Summary())),
		w.checks(r), w.weights(a), w.briefFigures(r),
		g.If(len(a.Condition.Damage) > 0, w.flooded(a)), w.heights(r), w.stages(a),
		g.Iff(len(r.GZ) > 0, func() g.Node { return w.levers(r.GZ) }),
		w.criteria(a), w.damageCases(a),
		w.surveyWorking(a, o.Survey), w.steps(o.Sequence), w.advice(o.Advice),
	}
}

func (w writer) briefFigures(r *model.Result) paper.Facts {
	f := append(paper.Facts{
		{w.T("State"), w.T("state." + string(r.State))},
		{w.T("Method"), w.T("method." + string(r.Method))},
		{w.T("Deadweight"), tonnes(r.Deadweight)},
	}, w.attitude(r)...)
	f.Figure("KM", r.KMT, model.Metres)
	f.Figure(w.T("GM, solid"), r.GMSolid, model.Metres)
	f.Figure(w.T("Free-surface correction"), r.FreeSurfaceCorrection, model.Metres)
	f.Figure("GM", r.GM, model.Metres)
	f.Figure(w.T("figure.gm-judged"), r.GMJudged, model.Metres)
	if curve := r.Landmarks(); r.MaxGZ.Known {
		f.Add(w.asLoaded(r, w.T("Greatest GZ")), w.Say(model.Peak(curve.MaxGZ, curve.MaxGZAngle)))
		f.Add(w.asLoaded(r, w.T("Range of stability")), w.Say(curve.Range.In(model.Degrees)))
	}
	f.Figure(w.T("Deck-edge angle"), r.DeckEdgeAngle, model.Degrees)
	if r.FloodingAngle.Known {
		f.Add(w.T("Flooding angle"), model.Degrees.Format(r.FloodingAngle.Value)+"  "+r.FloodingOpening)
	}
	return append(f, w.wind(r.Wind)...)
}

// heights says how high the deck edge and each opening of a damaged ship stay.
func (w writer) heights(r *model.Result) g.Node {
	if r.Damage == nil || !r.State.Afloat() {
		return nil
	}
	var f paper.Facts
	f.Figure(w.T("GM at rest"), r.Damage.GMAtRest, model.Metres)
	f.Figure(w.T("Least freeboard"), r.Damage.DeckEdgeHeight, model.Metres)
	t := &widgets.Table{Head: []widgets.Column{{Title: w.T("Opening")}, {Title: w.T("Above water, m")}, {Text: true}}}
	for _, o := range r.Damage.Openings {
		remark := ""
		if o.Flooded {
			remark = w.T("leads to a flooded space")
		} else if o.Height <= 0 {
			remark = w.T("under water")
		} else if o.Weathertight {
			remark = w.T("weathertight")
		}
		t.Add("", o.Name, words.Fixed(o.Height, 3), remark)
	}
	return g.Group{f, t}
}

func (w writer) surveyWorking(a *stability.Analysis, r *survey.Report) g.Node {
	if r == nil {
		return nil
	}
	var working []survey.Line
	if r.Draughts != nil {
		working = slices.Concat(r.Draughts.Working, r.Comparison.Working())
	}
	if r.Roll != nil {
		working = append(working, r.Roll.Working...)
	}
	t := &widgets.Table{Head: []widgets.Column{{}, {}, {Text: true}}}
	for _, line := range working {
		t.Add("", w.Say(line.Name), line.Figure, w.Say(line.Formula))
	}
	warnings := g.Map(besidesDoubts(r), func(warning model.Warning) g.Node { return w.line(warning.Message) })
	return paper.Part(w.T("Draught check")+" · "+w.Say(r.Finding()), t, warnings)
}

func (w writer) steps(r *sequence.Record) g.Node {
	if r == nil {
		return nil
	}
	t := &widgets.Table{Head: []widgets.Column{
		{Figure: true}, {Title: w.T("Step"), Text: true}, {Title: w.T("Worst moment")}, {Title: "GM", Unit: "m"},
		{Title: w.T("Margin")}, {Text: true}, {Title: w.T("Criterion"), Text: true},
	}}
	add := func(number string, name words.Message, m sequence.Moment, reason words.Message) {
		t.Add("", number, w.Say(name), words.Fixed(100*m.Share, 0)+"%", widgets.Fixed(m.GM, 3),
			widgets.Margin(model.Criterion{Margin: m.Margin}), w.verdict(m.Status), w.Say(reason))
	}
	add("", words.M("sequence.start"), r.Moments[0], r.Moments[0].Reason())
	t.Rows[0].Cells[2] = ""
	for i, step := range r.Steps {
		add(strconv.Itoa(i+1), step.Name, step.Worst, step.Reason)
	}
	return paper.Part(w.T("Sequence")+" · "+w.verdict(r.Status)+" · "+w.T("Worst moment: %s", r.Worst.When()), t)
}

func (w writer) advice(a *advice.Advice) g.Node {
	if a == nil {
		return nil
	}
	parts := g.Group{g.Map(a.Obstacles, w.line), g.Map(a.Proposals, w.proposal)}
	if a.Room != nil {
		parts = append(parts, g.Map(a.Room.Notes(), w.line))
	}
	return paper.Part(w.T("Advice")+" · "+w.Say(a.Summary()), parts)
}

func (w writer) proposal(p advice.Proposal) g.Node {
	if p.Record != nil {
		return w.arranged(p)
	}
	if p.Cargo != nil {
		return w.cargoPlan(p.Cargo)
	}
	if p.Righted != nil {
		return paper.Part(w.Say(p.Title()),
			g.Map(p.Moves, func(move advice.Move) g.Node {
				return w.line(words.M("%d. %s", move.Step, words.Join(" · ", move.Text, move.Then)))
			}),
			w.line(p.Caution), w.line(words.M("counter.verdict", w.verdict(shown(&p.After.Result)), p.After.Result.Reason)))
	}
	r := &p.After.Result
	heel, trim := words.Heel(r.Heel.Value), words.Trim(r.TrimByStern.Value)
	return paper.Part(w.Say(p.Title())+" · "+w.verdict(p.Status),
		g.Map(p.Moves, func(move advice.Move) g.Node { return w.line(words.M("%d. %s", move.Step, move.Text)) }),
		g.If(!p.Caution.IsZero(), w.line(p.Caution)),
		w.line(words.M("Then: heel %s, trim %s, GM %.2f m.", heel, trim, r.GM.Value)))
}

func (w writer) line(m words.Message) g.Node { return paper.Paragraph(w.Say(m)) }
