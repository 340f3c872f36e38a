package widgets

import (
	"strconv"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/words"
)

// Options are those for some values, each with its label, after any that come first.
func Options[T ~string](values []T, label func(T) string, first ...Option) []Option {
	for _, value := range values {
		first = append(first, Option{Value: string(value), Label: label(value)})
	}
	return first
}

// SpaceOptions are those for the spaces that are wanted, after any that come first.
func SpaceOptions(v *model.Vessel, wanted func(model.Space) bool, first ...Option) []Option {
	for _, space := range v.Spaces {
		if wanted(space) {
			first = append(first, Option{Value: space.ID, Label: space.Name})
		}
	}
	return first
}

// VesselTypes names the values of a vessel's type that Plimsoll knows. Her file may give another.
func VesselTypes(l words.Language) []Option {
	return []Option{
		{Value: "general-cargo", Label: l.T("General cargo ship")},
		{Value: "bulk-carrier", Label: l.T("Bulk carrier")},
		{Value: "container", Label: l.T("Container ship")},
		{Value: "tanker", Label: l.T("Tanker")},
		{Value: "timber-carrier", Label: l.T("Timber carrier")},
		{Value: "passenger", Label: l.T("Passenger ship")},
		{Value: "fishing", Label: l.T("Fishing vessel")},
		{Value: "tug", Label: l.T("Tug")},
		{Value: "barge", Label: l.T("Barge")},
		{Value: "naval", Label: l.T("Naval ship")},
	}
}

// ServiceAreas are the options of a select, after a first that stands for none of them.
func ServiceAreas(l words.Language, none string) []Option {
	options := []Option{{Label: none}}
	for i, area := range rules.ServiceAreas {
		options = append(options, Option{Value: area, Label: l.T("service-area." + strconv.Itoa(i))})
	}
	return options
}

// CargoOptions are the kinds of cargo for a select, after one that stands for none.
func CargoOptions(l words.Language, none string) []Option {
	return Options(model.Cargoes, func(cargo model.Cargo) string { return l.Say(cargo.Name()) }, Option{Label: none})
}
