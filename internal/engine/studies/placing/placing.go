// Package placing gives a load its size and its centre from what it is and where it is put. A load rests on the
// deck, on the floor of a hold or on what is there already, and is never lower than it could be.
package placing

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// Spot is a place on deck, or in the hold of an id.
type Spot struct {
	X, Y float64
	Hold string
}

// SpotOf is where a weight is.
func SpotOf(w model.Weight) Spot { return Spot{w.LCG, w.TCG, w.InHold()} }

// SpotAt is the place that is meant by a point of the ship: the hold that it is in, or else the deck over or under it.
// There is none for a point that is well clear of her.
func SpotAt(ship *stability.Ship, x, y, z float64) (at Spot, aboard bool) {
	// A finger on the deck line means the deck, which is the safer reading.
	const underDeck, reach = 0.15, 0.04
	deck, p := deckOf(ship), ship.Vessel.Particulars
	at, nearest := Spot{X: x, Y: y}, math.Inf(1)
	for _, space := range ship.Spaces {
		b := space.Bounds
		aside := max(0, b.Min.Y-y, y-b.Max.Y) + max(0, b.Min.Z-z)
		if space.Kind == model.Hold && b.Min.X <= x && x <= b.Max.X && aside < nearest &&
			z < b.Max.Z-underDeck*space.Height() && z > b.Min.Z-underDeck*space.Height() {
			at.Hold, nearest = space.ID, aside
		}
	}
	return at, x > deck.aft-reach*p.Lpp && x < deck.edge(len(deck.strips))+reach*p.Lpp && z > 0 &&
		math.Abs(y) < 0.75*p.Breadth
}

// MainDeck is the longest stretch of her open deck.
func MainDeck(ship *stability.Ship) (longest model.Stretch) {
	deck := deckOf(ship)
	for i := 0; i < len(deck.strips); i += 4 {
		aft, fwd := deck.stretch(deck.edge(i), math.Inf(1), smallStep)
		if !deck.under(aft, fwd).raised && fwd-aft > longest.Fwd-longest.Aft {
			longest = model.Stretch{Aft: aft, Fwd: fwd}
		}
	}
	return longest
}

// IsOnHouse reports a placed weight that stands on a house or a hatch.
func IsOnHouse(ship *stability.Ship, w model.Weight) bool {
	b, known := BoxOf(w)
	return known && w.InHold() == "" && deckOf(ship).under(b.Aft, b.Fwd).raised
}

// BoxOf is the room that a placed weight takes.
func BoxOf(w model.Weight) (b model.Box, known bool) {
	if w.Stow == nil || w.Aft == nil || w.Fwd == nil || !(min(w.Stow.StowageFactor, w.Stow.Height) > 0) {
		return b, false
	}
	across, up := w.Stow.Breadth/2, w.Stow.Height/2
	return model.Box{
		Aft: *w.Aft, Fwd: *w.Fwd, Port: w.TCG - across, Starboard: w.TCG + across, Bottom: w.VCG - up, Top: w.VCG + up,
	}, true
}

// Put gives the loading with a weight at a spot, as the one of an index or, past the end of the list, as a new one.
// An error says why it cannot go there.
func Put(ship *stability.Ship, c model.Condition, index int, w model.Weight, at Spot) (model.Condition, error) {
	others := Without(ship, c, index)
	where, err := siteOf(ship, others, at.Hold)
	if err != nil {
		return c, err
	}
	w.Role = roleOf(ship.Vessel, w)
	if w.Stow = new(StowOf(ship, w)); at.Hold != "" {
		w.Name = nameBelow(w.Name)
	}
	w = where.shaped(w, at)
	if err := where.refusal(w); err != nil {
		return c, err
	}
	w = where.rested(where.clearOfOthers(w, at))
	others.Weights = slices.Insert(slices.Clone(others.Weights), min(index, len(others.Weights)), w)
	return Settle(ship, others), nil
}

// Without is the loading less one weight. What stood on it comes down.
func Without(ship *stability.Ship, c model.Condition, index int) model.Condition {
	if index >= len(c.Weights) {
		return c
	}
	// The easier wind for a catch on the derrick must not outlast the catch, which is the highest weight aboard.
	if !slices.ContainsFunc(c.Weights, func(w model.Weight) bool { return w.VCG > c.Weights[index].VCG }) {
		c.CatchOnDerrick = false
	}
	c.Weights = slices.Concat(c.Weights[:index], c.Weights[index+1:])
	return Settle(ship, c)
}

// Resized gives a placed weight the size of its mass, where it stands. Any other is left as it is.
func Resized(ship *stability.Ship, c model.Condition, index int) model.Condition {
	const anyShip = 1e6 // tonnes
	w := c.Weights[index]
	was, known := BoxOf(w)
	if !known || w.Mass <= 0 || w.Mass > anyShip {
		return c
	}
	where, err := siteOf(ship, c, w.InHold())
	if err != nil {
		return c
	}
	w = where.shaped(w, SpotOf(w))
	c.Weights = slices.Clone(c.Weights)
	c.Weights[index] = w.Raised(was.Bottom + w.Stow.Height/2 - w.VCG)
	return Settle(ship, c)
}

