// Package standard makes the standard loading conditions of the 1960 code,
// §22 to §29, from a loading on departure.
package standard

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/words"
)

// Type is a kind of ship that the code lists conditions for. Each has the name "standard." + type in the catalogues.
type Type string

// The types.
const (
	Passenger Type = "passenger"
	DryCargo  Type = "dry-cargo"
	Tanker    Type = "tanker"
	Timber    Type = "timber"
	Tug       Type = "tug"
	Fishing   Type = "fishing"
)

// Types lists them in the code's order.
var Types = []Type{Passenger, DryCargo, Tanker, Timber, Tug, Fishing}

// TypeOf goes by the vessel's stated type, and then by her data and her cargo.
func TypeOf(departure *stability.Analysis) Type {
	v := departure.Ship.Vessel
	switch {
	case words.Mentions(v.Type, "passenger", "ferry", "客"), v.Passengers != nil:
		return Passenger
	case words.Mentions(v.Type, "fish", "trawl", "渔"), v.Fishing != nil:
		return Fishing
	case words.Mentions(v.Type, "tug", "拖"), v.Towing != nil:
		return Tug
	case words.Mentions(v.Type, "tanker", "油"), model.HasSpaceOf(v, model.CargoTank) && !model.HasSpaceOf(v, model.Hold):
		return Tanker
	case words.Mentions(v.Type, "timber", "木"),
		slices.ContainsFunc(departure.Condition.Weights, func(w model.Weight) bool { return w.Timber != nil }):
		return Timber
	}
	return DryCargo
}

// RoleOf is a weight's stated role, or else a guess.
// What is not recognised stays aboard, unless it is too heavy to be anything but cargo.
func RoleOf(w model.Weight, vessel *model.Vessel) model.Role {
	const heaviestOutfit = 0.1 // of the lightship
	if role := cmp.Or(w.Role, w.NamedRole()); role != "" {
		return role
	}
	if w.Mass > heaviestOutfit*vessel.Lightship.Mass {
		return model.CargoRole
	}
	return model.FixedRole
}
