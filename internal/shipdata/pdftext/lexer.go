package pdftext

import (
	"bytes"
	"strconv"
	"strings"
)

type kind int

const (
	end kind = iota
	number
	name
	text
	bracket
	keyword
)

type token struct {
	kind  kind
	bytes []byte // of a name without its slash, and of a string without its escapes
	value float64
	at    int
}

func (t token) is(k kind, spelling string) bool { return t.kind == k && string(t.bytes) == spelling }

// lexer splits the syntax that files, page contents and character maps share. Every call moves it on.
type lexer struct {
	data []byte
	at   int
}

func isSpace(c byte) bool {
	return c == ' ' || c == '\n' || c == '\r' || c == '\t' || c == '\f' || c == 0
}

func isDelimiter(c byte) bool {
	switch c {
	case '(', ')', '<', '>', '[', ']', '{', '}', '/', '%':
		return true
	}
	return isSpace(c)
}

func (l *lexer) next() token {
	for comment := false; l.at < len(l.data); l.at++ {
		c := l.data[l.at]
		if comment = c == '%' || comment && c != '\n' && c != '\r'; !comment && !isSpace(c) {
			break
		}
	}
	start := l.at
	if start >= len(l.data) {
		return token{at: len(l.data)}
	}
	c := l.data[start]
	switch l.at++; {
	case c == '(':
		return token{kind: text, bytes: l.literal(), at: start}
	case (c == '<' || c == '>') && l.at < len(l.data) && l.data[l.at] == c:
		l.at++
		return token{kind: bracket, bytes: l.data[start:l.at], at: start}
	case c == '<':
		return token{kind: text, bytes: l.hexadecimal(), at: start}
	case c != '/' && isDelimiter(c):
		return token{kind: bracket, bytes: l.data[start:l.at], at: start}
	}
	for l.at < len(l.data) && !isDelimiter(l.data[l.at]) {
		l.at++
	}
	word := l.data[start:l.at]
	if c == '/' {
		return token{kind: name, bytes: word[1:], at: start}
	}
	if c <= '9' && len(word) < 40 {
		if value, err := strconv.ParseFloat(string(word), 64); err == nil && -1e12 < value && value < 1e12 {
			return token{kind: number, value: value, at: start}
		}
	}
	return token{kind: keyword, bytes: word, at: start}
}

func (l *lexer) literal() (out []byte) {
	for depth := 1; l.at < len(l.data); {
		c := l.data[l.at]
		switch l.at++; c {
		case '(':
			depth++
		case ')':
			if depth--; depth == 0 {
				return out
			}
		case '\\':
			out = l.escaped(out)
			continue
		}
		out = append(out, c)
	}
	return out
}

func (l *lexer) escaped(out []byte) []byte {
	start, code := l.at, byte(0)
	for ; l.at < min(len(l.data), start+3) && '0' <= l.data[l.at] && l.data[l.at] <= '7'; l.at++ {
		code = code<<3 | (l.data[l.at] - '0')
	}
	if l.at > start || l.at == len(l.data) {
		return append(out, code)
	}
	c := l.data[l.at]
	if l.at++; c == '\r' && l.at < len(l.data) && l.data[l.at] == '\n' {
		l.at++
	}
	if i := strings.IndexByte("nrtbf", c); i >= 0 {
		return append(out, "\n\r\t\b\f"[i])
	} else if c == '\r' || c == '\n' {
		return out
	}
	return append(out, c)
}

func (l *lexer) hexadecimal() (out []byte) {
	for high := true; l.at < len(l.data); {
		c := l.data[l.at]
		if l.at++; c == '>' {
			break
		}
		digit := strings.IndexByte("0123456789abcdef", c|0x20)
		if digit < 0 {
			continue
		}
		if high {
			out = append(out, byte(digit<<4))
		} else {
			out[len(out)-1] |= byte(digit)
		}
		high = !high
	}
	return out
}

// skipStream passes a stream's data. Its stated length is trusted only if the stream ends there.
func (l *lexer) skipStream(length int) {
	const closing, slack = "endstream", 4
	if rest := l.data[l.at:]; 0 < length && length < len(rest) &&
		bytes.Contains(rest[length:min(len(rest), length+slack+len(closing))], []byte(closing)) {
		l.at += length
	}
	if at := bytes.Index(l.data[l.at:], []byte(closing)); at >= 0 {
		l.at += at + len(closing)
	} else {
		l.at = len(l.data)
	}
}

// skipImage passes the data of a picture that is written among a page's contents.
func (l *lexer) skipImage() {
	for ; l.at+2 < len(l.data); l.at++ {
		if rest := l.data[l.at:]; isSpace(rest[0]) && rest[1] == 'E' && rest[2] == 'I' &&
			(len(rest) == 3 || isSpace(rest[3])) {
			return
		}
	}
}
