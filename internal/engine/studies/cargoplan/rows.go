package cargoplan

import (
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/strength"
	"plimsoll/internal/words"
)

// Everything is priced in tonnes of cargo. Each price is too small to buy any of what stands above it.
const (
	// Of missing a limit, by as much as a tonne in the best place could mend.
	required, wanted, uprightOnLeaving = 1e5, 1e3, 50.0
	// promised is the worth of a tonne of a fixed quantity.
	promised       = 20.0
	uprightAtSea   = 0.1
	ballastPrice   = 0.02 // of a tonne
	seamanlikeTrim = 0.004
	// As shares of her displacement: for the whole of the permissible bending and shear, and for one slack space.
	bendingPrice, shearPrice, slackPrice = 2e-4, 2e-5, 1e-5
)

// ample is the margin from which a criterion is far from being missed.
const ample = 0.5

// The ids of the limits that are no criteria.
const (
	draughtLimit = "draught"
	trimWanted   = "trim"
	spaceLimit   = "space"
	quantity     = "quantity"
	tablesEnd    = "tables"
	leastGM      = "gm-for-verdict"
	listLimit    = "upright"
)

// limit is something that the plan must keep to, or would like to. It has one row or many.
type limit struct {
	id    string
	name  words.Message
	stage int
	price float64
	// aim is the reserve that the plan keeps in hand, in the unit of the rows.
	aim float64
	// For a peak that is to be least, allowance is how high it may be and peakPrice is that of a unit of it.
	allowance, peakPrice float64
	// tonnes, for a limit on her draught, is the cargo that would use up a unit of reserve.
	tonnes float64

	rows  []*row
	scale float64 // the most that a tonne does for any row
}

func (l *limit) isHard() bool { return l.price >= wanted }

// shortfall is how far the loading that was measured is from keeping to it. It is negative for a reserve.
func (l *limit) shortfall() float64 {
	worst := math.Inf(-1)
	for _, r := range l.rows {
		worst = max(worst, -r.value)
	}
	return worst - l.allowance
}

// row is a reserve that may not fall below zero.
type row struct {
	gauge
	stage int
	// direct, if it is not nil, is what a tonne of each filling adds, by factor, besides its effect on the whole ship.
	direct []float64
	factor float64
	active bool
}

// limits is a list that is being made for one stage.
type limits struct {
	all   []*limit
	stage *stage
}

func (ls *limits) add(l limit, gauges ...gauge) *limit {
	l.stage = ls.stage.index
	for _, g := range gauges {
		if !math.IsNaN(g.value) {
			l.rows = append(l.rows, &row{gauge: g, stage: l.stage})
		}
	}
	ls.all = append(ls.all, &l)
	return &l
}

// limitsAt puts all that the plan must keep to into linear terms.
func (p *planner) limitsAt(ctx context.Context, stages []*stage, levels []float64) ([]*limit, error) {
	ls := &limits{}
	for _, ls.stage = range stages {
		ls.criteria()
		p.attitude(ls)
		p.holdMasses(ls)
		if ls.stage.index > p.passage.arrival() {
			continue
		}
		if err := p.damageLimits(ctx, ls); err != nil {
			return nil, err
		}
	}
	ls.stage = stages[p.passage.arrival()]
	p.stowage(ls, levels)
	if !p.strength(ls, stages[:ls.stage.index+1]) {
		p.evenness(ls, levels)
	}
	return ls.all, nil
}

func marginOf(id string) func(*stability.Analysis) float64 {
	return func(a *stability.Analysis) float64 {
		c, _ := model.FindCriterion(a.Result.Criteria, id)
		return c.SureMargin().Or(math.NaN())
	}
}

