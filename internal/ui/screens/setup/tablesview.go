package setup

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/panels/intake"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// tableView is one kind of table: where it is opened, what is wrong with it, its plot, and how each file was read.
func (s *screen) tableView(c *kit.Context, kind tables.Kind, title, hint string, plot g.Node) g.Node {
	files, clash := s.filesOf(kind), s.clash(kind)
	listed := kind == tables.Tanks || kind == tables.Openings || kind == tables.MassLimits
	opener := intake.Opener(c, c.T("Open a file"), actionFile, string(kind), false)
	switch {
	case listed:
		opener = intake.Opener(c, c.T("Add files"), actionMore, string(kind), true)
	case len(files) > 0:
		opener = intake.Opener(c, c.T("Use another file"), actionFile, string(kind), false)
	}
	return widgets.Panel(title, h.Data("table", string(kind)),
		g.If(len(files) == 0 || listed, widgets.Hint(hint)), opener,
		g.If(!clash.IsZero(), widgets.Callout(model.Doubt, c.Say(clash))),
		h.Div(h.Class("stack setup-troubles"), troubles(c, files)),
		h.Div(h.Class("stack setup-plot"), plot),
		g.Map(files, func(f intake.File) g.Node { return fileView(c, f, len(files) > 2 && !tables.IsAbsent(f.Problem)) }),
		g.If(len(files) > 0 && files[0].Ready() && len(files[0].Table.Trims()) == 1,
			widgets.Disclosure(c.T("Add a table for another trim"), intake.Opener(c, c.T("Add files"), actionMore, string(kind), true))),
	)
}

// troubles shows only the first few files that have any, since one answer often settles the rest.
func troubles(c *kit.Context, files []intake.File) g.Node {
	const most = 3
	troubled := without(files, func(f intake.File) bool { return isUnread(f) || f.Ready() && len(f.Table.Slips) == 0 })
	return g.Group{
		g.Map(troubled[:min(len(troubled), most)], func(f intake.File) g.Node { return g.Group{g.If(len(files) > 1, h.H3(g.Text(f.Name))), f.Trouble(c)} }),
		widgets.AndMore(c.Lang, len(troubled)-most),
	}
}

func fileView(c *kit.Context, f intake.File, folded bool) g.Node {
	rows := ""
	if f.Ready() && f.Table.Rows > 0 {
		rows = c.T("%d rows", f.Table.Rows)
	}
	account := f.Account(c)
	if folded {
		title := c.T("How the file was read")
		if f.Table != nil && len(f.Table.Notes) > 0 {
			title = c.T("How the file was read (notes: %d)", len(f.Table.Notes))
		}
		account = widgets.Disclosure(title, account)
	}
	return h.Div(h.Class("stack setup-file"), h.ID("setup-file-"+f.ID),
		h.Div(h.Class("row"), h.H3(g.Text(f.Name)), widgets.Hint(rows), widgets.IconButton("remove", c.T("Take out %s", f.Name), widgets.On(actionRemoveFile, f.ID))),
		account)
}

func (s *screen) booklet() *model.Booklet { return cmp.Or(s.vessel.Booklet, &model.Booklet{}) }

func (s *screen) hasHydrostatics() bool { return len(s.booklet().Hydrostatics) > 0 }

func (s tablesPage) hasCrossCurves() bool { return len(s.booklet().CrossCurves.Rows) > 0 }

func (s tablesPage) hydrostaticsLack() words.Message {
	switch {
	case s.hasHydrostatics():
	case s.vessel.Hull == nil:
		return words.M("She needs her hydrostatics and cross curves, or else a hull.")
	case s.vessel.Booklet != nil:
		return words.M("Her other tables are of no use without her hydrostatics. Add those, or take the others out.")
	}
	return words.Message{}
}

func (s tablesPage) crossCurvesLack() words.Message {
	if s.hasHydrostatics() && !s.hasCrossCurves() {
		return words.M("Her hydrostatics need cross curves to go with them.")
	}
	return words.Message{}
}

func (s tablesPage) hydrostaticsView(c *kit.Context) g.Node {
	rows := s.booklet().Hydrostatics
	return g.Group{
		s.tableView(c, tables.Hydrostatics, "",
			c.T("Draught, displacement, LCB, LCF, KMT and MTC, at one trim or several. Text or a workbook, headed in English, Chinese or Russian."),
			g.Iff(len(rows) > 0, func() g.Node {
				return g.Group{h.P(h.Data("read", "hydrostatics"), g.Text(c.Say(panels.HydrostaticsRange(rows)))), hydrostaticPlots(c, ruler.Of(s.vessel), rows)}
			})),
		g.If(len(rows) == 0 && len(s.files) == 0, widgets.Button(c.T("No booklet? Give her a hull instead"), widgets.On(actionStep, hullStep), widgets.Quiet)),
	}
}

func (s tablesPage) crossCurvesView(c *kit.Context) g.Node {
	return s.tableView(c, tables.CrossCurves, "",
		c.T("KN at each angle of heel, by displacement or by draught, at one trim or several."),
		g.Iff(s.hasCrossCurves(), func() g.Node { return s.crossCurvePlot(c) }))
}
