package tables

import (
	"slices"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// toStarboard makes positions across the ship positive to starboard. names, if any, say which side each row is on.
func (r *axisReader) toStarboard(s series, names []string) {
	if r.signByLetters(s, headers.Direction.Across); largest(signedValues([]series{s})) == 0 {
		return
	}
	found := assumed("starboard", words.M("the file does not say, and this is the usual way"))
	if agreement := sideAgreement(s, names); agreement != 0 {
		found = proven(directionName(agreement), words.M("the names say which side each is on"))
	}
	for _, b := range slices.Backward(r.blocks) {
		if column := b.Find(s.quantity); column != nil {
			if said := column.Sense.Or(senseOn(ofAthwartships, b.notes)).Positive; said.Across() != 0 {
				found = stated(directionName(said))
			} else if found.assumed && slices.ContainsFunc(append(passagesOn(ofAthwartships, b.notes), column.Text),
				func(text string) bool { return headers.StatesSign(text) && headers.NamesDirection(text) }) {
				found = finding{}
			}
		}
	}
	if r.settle(askSide(s.quantity.Label()), found) == "port" {
		for i := range s.values {
			if s.letters[i] == headers.NoDirection {
				s.values[i] = -s.values[i]
			}
		}
	}
}

// sideAgreement is the side that positive figures are on, by nearly all the names that give one.
func sideAgreement(s series, names []string) headers.Direction {
	var starboard, port int
	var side float64
	for i, name := range names {
		if i == 0 || name != names[i-1] {
			side = headers.SideIn(name).Across()
		}
		if product := side * s.values[i]; product > 0.2 {
			starboard++
		} else if product < -0.2 {
			port++
		}
	}
	switch {
	case starboard > 4*port:
		return headers.Starboard
	case port > 4*starboard:
		return headers.Port
	}
	return headers.NoDirection
}

func askSide(label words.Message) files.Question {
	return files.Question{Flag: "y-positive", Ask: words.M("Which way is %s positive?", label), Choices: sideChoices()}
}

func sideChoices() []files.Choice {
	return []files.Choice{files.Offer("starboard", words.M("To starboard")), files.Offer("port", words.M("To port"))}
}
