package report

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/advice"
	"plimsoll/internal/engine/studies/pours"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// Pours is the loading or unloading plan of the BLU Code. The outcome has a sequence, of which Table is the reading.
type Pours struct {
	Stamp   Stamp
	Outcome *evaluate.Outcome
	Table   *pours.Table
}

func (p Pours) kind(l words.Language) string {
	if p.Table.CargoWanted() < 0 {
		return l.T("Unloading plan")
	}
	return l.T("Loading plan")
}

// Title names the plan, and its file.
func (p Pours) Title(l words.Language) string { return p.kind(l) + " · " + p.Stamp.Vessel.Name }

// Reason is that of the plan's verdict, with what it does not cover on arrival and on sailing.
func (p Pours) Reason() words.Message {
	o := p.Outcome
	reason, first, last := o.Reason, o.NotChecked, o.Sequence.Moments[len(o.Sequence.Moments)-1].NotChecked
	if plan, found := o.Check(model.PlanArea); found && o.Status == model.Pass {
		reason = plan.Reason
	}
	if first.Error() == last.Error() {
		return words.Join(" · ", reason, first)
	}
	if !first.IsZero() {
		reason = words.Join(" · ", reason, words.M("on arrival: %s", first))
	}
	if !last.IsZero() {
		reason = words.Join(" · ", reason, words.M("when finished: %s", last))
	}
	return reason
}

// IsOutOfDate reports pours that do not fail, but do not give the finished stow either.
func (p Pours) IsOutOfDate() bool {
	return p.Outcome.Status == model.Unknown && p.Table.Mismatches() != nil
}

// Paper sets the plan out, on A4 in landscape.
func (p Pours) Paper(l words.Language) g.Node {
	w, o := onPaper(l), p.Outcome
	var faults []model.Warning
	for _, fault := range p.Table.Faults() {
		faults = append(faults, model.Warning{Severity: model.Doubt, Message: fault})
	}
	stamp := ""
	switch {
	case p.IsOutOfDate():
		stamp = l.T("THIS PLAN IS OUT OF DATE OR NOT COMPLETE. DO NOT WORK TO IT.")
	case o.Status != model.Pass:
		stamp = l.T("THIS PLAN DOES NOT PASS. DO NOT WORK TO IT.")
	case faults != nil:
		stamp = l.T("THIS PLAN IS NOT COMPLETE.")
	}
	return h.Article(h.Class("paper paper-pours"),
		paper.Footer(p.Stamp.Vessel.Name, p.kind(l), cmp.Or(stamp, w.verdict(o.Status)), p.Stamp.Checksum,
			paper.Date(p.Stamp.Time)),
		h.StyleEl(g.Raw("@page{size:A4 landscape;margin:10mm 12mm 14mm}")),
		paper.Heading{
			Language: l, Title: p.kind(l), Subject: p.Stamp.Vessel.Name, Status: o.Status, Why: l.Say(p.Reason()),
			Unfit: l.Say(unfit(o.Analysis)),
		},
		g.If(stamp != "", h.P(h.Class("paper-stamp"), g.Text(stamp))), paper.Warnings(l, faults),
		p.facts(l), p.holds(l), w.pourRows(p.Table, o.Sequence, true),
		paper.Remark(l.T("PO pump out, PI pump in, MT empty, F full. Figures are those at the end of each pour.")+" "+
			l.T("Shear and bending are in per cent of the harbour limits, and of the sea limits in a row for sea.")+" "+
			l.T("Trim is by the stern. Any departure from this plan needs the chief officer's approval.")+" "+
			l.T("pours.layout-unverified")),
		paper.Signatures(l, l.T("For the ship: name, signature and time"), l.T("For the terminal: name, signature and time")),
	)
}

