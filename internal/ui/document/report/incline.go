package report

import (
	"math"
	"slices"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/inclining"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// Inclining is the test on A4, for signing. The ship is the one that its draughts were worked with, if it has any.
func Inclining(l words.Language, test inclining.Test, r *inclining.Result, ship *stability.Ship, now time.Time) g.Node {
	date, along := paper.Date(now), Ruler(&test, ship)
	var found paper.Facts
	found.Add(l.T("Lightship"), words.Fixed(r.Lightship.Mass, 2)+" t")
	found.Add(l.T("GM as inclined"), strings.TrimSuffix(words.Fixed(r.GM, 3)+" ± "+widgets.Fixed(r.Errors.GM, 3), " ± "+widgets.Missing)+" m")
	found.Add(l.T("Lightship KG"), words.Fixed(r.Lightship.VCG, 3)+" m")
	found.Add(l.T("KG as inclined"), words.Fixed(r.KG, 3)+" m")
	if r.Lightship.LCG.Known {
		found.Add(l.T("Lightship LCG"), l.Say(along.Say(r.Lightship.LCG.Value, 3)))
	}
	found.Add(l.T("Worked out"), date)

	swings := swingsTable(l, test, r)
	return h.Article(h.Class("paper"),
		paper.Footer(test.Name, date),
		paper.Head(l, l.T("Inclining test report"), test.Name, r.Status, l.Say(r.Finding())),
		found, g.If(test.Note != "", h.P(h.Style("white-space:pre-line"), g.Text(test.Note))), paper.Warnings(l, r.Warnings),
		paper.Part(l.T("Conditions of the test"), testConditions(l, test, r, ship)),
		paper.Part(l.T("Readings"),
			paper.Lead(l.T("Positive to starboard. A pendulum's zero is the mean of its readings with no moment, and tan θ is the mean of the pendulums. A reading marked ? is doubtful, and one in brackets is left out.")),
			readingsTable(l, test, r)),
		paper.Together(h.Div(h.Class("side-by-side"), MomentPlot(l, &test, r, 290, 190), DeparturePlot(l, &test, r, 290, 170))),
		g.Iff(r.Survey != nil, func() g.Node { return tablePart(surveyTable(l, r)) }),
		paper.Together(h.Div(h.Class("side-by-side"), tablePart(heightTable(l, r)), tablePart(ErrorTable(l, r)))),
		tablePart(lightshipTable(l, test, r, along)),
		g.If(!test.Preparation.IsZero(), tablePart(preparationTable(l, test))),
		g.If(len(swings.Rows) > 0, paper.Part(swings.Name, paper.Lead(l.T("incline.how-averaged")), swings)),
		paper.Signatures(l, l.T("In charge of the test"), l.T("For the owner"), l.T("Surveyor")),
	)
}

// Ruler is that of the ship, which may be nil, unless the test could be of another: it then counts from the AP.
func Ruler(test *inclining.Test, ship *stability.Ship) ruler.Ruler {
	if ship == nil {
		return ruler.Ruler{}
	}
	placed := func(item inclining.Item) bool { return !math.IsNaN(item.LCG) }
	blank := test.Lpp == nil && (test.LCG == nil || math.IsNaN(*test.LCG)) &&
		!slices.ContainsFunc(slices.Concat(test.Remove, test.Add), placed)
	if blank || test.Draughts != nil || test.Lpp != nil && *test.Lpp == ship.Vessel.Particulars.Lpp {
		return ruler.Of(ship.Vessel)
	}
	return ruler.New(model.FromAP, widgets.Optional(test.Lpp).Value, nil)
}

func tablePart(t *widgets.Table) g.Node { return paper.Together(paper.Part(t.Name, t)) }

func testConditions(l words.Language, test inclining.Test, r *inclining.Result, ship *stability.Ship) (facts paper.Facts) {
	add := facts.Number
	if r.Survey != nil {
		facts.Add(l.T("Vessel"), ship.Vessel.Name)
		facts = append(facts, onPaper(l).trimAndHeel(r.Survey.TrimByStern, r.Survey.Heel)...)
	}
	add("Lpp", widgets.Optional(test.Lpp), 2, "m")
	add(l.T("Displacement"), model.Known(r.Displacement), 2, "t")
	add(l.T("Waterplane area"), widgets.Optional(test.WaterplaneArea), 1, "m²")
	add(l.T("Water density"), widgets.Optional(test.WaterDensity), 4, "t/m³")
	add(l.T("Error of a draught"), model.Known(widgets.Optional(test.DraughtError).Or(inclining.UsualDraughtError)), 3, "m")
	add(l.T("Free-surface moment"), model.Known(widgets.Optional(test.FreeSurfaceMoment).Or(0)), 1, "t·m")
	for p, pendulum := range test.Pendulums {
		add(LengthName(l, &test, p), model.Known(pendulum.Length), 3, "m")
	}
	return facts
}
