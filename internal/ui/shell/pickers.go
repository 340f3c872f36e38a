package shell

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func (s *Shell) pickers() g.Node {
	type shown struct {
		ship      *stability.Ship
		condition string
		storage   int
		unsaved   bool
	}
	c := s.c
	key := shown{c.Ship, c.Condition.Name, c.StorageRevision, c.Unsaved()}
	return widgets.Remembered("div", "pickers", key, func() g.Node {
		return g.Group{s.vesselPicker(), s.conditionPicker(), s.unsavedMark()}
	})
}

// unsavedMark always takes its room, so that the first keystroke moves nothing.
func (s *Shell) unsavedMark() g.Node {
	label := s.c.T("Changes not saved to the library or a file")
	return h.Span(h.ID("unsaved-mark"), g.If(s.c.Unsaved(), g.Group{
		h.Role("img"), h.Aria("label", label), h.Title(label), g.Text("●"),
	}))
}

func (s *Shell) vesselPicker() g.Node {
	c := s.c
	group := func(label string, entries []fleet.Entry) g.Node {
		return g.If(len(entries) > 0, h.OptGroup(g.Attr("label", label), g.Map(entries, func(e fleet.Entry) g.Node {
			return h.Option(h.Value(e.ID), g.If(e.ID == c.Ship.Vessel.ID, h.Selected()), g.Text(e.Name))
		})))
	}
	bundled := slices.DeleteFunc(fleet.List(), func(e fleet.Entry) bool { return c.Vessels.IsOwn(e.ID) })
	for i, e := range bundled {
		bundled[i].Name = fleet.Name(c.Lang, e.Name)
	}
	own := slices.Clone(c.Vessels.Own())
	for i, e := range own {
		if fleet.Has(e.ID) {
			own[i].Name = c.T("Your copy: %s", e.Name)
		}
	}
	return h.Select(h.ID("vessel-picker"), h.Aria("label", c.T("Vessel")), widgets.On(actionVessel, ""),
		group(c.T("Your vessels"), own),
		group(c.T("Bundled vessels"), bundled),
	)
}

// OpenVessel reports whether a vessel could be opened, and tells the user if not.
func (s *Shell) OpenVessel(id string) bool {
	c := s.c
	err := c.Vessels.Open(id, nil)
	if err != nil && c.Vessels.IsOwn(id) {
		c.Notices.Post(state.Notice{Message: err, Grave: true, Topic: state.ComplaintTopic, Offer: words.M("Remove the copy"), Do: func() { s.disown(id) }})
	} else if err != nil {
		c.Notices.Complain(err)
	}
	return err == nil
}

// conditionPicker shows the loading on screen first, so that choosing its sample again brings the sample back.
func (s *Shell) conditionPicker() g.Node {
	c := s.c
	var samples g.Group
	for i, sample := range c.Samples() {
		samples = append(samples, h.Option(h.Value(strconv.Itoa(i)), g.Text(sample.Name)))
	}
	kept := g.Map(s.shelf.entries, func(e state.Entry) g.Node { return h.Option(h.Value(e.Key), g.Text(e.Name)) })
	unsaved := g.Map(s.shelf.unsaved, func(work state.UnsavedWork) g.Node {
		return h.Option(h.Value(work.Key), g.Text("● "+c.NameOf(work.Condition)+" · "+c.Library.DateOf(work.Key)))
	})
	return h.Select(h.ID("condition-picker"), h.Aria("label", c.T("Condition")), widgets.On(actionCondition, ""),
		h.Option(h.Value(""), h.Selected(), g.Text(c.NameOf(c.Condition))),
		g.If(len(unsaved) > 0, h.OptGroup(g.Attr("label", c.T("Unsaved work")), unsaved)),
		g.If(len(samples) > 0, h.OptGroup(g.Attr("label", c.T("Sample conditions")), samples)),
		g.If(len(kept) > 0, h.OptGroup(g.Attr("label", c.T("Saved conditions")), kept)),
	)
}

// shelf is the open vessel's saved conditions, as they were at one revision of storage.
type shelf struct {
	ship     *stability.Ship
	revision int
	entries  []state.Entry
	unsaved  []state.UnsavedWork
}

// Refresh reads the list of conditions again if storage or the ship has changed. It comes before each View.
func (s *Shell) Refresh() {
	if c := s.c; s.shelf.ship != c.Ship || s.shelf.revision != c.StorageRevision {
		s.shelf = shelf{c.Ship, c.StorageRevision, c.Library.List(c.Ship.Vessel.ID), c.Aside.List()}
	}
}

func (s *Shell) pickCondition(value string) {
	if i, found := kit.Index(value, len(s.c.Samples())); found {
		s.c.Replace(s.c.Samples()[i])
	}
	s.Refresh()
	for _, work := range s.shelf.unsaved {
		if work.Key == value {
			s.c.Aside.Resume(work)
		}
	}
	for _, entry := range s.shelf.entries {
		if entry.Key != value {
			continue
		}
		if condition, err := entry.Condition(); err != nil {
			s.c.Notices.Complain(err)
		} else {
			s.c.Replace(condition)
		}
	}
}

func (s *Shell) disown(id string) {
	c, ship := s.c, s.c.Ship
	if err := c.Vessels.Disown(id); err != nil {
		c.Notices.Complain(err)
	} else if ship.Vessel.ID == id {
		// The notice stays, since it may be the only way back to her.
		c.Notices.Post(state.Notice{
			Message: words.M("%s is removed from this device.", ship.Vessel.Name), Grave: true, Topic: "removed-" + id,
			Offer: words.M("Undo"), Do: func() { c.Vessels.Adopt(ship, nil) },
		})
	}
}
