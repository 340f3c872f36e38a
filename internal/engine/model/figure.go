package model

import (
	"encoding/json"
	"math"
)

// Figure is a number that may not be had. One that is not known is left out of JSON.
type Figure struct {
	Value float64
	Known bool
}

// Known makes a figure. An infinity or a NaN makes one that is not known.
func Known(value float64) Figure {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return Figure{}
	}
	return Figure{value + 0, true} // adding zero turns −0 into 0
}

// Or gives the value, or the fallback where there is none.
func (f Figure) Or(fallback float64) float64 {
	if f.Known {
		return f.Value
	}
	return fallback
}

// IsZero reports that the figure is not known.
func (f Figure) IsZero() bool { return !f.Known }

// MarshalJSON writes the bare number.
func (f Figure) MarshalJSON() ([]byte, error) { return json.Marshal(f.Value) }
