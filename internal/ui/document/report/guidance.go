package report

import (
	"math"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/studies/guidance"
	"plimsoll/internal/engine/studies/limits"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

// byDisplacement is a table that ends with a column for each of the study's displacements.
func byDisplacement(name string, s *guidance.Study, first ...widgets.Column) *widgets.Table {
	for _, c := range s.Columns {
		first = append(first, widgets.Column{Title: words.Fixed(c.Displacement, 0) + " t", Unit: "m"})
	}
	return &widgets.Table{Name: name, Head: first}
}

func (w writer) floodingAngles(s *guidance.Study) g.Node {
	t := &widgets.Table{Name: w.T("Flooding angle"), Head: []widgets.Column{
		{Title: w.T("Displacement"), Unit: "t"}, {Title: w.T("Draught"), Unit: "m"},
		{Title: w.T("Deck-edge angle"), Unit: "°"}, {Title: w.T("Flooding angle"), Unit: "°"}, {Title: w.T("Opening that floods"), Text: true},
	}}
	for _, at := range s.Immersion {
		t.Add("", words.Fixed(at.Displacement, 0), words.Fixed(at.Draught, 2),
			widgets.Fixed(at.DeckEdge, 1), widgets.Fixed(at.Flooding, 1), at.Opening)
	}
	c := chart.Chart{
		Name: w.T("Flooding angle against displacement"), Width: 620, Height: 190,
		X: chart.Axis{Title: w.T("Displacement (t)")}, Y: chart.Axis{Title: w.T("Heel (°)"), Zero: true},
	}
	// plot draws an angle, unless she has it at no displacement.
	plot := func(label string, style chart.Style, angle func(guidance.Immersion) model.Figure) (drawn bool) {
		points := chart.Through(s.Immersion, func(at guidance.Immersion) (x, y float64) {
			return at.Displacement, angle(at).Or(math.NaN())
		})
		if drawn = slices.ContainsFunc(points, func(p chart.XY) bool { return !math.IsNaN(p.Y) }); drawn {
			c.Series = append(c.Series, chart.Series{Label: label, Style: style, Points: points})
		}
		return drawn
	}
	bold, door := chart.Style{Weight: chart.Bold}, w.T("superstructure.door-angle")
	plot(w.T("Flooding angle"), bold, func(at guidance.Immersion) model.Figure { return at.Flooding })
	plot(w.T("Deck-edge angle"), chart.Nth(1), func(at guidance.Immersion) model.Figure { return at.DeckEdge })
	if plot(door, chart.Nth(2), func(at guidance.Immersion) model.Figure { return at.Door }) {
		t.AddColumn(widgets.Column{Title: door, Unit: "°"},
			func(i int) string { return widgets.Fixed(s.Immersion[i].Door, 1) })
	}
	var all g.Group
	if !s.NoFlooding.IsZero() {
		all = append(all, paper.Warnings(w.Language, []model.Warning{model.Warn(model.Note, "no-flooding-data", s.NoFlooding)}))
	}
	if len(c.Series) > 0 {
		return append(all, widgets.Hint(w.T("On an even keel, to the worse side. A dash is an angle that her data does not give, or that lies beyond her curve.")), c, t)
	}
	if len(all) == 0 {
		return paper.Paragraph(w.T("Nothing goes under water within her curve."))
	}
	return all
}

func (w writer) freeSurfaces(s *guidance.Study) g.Node {
	if len(s.FreeSurface) == 0 {
		return paper.Paragraph(w.T("The vessel's data has no tanks."))
	}
	t := byDisplacement(w.T("GM lost to free surface"), s, widgets.Column{Title: w.T("Tank")},
		widgets.Column{Title: w.T("Density"), Unit: "t/m³"}, widgets.Column{Title: w.T("Inertia"), Unit: "m⁴"}, widgets.Column{Title: w.T("Moment"), Unit: "t·m"})
	for _, tank := range s.FreeSurface {
		cells := []string{spaceName(tank.Space), words.Fixed(tank.Density, 3), words.Fixed(tank.Inertia, 1), words.Fixed(tank.Moment, 1)}
		for _, loss := range tank.Loss {
			cells = append(cells, words.Fixed(loss, 3))
		}
		t.Add("", cells...)
	}
	return g.Group{paper.Lead(w.T("The loss is density × inertia / displacement, with each tank at its worst level. Add the losses of all slack tanks.")), t}
}

func (w writer) criticalGM(report *Report) g.Node {
	curves := report.study.Limits
	if !curves.Reason.IsZero() {
		return paper.Paragraph(w.Say(curves.Reason))
	}
	plot := plots.Limits{Curves: curves, Width: 620, Height: 260}
	for i, loading := range report.Loadings {
		if len(loading.Condition.Damage) == 0 {
			plot.Loadings = append(plot.Loadings, plots.Marked{Label: strconv.Itoa(i + 1), Analysis: loading.Afloat()})
		}
	}
	t := &widgets.Table{Name: w.T("Critical GM"), Head: []widgets.Column{
		{Title: w.T("Displacement"), Unit: "t"}, {Title: w.T("Draught"), Unit: "m"}, {Title: w.T("Critical GM"), Unit: "m"},
		{Title: w.T("Greatest KG"), Unit: "m"}, {Title: w.T("Governing"), Text: true},
	}}
	for _, p := range curves.Governing {
		t.Add("", words.Fixed(p.Displacement, 0), words.Fixed(p.Draught, 2), limit(p, p.GM), limit(p, p.FluidKG), w.Say(p.Name))
	}
	var unmet []model.Warning
	for _, c := range curves.Unmet {
		unmet = append(unmet, model.Warning{Severity: model.Doubt, Message: words.M("Where there is a dash, no height of G is known to meet this: %s. %s", c.Name, c.Reason)})
	}
	if curves.TooStiff != nil {
		unmet = append(unmet, curves.TooStiff.Warning())
	}
	return g.Group{
		paper.Lead(w.T("One curve for each criterion; the highest governs, and the shaded side fails. She is upright on an even keel, with the rule sets and deck cargo of “%s”. GM and KG are corrected for free surface. The numbered points are the conditions of part 2, which gives each one's own limit: other passengers, cargo, ice or trim make it differ.", w.nameOf(report.basis))),
		paper.Warnings(w.Language, unmet), plot.Chart(w.Language), t,
	}
}

func limit(p limits.Point, value float64) string {
	return widgets.Fixed(model.Figure{Value: value, Known: p.Found}, 3)
}

func (w writer) ballast(s *guidance.Study) g.Node {
	if len(s.Ballast) == 0 {
		return paper.Paragraph(w.T("The vessel's data has no ballast tanks."))
	}
	t := byDisplacement(w.T("GM gained by ballast"), s, widgets.Column{Title: w.T("Tank")}, widgets.Column{Title: w.T("Mass"), Unit: "t"}, widgets.Column{Title: "VCG", Unit: "m"})
	before := []string{w.T("GM before filling"), "", ""}
	for _, gm := range s.BallastGM {
		before = append(before, words.Fixed(gm, 3))
	}
	t.Add("subtotal", before...)
	t.Add(widgets.HeadingRow, w.T("report.by-her-km"))
	var byFormula widgets.Table
	byFormula.Add(widgets.HeadingRow, w.T("report.by-formula"))
	for _, tank := range s.Ballast {
		cells := []string{spaceName(tank.Space), words.Fixed(tank.Mass, 1), words.Fixed(tank.VCG, 2)}
		others := slices.Clone(cells)
		for i, gain := range tank.Gain {
			cells, others = append(cells, widgets.Gain(gain, 3)), append(others, widgets.Gain(model.Known(tank.WallSided[i]), 3))
		}
		t.Add("", cells...)
		byFormula.Add("", others...)
	}
	t.Rows = append(t.Rows, byFormula.Rows...)
	return g.Group{paper.Lead(w.T("The change of GM when one empty tank is pressed full, by her displacement before it is filled. A stiffer ship gains less, and the critical GM changes with the displacement too. A dash lies beyond her tables.")),
		t, paper.Remark(w.T("report.formula-differs"))}
}

// draughtScale lies under her profile, so that the change is read straight below the place of the weight.
func (w writer) draughtScale(report *Report) g.Node {
	scales := report.study.Scale
	if len(scales) == 0 {
		return paper.Paragraph(w.T("state.outside-tables"))
	}
	scales = slices.Compact([]guidance.DraughtScale{scales[0], scales[len(scales)/2], scales[len(scales)-1]})
	ship := report.basis.Ship
	lpp, along := ship.Vessel.Particulars.Lpp, ruler.Of(ship.Vessel)
	t := &widgets.Table{Name: w.T("Change of draughts for 30 t"), Head: []widgets.Column{
		widgets.PositionColumn(w.Language, along, w.T("ruler.position")),
	}}
	c := chart.Chart{Name: t.Name, Width: 620, Height: 220, Legend: true, X: chart.Along(w.Language, along, 0, 0), Y: chart.Axis{Title: w.T("Change of draught (cm)")}}
	c.X.Min, c.X.Max = drawing.Of(ship).Span()
	const stations = 10
	for i := range stations + 1 {
		t.Add("", along.Figure(lpp*float64(i)/stations, 1))
	}
	for k, scale := range scales {
		mass, dash := words.Fixed(scale.Displacement, 0)+" t", chart.Nth(len(scales)-1-k).Dash
		aftLine := chart.Series{Label: w.T("Aft, at %s", mass), Style: chart.Style{Tone: chart.Second, Dash: dash}}
		fwdLine := chart.Series{Label: w.T("Forward, at %s", mass), Style: chart.Style{Dash: dash}}
		t.Head = append(t.Head, widgets.Column{Title: w.T("Aft, cm"), Unit: mass}, widgets.Column{Title: w.T("Forward, cm"), Unit: mass})
		for i := range t.Rows {
			x := lpp * float64(i) / stations
			aft, fwd := scale.Change(guidance.ScaleMass, x)
			aftLine.Points, fwdLine.Points = append(aftLine.Points, chart.XY{X: x, Y: aft}), append(fwdLine.Points, chart.XY{X: x, Y: fwd})
			t.Rows[i].Cells = append(t.Rows[i].Cells, widgets.Gain(model.Known(aft), 2), widgets.Gain(model.Known(fwd), 2))
		}
		c.Series = append(c.Series, aftLine, fwdLine)
	}

	const exampleMass, exampleStation = 50, 8
	deep, x := scales[len(scales)-1], lpp*exampleStation/stations
	aft, fwd := deep.Change(exampleMass, x)
	return g.Group{
		paper.Lead(w.T("Read under the place of the weight. The lines that rise towards the bow are for the forward draught. Scale in proportion for another mass, and turn the signs for one that is landed.")),
		h.Div(h.Class("under-profile"), drawing.Sheet{ID: "report-scale", Ship: ship, Language: w.Language, ProfileOnly: true}, c), t,
		paper.Paragraph(w.T("Example: at %.0f t, %d t loaded at %s changes the draughts by %d/30 of the figures above: %s cm aft and %s cm forward.",
			deep.Displacement, exampleMass, along.Say(x, 1), exampleMass, widgets.Gain(model.Known(aft), 2), widgets.Gain(model.Known(fwd), 2))),
	}
}
