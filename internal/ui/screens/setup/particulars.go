package setup

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func (s particularsPage) view(c *kit.Context) g.Node {
	return g.Group{
		s.page.pdf.view(c),
		widgets.Hint(c.T("What you enter stays on this device, and survives a reload.")),
		g.If(s.vessel.ID == s.InUse.ID, widgets.Callout(model.Note, c.T("This is the set-up of %s, which is already on this device.", s.InUse.Name),
			widgets.Button(c.T("Start a new vessel"), widgets.On(actionRestart, "")))),
		widgets.Panel("",
			h.Div(h.Class("fields setup-wide"), s.textField(nameKey, c.T("Her name"), s.base.Name), s.typeField(c)),
			h.Div(h.Class("fields"), s.numberFields(c, particularFields())),
		),
		s.positionsPanel(c),
		widgets.Panel(c.T("If you know them"),
			h.Div(h.Class("fields"),
				s.numberFields(c, furtherFields()),
				s.choiceField(bilgeKey, c.T("Bilge"), string(s.base.Particulars.Bilge),
					widgets.Option{Value: string(model.RoundBilge), Label: c.T("Round")}, widgets.Option{Value: string(model.SharpBilge), Label: c.T("Sharp")}),
			),
			s.form(c, s.holderOf(hullEntries()...), hullEntries()...),
			widgets.Hint(c.T("The shell factor is her displacement over that of her moulded hull. It counts only where she floats on a hull.")),
			s.textField(sourceKey, c.T("Where the figures come from: the booklet's number and date"), s.base.Source),
		),
		widgets.Row(
			widgets.Button(c.T("Start from %s", c.Ship.Vessel.Name), widgets.On(actionCopy, ""), widgets.Quiet),
			g.If(!s.isBlank() && s.vessel.ID != s.InUse.ID, widgets.Button(c.T("Start a new vessel"), widgets.On(actionRestart, ""), widgets.Quiet)),
		),
	}
}

func hullEntries() []entry {
	return []entry{
		figure("particulars.shellFactor", words.M("Shell factor"), "").or("1"),
		toggle("particulars.bilgeKeels", words.M("Bilge keels, of unknown area")),
	}
}

// typeField offers the types that some rule or standard condition depends on.
func (s particularsPage) typeField(c *kit.Context) g.Node {
	options := append([]widgets.Option{{Label: c.T("Another type")}}, widgets.VesselTypes(c.Lang)...)
	if !slices.ContainsFunc(options, func(o widgets.Option) bool { return o.Value == s.base.Type }) {
		options = append(options, widgets.Option{Value: s.base.Type, Label: s.base.Type})
	}
	return s.choiceField(typeKey, c.T("Type"), s.base.Type, options...)
}

func (s particularsPage) lack() words.Message {
	if s.vessel.Name == "" {
		return words.M("She needs a name.")
	}
	return s.firstBlank(particularFields())
}

func (s particularsPage) firstBlank(fields []entry) words.Message {
	for _, f := range fields {
		if !(s.valueOf(f).Value > 0) {
			return words.M("“%s” needs a figure above zero.", f.label)
		}
	}
	return words.Message{}
}

func (s particularsPage) lightshipView(c *kit.Context) g.Node {
	lcg, lpp := s.vessel.Lightship.LCG, s.vessel.Particulars.Lpp
	typed := s.valueOf(lightshipFields()[3]).Known && lpp > 0
	return g.Group{
		widgets.Hint(c.T("From the report of her last inclining test or lightweight survey.")),
		widgets.Panel("",
			h.Div(h.Class("fields"), s.numberFields(c, lightshipFields())),
			g.If(typed && (lcg < 0.25*lpp || lcg > 0.75*lpp), widgets.Callout(model.Caution,
				c.T("That is %s, far from her middle. If it is measured from midship, add A for aft or F for forward.", ruler.Of(s.vessel).Say(lcg, 2)))),
			g.If(typed && s.LightshipPlace != nil, widgets.Hint(c.T("That is %.3f m forward of the aft perpendicular.", lcg))),
		),
	}
}

func (s particularsPage) lightshipLack() words.Message {
	fields := lightshipFields()
	if lack := s.firstBlank(fields[:2]); !lack.IsZero() || s.valueOf(fields[3]).Known {
		return lack
	}
	return words.M("%s is missing", fields[3].label)
}
