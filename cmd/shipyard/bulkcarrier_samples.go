package main

import (
	"slices"

	"plimsoll/internal/engine/model"
)

// holds loads Nos. 1 to 5, and leaves out those with nothing.
func holds(masses ...float64) loads {
	var all loads
	for i, mass := range masses {
		if mass > 0 {
			all = append(all, tonnes(mass, "H"+string(rune('1'+i)))...)
		}
	}
	return all
}

func bulkerSamples() []sample {
	departure := slices.Concat(
		filled(98, both("FO1", "FO2")...), tonnes(150, both("FO3")...), filled(98, "FOSET", "FOSER", "LO", "CYL"),
		filled(70, "SUMP"), tonnes(45, both("DO")...), tonnes(100, both("FW")...),
	)
	arrival := slices.Concat(
		tonnes(25, both("FO3")...), tonnes(35, "FOSET", "FOSER"), tonnes(20, "LO", "CYL"), filled(70, "SUMP"),
		tonnes(12, both("DO")...), tonnes(15, both("FW")...), tonnes(25, "BILGE"),
	)
	ballast := filled(100, append(both("DB1", "DB2", "DB3", "DB4", "DB5", "TS1", "TS2", "TS3", "TS4", "TS5"), "FPT")...)
	coal := holds(5850, 7050, 7050, 7050, 6100)
	const ore = 0.4
	stores := []model.Weight{spread("Crew, stores and constant", 180, 8, 50, 13)}
	loading := func(name, note string, parts ...loads) model.Condition {
		return model.Condition{Name: name, Note: note, Loads: slices.Concat(parts...), Weights: stores}
	}
	return []sample{
		{"coal-departure", "", loading("Coal, departure",
			"A full cargo spread over all five holds, close to her marks. Add cargo and the load line stops you long before stability does.",
			coal, departure)},
		{"coal-arrival", "", loading("Coal, arrival",
			"The same cargo with the bunkers burnt. They lay aft, so she has come up by the stern, and the aft peak is filled to keep her off her head.",
			coal, filled(100, "APT"), arrival)},
		{"ballast-departure", "", loading("Ballast, departure",
			"No cargo. Ballast sinks the propeller and keeps the bow in the water. GM is very large, so she rolls quickly and hard.",
			ballast, departure)},
		{"ore-alternate", "", loading("Iron ore in alternate holds",
			"Dense ore in Nos. 1, 3 and 5 stands higher than it would in five holds, which eases her roll. The price is high shear at the bulkheads.",
			stowed(ore, holds(10000, 0, 12000, 0, 10800)), departure)},
		{"overloaded", "load-line", loading("Overloaded",
			"There is room in the holds for 1,500 t more coal, and stability to spare, but her load line is under water.",
			holds(5950, 7250, 7250, 7250, 6900), departure)},
	}
}
