package words

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Mentions reports whether a word of a text starts with one of some stems. Chinese has no spaces, so its stems may stand anywhere.
func Mentions(text string, stems ...string) bool {
	text = " " + strings.Map(func(r rune) rune {
		if r < 'a' {
			return ' '
		}
		return r
	}, strings.ToLower(text))
	return slices.ContainsFunc(stems, func(stem string) bool {
		if stem[0] <= 'z' {
			stem = " " + stem
		}
		return strings.Contains(text, stem)
	})
}

// Capital gives a text a capital first letter.
func Capital(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:]
}

// Contains reports whether a text has any of some lower-case parts, even within a word.
func Contains(text string, parts ...string) bool {
	text = strings.ToLower(text)
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(text, part) })
}
