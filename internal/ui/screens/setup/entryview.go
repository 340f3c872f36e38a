package setup

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

// spot is a place in a part, with what it holds.
type spot struct {
	address string // from the part's key
	value   any
}

func (p spot) to(step string) spot { return spot{under(p.address, step), valueAt(p.value, step)} }

func (p spot) figure() model.Figure {
	value, known := p.value.(float64)
	return model.Figure{Value: value, Known: known}
}

func (p spot) text() string {
	text, _ := p.value.(string)
	return text
}

// control is the field for one figure, text, choice or switch. In a table it has a row's name, and no label of its own.
func (s editor) control(c *kit.Context, e entry, holder spot, row string) g.Node {
	at, label, bare := holder.to(e.key), c.Say(e.label), row != ""
	if bare {
		label = c.T("%s: %s", row, label)
	}
	switch e.form {
	case blankForm:
		return nil
	case textForm:
		return widgets.TextField(widgets.Text{
			Action: actionSetText, Arg: at.address, Label: label, Value: at.text(), Bare: bare, Placeholder: e.usual,
		})
	case choiceForm:
		options := e.options(s.screen, c)
		if !slices.ContainsFunc(options, func(o widgets.Option) bool { return o.Value == at.text() }) {
			options = append([]widgets.Option{{Value: at.text(), Label: at.text()}}, options...)
		}
		return widgets.Select(widgets.Choice{
			Action: actionSetText, Arg: at.address, Label: label, Value: at.text(), Options: options, Bare: bare,
		})
	case switchForm:
		if bare {
			return widgets.Switch("", actionSetSwitch, at.address, at.value == true, h.Aria("label", label))
		}
		return widgets.Switch(label, actionSetSwitch, at.address, at.value == true)
	default:
		value := at.figure()
		if scale := s.scaleAt(at.address); scale != 1 {
			value.Value = numeric.Tidy(value.Value / scale)
		}
		n := widgets.Number{Action: actionSet, Arg: at.address, Label: label, Value: value, Bare: bare}
		return s.number(c, e, n)
	}
}

// number draws the field of a figure, with the unit and the signs that its entry takes.
func (s editor) number(c *kit.Context, e entry, n widgets.Number) g.Node {
	n.Unit, n.HideUnit, n.Decimals, n.Placeholder = e.unit, n.Bare, -1, e.usual
	if n.Signed, n.Small = e.signed, e.unit == "" && !e.whole; e.along {
		n = n.Along(ruler.Of(s.vessel), c.Lang)
	}
	return c.Number(n)
}

// controls lays entries out as a form.
func (s editor) controls(c *kit.Context, holder spot, entries ...entry) g.Node {
	return h.Div(h.Class("fields"), g.Map(entries, func(e entry) g.Node { return s.control(c, e, holder, "") }))
}

// entryTable has a column for each entry, after any that are given.
func (s editor) entryTable(c *kit.Context, name string, columns []entry, first ...widgets.Column) *widgets.Table {
	t := &widgets.Table{Name: name, Class: "setup-rows", Head: first}
	for _, e := range columns {
		isFigure := e.form == figureForm || e.form == blankForm
		column := widgets.Column{Title: c.Say(e.label), Unit: e.unit, Text: !isFigure, Figure: isFigure}
		if e.along {
			column = widgets.PositionColumn(c.Lang, ruler.Of(s.vessel), column.Title)
		}
		t.Head = append(t.Head, column)
	}
	return t
}

func (s editor) cells(c *kit.Context, columns []entry, row spot, name string) (cells []g.Node) {
	for _, e := range columns {
		cells = append(cells, s.control(c, e, row, name))
	}
	return cells
}

// rowsTable is a list as a table of fields. Its last row is always blank, so that adding one takes no button.
func (s editor) rowsTable(c *kit.Context, list entry, holder spot) *widgets.Table {
	at := holder.to(list.key)
	count, columns := len(rowsOf(at.value)), shownOf(list.of, rowsOf(at.value))
	t := s.entryTable(c, c.Say(list.label), columns)
	t.Head = append(t.Head, widgets.Column{Text: true})
	for i := range count + 1 {
		row, name := at.to(strconv.Itoa(i)), c.T("row %d", i+1)
		t.AddNodes(nil, append(s.cells(c, columns, row, name), g.Group{h.Class("setup-remove"),
			g.If(i < count, widgets.IconButton("remove", c.T("Take out %s", name), widgets.On(actionRemoveRow, row.address))),
		})...)
	}
	return t
}

// spaceRows is a table of fields with a row for each of some spaces.
func (s editor) spaceRows(c *kit.Context, name string, spaces []model.Space, entriesOf func(model.Space) []entry) g.Node {
	t := s.entryTable(c, name, entriesOf(model.Space{}), widgets.Column{Title: c.T("Tank or hold")})
	for _, space := range spaces {
		entries := entriesOf(space)
		t.AddNodes(nil, append([]g.Node{g.Text(space.Name)}, s.cells(c, entries, s.holderOf(entries...), space.Name)...)...)
	}
	return t
}
