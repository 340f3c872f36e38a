package sheets

import (
	"strings"
	"unicode"
)

// figuresOf parts a line at its spaces, but keeps "3 480.0" whole: where the space is one that does not break,
// where all other gaps are wider, or where only so is the line as wide as the one above.
func figuresOf(line string, widthAbove int) []string {
	apart := strings.Fields(line)
	var joined []string
	narrow, unbreaking := false, true
	for _, part := range apart {
		at := strings.Index(line, part)
		gap, last := []rune(line[:at]), len(joined)-1
		switch line = line[at+len(part):]; {
		case last >= 0 && len(gap) == 1 && endsGroups(joined[last]) && startsWithGroup(part):
			joined[last] += " " + part
			unbreaking = unbreaking && gap[0] != ' ' && gap[0] != '\t'
		default:
			joined, narrow = append(joined, part), narrow || last >= 0 && len(gap) == 1
		}
	}
	if len(joined) == len(apart) || len(apart) == widthAbove {
		return apart
	}
	afterName := len(joined) > 1 && strings.ContainsFunc(joined[0], unicode.IsLetter) && strings.Contains(joined[1], " ")
	if unbreaking || len(joined) == widthAbove && !afterName || !narrow && len(joined) > 1 {
		return joined
	}
	return apart
}

// endsGroups reports digits that more thousands could follow.
func endsGroups(text string) bool {
	first, _, _ := strings.Cut(strings.TrimLeft(text, "-−+"), " ")
	return 0 < len(first) && len(first) <= 3 && first[0] != '0' &&
		strings.Trim(strings.TrimLeft(text, "-−+"), "0123456789 ") == ""
}

func startsWithGroup(text string) bool {
	return len(text)-len(strings.TrimLeftFunc(text, unicode.IsDigit)) == 3
}
