package cargoplan_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// ship is a vessel with a loading that has her bunkers and stores aboard.
type ship struct {
	*stability.Ship
	sample model.Condition
}

func open(t testing.TB, id string) ship {
	if id != "sofia" {
		return ship{fleettest.Ship(t, id), must(fleet.Samples(id))[0]}
	}
	vessel := must(files.ReadVessel(t.Context(), reference.Read(t, "sofia/vessel.json")))
	return ship{
		must(stability.Prepare(t.Context(), vessel)),
		must(files.ReadCondition(reference.Read(t, "sofia/homogeneous-departure.json"))),
	}
}

// fixture is a voyage as a charterer might offer it, which need not be one that she can make.
func (s ship) fixture(seed uint64) model.Condition {
	random := rand.New(rand.NewPCG(seed, 13))
	between := func(low, high float64) *float64 { return new(numeric.Round(low+(high-low)*random.Float64(), 3)) }
	oneIn := func(n int) bool { return random.IntN(n) == 0 }
	zone := func() model.LoadLineMark {
		return []model.LoadLineMark{model.Summer, model.Winter, model.Tropical}[random.IntN(3)]
	}
	c, p, fuel, share := s.sample, s.Vessel.Particulars, 0.0, *between(0.4, 1)
	sample := must(s.Calculate(c))
	for _, load := range sample.Weights.Loads {
		if load.Space.Kind == model.Fuel && !load.Entry.Locked {
			c, fuel = c.WithLoad(load.Entry.WithMass(share*load.Mass)), fuel+share*load.Mass
		}
	}
	if c.LoadLine = zone(); oneIn(3) {
		c.WaterDensity = *between(1, 1.025)
	}
	q := &model.Question{Goal: model.PlanCargo}
	parcel := func() model.Parcel {
		switch {
		case s.OwesDamageCases():
			return model.Parcel{StowageFactor: between(1/1.05, 1/0.7)}
		case s.Spaces[0].Grain != nil && oneIn(3):
			return model.Parcel{StowageFactor: between(1.15, 1.7), Cargo: model.GrainCargo}
		}
		return model.Parcel{StowageFactor: between(0.35, 1.9), Cargo: model.BulkCargo}
	}
	one := parcel()
	switch random.IntN(6) {
	case 0:
		one.Mass = new(math.Round(*between(0.2, 0.4) * sample.Result.Deadweight))
		q.Parcels = []model.Parcel{one, parcel()}
	case 1:
		q.Mass = new(math.Round(*between(0.4, 0.75) * sample.Result.Deadweight))
		fallthrough
	default:
		q.StowageFactor, q.Cargo = one.StowageFactor, one.Cargo
	}
	if oneIn(3) {
		q.MaxDraught = between(0.8*p.SummerDraught, 1.02*p.SummerDraught)
	}
	if oneIn(3) {
		q.TrimByStern, q.TrimOnArrival = between(0, 0.006*p.Lpp), oneIn(2)
	}
	if !oneIn(4) {
		days := math.Round(*between(3, 25))
		q.DaysAtSea, q.DailyUse = &days, &model.DailyUse{Fuel: between(0.2*fuel/days, 0.9*fuel/days), FreshWater: new(2.0)}
		q.Arrival = &model.ArrivalPort{LoadLine: zone()}
		if oneIn(2) {
			q.Arrival.ZoneAfterDays = between(0, days)
		}
		if oneIn(3) {
			q.Arrival.MaxDraught, q.Arrival.WaterDensity = between(0.8*p.SummerDraught, p.SummerDraught), between(1, 1.025)
		}
	}
	c.Advice = q
	return c
}
