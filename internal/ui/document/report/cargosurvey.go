package report

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// CargoSurvey is the report of a draught survey at both ends, set side by side as in the UN ECE's form.
type CargoSurvey struct {
	*survey.Cargo
	Ship   *stability.Ship
	Stamp  Stamp
	Voyage model.Voyage
	// Taken is when and where each end was read, as the user wrote it.
	Taken   [2]string
	Remarks string
}

// Title names the report, and its file.
func (s CargoSurvey) Title(l words.Language) string {
	return l.T("survey.report") + " · " + s.Stamp.Vessel.Name
}

// Paper sets the report out for signing.
func (s CargoSurvey) Paper(l words.Language) g.Node {
	w := onPaper(l)
	return g.Group{
		s.Stamp.footer(),
		h.Article(h.Class("paper paper-form"), h.Data("report", "survey"),
			s.banner(w), s.facts(w), paper.Warnings(l, s.Warnings),
			s.columns(w),
			g.If(s.Remarks != "", paper.Paragraph(w.T("%s: %s", w.T("paper.remarks"), s.Remarks))),
			paper.Together(paper.Remark(w.T("survey.method")),
				paper.Signatures(l, w.T("paper.surveyor"), w.T("paper.chief-officer"), w.T("Master"))),
		),
	}
}

// columns put the result under the shorter table.
func (s CargoSurvey) columns(w writer) g.Node {
	statement, deductibles, outcome := s.statement(w), s.deductibles(w), paper.Together(s.outcome(w))
	left := len(statement.Rows) < len(deductibles.Rows)
	return h.Div(h.Class("side-by-side"), h.Div(statement, g.If(left, outcome)), h.Div(deductibles, g.If(!left, outcome)))
}

// Brief is the report for a terminal.
func (s CargoSurvey) Brief(l words.Language) g.Node {
	w := onPaper(l)
	return g.Group{s.banner(w), paper.Warnings(l, s.Warnings), s.statement(w), s.deductibles(w), s.outcome(w)}
}

func (s CargoSurvey) banner(w writer) paper.Banner {
	b := paper.Banner{
		Title: w.T("survey.report"), Subject: s.Stamp.Vessel.Name,
		Figure: widgets.Missing, Meaning: w.T("survey.no-cargo-yet"),
	}
	if s.Cargo.Cargo.Known {
		b.Figure, b.Meaning = tonnes(s.Cargo.Cargo.Value), w.Say(s.Worked())
	}
	return b.Doubted(w.Language, s.Status)
}

func (s CargoSurvey) facts(w writer) paper.Facts {
	return append(w.voyage(s.Voyage), [2]string{w.T("survey.start"), s.Taken[0]},
		[2]string{w.T("survey.finish"), s.Taken[1]})
}

// sideBySide is a table with a numbered line for each figure, and a column for each end.
type sideBySide struct {
	*widgets.Table
	ends []*survey.End
}

func (t sideBySide) line(kind, name string, cell func(*survey.End) string) {
	cells := []string{strconv.Itoa(len(t.Rows)+1) + ". " + name, widgets.Missing, widgets.Missing}
	for i, end := range t.ends {
		if end != nil {
			cells[i+1] = cell(end)
		}
	}
	t.Add(kind, cells...)
}

func (s CargoSurvey) statement(w writer) *widgets.Table {
	title := w.T("survey.statement")
	t := sideBySide{
		&widgets.Table{Name: title, Head: widgets.Columns(title, w.T("survey.start"), w.T("survey.finish"))},
		[]*survey.End{s.Start, s.Finish},
	}
	read := func(name string, decimals int, unit string, figure func(model.Survey) *float64) {
		t.line("", name, func(e *survey.End) string {
			if value := figure(e.Observed); value != nil {
				return words.Fixed(*value, decimals) + unit
			}
			return widgets.Missing
		})
	}
	for i, mark := range [3]string{w.T("Aft marks"), w.T("Midship marks"), w.T("Forward marks")} {
		at := func(s model.Survey) model.DraughtReadings { return [3]model.DraughtReadings{s.Aft, s.Mid, s.Fwd}[i] }
		read(w.T("%s, %s", mark, w.T("Port side")), 3, " m", func(s model.Survey) *float64 { return at(s).Port })
		read(w.T("%s, %s", mark, w.T("Starboard side")), 3, " m",
			func(s model.Survey) *float64 { return at(s).Starboard })
	}
	read(w.T("Keel to deduct"), 3, " m", func(s model.Survey) *float64 { return s.KeelThickness })
	read(w.T("survey.dock-density"), 4, "", func(s model.Survey) *float64 { return s.DockDensity })
	worked := slices.IndexFunc(t.ends, func(e *survey.End) bool { return e != nil && e.Draughts != nil })
	if worked < 0 {
		return t.Table
	}
	working := t.ends[worked].Draughts.Statement()
	for i, line := range working {
		t.line("", w.Say(line.Name), func(e *survey.End) string {
			if e.Draughts == nil {
				return widgets.Missing
			}
			return e.Draughts.Statement()[i].Figure
		})
	}
	t.Rows[len(t.Rows)-1].Kind = "subtotal"
	t.line("", w.T("survey.less-deductibles"), func(e *survey.End) string { return tonnes(e.Deducted) })
	t.line("total", w.T("survey.net"), func(e *survey.End) string { return tonnesOrDash(e.Net) })
	return t.Table
}

