// Package standard makes the standard loading conditions of the 1960 code,
// §22 to §29, from a loading on departure.
package standard

import (
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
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
	has := func(kind model.Kind) bool {
		return slices.ContainsFunc(v.Spaces, func(s model.Space) bool { return s.Kind == kind })
	}
	switch {
	case mentions(v.Type, "passenger", "ferry", "客"), v.Passengers != nil:
		return Passenger
	case mentions(v.Type, "fish", "trawl", "渔"), v.Fishing != nil:
		return Fishing
	case mentions(v.Type, "tug", "拖"), v.Towing != nil:
		return Tug
	case mentions(v.Type, "tanker", "油"), has(model.CargoTank) && !has(model.Hold):
		return Tanker
	case mentions(v.Type, "timber", "木"), slices.ContainsFunc(departure.Condition.Weights, func(w model.Weight) bool { return w.Timber != nil }):
		return Timber
	}
	return DryCargo
}

// RoleOf is a weight's stated role, or else a guess. What is not recognised stays aboard, unless it is too heavy to be anything but cargo.
func RoleOf(w model.Weight, vessel *model.Vessel) model.Role {
	const heaviestOutfit = 0.1 // of the lightship
	switch {
	case w.Role != "":
		return w.Role
	case w.Timber != nil, w.PipeVolume > 0, w.GrainHeelingMoment > 0:
		return model.CargoRole
	case mentions(w.Name, "crew", "ballast", "hatch", "pontoon", "bulkhead", "gear", "constant", "船员", "压载", "舱盖", "常数"):
		return model.FixedRole
	case mentions(w.Name, "passenger", "baggage", "luggage", "旅客", "乘客", "行李"):
		return model.PassengersRole
	case w.Windage != nil, mentions(w.Name, "cargo", "hold", "container", "timber", "catch", "vehicle", "货", "集装箱", "木材", "渔获"):
		return model.CargoRole
	case mentions(w.Name, "ice", "salt", "冰", "盐"):
		return model.IceRole
	case mentions(w.Name, "store", "provision", "fuel", "oil", "coal", "bunker", "water", "备品", "食", "油", "煤", "水"):
		return model.StoresRole
	case w.Mass > heaviestOutfit*vessel.Lightship.Mass:
		return model.CargoRole
	}
	return model.FixedRole
}

// mentions reports whether a word of a text starts with one of some stems. Chinese has no spaces, so its stems may stand anywhere.
func mentions(text string, stems ...string) bool {
	text = " " + strings.Map(func(r rune) rune {
		if r < 'a' {
			return ' '
		}
		return r
	}, strings.ToLower(text))
	return slices.ContainsFunc(stems, func(stem string) bool {
		if stem[0] <= 'z' {
			stem = " " + stem
		}
		return strings.Contains(text, stem)
	})
}
