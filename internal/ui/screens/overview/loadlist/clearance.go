package loadlist

import (
	"cmp"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

// A figure of the clearance sends its place in the condition, which is also its data-field.
const (
	clearanceID     = "clearance-settings"
	clearancePrefix = "clearance."
	channel         = clearancePrefix + "channel"

	actionClearance = "clearance"
)

// blankIfZero are the figures for which 0 and nothing mean the same.
var blankIfZero = []string{"channelWidth", "margin", "overhead", "overheadMargin"}

// clearanceView is one switch until the user asks for more.
func clearanceView(c *kit.Context) g.Node {
	given := c.Condition.Clearance
	toggle := func() g.Node {
		return widgets.Switch(c.T("Check the depth of water, or a bridge"), actionClearance, "", given.InForce())
	}
	if !given.InForce() {
		return widgets.Remembered("section", clearanceID, c.Lang, func() g.Node {
			return h.Div(h.Class("settings-form"), toggle())
		})
	}
	number := func(key, label, unit string) g.Node {
		value, limits := kit.FigureAt(given, key), validate.ClearanceRange(key)
		value.Known = value.Known && (value.Value != 0 || !slices.Contains(blankIfZero, key))
		return c.Number(widgets.Number{
			Action: clearancePrefix + key, Label: label, Unit: unit, Value: value, Decimals: -1, Signed: limits[0] < 0,
			Takes: widgets.Between(limits[0], limits[1]), Attrs: h.Data("field", clearancePrefix+key),
		})
	}
	r := &model.Result{}
	if c.Analysis != nil {
		r = &c.Analysis.Result
	}
	return widgets.Region("section", clearanceID, revealAtTop(), h.Div(h.Class("settings-form"), toggle(),
		h.H3(g.Text(c.T("Under the keel"))),
		h.Div(h.Class("fields"),
			number("depth", c.T("Charted depth"), "m"), number("tide", c.T("Height of tide"), "m"),
			number("speed", c.T("Speed through the water"), "kn"), number("margin", c.T("Margin required"), "m"),
			widgets.Select(widgets.Choice{
				Action: channel, Label: c.T("Waterway"), Value: string(given.Channel),
				Attrs: h.Data("field", channel),
				Options: []widgets.Option{
					{Label: c.T("clearance.not-stated")},
					{Value: string(model.OpenWater), Label: c.T("Open water")},
					{Value: string(model.ConfinedChannel), Label: c.T("Confined channel")},
				},
			}),
			number("channelWidth", c.T("Its width, if known"), "m"),
			number("heel", c.T("Heel in a turn"), "°"), number("waves", c.T("Allowance for waves"), "m"),
		),
		g.If(given.Speed == nil || given.Tide == nil || given.Channel == "" && given.ChannelWidth == 0,
			widgets.Hint(c.T("clearance.blanks-hint"))),
		widgets.Figures(
			widgets.Figure(c.T("Squat"), "squat", r.Squat, 2, "m"), judged(c, r, model.UnderKeel, "underKeel", r.UnderKeel),
		),
		h.H3(g.Text(c.T("Under a bridge or a cable"))),
		h.Div(h.Class("fields"),
			number("overhead", c.T("Clear height above the water"), "m"),
			number("overheadMargin", c.T("Margin overhead"), "m"),
		),
		widgets.Hint(c.T("Give the height at the tide that she will pass on.")),
		widgets.Figures(judged(c, r, model.AirDraught, "airDraught", r.AirDraught)),
	))
}

// judged is a figure with the sign of its criterion, where it has one.
func judged(c *kit.Context, r *model.Result, id, name string, value model.Figure) g.Node {
	figure := widgets.Figure(c.T("criterion."+id), name, value, 2, "m")
	i := slices.IndexFunc(r.Criteria, func(k model.Criterion) bool { return k.ID == id })
	if i < 0 {
		return h.Div(h.Class("judged"), figure)
	}
	return h.Div(h.Class("judged"), figure, widgets.Verdict(c.Lang, r.Criteria[i].Status))
}

// switchedOff keeps whatever has been entered.
func switchedOff(given *model.Clearance) *model.Clearance {
	if given == nil || *given == (model.Clearance{}) {
		return nil
	}
	kept := *given
	kept.Off = true
	return &kept
}

// editClearance reports whether an event was from the depth and the bridge.
func editClearance(c *kit.Context, e kit.Event) bool {
	k := c.Condition
	switch {
	case e.Action == actionClearance && e.On():
		k.Clearance = new(*cmp.Or(k.Clearance, &model.Clearance{}))
		k.Clearance.Off = false
		c.Page.Reveal("#" + clearanceID)
	case e.Action == actionClearance:
		for _, r := range c.Loading().Refused {
			if strings.HasPrefix(r.Action, clearancePrefix) {
				c.Fields.Forget(r.Action, r.Arg)
			}
		}
		k.Clearance = switchedOff(k.Clearance)
	case !strings.HasPrefix(e.Action, clearancePrefix):
		return false
	case !k.Clearance.InForce() || e.Refused:
		return true
	case e.Action == channel:
		k.Clearance = new(*k.Clearance)
		k.Clearance.Channel = model.Channel(e.Value)
	default:
		kit.SetFigure(&k, e.Action, e.Number)
	}
	c.Commit(k)
	return true
}