// Settle rests every placed weight on what is now under it, from the lowest up.
func Settle(ship *stability.Ship, c model.Condition) model.Condition {
	var order []int
	for i, w := range c.Weights {
		if _, known := BoxOf(w); known && w.Mass > 0 {
			order = append(order, i)
		}
	}
	if order == nil {
		return c
	}
	underside := func(i int) float64 { return numeric.Round(c.Weights[i].VCG-c.Weights[i].Stow.Height/2, 3) }
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(underside(a), underside(b)) })
	bare := c
	bare.Weights = slices.DeleteFunc(slices.Clone(c.Weights), func(w model.Weight) bool { return w.Stow != nil })
	c.Weights = slices.Clone(c.Weights)
	sites := map[string]*site{}
	for _, i := range order {
		w := c.Weights[i]
		where := sites[w.InHold()]
		if where == nil {
			if where, _ = siteOf(ship, bare, w.InHold()); where == nil {
				continue // the calculation says what is wrong
			}
			sites[w.InHold()] = where
		}
		if w.Stow.Height > where.headroom()+0.011 {
			w = where.shaped(w, SpotOf(w))
		}
		c.Weights[i] = where.rested(w)
		where.add(c.Weights[i])
	}
	return c
}

// Room is the tonnes of a weight's kind that a hold can still take, besides the weight itself.
func Room(ship *stability.Ship, c model.Condition, w model.Weight, hold string) float64 {
	where, err := siteOf(ship, c, hold)
	if err != nil {
		return 0
	}
	w.Stow = new(StowOf(ship, w))
	return where.room(w)
}

// site is the deck or a hold, with what is there already.
type site struct {
	floor
	ship  *stability.Ship
	hold  *spaces.Space // nil for the deck
	cargo weights.Load
	loads []model.Box
	// placed is the volume of those loads, in a hold.
	placed float64
}

func siteOf(ship *stability.Ship, c model.Condition, hold string) (*site, error) {
	s := &site{ship: ship, hold: ship.Space(hold)}
	switch {
	case hold == "":
		s.floor = deckOf(ship)
	case s.hold == nil:
		return nil, words.M("placing.no-such-hold", hold)
	default:
		s.cargo.Space = s.hold
		if entry, found := c.Load(hold); found {
			alone, err := ship.Weigh(model.Condition{Vessel: c.Vessel, WaterDensity: c.WaterDensity}.WithLoad(entry))
			if err != nil {
				return nil, err
			}
			s.cargo = alone.Loads[0]
		}
		top, _ := s.cargo.Stowed()
		s.floor = floorOf(s.hold, top)
	}
	for _, w := range c.Weights {
		if w.InHold() == hold && w.Mass > 0 {
			s.add(w)
		}
	}
	if stow := ship.Stow(c); stow != nil {
		s.addContainers(stow)
	}
	return s, nil
}

func (s *site) addContainers(stow *stowage.Stow) {
	for _, box := range stow.Boxes {
		b := box.Outline
		switch {
		case box.Stack < 0 || box.OnDeck != (s.hold == nil):
		case box.OnDeck:
			s.loads = append(s.loads, b)
		case s.hold.Bounds.Min.X < box.Centre.X && box.Centre.X < s.hold.Bounds.Max.X:
			s.loads, s.placed = append(s.loads, b), s.placed+(b.Fwd-b.Aft)*(b.Starboard-b.Port)*(b.Top-b.Bottom)
		}
	}
}

// add notes a load that others can stand on: one that was placed, or deck cargo whose ends are known.
func (s *site) add(w model.Weight) {
	b, known := BoxOf(w)
	if known {
		s.loads, s.placed = append(s.loads, b), s.placed+w.Mass*w.Stow.StowageFactor
		return
	}
	exposed := w.Windage != nil && w.Windage.Area > 0 || w.Timber != nil || w.PipeVolume > 0 ||
		GoodsOf(w) == model.DeckCargo
	if !exposed || w.Aft == nil || w.Fwd == nil {
		return
	}
	deck := s.under(w.LCG, w.LCG)
	if deck.level >= w.VCG {
		deck.level = s.ship.Vessel.Particulars.Depth
	}
	s.loads = append(s.loads, model.Box{
		Aft: *w.Aft, Fwd: *w.Fwd, Port: deck.port, Starboard: deck.starboard,
		Bottom: deck.level, Top: 2*w.VCG - deck.level,
	})
}

// headroom is the most that a load can stand over a hold's cargo.
func (s *site) headroom() float64 {
	if s.hold == nil {
		return math.Inf(1)
	}
	top, _ := s.cargo.Stowed()
	return max(thinnest, s.hold.Bounds.Max.Z-top)
}

func (s *site) room(w model.Weight) float64 {
	_, volume := s.cargo.Stowed()
	if w.Stow.LeastHeight > s.headroom() || s.cargo.Mass > 0 && !s.cargo.Entry.IsDry(model.Hold) {
		return 0
	}
	return max(0, numeric.Floor((s.hold.Capacity-volume-s.placed)/w.Stow.StowageFactor, 1))
}

func (s *site) refusal(w model.Weight) error {
	switch {
	case s.hold != nil && s.room(w) == 0:
		return words.M("placing.no-room", s.hold.Name)
	case s.hold != nil && s.room(w) < w.Mass:
		return words.M("placing.little-room", s.hold.Name, s.room(w))
	case s.hold == nil && w.Stow.Height > max(w.Stow.LeastHeight, s.ship.Vessel.Particulars.Breadth):
		return words.M("placing.too-big", w.Stow.Height)
	}
	return nil
}
