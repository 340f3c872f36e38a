package loadlist

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// The details of a load. Each is an action and a data-field, named as in the condition file.
const (
	cargo         = "cargo"
	density       = "density"
	temperature   = "temperature"
	api           = "api"
	freeWater     = "freeWater"
	stowageFactor = "stowageFactor"
	fillsHold     = "fillsHold"
	lcg, tcg, vcg = "lcg", "tcg", "vcg"
	freeSurface   = "freeSurface"
	locked        = "locked"
	readAt        = "readAt"
	readAtHeel    = "readAt.heel"
	readAtTrim    = "readAt.trimByStern"
)

func signed(field string) bool {
	return slices.Contains([]string{string(mass), lcg, tcg, aft, fwd, temperature, readAtHeel, readAtTrim}, field)
}

// lacksDensity reports that a load cannot be weighed or placed until its details are given.
func lacksDensity(space *spaces.Space, load model.Load) bool {
	placedByHand := load.Mass != nil && (load.VCG != nil || load.FillsHold)
	return weights.Density(space.Space, load) == 0 && !placedByHand && (load.Mass == nil || *load.Mass != 0)
}

// detailsForm draws the fields of one load.
type detailsForm struct {
	c     *kit.Context
	space *spaces.Space
	entry model.Load
}

// number shows what would be used in a field that is left empty.
func (f detailsForm) number(field, label, unit string, otherwise model.Figure, decimals int) g.Node {
	n := widgets.Number{
		Action: field, Arg: f.space.ID, Label: label, Unit: unit, Value: kit.FigureAt(&f.entry, field), Decimals: -1,
		Signed: signed(field), Attrs: fieldOf(f.space, field),
	}
	if field == density || field == stowageFactor {
		n.Takes = positive()
	}
	if field == lcg {
		n = n.Along(f.c.Ruler(), f.c.Lang)
	}
	usual := n
	usual.Value, usual.Decimals = otherwise, decimals
	n.Placeholder = usual.Text()
	return f.c.Number(n)
}

// states reports a figure that is given, or is being typed again. The ullage report is where it is first entered.
func (f detailsForm) states(field string) bool {
	_, _, typed := f.c.Fields.Typed(field, f.space.ID)
	return typed || kit.FigureAt(&f.entry, field).Known
}

func (f detailsForm) toggle(field, label string, on bool) g.Node {
	return widgets.Switch(label, field, f.space.ID, on, fieldOf(f.space, field))
}

func details(c *kit.Context, space *spaces.Space, entry model.Load, weighed *weights.Load) g.Node {
	f := detailsForm{c, space, entry}
	dry, either := entry.IsDry(space.Kind), space.Kind == model.Other || space.Kind == model.Void
	stowable := dry || either && entry.Cargo != model.LiquidCargo
	lack := c.T("Give the density of what this space holds.")
	if stowable {
		lack = c.T("Say how the cargo lies: give its stowage factor, or the height of its centre, or let it fill the space.")
	}
	return h.Div(h.Class("details"),
		g.If(statedIn(&entry) != "" && lacksDensity(space, entry), widgets.Callout(model.Doubt, lack)),
		g.Iff(space.Kind == model.Hold || entry.Cargo != "", f.cargo),
		h.Div(h.Class("fields"), g.If(!dry, f.liquid()), g.If(stowable, f.solid(weighed))),
		h.Div(h.Class("switches"),
			g.If(!dry || entry.FreeSurface != "", f.toggle(freeSurface, c.T("Greatest free surface"), entry.FreeSurface != "")),
			g.If(stowable, f.toggle(fillsHold, c.T("Cargo fills the space"), entry.FillsHold)),
			f.toggle(locked, c.T("Lock against advice"), entry.Locked),
			g.If(entry.IsReading() && !dry, f.toggle(readAt, c.T("Read at another heel and trim"), entry.ReadAt != nil)),
		),
		g.Iff(entry.ReadAt != nil, f.attitude),
		widgets.Hint(f.summary(weighed)),
		g.If(!entry.IsReading() && !dry, widgets.Hint(c.T("A level that you type is corrected for heel and trim. One that is worked out for you is that of the upright ship on an even keel."))),
	)
}

func (f detailsForm) liquid() g.Node {
	c, kind, label := f.c, f.space.Kind, f.c.T("Density")
	if f.entry.Temperature != nil {
		label = c.T("Density at 15 °C")
	}
	usual := model.Figure{Value: f.space.Density, Known: f.space.Density > 0 && f.entry.API == nil}
	return g.Group{
		f.number(density, label, "t/m³", usual, 3),
		g.Iff(f.states(api), func() g.Node { return f.number(api, c.T("oil.api"), "°", model.Figure{}, 1) }),
		g.If(kind.HoldsOil() || f.entry.Temperature != nil,
			f.number(temperature, c.T("Temperature"), "°C", model.Known(15), 0)),
		g.Iff(f.states(freeWater), func() g.Node {
			return f.number(freeWater, c.T("oil.free-water"), "m³", model.Known(0), 0)
		}),
	}
}

func (f detailsForm) solid(weighed *weights.Load) g.Node {
	var usual, x, y, z model.Figure
	if d := weights.Density(f.space.Space, f.entry); d > 0 && !f.entry.FillsHold {
		usual = model.Known(1 / d)
	}
	if weighed != nil {
		x, y, z = model.Known(weighed.Centre.X), model.Known(weighed.Centre.Y), model.Known(weighed.Centre.Z)
	}
	return g.Group{
		f.number(stowageFactor, f.c.T("Stowage factor"), "m³/t", usual, 3),
		f.number(lcg, "LCG", "m", x, 2),
		f.number(tcg, f.c.T("TCG to starboard"), "m", y, 2),
		f.number(vcg, f.c.T("VCG above base"), "m", z, 2),
	}
}

func (f detailsForm) attitude() g.Node {
	return h.Div(h.Class("fields"),
		f.number(readAtHeel, f.c.T("Heel to starboard"), "°", model.Figure{}, 1),
		f.number(readAtTrim, f.c.T("Trim by the stern"), "m", model.Figure{}, 2),
	)
}

func (f detailsForm) summary(weighed *weights.Load) string {
	c, space := f.c, f.space
	text := c.T("Capacity %.1f m³, %.2f m high.", space.Capacity, space.Height())
	if model.LacksSoundings(space.Space) {
		text = c.T("Capacity %.1f m³. It has no sounding table.", space.Capacity)
	}
	if weighed == nil || weighed.Mass == 0 {
		return text
	}
	if weighed.Density > 0 {
		text += " " + c.T("It holds %.1f m³ at %.4f t/m³.", weighed.Volume, weighed.Density)
	}
	at := weighed.Centre
	text += " " + c.T("LCG %s, TCG %s m, VCG %s m.", c.Ruler().Say(at.X, 2), words.Fixed(at.Y, 2), words.Fixed(at.Z, 2))
	if weighed.FreeSurfaceMoment > 0 {
		text += " " + c.T("Free-surface moment %.1f t·m.", weighed.FreeSurfaceMoment)
	}
	return text
}
