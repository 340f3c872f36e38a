package setup

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// The entries in this file are single figures of the vessel, for which blank is 0. The draft keeps each by its key.

// place is where such a figure lies in her file. It is the key, except for those first stored in a shorter form.
func (f entry) place() string {
	if !strings.Contains(f.key, ".") {
		return "particulars." + f.key
	}
	return strings.Replace(f.key, "passengers.decks.", "passengers.decks[0].", 1)
}

// own replaces a shared part by a copy, or a missing one by a blank.
func own[T any](part **T) *T {
	fresh := new(T)
	if *part != nil {
		*fresh = **part
	}
	*part = fresh
	return fresh
}

func particularFields() []entry {
	return []entry{
		figure("lpp", words.M("Length between perpendiculars"), "m"),
		figure("breadth", words.M("Moulded breadth"), "m"),
		figure("depth", words.M("Moulded depth"), "m"),
		figure("summerDraught", words.M("Summer draught"), "m"),
	}
}

func furtherFields() []entry {
	return []entry{
		figure("loa", words.M("Length overall"), "m"),
		figure("serviceSpeed", words.M("Service speed"), "kn"),
		figure("bilgeKeelArea", words.M("Area of bilge keels"), "m²"),
	}
}

func lightshipFields() []entry {
	return []entry{
		figure("lightship.mass", words.M("Mass"), "t"),
		figure("lightship.vcg", words.M("VCG above the baseline"), "m"),
		signed("lightship.tcg", words.M("TCG to starboard"), "m"),
		position("lightship.lcg", words.M("LCG")),
	}
}

func navalFields() []entry {
	return []entry{
		figure("navalWind.ratedSpeed", words.M("Rated wind speed"), "m/s"),
		figure("navalWind.rollAngle", words.M("Roll angle"), "°"),
	}
}

func towingFields() []entry {
	return []entry{
		figure("towing.bollardPull", words.M("Bollard pull"), "kN"),
		figure("towing.power", words.M("Engine power"), "hp"),
		position("towing.hook.x", words.M("Hook")),
		signed("towing.hook.z", words.M("Hook above base"), "m"),
		position("towing.propulsor.x", words.M("Propeller")),
		signed("towing.propulsor.z", words.M("Propeller above base"), "m"),
	}
}

func passengerFields() []entry {
	return []entry{
		figure("passengers.vcg", words.M("Their VCG as loaded"), "m"),
	}
}

// firstDeckFields are only in older drafts.
func firstDeckFields() []entry {
	return []entry{
		figure("passengers.decks.area", words.M("Deck area on one side"), "m²"),
		signed("passengers.decks.y", words.M("Its centre off the centreline"), "m"),
		signed("passengers.decks.z", words.M("That deck above base"), "m"),
	}
}

func limitFields() []entry {
	return []entry{
		figure("limits.trimByStern", words.M("Greatest trim by the stern"), "m"),
		figure("limits.trimByHead", words.M("Greatest trim by the head"), "m"),
		figure("limits.minimumDraughtFwd", words.M("Least draught forward"), "m"),
		figure("limits.maximumGm", words.M("Greatest GM, from her securing manual"), "m"),
	}
}

func allFields() []entry {
	return slices.Concat(particularFields(), furtherFields(), lightshipFields(), navalFields(), towingFields(), passengerFields(), firstDeckFields(), limitFields())
}

const actionFigure, actionText = "figure", "text"

// figure is what a field shows: what was typed in it, or else the base's own.
func (d *draft) figure(key string, inBase float64) model.Figure {
	if value, typed := d.Figures[key]; typed {
		return model.Known(value)
	}
	if _, cleared := d.Texts[key]; cleared || inBase == 0 {
		return model.Figure{}
	}
	return model.Known(inBase)
}

// setFigure notes a field that was emptied among the texts, so that the base's figure does not come back.
func (d *draft) setFigure(key string, value model.Figure) {
	delete(d.Figures, key)
	if d.Texts[key] = ""; value.Known {
		d.Figures[key] = value.Value
		delete(d.Texts, key)
	}
}

func (d *draft) text(key, inBase string) string {
	if text, typed := d.Texts[key]; typed {
		return text
	}
	return inBase
}

func (d *draft) valueOf(f entry) model.Figure {
	return d.figure(f.key, kit.FigureAt(&d.base, f.place()).Value)
}

func (s editor) numberField(c *kit.Context, e entry, inBase float64) g.Node {
	value := s.figure(e.key, inBase)
	if e.key == lightshipLCGKey {
		value.Value = s.vessel.Lightship.LCG
	}
	return s.number(c, e, widgets.Number{Action: actionFigure, Arg: e.key, Label: c.Say(e.label), Value: value})
}

func (s editor) numberFields(c *kit.Context, fields []entry) g.Node {
	return g.Map(fields, func(f entry) g.Node { return s.numberField(c, f, s.valueOf(f).Value) })
}

func (d *draft) textField(key, label, inBase string) g.Node {
	return widgets.TextField(widgets.Text{Action: actionText, Arg: key, Label: label, Value: d.text(key, inBase)})
}

func (d *draft) choiceField(key, label, inBase string, options ...widgets.Option) g.Node {
	return widgets.Select(widgets.Choice{Action: actionText, Arg: key, Label: label, Value: d.text(key, inBase), Options: options})
}
