package bays

import (
	"context"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/document/report"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
)

const (
	actionPrint     = "print"
	actionSavePaper = "save"
	actionBack      = "back"

	jobPaper = "bay-paper"
)

// printout is the plan on paper, which stands in for the screen while it is shown.
type printout struct {
	shown   bool
	made    *report.BayPlans // of the loading as it is now, or nil
	problem error
}

func (p *printout) close(c *kit.Context) {
	c.Jobs.Cancel(jobPaper)
	*p = printout{}
}

func (s *screen) updatePrintout(c *kit.Context, e kit.Event) (taken bool) {
	switch made := s.printout.made; {
	case e.Kind == kit.LoadingChanged && s.printout.shown:
		s.makePrintout(c, false)
	case e.Action == actionPrint:
		s.makePrintout(c, true)
	case e.Action == actionBack:
		s.printout.close(c)
	case e.Action == actionSavePaper && made != nil:
		panels.Issue(c, e, paper.File(made))
	default:
		return false
	}
	return true
}

func (s *screen) makePrintout(c *kit.Context, thenPrint bool) {
	s.printout.close(c)
	if s.printout.shown = s.leaveForm(c); !s.printout.shown || c.Analysis == nil {
		return
	}
	a, now, colouring := c.Analysis, c.Page.Now(), s.colouring
	c.Jobs.Study(jobPaper, func(ctx context.Context) func() {
		loadings, err := report.Study(ctx, a)
		made := &report.BayPlans{Stamp: report.NewStamp(a.Ship.Vessel, now), Loadings: loadings, Colouring: colouring}
		return func() {
			if s.printout.problem = err; err != nil {
				return
			}
			if s.printout.made = made; thenPrint {
				c.Print()
			}
		}
	})
}

func (p *printout) view(c *kit.Context) g.Node {
	var sheets g.Node
	switch {
	case c.Analysis == nil:
		sheets = c.NoResult()
	case p.problem != nil:
		sheets = widgets.Callout(model.Doubt, c.T("There is no report. %s", p.problem))
	case p.made == nil:
		sheets = c.Progress(jobPaper, c.T("Making the report"))
	default:
		sheets = widgets.Remembered("div", "bay-paper", p.made, func() g.Node { return p.made.Paper(c.Lang) })
	}
	return h.Div(h.Class("report-screen"),
		h.Div(h.Class("panel no-print"), h.Div(h.Class("report-bar"),
			widgets.Button(c.T("Back to the bays"), widgets.On(actionBack, "")),
			panels.PaperButtons(c, p.made != nil))),
		sheets)
}
