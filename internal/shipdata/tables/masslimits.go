package tables

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// MassLimits are the hold mass curves at sea.
const MassLimits Kind = "mass-limits"

// HoldCurves are those of one hold, and of the pair that it makes with another.
type HoldCurves struct {
	Space      string            `json:"id"`
	MassLimits []model.MassLimit `json:"massLimits,omitempty"`
	Pair       *model.HoldPair   `json:"pair,omitempty"`
}

var (
	massBounds = sync.OnceValue(func() headers.Glossary[headers.Quantity] {
		return headers.Glossary[headers.Quantity]{}.
			Add(headers.LeastMass, headers.LeastPhrases).Add(headers.GreatestMass, headers.GreatestPhrases)
	})
	saysHarbour = headers.Phrases("harbour|harbor|in port|порту|港内|港口")
	saysDraught = headers.Phrases("draught|draft|осадка|吃水")
	pairJoint   = headers.Pattern(`(?i)\s*(?:[+&/和与]|\band\b)\s*`)
	holdNumber  = headers.Pattern(`(?i)^(?:cargo|holds?|nos?|c/?h|h|[\s.#№第])*(\d+)(?:cargo|holds?|[\s号货舱])*$`)
)

func massLimitsForm() form {
	vocabulary := headers.NewVocabulary(symbols{headers.Draught: draughtSymbols + "|ti", headers.Space: "holds"},
		headers.Space, headers.Draught, headers.LeastMass, headers.GreatestMass)
	return form{
		layout: grid.Layout{Vocabulary: vocabulary},
		needs:  []oneOf{{headers.Draught}, {headers.GreatestMass}, {headers.LeastMass}},
		read:   func(r *reader) { massLimitReader{r}.readMassLimits() },
		search: renaming(nameMassColumn),
	}
}

// nameMassColumn knows "Max. mass in hold" from "Hold", and leaves out the harbour's columns, which would flatter her.
func nameMassColumn(c *grid.Column) {
	if bound, found := massBounds().Find(c.Text); found && !saysDraught.In(c.Text) {
		c.Quantity, c.Rank = bound, 0
	}
	if saysHarbour.In(c.Text) {
		c.Quantity = ""
	}
}

// massLimitReader reads hold mass curves.
type massLimitReader struct{ *reader }

func (r massLimitReader) readMassLimits() {
	draught := r.columns.read(headers.Draught)
	least, most := r.columns.read(headers.LeastMass), r.columns.read(headers.GreatestMass)
	finder, name := newSpaceFinder(r.Vessel), ""
	for i := 0; i < len(r.records) && r.err == nil; i++ {
		rec := r.records[i]
		if i == 0 || rec.block != r.records[i-1].block {
			name = r.titleOfCurve(finder, i)
		}
		name = cmp.Or(rec.code(headers.Space), name)
		row := model.MassLimit{Draught: r.need(draught, i), Min: r.need(least, i), Max: r.need(most, i)}
		rows := r.curveOf(finder, i, name)
		switch {
		case row.Min < 0 || row.Min > row.Max:
			r.failAt(i, words.M("the least mass must lie from 0 to the greatest"))
		case slices.ContainsFunc(*rows, func(other model.MassLimit) bool { return other.Draught == row.Draught }):
			r.failAt(i, words.M("invalid.draught-twice", row.Draught))
		}
		*rows = append(*rows, row)
	}
}

// titleOfCurve is the hold that a block's titles, its sheet or its file name, or "".
func (r massLimitReader) titleOfCurve(finder spaceFinder, row int) string {
	rec := r.records[row]
	titles := []string{r.Name, rec.Sheet}
	for _, title := range rec.Titles {
		titles = append(titles, strings.Join(title.Filled(), " "))
	}
	if slices.ContainsFunc(titles, saysHarbour.In) {
		r.failAt(row, words.M("these may be the limits in harbour: give only those at sea, from which they are worked out"))
	}
	for _, title := range slices.Backward(titles) {
		if first := pairJoint().Split(title, 2)[0]; len(finder.find(first)) > 0 ||
			holdNumber().MatchString(first) && title != r.Name {
			return title
		}
	}
	return ""
}

// curveOf gives the rows of the hold, or of the pair, that a name such as "No. 1 hold" or "1 + 2" stands for.
func (r massLimitReader) curveOf(finder spaceFinder, row int, name string) *[]model.MassLimit {
	names := []string{name}
	if len(finder.find(name)) == 0 && !holdNumber().MatchString(name) {
		names = pairJoint().Split(name, 2)
	}
	for i := range names {
		names[i] = r.holdNamed(finder, row, names[i])
	}
	// A pair is kept with the hold that is listed first, so that each of a row of holds has one.
	slices.SortStableFunc(names, func(a, b string) int { return slices.Index(finder.names, a) - slices.Index(finder.names, b) })
	at := slices.IndexFunc(r.table.HoldCurves, func(c HoldCurves) bool { return c.Space == names[0] })
	if at < 0 {
		at, r.table.HoldCurves = len(r.table.HoldCurves), append(r.table.HoldCurves, HoldCurves{Space: names[0]})
	}
	curves := &r.table.HoldCurves[at]
	if len(names) == 1 {
		return &curves.MassLimits
	}
	if curves.Pair = cmp.Or(curves.Pair, &model.HoldPair{With: names[1]}); curves.Pair.With != names[1] {
		r.failAt(row, words.M("%s is already paired with %s", names[0], curves.Pair.With))
	}
	return &curves.Pair.MassLimits
}

// holdNamed also knows a hold by its number alone, where only one has it.
func (r massLimitReader) holdNamed(finder spaceFinder, row int, name string) string {
	numberOf := func(text string) string {
		if match := holdNumber().FindStringSubmatch(text); match != nil {
			return match[1]
		}
		return ""
	}
	var numbered []string
	for id, space := range finder.byID {
		if number := numberOf(name); number != "" && space.Kind == model.Hold &&
			number == cmp.Or(numberOf(space.Name), numberOf(id)) {
			numbered = append(numbered, id)
		}
	}
	if len(numbered) == 1 {
		return numbered[0]
	}
	id := r.spaceNamed(finder, row, name)
	if space, known := finder.byID[id]; known && space.Kind != model.Hold {
		r.failAt(row, words.M("invalid.not-a-hold", space.Name))
	}
	return id
}
