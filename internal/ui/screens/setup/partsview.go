package setup

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

// form draws entries of any kind: the single figures together, and then each list.
func (s editor) form(c *kit.Context, holder spot, entries ...entry) g.Node {
	var singles []entry
	var lists g.Group
	for _, e := range entries {
		for _, member := range e.members() {
			if member.form == rowsForm {
				lists = append(lists, g.If(len(entries) > 1 || e.form == groupForm, h.H3(g.Text(c.Say(member.label)))), s.rowsTable(c, member, holder))
			} else {
				singles = append(singles, member)
			}
		}
	}
	return g.Group{g.If(len(singles) > 0, s.controls(c, holder, singles...)), lists}
}

// isGiven reports whether she has the part that an entry lies in.
func (s editor) isGiven(e entry) bool { return kit.PartAt(recordOf(s.vessel, e.part())) != nil }

// optionalPanel is only a button until it is asked for, or she has what it holds.
func (s editor) optionalPanel(name, title string, given bool, view func() g.Node) g.Node {
	if given || s.unfolded[name] {
		return view()
	}
	return widgets.Button("+ "+title, widgets.On(actionUnfold, name))
}

// partsPanel is an optional panel of entries.
func (s editor) partsPanel(c *kit.Context, title, hint string, entries ...entry) g.Node {
	begun := slices.ContainsFunc(entries, func(e entry) bool {
		return s.isGiven(e) || s.unfolded[e.part()] || s.Parts[e.part()] != nil
	})
	return s.optionalPanel(entries[0].key, title, begun, func() g.Node {
		// The foot of the step says it too, but may be far out of sight. A blank is named there first.
		why := s.refusalOf(entries)
		return widgets.Panel(title, g.If(hint != "", widgets.Hint(hint)), s.form(c, s.holderOf(entries...), entries...),
			g.If(!why.IsZero() && s.partsLack(entries).IsZero(), widgets.Callout(model.Doubt, c.Say(why))))
	})
}

// partRows is a list that may be long.
func (s editor) partRows(c *kit.Context, list entry) g.Node {
	holder := s.holderOf(list)
	cells := len(rowsOf(holder.to(list.key).value)) * len(list.of)
	return s.folded(c, list.key, cells, func() g.Node { return s.rowsTable(c, list, holder) })
}

// folded keeps the fields of a long table behind a button.
func (s editor) folded(c *kit.Context, key string, cells int, view func() g.Node) g.Node {
	const mostShown = 60
	if cells <= mostShown || s.unfolded[key] {
		return view()
	}
	return widgets.Button(c.T("Show its figures"), widgets.On(actionUnfold, key))
}
