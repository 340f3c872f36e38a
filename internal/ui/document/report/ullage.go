package report

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/ullage"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/words"
)

// Ullage is the ullage report of one loading.
type Ullage struct {
	*ullage.Report
	Analysis *stability.Analysis
	Stamp    Stamp
}

// Title names the report, and its file.
func (u Ullage) Title(l words.Language) string { return l.T("ullage.title") + " · " + u.subject(l) }

func (u Ullage) subject(l words.Language) string {
	return u.Stamp.Vessel.Name + " · " + cmp.Or(u.Analysis.Condition.Name, l.T("Unnamed condition"))
}

// Paper sets the report out for signing.
func (u Ullage) Paper(l words.Language) g.Node {
	w, a := onPaper(l), u.Analysis
	return g.Group{
		u.Stamp.footer(),
		h.Article(h.Class("paper paper-form"), h.Data("report", "ullage"),
			u.banner(w), u.facts(w), paper.Warnings(l, u.Warnings),
			drawing.Sheet{ID: "ullage-ship", Analysis: a, Language: l, ProfileOnly: true},
			u.tanks(w), u.grades(w), u.experience(w), u.method(w),
			paper.Signatures(l, w.T("paper.chief-officer"), w.T("paper.surveyor"), w.T("paper.terminal")),
		),
	}
}

// Brief is the report for a terminal.
func (u Ullage) Brief(l words.Language) g.Node {
	w := onPaper(l)
	return g.Group{
		u.banner(w), paper.Unfit(l.Say(unfit(u.Analysis))), paper.Warnings(l, u.Warnings),
		u.facts(w), u.tanks(w), u.grades(w), u.experience(w), u.method(w),
	}
}

func (u Ullage) banner(w writer) paper.Banner {
	return paper.Banner{
		Title: w.T("ullage.title"), Subject: u.subject(w.Language),
		Figure: tonnes(u.Total.MassInAir), Meaning: w.T("ullage.aboard"),
	}.Doubted(w.Language, u.Status())
}

func (u Ullage) facts(w writer) paper.Facts {
	r := &u.Analysis.Result
	f := append(w.voyage(u.Analysis.Condition.VoyageOrBlank()),
		[2]string{w.T("Date"), paper.Date(u.Stamp.Time)},
		[2]string{w.T("ullage.gauged"), w.Say(ullage.Gauged(u.Discharge))})
	if r.State.Afloat() {
		f.Add(w.T("ullage.draughts"), words.Fixed(r.DraughtAft.Value, 2)+" / "+words.Fixed(r.DraughtFwd.Value, 2)+" m")
		f = append(f, w.trimAndHeel(r.TrimByStern.Value, r.Heel.Value)...)
	}
	return f
}

func (u Ullage) tanks(w writer) *widgets.Table {
	t := &widgets.Table{Name: w.T("ullage.tank"), Class: "paper-wide paper-folded", Head: []widgets.Column{
		{Title: w.T("ullage.tank")}, {Title: w.T("Ullage"), Unit: "m"}, {Title: "TOV", Unit: "m³"},
		{Title: w.T("ullage.water"), Unit: "m³"}, {Title: "GOV", Unit: "m³"},
		{Title: w.T("ullage.temperature"), Unit: "°C"},
		{Title: w.T("Density"), Unit: "t/m³"}, {Title: w.T("ullage.factor")}, {Title: "GSV", Unit: "m³"},
		{Title: "TCV", Unit: "m³"}, {Title: w.T("ullage.in-vacuum"), Unit: "t"},
		{Title: w.T("ullage.in-air"), Unit: "t"},
		{Title: w.Say(ullage.ResidueSign(u.Discharge)), Unit: "m³"},
	}}
	add := func(kind, name string, q ullage.Quantity, level, temperature, density, factor, wedge string) {
		two := func(value float64) string { return words.Fixed(value, 2) }
		t.Add(kind, name, level, two(q.TotalObserved), two(q.FreeWater), two(q.GrossObserved), temperature, density,
			factor, two(q.Standard), two(q.TotalCalculated), two(q.Mass), two(q.MassInAir), two(q.Residue)+wedge)
	}
	for _, grade := range u.Grades {
		t.Add(widgets.HeadingRow, w.gradeHeading(grade))
		for _, tank := range grade.Tanks {
			wedge := ""
			if tank.Wedge {
				wedge = "*"
			}
			add("", tank.Space, tank.Quantity, widgets.Fixed(tank.Ullage, 3),
				widgets.Fixed(widgets.Optional(tank.Load.Entry.Temperature), 1),
				words.Fixed(tank.Density, 4), words.Fixed(tank.Factor, 4), wedge)
		}
		if len(grade.Tanks) > 1 && len(u.Grades) > 1 {
			add("sum", w.T("ullage.sum"), grade.Quantity, "", "", "", "", "")
		}
	}
	add("total", w.T("survey.total"), u.Total, "", "", "", "", "")
	return t
}

