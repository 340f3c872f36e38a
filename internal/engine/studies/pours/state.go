package pours

import (
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/holds"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// state is a loading as the sketch knows it.
type state struct {
	shares  []float64 // by unit
	working []bool    // in this step
	sums    []float64
}

func (m *sketch) first() state {
	return state{make([]float64, len(m.units)), make([]bool, len(m.units)), m.sumsOf(m.start.Weights)}
}

func (s state) clone() state {
	return state{slices.Clone(s.shares), slices.Clone(s.working), slices.Clone(s.sums)}
}

// begin makes it the start of a step from another.
func (s state) begin(from state) {
	copy(s.shares, from.shares)
	copy(s.sums, from.sums)
	clear(s.working)
}

// between makes it a moment of the step from one state to another.
func (s state) between(from, to state, share float64) {
	copy(s.working, to.working)
	for i := range s.shares {
		s.shares[i] = numeric.Between(from.shares[i], to.shares[i], share)
	}
	for i := range s.sums {
		s.sums[i] = numeric.Between(from.sums[i], to.sums[i], share)
	}
}

func (m *sketch) move(s state, unit int, share float64, working bool) {
	by := share - s.shares[unit]
	for i, sum := range m.units[unit].sums {
		s.sums[i] += by * sum
	}
	s.shares[unit], s.working[unit] = share, working
}

// concern is one kind of thing that can stop a plan.
type concern int

const (
	ofStrength concern = iota
	ofStability
	ofMarks
	ofTrim
	ofHeel
	ofHolds
	ofBerth
	ofGrain
	concerns
)

// room is how far she is from each kind of limit, as a share of it or in metres. Below zero she is beyond it.
type room [concerns]float64

// reading is what the sketch makes of a state.
type reading struct {
	room
	mark int // the one of the sketch's marks that is nearest
	// unease is greater for a state that an officer would like less, though it passes.
	unease float64
}

// manner is the limits that a plan sets itself.
type manner struct {
	reserve               room
	byHead, byStern, heel float64
}

// manner keeps a share of the usual reserves. With less than all of them she may also trim and list further.
func (m *sketch) manner(caution float64) manner {
	lpp := m.ship.Vessel.Particulars.Lpp
	how := manner{byHead: 0.003 * lpp, byStern: 0.022 * lpp, heel: 1.5}
	if caution < 1 {
		how = manner{byHead: 0.015 * lpp, byStern: 0.04 * lpp, heel: 0.9 * model.GreatestList}
	}
	for _, c := range m.start.Result.Criteria {
		switch limit := c.Required.Value; c.ID {
		case "trim-by-head":
			how.byHead = min(how.byHead, limit)
		case "trim-by-stern":
			how.byStern = min(how.byStern, limit)
		case "list":
			how.heel = min(how.heel, limit)
		}
	}
	for i, usual := range (room{0.1, 0.08, 0.01, 0.001 * lpp, 0.1, 0.02, 0.05, 0.03}) {
		how.reserve[i] = caution * usual
	}
	return how
}

// listCost is the rise of G that costs as much of the area to 30° as a metre of G off the centreline.
const listCost = 3.73

// read is the heart of the search, and allocates nothing.
func (m *sketch) read(s state, how *manner) (r reading) {
	mass := s.sums[atMass]
	corners, weights, beyond := m.locate(mass, s.sums[atMomentX])
	figure := func(i int) float64 {
		return weights[0]*corners[0][i] + weights[1]*corners[1][i] + weights[2]*corners[2][i] + weights[3]*corners[3][i]
	}
	used := 0.0
	for i, weight := range s.sums[atGirder:][:len(m.least)] {
		used = max(used, shareOfLimit(weight+figure(atMarks+len(m.marks)+i), m.least[i], m.most[i]))
	}
	r.room[ofStrength], r.room[ofMarks] = 1-used, 1
	for i := range m.marks {
		if margin := figure(atMarks + i); margin < r.room[ofMarks] {
			r.room[ofMarks], r.mark = margin, i
		}
	}
	height := heightOf(m.start.Weights)
	for i, u := range m.units {
		height += u.rise(s.shares[i], s.working[i])
	}
	kg, offCentre := height/mass, math.Abs(s.sums[atMomentY]/mass)
	r.room[ofStability] = figure(atHighestKG) - kg - listCost*offCentre
	heel := geometry.Degrees(offCentre / max(figure(atKM)-kg, 0.01))
	r.room[ofHeel] = how.heel - min(heel, 20)

	trim := figure(atTrim)
	water := buoyancy.Attitude{DraughtMid: figure(atDraught), TrimByStern: trim}
	r.room[ofTrim] = min(how.byStern-trim, trim+how.byHead, beyond)
	r.room[ofHolds], r.room[ofBerth] = m.roomInHolds(s, water), m.roomInBerth(s, water)

	if r.room[ofGrain] = 1; m.mayBeGrain {
		// Her lever is taken as wall-sided, and the grain's falls by a fifth at 40°.
		sin, cos := math.Sincos(geometry.Radians(figure(atGrainHeel)))
		bm := figure(atKM) - water.DraughtMid/2
		righting := mass * sin * (figure(atKM) - kg + bm/2*sin*sin/(cos*cos))
		heeling := m.grainMoment(s)*(1-figure(atGrainHeel)/200) + mass*offCentre
		r.room[ofGrain] = 1 - heeling/max(righting, heeling/3, 1)
	}

	lpp := m.ship.Vessel.Particulars.Lpp
	offTrim, tender := (trim-0.008*lpp)/(0.02*lpp), max(0, 1-2*r.room[ofStability])
	shifted := 1 - r.room[ofGrain]
	r.unease = used*used + shifted*shifted + offTrim*offTrim + (tender*tender+min(heel, 20)/3)/2
	return r
}

func (m *sketch) grainMoment(s state) float64 {
	moment := m.grainAtStart
	for i, u := range m.units {
		moment += numeric.Between(u.shifts.around(s.shares[i], s.working[i]))
	}
	return moment
}

func (m *sketch) roomInHolds(s state, water buoyancy.Attitude) float64 {
	least, lpp := 1.0, m.ship.Vessel.Particulars.Lpp
	for i, block := range m.ship.Holds.Blocks() {
		mass := holds.Mass{Block: block, Mass: s.sums[atGirder+len(m.least)+i]}
		mass.Least, mass.Most = block.Limits(water.Draught(block.X, lpp), m.start.Condition.Harbour)
		over, under := mass.Margins()
		least = min(least, over, under)
	}
	return least
}

func (m *sketch) roomInBerth(s state, water buoyancy.Attitude) float64 {
	least, berth := 1.0, m.start.Condition.Berth
	if berth == nil || !m.start.Condition.Harbour {
		return least
	}
	if berth.MaxDraught != nil {
		least = *berth.MaxDraught - water.DraughtMid - math.Abs(water.TrimByStern)/2
	}
	for i, u := range m.units {
		if hold := u.to[0].Space; berth.MaxAirDraught != nil && s.working[i] && hold.Kind == model.Hold {
			draught := water.Draught(hold.Bounds.Centre().X, m.ship.Vessel.Particulars.Lpp)
			least = min(least, *berth.MaxAirDraught-hold.HatchTop+draught)
		}
	}
	return least
}

func shareOfLimit(value, least, most float64) float64 {
	if least >= 0 || most <= 0 {
		return math.Abs(2*value-least-most) / max(most-least, 1)
	}
	if value < 0 {
		return value / least
	}
	return value / most
}

// locate gives the four grid points around a loading with their weights, which keep its mass and moment exactly.
// The last is how far within the grid she lies, roughly in metres.
func (m *sketch) locate(mass, moment float64) (corners [4][]float64, weights [4]float64, within float64) {
	i, next, down := numeric.Locate(len(m.grid), func(k int) float64 { return m.grid[k].mass }, mass)
	light, deep := &m.grid[i], &m.grid[next]
	at := func(j int) float64 { return numeric.Between(light.moments[j], deep.moments[j], down) }
	_, j, ahead := numeric.Locate(gridColumns, at, moment)
	const last = gridColumns - 1
	perMoment := (deep.figures[0][atTrim] - deep.figures[last][atTrim]) / (at(last) - at(0))
	within = min(perMoment*(moment-at(0)), perMoment*(at(last)-moment), 10*(down+0.1), 10*(1.1-down))
	return [4][]float64{light.figures[j-1], light.figures[j], deep.figures[j-1], deep.figures[j]},
		[4]float64{(1 - down) * (1 - ahead), (1 - down) * ahead, down * (1 - ahead), down * ahead}, within
}

// shortfall is how far a reading is below the room that is needed, and the concern that is most so.
func (r *reading) shortfall(needed *room) (sum float64, worst concern) {
	scales, most := room{1, 0.5, 3, 0.3, 0.1, 1, 0.3, 1}, 0.0
	for i, scale := range scales {
		if short := scale * (needed[i] - r.room[i]); short > 1e-9 {
			if sum += short; short > most {
				most, worst = short, concern(i)
			}
		}
	}
	return sum, worst
}

// nameOf says what a concern is, as it stood in a reading.
func (m *sketch) nameOf(c concern, r reading) words.Message {
	if c == ofMarks && len(m.marks) > 0 {
		return m.marks[r.mark].Name
	}
	names := [concerns]string{"strength", "stability", "trim", "trim", "heel", "holds", "berth", "grain"}
	return words.M("pours.concern." + names[c])
}
