package slips

import (
	"slices"
	"strings"
	"unicode"
)

// Words in a name that say what a thing is, where no field does.
var (
	solidFuel  = []string{"coal", "煤"}
	travellers = []string{"passenger", "乘客", "旅客"}
	highUp     = append([]string{"deck", "crew", "甲板", "船员"}, travellers...)
	onDeck     = []string{"deck cargo", "deck load", "deckload", "on deck", "on hatch", "甲板货", "甲板上"}
	innerDeck  = []string{"tween", "lower", "car deck", "on deck 1", "on deck 2", "二层"}
	slackTank  = []string{"slack", "part full", "partly full", "half full", "part filled", "partly filled", "未满", "半满"}
	highTank   = []string{"topside", "top side", "deck tank", "顶边"}
	inBottom   = []string{
		"ballast", "water", "fuel", "oil", "diesel", "sludge", "bilge", "keel", "bottom", "tank", "tk", "db", "d.b",
		"hfo", "mdo", "mgo", "压载", "水", "油", "舱底",
	}
)

// isOnOneSide reports a name that says port or starboard, and not both.
func isOnOneSide(name string) bool {
	// A letter inside an abbreviation, as in F.P.TK, is no side.
	joined := strings.NewReplacer(".p.t", ".t", ".p. t", ".t", ".s.w", ".w", ".s.t", ".t").Replace(strings.ToLower(name))
	parts := strings.FieldsFunc(joined, func(r rune) bool {
		return !unicode.IsLetter(r) && r != '\'' && r != '’'
	})
	has := func(sign string, list ...string) bool {
		return strings.Contains(name, sign) || slices.ContainsFunc(parts, func(p string) bool { return slices.Contains(list, p) })
	}
	return has("左", "port", "p", "ps") != has("右", "starboard", "stbd", "stb", "s", "sb")
}
