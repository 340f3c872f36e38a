package main

import (
	"slices"

	"plimsoll/internal/engine/model"
)

// holds loads Nos. 1 to 5 with a cargo that does not shift, and leaves out those with nothing.
func holds(masses ...float64) loads {
	var all loads
	for i, mass := range masses {
		if mass > 0 {
			all = append(all, tonnes(mass, "H"+string(rune('1'+i)))...)
		}
	}
	return carrying(model.BulkCargo, all)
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
	const ore, wheat = 0.4, 1.3 // m³/t
	stores := []model.Weight{spread("Crew, stores and constant", 180, 8, 50, 13)}
	loading := func(name, note string, parts ...loads) model.Condition {
		return model.Condition{Name: name, Note: note, Loads: slices.Concat(parts...), Weights: stores}
	}
	logs := loading("Logs, with a deck cargo",
		"The stow on deck soaks up water and catches the wind, but lends her buoyancy when she heels. The double bottom is ballasted to carry it.",
		stowed(2.35, carrying(model.GeneralCargo, filled(100, "H1", "H2", "H3", "H4", "H5"))), filled(100, both("DB2", "DB3", "DB4")...), departure)
	stow := spread("Logs on deck", 7600, 33, 157, 18.2)
	stow.Timber = &model.Timber{Breadth: 29, Height: 7}
	logs.Weights = append(slices.Clone(stores), stow)
	grain := func(cargo ...loads) loads { return carrying(model.GrainCargo, stowed(wheat, cargo...)) }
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
		{"ore-amidships", "bending-moment", loading("Iron ore amidships",
			"A part cargo, nearly all in the three middle holds. She is stable and well clear of her marks, but her light ends lift and she sags beyond her limit.",
			stowed(ore, holds(1500, 8000, 8000, 8000, 1500)), departure)},
		{"grain", "", judgedBy(loading("Grain, one hold slack",
			"Filled holds let the grain shift only under the deck. The one slack hold gives more heeling moment than all four together.",
			grain(filled(100, "H1", "H2", "H3", "H5"), filled(45, "H4")), departure), "imo-general", "imo-grain")},
		{"grain-slack", "grain-shift-heel", judgedBy(loading("Grain, every hold slack",
			"A part cargo shared among all five holds. Five wide surfaces can now shift, and would heel her too far.",
			grain(filled(72, "H1", "H2", "H3", "H4", "H5")), departure), "imo-general", "imo-grain")},
		{"logs", "", judgedBy(logs, "imo-timber", "imo-weather")},
		{"china-coast", "", judgedBy(loading("Coal, by the Chinese rules of 2020",
			"The first loading under other rules, which weigh the least lever that would capsize her against that of the wind.",
			coal, departure), "cn-2020")},
		{"short-of-ballast", "propeller-immersion", loading("Ballast, topside tanks empty",
			"With too little ballast aft her propeller breaks the surface. Fill the aft peak and the after topside tanks.",
			filled(100, append(both("DB1", "DB2", "DB3", "DB4", "DB5"), "FPT")...), arrival)},
		{"overloaded", "load-line", loading("Overloaded",
			"There is room in the holds for 1,500 t more coal, and stability to spare, but her load line is under water.",
			holds(5950, 7250, 7250, 7250, 6900), departure)},
	}
}
