package kit

import (
	"slices"
	"strconv"
)

// Index reads the place in a list that a control has sent as text, and reports whether the list has it.
func Index(text string, length int) (index int, found bool) {
	index, err := strconv.Atoi(text)
	return index, err == nil && 0 <= index && index < length
}

// Without is a copy of a list that lacks the item at such a place.
func Without[T any](list []T, place string) []T {
	if i, found := Index(place, len(list)); found {
		return slices.Concat(list[:i], list[i+1:])
	}
	return list
}