// criteria takes every one that she is judged by, whatever it is. Those that are the worst of many have rows elsewhere.
func (ls *limits) criteria() {
	const grace = 0.005 // the metres over her marks that still pass, which are not for planning on
	s := ls.stage
	for _, c := range s.about.Result.Criteria {
		l := limit{id: c.ID, name: c.Name, price: required, aim: 0.005}
		if c.RuleSet == model.Limits {
			l.aim = 0.001
		}
		switch {
		case !c.Margin.Known, c.RuleSet == strength.RuleSet, c.ID == "tank-capacity":
		case c.ID == model.HoldMass, c.ID == model.HoldPairMass:
		case c.ID == model.LoadLine:
			// Trim moves her draught amidships a little. That is left out, or she would be trimmed hard for a few tonnes.
			l.aim, l.tonnes, l.name = 0.0005, 100*s.about.Floating.TPC, words.M("cargoplan.marks", s.about.Mark.Name.Name())
			ls.add(l, s.asSheIs(gauge{c.SureMargin().Value*c.Required.Value - grace, effect{mass: -1 / l.tonnes}}))
		case c.ID == "trim-by-stern":
			l.aim = 0.004
			ls.add(l, s.trim().times(-1, c.Required.Value))
		case c.ID == "trim-by-head":
			l.aim = 0.004
			ls.add(l, s.trim().times(1, c.Required.Value))
		default:
			margin, loss := s.gauge(marginOf(c.ID))
			if margin.value > ample && margin.per.z > 0 && c.Bound == model.AtLeast {
				continue // it happens to gain from a higher G here, which says nothing of a stow far from here
			}
			margin.value += loss * math.Abs(s.about.OffCentre())
			off := s.offCentre()
			ls.add(l, gauge{margin.value - loss*off.value, margin.per.plus(-loss, off.per)},
				gauge{margin.value + loss*off.value, margin.per.plus(loss, off.per)})
		}
	}
}

func (s *stage) trim() gauge {
	trim, _ := s.gauge(func(a *stability.Analysis) float64 { return a.Floating.Rest.TrimByStern })
	return trim
}

// attitude is how she is to lie: her list, her trim, and her draught in each port.
func (p *planner) attitude(ls *limits) {
	const listOnLeaving, listAtSea, trimWithin, usualTrim = 0.3, 1.0, 0.007, 0.005 // degrees, metres, and of her length
	s, q, lpp := ls.stage, p.question, p.ship.Vessel.Particulars.Lpp
	leaving, arriving := s.index == 0, s.index == p.passage.arrival()
	gm, _ := s.gauge(func(a *stability.Analysis) float64 { return a.Floating.GM })
	if p.leastGM > 0 && (leaving || arriving) {
		ls.add(limit{id: leastGM, name: p.leastGMFor, price: required, aim: 0.005}, gm.times(1, -p.leastGM))
	}
	if !leaving && !arriving {
		return
	}
	if p.parcels[0].Cargo == model.LiquidCargo {
		p.firm(ls, gm)
	}
	off, list, upright := s.offCentre(), listOnLeaving, limit{id: listLimit, price: uprightOnLeaving}
	if upright.name = words.M("cargoplan.upright"); !leaving {
		list, upright.price = listAtSea, uprightAtSea
	}
	most := s.about.Floating.GM * geometry.Radians(list)
	ls.add(upright, off.times(1, most), off.times(-1, most))

	trim := s.trim()
	if want := q.TrimByStern; want != nil && (arriving && q.TrimOnArrival || leaving && !q.TrimOnArrival) {
		ls.add(limit{id: trimWanted, name: words.M("cargoplan.trim"), price: wanted, aim: trimWithin},
			trim.times(1, 1.1*trimWithin-*want), trim.times(-1, 1.1*trimWithin+*want))
	} else {
		ls.add(limit{price: 2 * seamanlikeTrim}, trim)
		ls.add(limit{price: seamanlikeTrim}, trim.times(-1, usualTrim*lpp))
		if !leaving {
			// It is worth ballast on passage, but never cargo, to keep her well off her head.
			ls.add(limit{price: 2 * ballastPrice}, trim.times(1, usualTrim*lpp/2))
		}
	}
	for i, deepest := range []*float64{q.MaxDraught, p.passage.port.MaxDraught} {
		if deepest != nil && s.index == i {
			end := func(x float64) gauge {
				draught, _ := s.gauge(func(a *stability.Analysis) float64 { return a.Floating.Rest.Draught(x, lpp) })
				return draught.times(-1, *deepest)
			}
			ls.add(limit{
				id: draughtLimit, name: words.M("cargoplan.draught", *deepest), price: required, aim: 0.001,
				tonnes: 100 * s.about.Floating.TPC,
			}, end(0), end(lpp))
		}
	}
	if s.about.Result.Method == model.BookletMethod {
		p.tables(ls, trim)
	}
}

