package model

import "slices"

// CapacityRow is a space filled to one level, upright.
type CapacityRow struct {
	// TrimByStern marks a row that only turns a sounding into a volume. Centres come from the rows on an even keel.
	TrimByStern float64 `json:"trimByStern,omitempty"`
	Sounding    float64 `json:"sounding"`
	Volume      float64 `json:"volume"`
	LCG         float64 `json:"lcg"`
	TCG         float64 `json:"tcg"`
	VCG         float64 `json:"vcg"`
	Inertia     float64 `json:"inertia"` // m⁴, of the surface about its own fore-and-aft axis
}

// HeelCorrection is the volume to add to that of a sounding which is taken with the ship heeled.
type HeelCorrection struct {
	Heel     float64 `json:"heel"` // degrees to starboard
	Sounding float64 `json:"sounding"`
	Volume   float64 `json:"volume"`
}

// EvenKeelRows are the rows of a table that describe the space itself.
func EvenKeelRows(table []CapacityRow) []CapacityRow {
	trimmed := func(row CapacityRow) bool { return row.TrimByStern != 0 }
	if !slices.ContainsFunc(table, trimmed) {
		return table
	}
	var level []CapacityRow
	for _, row := range table {
		if !trimmed(row) {
			level = append(level, row)
		}
	}
	return level
}

// LacksSoundings reports a space that is known only when full, as a capacity plan gives it.
func LacksSoundings(space *Space) bool {
	return space.Shape == nil && len(space.Table) == 1 && space.Table[0].Sounding == 0
}
