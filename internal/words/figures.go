package words

import (
	"math"
	"strconv"
	"strings"
)

// Fixed writes a number with so many decimals, and never as "-0.00".
func Fixed(value float64, decimals int) string {
	text := strconv.FormatFloat(value, 'f', decimals, 64)
	if text[0] == '-' && strings.Trim(text, "-0.") == "" {
		return text[1:]
	}
	return text
}

// Trim reads "0.69 m by the stern".
func Trim(byStern float64) Message {
	size := Fixed(math.Abs(byStern), 2)
	switch {
	case size == "0.00":
		return M("%s m, even keel", size)
	case byStern > 0:
		return M("%s m by the stern", size)
	}
	return M("%s m by the head", size)
}

// Heel reads "1.2° to port".
func Heel(toStarboard float64) Message {
	size := Fixed(math.Abs(toStarboard), 1)
	switch {
	case size == "0.0":
		return M("%s°, upright", size)
	case toStarboard > 0:
		return M("%s° to starboard", size)
	}
	return M("%s° to port", size)
}
