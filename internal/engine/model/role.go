package model

import "plimsoll/internal/words"

// Role says what becomes of a weight in the standard conditions, and whether it may be deck cargo.
type Role string

// The roles. Without one, it is guessed from the weight's name.
const (
	CargoRole      Role = "cargo"      // landed when she is empty
	StoresRole     Role = "stores"     // used up on the voyage
	PassengersRole Role = "passengers" // with their baggage
	IceRole        Role = "ice"        // a fishing vessel's ice and salt
	FixedRole      Role = "fixed"      // always aboard
)

// Choices lists the values that a file may give.
func (Role) Choices() []string {
	return Names(CargoRole, StoresRole, PassengersRole, IceRole, FixedRole)
}

// NamedRole is the role that a weight's name or its cargo data suggests, or none.
func (w Weight) NamedRole() Role {
	named := func(stems ...string) bool { return words.Mentions(w.Name, stems...) }
	switch {
	case w.Timber != nil, w.PipeVolume > 0, w.GrainHeelingMoment > 0:
		return CargoRole
	case named("crew", "ballast", "hatch", "pontoon", "bulkhead", "gear", "constant", "船员", "压载", "舱盖", "常数"):
		return FixedRole
	case named("passenger", "baggage", "luggage", "旅客", "乘客", "行李"):
		return PassengersRole
	case w.Windage != nil && w.Windage.Area != 0,
		named("cargo", "hold", "container", "timber", "catch", "vehicle", "货", "集装箱", "木材", "渔获"):
		return CargoRole
	case named("ice", "salt", "冰", "盐"):
		return IceRole
	case named("store", "provision", "fuel", "oil", "coal", "bunker", "water", "备品", "食", "油", "煤", "水"):
		return StoresRole
	}
	return ""
}
