package place

import (
	"math"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/placing"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/words"
)

func (s *screen) View(c *kit.Context) g.Node {
	if c.Analysis == nil && s.chosen < 0 && !massIsRefused(c) {
		return c.NoResult()
	}
	form := s.newLoad
	if s.chosen >= 0 {
		form = s.chosenLoad
	}
	return h.Div(h.Class("placing"),
		h.Section(h.Class("panel placing-ship"), h.Aria("label", c.T("The ship")),
			drawing.Placing{
				Language: c.Lang, Ship: c.Ship, Analysis: c.Analysis, Weights: c.Condition.Weights,
				Chosen: s.chosen, Action: actionTap,
			},
			s.prompt(c),
		),
		h.Div(h.Class("stack"), form(c), s.aboard(c)),
	)
}

// prompt says what a tap will do, or why it did nothing, and leads to advice where she needs it.
func (s *screen) prompt(c *kit.Context) g.Node {
	text, mistake := c.T("Say what it is and how heavy. Then tap where it goes."), c.Fields.Mistake()
	switch waiting := s.chosen < 0 && s.mass.Value >= lightest; {
	case mistake != nil:
		text = c.Say(mistake)
	case s.refusal != nil && waiting:
		text = c.T("It is not aboard yet. %s", c.Say(s.refusal))
	case s.refusal != nil:
		text = c.Say(s.refusal)
	case s.chosen >= 0:
		text = c.T("A tap now moves “%s”. The lower drawing sets the side.", s.name)
	case waiting:
		text = c.T("It is not aboard yet. %s", c.T("Now tap where it goes, on deck or in a hold."))
	}
	a, refused := c.Analysis, s.refusal != nil || mistake != nil
	fails := a != nil && a.Result.Status != model.Pass && !a.Result.Checking && len(c.Condition.Damage) == 0 &&
		c.Condition.Aground == nil
	return h.Div(h.Class("placing-prompt"),
		h.P(h.Role("status"), g.If(refused, h.Class("refused")), g.If(refused, widgets.Icon("caution")), g.Text(text)),
		g.If(s.tapped >= 0, widgets.Button(c.T("Move it"), widgets.On(actionChoose, strconv.Itoa(s.tapped)))),
		g.If(fails && s.tapped < 0, widgets.Button(c.T("What can I do?"), widgets.Primary,
			kit.GoTo("advice", "goal", string(model.MakePass)))),
	)
}

func heading(text string) g.Node { return h.H2(h.ID("in-hand"), h.TabIndex("-1"), g.Text(text)) }

func (s *screen) newLoad(c *kit.Context) g.Node {
	return widgets.Panel("", heading(c.T("What is it?")),
		h.Div(h.Class("answers"), g.Map(goodsFor(c.Ship.Vessel), func(goods model.Goods) g.Node {
			return widgets.Toggle(c.Say(goods.Name()), actionGoods, string(goods), goods == s.goods)
		})),
		widgets.Row(c.Number(widgets.Number{
			Action: actionMass, Label: c.T("How heavy, in tonnes?"), Unit: "t", Value: s.mass, Decimals: -1,
			Takes: weighsAtLeast(0), OfLoading: true,
		})),
		widgets.Hint(nature(c, s.goods)),
		s.places(c),
	)
}

func weighsAtLeast(tonnes float64) widgets.Range {
	return widgets.Between(tonnes, math.Inf(1)).Saying(words.M("Type a weight of %.2f t or more.", lightest))
}

// nature says what is taken for granted of a kind of goods.
func nature(c *kit.Context, goods model.Goods) string {
	switch goods {
	case model.LooseFish:
		return c.T("Loose fish spread from side to side, and slide like water.")
	case model.PoundedFish:
		return c.T("placing.pounds", placing.PoundBreadth)
	case model.Pipes:
		return c.T("Open pipes on deck trap water, and that is counted. They must be lashed.")
	}
	return c.T("It must be lashed or wedged, so that it cannot slide.")
}

// places is the way for a keyboard, and for a ship too long for a finger.
func (s *screen) places(c *kit.Context) g.Node {
	options := []widgets.Option{
		{Value: "50", Label: c.T("The middle of the deck")},
		{Value: "15", Label: c.T("The deck, aft")},
		{Value: "85", Label: c.T("The deck, forward")},
	}
	for _, space := range c.Ship.Spaces {
		if space.Kind == model.Hold {
			options = append(options, widgets.Option{Value: "#" + space.ID, Label: space.Name})
		}
	}
	return h.Div(h.Class("row placing-places"),
		widgets.Select(widgets.Choice{
			Action: actionWhere, Label: c.T("Or choose a place"), Value: s.where, Options: options,
		}),
		widgets.Button(c.T("Put it there"), widgets.On(actionPut, "")))
}

