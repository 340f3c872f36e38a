package setup

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/booklets"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/printed"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/intake"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// view is where a whole booklet is opened, and then says what came from which page.
func (s pdfPage) view(c *kit.Context) g.Node {
	opener := func(label string) g.Node {
		return widgets.FileButton(label, actionBooklet, "", ".pdf,application/pdf", h.ID("setup-booklet-file"))
	}
	switch {
	case c.Jobs.Running(jobBooklet):
		return widgets.Panel(c.T("Her booklet"), c.Progress(jobBooklet, c.T("Reading the booklet")))
	case len(s.PDFs) == 0:
		return widgets.Panel(
			c.T("Her booklet"),
			widgets.Row(opener(c.T("Open or drop her booklet in PDF"))),
			widgets.Hint(
				c.T(
					"Its particulars, tables and worked conditions fill these steps. Or type the figures, and give the tables as spreadsheets.",
				),
			),
		)
	}
	return widgets.Panel(c.T("Her booklet"), h.ID("setup-booklet"),
		s.missingView(c),
		g.Map(s.PDFs, func(a pdfAccount) g.Node { return s.accountView(c, a) }),
		g.If(canPointAt(s.lastBooklet()), s.missedView(c)),
		widgets.Row(opener(c.T("Open another PDF"))),
	)
}

func (s pdfPage) accountView(c *kit.Context, a pdfAccount) g.Node {
	table := &widgets.Table{
		Name: a.Name,
		Head: []widgets.Column{
			{Title: c.T("Part")},
			{Title: c.T("Pages"), Text: true},
			{Title: c.T("What was read"), Text: true},
		},
	}
	var troubles g.Group
	add := func(part words.Message, step string, pages printed.Pages, read string, troubled bool) {
		if troubled {
			troubles = append(troubles, s.pointer(c, model.Caution, step, c.Say(words.M("%s: %s", part, read))))
			read = c.T("needs a look")
		}
		table.Add("", c.Say(part), pages.String(), read)
	}
	for i, step := range s.steps[:2] { // her particulars, and her lightship
		var pages printed.Pages
		var figures []words.Message
		for _, field := range booklets.Fields(s.vessel) {
			at := slices.IndexFunc(a.Facts, func(f booklets.Fact) bool { return f.Key == field.Key })
			if at >= 0 && field.OfLightship() == (i == 1) {
				pages = pages.With(a.Facts[at].Page)
				figures = append(
					figures,
					words.Join(" ", field.Label, words.M("%s", words.Fixed(a.Facts[at].Value, -1)+"\u00a0"+field.Unit)),
				)
			}
		}
		if len(pages) > 0 {
			add(step.title, step.name, pages, c.Say(words.Join(" · ", figures...)), false)
		}
	}
	var used printed.Pages
	for _, f := range s.filesOf(tables.BookletKinds()...) {
		if f.Name != a.Name {
			continue
		}
		var pages printed.Pages
		if f.Table != nil {
			pages = f.Table.Printed.Pages
		}
		read, troubled := partRead(c, f)
		add(booklets.Name(f.Kind), s.stepOf(f.Kind), pages, read, troubled)
		used = used.With(pages...)
	}
	for _, w := range a.Conditions {
		if w.Problem != "" {
			add(words.M("Test conditions"), testsStep, w.Pages, w.Name+": "+w.Problem, true)
		} else if slices.Contains(s.TestIDs, w.TestID) {
			add(words.M("Test conditions"), testsStep, w.Pages, w.Name, false)
		}
	}
	// A page changes sides when the user points to it, or takes its table out.
	unused := slices.DeleteFunc(a.Unused.With(a.Used...), func(page int) bool {
		return slices.Contains(used, page) && (!slices.Contains(a.Used, page) || !slices.Contains(a.Unused, page))
	})
	if slices.ContainsFunc(s.files, isUnread) {
		unused = nil
	}
	return g.Group{
		h.H3(g.Text(a.Name)),
		troubles,
		g.Map(a.Notes, func(note string) g.Node { return widgets.Callout(model.Caution, note) }),
		g.Map(
			tables.Printed{Unused: unused, Unread: a.Unread}.Messages(),
			func(m words.Message) g.Node { return widgets.Callout(model.Note, c.Say(m)) },
		),
		g.If(len(table.Rows) > 0, table),
	}
}

func (s *screen) stepOf(kind tables.Kind) string {
	takes := func(step step) bool { return slices.Contains(step.kinds, kind) }
	return s.steps[max(0, slices.IndexFunc(s.steps, takes))].name
}

func partRead(c *kit.Context, f intake.File) (read string, troubled bool) {
	switch {
	case isUnread(f):
		return "…", false
	case f.Problem != nil:
		return c.Say(f.Problem), true
	case len(f.Table.Slips) > 0:
		return c.Say(words.M("look at %s", f.Table.Slips[0])), true
	case f.Kind == tables.Tanks:
		return c.T("Tanks and holds: %d", len(f.Table.Spaces)), false
	}
	return c.T("%d rows", f.Table.Rows), false
}

// missingView names what no booklet has given and the user has not either.
func (s pdfPage) missingView(c *kit.Context) g.Node {
	var needed, others []words.Message
	if s.vessel.Name == "" {
		needed = append(needed, words.M("Her name"))
	}
	for _, field := range booklets.Fields(s.vessel) {
		if field.Needed && *field.Figure == 0 {
			needed = append(needed, field.Label)
		}
	}
	for i, kind := range bookletParts() {
		switch {
		case len(s.filesOf(kind)) > 0 || kind == tables.Loads && len(s.TestIDs) > 0:
		case i < 2 && !s.hasBase():
			needed = append(needed, booklets.Name(kind))
		default:
			others = append(others, booklets.Name(kind))
		}
	}
	return g.Group{
		g.If(
			len(needed) > 0,
			widgets.Callout(model.Doubt, c.T("Not found, and needed: %s.", words.Join("; ", needed...))),
		),
		g.If(len(others) > 0, widgets.Callout(model.Note, c.T("Not found: %s.", words.Join("; ", others...)))),
	}
}

func (s pdfPage) missedView(c *kit.Context) g.Node {
	options := widgets.Options(bookletParts(), func(kind tables.Kind) string { return c.Say(booklets.Name(kind)) })
	return widgets.Disclosure(
		c.T("Point to pages that were missed"),
		h.Div(
			h.Class("fields setup-wide"),
			widgets.Select(
				widgets.Choice{
					Action:  actionMissedKind,
					Label:   c.T("Part"),
					Value:   string(s.missedKind()),
					Options: options,
				},
			),
			widgets.TextField(widgets.Text{
				Action:      actionMissedPages,
				Label:       c.T("Pages, as a PDF viewer counts them"),
				Value:       s.missed.pages,
				Placeholder: "3-8, 12",
				Attrs:       widgets.OnKeys(actionReadMissed, "Enter"),
			}),
		),
		widgets.Row(
			widgets.Button(
				c.T("Read these pages"),
				widgets.On(actionReadMissed, ""),
				g.If(s.missed.pages == "", h.Disabled()),
			),
		),
	)
}
