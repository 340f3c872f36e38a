package library

import (
	"cmp"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// The ways to save the loading on screen. The first asks for one of the others if the name is taken.
const (
	actionSave     = "save"
	actionReplace  = "replace"
	actionKeepBoth = "keep-both"
)

func (s *screen) save(c *kit.Context, action string) error {
	if c.Analysis == nil {
		return c.Problem
	}
	condition := c.Condition
	condition.Name = cmp.Or(strings.TrimSpace(s.name), c.Page.Now().Format("2006-01-02 15:04"))
	entries, text := c.Library.List(c.Ship.Vessel.ID), state.EntryText(condition)
	if slices.ContainsFunc(entries, func(e state.Entry) bool { return e.Text == text }) {
		c.MarkSaved(condition.Name)
		c.Notices.Notify(words.M("This loading is already in the library."))
		return nil
	}
	taken := slices.IndexFunc(entries, func(e state.Entry) bool { return e.Name == condition.Name })
	switch {
	case taken < 0, action == actionKeepBoth:
	case action == actionReplace && entries[taken] == s.asked:
		return s.replace(c, entries[taken], condition)
	default: // also if another tab has changed the entry since the question was put
		s.asked = entries[taken]
		c.Page.Focus("#library-question")
		return nil
	}
	name, err := c.Library.AddCopy(condition)
	if err != nil {
		return err
	}
	s.asked = state.Entry{}
	c.MarkSaved(name)
	c.Notices.Notify(words.M("The loading is saved in the library."))
	return nil
}

func (s *screen) replace(c *kit.Context, old state.Entry, condition model.Condition) error {
	key, err := c.Library.Replace(old, condition)
	if err != nil {
		return err
	}
	s.asked = state.Entry{}
	before := c.Loading()
	c.MarkSaved(condition.Name)
	c.Notices.NotifyUndo(words.M("“%s” is replaced.", old.Name), func() {
		if err := c.Storage.Set(old.Key, old.Text); err != nil {
			c.Notices.Complain(err)
			return
		}
		c.Storage.Delete(key)
		c.ReplaceLoading(before)
	})
	return nil
}

// question asks what to do about a name that is taken.
func (s *screen) question(c *kit.Context) g.Node {
	if s.asked.Key == "" {
		return nil
	}
	text := c.T("“%s” is already in the library. Replace it with the loading on screen?", s.asked.Name)
	return h.Div(h.ID("library-question"), h.TabIndex("-1"), h.Role("group"), h.Aria("label", text),
		widgets.Callout(model.Caution, text, widgets.Row(
			widgets.Button(c.T("Replace it"), widgets.On(actionReplace, ""), widgets.Primary),
			widgets.Button(c.T("Keep both"), widgets.On(actionKeepBoth, "")),
			widgets.Button(c.T("Cancel"), widgets.On("cancel", "")),
		)))
}