func (s *screen) chosenLoad(c *kit.Context) g.Node {
	w := c.Condition.Weights[s.chosen]
	nudge := func(direction string) g.Node {
		return widgets.Button(c.T("placing."+direction), widgets.On(actionNudge, direction))
	}
	return widgets.Panel("",
		h.Div(h.Class("placing-title"), heading(w.Name),
			widgets.Button(c.T("Done"), widgets.Primary, widgets.On(actionChoose, ""))),
		h.P(h.Data("result", "place"), g.Text(whereabouts(c, w))),
		h.Div(h.Class("answers"), h.Role("group"), h.Aria("label", c.T("Move it a little")),
			g.Map([]string{"aft", "forward", "port", "middle", "starboard"}, nudge)),
		g.Iff(w.Stow != nil, func() g.Node { return size(c, w) }),
		s.places(c),
		widgets.Switch(c.T("Advice may not move or land it"), actionLock, "", w.Locked),
		widgets.Button(c.T("Take it off"), widgets.Destructive, widgets.On(actionRemove, "")),
	)
}

func size(c *kit.Context, w model.Weight) g.Node {
	b, _ := placing.BoxOf(w)
	bare := c.Ship.Solid == nil && len(c.Ship.Vessel.Windage) == 0 && w.InHold() == ""
	return g.Group{
		widgets.Row(c.Number(widgets.Number{
			Action: actionWeigh, Label: c.T("How heavy, in tonnes?"), Unit: "t", Value: model.Known(w.Mass),
			Decimals: -1, Takes: weighsAtLeast(lightest), Needed: true, OfLoading: true,
		})),
		widgets.Hint(c.Say(words.Join(" ",
			words.M("It is taken as %.1f m long, %.1f m wide and %.1f m high.",
				b.Fwd-b.Aft, w.Stow.Breadth, w.Stow.Height),
			words.M("%s", nature(c, w.Stow.Goods))))),
		g.If(bare, widgets.Callout(model.Caution,
			c.T("Her data shows no hatches or houses. If the load stands on one, raise its centre in the loading list."))),
	}
}

// whereabouts reads "On deck, aft, to starboard".
func whereabouts(c *kit.Context, w model.Weight) string {
	ship := c.Ship.Vessel.Particulars
	var parts []words.Message
	switch hold := c.Ship.Space(w.InHold()); {
	case hold != nil:
		parts = append(parts, words.M("In %s", hold.Name))
	case placing.IsOnHouse(c.Ship, w):
		parts = append(parts, words.M("On a hatch or an upper deck"))
	case w.Stow != nil:
		parts = append(parts, words.M("On deck"))
	}
	if w.InHold() == "" {
		third := [...]string{"aft", "amidships", "forward"}[int(max(0, min(2, 3*w.LCG/ship.Lpp)))]
		parts = append(parts, words.M("placing.is-"+third))
	}
	side := words.M("placing.is-central")
	if w.TCG > 0.05 {
		side = words.M("placing.is-starboard", w.TCG)
	} else if w.TCG < -0.05 {
		side = words.M("placing.is-port", -w.TCG)
	}
	return c.Say(words.List(append(parts, side)...))
}

// aboard lists the newest loads that can be moved.
func (s *screen) aboard(c *kit.Context) g.Node {
	const most = 20
	var rows g.Group
	for i := len(c.Condition.Weights) - 1; i >= 0 && len(rows) < most; i-- {
		if w := c.Condition.Weights[i]; placing.CanPlace(w) {
			rows = append(rows, h.Button(h.Type("button"), widgets.On(actionChoose, strconv.Itoa(i)),
				h.Aria("pressed", strconv.FormatBool(i == s.chosen)),
				h.Span(g.Text(w.Name), h.Small(g.Text(whereabouts(c, w)))),
				g.If(w.Locked, widgets.Icon("lock")), h.B(g.Text(words.Fixed(w.Mass, 1)+" t"))))
		}
	}
	return g.If(rows != nil, widgets.Panel(c.T("Loads aboard"), h.Div(h.Class("placing-aboard"), rows)))
}
