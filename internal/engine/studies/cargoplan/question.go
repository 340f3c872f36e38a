package cargoplan

import (
	"cmp"
	"fmt"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/words"
)

// The stowage factors, in m³/t, and the densities, in t/m³, that a cargo can have. Any in ft³/t or kg/m³ is
// beyond them.
const (
	LeastFactor, MostFactor   = 0.2, 10.0
	LeastDensity, MostDensity = 0.4, 3.0
	LeastWater, MostWater     = 0.99, 1.05
	MostParcels               = 8
)

// MostDraught is the greatest draught limit, in metres, that a port can have.
const MostDraught = 50.0

// KindOf is a parcel's own kind, or else the one that is meant where it names none.
func KindOf(vessel *model.Vessel, condition *model.Condition, parcel model.Parcel) model.Cargo {
	switch {
	case parcel.Cargo != "":
		return parcel.Cargo
	case model.HasSpaceOf(vessel, model.CargoTank) && (rules.IsTanker(vessel) || !model.HasSpaceOf(vessel, model.Hold)):
		return model.LiquidCargo
	case !SignOfGrain(condition, parcel).IsZero():
		return model.GrainCargo
	}
	return model.BulkCargo
}

// SpaceFor is the kind of space that a cargo goes into.
func SpaceFor(cargo model.Cargo) model.Kind {
	if cargo == model.LiquidCargo {
		return model.CargoTank
	}
	return model.Hold
}

// Parcels gives the cargo of a question as parcels, each with its kind. The last pours stow like the cargo under them,
// unless they are said not to.
func Parcels(a *stability.Analysis, q model.Question) []model.Parcel {
	parcels := slices.Clone(q.Parcels)
	if len(parcels) == 0 {
		parcels = []model.Parcel{{StowageFactor: q.StowageFactor, Mass: q.Mass}}
	}
	for i := range parcels {
		parcels[i].Cargo = cmp.Or(parcels[i].Cargo, q.Cargo)
		parcels[i].Cargo = KindOf(a.Ship.Vessel, &a.Condition, parcels[i])
	}
	for _, load := range a.Weights.Loads {
		if p := &parcels[0]; p.StowageFactor == nil && p.Density == nil && load.Mass > 0 && load.Density > 0 &&
			slices.Contains(q.TrimWith, load.Space.ID) {
			p.Density = new(load.Density)
		}
	}
	return parcels
}

// checker keeps the first fault of a question.
type checker struct {
	vessel *model.Vessel
	err    error
}

func (c *checker) refuse(wrong bool, place string, why words.Message) {
	if wrong && c.err == nil {
		c.err = validate.At("advice"+place, why)
	}
}

func (c *checker) within(place string, value *float64, least, most float64) {
	v := numeric.Or(value, least)
	c.refuse(!(v >= least && v <= most), place, words.M("invalid.out-of-range", v, least, numeric.Tidy(most)))
}

func (c *checker) spaces(place string, ids []string, cargo model.Cargo) {
	for _, id := range ids {
		space, found := c.vessel.Space(id)
		c.refuse(!found || space.Kind != SpaceFor(cargo), place, words.M("cargoplan.wrong-space", id))
	}
}

func check(vessel *model.Vessel, q model.Question, parcels []model.Parcel) error {
	c, p := &checker{vessel: vessel}, vessel.Particulars
	c.refuse(len(parcels) > MostParcels, ".parcels", words.M("cargoplan.many-parcels", MostParcels))
	c.refuse(len(q.Parcels) > 0 && (q.StowageFactor != nil || q.Mass != nil), "", words.M("cargoplan.parcels-or-cargo"))
	for i, parcel := range parcels {
		place := ""
		if len(q.Parcels) > 0 {
			place = fmt.Sprintf(".parcels[%d]", i)
		}
		c.refuse(parcel.StowageFactor == nil && parcel.Density == nil, place,
			words.M("advice.needs", string(q.Goal), "stowageFactor"))
		c.refuse(parcel.StowageFactor != nil && parcel.Density != nil, place,
			words.M("invalid.not-both", "density", "stowageFactor"))
		c.within(place+".stowageFactor", parcel.StowageFactor, LeastFactor, MostFactor)
		c.within(place+".density", parcel.Density, 1/MostFactor, 1/LeastFactor)
		c.within(place+".mass", parcel.Mass, 0.1, 1e6)
		c.spaces(place+".spaces", parcel.Spaces, parcel.Cargo)
	}
	if with := q.TrimWith; len(with) > 0 {
		c.refuse(len(with) != 2 || with[0] == with[1] || len(parcels) > 1, ".trimWith", words.M("cargoplan.two-holds"))
		c.spaces(".trimWith", with, parcels[0].Cargo)
	}
	c.within(".trimByStern", q.TrimByStern, -p.Lpp/20, p.Lpp/20)
	c.within(".maxDraught", q.MaxDraught, 0.1, MostDraught)
	c.passage(q)
	return c.err
}

func (c *checker) passage(q model.Question) {
	use, port := cmp.Or(q.DailyUse, &model.DailyUse{}), cmp.Or(q.Arrival, &model.ArrivalPort{})
	c.within(".daysAtSea", q.DaysAtSea, 0, 365)
	c.within(".dailyUse.fuel", use.Fuel, 0, 1000)
	c.within(".dailyUse.diesel", use.Diesel, 0, 1000)
	c.within(".dailyUse.freshWater", use.FreshWater, 0, 1000)
	uses := *use != model.DailyUse{}
	c.refuse(numeric.Or(q.DaysAtSea, 0) > 0 && !uses, ".dailyUse", words.M("cargoplan.needs-use"))
	c.refuse(q.DaysAtSea == nil && (uses || port.ZoneAfterDays != nil), ".daysAtSea", words.M("cargoplan.needs-days"))
	c.within(".arrival.zoneAfterDays", port.ZoneAfterDays, 0, numeric.Or(q.DaysAtSea, 0))
	c.within(".arrival.waterDensity", port.WaterDensity, LeastWater, MostWater)
	c.within(".arrival.maxDraught", port.MaxDraught, 0.1, MostDraught)
}
