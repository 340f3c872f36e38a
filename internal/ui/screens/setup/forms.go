package setup

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// The things that can be added by hand. Each is the start of its form's keys.
const boxForm, openingForm, blockForm = "box.", "opening.", "block."

func entriesOf(form string) []entry {
	aft, fwd := position(form+"aft", words.M("ruler.aft-end")), position(form+"fwd", words.M("ruler.forward-end"))
	bottom := signed(form+"bottom", words.M("Bottom above base"), "m")
	top := figure(form+"top", words.M("Top above base"), "m")
	switch form {
	case boxForm:
		return []entry{aft, fwd, signed(form+"port", words.M("Port side (− to port)"), "m"),
			signed(form+"starboard", words.M("Starboard side"), "m"), bottom, top}
	case blockForm:
		return []entry{aft, fwd, bottom, top}
	}
	return []entry{position(form+"x", words.M("ruler.position")),
		signed(form+"y", words.M("Off the centreline"), "m"), signed(form+"z", words.M("Above base"), "m")}
}

func (s editor) formView(c *kit.Context, form, button string, more g.Node) g.Node {
	return h.Div(h.Class("fields"),
		s.textField(form+"name", c.T("Name"), ""), more,
		g.Map(entriesOf(form), func(e entry) g.Node { return s.numberField(c, e, 0) }),
		widgets.Button(button, widgets.On(actionAdd, form)),
	)
}

// add takes a form's entries, whose figures stay for the next one.
func (s editor) add(c *kit.Context, form string) {
	name, entries := strings.TrimSpace(s.Texts[form+"name"]), entriesOf(form)
	f := make([]float64, len(entries))
	for i, e := range entries {
		value, typed := s.Figures[e.key]
		if f[i] = value; !typed || name == "" {
			c.Notices.Complain(words.M("Give it a name, and a figure in every field."))
			return
		}
		if form != openingForm && i%2 == 1 && f[i] <= f[i-1] {
			why := words.M("“%s” must be more than “%s”.", e.label, entries[i-1].label)
			if e.along {
				why = words.M("its forward end must lie forward of its aft end")
			}
			c.Notices.Complain(why)
			return
		}
	}
	c.Notices.Retract(state.ComplaintTopic)
	switch delete(s.Texts, form+"name"); form {
	case boxForm:
		if len(s.vessel.Spaces) >= validate.MostSpaces {
			c.Notices.Complain(words.M("invalid.too-many", len(s.vessel.Spaces)+1, validate.MostSpaces))
			return
		}
		kind := model.Kind(s.text(boxForm+"kind", string(model.Ballast)))
		id := idFor(name, func(id string) bool { _, has := s.vessel.Space(id); return has || slices.Contains(s.Removed, id) })
		s.Boxes = adding(s.Boxes, model.Space{ID: id, Name: name, Kind: kind, Density: tables.UsualDensity(kind),
			Shape: &model.Shape{Box: &model.Box{Aft: f[0], Fwd: f[1], Port: f[2], Starboard: f[3], Bottom: f[4], Top: f[5]}}})
	case blockForm:
		s.BuiltProfile = s.BuiltProfile || s.part(profileKey).value == nil
		s.addRow(c, profileKey, treeOf(block(name, f[0], f[1], f[2], f[3])))
	default:
		if s.Openings = adding(s.Openings, model.Opening{Name: name, X: f[0], Y: f[1], Z: f[2]}); f[1] != 0 {
			s.Openings = append(s.Openings, model.Opening{Name: name, X: f[0], Y: -f[1], Z: f[2]})
		}
	}
}
