package cargoplan

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// SignOfGrain says why a parcel may be grain, whatever its kind: by its name, or by the cargo that it follows.
// With no such sign it says nothing.
func SignOfGrain(condition *model.Condition, parcel model.Parcel) words.Message {
	switch name := cmp.Or(parcel.Name, condition.VoyageOrBlank().Cargo); {
	case weights.NamesGrain(name):
		return words.M("cargoplan.named-grain", name)
	case condition.CarriesGrain():
		return words.M("cargoplan.grain-aboard")
	case slices.Contains(condition.Rules, rules.GrainID):
		return words.M("cargoplan.grain-code")
	}
	return words.Message{}
}
