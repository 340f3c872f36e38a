package overview

import (
	"math"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/words"
)

// figure is one number of the result, named as it is there.
type figure struct {
	name, label string
	value       model.Figure
	decimals    int
	unit        string
}

// button leads to the figure's working. It is drawn again only when its text changes.
func (f figure) button() g.Node {
	text, unit := kit.Fixed(f.value, f.decimals), f.unit
	if !f.value.Known {
		unit = ""
	}
	return reading(f.name, f.label, text, unit, func() g.Node { return kit.GoTo("working", "figure", f.name) })
}

func reading(name, label, text, unit string, attrs func() g.Node) g.Node {
	return kit.Remembered("button", "figure-"+name, text+unit, func() g.Node {
		return g.Group{h.Type("button"), h.Class("figure"), attrs(), g.If(strings.HasPrefix(text, "-"), h.Data("negative", "")),
			h.Span(h.Class("label"), g.Text(label)), kit.Reading(name, text, unit)}
	})
}

// inWords is a signed figure that is said with its direction, such as "0.69 m by the stern".
func inWords(c *kit.Context, name, label string, value model.Figure, say func(float64) words.Message, decimals int) g.Node {
	sentence, size := kit.Missing, kit.Missing
	if value.Known {
		sentence, size = c.Say(say(value.Value)), words.Fixed(math.Abs(value.Value), decimals)
	}
	return kit.Remembered("button", "figure-"+name, sentence, func() g.Node {
		return g.Group{h.Type("button"), h.Class("figure"), kit.GoTo("working", "figure", name), h.Span(h.Class("label"), g.Text(label)), kit.Phrase(name, sentence, size)}
	})
}

// result is that of the loading, or one with no figures.
func result(c *kit.Context) (r *model.Result, known func(float64) model.Figure) {
	if c.Analysis == nil {
		return &model.Result{}, func(float64) model.Figure { return model.Figure{} }
	}
	return &c.Analysis.Result, model.Known
}

// readings are the figures that are always in view.
func (s *screen) readings(c *kit.Context) g.Node {
	r, known := result(c)
	return h.Div(h.Class("readings"),
		figure{"draughtAft", c.T("Draught aft"), r.DraughtAft, 3, "m"}.button(),
		figure{"draughtMid", c.T("Draught mid"), r.DraughtMid, 3, "m"}.button(),
		figure{"draughtFwd", c.T("Draught fwd"), r.DraughtFwd, 3, "m"}.button(),
		figure{"gm", c.T("GM, fluid"), r.GM, 3, "m"}.button(),
		inWords(c, "trimByStern", c.T("Trim"), r.TrimByStern, words.Trim, 2),
		inWords(c, "heel", c.T("Heel"), r.Heel, words.Heel, 1),
		figure{"displacement", c.T("Displacement"), known(r.Displacement), 1, "t"}.button(),
		s.kgMargin(c),
	)
}

func (s *screen) kgMargin(c *kit.Context) g.Node {
	text, unit := kit.Missing, ""
	switch r, _ := result(c); {
	case !r.KGRoom.Known && c.Running(kit.VerdictJob):
		text = "…"
	case r.KGRoom.Known:
		// Rounded down, so that G can always rise by as much as is shown.
		if text, unit = words.Fixed(math.Floor(100*r.KGRoom.Value)/100, 2), "m"; r.KGRoom.Value >= 0 {
			text = "+" + text
		}
	}
	return reading("kgMargin", c.T("KG margin"), text, unit, func() g.Node {
		return g.Group{kit.GoTo("limits"), h.Title(c.T("How far G may rise before a stability criterion fails"))}
	})
}

// moreFigures are the rest of the result, under the criteria.
func moreFigures(c *kit.Context) g.Node {
	r, known := result(c)
	figures := []figure{
		{"deadweight", c.T("Deadweight"), known(r.Deadweight), 1, "t"},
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
