package cargoplan

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/strength"
)

// station is what a tonne of each filling adds to the shear and the bending at one place along her.
type station struct {
	x              float64
	shear, bending []float64
}

// girder is how she answers a tonne of each filling. That hardly changes with her loading, so it is found once.
type girder struct {
	before   strength.Curves
	after    []strength.Curves
	trial    float64
	stations []station
}

func (p *planner) newGirder(a *stability.Analysis) *girder {
	const parts = 25
	g := &girder{trial: -lightening * a.Weights.Mass}
	g.before, _ = p.ship.Girder.Bend(a.Weights, a.Floating, a.Result.Method)
	var ends []float64
	for j, f := range p.fillings {
		if len(f.rivals) > 0 && f.rivals[0] < j {
			g.after = append(g.after, g.after[f.rivals[0]])
			continue
		}
		space := f.place[0]
		centre, box := space.Holding(space.Capacity).Centre.X, space.Bounds
		half := max(0.01, min(centre-box.Min.X, box.Max.X-centre))
		w := a.Weights.With(model.Weight{Mass: g.trial, LCG: centre, Aft: new(centre - half), Fwd: new(centre + half)})
		curves, _ := p.ship.Girder.Bend(w, a.Floating, a.Result.Method)
		if g.after = append(g.after, curves); curves == nil || g.before == nil {
			return nil
		}
		if !f.isBallast() {
			ends = append(ends, box.Min.X, box.Max.X)
		}
	}
	for i := 1; i < parts; i++ {
		ends = append(ends, p.ship.Vessel.Particulars.Lpp*float64(i)/parts)
	}
	g.watch(ends...)
	return g
}

func (g *girder) watch(xs ...float64) {
	for _, x := range xs {
		if slices.ContainsFunc(g.stations, func(s station) bool { return s.x == x }) {
			continue
		}
		s, before := station{x: x}, g.before.At(x)
		for _, curves := range g.after {
			after := curves.At(x)
			s.shear = append(s.shear, (after.Shear-before.Shear)/g.trial)
			s.bending = append(s.bending, (after.Bending-before.Bending)/g.trial)
		}
		g.stations = append(g.stations, s)
	}
}

// strength keeps shear and bending within their limits in both ports, and makes their peaks the least.
// It reports whether they can be worked out.
func (p *planner) strength(ls *limits, ports []*stage) bool {
	for _, s := range ports {
		a := s.about
		if len(a.Strength.Points) == 0 || len(a.Strength.Limits) == 0 {
			return false
		}
		if p.girder == nil {
			if p.girder = p.newGirder(a); p.girder == nil {
				return false
			}
		}
		p.girder.watch(a.Strength.Shear.X, a.Strength.Bending.X)
	}
	for i, c := range ports[0].about.Strength.Criteria {
		l := ls.add(limit{id: c.ID, name: c.Name, price: required, aim: 0.005, allowance: 1, peakPrice: shearPrice * p.size})
		if l.stage = 0; c.ID == strength.BendingMoment {
			l.peakPrice = bendingPrice * p.size
		}
		for _, s := range ports {
			// What is not known of the loading may add to the peak.
			doubt := max(0, model.Known(s.about.Strength.Criteria[i].Margin.Value-marginOf(c.ID)(s.about)).Or(0))
			p.girder.addRows(l, s, doubt)
		}
	}
	return true
}

// addRows measure the load at each station as a share of its limit to each side, as the criterion does.
func (g *girder) addRows(l *limit, s *stage, doubt float64) {
	for _, at := range g.stations {
		point, most := strength.Curves(s.about.Strength.Points).At(at.x), s.about.Strength.Limits.At(at.x)
		value, direct, low, high := point.Shear, at.shear, most.ShearMin, most.ShearMax
		if l.id == strength.BendingMoment {
			value, direct, low, high = point.Bending, at.bending, most.BendingMin, most.BendingMax
		}
		from := strength.Origin(low, high)
		for _, side := range [2]float64{low - from, high - from} {
			if side != 0 {
				used := (value-from)/side + doubt
				l.rows = append(l.rows, &row{gauge: gauge{value: -used}, stage: s.index, direct: direct, factor: -1 / side})
			}
		}
	}
}
