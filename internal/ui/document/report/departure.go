package report

import (
	"cmp"
	"math"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/strength"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

// departureSheet is one page. What is wrong with her is never cut to make it so: her picture gives way instead.
func (w writer) departureSheet(id string, stamp Stamp, loading Loading) g.Node {
	a, r := loading.Analysis, &loading.Result
	unmet, warnings, limits := w.unmet(r), loading.graveWarnings(), w.limitsOfVerdict(loading)
	const roomy = 9 // lines that leave room for the picture
	lines := len(r.Checks) + len(unmet.Rows) + w.linesOf(warnings) + int(chart.TextWidth(strings.Join(limits, " "))/90)
	passage := w.passage(loading)
	lines += (len(passage) + 2) / 3
	if !unfit(a).IsZero() {
		lines += 3
	}
	return h.Article(h.Class("paper paper-sheet"), h.Data("report", "departure"),
		w.head(w.T("departure.title"), stamp, loading),
		append(w.voyage(a.Condition.VoyageOrBlank()), w.judgedAs(stamp, loading)...),
		g.If(lines <= roomy, drawing.Sheet{ID: id, Analysis: a, Language: w.Language, ProfileOnly: true}),
		w.departureFigures(loading),
		g.If(len(passage) > 0, passage),
		w.checks(r),
		g.If(len(unmet.Rows) > 0, unmet),
		paper.Warnings(w.Language, warnings),
		g.If(len(limits) > 0, h.P(h.Class("hint"), h.Data("limits", ""), g.Text(strings.Join(limits, " ")))),
		g.Iff(plots.HasCurve(a), func() g.Node {
			return plots.GZ{Analysis: a, Side: sideToDraw(a), Width: 620, Height: 130}.Chart(w.Language)
		}),
		paper.Remark(w.judgedBy(a)),
		paper.Signatures(w.Language, w.T("paper.chief-officer"), w.T("Master"), w.T("Place and date")),
	)
}

// voyage leaves a blank to be filled in by hand where nothing is entered.
func (w writer) voyage(v model.Voyage) paper.Facts {
	return paper.Facts{
		{w.T("voyage.number"), v.Number}, {w.T("voyage.from"), v.From}, {w.T("voyage.to"), v.To},
		{w.T("voyage.cargo"), v.Cargo},
	}
}

func (w writer) judgedAs(stamp Stamp, loading Loading) paper.Facts {
	return paper.Facts{
		{w.T("Date"), paper.Date(stamp.Time)},
		{w.T("Water density"), words.Fixed(loading.Condition.WaterDensity, 3) + " t/m³"},
		{w.T("departure.mark"), w.Say(loading.Result.LoadLine.Name())},
		{w.T("departure.limits"), w.T("departure.at-sea")},
		{w.T("departure.data"), stamp.Checksum},
	}
}

// departureFigures are in three columns: how she floats, what she carries, and how stable she is.
func (w writer) departureFigures(loading Loading) g.Node {
	r := &loading.Result
	var afloat, stable paper.Facts
	afloat.Figure(w.T("Draught aft"), r.DraughtAft, model.Metres)
	afloat.Figure(w.T("Draught amidships"), r.DraughtMid, model.Metres)
	afloat.Figure(w.T("Draught forward"), r.DraughtFwd, model.Metres)
	if r.State.Afloat() {
		afloat = append(afloat, w.trimAndHeel(r.TrimByStern.Value, r.Heel.Value)...)
	} else {
		afloat.Add(w.T("State"), w.T("state."+string(r.State)))
	}
	toMarks, unit := widgets.ToMarks(r.ToMarks)
	laden := paper.Facts{
		{w.T("Displacement"), tonnes(r.Displacement)}, {w.T("Deadweight"), tonnes(r.Deadweight)},
		{w.T("To her marks"), withUnit(toMarks, unit)},
		{w.T("Shear force"), w.stress(r, strength.ShearForce)},
		{w.T("Bending moment"), w.stress(r, strength.BendingMoment)},
	}
	stable.Figure(w.T("GM, corrected"), r.GM, model.Metres)
	stable.Figure(w.T("figure.gm-judged"), r.GMJudged, model.Metres)
	stable.Figure(w.T("GM at rest"), softGM(loading.Analysis), model.Metres)
	if room := loading.margin.Rise; room.Known {
		stable.Add(w.T("KG margin"), widgets.RoundedDown(room.Value, 3)+" m")
	}
	stable.Add(w.asLoaded(r, w.T("Greatest GZ")), w.peak(loading.Analysis))
	stable.Figure(w.T("Flooding angle"), r.FloodingAngle, model.Degrees)
	return h.Div(h.Class("paper-columns"), afloat, laden, g.If(len(stable) > 0, stable))
}

// passage is her clearances, with the limits that were entered for them.
func (w writer) passage(loading Loading) (f paper.Facts) {
	given, r := loading.Condition.Clearance, &loading.Result
	if !given.InForce() {
		return nil
	}
	if given.Depth != nil {
		entry := func(name string, value *float64, decimals int, unit string) {
			text := w.T("clearance.not-stated")
			if value != nil {
				text = words.Fixed(*value, decimals) + unit
			}
			f.Add(name, text)
		}
		entry(w.T("Charted depth"), given.Depth, 2, " m")
		entry(w.T("Height of tide"), given.Tide, 2, " m")
		entry(w.T("Speed through the water"), given.Speed, 1, " kn")
		f.Figure(w.T("Margin required"), model.Known(given.Margin), model.Metres)
	}
	f = append(f, w.clearances(r)...)
	if given.Overhead > 0 {
		f.Figure(w.T("departure.overhead"), model.Known(given.Overhead-given.OverheadMargin), model.Metres)
	}
	return f
}

// stress is rounded up, so that an excess never reads 100%.
func (w writer) stress(r *model.Result, id string) string {
	if r.Damage != nil {
		id = strength.Flooded + id
	}
	i := slices.IndexFunc(r.Criteria, func(c model.Criterion) bool { return c.ID == id })
	if i < 0 {
		return w.T("not checked")
	}
	c := r.Criteria[i]
	if !c.Actual.Known {
		return w.verdict(c.Status)
	}
	text := w.T("departure.of-limit", math.Ceil(c.Actual.Value))
	if r.Damage != nil {
		text += " · " + w.T("with floodwater")
	}
	if c.Status != model.Pass {
		text += " · " + w.verdict(c.Status)
	}
	return text
}

// unmet lists every criterion that does not pass.
func (w writer) unmet(r *model.Result) *widgets.Table {
	t := &widgets.Table{Name: w.T("departure.unmet"), Head: widgets.Columns(
		w.T("departure.unmet"), w.T("Required"), w.T("Actual"), w.T("Verdict"),
	)}
	for _, c := range widgets.Distinguished(r.Criteria) {
		if c.Status != model.Pass {
			t.Add(string(c.Status), w.Say(c.Name), cmp.Or(widgets.Limit(c), widgets.Missing),
				cmp.Or(w.Say(c.Reading()), widgets.Missing), w.verdict(c.Status))
		}
	}
	return t
}

// graveWarnings are all but the notes.
func (loading Loading) graveWarnings() []model.Warning {
	warnings := widgets.Grave(loading.allWarnings())
	if loading.leftInHarbour {
		warnings = slices.Insert(warnings, 0, model.Warn(model.Caution, "departure-in-harbour"))
	}
	return warnings
}

func (w writer) linesOf(warnings []model.Warning) (lines int) {
	const lineLength = 60 // in ems
	for _, warning := range warnings {
		lines += 1 + int(chart.TextWidth(w.Say(warning.Message))/lineLength)
	}
	return lines
}

// limitsOfVerdict are the sentences on what the verdict does not cover or takes on trust, even if she fails.
func (w writer) limitsOfVerdict(loading Loading) (sentences []string) {
	add := func(m words.Message) {
		text := w.Say(m)
		if text != "" && !strings.HasSuffix(text, ".") && !strings.HasSuffix(text, "。") {
			text += "."
		}
		if text != "" && !slices.Contains(sentences, text) {
			sentences = append(sentences, text)
		}
	}
	for _, warning := range loading.allWarnings() {
		if warning.Severity == model.Note {
			add(warning.Message)
		}
	}
	for _, c := range loading.Result.Criteria {
		add(c.Caveat)
	}
	return sentences
}
