//go:build js && wasm

package main

import (
	"strconv"
	"strings"

	"plimsoll/internal/ui/kit"
)

// readEvent takes one string from public/js/main.js, with a NUL between its fields. The value comes last, since it
// may hold anything.
func readEvent(text string) (e kit.Event) {
	next := func() (field string) {
		field, text, _ = strings.Cut(text, "\x00")
		return field
	}
	e.Kind, e.Action, e.Arg = kit.Kind(next()), next(), next()
	e.Numeric, e.Keyed = next() == "true", next() == "true"
	for _, number := range [...]*float64{&e.X, &e.Y, &e.Across, &e.Down, &e.Seconds} {
		// A drawing that has no size gives no numbers.
		if field := next(); field != "" && field != "NaN" && !strings.HasSuffix(field, "Infinity") {
			*number, _ = strconv.ParseFloat(field, 64)
		}
	}
	e.Value = text
	return e
}
