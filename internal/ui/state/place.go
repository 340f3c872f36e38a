package state

import (
	"strconv"
	"strings"
)

// Place is a path in a file, taken apart: "weights[2].windage" is the field "windage" of item 2 of the list "weights".
type Place struct {
	List  string // the whole path, if it is in no list
	Index int    // −1 if it is in no list
	Field string
}

// ParsePlace takes a path apart at its first index.
func ParsePlace(path string) Place {
	list, rest, _ := strings.Cut(path, "[")
	digits, field, _ := strings.Cut(rest, "]")
	index, err := strconv.Atoi(digits)
	if err != nil || index < 0 {
		index = -1
	}
	return Place{list, index, strings.TrimPrefix(field, ".")}
}
