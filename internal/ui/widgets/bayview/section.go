package bayview

import (
	"fmt"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/engine/studies/bayplan"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// Sizes in a section, which on a screen are pixels.
const (
	square     = 44.0 // a finger's target
	rowsBand   = 18.0
	massesBand = 30.0
	hatchBand  = 14.0
	tiersBand  = 26.0
)

// tiersInSight is how many fit on a screen. A higher section has its row numbers at the hatch too.
const tiersInSight = 12

// Touch makes the squares of a section into buttons. Without an Action it is only a picture.
type Touch struct {
	// Action is sent with a square's bay, row and tier, which SquareOf reads.
	Action string
	// Box is the one to outline, or −1. Empty is a square to outline.
	Box   int
	Empty stowage.Cell
}

func argOf(cell stowage.Cell) string { return fmt.Sprintf("%d-%d-%d", cell.Bay, cell.Row, cell.Tier) }

// SquareOf finds the square that was tapped among some sections.
func SquareOf(sections []bayplan.Section, arg string) (cell stowage.Cell, place bayplan.Place, found bool) {
	for _, s := range sections {
		for _, level := range [...]bayplan.Level{s.Deck, s.Hold} {
			for line, tier := range level.Tiers {
				for column, row := range s.Rows {
					if cell = (stowage.Cell{Bay: s.Bay, Row: row, Tier: tier}); argOf(cell) == arg {
						return cell, level.Places[line][column], true
					}
				}
			}
		}
	}
	return cell, place, false
}

// Number writes that of a bay, a row or a tier.
func Number(n int) string { return fmt.Sprintf("%02d", n) }

// title names a section, and the end of its 40 ft bay that it is.
func (d Drawing) title(s bayplan.Section) string {
	k, _ := d.Plan.Slots.BayOf(s.Bay)
	switch long := d.Plan.Slots.Bays[k].Long; {
	case long == 0 || long == s.Bay:
		return d.Language.T("Bay %02d", s.Bay)
	case s.Bay < long:
		return d.Language.T("Bay %02d (%02d), forward half", s.Bay, long)
	default:
		return d.Language.T("Bay %02d (%02d), after half", s.Bay, long)
	}
}

// sketch is a section as far down as it has been drawn. Its tier numbers stay in sight while the rest scrolls.
type sketch struct {
	Drawing
	Touch
	section      bayplan.Section
	letters      []string
	body, tiers  chart.Markup
	outline      chart.Markup // of what is chosen, which lies over its neighbours
	y            float64
	hasFocusable bool
}

// Section draws a bay from aft: the deck over the hatch, and the hold under it.
func (d Drawing) Section(s bayplan.Section, touch Touch) g.Node {
	k := &sketch{Drawing: d, Touch: touch, section: s, letters: d.portLetters()}
	width := square * float64(len(s.Rows))
	k.rows()
	k.masses(s.Deck)
	k.level(s.Deck)
	k.body.Raw(`<rect class="b-hatch" height="6"`).Attr("y", k.y+4).Attr("width", width).Raw("/>")
	if k.y += hatchBand; len(s.Deck.Tiers)+len(s.Hold.Tiers) > tiersInSight {
		k.rows()
	}
	k.level(s.Hold)
	k.masses(s.Hold)
	k.rows()
	k.body.Raw(`<path class="b-chosen" d="`).Raw(k.outline.String()).Raw(`"/>`)
	picture := func(class string, width float64, children ...g.Node) g.Node {
		across, down := words.Fixed(width, 0), words.Fixed(k.y, 0)
		return h.SVG(h.Class(class), g.Attr("viewBox", "0 0 "+across+" "+down),
			h.Style("--across:"+across), g.Group(children))
	}
	role, title := "img", d.title(s)
	if touch.Action != "" {
		role = "toolbar"
	}
	return h.Figure(h.Class("bay-section"), h.Data("bay", strconv.Itoa(s.Bay)), h.FigCaption(g.Text(title)),
		h.Div(h.Class("scrolling"), g.If(touch.Action == "", h.TabIndex("0")),
			picture("b-tiers", tiersBand, h.Aria("hidden", "true"), &k.tiers),
			picture("b-squares", width, h.Role(role), h.Aria("label", title), &k.body)))
}

func write(m *chart.Markup, class string, x, y float64, text string) {
	m.Raw(`<text class="`).Raw(class).Raw(`"`).Attr("x", x).Attr("y", y).Raw(">").Text(text).Raw("</text>")
}

func middle(column int) float64 { return square * (float64(column) + 0.5) }

func (k *sketch) rows() {
	for column, row := range k.section.Rows {
		write(&k.body, "b-number", middle(column), k.y+13, Number(row))
	}
	k.y += rowsBand
}

func (k *sketch) masses(level bayplan.Level) {
	if len(level.Tiers) == 0 {
		return
	}
	for column, index := range level.Stacks {
		if index < 0 {
			continue
		}
		stack, limit := &k.Plan.Stacks[index], k.Plan.Slots.Stacks[index].MaxMass
		class, mass := "b-stack", words.Fixed(stack.Mass, 1)
		if stack.Faults&stowage.Overweight != 0 {
			class, mass = "b-stack b-over", mass+"!"
			k.body.Raw(`<rect class="b-alarm" width="42" height="27" rx="3"`).
				Attr("x", middle(column)-21).Attr("y", k.y+1.5).Raw("/>")
		}
		if write(&k.body, class, middle(column), k.y+13, mass); limit > 0 {
			write(&k.body, class+" b-limit", middle(column), k.y+25, "/"+words.Fixed(limit, 1))
		}
	}
	write(&k.tiers, "b-number", tiersBand/2, k.y+19, "t")
	k.y += massesBand
}

func (k *sketch) level(level bayplan.Level) {
	for line, tier := range level.Tiers {
		write(&k.tiers, "b-number", tiersBand/2, k.y+26, Number(tier))
		for column, place := range level.Places[line] {
			if place.IsSlot || len(place.Boxes) > 0 {
				k.square(stowage.Cell{Bay: k.section.Bay, Row: k.section.Rows[column], Tier: tier}, column, place)
			}
		}
		k.y += square
	}
}

func (k *sketch) square(cell stowage.Cell, column int, place bayplan.Place) {
	m, class, text, chosen := &k.body, "b-slot", "", cell == k.Empty
	var faults stowage.Fault
	for _, i := range place.Boxes {
		faults, chosen = faults|k.Plan.Boxes[i].Faults, chosen || i == k.Box
	}
	if len(place.Boxes) > 0 {
		class, text = k.paint(&k.Plan.Containers[place.Boxes[0]], k.letters)
		class = "b-box " + class
	}
	m.Raw(`<g class="`).Raw(class).Raw(`" transform="translate(`).Number(middle(column)).Raw(" ").Number(k.y).Raw(`)"`)
	if k.Action != "" {
		k.button(cell, place, faults, chosen)
	} else {
		m.Raw(">")
	}
	m.Raw(`<rect x="-22" width="44" height="44"/>`)
	if place.FarEnd {
		m.Raw(`<path class="b-cross" d="M-22 0L22 44M22 0L-22 44"/>`)
	} else if len(place.Boxes) > 0 {
		k.contents(place.Boxes, text)
	}
	if faults&(stowage.Failures|stowage.Doubts) != 0 {
		m.Raw(`<path class="b-fault" d="M-21 1H21V43H-21Z"/><path class="b-alarm" d="M14 28h8v16h-8Z"/>`)
		write(m, "b-over", 18, 41, "!")
	}
	if chosen && k.Action != "" {
		k.outline.Move(middle(column)-23, k.y-1).Raw("h46v46h-46Z")
	}
	m.Raw("</g>")
}

// button names a square to a screen reader. A section is one stop for the Tab key, and the arrows move within it.
func (k *sketch) button(cell stowage.Cell, place bayplan.Place, faults stowage.Fault, chosen bool) {
	name, tabIndex := words.M("%s, free", cell.String()), -1.0
	if len(place.Boxes) > 0 {
		box := &k.Plan.Containers[place.Boxes[0]]
		name = words.M("%s %s %s %.1f t", stowage.CellOf(box).String(), box.ID, box.DischargePort, box.Mass)
		name = words.Join(", ", name, faults.Name())
	}
	if !k.hasFocusable || chosen {
		tabIndex, k.hasFocusable = 0, true
	}
	k.body.Raw(` role="button"`).Attr("tabindex", tabIndex).Node(widgets.On(k.Action, argOf(cell))).
		Node(h.Aria("pressed", strconv.FormatBool(chosen))).Raw("><title>").Text(k.Language.Say(name)).Raw("</title>")
}

func (k *sketch) contents(boxes []int, first string) {
	m, box, size := &k.body, &k.Plan.Containers[boxes[0]], k.Plan.Boxes[boxes[0]].Size
	if size.Spare == 0 && size.Height > stowage.Standard {
		m.Raw(`<path class="b-high" d="M-22 0h10l-10 10Z"/>`)
	}
	mass, last := words.Fixed(box.Mass, 1), marks(box, size)
	if box.Mass == 0 && !box.BreakBulk || len(mass) > len("1000.0") {
		mass = "?"
	}
	if len(boxes) > 1 {
		last = "×" + strconv.Itoa(len(boxes))
	}
	write(m, "b-first", 0, 15, first)
	write(m, "b-tonnes", 0, 28, mass)
	write(m, "b-marks", 0, 40, last)
}
