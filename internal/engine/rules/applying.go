package rules

import (
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// Family is the authority behind one or more rule sets.
// A ship is judged by one family, and may be compared with others.
type Family string

// IMO is the only family of several sets. Each other set is a family by itself.
const IMO Family = "imo"

func familyOf(id string) Family {
	if strings.HasPrefix(id, "imo-") {
		return IMO
	}
	return Family(id)
}

// leading is the family of a list of sets. IMO sets beside a national code are there for comparison.
func leading(ids []string) (family Family) {
	for _, id := range ids {
		if family = familyOf(id); family != IMO {
			break
		}
	}
	return family
}

// FamilyOf is her own family, unless the condition chooses only sets of another.
// A vessel that is judged by her limit curve alone has none.
func FamilyOf(vessel *model.Vessel, condition *model.Condition) Family {
	own, chosen := leading(vessel.Rules), Chosen(vessel, condition)
	if len(chosen) == 0 || slices.ContainsFunc(chosen, func(id string) bool { return familyOf(id) == own }) {
		return own
	}
	return leading(chosen)
}

// Chosen are the ids of the rule sets that are switched on.
func Chosen(vessel *model.Vessel, condition *model.Condition) []string {
	if condition.Rules != nil {
		return condition.Rules
	}
	return vessel.Rules
}

// InForce are the sets whose criteria are in the result: the chosen ones, and the Grain Code if she carries grain.
func InForce(vessel *model.Vessel, condition *model.Condition) []Set {
	ids := Chosen(vessel, condition)
	if condition.CarriesGrain() {
		ids = append(slices.Clip(ids), GrainID)
	}
	return setsOf(ids, nil)
}

// SwitchedOff are the sets that her family asks of a ship of her type, but that are not in force.
func SwitchedOff(vessel *model.Vessel, condition *model.Condition) []Set {
	family := FamilyOf(vessel, condition)
	ids := slices.DeleteFunc(slices.Clone(vessel.Rules), func(id string) bool { return familyOf(id) != family })
	if family == IMO || HasCurveAlone(vessel, condition) {
		ids = append(ids, (&Ship{Vessel: vessel, Condition: condition}).imoSets()...)
	}
	if len(Chosen(vessel, condition)) > 0 && hasStandIn(vessel, condition) {
		ids = slices.DeleteFunc(ids, func(id string) bool { return id == generalID })
	}
	return setsOf(ids, InForce(vessel, condition))
}

// HasCurveAlone reports a ship of no family, whose limit curve stands for the IMO sets.
func HasCurveAlone(vessel *model.Vessel, condition *model.Condition) bool {
	return HasLimitCurve(vessel) && FamilyOf(vessel, condition) == ""
}

// SetAside are her own sets, where the condition judges her by another family.
func SetAside(vessel *model.Vessel, condition *model.Condition) []Set {
	own := leading(vessel.Rules)
	if FamilyOf(vessel, condition) == own {
		return nil
	}
	ids := slices.DeleteFunc(slices.Clone(vessel.Rules), func(id string) bool { return familyOf(id) != own })
	return setsOf(ids, InForce(vessel, condition))
}

// imoSets are those that the IS Code asks of her type.
func (ship *Ship) imoSets() []string {
	const shortest = 24 // m: the weather criterion is not for smaller craft, nor for warships
	ids := []string{generalID}
	if ship.Vessel.Particulars.Lpp >= shortest && !ship.isType("naval", "warship", "frigate", "destroyer", "舰") {
		ids = append(ids, weatherID)
	}
	if ship.isPassengerShip() {
		ids = append(ids, passengerID)
	}
	if IsFishingVessel(ship.Vessel) {
		ids = append(ids, fishingID)
	}
	if ship.isTug() {
		ids = append(ids, imoTowing.ID)
	}
	return ids
}

// hasStandIn reports a chosen set that may take the place of the general criteria in this ship.
// The timber set falls back on them by itself.
func hasStandIn(vessel *model.Vessel, condition *model.Condition) bool {
	chosen := Chosen(vessel, condition)
	supplies := slices.Contains(vessel.Rules, supplyID) ||
		words.Contains(vessel.Type, "supply", "offshore", "osv", "psv", "tug", "供应", "拖")
	return slices.Contains(chosen, timberID) || slices.Contains(chosen, fishingID) ||
		slices.Contains(chosen, supplyID) && supplies
}

// setsOf looks up each id once, and leaves out some sets.
func setsOf(ids []string, except []Set) (sets []Set) {
	for _, id := range ids {
		same := func(s Set) bool { return s.ID == id }
		if set, found := Find(id); found && !slices.ContainsFunc(sets, same) && !slices.ContainsFunc(except, same) {
			sets = append(sets, set)
		}
	}
	return sets
}

// countsConsumables reports whether a set takes the worst tanks of each consumable as slack (IS Code B 3.1.4).
// A limit curve takes the place of the criteria of her family.
func (set Set) countsConsumables(ship *Ship) bool {
	if set.ID == bookletID {
		family := FamilyOf(ship.Vessel, ship.Condition)
		return family == IMO || family == ""
	}
	return familyOf(set.ID) == IMO
}
