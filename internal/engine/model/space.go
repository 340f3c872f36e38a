package model

import "slices"

// Space is a tank or a hold, given by a shape or by a capacity table.
type Space struct {
	ID           string        `json:"id"`
	Name         string        `json:"name"`
	Kind         Kind          `json:"kind"`
	Density      float64       `json:"density,omitempty"` // of its usual contents
	Aft          *float64      `json:"aft,omitempty"`
	Fwd          *float64      `json:"fwd,omitempty"`
	Shape        *Shape        `json:"shape,omitempty"`
	Table        []CapacityRow `json:"table,omitempty"`
	SoundingPipe *Pipe         `json:"soundingPipe,omitempty"`
	Sensor       *Sensor       `json:"sensor,omitempty"`
	// HeelCorrections go with the table, and are used for readings alone.
	HeelCorrections []HeelCorrection `json:"heelCorrections,omitempty"`
	// UllageHeight is the sounding at which the ullage is zero, where that is not the top of the space.
	UllageHeight float64 `json:"ullageHeight,omitempty"`
	SpaceRuleData
	HoldData
}

// Kind is what a space is for.
type Kind string

// The kinds of space.
const (
	Hold       Kind = "hold"
	Ballast    Kind = "ballast"
	Fuel       Kind = "fuel"
	Diesel     Kind = "diesel"
	Lube       Kind = "lube"
	FreshWater Kind = "fresh-water"
	CargoTank  Kind = "cargo-tank"
	Void       Kind = "void"
	Other      Kind = "other"
)

// Kinds lists them all, in the order of a loading list.
var Kinds = []Kind{Hold, CargoTank, Ballast, Fuel, Diesel, Lube, FreshWater, Void, Other}

// Choices lists the values that a file may give.
func (Kind) Choices() []string { return Names(Kinds...) }

// Names are the values of a kind as a file has them.
func Names[T ~string](choices ...T) []string {
	all := make([]string, len(choices))
	for i, choice := range choices {
		all[i] = string(choice)
	}
	return all
}

// Consumable reports whether the contents are used up on a voyage.
func (k Kind) Consumable() bool { return k == Fuel || k == Diesel || k == Lube || k == FreshWater }

// ForCargo reports a hold or a cargo tank.
func ForCargo(k Kind) bool { return k == Hold || k == CargoTank }

// Pipe is where a vertical sounding pipe stands.
type Pipe struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

// Sensor is where a pressure gauge sits.
type Sensor struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
	Z float64 `json:"z"`
}

// HasSpaceOf reports whether a vessel has any space of a kind.
func HasSpaceOf(v *Vessel, kind Kind) bool {
	return slices.ContainsFunc(v.Spaces, func(s Space) bool { return s.Kind == kind })
}
