package headers

import (
	"regexp"
	"sync"
)

// PhraseList is a glossary whose phrases all mean the same. It is built when it is first used.
type PhraseList func() Glossary[bool]

// Phrases makes a list of phrases, which are set apart by bars.
func Phrases(phrases string) PhraseList {
	return sync.OnceValue(func() Glossary[bool] { return Glossary[bool]{}.Add(true, phrases) })
}

// In reports whether a text has any of the phrases.
func (list PhraseList) In(text string) bool {
	found, _ := list().Find(text)
	return found
}

// Is reports whether a text is one of the phrases and no more.
func (list PhraseList) Is(text string) bool { return list()[Key(text)] }

// Pattern is a regular expression that is compiled when it is first used.
func Pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
