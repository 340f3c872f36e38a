package loadlist

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

const actionSlide = "slide"

// row is all that a space's line shows, so the line is drawn again only when this differs.
type row struct {
	space                *spaces.Space
	index                int
	mass, percent, level model.Figure
	reading              model.Figure // as it was stated
	stated, gauge        amount
	cargo                model.Cargo
	byMassOnly           bool // nothing says how much room its cargo takes
	slack, greatest      bool // of its free surface
	locked, flooded      bool
	chosen, open, typing bool
	warned               model.Severity
}

// shownGauge is the user's choice, or until then the one that the first gauged space was read by.
func (l *List) shownGauge(c *kit.Context) amount {
	for i := 0; l.gauge == "" && i < len(c.Condition.Loads); i++ {
		if load := &c.Condition.Loads[i]; load.IsReading() {
			return statedIn(load)
		}
	}
	return cmp.Or(l.gauge, sounding)
}

func columns(c *kit.Context, gauge amount) g.Node {
	return widgets.Remembered("div", "space-columns", gauge, func() g.Node {
		var options []widgets.Option
		for _, a := range gauges {
			unit, _ := a.unit()
			options = append(options, widgets.Option{Value: string(a), Label: a.label(c) + " " + unit})
		}
		return g.Group{
			h.Class("line heads"),
			h.Span(),
			widgets.Select(widgets.Choice{Action: actionGauge, Label: c.T("What the gauge column shows"), Value: string(gauge), Options: options, Bare: true}),
			h.Span(g.Text(c.T("Tonnes"))), h.Span(g.Text("%")),
		}
	})
}

func (l *List) kinds(c *kit.Context, s sums, gauge amount) g.Node {
	entries := make(map[string]*model.Load, len(c.Condition.Loads))
	for i := range c.Condition.Loads {
		entries[c.Condition.Loads[i].Space] = &c.Condition.Loads[i]
	}
	typing, warned := c.Fields.Typing(), warnedSpaces(c)
	var parts g.Group
	all := make([]row, 0, len(c.Ship.Spaces))
	for _, kind := range model.Kinds {
		first := len(all)
		for i, space := range c.Ship.Spaces {
			if space.Kind != kind {
				continue
			}
			entry := model.Load{Space: space.ID}
			if given := entries[space.ID]; given != nil {
				entry = *given
			}
			r := l.row(c, space, entry, s.loads[space.ID], gauge)
			r.index, r.warned, r.typing = i, warned[space.ID], slices.Contains(typing, space.ID)
			all = append(all, r)
		}
		if rows := all[first:]; len(rows) > 0 {
			parts = append(parts, kindView(c, kind, rows, s))
		}
	}
	return parts
}

// kindView is not drawn again while its rows stay the same, unless it shows more than they hold.
func kindView(c *kit.Context, kind model.Kind, rows []row, s sums) g.Node {
	id := "kind-" + string(kind)
	build := func() g.Node {
		return g.Group{
			h.Class("k-" + string(kind)), revealAtTop(),
			h.Div(h.Class("kind"), subtotal(id, c.T("kind."+string(kind)), s.ofKinds(kind)),
				g.Iff(kind == model.Hold, func() g.Node { return allCargo(c) })),
			g.Map(rows, func(r row) g.Node { return r.region(c, s) }),
		}
	}
	busy := func(r row) bool { return r.open || r.typing }
	if kind == model.Hold || s.weighed == nil || slices.ContainsFunc(rows, busy) {
		return widgets.Region("section", id, build())
	}
	return widgets.Remembered("section", id, widgets.ListKey(rows), build)
}

func (r row) region(c *kit.Context, s sums) g.Node {
	switch id := r.space.ID; {
	case r.open:
		entry, _ := c.Condition.Load(id)
		return widgets.Region("div", rowID(r.index), r.view(c), details(c, r.space, entry, s.loads[id]))
	case r.typing:
		return widgets.Region("div", rowID(r.index), r.view(c))
	}
	return widgets.Remembered("div", rowID(r.index), r, func() g.Node { return r.view(c) })
}

// warnedSpaces gives the gravest warning of each space that has more than a note.
func warnedSpaces(c *kit.Context) map[string]model.Severity {
	warned := map[string]model.Severity{}
	if c.Analysis == nil {
		return warned
	}
	for _, warning := range slices.Backward(c.Analysis.Result.Warnings) {
		if warning.Space != "" && warning.Severity != model.Note {
			warned[warning.Space] = warning.Severity
		}
	}
	return warned
}

func (l *List) row(c *kit.Context, space *spaces.Space, entry model.Load, weighed *weights.Load, gauge amount) row {
	r := row{
		space: space, stated: statedIn(&entry), gauge: gauge, cargo: kit.CargoOf(entry),
		slack: weighed != nil && weighed.Slack(), greatest: entry.FreeSurface != "", locked: entry.Locked,
		flooded: slices.ContainsFunc(c.Condition.Damage, func(o model.Opened) bool { return o.Space == space.ID }),
		chosen:  l.chosen == space.ID, open: l.open == space.ID,
	}
	if slices.Contains(gauges, r.stated) {
		r.reading = r.stated.of(space, entry, weighed)
	}
	byMass := entry
	byMass.Mass = new(float64)
	r.byMassOnly = (r.stated == mass || r.stated == "") && entry.IsDry(space.Kind) && (entry.FillsHold || weights.Density(space.Space, byMass) == 0)
	r.mass, r.percent, r.level = mass.of(space, entry, weighed), percent.of(space, entry, weighed), r.gauge.of(space, entry, weighed)
	return r
}