// facts leave blank what Plimsoll has not been told, to be filled in by hand.
func (p Pours) facts(l words.Language) paper.Facts {
	c, record := p.Outcome.Analysis.Condition, p.Outcome.Sequence
	q, berth := cmp.Or(c.Advice, &model.Question{}), cmp.Or(c.BerthLimits(), &model.Berth{})
	figure := func(value *float64, decimals int, unit string) string {
		if value == nil {
			return ""
		}
		return words.Fixed(*value, decimals) + " " + unit
	}
	deepest := func(m sequence.Moment) string {
		if !m.DraughtAft.Known {
			return ""
		}
		return figure(new(max(m.DraughtAft.Value, m.DraughtFwd.Value)), 2, "m")
	}
	sailing := record.States[len(record.States)-1]
	carried := slices.Concat(record.States[0].Weights.Loads, sailing.Weights.Loads)
	return slices.Concat(paper.Facts{
		{l.T("Version of the plan"), ""}, {l.T("Worked out"), p.Stamp.Time.Format(time.DateOnly)},
	}, onPaper(l).voyage(c.VoyageOrBlank()), cargoFacts(l, carried), paper.Facts{
		{l.T("Last cargo"), ""}, {l.T("Cargo rate, one loader"), figure(q.LoadingRate, 0, "t/h")},
		{l.T("Ballast pumping rate"), figure(q.PumpRate, 0, "t/h")},
		{l.T("Load line"), l.Say(p.Outcome.Analysis.Ship.Mark(sailing.Condition).Name.Name())},
		{l.T("Water density"), figure(&c.WaterDensity, 3, "t/m³")},
		{l.T("Greatest air draught"), figure(berth.MaxAirDraught, 2, "m")},
		{l.T("Greatest draught at the berth"), figure(berth.MaxDraught, 2, "m")}, {l.T("Draught available at low water"), ""},
		{l.T("Draught on arrival"), deepest(record.Moments[0])},
		{l.T("Draught on sailing"), deepest(record.Moments[len(record.Moments)-1])},
	})
}

// cargoFacts give the kinds and stowage factors of dry cargo, and the densities of liquids.
func cargoFacts(l words.Language, loads []weights.Load) (facts paper.Facts) {
	var kinds, factors, densities []string
	for _, load := range loads {
		switch entry := load.Entry; {
		case !load.Space.ForCargo() || load.Mass <= 0:
		case entry.IsDry(load.Space.Kind):
			if grain, _ := entry.IsGrain(); grain {
				entry.Cargo = model.GrainCargo
			}
			if entry.Cargo != "" {
				kinds = append(kinds, l.Say(entry.Cargo.Name()))
			}
			if load.Density > 0 && !entry.FillsHold {
				factor := words.Fixed(1/load.Density, 2) + " m³/t"
				if entry.StowageFactor == nil && entry.Density == nil {
					factor = l.T("%s (assumed)", factor)
				}
				factors = append(factors, factor)
			}
		case entry.Density != nil && entry.Temperature != nil:
			densities = append(densities, words.Fixed(*entry.Density, 4)+" t/m³ (15 °C)")
		default:
			densities = append(densities, words.Fixed(load.OwnDensity, 4)+" t/m³")
		}
	}
	add := func(label string, values []string) {
		slices.Sort(values)
		facts.Add(label, strings.Join(slices.Compact(values), "; "))
	}
	add(l.T("Kind of cargo"), kinds)
	add(l.T("Stowage factor"), factors)
	add(l.T("Density"), densities)
	return facts
}

// holds give the tonnes that the pours move, from aft to forward as on a drawing, and so many to a table.
func (p Pours) holds(l words.Language) (tables g.Group) {
	const across = 10
	isOther := func(s pours.Stowed) bool { return !s.Space.ForCargo() }
	worked := slices.DeleteFunc(slices.Clone(p.Table.Stow), isOther)
	slices.SortStableFunc(worked, func(a, b pours.Stowed) int {
		return cmp.Compare(a.Space.Bounds.Centre().X, b.Space.Bounds.Centre().X)
	})
	for some := range slices.Chunk(worked, across) {
		t := &widgets.Table{Head: []widgets.Column{{}}}
		arrival, finished := []string{l.T("On arrival, t")}, []string{l.T("When finished, t")}
		grades := []string{l.T("Grade of cargo")}
		for _, s := range some {
			t.Head = append(t.Head, widgets.Column{Title: s.Space.Name})
			arrival, finished = append(arrival, words.Fixed(s.Arrival, 0)), append(finished, words.Fixed(s.Planned, 0))
			grades = append(grades, s.Wanted.Entry.Grade)
		}
		if slices.ContainsFunc(some, func(s pours.Stowed) bool { return s.Arrival != 0 }) {
			t.Add("", arrival...)
		}
		t.Add("", finished...)
		if strings.Join(grades[1:], "") != "" {
			t.Add("", grades...)
		}
		tables = append(tables, t)
	}
	return tables
}

