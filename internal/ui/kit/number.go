package kit

import (
	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// Number draws a number field, with any text that is being typed in it or was refused.
func (c *Context) Number(n widgets.Number) g.Node {
	c.drawn = append(c.drawn, state.Field{
		View: c.Router.Route().View, Action: n.Action, Arg: n.Arg,
		Label: n.Label, Unit: n.Unit, Small: !n.MayBeThousands(),
		Disabled: n.Disabled, Needed: n.Needed, OfLoading: n.OfLoading,
		Least: n.Takes.Least, Most: n.Takes.Most, Why: n.Takes.Why, Ruler: n.Ruler(),
	})
	text, refused, typed := c.Fields.Typed(n.Action, n.Arg)
	if !typed {
		text = n.Text()
	}
	n.Invalid = n.Invalid || refused
	return widgets.NumberField(n, text)
}

// describeFields also runs before each event, since a remembered region draws its fields after the View has returned.
func (c *Context) describeFields() {
	c.Fields.Describe(c.drawn)
	c.drawn = c.drawn[:0]
}

func (e Event) typesNumber() bool { return e.Kind == Input && e.Numeric }

func (c *Context) typeNumber(e Event) (number model.Figure, refused bool) {
	_, edits := c.showing.(LoadingEditor)
	return c.Fields.Type(e.Action, e.Arg, e.Value, edits || c.Router.Route().View == "")
}

// Retype puts an event's text back in its field, after a state.StoredDraft was read in the middle of that event.
func (c *Context) Retype(e Event) {
	if e.typesNumber() {
		c.typeNumber(e)
	}
}

// AskToCorrect says that something must wait until the marked entry is corrected.
func (c *Context) AskToCorrect() {
	c.Notices.Post(state.Notice{Message: words.M("Correct the marked entry first."), Topic: correctTopic})
	c.Page.Focus(markedField)
}

// correctTopic is that of AskToCorrect, which holds only until the next thing is typed or tapped.
const correctTopic = "correct"

const markedField = `main [aria-invalid="true"]`
