package main

import (
	"slices"

	"plimsoll/internal/engine/model"
)

func tankerSamples() []sample {
	departure := slices.Concat(filled(90, "FOP", "FOS", "FOSET", "FOSER"), filled(80, both("DO", "LO", "FW")...))
	arrival := slices.Concat(filled(10, both("FO", "DO", "FW")...), filled(70, "FOSET", "FOSER"), filled(40, both("LO")...))
	cargo := []string{"C1", "C2", "C3", "C4", "C5", "C6"}
	ballast := both("WB1", "WB2", "WB3", "WB4", "WB5", "WB6")
	ofDensity := func(density float64, l loads) loads { return amended(func(l *model.Load) { l.Density = &density }, l) }
	loading := func(name, note string, parts ...loads) model.Condition {
		return model.Condition{Name: name, Note: note, Loads: slices.Concat(parts...), Weights: []model.Weight{spread("Crew, stores and constant", 70, 4, 30, 12)}}
	}
	return []sample{
		{"gas-oil-departure", "", loading("Gas oil, departure",
			"Every cargo tank at 98%. A full cargo tank still counts for free surface, but only for what can move at 5° of heel.",
			filled(98, cargo...), departure)},
		{"petrol-arrival", "", loading("Petrol, arrival",
			"A light cargo fills her tanks before she is down to her marks.", ofDensity(0.74, filled(98, cargo...)), arrival)},
		{"ballast", "", loading("Ballast, departure",
			"The double hull is full and the cargo tanks are empty. Her engines and fore peak hang on a buoyant middle, so she hogs.",
			filled(100, append(ballast, "FPT")...), departure)},
		{"all-tanks-slack", "booklet-minimum-gm", loading("Every cargo tank slack",
			"Six tanks as wide as the ship take most of her GM. She meets the intact rules, but not her booklet's least GM, which allows for damage.",
			filled(92, cargo...), departure)},
		{"loll-alongside", "gm", loading("Discharging and ballasting together: loll",
			"Cargo comes out of every tank while ballast runs into every double bottom, and she flops over at the berth. Stop, and press up one pair at a time.",
			filled(90, cargo...), filled(12, ballast...), arrival)},
		{"cargo-amidships", "bending-moment", loading("Part cargo amidships",
			"Stable and well trimmed, but all the cargo is in the middle with nothing at the ends, so she sags. Carry it in Nos. 2, 3 and 6.",
			ofDensity(0.95, filled(98, "C3", "C4", "C5")), arrival)},
	}
}
