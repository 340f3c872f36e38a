package advice

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/placing"
	"plimsoll/internal/engine/studies/standard"
	"plimsoll/internal/words"
)

// Action is what is done in a move that pumps nothing.
type Action string

// The actions.
const (
	PutBelow Action = "below"
	Shift    Action = "shift"
	Land     Action = "land"
	ClearIce Action = "clear-ice"
)

// isCargo reports a weight that can be landed, being neither crew, stores nor gear.
// Where no role is stated, its name must tell.
func isCargo(vessel *model.Vessel, w model.Weight) bool {
	switch {
	case w.GrainHeelingMoment > 0, w.Stow == nil && words.Mentions(w.Name, "tank", "oil", "油", "液"):
		return false // less of it would have a surface that nothing here can work out
	case w.Role != "":
	case words.Mentions(w.Name, "crane", "winch", "boat", "helicopter", "net", "吊", "绞车", "艇", "网"):
		return false
	case w.NamedRole() == "" && placing.GoodsOf(w) != "":
		return placing.GoodsOf(w) != model.Gear
	}
	return standard.RoleOf(w, vessel) == model.CargoRole
}

// Handles reports whether advice may move or land a weight, unless it is locked.
func Handles(vessel *model.Vessel, w model.Weight) bool {
	return w.Mass > 0 && !w.Hanging && (w.Stow != nil || isCargo(vessel, w))
}

// isMovable reports a load that was placed on the drawing, or cargo on deck.
func isMovable(ship *stability.Ship, w model.Weight) bool {
	return !w.Locked && Handles(ship.Vessel, w) && placing.CanPlace(w) &&
		(w.Stow != nil || w.VCG > ship.Vessel.Particulars.Depth)
}

// movesOf calculates the moves of one weight that might help: below, into pounds, down to the main deck, and across.
func (h *handler) movesOf(now *handled, i int) (all []*handled) {
	w, lost := now.Condition.Weights[i], hasLostGM(now.Analysis)
	// Until she has her GM back, a weight keeps its side.
	y := w.TCG
	if !lost && now.Floating.GZ != nil {
		y = numeric.Round(y-now.OffCentre()*now.Weights.Mass/w.Mass, 2)
	}
	if w.InHold() == "" && h.goal != model.BringUpright {
		for _, hold := range openHolds(now, w) {
			at := placing.Spot{X: hold.Bounds.Centre().X, Y: y, Hold: hold.ID}
			if !lost && math.Abs(now.Result.Heel.Value) < 1 && math.Abs(w.TCG) < 0.05 {
				at.Y = 0
			}
			all = append(all, h.below(now, i, at))
		}
	}
	if w.InHold() != "" && w.Stow.Goods == model.LooseFish && h.goal != model.BringUpright {
		all = append(all, h.pounded(now, i))
	}
	if !lost && math.Abs(y-w.TCG) > 0.1 {
		all = append(all, h.shifted(now, i, placing.Spot{X: w.LCG, Y: y, Hold: w.InHold()}))
	}
	if deck := placing.MainDeck(now.Ship); w.Stow != nil && w.InHold() == "" && deck.Fwd > deck.Aft &&
		h.goal != model.BringUpright {
		for _, x := range []float64{(deck.Aft + deck.Fwd) / 2, now.Ship.Vessel.Particulars.Lpp / 2} {
			all = append(all, h.shifted(now, i, placing.Spot{X: numeric.Clamp(x, deck.Aft+0.5, deck.Fwd-0.5), Y: y}))
		}
	}
	all = slices.DeleteFunc(all, func(next *handled) bool { return next == nil })
	for _, next := range all {
		if !lost {
			next.done = append(slices.Clip(next.done), i)
		}
	}
	return all
}

// openHolds are the nearest few that are not locked, and hold nothing that a load cannot stand on.
func openHolds(now *handled, w model.Weight) []*spaces.Space {
	const few = 3
	open := slices.DeleteFunc(slices.Clone(now.Ship.Spaces), func(s *spaces.Space) bool {
		load := now.Weights.In(s)
		grain, stated := load.Entry.IsGrain()
		inBulk := grain || load.Entry.Cargo == model.BulkCargo || !stated && !placing.IsWorkboat(now.Ship.Vessel)
		return s.Kind != model.Hold || load.Entry.Locked || load.Mass > 0 && inBulk ||
			now.Stow() != nil || placing.Room(now.Ship, now.Condition, w, s.ID) == 0
	})
	away := func(s *spaces.Space) float64 { return math.Abs(s.Bounds.Centre().X - w.LCG) }
	slices.SortStableFunc(open, func(a, b *spaces.Space) int { return cmp.Compare(away(a), away(b)) })
	return open[:min(few, len(open))]
}

