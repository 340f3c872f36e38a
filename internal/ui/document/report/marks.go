package report

import (
	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// clearances are the room under her and over her.
func (w writer) clearances(r *model.Result) (f paper.Facts) {
	f.Figure(w.T("Squat"), r.Squat, model.Metres)
	f.Figure(w.T("criterion.under-keel-clearance"), r.UnderKeel, model.Metres)
	f.Figure(w.T("criterion.air-draught"), r.AirDraught, model.Metres)
	return f
}

func (w writer) holdMasses(a *stability.Analysis) g.Node {
	if len(a.HoldMasses) == 0 {
		return nil
	}
	t := &widgets.Table{Name: w.T("Masses in the holds"), Head: []widgets.Column{
		{Title: w.T("Tank or hold")}, {Title: w.T("Draught at its middle"), Unit: "m"}, {Title: w.T("Mass"), Unit: "t"},
		{Title: w.T("Least mass"), Unit: "t"}, {Title: w.T("Greatest mass"), Unit: "t"}, {Title: w.T("Verdict")},
	}}
	for _, m := range a.HoldMasses {
		_, status := m.Standing()
		t.Add(string(status), w.Say(m.Name), words.Fixed(m.Draught, 2), words.Fixed(m.Mass, 0),
			words.Fixed(max(0, m.Least), 0), words.Fixed(m.Most, 0), w.verdict(status))
	}
	limits := w.T("working.sea-limits")
	if a.Condition.Harbour {
		limits = w.T("working.harbour-limits")
	}
	remark := paper.Remark(w.T("Each mass includes the double bottom beneath.") + " " + limits)
	return paper.Together(paper.Part(t.Name, t, remark))
}

func (w writer) massCurves(ship *stability.Ship) g.Node {
	return g.Iff(ship.Holds.HasCurves(), func() g.Node {
		curves := widgets.MassCurveTable(w.Language, ship)
		return paper.Together(paper.Part(curves.Name, curves))
	})
}
