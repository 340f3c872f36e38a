// Package vesseldata shows the vessel's own data, which cannot be changed here:
// where it came from, its checksum, what the checks find, and her test conditions.
// A finding can be marked as printed.
package vesseldata

import (
	"context"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/check"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
)

type screen struct {
	ship     *stability.Ship // that the rest is about
	checksum string          // "" until she has been checked
	findings []slips.Finding
	trials   []slips.Trial
}

// New makes the screen.
func New() kit.Screen { return &screen{} }

const (
	actionRerun = "rerun"

	jobCheck, jobRerun = "vessel-check", "vessel-rerun"
)

func (s *screen) Update(c *kit.Context, e kit.Event) {
	ship := c.Ship
	if s.ship != ship {
		*s = screen{ship: ship}
		c.Jobs.Cancel(jobRerun)
	}
	marks, marked := panels.Marks(e, s.findings, ship.Vessel.AsPrinted)
	switch {
	case marked:
		s.mark(c, marks)
	case panels.SaveVessel(c, e, ship.Vessel):
	case panels.ChooseDatum(c, e):
	case e.Action == actionRerun:
		s.trials = nil
		c.Jobs.Start(jobRerun, func(ctx context.Context) func() {
			trials := check.Rerun(ctx, ship)
			return func() { s.trials = trials }
		})
	case e.Refreshes() && s.checksum == "":
		c.Jobs.Start(jobCheck, func(ctx context.Context) func() {
			checksum, findings := files.Checksum(ship.Vessel), check.Ship(ctx, ship)
			return func() { s.checksum, s.findings = checksum, findings }
		})
	}
}

// mark keeps her again with other marks. Her findings stay in view meanwhile, and so does the focus.
func (s *screen) mark(c *kit.Context, marks []model.AsPrinted) {
	before, vessel := c.Ship, *c.Ship.Vessel
	vessel.AsPrinted, vessel.Untranslated = marks, nil
	c.Jobs.Start(jobCheck, func(ctx context.Context) func() {
		ship, err := stability.Prepare(ctx, &vessel)
		if err != nil {
			return func() { c.Notices.Complain(err) }
		}
		checksum, findings := files.Checksum(&vessel), check.Ship(ctx, ship)
		return func() {
			if c.Ship == before {
				s.ship, s.checksum, s.findings = ship, checksum, findings
				c.Vessels.Adopt(ship, nil)
			}
		}
	})
}

func (s *screen) View(c *kit.Context) g.Node {
	v := c.Ship.Vessel
	return h.Div(h.Class("stack vessel-data"),
		h.Div(h.Class("columns"),
			widgets.Panel(v.Name,
				g.If(v.Source != "", h.P(g.Text(v.Source))),
				h.Div(h.Class("figures vessel-identity"),
					widgets.FigureText(c.T("Data checksum"), "checksum", s.checksum, ""),
					widgets.FigureText(c.T("Calculated from"), "", method(c), ""),
				),
				h.Div(h.Class("row"), widgets.Icon("lock"), widgets.Hint(c.T("Her data is read-only while you load her.")),
					widgets.Button(c.T("Change it in the set-up"), kit.GoTo("setup", "from", v.ID), widgets.Quiet)),
				panels.DatumField(c),
				widgets.Row(panels.SaveButtons(c), widgets.Button(c.T("Tables as CSV"), kit.GoTo("curves", "tab", "tables"))),
			),
			widgets.Panel(c.T("Checks"),
				c.Progress(jobCheck, c.T("Checking her data")),
				g.If(s.checksum != "", panels.Findings(c, s.findings)),
				s.testConditions(c),
			),
		),
		g.If(len(s.trials) > 0, widgets.Panel(c.T("Test conditions"), panels.Trials(c, s.trials))),
		widgets.Remembered("div", "vessel-facts", c.Ship, func() g.Node { return facts(c) }),
	)
}

func method(c *kit.Context) string {
	switch {
	case c.Ship.Tables == nil:
		return c.T("Hull shape")
	case c.Ship.Hull == nil:
		return c.T("Booklet tables")
	}
	return c.T("Tables and hull")
}

func (s *screen) testConditions(c *kit.Context) g.Node {
	count := len(c.Ship.Vessel.TestConditions)
	if count == 0 {
		return widgets.Hint(c.T("She carries no test conditions. Add the booklet's in the set-up, to prove that her data gives its answers."))
	}
	return g.Group{
		widgets.Button(c.T("Rerun her test conditions (%d)", count), widgets.On(actionRerun, ""), widgets.Primary),
		c.Progress(jobRerun, c.T("Rerunning")),
		h.Div(h.Role("status"), g.If(len(s.trials) > 0, panels.TrialsSummary(c, s.trials))),
	}
}
