package setup

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/slots"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// The typed bays and their layout are parts of the draft alone. Her file has only the stacks that they make.
const (
	slotsStep = "slots"

	baysKey, layoutKey, centreKey = "containerBays", "containerLayout", "containerCentre"
)

func bayRows() entry {
	return rows(baysKey, words.M("Bays"),
		count("bay", words.M("Bay")).need(), position("lcg", words.M("LCG")).need(),
		count("rows", words.M("Rows across")).need(), count("lowestTier", words.M("Lowest tier")).need(),
		count("highestTier", words.M("Highest tier")), figure("base", words.M("Underside above base"), "m").need(),
		figure("top", words.M("Highest roof above base"), "m"),
		figure("maxMass20", words.M("Stack limit, 20 ft"), "t"),
		figure("maxMass40", words.M("Stack limit, 40 ft"), "t"))
}

func layoutEntry() entry {
	return group(layoutKey, words.M("Bays"),
		figure("spacing", words.M("Between row centres"), "m").or(words.Fixed(slots.UsualSpacing, -1)),
		figure("gap", words.M("Gap between boxes"), "m").or("0"))
}

func (s slotsPage) centreEntry() entry {
	return figure(centreKey, words.M("A box's centre, as a share of its height"), "").
		or(words.Fixed(cmp.Or(s.vessel.ContainerCentre, 0.5), -1))
}

// parts include her stacks, which have no fields, so that a fault in one is named in words.
func (s slotsPage) parts() []entry {
	stacks := rows("containerStacks", words.M("Container slots"), append(bayRows().of,
		count("row", words.M("Row")), count("length", words.M("Length in feet")), signed("tcg", words.M("TCG"), "m"),
		figure("gap", words.M("Gap between boxes"), "m"), figure("maxMass", words.M("Stack limit"), "t"))...)
	return []entry{bayRows(), layoutEntry(), s.centreEntry(), stacks}
}

// typedStacks lays out the bays whose rows are filled in.
func (d *draft) typedStacks() ([]model.ContainerStack, words.Message) {
	var bays []slots.Bay
	var lines []int
	for i, row := range rowsOf(d.Parts[baysKey]) {
		if row != nil && firstLack(bayRows().of, row).IsZero() {
			var bay slots.Bay
			decode(d.Parts[layoutKey], &bay)
			decode(row, &bay)
			bays, lines = append(bays, bay), append(lines, i)
		}
	}
	stacks, faulty, fault := slots.FromBays(bays)
	if !fault.IsZero() {
		fault = bayRows().inRow(lines[faulty], nil, fault)
	}
	return stacks, fault
}

// applySlots puts a file in place of the base's stacks, and typed bays in place of the same bays of either.
func (d *draft) applySlots(v *model.Vessel) {
	for _, f := range d.files {
		if f.Kind == tables.Stacks && f.Ready() {
			if v.ContainerStacks = f.Table.Slots.Stacks; d.Parts[centreKey] == nil {
				v.ContainerCentre = cmp.Or(f.Table.Slots.Centre, v.ContainerCentre)
			}
		}
	}
	if typed, _ := d.typedStacks(); len(typed) > 0 {
		v.ContainerStacks = slots.Over(v.ContainerStacks, typed)
	}
}

func (s slotsPage) given() bool { return len(s.vessel.ContainerStacks) > 0 }

func (s slotsPage) lack() words.Message {
	_, fault := s.typedStacks()
	return fault
}

func (s slotsPage) doubts() []words.Message {
	if !s.given() {
		return nil
	}
	return slots.Doubts(s.vessel.ContainerStacks, s.vessel)
}

func (s slotsPage) view(c *kit.Context) g.Node {
	typed, fault := c.T("A few figures for each bay"), s.lack()
	return g.Group{
		s.tableView(c, tables.Stacks, "",
			c.T("An OpenVesselDefinition file, or a table with a row for each stack: its bay, row, lowest tier, LCG, TCG and base."),
			g.Iff(s.given(), func() g.Node {
				return g.Group{
					g.Map(s.doubts(),
						func(m words.Message) g.Node { return widgets.Callout(model.Caution, c.Say(m)) }),
					slotPictures(c, s.vessel),
				}
			})),
		s.optionalPanel(baysKey, typed, s.Parts[baysKey] != nil, func() g.Node {
			return widgets.Panel(typed, h.ID("setup-bays"),
				widgets.Hint(c.T("A line for each hold, from tier 02, and for each hatch, from tier 82. An even bay takes a 40 or two 20s in each slot.")),
				widgets.Hint(c.T("Where a hold widens upwards, add a line with more rows and a higher lowest tier. A bay that you type replaces the same bay above.")),
				s.form(c, s.holderOf(bayRows()), bayRows()),
				g.If(!fault.IsZero(), widgets.Callout(model.Doubt, c.Say(fault))),
				s.form(c, s.holderOf(layoutEntry()), layoutEntry()))
		}),
		g.Iff(s.given(), func() g.Node {
			return widgets.Panel("", h.Div(h.Class("fields setup-wide"),
				s.control(c, s.centreEntry(), s.holderOf(s.centreEntry()), "")),
				widgets.Hint(c.T("Her stability booklet states it. Many use 0.45, and 0.5 is the safer.")))
		}),
	}
}
