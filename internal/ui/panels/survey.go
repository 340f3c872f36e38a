package panels

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

// surveyFigure is one of a survey's, by its name in the condition file.
type surveyFigure struct {
	name  string
	value **float64
}

func figuresOf(s *model.Survey) []surveyFigure {
	return []surveyFigure{
		{"aft.port", &s.Aft.Port}, {"mid.port", &s.Mid.Port}, {"fwd.port", &s.Fwd.Port},
		{"aft.starboard", &s.Aft.Starboard}, {"mid.starboard", &s.Mid.Starboard}, {"fwd.starboard", &s.Fwd.Starboard},
		{"dockDensity", &s.DockDensity}, {"keelThickness", &s.KeelThickness},
		{"rollTime", &s.RollTime}, {"rolls", &s.Rolls}, {"rollFactor", &s.RollFactor},
	}
}

func figureOf(s *model.Survey, name string) **float64 {
	for _, f := range figuresOf(s) {
		if f.name == name {
			return f.value
		}
	}
	return new(*float64)
}

// EnterSurvey puts what was typed in a field of DraughtFields into a survey. It marks a figure that cannot be used, and reports false.
func EnterSurvey(c *kit.Context, e kit.Event, observed *model.Survey) bool {
	changed := *observed
	*figureOf(&changed, e.Arg) = widgets.Stated(e.Number)
	if !e.Number.Known && !e.Blank() || survey.Usable(changed) != nil {
		c.Fields.Refuse(e.Action, e.Arg)
		return false
	}
	*observed = changed
	return true
}

// SurveyField is the field for the figure that n.Arg names.
func SurveyField(c *kit.Context, observed model.Survey, n widgets.Number) g.Node {
	n.Action, n.Value = "observed", widgets.Optional(*figureOf(&observed, n.Arg))
	return c.Number(n)
}

// DraughtFields are the fields for six draughts, laid about a plan of the ship. They send the action "observed".
func DraughtFields(c *kit.Context, observed model.Survey) g.Node {
	marks := [3]struct{ key, name string }{{"aft", c.T("Aft marks")}, {"mid", c.T("Midship marks")}, {"fwd", c.T("Forward marks")}}
	x, _ := survey.Marks(c.Ship.Vessel)
	side := func(key, name string) g.Node {
		row := g.Group{h.Span(h.Class("label draughts-side"), g.Text(name))}
		for _, mark := range marks {
			row = append(row, SurveyField(c, observed, widgets.Number{Arg: mark.key + "." + key, Label: c.T("%s, %s", mark.name, name), Bare: true, Unit: "m", Decimals: 3}))
		}
		return row
	}
	var hull g.Group
	for i, mark := range marks {
		hull = append(hull, h.Span(g.Text(mark.name), h.Small(g.Text(c.T("%.1f m from AP", x[i])))))
	}
	return h.Div(h.Class("draughts-readings"),
		side("port", c.T("Port side")),
		h.Div(h.Class("draughts-hull"), g.Raw(planOfHull), hull),
		side("starboard", c.T("Starboard side")),
	)
}

const planOfHull = `<svg viewBox="0 0 100 20" preserveAspectRatio="none" aria-hidden="true"><path d="M.3 3Q2 .5 8 .5H88Q98 .5 99.7 10Q98 19.5 88 19.5H8Q2 19.5 .3 17Z"/></svg>`

// ForgetSurvey drops whatever was typed in the fields of a survey.
func ForgetSurvey(c *kit.Context) {
	for _, f := range figuresOf(&model.Survey{}) {
		c.Fields.Forget("observed", f.name)
	}
}
