package classroom

import (
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

// The actions of a dial's field and of its slider.
const (
	actionType  = "dial"
	actionSlide = "dial-slide"
)

// Dial is a slider with a field beside it for the exact figure.
type Dial struct {
	Name        string // unique on the screen
	Label, Unit string
	Value       float64
	Min, Max    float64
	Decimals    int
}

// View draws the dial.
func (d Dial) View(c *kit.Context) g.Node {
	return h.Div(h.Class("dial"), h.Span(h.Class("label"), g.Text(d.Label)),
		widgets.Slider(d.Label, actionSlide, d.Name, d.Value, d.Min, d.Max, math.Pow10(-d.Decimals)),
		c.Number(widgets.Number{
			Action: actionType, Arg: d.Name, Label: d.Label, Unit: d.Unit, Value: model.Known(d.Value),
			Decimals: d.Decimals, Bare: true, Signed: d.Min < 0,
		}))
}

// Turned finds which of some dials an event has set, and to what. It marks a field whose figure is out of range.
func Turned(c *kit.Context, e kit.Event, dials []Dial) (index int, value float64, turned bool) {
	for i, d := range dials {
		if d.Name != e.Arg || e.Action != actionType && e.Action != actionSlide {
			continue
		}
		if e.Action == actionSlide {
			c.Fields.Forget(actionType, d.Name)
		}
		if value = e.Number.Value; e.Number.Known && d.Min <= value && value <= d.Max {
			return i, value, true
		}
		c.Fields.Refuse(e.Action, e.Arg)
	}
	return 0, 0, false
}

// ForgetTyping makes every dial show its value again, after something else has moved them.
func ForgetTyping(c *kit.Context) {
	c.Fields.ForgetAction(actionType)
}
