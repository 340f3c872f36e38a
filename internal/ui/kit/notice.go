package kit

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/words"
)

// Notice is a message over the foot of the page.
type Notice struct {
	Message error
	// Grave notices stay until they are closed. The others go after a while, or with the next notice, edit or screen.
	Grave bool
	// Topic, if there is one, makes the notice replace any other on that topic.
	Topic string
	Offer words.Message // the label of a button that calls Do
	Do    func()
}

type notice struct {
	Notice
	id    string
	drawn bool
}

// Notify says that something has been done.
func (c *Context) Notify(message words.Message) { c.Post(Notice{Message: message}) }

// NotifyUndo is Notify with a button that calls undo, which may be c.Undo.
func (c *Context) NotifyUndo(message words.Message, undo func()) {
	c.Post(Notice{Message: message, Offer: words.M("Undo"), Do: undo})
}

// Complain says that something could not be done, and why.
func (c *Context) Complain(err error) {
	c.Post(Notice{Message: err, Grave: true, Topic: ComplaintTopic})
}

// Post shows a notice.
func (c *Context) Post(n Notice) {
	if n.Topic == "" && !n.Grave {
		n.Topic = passingTopic
	}
	c.Retract(n.Topic)
	c.noticed++
	c.notices = append(c.notices, notice{Notice: n, id: strconv.Itoa(c.noticed)})
}

// ComplaintTopic is that of Complain, for a success that puts an earlier complaint out of date.
const ComplaintTopic = "complaint"

const passingTopic = "passing"

// Retract closes the notice on a topic.
func (c *Context) Retract(topic string) {
	c.notices = slices.DeleteFunc(c.notices, func(n notice) bool { return topic != "" && n.Topic == topic })
}

// dropPassingNotices closes those of earlier events, whose offer to undo would now undo something else.
func (c *Context) dropPassingNotices() {
	c.notices = slices.DeleteFunc(c.notices, func(n notice) bool { return n.drawn && !n.Grave })
}

func (c *Context) closeNotice(id string, accepted bool) {
	i := slices.IndexFunc(c.notices, func(n notice) bool { return n.id == id })
	if i < 0 {
		return
	}
	do := c.notices[i].Do
	c.notices = slices.Delete(c.notices, i, i+1)
	if accepted {
		do()
	}
}

// Notices draws them all.
func (c *Context) Notices() g.Node {
	for i := range c.notices {
		c.notices[i].drawn = true
	}
	posted := g.Map(c.notices, func(n notice) g.Node {
		class := "notice"
		if n.Grave {
			class = "notice grave"
		}
		return h.Div(h.ID("notice-"+n.id), h.Class(class), g.If(!n.Grave, h.Data("expires", "")),
			h.P(g.Text(c.Say(n.Message))),
			g.If(n.Do != nil, Button(c.Say(n.Offer), On(actionNotice, n.id))),
			IconButton("close", c.T("Close"), On(actionDismiss, n.id), h.Data("dismiss", "")),
		)
	})
	return Region("div", "notices", h.Class("notices no-print"), h.Role("status"), c.hiddenRefusalNotice(), posted)
}
