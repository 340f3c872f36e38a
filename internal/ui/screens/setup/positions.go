package setup

import (
	"encoding/json"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

const (
	lightshipLCGKey = "lightship.lcg"
	lcgOriginKey    = "lightship.origin" // only in an older draft

	actionPositionsChecked = "positions-checked"
)

func datumEntry() entry {
	return choice("datum", words.M("ruler.positions"), func(_ *screen, c *kit.Context) []widgets.Option {
		options := widgets.DatumOptions(c.Lang, true)
		options[0].Value = ""
		return options
	})
}

func framesEntry() entry {
	from := count("from", words.M("From frame")).need()
	from.signed = true
	return group("frames", words.M("Frames"),
		signed("zero", words.M("Frame 0 forward of the AP"), "m").or("0"),
		rows("spacings", words.M("Frame spacing"), from, figure("spacing", words.M("Spacing"), "m").need()).need())
}

func particularEntries() []entry { return append(hullEntries(), datumEntry(), framesEntry()) }

func (s particularsPage) positionsPanel(c *kit.Context) g.Node {
	datum, frames := datumEntry(), framesEntry()
	holder := s.holderOf(datum, frames)
	if holder.to(datum.key).text() == string(model.FromAP) {
		holder = s.holderOf(frames)
	}
	begun := s.isGiven(frames) || s.Parts[frames.key] != nil || s.vessel.Datum == model.ByFrame
	return widgets.Panel("",
		widgets.Row(s.control(c, datum, holder, "")),
		widgets.Hint(c.T("Choose as her booklet has them. Any field for a position also takes 12.5 A or 12.5 F from midship, 80 AP, or Fr 42 +0.30 once she has frames.")),
		s.optionalPanel(frames.key, c.Say(frames.label), begun, func() g.Node {
			return g.Group{
				s.form(c, holder, frames),
				widgets.Hint(c.T("Add a row wherever the spacing changes, from aft. The first and the last hold to her ends.")),
			}
		}),
		g.If(s.hasStalePositions(), widgets.Callout(model.Caution,
			c.T("Her length or frames have changed since positions were typed from midship or by frame. Her lightship and her files have followed. Typed rows have not moved: check them."),
			widgets.Button(c.T("I have checked them"), widgets.On(actionPositionsChecked, "")))),
	)
}

// rulerMark names all that a position from midship or by frame depends on.
func rulerMark(v *model.Vessel) string {
	text, _ := json.Marshal([]any{v.Particulars.Lpp, v.Frames})
	return string(text)
}

func (s particularsPage) hasStalePositions() bool {
	return s.PlacedBy != "" && s.PlacedBy != rulerMark(s.vessel)
}

// notePlace keeps how a position was typed, unless that was from the aft perpendicular.
func (s particularsPage) notePlace(c *kit.Context, e kit.Event) {
	if !c.Fields.IsPosition(e.Action, e.Arg) {
		return
	}
	place, _, _ := ruler.Of(s.vessel).Parse(e.Value)
	relative := e.Number.Known && place.Datum != model.FromAP
	if e.Arg != lightshipLCGKey {
		if relative && s.PlacedBy == "" {
			s.PlacedBy = rulerMark(s.vessel)
		}
	} else if s.LightshipPlace = nil; relative {
		s.LightshipPlace = &place
	}
}

// placeLightship lets her LCG follow a corrected length or frame table.
func (d *draft) placeLightship(v *model.Vessel) {
	if d.LightshipPlace == nil {
		return
	}
	if x, err := ruler.Of(v).Locate(*d.LightshipPlace); err == nil {
		v.Lightship.LCG = x
	}
}

func (d *draft) upgradeOrigin() {
	if origin := d.Texts[lcgOriginKey]; origin != "" {
		d.LightshipPlace = &ruler.Place{Datum: model.Datum(origin), Value: d.figure(lightshipLCGKey, d.base.Lightship.LCG).Value}
	}
	delete(d.Texts, lcgOriginKey)
}
