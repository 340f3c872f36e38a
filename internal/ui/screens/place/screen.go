// Package place is the screen where a load is put aboard by tapping the drawing, with no coordinates.
package place

import (
	"math"
	"slices"
	"strconv"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/placing"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/words"
)

const (
	actionGoods  = "goods"
	actionMass   = "mass"     // of a new load
	actionWeigh  = "weigh"    // of the chosen one
	actionTap    = "tap"      // on the drawing
	actionWhere  = "where"    // a place from the list, which changes nothing yet
	actionPut    = "put"      // at that place
	actionNudge  = "nudge"    // one step in a direction
	actionChoose = "choose"   // a load that is aboard, or none
	actionLock   = "lock"     // against advice
	actionRemove = "take-off" // the chosen load
)

type screen struct {
	// The new load.
	goods model.Goods
	mass  model.Figure

	chosen int    // the index of the load that a tap moves, or −1
	name   string // of that load
	where  string
	// refusal says why the last tap did nothing.
	refusal error
	// tapped is the index of a load that was under that tap, or −1. It is only offered to be moved.
	tapped int
}

// New makes the screen.
func New() kit.Screen { return &screen{chosen: -1, tapped: -1} }

func (s *screen) Update(c *kit.Context, e kit.Event) {
	if e.Action != "" || e.Kind == kit.Opened || e.Kind == kit.LoadingChanged && s.tapped >= 0 {
		s.refusal, s.tapped = nil, -1
	}
	switch e.Action {
	case actionGoods:
		s.goods = model.Goods(e.Arg)
		c.Router.SetParam(actionGoods, e.Arg)
	case actionMass:
		s.setMass(c, e.Number)
	case actionWhere:
		s.where = e.Value
	case actionWeigh:
		s.weigh(c, e)
	case "":
		s.follow(c, e)
	default:
		if c.Unready() != nil || massIsRefused(c) {
			c.AskToCorrect()
		} else {
			s.act(c, e)
		}
	}
}

// follow lets go of a load that has been changed from elsewhere, as by undo, so that a tap never moves another.
func (s *screen) follow(c *kit.Context, e kit.Event) {
	all := c.Condition.Weights
	if e.Kind == kit.Opened {
		s.mass, s.goods = model.Figure{}, model.Goods(c.Router.Param(actionGoods))
		if text := c.Router.Param(actionMass); text != "" && !massIsRefused(c) {
			s.mass, _ = c.Fields.Type(actionMass, "", text, false)
		}
	}
	if offered := goodsFor(c.Ship.Vessel); !slices.Contains(offered, s.goods) {
		s.goods = offered[0]
	}
	gone := s.chosen >= len(all) || s.chosen >= 0 && (all[s.chosen].Name != s.name || !placing.CanPlace(all[s.chosen]))
	if gone || massIsRefused(c) || e.Kind == kit.Opened && c.Unready() == nil {
		s.chosen = -1
	}
}

// setMass keeps a number in the route, for a reload. Refused text is kept with the loading.
func (s *screen) setMass(c *kit.Context, mass model.Figure) {
	s.mass = mass
	c.Router.SetParam(actionMass, widgets.Number{Value: mass, Decimals: -1}.Text())
}

func massIsRefused(c *kit.Context) bool {
	_, refused, _ := c.Fields.Typed(actionMass, "")
	return refused
}

func (s *screen) act(c *kit.Context, e kit.Event) {
	switch {
	case e.Action == actionTap:
		s.tap(c, e.Arg, drawing.XY{X: e.X, Y: e.Y})
	case e.Action == actionPut:
		s.put(c, spotOf(c, s.where))
		if s.refusal == nil {
			c.Page.Focus(`main [data-action="nudge"]`)
		}
	case e.Action == actionChoose:
		index, found := kit.Index(e.Arg, len(c.Condition.Weights))
		if s.chosen = -1; found {
			s.choose(c, index)
		}
		c.Page.Focus("#in-hand")
	case s.chosen < 0:
	case e.Action == actionNudge:
		s.nudge(c, e.Arg)
	case e.Action == actionLock:
		c.Commit(panels.WithWeight(c.Condition, s.chosen, func(w *model.Weight) { w.Locked = e.On() }))
	case e.Action == actionRemove:
		c.Commit(placing.Without(c.Ship, c.Condition, s.chosen))
		c.Notices.NotifyUndo(words.M("%s is taken off.", s.name), c.Undo)
		s.chosen = -1
		c.Page.Focus("#in-hand")
	}
}

