package main

import (
	"slices"
	"strconv"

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
		{"three-grades", "", gauged(loading("Three grades, as gauged",
			"Ullages, temperatures and free water after loading, with figures from the shore. See the ullage report, under Papers.",
			threeGrades(), departure))},
	}
}

func threeGrades() loads {
	tank := func(space, grade string, density, ullage, temperature float64) model.Load {
		return model.Load{
			Space: space, Ullage: &ullage, Density: &density, Temperature: &temperature,
			OilData: model.OilData{Grade: grade, Oil: model.Product},
		}
	}
	tanks := loads{
		tank("C1", "Petrol", 0.7412, 0.155, 18.5), tank("C2", "Gas oil", 0.8436, 0.15, 24),
		tank("C3", "Jet fuel", 0.7985, 0.16, 21), tank("C4", "Gas oil", 0.8436, 0.145, 24.5),
		tank("C5", "Gas oil", 0.8436, 0.15, 24.5), tank("C6", "Petrol", 0.7412, 0.155, 18),
	}
	tanks[3].FreeWater = new(1.4)
	return tanks
}

// gauged adds the rest of an ullage report. Like the ship, its figures are invented.
func gauged(c model.Condition) model.Condition {
	c.Voyage = &model.Voyage{Number: "14", From: "Ningbo", To: "Busan", Cargo: "Clean products"}
	c.UllageReport = &model.UllageReport{
		ResidueTrim: new(2.0),
		Residues:    []model.Residue{{Space: "C2", Volume: new(0.6)}, {Space: "C5", Dip: new(0.04), FromAft: new(1.0)}},
		Shore: []model.ShoreFigure{
			{Grade: "Petrol", Quantity: 3488.6}, {Grade: "Gas oil", Quantity: 7679.2}, {Grade: "Jet fuel", Quantity: 2614.9},
		},
	}
	for i, figures := range [][2]float64{
		{8812, 8803}, {8655, 8649}, {7420, 7409}, {8790, 8731}, {8904, 8897}, {8368, 8357},
	} {
		c.UllageReport.Voyages = append(c.UllageReport.Voyages,
			model.PastVoyage{Name: strconv.Itoa(8 + i), Ship: &figures[0], Shore: &figures[1]})
	}
	return c
}
