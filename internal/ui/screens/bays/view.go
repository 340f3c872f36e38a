package bays

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/bayview"
)

// pageSize bounds the lists of problems and of boxes that are found.
const pageSize = 8

func (s *screen) View(c *kit.Context) g.Node {
	if s.printout.shown {
		return s.printout.view(c)
	}
	return h.Div(h.Class("bays"),
		h.Div(h.Class("stack"),
			unchecked(c), s.floatingBoxes(c), s.ship(c), s.portsPanel(c)),
		h.Div(h.Class("stack bay-side no-print"), s.boxPanel(c), s.problemsPanel(c), s.filesPanel(c)),
	)
}

// unchecked is for the browser's own print, which leaves out the side panels.
func unchecked(c *kit.Context) g.Node {
	if c.Analysis == nil {
		return c.NoResult()
	}
	return h.Div(h.Class("only-print"), widgets.Hint(bayview.Unchecked(c.Lang)))
}

func (s *screen) floatingBoxes(c *kit.Context) g.Node {
	text := c.T("Boxes left floating: %d.", s.floating)
	if s.discharged != "" {
		text = c.T("bays.overstowed", s.discharged, s.floating)
	}
	if s.lowerable < s.floating {
		text += " " + c.T("Those that cannot be lowered must be moved.")
	}
	return g.If(s.floating > 0, widgets.Callout(model.Caution, text, h.ID("bay-floating"),
		g.If(s.lowerable > 0, widgets.Button(c.T("Lower them"), widgets.On(actionLower, "")))))
}

func (s *screen) ship(c *kit.Context) g.Node {
	if len(s.plan.Bays) == 0 {
		return widgets.Panel(c.T("She has no container slots"),
			widgets.Hint(c.T("bays.no-slots")),
			widgets.Button(c.T("Open the set-up"), widgets.Primary,
				kit.GoTo("setup", "from", c.Ship.Vessel.ID, "step", "slots")))
	}
	type profileKey struct{ revision, bay int }
	type sectionsKey struct {
		bayview.Drawing
		bayview.Touch
		bay int
	}
	d := bayview.Drawing{Plan: s.plan, Language: c.Lang, Colouring: s.colouring}
	touch := bayview.Touch{Action: actionSquare, Box: s.box, Empty: s.empty}
	return widgets.Panel("",
		widgets.Remembered("div", "bay-profile", profileKey{c.Revision, s.bay}, func() g.Node {
			return d.Profile(bayview.Profile{
				ID: "bay-ship", Ship: c.Ship, Analysis: c.Analysis,
				Action: actionBay, Chosen: s.plan.Slots.Bays[s.bay].Number(),
			})
		}),
		h.Div(h.Class("bay-bar no-print"), s.bayPicker(c),
			widgets.Tabs(c.T("Colour by"), actionColouring, string(s.colouring),
				widgets.Option{Value: string(bayview.ByPort), Label: c.T("colouring.port")},
				widgets.Option{Value: string(bayview.ByMass), Label: c.T("Mass")},
				widgets.Option{Value: string(bayview.BySpecial), Label: c.T("colouring.special")})),
		widgets.Remembered("div", "bay-colours", d, d.Colours),
		widgets.Remembered("div", "bay-sections", sectionsKey{d, touch, s.bay}, func() g.Node {
			drawn := g.Group{h.Class("bay-sections")}
			for _, section := range s.sections {
				drawn = append(drawn, d.Section(section, touch))
			}
			return drawn
		}),
		h.Div(bayview.Signs(c.Lang)),
	)
}

// bayPicker steps as the profile lies, with her bow to the right.
func (s *screen) bayPicker(c *kit.Context) g.Node {
	bays := s.plan.Slots.Bays
	number := func(index int) string { return strconv.Itoa(bays[index].Number()) }
	choice := widgets.Choice{Action: actionBay, Label: c.T("Bays"), Bare: true, Value: number(s.bay)}
	for i, totals := range s.plan.Bays {
		label := c.T("Bay %02d · boxes %d · %.0f t", bays[i].Number(), totals.Count, totals.Mass)
		choice.Options = append(choice.Options, widgets.Option{Value: number(i), Label: label})
	}
	step := func(icon, label string, to int) g.Node {
		if to < 0 || to == len(bays) {
			return widgets.IconButton(icon, label, h.Disabled())
		}
		return widgets.IconButton(icon, label, widgets.On(actionBay, number(to)))
	}
	return h.Div(h.Class("bay-picker"),
		step("back", c.T("Next bay aft"), s.bay+1), widgets.Select(choice),
		step("next", c.T("Next bay forward"), s.bay-1))
}

