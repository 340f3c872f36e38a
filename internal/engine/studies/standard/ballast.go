package standard

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/words"
)

// withBallast fills or empties whole tanks, a pair abreast at a time, for as
// long as that brings her nearer to passing and, if asked, to a seagoing draught and trim.
func (m *maker) withBallast(c Condition, seagoing bool) Condition {
	groups := m.ballastGroups(c.Loading)
	start := m.calculate(c.Loading)
	if start == nil || len(groups) == 0 {
		return c
	}
	best, least := m.descend(start, groups, seagoing)
	// One tank at a time can lead into a corner, as when each alone would overstress her.
	// So try from the other end too.
	if full := m.calculate(filled(c.Loading, slices.Concat(groups...), 100)); least > 0 && full != nil {
		if other, short := m.descend(full, groups, seagoing); short < least {
			best = other
		}
	}
	if best != start {
		note := words.M("standard.ballast", best.Weights.MassIn(model.Ballast))
		c.Loading, c.Notes = best.Condition, append(slices.Clip(c.Notes), note)
	}
	return c
}

func (m *maker) descend(
	best *stability.Analysis, groups [][]*spaces.Space, seagoing bool,
) (_ *stability.Analysis, least float64) {
	least = shortfall(best, seagoing)
	for range 2 * len(groups) {
		from := best
		for i := 0; i < len(groups) && least > 0; i++ {
			if trial := m.calculate(toggled(from, groups[i])); trial != nil {
				if short := shortfall(trial, seagoing); short < least-1e-6 {
					best, least = trial, short
				}
			}
		}
		if best == from {
			break
		}
	}
	return best, least
}

// ballastGroups are the tanks that are not locked, in pairs where they have a twin.
// In a ship with very many, neighbours go together too.
func (m *maker) ballastGroups(loading model.Condition) [][]*spaces.Space {
	const mostGroups = 24
	free := slices.DeleteFunc(slices.Clone(m.ship.Spaces), func(s *spaces.Space) bool {
		load, _ := loading.Load(s.ID)
		return s.Kind != model.Ballast || load.Locked
	})
	slices.SortStableFunc(free, func(a, b *spaces.Space) int {
		return cmp.Compare(a.Bounds.Centre().X, b.Bounds.Centre().X)
	})
	pairs := sequence.Pairs(free, sequence.Abreast)
	var groups [][]*spaces.Space
	for neighbours := range slices.Chunk(pairs, 1+(len(pairs)-1)/mostGroups) {
		groups = append(groups, slices.Concat(neighbours...))
	}
	return groups
}

// toggled empties a group of tanks if all are full, and otherwise fills them.
func toggled(a *stability.Analysis, group []*spaces.Space) model.Condition {
	for _, tank := range group {
		if !slices.ContainsFunc(a.Result.Loads, func(l model.LoadResult) bool {
			return l.Space == tank.ID && l.Percent.Value > 99
		}) {
			return filled(a.Condition, group, 100)
		}
	}
	return filled(a.Condition, group, 0)
}

func filled(loading model.Condition, tanks []*spaces.Space, percent float64) model.Condition {
	for _, tank := range tanks {
		load, _ := loading.Load(tank.ID)
		if load = load.WithoutAmount(); load.Density == nil && tank.Density == 0 {
			load.Density = new(model.SeaWater)
		}
		load.Percent = &percent
		loading = loading.WithLoad(load)
	}
	return loading
}

// shortfall is zero for a loading that needs no more ballast. A failed criterion outweighs any draught.
func shortfall(a *stability.Analysis, seagoing bool) float64 {
	const lost, failed = 1000, 5
	r, p := &a.Result, a.Ship.Vessel.Particulars
	if !r.State.Afloat() {
		// Only weight brings a light ship into her tables, and only weight low down rights her.
		return lost + r.KG.Value/p.Depth - r.Displacement/a.Ship.Vessel.Lightship.Mass/100
	}
	short := max(0, math.Abs(r.Heel.Value)-0.5) / 5
	for _, c := range r.Criteria {
		if c.Status == model.Fail {
			short += failed * (0.1 + min(2, -c.Margin.Or(-2)))
		} else if c.Status == model.Unknown && c.WorstMargin.Value < 0 { // it fails at the worst of what is not known
			short += failed * (0.05 + min(2, -c.WorstMargin.Value)/2)
		}
	}
	if !a.Floating.Unreliable.IsZero() {
		short += lost/2 + math.Abs(r.TrimByStern.Value)
	}
	if seagoing {
		// The least draught and greatest trim are those that MARPOL sets for a tanker in ballast,
		// eased for a small ship.
		draught, trim := min(2+0.02*p.Lpp, 0.7*p.SummerDraught), 0.015*p.Lpp
		excess := max(0, r.TrimByStern.Value-trim, -r.TrimByStern.Value)
		short += (2*max(0, draught-r.DraughtMid.Value) + excess/2) / draught
	}
	return short
}