func tonnesOrDash(mass model.Figure) string {
	if !mass.Known {
		return widgets.Missing
	}
	return tonnes(mass.Value)
}

// deductibles gives each tank's tonnes, with the level that was read, and a subtotal for each kind.
func (s CargoSurvey) deductibles(w writer) *widgets.Table {
	ends := []*survey.End{s.Start, s.Finish}
	t := &widgets.Table{Name: w.T("survey.deductibles"), Head: []widgets.Column{
		{Title: w.T("survey.deductibles")},
		{Title: w.T("survey.level"), Unit: "m"}, {Title: w.T("survey.start"), Unit: "t"},
		{Title: w.T("survey.level"), Unit: "m"}, {Title: w.T("survey.finish"), Unit: "t"},
	}}
	add := func(kind, name string, of func(*survey.End) (level string, mass float64)) {
		cells, some := []string{name, "", "", "", ""}, kind == "total"
		for i, end := range ends {
			if end != nil {
				level, mass := of(end)
				cells[1+2*i], cells[2+2*i], some = level, words.Fixed(mass, 1), some || mass != 0
			}
		}
		if some {
			t.Add(kind, cells...)
		}
	}
	for _, kind := range model.Kinds {
		var ids []string
		for _, space := range s.Ship.Spaces {
			if space.Kind == kind {
				ids = append(ids, space.ID)
				add("", space.ID, func(e *survey.End) (string, float64) {
					return w.levelRead(e.Load(space.ID)), e.DeductedIn(space.ID)
				})
			}
		}
		add("subtotal", w.T("kind."+string(kind)), func(e *survey.End) (string, float64) {
			return "", e.DeductedIn(ids...)
		})
	}
	add("", w.T("survey.stores"), func(e *survey.End) (string, float64) { return "", e.Stores })
	add("total", w.T("survey.total"), func(e *survey.End) (string, float64) { return "", e.Deducted })
	return t
}

func (w writer) levelRead(load weights.Load) string {
	if !load.Entry.IsReading() {
		return ""
	}
	_, level := model.AmountOf(&load.Entry)
	if load.Entry.Ullage != nil {
		return w.T("survey.ullage-read", level)
	}
	return words.Fixed(level, 2)
}

func (s CargoSurvey) outcome(w writer) *widgets.Table {
	t := &widgets.Table{Name: w.T("survey.outcome"), Head: widgets.Columns(w.T("survey.outcome"), "t")}
	add := func(kind, name string, mass model.Figure) {
		if mass.Known {
			t.Add(kind, name, words.Fixed(mass.Value, 1))
		}
	}
	add("", w.T("survey.light-net"), s.Light.Net)
	add("", w.T("Lightship"), model.Known(s.Stamp.Vessel.Lightship.Mass))
	add("", w.T("survey.cargo-aboard"), model.Figure{Value: s.Light.Aboard, Known: s.Light.Aboard >= 0.05})
	add("subtotal", w.T("survey.constant"), s.Constant)
	add("", w.T("survey.declared"), s.Declared)
	add("", w.T("survey.by-loading"), s.ByLoading)
	add("", w.T("paper.shore"), s.Shore)
	add("", w.T("survey.from-shore"), s.FromShore)
	add("total", w.Say(s.Worked()), s.Cargo.Cargo)
	return t
}
