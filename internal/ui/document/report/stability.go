package report

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

// stabilityReport has the ten parts of appendix 2 of the 1960 code, and then her hydrostatics.
func (w writer) stabilityReport(report *Report) g.Node {
	stamp := report.Stamp
	titles := []string{
		w.T("Particulars"), w.T("Summary of the conditions"), w.T("Instructions"), w.T("The conditions in full"),
		w.T("Flooding angle against displacement"), w.T("GM lost to free surface"), w.T("Critical GM"),
		w.T("GM gained by ballast"), w.T("Change of draughts for 30 t"), w.T("Blank form"),
	}
	numbered := func(n int, children ...g.Node) g.Node {
		return paper.Part(strconv.Itoa(n)+". "+titles[n-1], h.Data("part", strconv.Itoa(n)), g.Group(children))
	}
	return h.Article(h.Class("paper"), h.Data("report", "stability"),
		paper.Heading{
			Language: w.Language, Title: w.T("Stability report"), Subject: stamp.Vessel.Name,
			Status: Status(Permitted(report.Loadings)...), Why: w.grounds(report.Loadings),
			Unfit: w.Say(unfitAmong(report.Loadings)),
		},
		w.basis(stamp, report.basis.Analysis),
		drawing.Sheet{ID: "report-ship", Ship: report.basis.Ship, Language: w.Language},
		numbered(1, w.particulars(report.basis.Ship)),
		paper.Subheading(w.T("Parts of this report")),
		h.Ol(h.Class("paper-contents"), g.Map(titles, func(title string) g.Node { return h.Li(g.Text(title)) })),
		paper.Signatures(w.Language, w.T("Prepared by"), w.T("Checked by"), w.T("Place and date")),
		paper.NewPage(numbered(2, w.summary(report.Loadings))),
		paper.Together(numbered(3, w.instructions(report))),
		paper.NewPage(numbered(4, w.conditions(report.Loadings))),
		paper.NewPage(numbered(5, w.floodingAngles(report.study))),
		numbered(6, w.freeSurfaces(report.study)),
		paper.Together(numbered(7, w.criticalGM(report))),
		numbered(8, w.ballast(report.study)),
		paper.Together(numbered(9, w.draughtScale(report))),
		paper.NewPage(numbered(10, w.blankForm(report.basis.Ship))),
		paper.NewPage(paper.Part(w.T("Annex: hydrostatics and cross curves"), w.annex(report.study, ruler.Of(report.basis.Ship.Vessel)))),
		w.windage(report),
		w.massCurves(report.basis.Ship),
	)
}

func (w writer) particulars(ship *stability.Ship) g.Node {
	v := ship.Vessel
	p, light := v.Particulars, v.Lightship
	var f paper.Facts
	stated := func(name string, value float64, decimals int, unit string) {
		f.Number(name, model.Figure{Value: value, Known: value > 0}, decimals, unit)
	}
	length := func(name string, value float64) { stated(name, value, 2, "m") }
	vesselType := strings.ReplaceAll(v.Type, "-", " ")
	for _, known := range widgets.VesselTypes(w.Language) {
		if known.Value == v.Type {
			vesselType = known.Label
		}
	}
	f.Add(w.T("Type"), vesselType)
	length(w.T("Length overall"), p.Loa)
	length(w.T("Length between perpendiculars"), p.Lpp)
	length(w.T("Moulded breadth"), p.Breadth)
	length(w.T("Moulded depth"), p.Depth)
	length(w.T("Summer draught"), p.SummerDraught)
	stated(w.T("Service speed"), p.ServiceSpeed, 1, "kn")
	stated(w.T("Area of bilge keels"), p.BilgeKeelArea, 1, "m²")
	if v.Passengers != nil && v.Passengers.Count > 0 {
		f.Add(w.T("Passengers certified"), strconv.Itoa(v.Passengers.Count))
	}
	if v.Towing != nil {
		stated(w.T("Bollard pull"), v.Towing.BollardPull, 0, "kN")
	}
	f.Add(w.T("Lightship"), tonnes(light.Mass))
	f.Add(w.T("Lightship LCG"), w.Say(ruler.Of(v).Say(light.LCG, 3)))
	f.Add(w.T("Lightship TCG, VCG"), words.Fixed(light.TCG, 3)+", "+words.Fixed(light.VCG, 3)+" m")
	for _, mark := range model.LoadLineMarks[1:] {
		if draught, certified := v.LoadLineDraught(mark); certified {
			f.Add(w.T("mark.criterion", mark.Name()), model.Metres.Format(draught))
		}
	}
	for _, point := range v.HighPoints {
		length(w.T("%s: %s", point.Name, w.T("Above base")), point.Z)
	}
	return g.Group{f, w.source(v)}
}

func (w writer) numberedName(i int, loading Loading) string {
	return strconv.Itoa(i+1) + ". " + w.nameOf(loading)
}

func (w writer) instructions(report *Report) g.Node {
	steps := []string{
		w.T("Find the condition in part 2 that is nearest to your loading. Its verdict holds only for the weights and heights that part 4 gives for it."),
		w.T("For any other loading, fill in the form of part 10. It gives the displacement, KG and, with KM from the annex, GM."),
		w.T("Take away the loss in part 6 for every tank that is slack, or will be during the voyage."),
		w.T("The corrected GM must be no less than the critical GM of part 7, on arrival as well as on departure. That curve is for an even keel and no list, and either can raise it. The load line and strength must be checked apart."),
		w.T("If GM is too small, press up slack tanks and fill low ballast tanks, one at a time: part 8 gives the gain. A tank is slack while it fills. Never correct a loll by moving weight to the high side."),
		w.T("Keep her upright, and keep shut at sea every opening that is taken as closed. Part 5 gives the heel at which the others flood her."),
		w.T("Part 9 gives the change of the end draughts when a small weight is loaded or landed."),
	}
	var example g.Node
	if r, margin := &report.basis.Result, report.basis.margin; r.GM.Known && margin.Rise.Known {
		example = paper.Paragraph(w.T("Example, “%s”: at %.1f t, KM %.3f m less KG %.3f m and %.3f m for free surface leaves GM %.3f m. The critical GM of that loading is %.3f m.",
			w.nameOf(report.basis), r.Displacement, r.KMT.Value, r.KG.Value, r.FreeSurfaceCorrection.Value, r.GM.Value, margin.GM))
	}
	return g.Group{h.Ol(g.Map(steps, func(step string) g.Node { return h.Li(g.Text(step)) })), example}
}

func (w writer) conditions(loadings []Loading) g.Node {
	var all g.Group
	for i, loading := range loadings {
		a, id := loading.Analysis, "report-"+strconv.Itoa(i)
		all = append(all, h.Div(h.Data("condition", strconv.Itoa(i+1)),
			paper.Together(
				paper.Subheading(w.T("Condition")+" "+w.numberedName(i, loading)+" · "+w.verdictOf(loading)),
				w.note(loading),
				paper.Warnings(w.Language, loading.allWarnings()),
				drawing.Sheet{ID: id, Analysis: a, Language: w.Language, ProfileOnly: true},
			),
			paper.Together(w.figures(loading)),
			g.Iff(plots.HasCurve(a), func() g.Node { return w.curve(a) }),
			w.criteria(a), w.explainedWeights(a), w.constructions(a),
			w.damage(a), w.sequence(loading.sequence), w.survey(loading.survey),
		))
	}
	return all
}
