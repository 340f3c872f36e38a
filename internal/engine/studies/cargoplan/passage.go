package cargoplan

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/words"
)

// passage is what happens to the bare ship between the two ports. Time on it is a share, from 0 to 1.
type passage struct {
	port model.ArrivalPort
	used model.Step
	// zone is when she enters the zone of arrival.
	zone     float64
	from, to sequence.State
	// shares are the times at which she is judged while the plan is made. Departure is first, and arrival is next.
	shares []float64
}

// newPassage gives the reason where she has too little fuel or water for it.
func newPassage(a *stability.Analysis, q model.Question) (v passage, lacking words.Message) {
	v.port, v.zone = *cmp.Or(q.Arrival, &model.ArrivalPort{}), 1
	mark := v.port.LoadLine
	if mark == cmp.Or(a.Condition.LoadLine, model.Summer) {
		v.port.LoadLine = ""
	}
	stocks := sequence.Stocks(a)
	if q.DaysAtSea != nil {
		days, use := *q.DaysAtSea, cmp.Or(q.DailyUse, &model.DailyUse{})
		aboard := stocks
		stocks = nil
		for i, daily := range []*float64{use.Fuel, use.Diesel, use.FreshWater} {
			stock := sequence.Stock{Kind: []model.Kind{model.Fuel, model.Diesel, model.FreshWater}[i]}
			if k := slices.IndexFunc(aboard, func(s sequence.Stock) bool { return s.Kind == stock.Kind }); k >= 0 {
				stock = aboard[k]
			}
			if stock.Used = days * numeric.Or(daily, 0); stock.Used > stock.Aboard {
				return v, words.M("cargoplan.runs-out", words.M("kind."+string(stock.Kind)), stock.Used, stock.Aboard)
			}
			stocks = append(stocks, stock)
		}
		if after := v.port.ZoneAfterDays; after != nil && *after < days && v.port.LoadLine != "" {
			v.zone = *after / days
		}
	}
	v.used = sequence.Voyage(a, stocks, "")[0]
	v.used.WaterDensity, v.used.LoadLine = v.port.WaterDensity, mark
	return v, lacking
}

// start sets the passage to begin from the bare ship.
func (v *passage) start(ship *stability.Ship, bare model.Condition) (err error) {
	v.from.Condition = bare
	v.to.Condition, _ = bare.After(v.used, ship.Vessel)
	if v.from.Weights, err = ship.Weigh(bare); err != nil {
		return err
	}
	v.shares = []float64{0}
	if len(v.used.Loads) > 0 || v.port != (model.ArrivalPort{}) {
		v.shares = append(v.shares, 1)
	}
	if v.zone < 1 {
		v.shares = append(v.shares, v.zone)
	}
	if len(v.used.Loads) > 0 {
		// Her tanks are slack as soon as she sails, and have their widest surfaces later on.
		v.shares = append(v.shares, 0.001, 0.5)
	}
	v.to.Weights, err = ship.Weigh(v.to.Condition)
	return err
}

// arrival is its place among the shares. A ship that uses nothing and goes nowhere arrives as she left.
func (v *passage) arrival() int { return min(1, len(v.shares)-1) }

// loading is the ship with her fillings at some levels, at one of the shares.
func (p *planner) loading(levels []float64, stage int) model.Condition {
	v := &p.passage
	share := v.shares[stage]
	condition := sequence.Between(v.from, v.to, v.used, share)
	if stage == 0 || share < v.zone || share == v.zone && !v.entersLowerZone(p.ship.Vessel) {
		condition.LoadLine = v.from.Condition.LoadLine
	}
	for j, f := range p.fillings {
		if level := levels[j] * f.aboard(share); level > 0 {
			for _, load := range f.loads(level) {
				condition = condition.WithLoad(load)
			}
		}
	}
	return condition
}

// entersLowerZone reports that the mark of arrival is the stricter. At the edge of a zone she must meet both.
func (v *passage) entersLowerZone(vessel *model.Vessel) bool {
	from, _ := vessel.LoadLineDraught(v.from.Condition.LoadLine)
	to, _ := vessel.LoadLineDraught(v.to.Condition.LoadLine)
	return to < from
}

// departure is the loading as she sails, with the passage as its sequence, so that its verdict goes on covering it.
// It also gives the names of the steps.
func (p *planner) departure(found *attempt) (condition model.Condition, names []words.Message) {
	v, steps, levels, sailing := &p.passage, []model.Step{}, found.measured, found.stages[0].actual.Weights
	condition = p.loading(levels, 0)
	last := condition
	stepTo := func(stage int, mark model.LoadLineMark, name words.Message) {
		step, there := model.Step{Name: name.Error(), LoadLine: mark}, p.loading(levels, stage)
		if there.WaterDensity != last.WaterDensity {
			step.WaterDensity = new(there.WaterDensity)
		}
		for _, load := range there.Loads {
			if before, _ := last.Load(load.Space); !sameAmount(before, load) {
				step.Loads = append(step.Loads, load)
			}
		}
		last, steps, names = there, append(steps, step), append(names, name)
	}
	if mark := v.port.LoadLine; mark != "" && v.zone > 0 {
		stepTo(slices.Index(v.shares, v.zone), "", words.M("cargoplan.step.zone", mark.Name()))
	}
	if v.arrival() > 0 {
		// What was said of the port holds there, even if the loading's own zone or water is changed later.
		stepTo(1, v.used.LoadLine, words.M("cargoplan.step.arrival"))
		arriving := &steps[len(steps)-1]
		arriving.MaxDraughtAtEnd, arriving.WaterDensity = v.port.MaxDraught, cmp.Or(v.port.WaterDensity, arriving.WaterDensity)
	} else if p.question.MaxDraught != nil {
		stepTo(0, "", words.M("cargoplan.leaving"))
	}
	if len(steps) > 0 {
		steps[0].MaxDraughtAtStart = p.question.MaxDraught
		condition.Sequence = &model.Sequence{Steps: sequence.Tied(sailing, steps)}
	}
	return condition, names
}

func sameAmount(a, b model.Load) bool {
	aKey, aValue := model.AmountOf(&a)
	bKey, bValue := model.AmountOf(&b)
	return aKey == bKey && aValue == bValue
}

// shareOf is the time of a moment of that sequence.
func (v *passage) shareOf(m sequence.Moment) float64 {
	if m.Step <= 1 && v.zone > 0 {
		return float64(m.Step) * m.Share * v.zone
	}
	return numeric.Between(v.zone, 1, m.Share)
}
