package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

// help is the short guide that travels in the page: the verdict's words, the jobs and the terms.
type help struct{ jobs []Group }

// NewHelp makes the guide to the jobs of a menu.
func NewHelp(jobs []Group) kit.Screen { return help{jobs} }

func (help) Update(*kit.Context, kit.Event) {}

func (help) StandsAlone() {}

func (s help) View(c *kit.Context) g.Node {
	return h.Div(h.Class("help columns"),
		h.Div(h.Class("stack"),
			widgets.Panel(c.T("help.title"), h.P(g.Text(c.T("help.start"))),
				widgets.Hint(c.T("Not class-approved: check against the approved stability booklet."))),
			helpOnVerdicts(c),
			s.guide(c),
		),
		helpOnTerms(c),
	)
}

func defined(term g.Node, meaning string) g.Node { return g.Group{h.Dt(term), h.Dd(g.Text(meaning))} }

func helpOnVerdicts(c *kit.Context) g.Node {
	statuses := []model.Status{model.Pass, model.Fail, model.Unknown, widgets.Checking, widgets.Unfit}
	return widgets.Panel(c.T("Verdict"),
		h.Dl(g.Map(statuses, func(status model.Status) g.Node {
			return defined(widgets.Verdict(c.Lang, status), c.T("help."+string(status)))
		}), defined(g.Text(c.T("No verdict")), c.T("help.no-verdict"))),
		widgets.Hint(c.T("help.signs")))
}

func (s help) guide(c *kit.Context) g.Node {
	var jobs g.Group
	for i, job := range s.jobs {
		jobs = append(jobs, h.Div(
			h.H3(widgets.Icon(job.Name), g.Text(c.Say(job.Title))), h.P(g.Text(c.T("help.job-"+job.Name))),
			widgets.Row(g.Map(viewsOf(c, s.jobs, i), func(v View) g.Node {
				return g.If(v.Name != HelpView, widgets.Button(c.Say(v.Title), kit.GoTo(v.Name)))
			}))))
	}
	return widgets.Panel(c.T("Jobs"), jobs)
}

// helpOnTerms names them by the messages that the screens use, so that the two cannot part.
func helpOnTerms(c *kit.Context) g.Node {
	return widgets.Panel(c.T("help.terms"), h.Dl(g.Map([][2]string{
		{"Angle of loll", "loll"}, {"Bending moment", "bending"}, {"Condition", "condition"},
		{"Criterion", "criterion"}, {"Deadweight", "deadweight"}, {"Displacement", "displacement"},
		{"Draught", "draught"}, {"Flooding angle", "flooding"}, {"Free surface", "free-surface"},
		{"GM, fluid", "gm"}, {"GZ", "gz"}, {"KG", "kg"}, {"KG margin", "kg-margin"}, {"LCG, TCG, VCG", "centres"},
		{"Lightship", "lightship"}, {"figure.list", "list"}, {"Load line", "load-line"}, {"Sequences", "sequence"},
		{"Shear force", "shear"}, {"Sounding", "sounding"}, {"Stowage factor", "stowage"},
		{"To her marks", "to-marks"}, {"Trim", "trim"}, {"Ullage", "ullage"},
	}, func(term [2]string) g.Node { return defined(g.Text(c.T(term[0])), c.T("help."+term[1])) })))
}
