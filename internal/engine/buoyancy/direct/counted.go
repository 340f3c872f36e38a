package direct

import (
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/weights"
)

// furthestFlop is the heel within which the rules look for a loll on her other side.
const furthestFlop = 30

// task is how far and how finely a curve is followed.
type task struct {
	span   float64
	sketch bool // her rest is then only read from the curve
}

// FloatToFlooding follows the curve only until it rights her with an opening under water, where her range has ended.
func (h *Hull) FloatToFlooding(w *weights.Weights) *buoyancy.Floating {
	return h.FloatOver(w, math.Inf(1))
}

// FloatOver is FloatToFlooding, and also stops once the curve has righted her over a span of degrees.
func (h *Hull) FloatOver(w *weights.Weights, span float64) *buoyancy.Floating {
	return h.counted(w, task{span: span}, nil)
}

// Sketch is a quicker FloatOver. Its levers and her waterline at rest may be out by some millimetres. It starts from
// a floating near by, if there is one.
func (h *Hull) Sketch(w *weights.Weights, span float64, near *buoyancy.Floating) *buoyancy.Floating {
	return h.counted(w, task{span: span, sketch: true}, near)
}

func (h *Hull) counted(w *weights.Weights, t task, near *buoyancy.Floating) *buoyancy.Floating {
	if !math.IsInf(t.span, 1) {
		h = new(*h)
		h.deckEdge = nil // the angle at which it goes under is only for showing
	}
	s := newSolver(h, w)
	if s.task = t; t.sketch {
		s.curve = forSketch
	}
	list := 0.0
	enough := func(side []Position) bool {
		last := len(side) - 1
		first := last
		for first > 0 && side[first].rights() {
			first--
		}
		if first == last {
			return false
		}
		a, b := &side[first], &side[first+1]
		from := numeric.Between(a.Heel, b.Heel, numeric.Clamp(a.GZ/(a.GZ-b.GZ), 0, 1))
		if first == 0 && a.GZ*b.Heel > 0 {
			from = list // this is her high side
		} else if side[0].GZ*b.Heel < 0 {
			list = from
		}
		under := func(o point) bool { return side[last].Water.Height(o.Vec) < 0 }
		heel := side[last].Heel
		spanned := math.Abs(heel-from) >= t.span && (!s.lolls || math.Abs(heel) >= furthestFlop)
		return spanned || slices.ContainsFunc(h.openings, under)
	}
	return h.memory.floating(s, func() *buoyancy.Floating { return s.float(w, near, enough) })
}
