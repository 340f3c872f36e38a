package main

import (
	"slices"

	"plimsoll/internal/engine/model"
)

// printed is one of the report's conditions with its answers.
type printed struct {
	sample
	answers model.Expected
}

// coasterLoading has a share of her stores aboard, and so many passengers.
func coasterLoading(name, note string, stores float64, passengers int, parts ...loads) model.Condition {
	item := func(name string, mass, lcg, vcg float64) model.Weight {
		return model.Weight{Name: name, Mass: cm(mass), LCG: lcg, VCG: vcg}
	}
	c := model.Condition{
		Name: name, Note: note,
		Loads: slices.Concat(slices.Concat(parts...), tonnes(cm(170*stores), "COAL"), tonnes(cm(74*stores), "BW")),
		Weights: []model.Weight{
			item("Crew and effects", 9, 62.2, 8.1), item("Stores", 25*stores, 27.2, 9.5),
			item("Sundries", 10, 52, 9.5), item("Provisions", 11*stores, 26, 7),
		},
	}
	c.Passengers = &passengers
	switch passengers {
	case 520:
		c.Weights = append(c.Weights, item("520 passengers", 52, 30.1, 7.27), item("Baggage and mail", 31.8, 4.4, 5.79))
	case 700:
		c.Weights = append(c.Weights, item("700 passengers", 70, 27.96, 7.45), item("Baggage and mail", 32, 4.6, 5.76))
	}
	return c
}

// The shares of her stores that are aboard.
const (
	onDeparture = 1
	atMidway    = 0.5
	onArrival   = 0.2
)

func coasterCargo() loads { return carrying(model.GeneralCargo, tonnes(160, "H1"), tonnes(362, "H2")) }

func coasterPrinted() []printed {
	cargo, water := coasterCargo(), slices.Concat(tonnes(127.3, "FWD"), tonnes(75.4, "FWA"))
	waterForward := slices.Concat(tonnes(128, "FWD"), amended(func(l *model.Load) { l.Density = new(1.0) }, tonnes(70.6, "FPT")))
	lastWater := tonnes(40.6, "FWA")
	forwardBallast, allBallast := filled(100, "WB1", "WB2", "WB3"), filled(100, "FPT", "WB1", "WB2", "WB3", "WB4", "WB5P", "WB5S", "WB6")
	answers := func(displacement, kg, fwd, aft, gm float64) model.Expected {
		return model.Expected{Displacement: &displacement, KG: &kg, DraughtFwd: &fwd, DraughtAft: &aft, GM: &gm}
	}
	return []printed{
		{sample{"full-departure", "", coasterLoading("Full departure",
			"As printed: 520 passengers, both holds and full bunkers put her level at her marks.",
			onDeparture, 520, cargo, water)}, answers(2914.8, 5.45, 4.2, 4.2, 0.78)},
		{sample{"full-midway", "", coasterLoading("Full midway",
			"As printed, and her tightest condition: coal and water are gone from low down, and two tanks are slack.",
			atMidway, 520, cargo, tonnes(26, "FWD"), tonnes(75.4, "FWA"))}, answers(2673.5, 5.6, 3.838, 4.015, 0.533)},
		{sample{"full-arrival", "", coasterLoading("Full arrival",
			"As printed: 245 t of ballast stands in for the coal and water that she has used.",
			onArrival, 520, cargo, lastWater, filled(100, "WB1", "WB4", "WB5P", "WB5S", "WB6"))}, answers(2774.1, 5.33, 3.902, 4.166, 0.84)},
		{sample{"passengers-departure", "", coasterLoading("Passengers departure",
			"As printed: with no cargo, she carries her fresh water in the fore peak to keep her bow down.",
			onDeparture, 520, waterForward, forwardBallast)}, answers(2619, 5.52, 3.707, 4.022, 0.8)},
		{sample{"passengers-arrival", "", coasterLoading("Passengers arrival",
			"As printed: no cargo and little coal, so every bottom tank is full.",
			onArrival, 520, lastWater, allBallast)}, answers(2490.7, 5.47, 2.811, 4.562, 0.8)},
		{sample{"extra-passengers-departure", "", coasterLoading("Extra passengers departure",
			"As printed: 700 passengers and no cargo. The extra people stand nearer the centreline, so they add little to the crowding moment.",
			onDeparture, 700, waterForward, forwardBallast)}, answers(2637.2, 5.53, 3.67, 4.076, 0.79)},
		{sample{"extra-passengers-arrival", "", coasterLoading("Extra passengers arrival",
			"As printed: 700 passengers, with every bottom tank full.",
			onArrival, 700, tonnes(40.6, "FWD"), allBallast)}, answers(2508.9, 5.46, 3.02, 4.42, 0.76)},
		{sample{"empty-departure", "", coasterLoading("Empty departure",
			"As printed: no passengers or cargo, with ballast forward.",
			onDeparture, 0, water, forwardBallast, filled(100, "FPT", "WB4"))}, answers(2685.3, 5.3, 3.582, 4.272, 1)},
		{sample{"empty-arrival", "", coasterLoading("Empty arrival",
			"As printed: no passengers or cargo, with every ballast tank full.",
			onArrival, 0, lastWater, allBallast, filled(100, "APT"))}, answers(2447.2, 5.41, 2.787, 4.507, 0.85)},
	}
}

func coasterTrials() []sample {
	return []sample{
		{"arrival-without-ballast", "cn1960-crowding-gm", coasterLoading("Full arrival without ballast",
			"Not in the report. The bunkers are burnt and nothing has taken their place, so she heels too far when her passengers crowd to one side in a turn.",
			onArrival, 520, coasterCargo(), tonnes(40.6, "FWA"))},
		{"imo-passenger", "", judgedBy(coasterLoading("Full departure by today's IMO rules",
			"Not in the report. The IS Code takes heavier passengers and allows only 10°, but judges crowding and turning apart.",
			onDeparture, 520, coasterCargo(), tonnes(127.3, "FWD"), tonnes(75.4, "FWA")), "imo-general", "imo-passenger")},
	}
}
