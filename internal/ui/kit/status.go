package kit

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// NoticeBoard draws all the notices.
func (c *Context) NoticeBoard() g.Node {
	posted := g.Map(c.Notices.List(), func(n state.Posted) g.Node {
		if n.Vessel != "" && n.Vessel != c.Ship.Vessel.ID {
			return nil
		}
		class := "notice"
		if n.Grave && !n.Calm {
			class = "notice grave"
		}
		return h.Div(h.ID("notice-"+n.ID), h.Class(class), g.If(!n.Grave, h.Data("expires", "")),
			h.P(g.Text(c.Say(n.Message))),
			g.If(n.Do != nil, widgets.Button(c.Say(n.Offer), widgets.On(actionNotice, n.ID))),
			widgets.IconButton("close", c.T("Close"), widgets.On(actionDismiss, n.ID), h.Data("dismiss", "")),
		)
	})
	return widgets.Region("div", "notices", h.Class("notices no-print"), h.Role("status"), c.hiddenRefusalNotice(), posted)
}

// hiddenRefusalNotice stands for as long as its cause. It is also the way out if the field no longer exists.
func (c *Context) hiddenRefusalNotice() g.Node {
	hidden, found := c.Fields.Hidden()
	if !found || !c.ShowsLoading() {
		return nil
	}
	text, discard := c.Say(hidden.Problem), c.T("Use the earlier figure")
	if !hidden.HasField {
		discard = c.T("I have checked them")
	} else if hidden.Label != "" {
		text = c.T("%s: %s", hidden.Label, text)
	}
	return h.Div(h.ID("notice-refused"), h.Class("notice grave choices"), h.P(g.Text(text)),
		g.If(hidden.HasField, widgets.Button(c.T("Go to it"), widgets.On(actionSeek, ""))),
		widgets.Button(discard, widgets.On(actionDiscard, "")))
}

// Progress is a bar with a cancel button while a job runs, and otherwise nothing.
func (c *Context) Progress(key, label string) g.Node {
	if !c.Jobs.Running(key) {
		return nil
	}
	share := c.Jobs.Progress(key)
	return h.Div(h.Class("progress"),
		h.Label(h.Span(g.Text(label)), h.Progress(g.If(share.Known, h.Value(words.Fixed(share.Value, 2))))),
		widgets.Button(c.T("Cancel"), widgets.On(actionCancel, key)),
	)
}

// Awaiting stands for what a job has yet to give: its Progress or, once it is cancelled, a button to start it again.
func (c *Context) Awaiting(key, label, retry, action string) g.Node {
	if c.Jobs.Running(key) {
		return c.Progress(key, label)
	}
	return widgets.Button(retry, widgets.On(action, ""))
}

// NoResult says why there is no Analysis, and leads back to the loading.
func (c *Context) NoResult() g.Node {
	return widgets.Callout(model.Doubt, c.T("There is no result. %s", c.Say(c.Problem)), widgets.Button(c.T("Back to the loading"), GoTo("")))
}
