package state

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// ParseNumber reads a number as people type it: with a decimal point or comma,
// and in full-width digits too. Text that could be read two ways, such as "1,234.5" or "1 2", is no number.
func ParseNumber(text string) model.Figure {
	plain := strings.Map(func(r rune) rune {
		switch {
		case r >= '0' && r <= '9':
			return r
		case r >= '０' && r <= '９':
			return r - '０' + '0'
		case strings.ContainsRune(".,．，。", r):
			return '.'
		case strings.ContainsRune("-−－–", r):
			return '-'
		case r == '+' || r == '＋':
			return '+'
		}
		return '?'
	}, strings.TrimSpace(text))
	value, err := strconv.ParseFloat(plain, 64)
	if err != nil || math.Abs(value) > largestNumber {
		return model.Figure{}
	}
	return model.Known(value)
}

// largestNumber is beyond any figure of any ship.
const largestNumber = 1e12

// withoutUnit takes a field's own unit off the end of its text. Any other unit stays, and so is refused.
func withoutUnit(text, unit string) string {
	spellings := []string{unit}
	if unit == "t" {
		spellings = []string{"t", "T", "tonne", "tonnes", "吨"}
	}
	for _, spelling := range spellings {
		if figure, found := strings.CutSuffix(strings.TrimSpace(text), spelling); found {
			return figure
		}
	}
	return text
}

// feetAndInches reads 20' 6", 20 ft 6½ in or 6" as feet. It reports whether the text is of that form, in a field
// whose unit is feet.
func feetAndInches(text, unit string) (feet model.Figure, marked bool) {
	if unit != "ft" {
		return feet, false
	}
	text = strings.NewReplacer("''", `"`, "’’", `"`, "″", `"`, "”", `"`, "“", `"`, "in", `"`, "′", "'", "’", "'", "‘", "'",
		"ft", "'", "−", "-", " 1/2", ".5", " 1/4", ".25", " 3/4", ".75", "½", ".5", "¼", ".25", "¾", ".75").Replace(text)
	text, negative := strings.CutPrefix(strings.TrimSpace(text), "-")
	text, hasInches := strings.CutSuffix(text, `"`)
	first, second, hasFeet := strings.Cut(text, "'")
	if !hasFeet {
		first, second = "0", text
	} else if second = strings.TrimPrefix(strings.TrimSpace(second), "-"); second == "" && !hasInches {
		second = "0"
	}
	whole, inches := ParseNumber(first), ParseNumber(second)
	if !whole.Known || !inches.Known || min(whole.Value, inches.Value) < 0 || hasFeet && inches.Value >= 12 ||
		!twoReadings(first).IsZero() {
		return model.Figure{}, false
	}
	if feet = model.Known(numeric.Tidy(whole.Value + inches.Value/12)); negative {
		feet.Value = -feet.Value
	}
	return feet, hasFeet || hasInches
}

func isBlank(text string) bool { return strings.TrimSpace(text) == "" }

// twoReadings stops "7,050" tonnes from sailing as 7.05. It is the zero message for text that is not like that.
func twoReadings(text string) words.Message {
	text = strings.ReplaceAll(strings.TrimSpace(text), "，", ",")
	whole, rest, found := strings.Cut(text, ",")
	digits := []rune(strings.TrimLeft(whole, "+＋-−－–"))
	if !found || !ParseNumber(text).Known || len([]rune(rest)) != 3 {
		return words.Message{}
	}
	if len(digits) == 0 || len(digits) > 3 || slices.Contains([]rune("0０"), digits[0]) {
		return words.Message{}
	}
	return words.M("“%s” could be read two ways. Type %s or %s.", text, whole+rest, whole+"."+rest)
}