// boxButton leads to a box, wherever it is and even if it has no cell.
func boxButton(box int, class string, children ...g.Node) g.Node {
	return h.Li(h.Button(h.Type("button"), h.Class(class),
		widgets.On(actionShow, strconv.Itoa(box)), g.Group(children)))
}

func (s *screen) problemsPanel(c *kit.Context) g.Node {
	problems, listed := s.plan.Problems, pageSize*(1+5*s.morePages)
	found := g.Map(s.found[:min(len(s.found), pageSize)], func(box int) g.Node {
		entry := &s.plan.Containers[box]
		return boxButton(box, "", g.Text(s.plan.Cell(box).String()+" "+entry.ID+" "+entry.DischargePort))
	})
	rows := g.Map(problems[:min(len(problems), listed)], func(p stowage.Problem) g.Node {
		severity := string(p.Fault.Severity())
		return boxButton(p.Boxes[0], severity, widgets.Icon(severity), g.Text(c.Say(s.plan.Say(p))))
	})
	return widgets.Region("section", "bay-lists", h.Class("panel"),
		widgets.TextField(widgets.Text{
			Action: actionFind, Label: c.T("Find a box by its number or cell"), Value: s.query,
			Attrs: widgets.OnKeys(actionFind, "Enter"),
		}),
		h.Div(h.ID("bay-found"), h.Role("status"), g.If(len(found) > 0, h.Ul(h.Class("bay-list"), found)),
			widgets.AndMore(c.Lang, len(s.found)-pageSize),
			g.If(len(found) == 0 && strings.TrimSpace(s.query) != "", widgets.Hint(c.T("No such box is aboard.")))),
		h.H2(g.Text(c.T("Problems (%d)", len(problems)))),
		g.If(len(problems) == 0, widgets.Hint(c.T("No box has a problem."))),
		g.If(len(problems) > 0, h.Ul(h.ID("bay-problems"), h.Class("bay-list"), rows)),
		g.If(len(problems) > listed, widgets.Button(c.T("Show more"), widgets.On(actionMore, ""))),
		widgets.Callout(model.Note, bayview.Unchecked(c.Lang)),
	)
}

func (s *screen) portsPanel(c *kit.Context) g.Node {
	return widgets.Remembered("section", "bay-ports", s.plan, func() g.Node {
		if len(s.ports) == 0 {
			return g.Group{h.Class("panel"),
				widgets.Hint(c.T("No boxes are aboard. Open a BAPLIE, or tap a free cell."))}
		}
		t := widgets.PortTotals(c.Lang, s.ports, s.all)
		t.Head = append(t.Head, widgets.Column{Text: true})
		for i, port := range s.ports {
			row := &t.Rows[i]
			row.Nodes = append(g.Map(row.Cells, g.Text), g.If(port.Port != "", widgets.Button(c.T("Discharge all"),
				h.Class("no-print"), h.Aria("label", c.T("Discharge all for %s", port.Port)),
				widgets.On(actionDischarge, port.Port))))
		}
		return g.Group{h.Class("panel"), h.H2(g.Text(c.T("Totals by port"))), t,
			widgets.Hint(c.T("“Discharge all” makes the next condition, and keeps this one."))}
	})
}

func (s *screen) filesPanel(c *kit.Context) g.Node {
	none := g.If(len(s.plan.Boxes) == 0, h.Disabled())
	return widgets.Panel("", h.Div(h.Class("answers"),
		widgets.FileButton(c.T("Open a BAPLIE"), actionOpen, "", ""),
		widgets.Button(c.T("Save as BAPLIE 2.2"), widgets.On(actionSave, ""), none),
		widgets.Button(c.T("Print the bay plan"), widgets.On(actionPrint, ""), none)))
}
