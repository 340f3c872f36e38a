// Package numbers reads figures as people write them: 1 234,5, −0.8, (3.2), 8.84 F, 12 cm, 6769.24*.
package numbers

import (
	"math"
	"strconv"
	"strings"
	"unicode"
)

// Mark is a decimal mark.
type Mark byte

// The marks. A figure such as 1,234 cannot be read while the mark is Unknown.
const (
	Unknown Mark = 0
	Point   Mark = '.'
	Comma   Mark = ','
)

// Figure is a number whose decimal mark may still be in doubt.
type Figure struct {
	// Suffix is the word or sign that came with it, such as "F", "cm" or "%".
	Suffix string
	// Shows is the decimal mark that this figure proves its writer to use.
	Shows Mark
	// Doubtful is the lone mark in a figure such as 1,234 or 1.234.
	Doubtful Mark

	value float64 // with a doubtful mark taken as the decimal one
}

// Value reads the figure by its writer's decimal mark.
func (f Figure) Value(mark Mark) float64 {
	if f.Doubtful != Unknown && mark != Unknown && mark != f.Doubtful {
		return math.Round(f.value * 1000)
	}
	return f.value
}

// Exact reads a workbook's own number, without the noise of single precision that some programs leave in it.
func Exact(text string) (Figure, bool) {
	value, err := strconv.ParseFloat(text, 64)
	if err != nil || !(math.Abs(value) <= largest) {
		return Figure{}, false
	}
	if short := float32(value); math.Abs(float64(short)-value) <= printedNoise*math.Abs(value) &&
		value != math.Trunc(value) {
		value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'g', -1, 32), 64)
	}
	return Figure{value: value}, true
}

// Bare reads a figure that a program wrote. It has no unit and no thousands, and its decimal mark may be a comma.
func Bare(text string) (value float64, ok bool) {
	value, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return value, err == nil
}

const (
	printedNoise = 1e-14 // of a number that is written to 15 digits
	largest      = 1e12
	longest      = 48 // bytes
)

// Parse reads one figure, with at most a short word after it.
func Parse(text string) (Figure, bool) {
	if text == "" || len(text) > longest {
		return Figure{}, false
	}
	text = strings.TrimLeft(strings.TrimRight(strings.Map(plain, text), " *^†‡"), " '")
	sign := 1.0
	if inner, ok := strings.CutPrefix(text, "("); ok && strings.HasSuffix(inner, ")") {
		text, sign = strings.TrimSuffix(inner, ")"), -1
	} else if rest, ok := strings.CutPrefix(text, "-"); ok {
		text, sign = rest, -1
	} else if rest, ok := strings.CutSuffix(text, "-"); ok {
		text, sign = rest, -1
	} else {
		text = strings.TrimPrefix(text, "+")
	}
	text = strings.TrimSpace(text)
	end := strings.IndexFunc(text+"x", func(r rune) bool { return !isDigit(r) && !strings.ContainsRune(".,' ", r) })
	exponent, suffix := cutExponent(text[end:])
	f, digits, ok := plainDigits(strings.TrimSpace(text[:end]))
	f.Suffix = strings.Trim(suffix, " ().")
	if !ok || !isWord(f.Suffix) {
		return Figure{}, false
	}
	if exponent != "" && f.Doubtful != Unknown {
		f.Shows, f.Doubtful = f.Doubtful, Unknown
	}
	value, err := strconv.ParseFloat(digits+exponent, 64)
	f.value = sign*value + 0
	return f, err == nil && value <= largest
}

// plain turns full-width characters and printers' signs into ASCII.
func plain(r rune) rune {
	switch {
	case r < 0x80:
	case '！' <= r && r <= '～':
		return r - '！' + '!'
	case strings.ContainsRune("−–—‐‑", r):
		return '-'
	case r == '’':
		return '\''
	case unicode.IsSpace(r):
		return ' '
	}
	return r
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func cutExponent(text string) (exponent, rest string) {
	if len(text) < 2 || text[0]|0x20 != 'e' {
		return "", text
	}
	start := 1
	if text[1] == '+' || text[1] == '-' {
		start++
	}
	end := start + strings.IndexFunc(text[start:]+"x", func(r rune) bool { return !isDigit(r) })
	if end == start {
		return "", text
	}
	return text[:end], text[end:]
}

// isWord allows the power of a unit, as in m3, but no second number.
func isWord(suffix string) bool {
	for i, r := range suffix {
		if !unicode.IsLetter(r) && !strings.ContainsRune("%°º²³⁴ ", r) &&
			(i == 0 || !strings.ContainsRune("234/^·.-", r)) {
			return false
		}
	}
	return true
}

// plainDigits drops thousands separators, which must stand between groups of three.
func plainDigits(text string) (f Figure, digits string, ok bool) {
	whole, fraction := text, ""
	if last := strings.LastIndexAny(text, ".,"); last >= 0 {
		mark := Mark(text[last])
		if strings.Count(text, string(rune(mark))) > 1 {
			f.Shows = Point + Comma - mark
		} else if whole, fraction = text[:last], text[last+1:]; len(fraction) == 3 && isGroup(whole) {
			f.Doubtful = mark
		} else {
			f.Shows = mark
		}
	}
	if at := strings.IndexAny(whole, ".,' "); at >= 0 {
		groups := strings.Split(whole, whole[at:at+1])
		for i, group := range groups {
			if i == 0 && !isGroup(group) || i > 0 && len(group) != 3 {
				return f, "", false
			}
		}
		whole = strings.Join(groups, "")
	}
	return f, whole + "." + fraction, allDigits(whole + fraction)
}

// isGroup reports whether text could be the digits before a first thousands separator.
func isGroup(text string) bool { return len(text) <= 3 && allDigits(text) && text[0] != '0' }

func allDigits(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return !isDigit(r) })
}

// IsBlank reports whether a cell says that it has no figure.
func IsBlank(text string) bool {
	switch strings.ToLower(text) {
	case "nan", "n/a", "na", "#n/a", "null", "none", "нет", "无", "/":
		return true
	}
	return strings.Trim(text, "-–—_=.:") == ""
}

// First finds the first figure in a title such as "Trim = -0,5 m by the stern", and gives the text after it.
func First(text string) (value float64, rest string, ok bool) {
	text = strings.Map(plain, text)
	start := strings.IndexFunc(text, isDigit)
	if start < 0 {
		return 0, "", false
	}
	end := start + strings.IndexFunc(text[start:]+"x", func(r rune) bool { return !isDigit(r) && r != '.' && r != ',' })
	if start > 0 && text[start-1] == '.' && (start == 1 || !unicode.IsLetter(rune(text[start-2]))) {
		start--
	}
	if start > 0 && text[start-1] == '-' {
		start--
	}
	f, ok := Parse(strings.TrimRight(text[start:end], ".,"))
	return f.value, text[end:], ok
}
