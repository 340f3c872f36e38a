package shell

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/words"
)

func (s *Shell) vesselPicker() g.Node {
	c := s.c
	group := func(label string, entries []fleet.Entry) g.Node {
		return g.If(len(entries) > 0, h.OptGroup(g.Attr("label", label), g.Map(entries, func(e fleet.Entry) g.Node {
			return h.Option(h.Value(e.ID), g.If(e.ID == c.Ship.Vessel.ID, h.Selected()), g.Text(e.Name))
		})))
	}
	return h.Select(h.ID("vessel-picker"), h.Aria("label", c.T("Vessel")), kit.On(actionVessel, ""),
		group(c.T("Your vessels"), c.OwnVessels()),
		group(c.T("Bundled vessels"), slices.DeleteFunc(fleet.List(), func(e fleet.Entry) bool { return c.IsOwn(e.ID) })),
	)
}

func (s *Shell) pickVessel(id string) {
	if err := s.c.OpenVessel(id, nil); err != nil {
		s.c.Complain(err)
		return
	}
	s.c.Go(s.c.Route().View)
}

// conditionPicker shows the loading on screen first, so that choosing its sample again brings the sample back.
func (s *Shell) conditionPicker() g.Node {
	c := s.c
	var samples g.Group
	for i, sample := range c.Samples() {
		samples = append(samples, h.Option(h.Value(strconv.Itoa(i)), g.Text(sample.Name)))
	}
	return h.Select(h.ID("condition-picker"), h.Aria("label", c.T("Condition")), kit.On(actionCondition, ""),
		h.Option(h.Value(""), h.Selected(), g.Text(cmp.Or(c.Condition.Name, c.T("Unnamed condition")))),
		g.If(len(samples) > 0, h.OptGroup(g.Attr("label", c.T("Sample conditions")), samples)),
	)
}

func (s *Shell) pickCondition(value string) {
	if i, err := strconv.Atoi(value); err == nil && i >= 0 && i < len(s.c.Samples()) {
		s.replace(s.c.Samples()[i])
	}
}

func (s *Shell) replace(condition model.Condition) {
	s.c.Replace(condition)
}

func (s *Shell) disown() {
	c, ship := s.c, s.c.Ship
	if err := c.Disown(); err != nil {
		c.Complain(err)
		return
	}
	c.NotifyUndo(words.M("%s is removed from this device.", ship.Vessel.Name), func() { c.Adopt(ship, nil) })
}
