package overview

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
)

// figure is one number of the result, named as it is there.
type figure struct {
	name, label string
	value       model.Figure
	decimals    int
	unit        string
}

// button leads to the figure's working.
func (f figure) button() g.Node { return f.reading().button() }

func (f figure) reading() reading {
	r := reading{name: f.name, label: f.label, text: kit.Fixed(f.value, f.decimals), view: "working"}
	if f.value.Known {
		r.unit = f.unit
	}
	return r
}

// result is that of the loading, or one with no figures.
func result(c *kit.Context) (r *model.Result, known func(float64) model.Figure) {
	if c.Analysis == nil {
		return &model.Result{}, func(float64) model.Figure { return model.Figure{} }
	}
	return &c.Analysis.Result, model.Known
}

// moreFigures are the rest of the result, under the criteria.
func moreFigures(c *kit.Context) g.Node {
	r, _ := result(c)
	figures := []figure{
		{"kg", c.T("KG, solid"), r.KG, 3, "m"},
		{"lcg", c.T("LCG from AP"), r.LCG, 3, "m"},
		{"tcg", c.T("TCG to starboard"), r.TCG, 3, "m"},
		{"kmt", "KMt", r.KMT, 3, "m"},
		{"gmSolid", c.T("GM, solid"), r.GMSolid, 3, "m"},
		{"freeSurfaceCorrection", c.T("Free surface"), r.FreeSurfaceCorrection, 3, "m"},
		{"maxGz", c.T("Greatest GZ"), r.MaxGZ, 3, "m"},
		{"maxGzAngle", c.T("At a heel of"), r.MaxGZAngle, 1, "°"},
		{"deckEdgeAngle", c.T("Deck-edge angle"), r.DeckEdgeAngle, 1, "°"},
		{"floodingAngle", c.T("Flooding angle"), r.FloodingAngle, 1, "°"},
		{"vanishingAngle", c.T("Vanishing angle"), r.VanishingAngle, 1, "°"},
	}
	if r.LollAngle.Known {
		figures = append(figures, figure{"lollAngle", c.T("Angle of loll"), r.LollAngle, 1, "°"})
	}
	if w := r.Weather; w != nil {
		figures = append(figures,
			figure{"windHeel", c.T("Heel in the wind"), w.WindHeel, 1, "°"},
			figure{"rollAngle", c.T("Roll angle"), w.RollAngle, 1, "°"},
			figure{"rollPeriod", c.T("Roll period"), w.RollPeriod, 1, "s"})
	}
	return kit.Region("div", "more-figures", h.Class("readings"), g.Map(figures, figure.button))
}

// remarks give the draughts at the marks, and the opening that floods first.
func remarks(c *kit.Context) g.Node {
	r, _ := result(c)
	return kit.Region("div", "remarks",
		g.Map(r.Marks, func(m model.MarkDraught) g.Node { return kit.Hint(c.T("Draught at %s: %.3f m", m.Name, m.Draught)) }),
		g.If(r.FloodingOpening != "", kit.Hint(c.T("First to flood: %s", r.FloodingOpening))),
		g.If(r.Method != "", kit.Hint(c.T("Calculated from: %s", c.T("method."+string(r.Method))))),
	)
}

// background is the condition's note, and where the vessel's data came from.
func background(c *kit.Context) g.Node {
	note, source := c.Condition.Note, c.Ship.Vessel.Source
	return kit.Remembered("div", "background", [2]string{note, source}, func() g.Node {
		return g.Group{g.If(note != "", h.P(h.Class("hint remark"), g.Text(note))), g.If(source != "", kit.Hint(source))}
	})
}
