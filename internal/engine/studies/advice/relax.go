package advice

import (
	"math"
	"slices"
)

// setting is what has been decided about a tank. Until it is given a range it is
// free, and part of filling or emptying it is taken to do that part of the good.
type setting struct {
	noMore, noLess bool
	ranged         bool
	low, high      float64
	// near is where in its range it is expected to end, and so where its slope and free surface are read.
	near float64
}

var leftAlone = setting{noMore: true, noLess: true}

// plan is the best levels for some settings.
type plan struct {
	settings []setting
	levels   []float64
	cost     float64 // in tonnes, with the penalties
	// short says that it misses something that is wanted or required.
	short bool
	// undecided is a free tank that it leaves part-way, and rising is which way; −1 if there is none.
	undecided int
	rising    bool
}

// row is a demand, scaled so that the tank which does most for it changes it by one a tonne.
type row struct {
	demand
	atRest float64 // with every tank left alone
	scale  float64
	byTank []float64 // the direct part
	active bool
}

func (r *row) change(i int, e effect) float64 {
	if r.byTank == nil {
		return r.per.dot(e)
	}
	return r.per.dot(e) + r.byTank[i]*e.mass
}

// problem is the choice of levels under linear demands.
type problem struct {
	tanks  []*tank
	prices prices
	// Most rows never bind, so one joins the program only once a plan has broken it.
	rows, active []*row
	// offCentre is G's offset. Its size is a column of its own, with lever metres to each unit.
	offCentre *row
	lever     float64
	work      int // multiplications so far
}

// newProblem takes the levels that the tanks have in the linearised loading.
func newProblem(l *linear, demands []demand, tanks []*tank, levels []float64, prices prices) *problem {
	p := &problem{tanks: tanks, prices: prices, lever: l.base.Ship.Vessel.Particulars.Breadth / 2 / l.base.Weights.Mass}
	back := make([]effect, len(tanks))
	for i, t := range tanks {
		back[i] = t.restEffect.plus(-1, t.effect(levels[i]))
	}
	prepare := func(d demand) *row {
		r := &row{demand: d, atRest: d.value, scale: math.Abs(d.perOffCentre) * p.lever}
		for i, t := range tanks {
			if d.direct != nil {
				r.byTank = append(r.byTank, d.direct(t))
			}
			r.atRest += r.change(i, back[i])
			r.scale = max(r.scale, math.Abs(r.change(i, t.toTop)), math.Abs(r.change(i, t.toEmpty)))
		}
		return r
	}
	p.offCentre = prepare(demand{gauge: l.offCentre()})
	for _, d := range demands {
		if r := prepare(d); r.scale > 0 && !math.IsNaN(r.atRest) {
			p.rows = append(p.rows, r)
		}
	}
	return p
}

// column is a way to change one tank, from where its setting starts it.
type column struct {
	tank       int
	per        effect
	size, cost float64
}

// start is a ranged tank at the bottom of its range.
type start struct {
	tank   int
	change effect
}

func (p *problem) columns(settings []setting) (columns []column, starts []start, cost float64) {
	columns = make([]column, 0, 2*len(settings))
	for i, s := range settings {
		t := p.tanks[i]
		if s.ranged {
			layer := t.layer(s.near)
			atLow, rate := p.prices.within(t, s.low, s.high)
			starts = append(starts, start{i, t.effect(s.near).plus(-1, t.restEffect).plus(s.low-s.near, layer)})
			cost = cost + atLow
			columns = append(columns, column{i, layer, s.high - s.low, rate})
			continue
		}
		if room := t.top - t.rest; !s.noMore && t.rest < t.pressed-hair {
			columns = append(columns, column{i, t.toTop, room, p.prices.of(t, t.top) / room})
		}
		if !s.noLess && t.rest > hair {
			columns = append(columns, column{i, t.toEmpty, t.rest, p.prices.of(t, 0) / t.rest})
		}
	}
	return columns, starts, cost
}

// relax finds the cheapest plan for some settings, or nil if they cannot balance a transfer.
func (p *problem) relax(settings []setting) *plan {
	columns, starts, cost := p.columns(settings)
	for {
		lp := p.program(columns, starts)
		x, pivots, ok := lp.Solve()
		if p.work += (pivots+4)*len(lp.Rows)*len(lp.Cost) + 40*len(settings); !ok {
			return nil
		}
		changes := slices.Clone(starts)
		for j, c := range columns {
			if x[j] > hair {
				changes = append(changes, start{c.tank, effect{}.plus(x[j], c.per)})
			}
		}
		made := &plan{settings: settings, cost: cost}
		if broken := p.measure(made, changes); broken != nil {
			broken.active, p.active = true, append(p.active, broken)
			continue
		}
		for j, price := range lp.Cost {
			made.cost += price * x[j]
		}
		p.read(made, columns, changes, x)
		return made
	}
}

func sumOf(changes []start) (total effect) {
	for _, c := range changes {
		total = total.plus(1, c.change)
	}
	return total
}

// after is the figure once some changes are made, whose sum is total.
func (r *row) after(changes []start, total effect) float64 {
	value := r.atRest + r.per.dot(total)
	if r.byTank != nil {
		for i := range changes {
			value += r.byTank[changes[i].tank] * changes[i].change.mass
		}
	}
	return value
}

// measure notes whether a plan misses an active row, and gives the worst broken of the others.
func (p *problem) measure(made *plan, changes []start) (broken *row) {
	const negligible = 1e-4 // tonnes
	total := sumOf(changes)
	off, worst := math.Abs(p.offCentre.after(changes, total)), negligible
	p.work += 4 * len(p.rows) * len(changes)
	for _, r := range p.rows {
		value := r.after(changes, total) + r.perOffCentre*off
		switch miss := max(r.low-value, value-r.high) / r.scale; {
		case !r.active && miss > worst:
			broken, worst = r, miss
		case r.active && miss > negligible && r.penalty >= wanted:
			made.short = true
		}
	}
	return broken
}

func (p *problem) read(made *plan, columns []column, changes []start, x []float64) {
	made.levels, made.undecided = make([]float64, len(p.tanks)), -1
	for i, t := range p.tanks {
		made.levels[i] = t.rest
	}
	for _, c := range changes {
		made.levels[c.tank] += c.change.mass
	}
	most := hair
	for j, c := range columns {
		bothWays := j > 0 && columns[j-1].tank == c.tank && x[j-1] > hair
		if !made.settings[c.tank].ranged && (x[j] < c.size-hair || bothWays) && x[j] > most {
			most, made.undecided, made.rising = x[j], c.tank, c.per.mass > 0
		}
	}
}