// firm keeps a tanker from lolling by the degree or two in which her full tanks have a free surface.
func (p *planner) firm(ls *limits, gm gauge) {
	const comfortable = 0.15 // m
	w := ls.stage.actual.Weights
	loss := hiddenSurface(w) / w.Mass
	gm.per.hidden, gm.per.mass = -1/w.Mass, gm.per.mass+loss/w.Mass
	ls.add(limit{id: listLimit, name: words.M("cargoplan.firm"), price: uprightOnLeaving, aim: 0.03}, gm.times(1, -loss))
	ls.add(limit{price: ballastPrice / 2}, gm.times(1, -loss-comfortable))
}

// tables keep her where her booklet can judge her.
func (p *planner) tables(ls *limits, trim gauge) {
	const beyondTrims = 0.012 // of her length
	a, tables := ls.stage.about, p.ship.Tables
	low, high := tables.Hydrostatics.Trims()
	beyond, name := beyondTrims*p.ship.Vessel.Particulars.Lpp, words.M("advice.keeps-tables")
	ls.add(limit{id: tablesEnd, name: name, price: required, aim: 0.05},
		trim.times(1, beyond-low), trim.times(-1, high+beyond))

	heavier := a.Weights.WaterDensity / p.ship.Vessel.Booklet.Density
	_, deepest, _ := tables.Hydrostatics.Covers(a.Floating.Upright.TrimByStern, a.Weights.Mass/heavier)
	_, deepestKN, _ := tables.CrossCurves.Covers(a.Floating.Upright.TrimByStern, a.Weights.Mass/heavier)
	ls.add(limit{id: tablesEnd, name: words.M("cargoplan.tables-end"), price: required, aim: 1e-4 * p.size},
		gauge{heavier*min(deepest, deepestKN) - ls.stage.actual.Weights.Mass, effect{mass: -1}})
}

// addSum adds a row that keeps a weighted sum of the levels under a ceiling.
func (l *limit) addSum(ceiling float64, levels, weights []float64) {
	for j, level := range levels {
		ceiling -= weights[j] * level
	}
	l.rows = append(l.rows, &row{gauge: gauge{value: ceiling}, stage: l.stage, direct: weights, factor: -1})
}

// stowage keeps each parcel to its quantity, and the fillings of a place from taking more room than it has.
func (p *planner) stowage(ls *limits, levels []float64) {
	const impossible = 100 * required
	for i, parcel := range p.parcels {
		if parcel.Mass == nil {
			continue
		}
		ceiling, counted := *parcel.Mass, make([]float64, len(levels))
		for j, f := range p.fillings {
			if f.parcel == i {
				ceiling, counted[j] = ceiling+f.floor, 1
			}
		}
		ls.add(limit{id: quantity, price: impossible}).addSum(ceiling, levels, counted)
	}
	for j, f := range p.fillings {
		if len(f.rivals) > 0 && f.rivals[0] > j {
			shares := make([]float64, len(levels))
			for _, k := range append(slices.Clone(f.rivals), j) {
				shares[k] = 1 / p.fillings[k].top
			}
			ls.add(limit{id: spaceLimit, price: impossible}).addSum(1, levels, shares)
		}
	}
}

// evenness fills the holds alike, in a ship whose bending cannot be worked out.
func (p *planner) evenness(ls *limits, levels []float64) {
	even := ls.add(limit{price: ballastPrice, allowance: 1, peakPrice: bendingPrice * p.size})
	for j, f := range p.fillings {
		if !f.shifts {
			share := make([]float64, len(levels))
			share[j] = 1 / f.top
			even.addSum(0, levels, share)
		}
	}
}
