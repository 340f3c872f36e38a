// Package answer is where a student types a figure and has it marked.
package answer

import (
	"math"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/exercise"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// The actions of the form. Submit is the one for Entry.Take.
const (
	typed  = "answer"
	sided  = "answer-side"
	Submit = "answer-submit"
)

// Entry is an answer that has not been given in yet. It is stored, so that it outlives a reload.
type Entry struct {
	Figure *float64 `json:"figure,omitempty"`
	Side   int      `json:"side,omitempty"` // −1 or 1, once it is chosen
}

// Edit takes in a keystroke or the choice of a side, and reports whether the event was one.
func (n *Entry) Edit(e kit.Event) bool {
	switch e.Action {
	case typed:
		n.Figure = widgets.Stated(e.Number)
	case sided:
		n.Side, _ = strconv.Atoi(e.Arg)
	default:
		return false
	}
	return true
}

// Take gives the answer and clears the form, or else says what is lacking. A slip of the finger costs no attempt.
func (n *Entry) Take(c *kit.Context, t exercise.Target) (answer float64, complete bool) {
	var lack error
	switch {
	case c.Fields.Mistyped():
		lack = c.Fields.Mistake()
	case n.Figure == nil:
		lack = words.M("Type your answer first.")
	case t.Sides != nil && n.Side == 0 && *n.Figure != 0:
		lack = words.M("Choose which way: %s or %s.", words.M(t.Sides[0]), words.M(t.Sides[1]))
	case t.Sides != nil && n.Side > 0 && *n.Figure < 0:
		lack = words.M("Your figure has a minus sign, but you chose “%s”. Take out the sign, and choose which way.",
			words.M(t.Sides[1]))
	}
	if c.Notices.Retract(Submit); lack != nil {
		c.Notices.Post(state.Notice{Message: lack, Topic: Submit})
		return 0, false
	}
	if answer = *n.Figure; t.Sides != nil {
		answer = math.Abs(answer) * float64(n.Side)
	}
	*n = Entry{}
	c.Fields.ForgetAction(typed)
	return answer, true
}

// Form asks for the figure, and states the tolerance. Neither side is chosen at first.
func (n Entry) Form(c *kit.Context, t exercise.Target, submit string) g.Node {
	var sides g.Group
	for i, key := range t.Sides {
		side := 2*i - 1
		sides = append(sides, widgets.Toggle(c.T(key), sided, strconv.Itoa(side), n.Side == side))
	}
	return h.Div(h.Class("stack answer-form"),
		c.Number(widgets.Number{
			Action: typed, Label: c.Say(t.Name), Unit: t.Unit, Value: widgets.Optional(n.Figure), Decimals: -1,
			Signed: t.Signed, Attrs: widgets.OnKeys(Submit, "Enter"),
		}),
		g.If(sides != nil, h.Div(h.Class("answers"), sides)),
		widgets.Hint(c.Say(t.Allowance())),
		widgets.Button(submit, widgets.On(Submit, ""), widgets.Primary))
}

// Marked says whether an answer is right, what the right one is, and the likely mistake.
func Marked(c *kit.Context, t exercise.Target, answer float64, mark exercise.Mark) g.Node {
	status, word := model.Fail, c.T("Not right")
	if mark.Right {
		status, word = model.Pass, c.T("Right")
	}
	return h.Div(h.Class("answer-mark "+string(status)), h.Role("status"), h.TabIndex("-1"),
		h.Data("mark", string(status)),
		h.Strong(widgets.Icon(string(status)), g.Text(word)),
		h.P(g.Text(c.T("The answer is %s. You gave %s.", t.Answer(), t.Say(answer, -1)))),
		g.If(!mark.Mistake.IsZero(), h.P(g.Text(c.T("Likely mistake: %s", mark.Mistake)))))
}
