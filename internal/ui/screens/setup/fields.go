package setup

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// field is a figure of the vessel that is typed. Its key is stored, and is its place in her file. Blank is 0.
type field struct {
	key   string
	label words.Message
	unit  string
}

// place is the key, except for those that were first stored in a shorter form.
func (f field) place() string {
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

func particularFields() []field {
	return []field{
		{"lpp", words.M("Length between perpendiculars"), "m"},
		{"breadth", words.M("Moulded breadth"), "m"},
		{"depth", words.M("Moulded depth"), "m"},
		{"summerDraught", words.M("Summer draught"), "m"},
	}
}

func furtherFields() []field {
	return []field{
		{"loa", words.M("Length overall"), "m"},
		{"serviceSpeed", words.M("Service speed"), "kn"},
		{"bilgeKeelArea", words.M("Area of bilge keels"), "m²"},
	}
}

func lightshipFields() []field {
	return []field{
		{"lightship.mass", words.M("Mass"), "t"},
		{"lightship.vcg", words.M("VCG above the baseline"), "m"},
		{"lightship.tcg", words.M("TCG to starboard"), "m"},
		{"lightship.lcg", words.M("LCG"), "m"},
	}
}

func navalFields() []field {
	return []field{
		{"navalWind.ratedSpeed", words.M("Rated wind speed"), "m/s"},
		{"navalWind.rollAngle", words.M("Roll angle"), "°"},
	}
}

func towingFields() []field {
	return []field{
		{"towing.bollardPull", words.M("Bollard pull"), "kN"},
		{"towing.power", words.M("Engine power"), "hp"},
		{"towing.hook.x", words.M("Hook"), "m"},
		{"towing.hook.z", words.M("Hook above base"), "m"},
		{"towing.propulsor.x", words.M("Propeller"), "m"},
		{"towing.propulsor.z", words.M("Propeller above base"), "m"},
	}
}

func passengerFields() []field {
	return []field{
		{"passengers.vcg", words.M("Their VCG as loaded"), "m"},
	}
}

// firstDeckFields are only in older drafts.
func firstDeckFields() []field {
	return []field{
		{"passengers.decks.area", words.M("Deck area on one side"), "m²"},
		{"passengers.decks.y", words.M("Its centre off the centreline"), "m"},
		{"passengers.decks.z", words.M("That deck above base"), "m"},
	}
}

func limitFields() []field {
	return []field{
		{"limits.trimByStern", words.M("Greatest trim by the stern"), "m"},
		{"limits.trimByHead", words.M("Greatest trim by the head"), "m"},
		{"limits.minimumDraughtFwd", words.M("Least draught forward"), "m"},
		{"limits.maximumGm", words.M("Greatest GM, from her securing manual"), "m"},
	}
}

func allFields() []field {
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

func (d *draft) valueOf(f field) model.Figure {
	return d.figure(f.key, kit.FigureAt(&d.base, f.place()).Value)
}

func (s *screen) numberField(c *kit.Context, key, label, unit string, inBase float64) g.Node {
	n := widgets.Number{
		Action: actionFigure, Arg: key, Label: label, Unit: unit,
		Value: s.figure(key, inBase), Decimals: -1, Signed: isPosition(key),
	}
	if key == lightshipLCGKey {
		n.Value.Value = s.vessel.Lightship.LCG
	}
	if isAlong(key) {
		n = n.Along(ruler.Of(s.vessel), c.Lang)
	}
	return c.Number(n)
}

// isPosition reports a figure that may lie abaft the perpendicular, to port or under the baseline, and so be negative.
func isPosition(key string) bool {
	last := key[strings.LastIndexByte(key, '.')+1:]
	return slices.Contains([]string{"x", "y", "z", "lcg", "tcg", "aft", "fwd", "port", "starboard", "bottom"}, last)
}

func (s *screen) numberFields(c *kit.Context, fields []field) g.Node {
	return g.Map(fields, func(f field) g.Node { return s.numberField(c, f.key, c.Say(f.label), f.unit, s.valueOf(f).Value) })
}

func (d *draft) textField(key, label, inBase string) g.Node {
	return widgets.TextField(widgets.Text{Action: actionText, Arg: key, Label: label, Value: d.text(key, inBase)})
}

func (d *draft) choiceField(key, label, inBase string, options ...widgets.Option) g.Node {
	return widgets.Select(widgets.Choice{Action: actionText, Arg: key, Label: label, Value: d.text(key, inBase), Options: options})
}
