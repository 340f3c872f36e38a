package report

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/standard"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

// grounds stand beside the stability report's verdict: how many pass, what she must not do, and what is not covered.
func (w writer) grounds(loadings []Loading) string {
	const mark = " · "
	var forbidden []words.Message
	var provisos []string
	passed, by := 0, 0.0
	for i, loading := range loadings {
		if loading.IsForbidden() {
			forbidden = append(forbidden, words.M("%d", i+1))
			continue
		}
		if loading.Result.Status == model.Pass {
			passed++
		}
		if loading.standard != nil {
			by = max(by, loading.standard.BallastBy)
		}
		for proviso := range strings.SplitSeq(w.Say(loading.Result.NotChecked), mark) {
			if proviso != "" && !slices.Contains(provisos, proviso) {
				provisos = append(provisos, proviso)
			}
		}
	}
	why := []string{w.T("Conditions that pass: %d of %d", passed, len(loadings))}
	if forbidden != nil {
		why[0] = w.T("report.and-forbidden", why[0], len(forbidden))
		why = append(why, w.T("report.only-with-ballast", standard.InTime(by), words.List(forbidden...)))
	}
	return strings.Join(append(why, provisos...), mark)
}

func (w writer) verdictOf(loading Loading) string {
	verdict := w.verdict(shown(&loading.Result))
	if loading.IsForbidden() {
		return w.T("report.forbidden", verdict)
	}
	return verdict
}

func (w writer) summary(loadings []Loading) g.Node {
	loads := &widgets.Table{Name: w.T("report.summary-loads"), Head: []widgets.Column{
		{Title: w.T("Condition")}, {Title: w.T("Displacement"), Unit: "t"}, {Title: w.T("Deadweight"), Unit: "t"},
		{Title: w.T("Passengers")}, {Title: w.T("kind.ballast"), Unit: "t"},
		{Title: w.T("Draught aft"), Unit: "m"}, {Title: w.T("Draught forward"), Unit: "m"}, {Title: "KG", Unit: "m"},
	}}
	stable := &widgets.Table{Name: w.T("Summary of the conditions"), Head: []widgets.Column{
		{Title: w.T("Condition")}, {Title: w.T("GM, solid"), Unit: "m"}, {Title: w.T("GM, corrected"), Unit: "m"},
		{Title: w.T("Critical GM"), Unit: "m"}, {Title: w.T("Greatest GZ"), Unit: "m"},
		{Title: w.T("report.peak-angle"), Unit: "°"}, {Title: w.T("criterion.vanishing-angle"), Unit: "°"},
		{Title: w.T("Flooding angle"), Unit: "°"}, {Title: w.T("Verdict")},
	}}
	read := func(r model.Reading, decimals int) string { return cmp.Or(w.Say(r.Bare(decimals)), widgets.Missing) }
	var overlaid []*stability.Analysis
	under1960 := false
	for i, loading := range loadings {
		r, name := &loading.Result, w.numberedName(i, loading)
		ballast, tanks := ballastOf(loading.Analysis)
		loads.AddNoted("", tanks,
			name, words.Fixed(r.Displacement, 1), words.Fixed(r.Deadweight, 1), passengersOf(loading.Analysis),
			words.Fixed(ballast, 1), widgets.Fixed(r.DraughtAft, 2), widgets.Fixed(r.DraughtFwd, 2),
			widgets.Fixed(r.KG, 3))
		note, curve := r.Summary(), r.Landmarks()
		if loading.IsForbidden() {
			note = words.M("report.forbidden-note", note)
		}
		for _, warning := range r.Warnings {
			if warning.Code == "own-curve" {
				note = words.Join(" · ", note, warning.Message)
			}
		}
		critical := model.Figure{Value: loading.margin.GM, Known: loading.margin.Rise.Known}
		stable.AddNoted(string(r.Status), w.Say(note),
			name, widgets.Fixed(r.GMSolid, 3), widgets.Fixed(r.GM, 3), widgets.Fixed(critical, 3), read(curve.MaxGZ, 3),
			read(curve.MaxGZAngle, 1), read(curve.VanishingAngle, 1), widgets.Fixed(r.FloodingAngle, 1),
			w.verdict(shown(r)))
		numbered := *loading.Analysis
		numbered.Condition.Name = name
		overlaid, under1960 = append(overlaid, &numbered), under1960 || slices.Contains(numbered.JudgedBy(), "cn-1960")
	}
	const mostOverlaid = 14
	return g.Group{
		paper.Lead(w.T("report.ballast-lead")), loads, stable, g.If(under1960, paper.Remark(w.T("report.slack-tanks"))),
		g.Iff(len(overlaid) > 1 && len(overlaid) <= mostOverlaid, func() g.Node {
			curves := plots.Overlay(w.Language, overlaid...)
			curves.Width, curves.Height = 620, 190
			return curves
		}),
	}
}

// ballastOf is all that her ballast tanks hold, with their ids, and any weight that is named as ballast.
func ballastOf(a *stability.Analysis) (mass float64, tanks string) {
	var ids []string
	for _, load := range a.Weights.Loads {
		if load.Space.Kind == model.Ballast && load.Mass > 0 {
			mass, ids = mass+load.Mass, append(ids, load.Space.ID)
		}
	}
	for _, weight := range a.Weights.Stated() {
		if words.Mentions(weight.Name, "ballast", "压载") {
			mass += weight.Mass
		}
	}
	return mass, strings.Join(ids, ", ")
}

// passengersOf is the number that she is judged with.
func passengersOf(a *stability.Analysis) string {
	if aboard := a.Condition.Passengers; aboard != nil {
		return strconv.Itoa(*aboard)
	}
	if p := a.Ship.Vessel.Passengers; p != nil && p.Count > 0 {
		return strconv.Itoa(p.Count)
	}
	return widgets.Missing
}
