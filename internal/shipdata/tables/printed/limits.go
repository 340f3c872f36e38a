package printed

import (
	"slices"
	"sync"

	"plimsoll/internal/shipdata/tables/headers"
)

var limitNames = sync.OnceValue(func() *headers.Vocabulary {
	return headers.NewVocabulary(nil, headers.MaximumKG, headers.MinimumGM)
})

func namesLimit(text string) bool {
	h := limitNames().Read(text)
	return h.Quantity != "" && h.Rank < 2
}

// hasOtherLimits reports limits whose titles have gained or lost a line, such as "Timber deck cargo only".
// They are another table, however well their draughts follow on.
func (s *strip) hasOtherLimits(f *fragment) bool {
	if !f.isHeaded() || len(f.titles) == 0 || slices.ContainsFunc(f.titles, isSequel) && !s.isRetitled(f) {
		return false
	}
	titled := slices.ContainsFunc(f.titles, func(l *line) bool { return !l.running || namesLimit(l.text()) })
	lost := titled && slices.ContainsFunc(s.titles, func(old *line) bool {
		return !old.running && !isOfTrim(old) &&
			!slices.ContainsFunc(f.titles, func(l *line) bool { return gist(l) == gist(old) })
	})
	return (lost || s.isRetitled(f)) &&
		(slices.ContainsFunc(s.columns, func(c column) bool { return namesLimit(c.Group + " " + c.Heading) }) ||
			slices.ContainsFunc(s.titles, func(l *line) bool { return namesLimit(l.text()) }))
}

func isSequel(l *line) bool { return sequels.In(l.text()) }

var trimNames = sync.OnceValue(func() *headers.Vocabulary { return headers.NewVocabulary(nil, headers.Trim) })

func isOfTrim(l *line) bool { return hasFigure(l.text()) && trimNames().Read(l.text()).Quantity != "" }

func (s *strip) titlesOfTrim() []*line {
	return slices.DeleteFunc(slices.Clone(s.titles), func(l *line) bool { return !isOfTrim(l) })
}
