package overview

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

// folds are the parts that the user has unfolded. The others are not drawn, so a keystroke does not pay for them.
type folds map[string]bool

func (f *folds) toggle(c *kit.Context, name string) {
	if *f == nil {
		*f = folds{}
	}
	if (*f)[name] = !(*f)[name]; (*f)[name] {
		c.Page.Reveal("#fold-" + name)
	}
}

func (f folds) view(name, label string, contents func() g.Node) g.Node {
	return widgets.Region("div", "fold-"+name, h.Class("fold"),
		h.Button(h.Type("button"), widgets.On(actionFold, name), h.Aria("expanded", strconv.FormatBool(f[name])),
			widgets.Icon("next"), g.Text(label)),
		g.Iff(f[name], contents),
	)
}

// rest is all that neither fails, is asked nor is nearest.
func (s *screen) rest(c *kit.Context, found selection) g.Node {
	return g.Group{
		g.If(len(found.other) > 0, s.unfolded.view("criteria", c.T("Other criteria, all met (%d)", len(found.other)),
			func() g.Node { return s.criteria(c, "other-criteria", found.other) })),
		g.If(len(found.notes) > 0, s.unfolded.view("notes", c.T("Notes (%d)", len(found.notes)),
			func() g.Node { return widgets.Region("div", "notes", h.Class("warnings"), warnings(c, found.notes)) })),
		s.unfolded.view("figures", c.T("More figures"), func() g.Node { return g.Group{moreFigures(c), remarks(c)} }),
		background(c),
	}
}
