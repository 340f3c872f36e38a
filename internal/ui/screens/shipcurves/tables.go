package shipcurves

import (
	"context"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/export"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

const jobExport = "curves-export"

func (s *screen) export(c *kit.Context, kind string) {
	curves := s.curves
	c.Jobs.Start(jobExport, func(ctx context.Context) func() {
		options := export.Options{Progress: func(share float64) { state.ReportProgress(ctx, share) }}
		data, err := export.Table(ctx, kind, curves, options)
		var caution words.Message
		if err == nil {
			caution, err = export.Caution(ctx, kind, curves)
		}
		if err != nil {
			return func() { c.Notices.Complain(err) }
		}
		return func() {
			if c.Page.Download(curves.Ship.Vessel.ID+"-"+kind+".csv", "text/csv", data); !caution.IsZero() {
				c.Notices.Complain(caution)
			}
		}
	})
}

func (s *screen) tablesView(c *kit.Context) g.Node {
	about := c.T("The files hold more than is shown here: close draughts at many trims, enough to load her by as a booklet.")
	if s.curves.Method == model.BookletMethod {
		about = c.T("The files hold all of her booklet's rows, at every trim.")
	}
	return g.Group{
		widgets.Panel(c.T("Save as CSV"), widgets.Hint(about),
			widgets.Row(
				widgets.Button(c.T("Hydrostatic table"), widgets.On("export", "hydrostatics")),
				widgets.Button(c.T("Cross curves"), widgets.On("export", "cross-curves")),
				widgets.Button(c.T("Flooding angles"), widgets.On("export", "flooding-angles")),
				widgets.Button(c.T("Deck-edge angles"), widgets.On("export", "deck-edge-angles")),
				widgets.Button(c.T("Tank tables"), widgets.On("export", "tanks"), g.If(len(c.Ship.Spaces) == 0, h.Disabled())),
			),
			c.Progress(jobExport, c.T("Working out the table"))),
		widgets.Remembered("div", "curves-table-list", s.book, func() g.Node {
			return h.Div(h.Class("stack"),
				widgets.Panel(c.T("Hydrostatic table"), plots.HydrostaticTable(c.Lang, c.Ruler(), s.book.rows)),
				widgets.Panel(c.T("Cross curves"), plots.CrossCurveTable(c.Lang, s.book.cross)))
		}),
	}
}
