package model

// Role says what becomes of a weight in the standard conditions. It changes no other figure.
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
	return names(CargoRole, StoresRole, PassengersRole, IceRole, FixedRole)
}
