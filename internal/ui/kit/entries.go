package kit

import (
	"strconv"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/words"
)

// Entries are figures that a screen asks for and that are no part of the loading. They are kept in the address, so
// that a reload loses none, and they last until another vessel or condition is opened.
type Entries struct {
	vessel  string
	choice  int
	figures map[string]model.Figure
}

// Get is not known for a field that is blank or refused.
func (en *Entries) Get(name string) model.Figure { return en.figures[name] }

// Set must follow Refresh.
func (en *Entries) Set(c *Context, name string, figure model.Figure) {
	text := ""
	if en.figures[name] = figure; figure.Known {
		text = words.Fixed(figure.Value, -1)
	}
	c.Router.SetParam(name, text)
}

// Refresh is for an event that Refreshes. It takes in the figures of the address, and puts back those that it lacks.
func (en *Entries) Refresh(c *Context) {
	if id := c.Ship.Vessel.ID; en.vessel != id || en.choice != c.Choice() {
		for name := range en.figures {
			c.Router.SetParam(name, "")
		}
		en.vessel, en.choice, en.figures = id, c.Choice(), map[string]model.Figure{}
	}
	for name, text := range c.Router.Route().Params {
		if value, err := strconv.ParseFloat(text, 64); err == nil {
			en.figures[name] = model.Known(value)
		}
	}
	for name, figure := range en.figures {
		en.Set(c, name, figure)
	}
}

// Remind is for a screen that is closed with figures that the loading lacks. Its notice stays until it is closed, or
// retracted by the name of the view, and offers the way back. A zero message posts none.
func (en *Entries) Remind(c *Context, message words.Message, back state.Route) {
	if message.IsZero() || en.vessel != c.Ship.Vessel.ID || en.choice != c.Choice() {
		return
	}
	c.Notices.Post(state.Notice{
		Message: message, Grave: true, Topic: back.View, Vessel: en.vessel,
		Offer: words.M("entries.go-back"), Do: func() { c.Router.Follow(back) },
	})
}
