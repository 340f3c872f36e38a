// Package edifact reads and writes the syntax of UN/EDIFACT: segments, elements and components.
// Reading is one pass, and holds one segment at a time.
package edifact

import (
	"bytes"
	"iter"
	"strings"
	"unicode"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/words"
)

// The limits of a file, in bytes.
const (
	Largest        = 32 << 20
	LongestSegment = 8 << 10
)

// Segment is a list of elements, each a list of components. The first element is its tag.
type Segment [][]string

// Tag is such as "EQD".
func (s Segment) Tag() string { return s.At(0, 1) }

// At gives a component, or "". The elements after the tag, and the components of each, count from 1.
func (s Segment) At(element, component int) string {
	if element >= len(s) || component > len(s[element]) {
		return ""
	}
	return s[element][component-1]
}

// marks are the characters that give a file its structure.
type marks struct {
	component, element, terminator byte
	release                        int // negative if there is none
}

// start finds the first segment, after any lines that a mail program has put before it. It is -1 if there is none.
func start(text []byte) int {
	for at := 0; at < min(len(text), 4096); at++ {
		rest := text[at:]
		if (at == 0 || text[at-1] <= ' ') && (bytes.HasPrefix(rest, []byte("UNB+")) ||
			bytes.HasPrefix(rest, []byte("UNH+")) || isAdvice(rest)) {
			return at
		}
	}
	return -1
}

// isAdvice knows UNA and its six marks by the segment that follows them.
func isAdvice(text []byte) bool {
	return len(text) > 9 && bytes.HasPrefix(text, []byte("UNA")) && !bytes.ContainsFunc(text[3:9], unicode.IsLetter) &&
		bytes.HasPrefix(bytes.TrimSpace(text[9:min(len(text), 100)]), []byte("UN"))
}

// Is reports whether a file begins as EDIFACT does.
func Is(data []byte) bool { return start(files.Text(data[:min(len(data), 16<<10)])) >= 0 }

// Segments gives each segment in turn, the last even if nothing ends it. An error comes last.
func Segments(data []byte) iter.Seq2[Segment, error] {
	return func(yield func(Segment, error) bool) {
		text, m, err := open(data)
		for count := 1; err == nil && len(text) > 0; count++ {
			segment, used := m.cut(text[:min(len(text), LongestSegment+1)])
			if text = text[used:]; used > LongestSegment {
				err = words.M("segment %d is longer than the limit of %d characters", count, LongestSegment)
			} else if (len(segment) > 1 || segment.Tag() != "") && !yield(segment, nil) {
				return
			}
		}
		if err != nil {
			yield(nil, err)
		}
	}
}

func open(data []byte) (text []byte, m marks, err error) {
	if len(data) > Largest {
		return nil, m, words.M("the file is larger than the limit of %d MB", Largest>>20)
	}
	text = files.Text(data)
	at := start(text)
	if at < 0 {
		return nil, m, words.M("this is not an EDIFACT file: it does not begin with UNA, UNB or UNH")
	}
	text, m = text[at:], marks{':', '+', '\'', '?'}
	if isAdvice(text) {
		if text, m = text[9:], (marks{text[3], text[4], text[8], int(text[6])}); m.release == ' ' {
			m.release = -1
		}
	}
	return text, m, nil
}

// cut takes the first segment from a text. Line breaks mean nothing, even after a release mark.
func (m marks) cut(text []byte) (s Segment, used int) {
	var element []string
	var word []byte
	endComponent := func() {
		element, word = append(element, string(bytes.TrimSpace(word))), word[:0]
	}
	released := false
	for used < len(text) {
		c := text[used]
		used++
		switch {
		case c == m.terminator && !released:
			endComponent()
			return append(s, element), used
		case c == m.element && !released:
			endComponent()
			s, element = append(s, element), nil
		case c == m.component && !released:
			endComponent()
		case c < ' ':
		case int(c) == m.release && !released:
			released = true
		default:
			word, released = append(word, c), false
		}
	}
	endComponent()
	return append(s, element), used
}

// Escape makes a text safe to stand as one component.
func Escape(text string) string {
	var out strings.Builder
	for _, r := range text {
		if strings.ContainsRune("?+:'", r) {
			out.WriteByte('?')
		}
		out.WriteRune(max(r, ' '))
	}
	return out.String()
}