// below puts a weight in a hold, or as much of it as there is room for. Loose fish go between pound boards.
func (h *handler) below(now *handled, i int, at placing.Spot) *handled {
	ship, c, w := now.Ship, now.Condition, now.Condition.Weights[i]
	part := w
	part.Stow = new(placing.StowOf(ship, w))
	var cautions []words.Message
	if w.Stow == nil && part.Stow.Goods == model.DeckCargo {
		cautions = append(cautions, words.M("advice.size-unknown", w.Name, part.Stow.StowageFactor))
	}
	var how []words.Message
	if slices.ContainsFunc(ship.Spaces, func(s *spaces.Space) bool { return s.Kind == model.Hold && s.ID != at.Hold }) {
		how = append(how, words.M("advice.in-hold", ship.Space(at.Hold).Name))
	}
	if part.Stow.Goods == model.LooseFish || part.Stow.Goods == model.PoundedFish {
		part.Stow.Goods, how = model.PoundedFish, append(how, words.M("advice.in-pounds"))
		cautions = append(cautions, words.M("placing.pounds", placing.PoundBreadth))
	}
	to := i
	if part.Mass = min(w.Mass, placing.Room(ship, c, w, at.Hold)); part.Mass < w.Mass {
		c, to = lightened(ship, c, i, part.Mass), len(c.Weights)
	}
	c, err := placing.Put(ship, c, to, part, at)
	if err != nil {
		return nil
	}
	if y := c.Weights[to].TCG - ship.Space(at.Hold).Bounds.Centre().Y; math.Abs(y) >= 0.1 {
		how = append(how, sideways("advice.at-", y))
	}
	text := words.M("advice.put-below", portion(now.Condition.Weights, i, part.Mass))
	move := Move{Action: PutBelow, Weight: w.Name, Hold: at.Hold, Mass: part.Mass}
	move.Text = words.List(append([]words.Message{text}, how...)...)
	return h.after(now, c, move, cautions...)
}

// pounded puts loose fish between pound boards, in the hold where they lie.
func (h *handler) pounded(now *handled, i int) *handled {
	w := now.Condition.Weights[i]
	w.Stow = new(*w.Stow)
	w.Stow.Goods = model.PoundedFish
	c, err := placing.Put(now.Ship, now.Condition, i, w, placing.SpotOf(w))
	if err != nil {
		return nil
	}
	text := words.M("advice.put-in-pounds", portion(now.Condition.Weights, i, w.Mass))
	move := Move{Action: Shift, Weight: w.Name, Hold: w.InHold(), Mass: w.Mass, Text: text}
	return h.after(now, c, move, words.M("placing.pounds", placing.PoundBreadth))
}

// shifted moves a weight on its deck or in its hold. One whose size is not known only slides across, and not far out.
func (h *handler) shifted(now *handled, i int, at placing.Spot) *handled {
	ship, c, w := now.Ship, now.Condition, now.Condition.Weights[i]
	var err error
	if w.Stow != nil {
		c, err = placing.Put(ship, c, i, w, at)
	} else {
		reach := max(math.Abs(w.TCG), ship.Vessel.Particulars.Breadth/20)
		c.Weights = slices.Clone(c.Weights)
		c.Weights[i].TCG = numeric.Clamp(at.Y, -reach, reach)
	}
	var how []words.Message
	moved := c.Weights[i]
	if moved.VCG < w.VCG-0.3 && moved.InHold() == "" {
		how = append(how, words.M("advice.down"))
	}
	if by := moved.LCG - w.LCG; by >= 0.1 {
		how = append(how, words.M("advice.forward", by))
	} else if by <= -0.1 {
		how = append(how, words.M("advice.aft", -by))
	}
	if by := moved.TCG - w.TCG; math.Abs(by) >= 0.1 && math.Abs(moved.TCG) < 0.05 {
		how = append(how, words.M("advice.to-centreline"))
	} else if math.Abs(by) >= 0.1 {
		how = append(how, sideways("advice.to-", by))
	}
	if err != nil || how == nil {
		return nil
	}
	text := words.M("advice.move", portion(now.Condition.Weights, i, w.Mass), words.List(how...))
	return h.after(now, c, Move{Action: Shift, Weight: w.Name, Hold: at.Hold, Mass: w.Mass, Text: text})
}

func sideways(key string, metres float64) words.Message {
	if metres < 0 {
		return words.M(key+"port", -metres)
	}
	return words.M(key+"starboard", metres)
}

// portion reads "the 30 t of catch" or "12 t of the deck cargo". It uses a weight's own name where that says more.
func portion(all []model.Weight, i int, tonnes float64) words.Message {
	noun := func(w model.Weight) string {
		switch goods := placing.GoodsOf(w); goods {
		case model.LooseFish, model.PoundedFish, model.BoxedCatch:
			return "catch"
		case model.DeckCargo:
			if w.InHold() != "" {
				return "cargo"
			}
			fallthrough
		default:
			return string(goods)
		}
	}
	w, alike := all[i], 0
	for _, other := range all {
		if noun(other) == noun(w) && (other.InHold() == "") == (w.InHold() == "") {
			alike++
		}
	}
	amount, whole := tonnesText(tonnes), tonnes >= w.Mass
	switch what := words.M("advice.noun." + noun(w)); {
	case noun(w) != "" && alike == 1 && whole:
		return words.M("advice.all-of", amount, what)
	case noun(w) != "" && alike == 1:
		return words.M("advice.part-of", amount, what)
	case whole:
		return words.M("advice.all-of-named", amount, w.Name)
	}
	return words.M("advice.part-of-named", amount, tonnesText(w.Mass), w.Name)
}

func tonnesText(tonnes float64) string { return words.Fixed(numeric.Round(tonnes, 2), -1) }