func (s *screen) choose(c *kit.Context, index int) {
	s.chosen, s.name = index, c.Condition.Weights[index].Name
}

// tap puts down the load in hand. It never takes one up, or the next tap would move what nobody meant to move.
func (s *screen) tap(c *kit.Context, view string, point drawing.XY) {
	picture := drawing.Of(c.Ship)
	if s.chosen < 0 && !s.mass.Known {
		if i := picture.WeightAt(c.Condition.Weights, view, point); i >= 0 && placing.CanPlace(c.Condition.Weights[i]) {
			s.tapped = i
			s.refusal = words.M("First type how heavy the new load is. Or do you want to move “%s”?",
				c.Condition.Weights[i].Name)
			return
		}
	}
	// Each view gives two coordinates, and the load keeps its third.
	var y, z float64
	x, other := picture.PointAt(view, point)
	if z = math.Inf(1); s.chosen >= 0 {
		w := c.Condition.Weights[s.chosen]
		if y = w.TCG; w.InHold() != "" {
			z = c.Ship.Space(w.InHold()).Bounds.Centre().Z
		}
	}
	if view == drawing.FromSide {
		z = other
	} else if y = other; math.Abs(y) < c.Ship.Vessel.Particulars.Breadth/12 {
		y = 0 // no finger finds the centreline unaided
	}
	if at, aboard := placing.SpotAt(c.Ship, x, y, z); aboard {
		s.put(c, at)
	} else {
		s.refusal = words.M("That is outside the ship. Tap her deck or a hold.")
	}
}

func (s *screen) put(c *kit.Context, at placing.Spot) {
	index, w := len(c.Condition.Weights), placing.New(c.Say(s.goods.Name()), s.goods, s.mass.Value)
	if s.chosen >= 0 {
		index, w = s.chosen, c.Condition.Weights[s.chosen]
	} else if !(s.mass.Value >= lightest) {
		s.refusal = words.M("First type how heavy it is, in tonnes.")
		c.Page.Focus(`main [data-action="mass"]`)
		return
	}
	condition, err := placing.Put(c.Ship, c.Condition, index, w, at)
	if s.refusal = err; err != nil {
		return
	}
	if s.chosen < 0 {
		s.setMass(c, model.Figure{})
		c.Fields.Forget(actionMass, "")
	}
	c.Commit(condition)
	s.choose(c, index)
}

// lightest is the least that can be placed, in tonnes.
const lightest = 0.01

func (s *screen) nudge(c *kit.Context, direction string) {
	at, ship := placing.SpotOf(c.Condition.Weights[s.chosen]), c.Ship.Vessel.Particulars
	along, across := ship.Lpp/30, ship.Breadth/10
	switch direction {
	case "aft":
		at.X -= along
	case "forward":
		at.X += along
	case "port":
		at.Y -= across
	case "starboard":
		at.Y += across
	default:
		at.Y = 0
	}
	s.put(c, at)
}

func (s *screen) weigh(c *kit.Context, e kit.Event) {
	if s.chosen < 0 || !e.Number.Known {
		return
	}
	condition := panels.WithWeight(c.Condition, s.chosen, func(w *model.Weight) { w.Mass = e.Number.Value })
	c.Commit(placing.Resized(c.Ship, condition, s.chosen))
}

// spotOf reads a place of the list: a hold's id after a mark, or the per cent of the way along her main deck.
func spotOf(c *kit.Context, place string) placing.Spot {
	if len(place) > 1 && place[0] == '#' {
		if hold := c.Ship.Space(place[1:]); hold != nil {
			centre := hold.Bounds.Centre()
			return placing.Spot{X: centre.X, Y: centre.Y, Hold: hold.ID}
		}
	}
	percent, err := strconv.Atoi(place)
	if err != nil {
		percent = 50
	}
	deck := placing.MainDeck(c.Ship)
	if deck.Fwd-deck.Aft < c.Ship.Vessel.Particulars.Lpp/4 { // it is all hatches and houses
		deck = model.Stretch{Fwd: c.Ship.Vessel.Particulars.Lpp}
	}
	return placing.Spot{X: deck.Aft + (deck.Fwd-deck.Aft)*float64(percent)/100}
}

// goodsFor offers fish only to a ship that fishes.
func goodsFor(v *model.Vessel) []model.Goods {
	if placing.Fishes(v) {
		return []model.Goods{
			model.LooseFish, model.PoundedFish, model.BoxedCatch, model.FishIce,
			model.Gear, model.DeckCargo, model.Stores,
		}
	}
	return []model.Goods{model.DeckCargo, model.Pipes, model.Gear, model.Stores}
}
