package meshfiles

import (
	"bytes"
	"context"
	"math"
	"strings"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/words"
)

// lines walks the lines of a text that are not blank. It keeps the first error, and then gives no more.
type lines struct {
	ctx      context.Context
	progress func(share float64)
	size     int
	rest     []byte
	end      byte // of a line
	commas   bool // part words, as spaces do

	number int
	text   []byte
	words  [][]byte
	err    error
}

func newLines(ctx context.Context, text []byte, progress func(float64)) *lines {
	in := &lines{ctx: ctx, progress: progress, size: len(text), rest: text, end: '\n'}
	if bytes.IndexByte(text, '\n') < 0 {
		in.end = '\r'
	}
	return in
}

func (in *lines) next() bool {
	for in.nextEvenIfBlank() {
		if len(in.words) > 0 {
			return true
		}
	}
	return false
}

func (in *lines) nextEvenIfBlank() bool {
	in.text, in.words = nil, in.words[:0]
	if len(in.rest) == 0 || in.err != nil {
		return false
	}
	if in.number++; in.number%1024 == 0 && in.progress != nil {
		in.progress(1 - float64(len(in.rest))/float64(in.size))
		in.err = pace.Yield(in.ctx)
	}
	in.text, in.rest, _ = bytes.Cut(in.rest, []byte{in.end})
	in.text = bytes.TrimSpace(in.text)
	const mostWords = 1 << 16
	for start, i := 0, 0; i <= len(in.text) && in.err == nil; i++ {
		if i < len(in.text) && in.text[i] > ' ' && (in.text[i] != ',' || !in.commas) {
			continue
		}
		if i > start {
			in.words = append(in.words, in.text[start:i])
		}
		if start = i + 1; len(in.words) > mostWords {
			in.fail(words.M("the line is too long"))
		}
	}
	return in.err == nil
}

func (in *lines) fail(cause error) {
	if in.err == nil && cause != nil {
		in.err = words.M("line %d: %s", in.number, cause)
	}
}

func (in *lines) starts(keyword string) bool { return bytes.EqualFold(in.words[0], []byte(keyword)) }

// figure reads a word as a number. Some programs write the decimal comma of their user's locale.
func (in *lines) figure(word int) float64 {
	if word >= len(in.words) {
		in.fail(words.M("a number is missing"))
		return 0
	}
	value, ok := numbers.Bare(string(in.words[word]))
	if !ok || !(math.Abs(value) <= validate.Largest) {
		in.fail(words.M("%q is not a number that can be used here", excerpt(in.words[word])))
		return 0
	}
	return value
}

func (in *lines) point(first int) geometry.Vec {
	return geometry.Vec{X: in.figure(first), Y: in.figure(first + 1), Z: in.figure(first + 2)}
}

func excerpt(text []byte) string { return strings.ToValidUTF8(string(text[:min(len(text), 24)]), "?") }
