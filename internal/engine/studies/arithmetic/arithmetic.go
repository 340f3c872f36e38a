// Package arithmetic works out a formula as a textbook writes it, for the sums of lessons and of exercises.
package arithmetic

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/words"
)

// signs are the characters that end a word of a working.
const signs = " +−-×*÷/()²³√"

// functions take and give angles in degrees.
var functions = map[string]func(float64) float64{
	"−":      func(x float64) float64 { return -x },
	"-":      func(x float64) float64 { return -x },
	"√":      math.Sqrt,
	"sin":    func(x float64) float64 { return math.Sin(geometry.Radians(x)) },
	"cos":    func(x float64) float64 { return math.Cos(geometry.Radians(x)) },
	"tan":    func(x float64) float64 { return math.Tan(geometry.Radians(x)) },
	"arctan": func(x float64) float64 { return geometry.Degrees(math.Atan(x)) },
}

// Tokens splits a working into words and signs, and keeps its spaces.
func Tokens(working string) (all []string) {
	inWord := false
	for _, r := range working {
		isSign := strings.ContainsRune(signs, r)
		if inWord && !isSign {
			all[len(all)-1] += string(r)
		} else {
			all = append(all, string(r))
		}
		inWord = !isSign
	}
	return all
}

// IsSymbol reports one word that is no number, sign or function, and so can stand for a figure.
func IsSymbol(word string) bool {
	return slices.Equal(Tokens(word), []string{word}) && !strings.ContainsAny(word[:1], "0123456789.") &&
		functions[word] == nil && !strings.Contains(signs+"π", word)
}

// Work gives the value of a working, which may name some known figures.
func Work(working string, known map[string]float64) (float64, error) {
	r := &reader{rest: slices.DeleteFunc(Tokens(working), func(token string) bool { return token == " " }), known: known}
	value := r.sum()
	if len(r.rest) > 0 {
		r.fail()
	}
	if r.err == nil && (math.IsNaN(value) || math.IsInf(value, 0)) {
		r.err = words.M("task.no-answer")
	}
	return value, r.err
}

// reader does arithmetic by recursive descent.
type reader struct {
	rest  []string
	known map[string]float64
	err   error
}

func (r *reader) next() string {
	if len(r.rest) == 0 {
		return ""
	}
	return r.rest[0]
}

func (r *reader) takes(these ...string) bool {
	found := slices.Contains(these, r.next())
	if found {
		r.rest = r.rest[1:]
	}
	return found
}

func (r *reader) fail() {
	if r.err == nil {
		r.err = words.M("task.bad-working", strings.Join(r.rest, " "))
	}
	r.rest = nil
}

func (r *reader) sum() float64 {
	for value := r.product(); ; {
		switch {
		case r.takes("+"):
			value += r.product()
		case r.takes("−", "-"):
			value -= r.product()
		default:
			return value
		}
	}
}

func (r *reader) product() float64 {
	for value := r.factor(); ; {
		switch {
		case r.takes("×", "*"):
			value *= r.factor()
		case r.takes("÷", "/"):
			value /= r.factor()
		default:
			return value
		}
	}
}

func (r *reader) factor() float64 {
	token := r.next()
	value, err := strconv.ParseFloat(strings.TrimSuffix(token, "°"), 64)
	if figure, found := r.known[token]; found {
		value, err = figure, nil
	}
	switch apply := functions[token]; {
	case apply != nil:
		r.takes(token)
		return apply(r.factor())
	case r.takes("π"):
		value = math.Pi
	case r.takes("("):
		if value = r.sum(); !r.takes(")") {
			r.fail()
		}
	case err == nil:
		r.takes(token)
	default:
		r.fail()
	}
	if r.takes("²") {
		return value * value
	} else if r.takes("³") {
		return value * value * value
	}
	return value
}
