package main

// ship is a folder of the reference data, with the closeness that the project asks of it.
type ship struct {
	title, about string
	folder       string
	// bundled is the id of a ship of the fleet. She and her samples then stand in for the folder's vessel and conditions of the same names.
	bundled string
	aims    map[string]float64
}

var ships = []ship{
	{
		title:  "Sofia",
		folder: "sofia",
		about: "A real cargo ship of 130.5 m, by the booklet method at six trims. The references are her stability documents, " +
			"from the repository a-givertzman/sss. The origin of her Bonjean stations is fitted to her LCB, which limits how well shear and bending can agree. " +
			"Her tank tables add up to a little less free surface than her documents print.",
		aims: map[string]float64{"draught": 0.010, "gm": 0.010, "gz": 0.010, "floodingAngle": 0.6, "windHeel": 0.4, "rollAngle": 0.4},
	},
	{
		title:  "The 1960 coaster",
		folder: "coaster-1960",
		about:  "The 82 m steamer of the 1960 Chinese code's worked report, by the booklet method at one trim, with the report's own weights. Its answers are printed to 10 mm.",
		aims:   map[string]float64{"draught": 0.020, "gm": 0.025},
	},
	{
		title:   "The 1960 coaster, loaded by space",
		folder:  "coaster-1960",
		bundled: "coaster-1960",
		about:   "The same nine conditions as the bundled ship holds them, in tanks and holds.",
		aims:    map[string]float64{"draught": 0.020, "gm": 0.025},
	},
	{
		title:  "Barge",
		folder: "barge",
		about:  "A listing box with slack tanks, by the direct method. The reference is an independent integrator.",
		aims:   map[string]float64{"draught": 0.002, "gz": 0.002},
	},
	{
		title:  "DTMB 5415",
		folder: "dtmb5415",
		about: "The benchmark destroyer hull of 3,436 triangles, from NavalToolbox, by the direct method. The reference is exact for this mesh. " +
			"The published curve of the real hull lies up to 31 mm above it.",
		aims: map[string]float64{"gz": 0.003},
	},
}
