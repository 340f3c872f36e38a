package report

import (
	"math"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

// figures has the floating position on the left, and stability on the right.
func (w writer) figures(loading Loading) g.Node {
	r := &loading.Result
	position := paper.Facts{{w.T("Displacement"), tonnes(r.Displacement)}, {w.T("Deadweight"), tonnes(r.Deadweight)}}
	position = append(position, w.attitude(r)...)
	position = append(position, w.clearances(r)...)
	position.Add(w.T("State"), w.T("state."+string(r.State)))

	var f paper.Facts
	f.Figure("KM", r.KMT, model.Metres)
	f.Figure(w.T("KG, solid"), r.KG, model.Metres)
	f.Figure(w.T("GM, solid"), r.GMSolid, model.Metres)
	f.Figure(w.T("Free-surface correction"), r.FreeSurfaceCorrection, model.Metres)
	f.Figure(w.T("GM, corrected"), r.GM, model.Metres)
	f.Figure(w.T("figure.gm-judged"), r.GMJudged, model.Metres)
	f.Figure(w.T("GM at rest"), softGM(loading.Analysis), model.Metres)
	f.Figure(w.T("KG margin"), loading.margin.Rise, model.Metres)
	curve := r.Landmarks()
	f.Add(w.asLoaded(r, w.T("Greatest GZ")), w.peak(loading.Analysis))
	f.Figure(w.T("Deck-edge angle"), r.DeckEdgeAngle, model.Degrees)
	if r.FloodingAngle.Known {
		f.Add(w.T("Flooding angle"), strings.TrimSuffix(model.Degrees.Format(r.FloodingAngle.Value)+" · "+r.FloodingOpening, " · "))
	}
	f.Add(w.asLoaded(r, w.T("Range of stability")), w.Say(curve.Range.In(model.Degrees)))
	f = append(f, w.wind(r.Wind)...)
	all := g.Group{h.Div(h.Class("side-by-side"), position, f)}
	if r.Wind != nil && r.Wind.LimitingSpeed.Known && !r.Wind.Caveat.IsZero() {
		all = append(all, paper.Remark(w.T("%s: %s", w.T("Wind that she can stand"), r.Wind.Caveat)))
	}
	return all
}

func (w writer) asLoaded(r *model.Result, label string) string {
	return widgets.AsLoaded(w.Language, r, label)
}

func softGM(a *stability.Analysis) model.Figure {
	gm, _ := a.SoftAtRest()
	return gm
}

// peak is her greatest GZ. It says what would make it differ from the one that is marked on her curve.
func (w writer) peak(a *stability.Analysis) string {
	r := &a.Result
	if !r.MaxGZ.Known {
		return ""
	}
	curve := r.Landmarks()
	says := model.Peak(curve.MaxGZ, curve.MaxGZAngle)
	switch a.PeakSide() {
	case model.Port:
		says = words.M("peak.port", says)
	case model.Starboard:
		says = words.M("peak.starboard", says)
	}
	if r.FloodingAngle.Known && r.MaxGZAngle.Value > r.FloodingAngle.Value+0.05 {
		says = words.M("peak.past-flooding", says)
	}
	return w.Say(says)
}

// sideToDraw is that of her figures where she lies about upright, and otherwise left to the plot.
func sideToDraw(a *stability.Analysis) model.Side {
	if math.Abs(a.Result.Heel.Value) < 1 {
		return a.PeakSide()
	}
	return 0
}

// attitude is her draughts, trim and heel.
func (w writer) attitude(r *model.Result) (f paper.Facts) {
	if r.GroundReaction.Known {
		f.Add(w.T("aground.reaction"), tonnes(r.GroundReaction.Value))
	}
	f.Figure(w.T("Draught aft"), r.DraughtAft, model.Metres)
	f.Figure(w.T("Draught amidships"), r.DraughtMid, model.Metres)
	f.Figure(w.T("Draught forward"), r.DraughtFwd, model.Metres)
	for _, mark := range r.Marks {
		f.Figure(w.T("Draught at marks: %s", mark.Name), model.Known(mark.Draught), model.Metres)
	}
	if r.State.Afloat() {
		f = append(f, w.trimAndHeel(r.TrimByStern.Value, r.Heel.Value)...)
	}
	return f
}

func (w writer) trimAndHeel(trimByStern, heel float64) paper.Facts {
	return paper.Facts{{w.T("Trim"), w.Say(words.Trim(trimByStern))}, {w.T("Heel"), w.Say(words.Heel(heel))}}
}

// wind is the wind that she can stand, and her heel in the wind that is given.
func (w writer) wind(wind *model.WindResult) (f paper.Facts) {
	if wind == nil {
		return nil
	}
	if shown, atLeast := wind.Shown(); shown.Known {
		speed := model.MetresPerSecond.Format(shown.Value)
		if atLeast {
			speed = "≥ " + speed
		}
		f.Add(w.T("Wind that she can stand"), speed)
	}
	if wind.Speed.Known && wind.Lever.Known {
		heel := w.T("It overcomes her")
		if wind.Heel.Known {
			heel = model.Degrees.Format(wind.Heel.Value)
		}
		f.Add(w.T("Steady heel in a wind of %s", model.MetresPerSecond.Format(wind.Speed.Value)), heel)
	}
	return f
}

func (w writer) curve(a *stability.Analysis) g.Node {
	plot := plots.GZ{Analysis: a, Side: sideToDraw(a), Width: 620, Height: 180}
	return paper.Together(plot.Chart(w.Language), w.levers(a.Result.GZ))
}

// constructions draws the criteria that balance areas or rest on a tangent, which their figures alone do not explain.
func (w writer) constructions(a *stability.Analysis) g.Node {
	var all g.Group
	drawn := map[string]bool{}
	for _, c := range a.Result.Criteria {
		if drawn[c.RuleSet] || len(c.Construction.Dynamic) == 0 && len(c.Construction.Areas) < 2 {
			continue
		}
		drawn[c.RuleSet] = true
		plot := plots.GZ{Analysis: a, Criterion: c.ID, Width: 620, Height: 150}
		pictures := g.Group{plot.Chart(w.Language)}
		if plot.HasDynamic() {
			plot.Width = 290
			pictures = g.Group{h.Div(h.Class("side-by-side"), plot.Chart(w.Language), plot.Dynamic(w.Language))}
		}
		var f paper.Facts
		for _, figure := range widgets.RuleFigures(&a.Result, c.RuleSet) {
			f.Add(w.Say(figure.Label), withUnit(w.Say(figure.Digits()), figure.Unit))
		}
		all = append(all, paper.Together(paper.Subheading(w.T("rules."+c.RuleSet)+" · "+w.Say(c.Name)), pictures, g.If(len(f) > 0, f)))
	}
	return all
}

func withUnit(figure, unit string) string {
	if unit == "" || unit == "°" {
		return figure + unit
	}
	return figure + " " + unit
}

// levers gives both sides as sizes: a lever that rights her is positive.
func (w writer) levers(curve []model.Lever) *widgets.Table {
	t := &widgets.Table{Name: w.T("Righting levers"), Head: []widgets.Column{{Title: w.T("Heel")}}}
	t.Add("", w.T("GZ to starboard, m"))
	t.Add("", w.T("GZ to port, m"))
	sides := [...]model.Side{model.Starboard, model.Port}
	at := func(heel float64, side model.Side) string {
		for _, lever := range curve {
			if math.Abs(lever.Heel-heel*float64(side)) < 1e-9 {
				return words.Fixed(lever.GZ*float64(side), 3)
			}
		}
		return widgets.Missing
	}
	for _, heel := range [...]float64{0, 5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90} {
		if heel <= max(curve[len(curve)-1].Heel, -curve[0].Heel) {
			head := widgets.Column{Title: words.Fixed(heel, 0) + "°"}
			t.AddColumn(head, func(row int) string { return at(heel, sides[row]) })
		}
	}
	return t
}
