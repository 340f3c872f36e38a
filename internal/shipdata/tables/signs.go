package tables

import (
	"cmp"
	"slices"
	"strings"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
)

// passagesOn is clausesOn for signs, which must stay with their directions: in "negative trim is trim by the stern"
// the keyword parts them.
func passagesOn(wanted topic, notes []string) (passages []string) {
	for _, note := range notes {
		all := sentences(note)
		for n, sentence := range all {
			clauses := topics().Split(sentence)
			passage, lead := "", ""
			for i, clause := range clauses {
				text := lead + ownText(clause)
				if lead = ""; i+1 < len(clauses) && clauses[i+1].Meaning == clause.Meaning {
					passage += text
					continue
				}
				if i+1 < len(clauses) {
					text, lead = withoutLead(text)
				} else if n+1 < len(all) && answersDash(text, all[n+1]) {
					text += "," + all[n+1]
				}
				if clause.Meaning == wanted {
					passages = append(passages, passage+text)
				}
				passage = ""
			}
		}
	}
	return passages
}

// withoutLead cuts off the words that belong to the next keyword, as in "…, negative" before "trim".
func withoutLead(text string) (own, lead string) {
	at := max(strings.LastIndexAny(text, ",，"), strings.LastIndex(text, " and "))
	if at < 0 || strings.ContainsAny(text[at:], digits+")") ||
		headers.StatesSign(text[at:]) && headers.SenseOf(text[at:]).Positive != headers.NoDirection {
		return text, ""
	}
	return text[:at], text[at:]
}

// answersDash knows the two halves of "Trim: − by the stern; + by the head".
func answersDash(text, next string) bool {
	return !headers.StatesSign(text) && strings.ContainsAny(text, "-−–") && !strings.ContainsAny(text, digits) &&
		strings.Contains(next, "+") && len(topics().Split(next)) == 0
}

// isUnclear reports a text that has a sign and a direction, but does not surely tie the one to the other.
func isUnclear(text string) bool {
	return headers.StatesSign(text) && headers.NamesDirection(text) &&
		headers.SenseOf(text).Positive == headers.NoDirection
}

// trimConvention is the way that the notes surely say that trim is positive.
func trimConvention(notes []string) headers.Direction {
	positive, _ := trimSign(notes)
	return positive
}

// trimSign is unclear where a note speaks of the sign and is not understood, or where two disagree.
func trimSign(notes []string) (positive headers.Direction, unclear bool) {
	passages := passagesOn(ofTrim, notes)
	if slices.ContainsFunc(passages, isUnclear) {
		return headers.NoDirection, true
	}
	for _, passage := range passages {
		said := trimSignIn(passage)
		if said.Along() == 0 {
			continue
		}
		if positive = cmp.Or(positive, said); positive != said {
			return headers.NoDirection, true
		}
	}
	return positive, false
}

// trimSignIn reads "trim is positive by the stern", "trim = Ta − Tf", or what "Trim −0.5 m (by the head)" implies.
func trimSignIn(passage string) headers.Direction {
	value, rest, hasFigure := numbers.First(passage)
	byFormula, _ := headers.Subtracted(passage)
	switch {
	case byFormula != headers.NoDirection && !headers.NamesDirection(passage):
		return byFormula
	case byFormula != headers.NoDirection, !hasFigure && headers.StatesSign(passage):
		return headers.SenseOf(passage).Positive
	case !hasFigure:
		return headers.NoDirection
	case headers.StatesSign(rest) && headers.NamesDirection(rest):
		return headers.SenseOf(rest).Positive
	case value < 0:
		return -headers.SenseOf(rest).Positive
	case value > 0 && headers.StatesSign(passage):
		return headers.SenseOf(passage).Positive
	}
	return headers.NoDirection
}
