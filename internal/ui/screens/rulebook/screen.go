// Package rulebook is the screen of the rule sets: which apply, what they need
// to know of the loading, and each criterion with its working and construction.
package rulebook

import (
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// The tabs, and the parameters of the route.
const (
	criteriaTab = ""
	windTab     = "wind"
	cargoTab    = "cargo"

	tabParam       = "tab"
	criterionParam = "criterion"
)

// screen has no state: the condition and the route hold it all.
type screen struct{}

// New makes the screen.
func New() kit.Screen { return screen{} }

func (screen) EditsLoading() {}

func (screen) Update(c *kit.Context, e kit.Event) {
	switch e.Action {
	case "":
		if e.Kind == kit.Opened && c.Router.Param(criterionParam) != "" {
			c.Page.Reveal(`.rule-set li:has([aria-expanded="true"])`)
		}
	case tabParam:
		c.Router.SetParam(tabParam, e.Arg)
	case criterionParam:
		c.Router.SetParam(criterionParam, e.Arg)
	default:
		condition := c.Condition
		if !e.Refused && (editSets(c, e, &condition) || editSwitches(c, e, &condition) || editCargo(e, &condition)) {
			c.Commit(condition)
		}
	}
}

func (screen) View(c *kit.Context) g.Node {
	tab, body := c.Router.Param(tabParam), criteriaView
	switch tab {
	case windTab:
		body = windView
	case cargoTab:
		body = cargoView
	default:
		tab = criteriaTab
	}
	return h.Div(h.Class("rulebook"),
		widgets.Region("div", "rule-choices", h.Class("stack"), setsPanel(c), switchesPanel(c)),
		widgets.Region("div", "rule-findings", h.Class("stack"),
			widgets.Tabs(c.T("Rule sets"), tabParam, tab,
				widgets.Option{Value: criteriaTab, Label: c.T("Criteria")},
				widgets.Option{Value: windTab, Label: c.T("Wind")},
				widgets.Option{Value: cargoTab, Label: c.T("Grain and deck cargo")},
			),
			body(c),
		),
	)
}

// withheld says why no figure may be shown, or is nil.
func withheld(c *kit.Context) g.Node {
	switch {
	case c.Fields.Mistyped():
		return widgets.Callout(model.Doubt, c.Say(c.Problem))
	case c.Analysis == nil:
		return c.NoResult()
	}
	return nil
}

// upTo takes the numbers from zero.
func upTo(most float64) widgets.Range {
	why := words.M("The marked entry needs a number from %.0f to %.0f.", 0.0, math.Floor(most))
	return widgets.Between(0, most).Saying(why)
}

// unlessZero is the value of a field in which zero means that nothing is stated.
func unlessZero(value float64) model.Figure { return model.Figure{Value: value, Known: value != 0} }