func (w writer) gradeHeading(grade ullage.Grade) string {
	first := grade.Tanks[0]
	heading := w.Say(grade.Title()) + " · " + w.T("ullage.table", first.Table)
	if api := first.Load.Entry.API; api != nil {
		heading += " · " + w.T("ullage.by-api", words.Fixed(*api, -1))
	}
	return heading
}

// grades sets each grade against the shore.
func (u Ullage) grades(w writer) *widgets.Table {
	unit := w.Say(ullage.UnitOf(u.Measure))
	t := &widgets.Table{Name: w.T("ullage.grade"), Head: []widgets.Column{
		{Title: w.T("ullage.grade")}, {Title: "GSV", Unit: w.Say(ullage.UnitOf(model.Barrels))},
		{Title: w.Say(ullage.Moved(u.Discharge)), Unit: unit}, {Title: w.T("ullage.corrected"), Unit: unit},
		{Title: w.T("paper.shore"), Unit: unit}, {Title: w.T("ullage.difference"), Unit: unit}, {Unit: "%"},
	}}
	for _, grade := range u.Grades {
		t.Add("", w.Say(grade.Title()), words.Fixed(grade.Barrels, 0), words.Fixed(grade.Moved, 2),
			widgets.Fixed(grade.Corrected, 2), widgets.Fixed(grade.Shore, 2), widgets.Gain(grade.Difference, 2),
			widgets.Gain(grade.Percent, 2))
	}
	if len(u.Grades) > 1 {
		t.Add("total", w.T("survey.total"), words.Fixed(u.Total.Barrels, 0), words.Fixed(u.Total.Moved, 2))
	}
	return t
}

func (u Ullage) experience(w writer) g.Node {
	e := u.Experience
	if len(e.Past()) == 0 {
		return nil
	}
	t := &widgets.Table{Name: w.T("ullage.past"), Head: []widgets.Column{
		{Title: w.T("ullage.past")}, {Title: w.T("ullage.ship")}, {Title: w.T("paper.shore")},
		{Title: w.T("ullage.ratio")},
		{Title: w.T("ullage.left-out"), Text: true},
	}}
	for i, v := range e.Past() {
		t.Add("", cmp.Or(v.Name, strconv.Itoa(i+1)), widgets.Fixed(widgets.Optional(v.Ship), 1),
			widgets.Fixed(widgets.Optional(v.Shore), 1), widgets.Fixed(v.Ratio, 5), w.Say(v.LeftOut))
	}
	t.Add("total", w.T("ullage.experience"), "", "", widgets.Fixed(e.Factor, 4))
	return t
}

func (u Ullage) method(w writer) g.Node {
	notes := g.Group{paper.Remark(w.T("ullage.method")), paper.Remark(w.T("ullage.key"))}
	if slices.ContainsFunc(u.Tanks, func(tank ullage.Tank) bool { return tank.Wedge }) {
		notes = append(notes, paper.Remark(w.T("ullage.wedge", words.Trim(u.ResidueTrim))))
	}
	return notes
}
