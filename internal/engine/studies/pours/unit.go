package pours

import (
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/engine/weights"
)

// levels is the number of equal parts of a unit's way at which its height and free surface are known.
const levels = 10

// hair is a mass too small to matter, in tonnes.
const hair = 0.005

// unit is a space, or a port and starboard pair, that is worked as one. Its share runs from 0 at the start to 1.
type unit struct {
	from, to []weights.Load
	// tonnes is all that goes in or out on its whole way, and sums is what that adds to a state's.
	tonnes float64
	sums   []float64
	// heights are its vertical moments, surfaces its free-surface moments and shifts those of its grain.
	heights          [levels + 1]float64
	surfaces, shifts slackness
}

func (u *unit) isCargo() bool { return u.to[0].Space.ForCargo() }

func (u *unit) grade() string {
	if u.to[0].Mass <= 0 {
		return gradeOf(u.from[0])
	}
	return gradeOf(u.to[0])
}

// paired groups spaces in the order given, with port and starboard together.
func paired(all []*spaces.Space) [][]*spaces.Space { return sequence.Pairs(all, sequence.Abreast) }

// freeTanks are her ballast tanks that are not locked, in pairs.
func freeTanks(ship *stability.Ship, w *weights.Weights) [][]*spaces.Space {
	return paired(slices.DeleteFunc(slices.Clone(ship.Spaces), func(s *spaces.Space) bool {
		return s.Kind != model.Ballast || w.In(s).Entry.Locked
	}))
}

// unitsBetween has a unit for every space or pair that differs between two loadings.
func unitsBetween(ship *stability.Ship, from, to *weights.Weights) (units []*unit) {
	changed := slices.DeleteFunc(slices.Clone(ship.Spaces), func(s *spaces.Space) bool {
		return math.Abs(to.In(s).Mass-from.In(s).Mass) < hair
	})
	for _, group := range paired(changed) {
		u := &unit{}
		for _, space := range group {
			u.add(from.In(space), to.In(space))
		}
		units = append(units, u)
	}
	return units
}

func (u *unit) add(from, to weights.Load) {
	u.from, u.to = append(u.from, from), append(u.to, to)
	u.tonnes += math.Abs(to.Mass - from.Mass)
}

// loadsAt are its lines in a step that takes it to a share.
func (u *unit) loadsAt(share float64) (loads []model.Load) {
	for i, to := range u.to {
		entry, mass := to.Entry, numeric.Between(u.from[i].Mass, to.Mass, share)
		if to.Mass == 0 && share < 1 || share == 0 && mass > 0 {
			entry = u.from[i].Entry
		}
		if entry.Locked = false; share > 0 && share < 1 {
			mass = numeric.Round(mass, 2)
		}
		loads = append(loads, entry.WithMass(inTonnes(mass)))
	}
	return loads
}

// inTonnes rounds up to a tenth of a kilogram, so that a tank which was just full does not become slack.
func inTonnes(mass float64) float64 { return math.Abs(numeric.Floor(-numeric.Tidy(mass), 4)) }

// weighSpaces sums some loads alone.
func weighSpaces(ship *stability.Ship, loads ...model.Load) *weights.Weights {
	byID := map[string]*spaces.Space{}
	for _, load := range loads {
		byID[load.Space] = ship.Space(load.Space)
	}
	return weights.Weigh(&model.Vessel{Particulars: ship.Vessel.Particulars}, byID,
		model.Condition{Loads: loads}, nil, geometry.EvenKeel)
}

// slackness is a moment that a space has while it is part filled: at each level, just slack at the two ends, and
// at rest there.
type slackness struct {
	slack   [levels + 1]float64
	resting [2]float64
}

// around is how much more it is than at the start, at the levels on each side of a share, and the way between them.
// A unit that is working is slack.
func (s *slackness) around(share float64, working bool) (below, above, way float64) {
	if !working && (share == 0 || share == 1) {
		more := s.resting[int(share)] - s.resting[0]
		return more, more, 0
	}
	i := min(int(share*levels), levels-1)
	return s.slack[i] - s.resting[0], s.slack[i+1] - s.resting[0], share*levels - float64(i)
}

// measure finds what the unit does to the ship.
func (u *unit) measure(m *sketch) {
	const justSlack = 0.025
	shift := func(w *weights.Weights) float64 {
		if !m.mayBeGrain {
			return 0
		}
		return weights.GrainShiftOf(w).Moment
	}
	for i := range levels + 1 {
		share := float64(i) / levels
		w := weighSpaces(m.ship, u.loadsAt(share)...)
		u.heights[i] = w.Moment.Z
		if i%levels == 0 {
			u.surfaces.resting[i/levels], u.shifts.resting[i/levels] = w.FreeSurfaceMoment, shift(w)
			w = weighSpaces(m.ship, u.loadsAt(numeric.Clamp(share, justSlack, 1-justSlack))...)
		}
		u.surfaces.slack[i], u.shifts.slack[i] = w.FreeSurfaceMoment, shift(w)
	}
	u.sums = m.sumsOf(weighSpaces(m.ship, u.loadsAt(1)...))
	for i, before := range m.sumsOf(weighSpaces(m.ship, u.loadsAt(0)...)) {
		u.sums[i] -= before
	}
}

// rise is what it has added to her vertical moment, with the free surface.
func (u *unit) rise(share float64, working bool) float64 {
	i := min(int(share*levels), levels-1)
	height := numeric.Between(u.heights[i], u.heights[i+1], share*levels-float64(i))
	below, above, _ := u.surfaces.around(share, working) // a surface can change at a stroke, as at a tank top
	return height - u.heights[0] + max(below, above)
}

// neat is the share nearest below one at which a whole number of grains has been moved.
func (u *unit) neat(share, grain float64) float64 {
	if share >= 1 {
		return 1
	}
	return math.Floor(share*u.tonnes/grain+1e-6) * grain / u.tonnes
}
