package bayview

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/words"
)

// Profile is the ship from starboard, with her bays numbered and the line of sight from her bridge.
type Profile struct {
	ID       string
	Ship     *stability.Ship
	Analysis *stability.Analysis // may be nil
	// Action is sent with a bay's number when it is tapped, and Chosen is that of the one to outline.
	Action string
	Chosen int
}

// Profile draws it. One that is to be tapped scrolls, where a 40 ft bay would be narrower than a finger.
func (d Drawing) Profile(p Profile) g.Node {
	const sheetWidth, numbersLine = 1000, 13
	view, m := drawing.Of(p.Ship).Profile(), &chart.Markup{}
	var targets g.Group
	for i, bay := range d.Plan.Slots.Bays {
		aft, fwd := view.Point(bay.Aft, 0), view.Point(bay.Fwd, 0)
		d.stacks(m, view, bay)
		number, class := Number(bay.Number()), "b-bay"
		if d.Plan.Bays[i].Faults&(stowage.Failures|stowage.Doubts) != 0 {
			number, class = number+"!", "b-bay b-bad"
		}
		write(m, class, (aft.X+fwd.X)/2, numbersLine/2+2, number)
		if p.Action != "" {
			chosen, target := bay.Number() == p.Chosen, &chart.Markup{}
			target.Raw(`<rect class="b-target" role="button" y="1" rx="3"`).
				Attr("x", aft.X).Attr("width", fwd.X-aft.X).Attr("height", aft.Y+2).
				Node(g.Group{
					widgets.On(p.Action, strconv.Itoa(bay.Number())),
					h.Aria("label", d.Language.T("Bay %02d", bay.Number())),
					h.Aria("pressed", strconv.FormatBool(chosen)),
					g.If(chosen, h.TabIndex("0")), g.If(!chosen, h.TabIndex("-1")),
				})
			targets = append(targets, target.Raw("/>"))
		}
	}
	caption := d.sight(m, view, p.Analysis)
	long := view.Point(stowage.LengthOf(40), 0).X - view.Point(0, 0).X
	return h.Div(h.Class("bay-profile"),
		h.Div(h.Class("scrolling"),
			g.If(p.Action != "", h.Style("--least:"+words.Fixed(sheetWidth*square/long+1, 0)+"px")),
			drawing.Sheet{
				ID: p.ID, Language: d.Language, Ship: p.Ship, Analysis: p.Analysis, ProfileOnly: true,
				Over: g.Group{m, targets}, OverHasButtons: p.Action != "",
			}),
		caption)
}

// stacks outlines the room that a bay has in the hold, and that on deck.
func (d Drawing) stacks(m *chart.Markup, view drawing.View, bay stowage.Bay) {
	m.Raw(`<path class="b-room" d="`)
	for _, onDeck := range [...]bool{false, true} {
		var bases, tops []float64
		for _, k := range bay.Stacks {
			if stack := d.Plan.Slots.Stacks[k]; stack.IsOnDeck() == onDeck {
				bases, tops = append(bases, stack.Base), append(tops, drawing.StackTop(d.Plan.Slots, k))
			}
		}
		if len(bases) > 0 {
			from, to := view.Point(bay.Aft, slices.Min(bases)), view.Point(bay.Fwd, slices.Max(tops))
			m.Polygon([]chart.XY{from, {X: to.X, Y: from.Y}, to, {X: from.X, Y: to.Y}})
		}
	}
	m.Raw(`"/>`)
}

// sight draws the line from the eye over the edge that hides the most sea, and gives its caption.
func (d Drawing) sight(m *chart.Markup, view drawing.View, a *stability.Analysis) g.Node {
	if a == nil {
		return nil
	}
	i := slices.IndexFunc(a.Result.Criteria, func(c model.Criterion) bool { return c.ID == model.BlindDistance })
	edge, _, found := a.SightEdge()
	if i < 0 || !found {
		return nil
	}
	const farAhead = 2000 // past the sheet's edge
	c, l, bridge := a.Result.Criteria[i], d.Language, a.Ship.Vessel.Bridge
	eye, over := view.Point(bridge.Eye.X, bridge.Eye.Z), view.Point(edge.X, edge.Z)
	far := chart.XY{X: farAhead, Y: eye.Y + (over.Y-eye.Y)*(farAhead-eye.X)/(over.X-eye.X)}
	m.Raw(`<g class="b-sight `).Raw(string(c.Status)).Raw(`"><path d="`).Polyline(eye, far).Raw(`"/>`)
	for _, at := range [...]chart.XY{eye, over} {
		m.Raw(`<circle r="3.5"`).Attr("cx", at.X).Attr("cy", at.Y).Raw("/>")
	}
	m.Raw("</g>")
	status := string(c.Status)
	says := words.Join(" · ", c.Name, c.Reading(), words.M("limit %.0f m", c.Required.Value), c.Reason)
	return h.P(h.Class("b-sight-key "+status), h.Data("sight", status),
		g.Text(l.Say(says)+" · "), h.Span(h.Class("status-text"), g.Text(l.T("status."+status))))
}