// pourRows has columns for the observed draughts only on paper.
func (w writer) pourRows(plan *pours.Table, record *sequence.Record, observed bool) *widgets.Table {
	metres := func(title string) widgets.Column { return widgets.Column{Title: title, Unit: "m"} }
	t := &widgets.Table{Class: "pour-rows", Head: []widgets.Column{
		{Title: w.T("pours.number"), Figure: true}, {Title: w.T("pours.hold"), Text: true},
		{Title: w.T("pours.cargo"), Unit: "t"}, {Title: w.T("pours.ballast"), Text: true},
		{Title: w.T("pours.time"), Unit: "h"},
		{Title: w.T("pours.comments"), Text: true}, metres(w.T("pours.fwd")), metres(w.T("pours.aft")),
		{Title: w.T("pours.bending"), Unit: "%"}, {Title: w.T("pours.shear"), Unit: "%"},
		metres(w.T("pours.air")), metres(w.T("pours.mid")), metres(w.T("pours.trim")),
	}}
	if observed {
		for _, place := range []string{w.T("pours.fwd"), w.T("pours.aft"), w.T("pours.mid")} {
			t.Head = append(t.Head, widgets.Column{Title: w.T("pours.observed"), Unit: place})
		}
	}
	add := func(m sequence.Moment, status model.Status, reason words.Message, cells ...string) {
		row := widgets.TableRow{Cells: append(cells,
			widgets.Fixed(m.DraughtFwd, 2), widgets.Fixed(m.DraughtAft, 2), widgets.OfLimit(m.BendingPercent),
			widgets.OfLimit(m.ShearPercent), widgets.Fixed(m.HatchHeight, 2), widgets.Fixed(m.DraughtMid, 2),
			widgets.Fixed(m.TrimByStern, 2))}
		if status != model.Pass {
			row.Kind, row.Note = string(status), w.verdict(status)+" · "+w.Say(reason)
		}
		t.Rows = append(t.Rows, row)
	}
	start, limits := record.Moments[0], w.T("pours.sea-limits")
	if record.States[0].Condition.Harbour {
		limits = ""
	}
	add(start, start.Status, start.Reason(), "", w.T("On arrival"), "", "", "", limits)
	total := 0.0
	for i, row := range plan.Rows {
		number, hold, tonnes, hours := strconv.Itoa(i+1), w.Say(row.Holds()), "", widgets.Fixed(row.Hours, 1)
		if total += pours.Sum(row.Cargo); len(row.Cargo) > 0 {
			tonnes = words.Fixed(pours.Sum(row.Cargo), 0)
		}
		if row.Grades != nil {
			hold += " (" + strings.Join(row.Grades, ", ") + ")"
		}
		if row.IsDeparture() {
			number, hours = "", ""
		}
		step := record.Steps[i]
		add(step.End, step.Worst.Status, step.Reason,
			number, hold, tonnes, w.ballastWork(row.Ballast), hours, w.Say(row.Comment()))
	}
	t.Add("total", "", w.T("pours.total"), words.Fixed(total, 0), "", widgets.Fixed(plan.Hours, 1))
	return t
}

// ballastWork is in the Code's letters.
func (w writer) ballastWork(changes []pours.Change) string {
	var lines []string
	for _, c := range changes {
		way, end := "PI", "→ "+words.Fixed(c.To, 0)+" t"
		if c.To < c.From {
			way = "PO"
		}
		if c.Full {
			end = "→ F"
		} else if math.Abs(c.To) < 0.05 {
			end = "→ MT"
		}
		lines = append(lines, way+" "+words.Fixed(c.Moved, 0)+" t "+w.Say(c.Name())+" "+end)
	}
	return strings.Join(lines, "\n")
}

// arranged is a proposal of pours or of an exchange, for a terminal.
func (w writer) arranged(p advice.Proposal) g.Node {
	caution := g.If(!p.Caution.IsZero(), w.line(p.Caution))
	plan, err := pours.Read(p.After.Ship, p.Condition)
	if err != nil || plan.Pours() == 0 {
		return g.Group{w.steps(p.Record), caution}
	}
	t := w.pourRows(plan, p.Record, false)
	// A terminal cannot wrap a cell, so the ballast goes under its row.
	const ballast = 3
	t.Head = slices.Delete(t.Head, ballast, ballast+1)
	for i := range t.Rows {
		row := &t.Rows[i]
		if work := row.Cells[ballast]; work != "" {
			row.Note = "   " + strings.ReplaceAll(work, "\n", "; ")
		}
		row.Cells = slices.Delete(row.Cells, ballast, ballast+1)
	}
	return paper.Part(Pours{Table: plan}.kind(w.Language)+" · "+w.verdict(p.Status), t, caution)
}
