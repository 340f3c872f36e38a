package rules

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

func (ship *Ship) judgedBy(id string) bool {
	return slices.Contains(Chosen(ship.Vessel, ship.Condition), id)
}

// isType looks for any of some words in her type, which is free text.
func (ship *Ship) isType(names ...string) bool { return words.Contains(ship.Vessel.Type, names...) }

// IsFishingVessel goes by her type, her data or her own rule sets.
func IsFishingVessel(vessel *model.Vessel) bool {
	return vessel.Fishing != nil || slices.Contains(vessel.Rules, fishingID) ||
		words.Contains(vessel.Type, "fishing", "trawler", "seiner", "渔")
}

// IsPassengerShip goes by any sign of passengers. A type alone brings in
// its clauses, so that missing data is named and not passed over.
func IsPassengerShip(vessel *model.Vessel, condition *model.Condition) bool {
	aboard := condition.Passengers
	return vessel.Passengers != nil || vessel.PassengerSurvival != nil || aboard != nil && *aboard > 0 ||
		slices.Contains(vessel.Rules, passengerID) || slices.Contains(condition.Rules, passengerID) ||
		words.Contains(vessel.Type, "passenger", "ferry", "cruise", "ropax", "ro-pax", "客")
}

func (ship *Ship) isPassengerShip() bool { return IsPassengerShip(ship.Vessel, ship.Condition) }

func (ship *Ship) isTug() bool {
	return ship.Vessel.Towing != nil || ship.isType("tug", "拖轮", "拖船")
}

// IsTanker goes by her type, or by her having cargo tanks and no holds, unless she is of a type that carries some besides.
func IsTanker(vessel *model.Vessel) bool {
	onlyTanks := model.HasSpaceOf(vessel, model.CargoTank) && !model.HasSpaceOf(vessel, model.Hold)
	other := words.Contains(vessel.Type, "supply", "offshore", "tug", "fish", "passenger", "ferry", "naval",
		"供应", "拖", "渔", "客")
	return words.Contains(vessel.Type, "tanker", "油", "液货") || onlyTanks && !other
}

func (ship *Ship) isTanker() bool { return ship.isType("tanker", "油") }

// isContainerShip takes in any ship while she carries boxes on deck.
func (ship *Ship) isContainerShip() bool {
	w := ship.Weights
	return ship.isType("container", "集装箱") || w != nil && w.Containers != nil && w.Containers.DeckBoxes > 0
}

func (ship *Ship) isCargoShip() bool {
	return ship.isTanker() || ship.isType("container", "cargo", "bulk", "carrier", "barge", "集装箱", "货", "驳")
}

// IsBulkCarrier goes by her type, which takes in ore and combination carriers.
func IsBulkCarrier(vessel *model.Vessel) bool {
	return words.Contains(vessel.Type, "bulk", "ore carrier", "ore-carrier", "combination", "散货", "矿砂")
}

// Tows reports a ship that is meant to tow, by her type or by her rule sets.
func (ship *Ship) Tows() bool { return ship.isTug() || ship.judgedBy(imoTowing.ID) }
