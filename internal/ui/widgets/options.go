package widgets

import (
	"strconv"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/words"
)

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
	options := []Option{{Label: none}}
	for _, cargo := range model.Cargoes {
		options = append(options, Option{Value: string(cargo), Label: l.Say(cargo.Name())})
	}
	return options
}
