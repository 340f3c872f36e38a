package words

import (
	"iter"
	"strings"
)

// Nearest is the known word that a misspelt one most resembles, or "" if none is known.
func Nearest(word string, known iter.Seq[string]) string {
	const longest = 64 // a longer word is no misspelling, and would only cost time
	letters := []rune(strings.ToLower(word))
	letters = letters[:min(len(letters), longest)]
	best, least := "", -1
	for candidate := range known {
		if d := editDistance(letters, []rune(strings.ToLower(candidate))); least < 0 || d < least {
			best, least = candidate, d
		}
	}
	return best
}

func editDistance(a, b []rune) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		diagonal := row[0]
		row[0] = i + 1
		for j := range b {
			replace := diagonal
			if a[i] != b[j] {
				replace++
			}
			diagonal, row[j+1] = row[j+1], min(replace, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
