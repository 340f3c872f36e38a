package strictjson

import (
	"bytes"
	"encoding/json"
)

// Encode writes JSON for people to read: each table row or point on one line.
func Encode(value any) ([]byte, error) {
	var compact bytes.Buffer
	encoder := json.NewEncoder(&compact)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return nil, err
	}
	l := layout{data: bytes.TrimSpace(compact.Bytes())}
	l.write(0, len(l.data), 0)
	return append(l.out, '\n'), nil
}

type layout struct{ data, out []byte }

// oneLine is the length of compact JSON that is not broken up.
const oneLine = 150

func (l *layout) write(start, end, depth int) {
	open := l.data[start]
	if open != '{' && open != '[' || end-start == 2 {
		l.out = append(l.out, l.data[start:end]...)
		return
	}
	broken := depth == 0 || end-start > oneLine && (open == '{' || l.data[start+1] == '{' || l.data[start+1] == '[')
	l.out = append(l.out, open)
	for at := start + 1; at < end-1; {
		l.gap(broken, at > start+1, depth+1)
		next := l.endOf(at)
		if open == '{' {
			l.out = append(append(l.out, l.data[at:next]...), ": "...)
			at = next + 1
			next = l.endOf(at)
		}
		l.write(at, next, depth+1)
		if at = next + 1; at < end {
			l.out = append(l.out, ',')
		}
	}
	l.gap(broken, false, depth)
	l.out = append(l.out, l.data[end-1])
}

func (l *layout) gap(broken, between bool, depth int) {
	if broken {
		l.out = append(l.out, '\n')
		for range depth {
			l.out = append(l.out, ' ', ' ')
		}
	} else if between {
		l.out = append(l.out, ' ')
	}
}

// endOf finds the comma, colon or bracket that follows the value at an offset.
func (l *layout) endOf(at int) int {
	for depth, quoted := 0, false; ; at++ {
		switch c := l.data[at]; {
		case quoted && c == '\\':
			at++
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '{' || c == '[':
			depth++
		case depth == 0 && (c == ',' || c == ':' || c == '}' || c == ']'):
			return at
		case c == '}' || c == ']':
			depth--
		}
	}
}
