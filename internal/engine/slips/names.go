package slips

import (
	"slices"
	"strings"
)

// Words in a name that say what a thing is, where no field does.
var (
	solidFuel  = []string{"coal", "煤"}
	travellers = []string{"passenger", "乘客", "旅客"}
	highUp     = append([]string{"deck", "crew", "甲板", "船员"}, travellers...)
	onDeck     = []string{"deck cargo", "deck load", "deckload", "on deck", "on hatch", "甲板货", "甲板上"}
	innerDeck  = []string{"tween", "lower", "car deck", "on deck 1", "on deck 2", "二层"}
	inBottom   = []string{
		"ballast", "water", "fuel", "oil", "diesel", "sludge", "bilge", "keel", "bottom", "tank", "tk", "db", "d.b",
		"hfo", "mdo", "mgo", "压载", "水", "油", "舱底",
	}
)

func says(name string, list []string) bool {
	name = strings.ToLower(name)
	return slices.ContainsFunc(list, func(word string) bool { return strings.Contains(name, word) })
}