func (r row) view(c *kit.Context) g.Node {
	id := r.space.ID
	class, under := "space", id
	if cmp.Or(r.space.Name, id) == id {
		under = c.T("kind." + string(r.space.Kind))
	}
	if r.chosen {
		class += " chosen"
	}
	return g.Group{h.Class(class), h.Div(h.Class("line"),
		h.Button(h.Type("button"), h.Class("title"), widgets.On(actionDetails, id), h.Aria("expanded", strconv.FormatBool(r.open)),
			widgets.Icon("next"), h.Span(h.Span(g.Text(cmp.Or(r.space.Name, id))), h.Small(g.Text(under), r.tags(c)))),
		r.field(c, r.gauge, r.level),
		r.field(c, mass, r.mass),
		r.field(c, percent, r.percent),
		r.slider(c),
	)}
}

// slider follows the typing as the drawings do.
func (r row) slider(c *kit.Context) g.Node {
	id, fill := "level-"+strconv.Itoa(r.index), math.Round(max(0, min(100, r.percent.Or(0))))
	attributes := g.Group{
		widgets.SliderAttributes(c.T("%s, level", r.space.Name), actionSlide, r.space.ID, fill, 0, 100, 1),
		h.Style("--fill:" + words.Fixed(fill/100, 2)), h.TabIndex("-1"), g.If(r.byMassOnly, h.Disabled()),
	}
	if r.typing {
		return widgets.Unhurried("input", id, nil, func() g.Node { return nil }, attributes...)
	}
	return h.Input(h.ID(id), attributes)
}

func (r row) tags(c *kit.Context) g.Node {
	var tags g.Group
	tag := func(shown bool, class, text string) {
		if shown {
			tags = append(tags, h.Em(h.Class(class), g.Text(text)))
		}
	}
	tag(r.flooded, "danger", c.T("open to the sea"))
	if loaded := r.mass.Or(1) != 0; loaded && r.cargo != "" {
		tag(true, "cargo", c.Say(r.cargo.Name()))
	} else if loaded && r.space.Kind == model.Hold {
		tag(true, "", c.T("cargo not stated"))
	}
	tag(r.warned != "", string(r.warned), c.T("check"))
	if unit, decimals := r.stated.unit(); r.reading.Known {
		// The column may show another gauge, and a reading is always to be seen beside its tonnes.
		tag(true, "", strings.ToLower(r.stated.label(c))+" "+widgets.Fixed(r.reading, decimals)+" "+unit)
	}
	tag(r.slack && !r.greatest, "", c.T("slack"))
	tag(r.greatest, "", c.T("max. free surface"))
	tag(r.locked, "", c.T("locked"))
	return tags
}

func (r row) field(c *kit.Context, a amount, value model.Figure) g.Node {
	unit, decimals := a.unit()
	empty := r.mass.Known && r.mass.Value == 0
	return c.Number(widgets.Number{
		Action: string(a), Arg: r.space.ID, Label: r.space.Name + ", " + a.label(c) + " (" + unit + ")", Bare: true,
		Value: value, Decimals: decimals, Unit: unit, HideUnit: true,
		Disabled: a != mass && r.byMassOnly || a == sensorHead && r.space.Sensor == nil,
		Attrs:    g.Group{fieldOf(r.space, string(a)), stepKeys(string(a)), g.If(a == r.stated && !empty, h.Class("stated"))},
	})
}

func fieldOf(space *spaces.Space, field string) g.Node {
	return g.Group{h.Data("space", space.ID), h.Data("field", field)}
}

// editSpace reports whether an event was from a space's row.
func (l *List) editSpace(c *kit.Context, e kit.Event) bool {
	space := c.Ship.Space(e.Arg)
	if space == nil {
		return false
	}
	load, _ := c.Condition.Load(space.ID)
	var changed bool
	if a := amount(e.Action); slices.Contains(amounts, a) || e.Action == actionSlide {
		for _, other := range amounts {
			if other != a {
				c.Fields.Forget(string(other), space.ID)
			}
		}
		if e.Action == actionSlide {
			a = percent
		} else if slices.Contains(gauges, a) {
			l.gauge = a // or emptying the field could turn it into another gauge under the user's fingers
		}
		wasEmpty := isEmpty(load)
		if load, changed = a.set(e, load); wasEmpty && !isEmpty(load) && space.Kind == model.Hold {
			load = likeTheOthers(c, load)
		}
	} else if slices.Contains(loadDetails, e.Action) {
		if statedIn(&load) == "" {
			load = load.WithMass(0)
		}
		editDetail(c, e, &load)
		changed = !e.Refused
	} else {
		return false
	}
	if l.chosen = space.ID; changed {
		c.Commit(c.Condition.WithLoad(load))
	}
	if changed && c.Analysis == nil && lacksDensity(space, load) {
		l.open = space.ID
	}
	return true
}
