package main

// ship is a folder of the reference data, with the closeness that the project asks of it.
type ship struct {
	title, about string
	folder       string
	// bundled is the id of a ship of the fleet. She and her samples then stand in for the folder's vessel and conditions of the same names.
	bundled string
	// conditions are patterns for the answers' files, within the reference data. If left out, they are all in the folder.
	conditions []string
	// byHull takes the folder's vessel-with-hull.json, and the direct method.
	byHull bool
	// inCells takes Sofia's booklet with her stacks, and each condition's boxes from the list beside it.
	inCells bool
	// deckEdge, if it is given, takes the place of the one on her hull. Nothing but its angle is then compared.
	deckEdge [][3]float64
	aims     map[string]float64
	// outside counts, by quantity, the rows that are known to miss their tolerance. About says why.
	outside map[string]int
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
		title: "Sofia, from her hull", folder: "sofia-more", conditions: []string{"sofia/*"}, byHull: true,
		about: "The same two conditions by the direct method, on her real hull of 18,030 triangles. Its shell factor is " +
			"fitted. She has no openings, so the flooding angle is still her booklet's. " +
			"The next section explains the deck-edge angle.",
		aims: map[string]float64{"draught": 0.025, "gm": 0.020, "gz": 0.020},
	},
	{
		title: "Sofia's deck edge", folder: "sofia-more", conditions: []string{"sofia/*"}, byHull: true,
		deckEdge: [][3]float64{{119.98, 7.68, 11.164}},
		about:    sofiasDeckEdge,
		aims:     map[string]float64{"deckEdgeAngle": 1},
	},
	{
		title: "Sofia, two more loadings", folder: "sofia-more", byHull: true,
		about: "By the direct method. The items of each loading add up to 10.4 t more than her documents print. " +
			"One wind heel is outside its tolerance, on the unsafe side: that loading's file gives no side area for her containers.",
		outside: map[string]int{"windHeel": 1},
	},
	{
		title: "Sofia's containers", folder: "sofia-more", conditions: []string{"sofia-more/containers-arrival"}, inCells: true,
		about: "The last of those loadings by her booklet, with its 295 boxes placed from their cells and her stacks, and each centre at 0.45 of " +
			"the box's height. The wind heel is 0.79° under the printed 4.99°, which is the unsafe side. The 11 boxes on deck show " +
			"191 m² to the wind, gaps included, and add 0.70° to the heel. The printed angle would need about twice that area. " +
			"Her documents do not give the area that they used, so the cause is not known.",
		aims: map[string]float64{"boxCentre": 0.001, "gm": 0.010},
	},
	{
		title: "The livestock carrier", folder: "livestock-carrier",
		conditions: []string{"livestock-carrier/case-0[5-9]", "livestock-carrier/case-[1-3]?"},
		about: "A real ship of 110 m, by the booklet method at seven trims. The references are her loading manual, from " +
			"the repository SamirFetait/senashipping-app. GZ is up to 46 mm above the manual's. She has no table of flooding angles, " +
			"so ours is an estimate from two openings. It is about 2° on the safe side in every case, and in nine it is outside the tolerance.",
		outside: map[string]int{"floodingAngle": 9},
		aims:    map[string]float64{"draught": 0.015, "gm": 0.020},
	},
	{
		title: "The livestock carrier, beyond her tables", folder: "livestock-carrier",
		conditions: []string{"livestock-carrier/case-0[13]"},
		about: "These two trim 4.6 and 3.2 m by the stern, and her hydrostatics stop at 2 m. GM is then far too low, and GZ at large angles " +
			"is too high. Plimsoll warns of the trim in both, and in case 1 its verdict is unknown.",
		outside: map[string]int{"draught": 1, "gm": 2, "gz": 2, "floodingAngle": 2},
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

const sofiasDeckEdge = `On her hull the deck edge goes under 11° and 18° sooner than her booklet says. The two follow different points:

- **The hull has a well aft.** From 9.9 to 22.3 m forward of the AP, its deck is 9.65 m high at her full breadth. The main deck is 11.16 m high.
  Plimsoll takes the first point of the edge that goes under, and that is in the well.
- **The booklet follows the forward end of the main deck**, 120 m from the AP. Its angle grows as she trims by the stern, which is
  true only of a point in the fore body. The rows below give her that one point as her ` + "`deckEdge`" + `, and are within 0.9° at both trims.

So the hull's angle is the smaller and the safer, and Plimsoll keeps it. The booklet method uses her booklet's table. If her approved
documents leave out a well, give the edge that they use as ` + "`deckEdge`" + `, in her file or in the set-up.`
