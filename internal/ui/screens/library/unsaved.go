package library

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

const actionResume, actionDiscard = "resume", "discard"

func (s *screen) actOnUnsaved(c *kit.Context, e kit.Event) {
	for _, work := range c.Aside.List() {
		switch {
		case work.Key != e.Arg:
		case e.Action == actionResume:
			if c.Aside.Resume(work); work.Problem == nil {
				c.Router.Go("")
			}
		default:
			text, _ := c.Storage.Get(work.Key)
			s.delete(c, state.Entry{Key: work.Key, Name: c.NameOf(work.Condition), Text: text})
		}
	}
}

// unsavedPanel lists the loadings that left the screen with edits. They show no verdict until they are opened.
func (s *screen) unsavedPanel(c *kit.Context) g.Node {
	if len(s.unsaved) == 0 {
		return nil
	}
	row := func(work state.UnsavedWork) g.Node {
		e, remark := state.Entry{Key: work.Key, Name: c.NameOf(work.Condition)}, work.Problem
		if len(work.Refused)+len(work.Unfinished) > 0 {
			remark = words.M("It has a marked entry.")
		}
		return h.Li(h.Class("library-row"),
			h.Span(h.Class("library-name"), g.Text(e.Name), date(c, e)),
			g.If(remark != nil, h.Span(h.Class("hint"), g.Text(c.Say(remark)))),
			widgets.Row(
				g.If(work.Problem == nil, rowButton(c.T("Open"), actionResume, e)),
				rowButton(c.T("Delete"), actionDiscard, e, widgets.Destructive),
			))
	}
	return widgets.Panel(c.T("Unsaved work"),
		widgets.Hint(c.T("These had unsaved changes when you chose another condition.")),
		h.Ul(h.Class("library-list"), h.ID("library-unsaved"), g.Map(s.unsaved, row)))
}
