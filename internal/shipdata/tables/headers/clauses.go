package headers

import (
	"strings"
	"unicode"
)

// Clause is a stretch of text that a known phrase governs.
type Clause[T any] struct {
	Meaning  T
	Text     string
	From, To int // where in the text its phrase is
}

// Split cuts a sentence before each of the glossary's phrases. The first clause
// also takes what comes before its phrase, so that "0.5 m trim" is whole.
func (g Glossary[T]) Split(sentence string) (clauses []Clause[T]) {
	start, skipTo := 0, 0
	for _, at := range wordStarts(sentence) {
		if at < skipTo {
			continue
		}
		meaning, end := g.prefix(sentence[at:])
		if end == 0 {
			continue
		}
		if n := len(clauses); n > 0 {
			clauses[n-1].Text, start = sentence[start:at], at
		}
		clauses, skipTo = append(clauses, Clause[T]{meaning, sentence[start:], at - start, at + end - start}), at+end
	}
	return clauses
}

// prefix finds the longest phrase that a text begins with, and where it ends.
func (g Glossary[T]) prefix(text string) (meaning T, end int) {
	const longest = 40 // bytes
	for _, at := range append(wordStarts(text), len(text)) {
		if at > longest {
			break
		}
		if found, ok := g.Whole(text[:at]); ok && at > 0 {
			meaning = found
			end = len(strings.TrimRightFunc(text[:at], func(r rune) bool { return !unicode.IsLetter(r) }))
		}
	}
	return meaning, end
}

// wordStarts gives the offset of each word, figure and Chinese character.
func wordStarts(text string) (starts []int) {
	previous := ' '
	for at, r := range text {
		switch {
		case unicode.IsLetter(r) &&
			(!unicode.IsLetter(previous) || unicode.Is(unicode.Han, r) || unicode.Is(unicode.Han, previous)),
			unicode.IsDigit(r) && !unicode.IsDigit(previous):
			starts = append(starts, at)
		}
		previous = r
	}
	return starts
}
