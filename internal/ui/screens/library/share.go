package library

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func (s *screen) share(c *kit.Context, condition model.Condition) error {
	packed, err := files.PackLink([]byte(state.EntryText(condition)))
	if err != nil {
		return err
	}
	s.link = c.Router.Link("conditions", "shared", packed, "checksum", files.Checksum(c.Ship.Vessel))
	c.Page.Copy(s.link)
	c.Notices.Notify(words.M("The link is copied. It holds the whole condition, but not the vessel."))
	return nil
}

// shared is a condition that came in a link. It is only shown, until the user takes it.
type shared struct {
	condition model.Condition
	verdict
	otherData bool // the sender's vessel had another checksum
}

func readShared(c *kit.Context) *shared {
	packed := c.Router.Param("shared")
	if packed == "" {
		return nil
	}
	var condition model.Condition
	data, err := files.UnpackLink(packed)
	if err == nil {
		condition, err = files.ReadCondition(data)
	}
	if err == nil && condition.Vessel != c.Ship.Vessel.ID {
		err = words.M("It is for the vessel “%s”, which is not the one on screen. Choose her, or open her vessel file from the menu, and it will be shown here.",
			c.Vessels.NameOf(condition.Vessel))
	}
	if err != nil {
		return &shared{verdict: verdictOf(nil, err)}
	}
	checksum := c.Router.Param("checksum")
	a, err := evaluate.Calculate(c.Ship, condition)
	s := &shared{condition, verdictOf(a, err), checksum != "" && checksum != files.Checksum(c.Ship.Vessel)}
	c.Decide("shared", a, func(a *stability.Analysis, err error) { s.verdict = verdictOf(a, err) })
	return s
}

// take puts the condition in the library, or opens it after putting the user's own loading there.
func (s *shared) take(c *kit.Context, open bool) error {
	if s == nil || s.problem != nil {
		return nil
	}
	if !open {
		_, err := c.Library.Add(s.condition)
		if err == nil {
			c.Router.Go("conditions")
		}
		return err
	}
	message := words.M("“%s” is now the loading.", s.condition.Name)
	if c.Analysis != nil && !c.IsSample(c.Condition) {
		if _, err := c.Library.Add(c.Condition); err != nil {
			return err
		}
		c.MarkSaved(c.Condition.Name)
		message = words.M("The shared condition is open. Your own loading is under Conditions.")
	}
	c.Notices.NotifyUndo(message, c.Undo)
	c.Replace(s.condition) // which puts aside a loading that the library could not take
	c.Router.Go("")
	return nil
}

func (s *shared) view(c *kit.Context) g.Node {
	if s == nil {
		return nil
	}
	title := c.T("A condition was shared with you")
	if s.problem != nil {
		return widgets.Panel(title, widgets.Callout(model.Caution, c.Say(s.problem)))
	}
	return widgets.Panel(title,
		h.Div(h.Class("library-row"), h.Strong(h.Class("library-name"), g.Text(s.condition.Name)), s.summary(c), widgets.Row(
			widgets.Button(c.T("Keep it in the library"), widgets.On("keep-shared", ""), widgets.Primary),
			widgets.Button(c.T("Open it"), widgets.On("open-shared", "")),
		)),
		g.If(s.otherData, widgets.Callout(model.Caution, c.T("The sender's data for this vessel differs from yours, so the results may differ too."))),
		widgets.Hint(c.T("Your own loading has not been changed.")),
	)
}
