package hullstep

import (
	"cmp"
	"errors"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/hulls"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/intake"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

const usualBlock = 0.7

// View draws the step.
func (s *Step) View(c *kit.Context, v Vessel) g.Node {
	return h.Div(h.Class("stack hull-step"),
		h.Div(h.Class("columns"), s.fileCard(c), s.dimensionsCard(c)),
		h.Div(h.ID("hull-outcome"), h.TabIndex("-1"), c.Progress(jobRead, c.T("Reading the hull")),
			g.Iff(!c.Jobs.Running(jobRead), func() g.Node { return g.Group{s.trouble(c, v), s.hull(c, v)} })),
		s.account(c),
	)
}

func (*Step) fileCard(c *kit.Context) g.Node {
	return widgets.Panel(c.T("From a file"), widgets.OnDrop(actionFile, ""),
		widgets.Hint(c.T("STL, OBJ, a GHS geometry file or a table of offsets. A half hull or an open deck will do.")),
		h.Div(h.Class("row hull-sources"),
			widgets.FileButton(c.T("Open or drop a hull file"), actionFile, "", ""),
			widgets.TextField(widgets.Text{Action: actionTyped, Label: c.T("Paste offsets here"), Placeholder: c.T("Paste offsets here"), Bare: true, Attrs: widgets.OnPaste(actionPaste, "")}),
		))
}

func (s *Step) dimensionsCard(c *kit.Context) g.Node {
	return widgets.Panel(c.T("From her main dimensions"),
		widgets.Hint(c.T("A plain hull for study. A tug is about 0.50, a coaster 0.70, a tanker 0.82 and a box 1.")),
		widgets.Row(
			c.Number(widgets.Number{Action: actionBlock, Label: c.T("Block coefficient"), Value: s.block, Decimals: -1, Small: true, Placeholder: words.Fixed(usualBlock, 2)}),
			widgets.Button(c.T("Draw a hull"), widgets.On(actionDraw, "")),
			widgets.Button(c.T("Draw a box"), widgets.On(actionBox, "")),
		))
}

// trouble is the open question, or why the file was refused.
func (s *Step) trouble(c *kit.Context, v Vessel) g.Node {
	if s.problem == nil {
		return nil
	}
	kept := g.If(v.Hull != nil, widgets.Hint(c.T("Until this is settled she keeps the hull that she had.")))
	q, asking := errors.AsType[files.Question](s.problem)
	switch {
	case asking && q.Flag == "lpp":
		return widgets.Callout(model.Doubt, c.T("Enter her length between perpendiculars in the particulars, and this file will be read."))
	case asking:
		return widgets.Panel(s.name, h.Role("alert"), widgets.Callout(model.Doubt, c.Say(q.Ask)),
			widgets.Row(g.Map(q.Choices, func(choice files.Choice) g.Node {
				return widgets.Button(c.Say(choice.Label), widgets.On(actionPick, choice.Value))
			})),
			g.If(hulls.TakesNumber(q), s.numberAnswer(c, q.Flag)), kept)
	}
	shown := s.read.Holes[:min(len(s.read.Holes), 8)]
	var marks []plots.Mark
	var places g.Group
	for i, hole := range shown {
		marks, places = append(marks, plots.Mark{Label: strconv.Itoa(i + 1), Loop: hole.Rim}), append(places, h.Li(g.Text(c.Say(hulls.Where(hole)))))
	}
	if len(shown) == 0 || s.study == nil {
		return widgets.Panel(s.name, h.Role("alert"), widgets.Callout(model.Caution, c.Say(s.problem)), kept)
	}
	return widgets.Panel(s.name, h.Data("hull", "open"),
		widgets.Callout(model.Caution, c.T("This hull cannot be closed. Close the marked openings in the program that drew her, or correct the axes below."), h.Role("alert")),
		h.Ol(h.Class("hull-notes"), places), kept, s.picture(c, v.Ruler, marks))
}

func (s *Step) picture(c *kit.Context, along ruler.Ruler, marks []plots.Mark) g.Node {
	return widgets.Remembered("div", "hull-picture", s.study, func() g.Node { return plots.LinesPlan(c.Lang, along, s.study.lines, marks...) })
}

func (s *Step) numberAnswer(c *kit.Context, flag string) g.Node {
	label, signed := c.T("Distance"), true
	switch flag {
	case "unit":
		label, signed = c.T("Or the length of one unit"), false
	case "origin":
		label = c.T("Or x = 0 is forward of the AP by")
	case "baseline":
		label = c.T("Or the baseline is at z =")
	}
	return widgets.Row(
		c.Number(widgets.Number{Action: actionNumber, Arg: flag, Label: label, Unit: "m", Value: s.typed[flag], Decimals: -1, Signed: signed}),
		widgets.Button(c.T("Use this"), widgets.On(actionUse, flag), g.If(!s.typed[flag].Known, h.Disabled())),
	)
}

func (s *Step) hull(c *kit.Context, v Vessel) g.Node {
	if v.Hull == nil || s.problem != nil {
		return nil
	}
	remove := widgets.Button(c.T("Remove the hull"), widgets.On(actionRemove, ""), widgets.Destructive)
	if !s.current(v) {
		return widgets.Panel(c.T("Her hull"), c.Progress(jobStudy, c.T("Drawing the hull")), remove)
	}
	size := s.study.Solid.Bounds().Size()
	return widgets.Panel(c.T("Her hull"), h.Data("hull", "closed"),
		widgets.Figures(
			widgets.Figure(c.T("Length overall"), "hullLength", model.Known(size.X), 2, "m"),
			widgets.Figure(c.T("Greatest breadth"), "hullBreadth", model.Known(size.Y), 2, "m"),
			widgets.Figure(c.T("Volume at summer draught"), "hullVolume", s.study.Volume, 1, "m³"),
			widgets.Figure(c.T("Block coefficient"), "hullBlock", s.study.Block, 3, ""),
			widgets.Figure(c.T("Triangles"), "", model.Known(float64(s.study.Solid.Len())), 0, ""),
		),
		g.Map(s.study.Doubts, func(doubt words.Message) g.Node { return widgets.Callout(model.Caution, c.Say(doubt)) }),
		s.picture(c, v.Ruler, nil), remove)
}

// account is how the file was read, which the user may correct, and what was mended.
func (s *Step) account(c *kit.Context) g.Node {
	return h.Div(h.Class("columns"),
		g.If(len(s.read.Settled) > 0, widgets.Panel(c.T("How the file was read"), g.Map(s.read.Settled, func(settled files.Settled) g.Node {
			return s.convention(c, settled)
		}))),
		g.If(len(s.read.Repairs) > 0 && s.problem == nil, widgets.Panel(c.T("What was done to it"),
			h.Ul(h.Class("hull-notes"), g.Map(s.read.Repairs, func(repair words.Message) g.Node { return h.Li(g.Text(c.Say(repair))) })))),
	)
}

func (s *Step) convention(c *kit.Context, settled files.Settled) g.Node {
	settled.Value = cmp.Or(s.answers[settled.Flag], settled.Value) // while the file is being read again
	options := intake.Options(c, settled)
	if _, listed := (files.Answers{settled.Flag: settled.Value}).To(settled.Question); !listed {
		options = append(options, widgets.Option{Value: settled.Value, Label: settled.Value + " m"})
	}
	return h.Div(h.Class("hull-convention"),
		widgets.Select(widgets.Choice{Action: actionAnswer, Arg: settled.Flag, Label: c.Say(settled.Ask), Value: settled.Value, Options: options}),
		g.If(!settled.Assumed, widgets.Hint(c.T("Why: %s.", settled.Why))),
		g.If(settled.Assumed, widgets.Callout(model.Doubt, c.T("Assumed, so check it: %s.", settled.Why))),
		g.If(hulls.TakesNumber(settled.Question), widgets.Disclosure(c.T("Give a figure instead"), s.numberAnswer(c, settled.Flag))),
	)
}
