package widgets

import (
	"slices"
	"strconv"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// StageName is the number of a stage of flooding, or a word for the last. Stage 0 is none.
func StageName(l words.Language, number, of int) string {
	switch number {
	case 0:
		return Missing
	case of:
		return l.T("flooding.final")
	}
	return strconv.Itoa(number)
}

// Governs says which stage of flooding has the least margin.
func Governs(d *model.Damage) words.Message {
	governing := d.Stages[d.GoverningStage-1]
	switch {
	case governing.Status == model.Fail && !governing.State.Afloat():
		return words.M("flooding.lost-at", d.GoverningStage, len(d.Stages))
	case d.GoverningStage == len(d.Stages):
		return words.M("flooding.final-governs", len(d.Stages))
	}
	return words.M("flooding.governs", d.GoverningStage, len(d.Stages))
}

// Stages has a row for each stage of flooding, with a note of where the water spreads. verdict writes a status.
func Stages(l words.Language, v *model.Vessel, d *model.Damage, verdict func(model.Status) string) *Table {
	type stage = model.FloodingStage
	t := &Table{Name: l.T("Stages of flooding"), Head: Columns(l.T("flooding.stage"))}
	for _, s := range d.Stages {
		var notes []words.Message
		if s.CounterFlooded {
			notes = append(notes, words.M("flooding.counter-flooded"))
		}
		if !s.State.Afloat() {
			notes = append(notes, words.M("flooding.state", words.M("state."+string(s.State))))
		}
		for _, spread := range s.Spreads {
			space, _ := v.Space(spread.Space)
			notes = append(notes, words.M("flooding.spreads", spread.Through, space.Name))
		}
		t.AddNoted(string(s.Status), l.Say(words.Join(" ", notes...)), StageName(l, s.Number, len(d.Stages)))
	}
	column := func(title, unit string, decimals int, of func(stage) model.Figure) {
		if slices.ContainsFunc(d.Stages, func(s stage) bool { return of(s).Known }) {
			t.AddColumn(Column{Title: title, Unit: unit}, func(i int) string { return Fixed(of(d.Stages[i]), decimals) })
		}
	}
	column(l.T("Heel to starboard"), "°", 1, func(s stage) model.Figure { return s.Heel })
	column(l.T("flooding.opening"), "m", 2, func(s stage) model.Figure { return s.LowestOpening })
	column(l.T("flooding.range"), "°", 1, func(s stage) model.Figure { return s.Range })
	column("GZ", "m", 3, func(s stage) model.Figure { return s.GZ })
	column(l.T("flooding.area"), "m·rad", 4, func(s stage) model.Figure { return s.Area })
	column("s", "", 2, func(s stage) model.Figure { return s.Survival })
	column(l.T("flooding.shear"), "%", 1, func(s stage) model.Figure { return s.Shear })
	column(l.T("flooding.bending"), "%", 1, func(s stage) model.Figure { return s.Bending })
	t.AddColumn(Column{Title: l.T("Verdict")}, func(i int) string { return verdict(d.Stages[i].Status) })
	return t
}
