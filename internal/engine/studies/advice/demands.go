package advice

import (
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/words"
)

// demand holds a figure between two bounds.
type demand struct {
	gauge
	low, high float64
	// penalty is the cost of missing it by as much as one tonne could correct.
	penalty float64
	// name says what it protects, where that can stand in the way of the goal.
	name words.Message
	// direct, where it is not nil, is what a tonne in a tank adds besides its effect on the whole ship.
	direct func(*tank) float64
}

// The penalties. Every demand can be missed at a price, so that a goal out of reach still shows how near she can get.
const (
	preferred = 1.5
	wanted    = 1e3
	required  = 1e6
)

var unbounded = math.Inf(1)

// demands puts the aim into linear terms. Caution scales the reserves.
func (aim *aim) demands(l *linear, caution float64) []demand {
	gm := l.gauge(func(a *stability.Analysis) float64 { return a.Floating.GM })
	gm.perOffCentre = 0
	demands := []demand{{
		gauge: gm, low: aim.leastGM + 0.003*caution, high: unbounded,
		penalty: required, name: words.M("advice.keeps-gm"),
	}}
	if aim.goal == lowerG {
		demands[0].penalty = wanted
	}
	demands = append(demands, aim.heelDemands(l)...)
	demands = append(demands, aim.trimDemands(l)...)
	demands = append(demands, aim.lollDemands(l)...)
	for _, c := range l.about.Result.Criteria {
		least, penalty, owed := aim.leastMargin(c, caution)
		if !owed || !c.Margin.Known || isStrength(c) || isHoldMass(c) || c.ID == "tank-capacity" {
			continue
		}
		margin := l.gauge(func(a *stability.Analysis) float64 {
			there, _ := model.FindCriterion(a.Result.Criteria, c.ID)
			return straightened(there)
		})
		if c.ID == model.GreatestGM {
			// A tank that is just slack takes much from GM on paper, and next to nothing from a heavy roll.
			margin.per.surface = -margin.per.z
			margin.value -= margin.per.z * max(0, l.base.Weights.FreeSurfaceMoment-aim.start.Weights.FreeSurfaceMoment)
		}
		demands = append(demands, demand{gauge: margin, low: least, high: unbounded, penalty: penalty, name: c.Name})
	}
	demands = append(demands, aim.holdDemands(l, caution)...)
	return append(demands, aim.strengthDemands(l, caution)...)
}

// straightened is a criterion's margin in a form that is nearly straight. That for the loss of a crane's load is a
// ratio to an area which may vanish, so it is taken as a share of the actual value instead.
func straightened(c model.Criterion) float64 {
	margin := c.SureMargin().Or(math.NaN())
	if c.ID == rules.LossOfLoad && margin > 0 {
		return margin / (1 + margin)
	}
	return margin
}

func (aim *aim) leastMargin(c model.Criterion, caution float64) (least, penalty float64, owed bool) {
	duty, was := aim.dutyTo(c)
	if duty == makeGood {
		return reserve(c) * caution, wanted, true
	}
	return min(was, reserve(c)) + reserve(c)*max(0, caution-1)/4, required, duty != nothing
}

// heelDemands ask for a righting lever on both sides at the heel that she is allowed.
// A ship that is to come upright is brought exactly so, where that takes no other tank.
func (aim *aim) heelDemands(l *linear) []demand {
	within := func(heel, penalty float64) demand {
		lever := l.gauge(func(a *stability.Analysis) float64 {
			return min(a.Floating.GZ.At(heel), -a.Floating.GZ.At(-heel)) / math.Cos(geometry.Radians(heel))
		})
		return demand{gauge: lever, high: unbounded, penalty: penalty, name: words.M("advice.keeps-heel")}
	}
	if aim.goal == model.BringUpright {
		return []demand{within(uprightWithin/3, wanted), within(0, 3*preferred)}
	}
	return []demand{within(max(aim.heel, uprightWithin/2), required)}
}

// trimDemands reach the trim that was asked for. Otherwise they keep her within
// her tables, and prefer her present trim, or one between even keel and a little by the stern.
func (aim *aim) trimDemands(l *linear) []demand {
	const usualTrim, beyondTables = 0.01, 0.012 // of her length
	trim := l.gauge(func(a *stability.Analysis) float64 { return a.Floating.Rest.TrimByStern })
	trim.value += trim.perOffCentre * math.Abs(l.about.OffCentre())
	trim.perOffCentre = 0
	if aim.goal == model.ReachTrim {
		return []demand{{gauge: trim, low: aim.trim - trimWithin/10, high: aim.trim + trimWithin/10, penalty: wanted}}
	}
	ship, now := aim.start.Ship, 0.0
	if f := aim.start.Floating; f.GZ != nil && f.Unreliable.IsZero() {
		now = f.Rest.TrimByStern
	}
	lpp := ship.Vessel.Particulars.Lpp
	demands := []demand{{
		gauge: trim, low: min(now, 0) - usualTrim*lpp/10,
		high: max(now+usualTrim*lpp/10, usualTrim*lpp), penalty: preferred,
	}}
	if l.base.Result.Method == model.BookletMethod {
		low, high := ship.Tables.Hydrostatics.Trims()
		demands = append(demands, demand{
			gauge: trim, low: min(now, low-beyondTables*lpp), high: max(now, high+beyondTables*lpp),
			penalty: required, name: words.M("advice.keeps-tables"),
		})
	}
	return demands
}

// lollDemands let no weight go to the high side, and prefer that none goes to the low side either.
func (aim *aim) lollDemands(l *linear) []demand {
	if aim.lowSide == 0 {
		return nil
	}
	side, w := float64(aim.lowSide), l.base.Weights
	toLowSide := gauge{value: side * (w.Moment.Y - aim.start.Weights.Moment.Y), per: effect{y: side}}
	rounding := stillCentred * w.Mass / 4
	return []demand{
		{gauge: toLowSide, low: -rounding, high: unbounded, penalty: required, name: words.M("advice.keeps-low-side")},
		{gauge: toLowSide, low: -unbounded, high: rounding, penalty: wanted / 20},
	}
}
