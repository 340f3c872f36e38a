package tables

import (
	"math"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/shipdata/slots"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/words"
)

// Stacks is a ship's container slots: a row for each stack, or for each bay, or an OpenVesselDefinition.
const Stacks Kind = "stacks"

func stacksForm() form {
	return form{
		layout: grid.Layout{List: true, Vocabulary: headers.NewVocabulary(
			symbols{"": "vcg above base|bottom vcg|tiers", headers.LCG: "x", headers.TCG: "y", headers.Base: "z"},
			headers.Bay, headers.Row, headers.Rows, headers.LowestTier, headers.HighestTier, headers.BoxLength,
			headers.LCG, headers.TCG, headers.Spacing, headers.Base, headers.Gap, headers.GapBelow, headers.Top,
			headers.StackHeight, headers.StackMass, headers.StackMass20, headers.StackMass40)},
		needs: [][]headers.Quantity{
			{headers.Bay}, {headers.Row, headers.Rows}, {headers.LowestTier},
			{headers.LCG}, {headers.TCG, headers.Rows}, {headers.Base},
		},
		read: readStacks,
	}
}

type stackReader struct {
	*reader
	list map[headers.Quantity]series
}

func readStacks(from *reader) {
	r := stackReader{from, map[headers.Quantity]series{}}
	for _, q := range Stacks.Quantities() {
		if q != headers.BoxLength {
			r.list[q] = r.columns.read(q)
		}
	}
	r.fillDown(r.list[headers.Bay])
	r.axes.fromAP("", r.axes.scatterEvidence(r.list[headers.LCG]), r.list[headers.LCG])
	r.axes.toStarboard(r.list[headers.TCG], r.sides())
	var bays []slots.Bay
	var stacks []model.ContainerStack
	var bayRows []int
	listed := map[[4]int]bool{}
	for i, rec := range r.records {
		b := r.bayOf(i)
		if !rec.Has(headers.Row) {
			b.Rows = r.whole(headers.Rows, i)
			bays, bayRows = append(bays, b), append(bayRows, i)
			continue
		}
		s := r.stackOf(i, b)
		key := [4]int{s.Bay, s.Row, s.LowestTier, s.Length}
		if listed[key] {
			r.failAt(i, words.M("the stack at %s is listed twice", slots.Name(s)))
		}
		listed[key], stacks = true, append(stacks, s)
	}
	laid, faulty, fault := slots.FromBays(bays)
	if !fault.IsZero() {
		r.failAt(bayRows[faulty], fault)
	}
	r.table.Slots.Stacks = slots.Over(laid, stacks)
}

// sides names the side of each row, since odd rows lie to starboard.
func (r stackReader) sides() []string {
	names := make([]string, len(r.records))
	for i := range names {
		if row := r.list[headers.Row].or(i, 0); row > 0 {
			names[i] = []string{"port", "starboard"}[int(row)%2]
		}
	}
	return names
}

func (r stackReader) whole(q headers.Quantity, row int) int {
	value := r.need(r.list[q], row)
	if value != math.Trunc(value) || value < 0 || value > 999 {
		r.failAt(row, words.M("%s must be a whole number from 0 to 999", q.Label()))
		return 0
	}
	return int(value)
}

// bayOf has the figures that a row for a stack and a row for a bay share.
func (r stackReader) bayOf(row int) slots.Bay {
	or := func(q headers.Quantity, fallback float64) float64 { return r.list[q].or(row, fallback) }
	base, limit := r.need(r.list[headers.Base], row), or(headers.StackMass, 0)
	b := slots.Bay{
		Bay: r.whole(headers.Bay, row), LowestTier: r.whole(headers.LowestTier, row),
		LCG: r.need(r.list[headers.LCG], row), Base: numeric.Tidy(base + or(headers.GapBelow, 0)),
		Top: or(headers.Top, 0), Gap: or(headers.Gap, 0), Spacing: or(headers.Spacing, 0),
		MaxMass20: or(headers.StackMass20, limit), MaxMass40: or(headers.StackMass40, limit),
	}
	if or(headers.HighestTier, 0) != 0 {
		b.HighestTier = r.whole(headers.HighestTier, row)
	}
	if height := or(headers.StackHeight, 0); height > 0 && (b.Top == 0 || base+height < b.Top) {
		b.Top = numeric.Tidy(base + height)
	}
	if b.Top != 0 && b.Top <= b.Base {
		r.failAt(row, words.M("its top is not above its underside; both are heights above the baseline"))
	}
	return b
}

func (r stackReader) stackOf(row int, b slots.Bay) model.ContainerStack {
	s := model.ContainerStack{
		Bay: b.Bay, Row: r.whole(headers.Row, row), LowestTier: b.LowestTier, HighestTier: b.HighestTier,
		Length: 40 - 20*(b.Bay%2), LCG: b.LCG, TCG: r.need(r.list[headers.TCG], row),
		Base: b.Base, Gap: b.Gap, Top: b.Top, MaxMass: b.MaxMass40,
	}
	if text := r.records[row].code(headers.BoxLength); text != "" {
		if s.Length = feetIn(text); s.Length == 0 {
			r.failAt(row, words.M("“%s” is not the length of a box in feet", clipped(text)))
		}
	}
	if s.Length <= 20 {
		s.MaxMass = b.MaxMass20
	}
	return s
}

// feetIn reads "40", "40 ft" or the first character of a size code. It gives 0 for anything else.
func feetIn(text string) int {
	value, _, _ := numbers.First(text)
	switch {
	case strings.EqualFold(text, "L"):
		return 45
	case slices.Contains([]float64{1, 2, 3, 4}, value):
		return int(10 * value)
	case slices.Contains([]float64{10, 20, 24, 30, 40, 41, 43, 45, 48, 49, 53}, value):
		return int(value)
	}
	return 0
}
