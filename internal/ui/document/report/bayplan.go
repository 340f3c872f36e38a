package report

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/bayplan"
	"plimsoll/internal/shipdata/baplie"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/bayview"
	"plimsoll/internal/words"
)

// BayPlans has every bay of each of one or more loadings, with its verdict, its totals and its problems.
type BayPlans struct {
	Stamp     Stamp
	Loadings  []Loading
	Colouring bayview.Colouring
}

// Title names the document, and its file.
func (b *BayPlans) Title(l words.Language) string {
	title := l.T("Bay plan") + " · " + b.Stamp.Vessel.Name
	if len(b.Loadings) == 1 {
		title += " · " + onPaper(l).nameOf(b.Loadings[0])
	}
	return title
}

// Paper sets the plans out.
func (b *BayPlans) Paper(l words.Language) g.Node {
	all := g.Group{b.Stamp.footer()}
	for i, loading := range b.Loadings {
		plan := bayplan.Of(loading.Ship.Slots(), loading.Condition.Containers)
		d := bayview.Drawing{Plan: plan, Language: l, Colouring: b.Colouring}
		all = append(all, onPaper(l).bayPlan("bay-plan-"+strconv.Itoa(i), b.Stamp, loading, d))
	}
	return all
}

func (w writer) bayPlan(id string, stamp Stamp, loading Loading, d bayview.Drawing) g.Node {
	a, r := loading.Analysis, &loading.Result
	ports, all := baplie.ByPort(d.Plan.Containers)
	// The problems are listed in full, and what is not checked has its own place.
	warnings := slices.DeleteFunc(loading.allWarnings(), func(warning model.Warning) bool {
		return strings.HasPrefix(warning.Path, "containers[") ||
			warning.Code == "lashing-not-checked" || warning.Code == "segregation-not-checked"
	})
	voyage := slices.DeleteFunc(w.voyage(a.Condition.VoyageOrBlank()), func(f [2]string) bool { return f[1] == "" })
	return h.Article(h.Class("paper"), h.Data("report", "bays"),
		w.head(w.T("Bay plan"), stamp, loading),
		g.If(len(voyage) > 0, voyage), w.checks(r), w.basis(stamp, a),
		h.P(h.B(g.Text(bayview.Unchecked(w.Language)))),
		paper.Warnings(w.Language, warnings),
		d.Profile(bayview.Profile{ID: id, Ship: a.Ship, Analysis: a}),
		paper.Together(paper.Part(w.T("Totals by port"), widgets.PortTotals(w.Language, ports, all))),
		paper.Part(w.T("Problems (%d)", len(d.Plan.Problems)), w.everyProblem(d.Plan)),
		w.bays(d),
		paper.Signatures(w.Language, w.T("Prepared by"), w.T("Master"), w.T("Place and date")),
	)
}

func (w writer) everyProblem(plan *bayplan.Plan) g.Node {
	const most = 300 // a plan for another ship has one for every box
	if len(plan.Problems) == 0 {
		return paper.Paragraph(w.T("No box has a problem."))
	}
	var listed []model.Warning
	for _, problem := range plan.Problems[:min(len(plan.Problems), most)] {
		listed = append(listed, model.Warning{Severity: problem.Fault.Severity(), Message: plan.Say(problem)})
	}
	return g.Group{paper.Warnings(w.Language, listed), widgets.AndMore(w.Language, len(plan.Problems)-most)}
}

// bays leaves out a half that has only the far ends of long boxes, and names the bays that are empty.
func (w writer) bays(d bayview.Drawing) g.Node {
	var drawn g.Group
	var empty []words.Message
	for i, bay := range d.Plan.Slots.Bays {
		totals := d.Plan.Bays[i]
		if totals.Count == 0 {
			empty = append(empty, words.M("bay %02d", bay.Number()))
			continue
		}
		for _, section := range d.Plan.Sections(i) {
			if section.Own > 0 {
				drawn = append(drawn, d.Section(section, bayview.Touch{}))
			}
		}
	}
	list := g.If(len(empty) > 0, paper.Paragraph(w.T("No boxes are in %s.", words.List(empty...))))
	if len(drawn) == 0 {
		return list
	}
	return paper.NewPage(paper.Part(w.T("Bays"), d.Colours(), bayview.Signs(w.Language),
		paper.Remark(w.T("A half that holds only the far ends of long boxes is not drawn.")), list,
		h.Div(h.Class("bay-sections"), drawn)))
}

// boxProblems lists what is wrong with her containers, box by box. The warnings name only a few of each kind.
func (w writer) boxProblems(a *stability.Analysis) g.Node {
	const mostOfAKind = 25
	stow := a.Stow()
	if stow == nil || len(stow.Problems) == 0 {
		return nil
	}
	title := w.T("Containers to look at")
	t := &widgets.Table{Name: title, Head: []widgets.Column{{Title: w.T("Item")}}}
	for _, alike := range stow.ByFault() {
		for _, problem := range alike[:min(len(alike), mostOfAKind)] {
			t.Add("", w.Say(stow.Say(problem)))
		}
		if more := len(alike) - mostOfAKind; more > 0 {
			t.Add("subtotal", w.T("stow.and-more", alike[0].Fault.Name(), more))
		}
	}
	return paper.Part(title, t)
}
