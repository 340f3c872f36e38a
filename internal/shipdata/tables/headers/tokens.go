package headers

import (
	"iter"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Cyrillic letters that look Latin are typed either way in symbols such as Xc.
const cyrillic, latin = "асеорхумткнвё", "aceopxymtkhbe"

// tokens splits text into folded words. Each Chinese character is one, and so is a per cent or degree sign.
func tokens(text string) []string {
	var all []string
	var word []rune
	end := func(alone ...string) {
		if len(word) > 0 {
			all, word = append(all, string(word)), word[:0]
		}
		all = append(all, alone...)
	}
	previous := ' '
	text = norm.NFC.String(text[:min(len(text), 720)]) // an accent that is typed apart would end its word
	for _, r := range text[:min(len(text), 240)] {
		if unicode.IsUpper(r) && unicode.IsLower(previous) {
			end() // trimByStern
		}
		previous = r
		switch r = narrow(r); {
		case r == 'Δ' || r == '∆' || r == '△':
			end("displacement") // the small letter is the block coefficient
		case r == '∇' || r == '▽':
			end("volume")
		case r == '⊗' || r == '¤':
			end("midship")
		case r == '°' || r == 'º':
			end("deg")
		case r == '%' || unicode.Is(unicode.Han, r):
			end(string(r))
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			word = append(word, fold(r))
		default:
			end()
		}
	}
	end()
	return all
}

func narrow(r rune) rune {
	switch {
	case '！' <= r && r <= '～':
		return r - '！' + '!'
	case r == '²' || r == '³':
		return r - '²' + '2'
	case r == '⁴':
		return '4'
	}
	return r
}

func fold(r rune) rune {
	r = unicode.ToLower(r)
	if r >= 'а' {
		if at := strings.IndexRune(cyrillic, r); at >= 0 {
			return rune(latin[at/2])
		}
	}
	return r
}

// run is some neighbouring tokens, joined, so that "L.C.B." is "lcb" and "flood angle" is "floodAngle".
type run struct {
	text     string
	from, to int
}

func runs(tokens []string) iter.Seq[run] {
	const longest = 9
	return func(yield func(run) bool) {
		for from := range tokens {
			text := ""
			for to := from; to < min(len(tokens), from+longest) && tokens[to] != ""; to++ {
				if text += tokens[to]; !yield(run{text, from, to + 1}) {
					return
				}
			}
		}
	}
}

// Glossary maps phrases to their meanings.
type Glossary[T any] map[string]T

// Add enters phrases, which are set apart by bars.
func (g Glossary[T]) Add(meaning T, phrases string) Glossary[T] {
	for phrase := range strings.SplitSeq(phrases, "|") {
		g[strings.Join(tokens(phrase), "")] = meaning
	}
	return g
}

// Find gives the meaning of the longest phrase in a text.
func (g Glossary[T]) Find(text string) (T, bool) { return g.take(tokens(text)) }

// Whole gives the meaning of a text that is one phrase and no more.
func (g Glossary[T]) Whole(text string) (T, bool) {
	meaning, ok := g[strings.Join(tokens(text), "")]
	return meaning, ok
}

// Covers reports whether a text has no word but the glossary's.
func (g Glossary[T]) Covers(text string) bool {
	all := tokens(text)
	for ok := true; ok; {
		_, ok = g.take(all)
	}
	return strings.Join(all, "") == ""
}

// take blanks the longest phrase out of the tokens, and gives its meaning.
func (g Glossary[T]) take(tokens []string) (T, bool) {
	var best run
	for r := range runs(tokens) {
		if _, ok := g[r.text]; ok && len(r.text) > len(best.text) {
			best = r
		}
	}
	clear(tokens[best.from:best.to])
	meaning, ok := g[best.text]
	return meaning, ok
}

// Key folds a name so that its case, spacing and punctuation do not matter.
func Key(name string) string { return strings.Join(tokens(name), "") }
