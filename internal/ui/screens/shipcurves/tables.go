package shipcurves

import (
	"context"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/export"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

const jobExport = "curves-export"

func (s *screen) export(c *kit.Context, kind string) {
	curves := s.curves
	c.Errand(jobExport, func(ctx context.Context) func() {
		options := export.Options{Progress: func(share float64) { kit.ReportProgress(ctx, share) }}
		data, err := export.Table(ctx, kind, curves, options)
		var caution words.Message
		if err == nil {
			caution, err = export.Caution(ctx, kind, curves)
		}
		if err != nil {
			return func() { c.Complain(err) }
		}
		return func() {
			if c.Download(curves.Ship.Vessel.ID+"-"+kind+".csv", "text/csv", data); !caution.IsZero() {
				c.Complain(caution)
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
		kit.Panel(c.T("Save as CSV"), kit.Hint(about),
			kit.Row(
				kit.Button(c.T("Hydrostatic table"), kit.On("export", "hydrostatics")),
				kit.Button(c.T("Cross curves"), kit.On("export", "cross-curves")),
				kit.Button(c.T("Flooding angles"), kit.On("export", "flooding-angles")),
				kit.Button(c.T("Deck-edge angles"), kit.On("export", "deck-edge-angles")),
				kit.Button(c.T("Tank tables"), kit.On("export", "tanks"), g.If(len(c.Ship.Spaces) == 0, h.Disabled())),
			),
			c.Progress(jobExport, c.T("Working out the table"))),
		kit.Remembered("div", "curves-table-list", s.book, func() g.Node {
			return h.Div(h.Class("stack"),
				kit.Panel(c.T("Hydrostatic table"), plots.HydrostaticTable(c.Lang, s.book.rows)),
				kit.Panel(c.T("Cross curves"), plots.CrossCurveTable(c.Lang, s.book.cross)))
		}),
	}
}
