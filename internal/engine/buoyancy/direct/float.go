package direct

import (
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/curve"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// plunging is the pitch in radians, about 30°, beyond which an upright ship has gone down by one end.
const plunging = 0.52

// enough says whether a sweep to one side may stop at the last of its positions.
type enough func(side []Position) bool

func (p *Position) rights() bool { return p.GZ*p.Heel > 0 }

// Float finds where she rests and her GZ curve to 90° on both sides.
func (h *Hull) Float(w *weights.Weights) *buoyancy.Floating {
	s, spare := newSolver(h, w), spareRooms.Get().(*room)
	defer spareRooms.Put(spare)
	s.room, s.evenLiquids = *spare, h.mirrored && h.twins.pairOff(s.liquids.tanks, s.liquids.tanks)
	return s.float(w, nil, func([]Position) bool { return false })
}

// Settle follows the curve only until it rights her.
func (h *Hull) Settle(w *weights.Weights) *buoyancy.Floating {
	return newSolver(h, w).float(w, nil, func(side []Position) bool { return side[len(side)-1].rights() })
}

func (s *solver) float(w *weights.Weights, near *buoyancy.Floating, enough enough) *buoyancy.Floating {
	h := s.hull
	if most := h.body.volume(); s.volume >= most*(1-1e-9) {
		return buoyancy.Lost(model.Sunk, model.Warn(model.Danger, "sunk", w.Mass, max(0, most)*w.WaterDensity))
	}
	upright, ok := s.uprightFrom(near)
	if !ok && !s.plunges {
		if _, _, balances := s.bracket(0, 0); balances {
			return unsolved()
		}
	}
	if !ok || math.Abs(upright.pitch) > plunging {
		return buoyancy.Lost(model.Sunk, model.Warn(model.Danger, "up-ended"))
	}
	f := s.initialStability(upright, w)
	s.lolls, s.balanced = f.GM < 0, math.Abs(upright.GZ) < slightLever
	var starboard, port []Position
	if s.span > 0 && upright.GZ > 0 {
		port, starboard = s.sweep(upright, model.Port, enough), s.sweep(upright, model.Starboard, enough)
	} else {
		starboard, port = s.sweep(upright, model.Starboard, enough), s.sweep(upright, model.Port, enough)
	}
	if len(starboard) < 2 || len(port) < 2 {
		return unsolved()
	}

	f.GZ = joinSides(port, starboard)
	f.Flooding = immersion(h.openings, port, starboard, words.M("missing.openings"))
	if h.listed {
		f.Flooding.Missing = words.Message{}
	}
	f.DeckEdge = immersion(h.deckEdge, port, starboard, words.M("missing.deck-edge"))
	for _, side := range [][]Position{port, starboard} {
		if last := side[len(side)-1]; math.Abs(last.Heel) < lastAngle && !enough(side) {
			f.Warnings = append(f.Warnings, model.Warn(model.Caution, "curve-cut-short", words.Heel(last.Heel)))
		}
	}
	f.FindRest()
	if heel := f.Rest.Heel; heel != 0 {
		side := starboard
		if heel < 0 {
			side = port
		}
		rest, ok := s.rest(heel, side)
		if !ok {
			return unsolved()
		}
		f.Rest = rest.Attitude(h.lpp)
	}
	return f
}

func unsolved() *buoyancy.Floating {
	return buoyancy.Lost(model.Unsolved, model.Warn(model.Doubt, "not-converged"))
}

func (s *solver) initialStability(upright Position, w *weights.Weights) *buoyancy.Floating {
	cosPitch, kg := upright.Water.Up.Z, w.Centre().Z
	f := &buoyancy.Floating{
		Upright: upright.Attitude(s.hull.lpp),
		Hydrostatics: buoyancy.Hydrostatics{
			Volume: s.volume / s.hull.body[0].Share,
			KB:     upright.B.Z, KMT: upright.B.Z + cosPitch*upright.waterplane.Transverse,
			LCB: upright.B.X, LCF: upright.F.X,
			TPC: upright.area * w.WaterDensity / 100,
			MTC: w.Mass * upright.longitudinalGM() / (100 * s.hull.lpp),
		},
	}
	// Trim raises the liquids and changes their surfaces. Where that is worse than the even-keel sum, it counts.
	trimmed := s.liquids.virtualRise + cosPitch*upright.surfaces.Transverse - s.liquids.excess() + upright.G.Z - kg
	f.FreeSurfaceCorrection = max(w.FreeSurfaceMoment/w.Mass, trimmed)
	f.GM = f.KMT - kg - f.FreeSurfaceCorrection
	return f
}

// rest polishes the zero of the curve by Newton's method on the hull itself. The
// surface in a nearly full tank puts a corner in the curve, which the steps must be kept from leaping.
func (s *solver) rest(heel float64, side []Position) (Position, bool) {
	const iterations, exact, nearEnough = 30, 1e-7, 1e-4 // metres of GZ
	if i := slices.IndexFunc(side, func(p Position) bool { return p.Heel/heel >= 1 }); s.sketch && i > 0 {
		a, b := &side[i-1], &side[i]
		share := (heel - a.Heel) / (b.Heel - a.Heel)
		frame := geometry.Inclined(geometry.Radians(heel), numeric.Between(a.pitch, b.pitch, share))
		water := geometry.Plane{Frame: frame, Level: frame.Up.Dot(a.F.Towards(b.F, share))}
		return Position{Node: curve.Node{Heel: heel}, Water: water}, true
	}
	at := side[0]
	for _, p := range side {
		if math.Abs(p.Heel-heel) < math.Abs(at.Heel-heel) {
			at = p
		}
	}
	low, high := math.Inf(-1), math.Inf(1)
	for range iterations {
		var ok bool
		if at, ok = s.solve(heel, &at, forResting); !ok {
			return at, false
		}
		if math.Abs(at.GZ) < exact || at.Slope <= 0 && math.Abs(at.GZ) < nearEnough {
			break
		}
		if at.GZ < 0 {
			low = heel
		} else {
			high = heel
		}
		heel -= numeric.Clamp(geometry.Degrees(at.GZ/math.Abs(at.Slope)), -1, 1)
		if heel <= low || heel >= high {
			heel = (low + high) / 2
		}
	}
	return at, math.Abs(at.GZ) < nearEnough
}
