package watch

import (
	"math"
	"reflect"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/state"
)

// Move is what the pumps are to do to one tank, in tonnes.
type Move struct {
	Space    string
	From, To float64
	// The same, in per cent of the tank.
	FromPercent, ToPercent float64
	// Step is its place in the order of some advice, from 1, or 0 if there is none.
	Step int
}

func (m Move) start() float64 { return m.From }
func (m Move) end() float64   { return m.To }

// sameLevel is the per cent of a tank that is not worth pumping.
const sameLevel = 0.5

// movesBetween lists the spaces whose liquid differs from one loading to another.
func movesBetween(from, to *stability.Analysis) (moves []Move) {
	for _, space := range to.Ship.Spaces {
		a, b := Contents(from, space.ID), Contents(to, space.ID)
		load, _ := to.Condition.Load(space.ID)
		if !load.IsDry(space.Kind) && a.Percent.Known && b.Percent.Known &&
			math.Abs(a.Percent.Value-b.Percent.Value) > sameLevel/10 {
			moves = append(moves, Move{space.ID, a.Mass, b.Mass, a.Percent.Value, b.Percent.Value, 0})
		}
	}
	return moves
}

// movesOf lists those of some advice, in its order.
func movesOf(advised *state.Advised) []Move {
	moves := movesBetween(advised.Before, advised.After)
	for i, m := range moves {
		moves[i].Step = 1 + slices.IndexFunc(advised.Steps, func(step model.Step) bool {
			return slices.ContainsFunc(step.Loads, func(load model.Load) bool { return load.Space == m.Space })
		})
	}
	slices.SortStableFunc(moves, func(a, b Move) int { return a.Step - b.Step })
	return moves
}

// planHas reports whether the plan on screen has each tank at one end of its move.
func (w *Watch) planHas(moves []Move, end func(Move) float64) bool {
	return w.app.Analysis != nil && !slices.ContainsFunc(moves, func(m Move) bool {
		return math.Abs(Contents(w.app.Analysis, m.Space).Mass-end(m)) > 0.01*math.Abs(m.To-m.From)
	})
}

// Progress is the tonnes that are in a move's tank, and the share of the move that is done. The share may pass 1.
func (w *Watch) Progress(m Move) (tonnes, share float64) {
	tonnes = Contents(w.quick.analysis, m.Space).Mass
	if m.To == m.From {
		return tonnes, 1
	}
	return tonnes, (tonnes - m.From) / (m.To - m.From)
}

// PumpToPlan expects the gauged tanks to go to the levels of the plan on screen, and reports whether any differs.
func (w *Watch) PumpToPlan() bool {
	if w.quick.analysis == nil || w.app.Analysis == nil {
		return false
	}
	w.expect(slices.DeleteFunc(movesBetween(w.quick.analysis, w.app.Analysis), func(m Move) bool {
		return !w.isGauged(m.Space) || math.Abs(m.ToPercent-m.FromPercent) < sameLevel
	}))
	return len(w.Moves) > 0
}

// EndPumping expects every tank to stay as it is.
func (w *Watch) EndPumping() { w.expect(nil) }

func (w *Watch) expect(moves []Move) {
	for _, m := range w.Moves {
		if t := w.Tanks[m.Space]; t != nil {
			t.Read = false // its mean still lags behind the pump
		}
	}
	w.Moves, w.Astray, w.undone = moves, false, nil
	w.remember()
}

func (w *Watch) isGauged(space string) bool {
	return slices.ContainsFunc(w.Gauges(), func(g model.Gauge) bool { return g.Space == space && !g.Off })
}

// followPlan takes up advice that has been applied to the plan, and lets go of it if that is undone.
func (w *Watch) followPlan() {
	if w.planSeen == w.app.Revision {
		return
	}
	if w.planSeen, w.Outdated = w.app.Revision, false; !w.OnScreen() {
		return
	}
	w.lacked = w.Lacks()
	w.Outdated = !reflect.DeepEqual(w.ungauged(w.app.Condition), w.ungauged(w.Base))
	advised := w.app.Advised
	if advised == w.advised || advised.After.Ship.Vessel.ID != w.Vessel {
		if len(w.undone) > 0 && w.planHas(w.undone, Move.start) {
			w.expect(nil)
		}
		return
	}
	moves := movesOf(advised)
	if w.advised = advised; len(moves) == 0 {
		return
	}
	asAdvised := slices.Clone(moves)
	for i, m := range moves {
		if now := Contents(w.quick.analysis, m.Space); now.Percent.Known {
			moves[i].From, moves[i].FromPercent = now.Mass, now.Percent.Value
		}
	}
	w.expect(moves)
	w.undone = asAdvised
	w.Astray = w.quick.analysis != nil && slices.ContainsFunc(movesBetween(w.quick.analysis, advised.Before),
		func(m Move) bool { return math.Abs(m.ToPercent-m.FromPercent) > allowedChange })
}

// ungauged is the part of a loading that the live ship would take from it. Empty lists are nil, as after a reload.
func (w *Watch) ungauged(c model.Condition) model.Condition {
	c.Format, c.Name, c.Note, c.Sequence, c.Advice = "", "", "", nil, nil
	c.Voyage, c.UllageReport = nil, nil
	loads := c.Loads
	c.Loads, c.Weights = nil, append([]model.Weight(nil), c.Weights...)
	for i := range c.Weights {
		c.Weights[i].Name = "" // a sample's names change with the language
	}
	for _, space := range w.Ship.Spaces {
		load, _ := model.Condition{Loads: loads}.Load(space.ID)
		if key, amount := model.AmountOf(&load); w.isGauged(space.ID) || amount == 0 && key != "ullage" {
			load = load.WithoutAmount()
		}
		load.Locked, load.Grade = false, ""
		c.Loads = append(c.Loads, load)
	}
	return c
}
