package incline

import (
	"math"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/inclining"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

func weightName(weight int) string { return string(rune('A' + weight)) }

func (s *screen) practicePanel(c *kit.Context) g.Node {
	if s.practice == nil || s.draft.Practice == nil {
		return nil
	}
	moved, shifts := s.draft.Practice.Moved, len(s.draft.Test.Shifts)
	full := g.If(shifts >= inclining.MostShifts, h.Disabled())
	var buttons g.Group
	for weight := range moved {
		label := c.T("%s to starboard →", weightName(weight))
		if moved.ToStarboard(weight) {
			label = c.T("← %s to port", weightName(weight))
		}
		buttons = append(buttons, widgets.Button(label, widgets.On("move", "weight:"+strconv.Itoa(weight)), full))
	}
	return widgets.Panel(c.T("Practice on %s", s.ship.Vessel.Name),
		widgets.Hint(c.T("Four weights of %s t each cross %s m of deck. Move one at a time, and the pendulums are read for you. Watch for a bad reading.",
			words.Fixed(s.practice.Weight, -1), words.Fixed(s.practice.Distance, -1))),
		h.Div(h.Class("incline-deck"), deck(c, moved, s.heel), h.Div(buttons)),
		widgets.Row(
			widgets.Button(c.T("Make the usual eight shifts"), widgets.On("standard", ""), g.If(shifts > 1, h.Disabled())),
			widgets.Button(c.T("Show the true KG"), widgets.On("reveal", ""), g.If(s.result == nil || s.revealed, h.Disabled())),
		),
		g.Iff(s.revealed && s.result != nil, func() g.Node { return s.truth(c) }),
	)
}

func (s *screen) truth(c *kit.Context) g.Node {
	truth, found := s.practice.Lightship, s.result.Lightship
	return widgets.Callout(model.Note, c.T("Her true lightship is %.1f t at KG %.3f m. You found %.1f t at KG %.3f m, which is %.0f mm out.",
		truth.Mass, truth.VCG, found.Mass, found.VCG, 1000*math.Abs(found.VCG-truth.VCG)), h.Role("status"), h.Data("truth", ""))
}

// deck is a sketch from astern. The heel is magnified, since 2° can hardly be seen.
func deck(c *kit.Context, moved inclining.Moved, heel float64) g.Node {
	const magnified = 4
	m := new(chart.Markup).Raw(`<svg viewBox="-150 -66 300 148" role="img" aria-label="`).Text(c.T("The ship from astern: %s", words.Heel(heel))).Raw(`">`)
	m.Raw(`<rect class="sea" x="-150" y="22" width="300" height="42"/><g style="rotate:`).Number(magnified * heel).Raw(`deg">`)
	m.Raw(`<path class="hull" d="M-105-28H105V28Q105 46 87 46H-87Q-105 46-105 28Z"/><path class="batten" d="M-24 32H24M0 29V35"/>`)
	for weight := range moved {
		x := -102
		if moved.ToStarboard(weight) {
			x = 24
		}
		m.Raw(`<g class="weight" style="translate:`).Number(float64(x + 20*weight)).Raw(`px -46px"><rect width="18" height="17" rx="2"/>`)
		m.Raw(`<text x="9" y="13">`).Raw(weightName(weight)).Raw("</text></g>")
	}
	m.Raw(`<g class="pendulum" style="translate:0 -28px;rotate:`).Number(-magnified * heel).Raw(`deg"><path d="M0 0V56"/><circle cy="58" r="3.5"/></g></g>`)
	return m.Raw(`<text y="78">`).Text(c.T("%s, drawn × %d", words.Heel(heel), magnified)).Raw("</text></svg>")
}
