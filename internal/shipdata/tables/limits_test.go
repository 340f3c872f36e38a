package tables_test

import (
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/tablestest"
)

const (
	kgHeadings = "Draught (m),Max KG (m)\n"
	kgCurve    = kgHeadings + "2.00,8.00\n4.00,7.00\n6.00,6.00\n"
	kgByTrim   = "Maximum KG\nDraught (m),Trim -1.0 m,Trim 0.0 m\n2.00,7.50,8.00\n4.00,6.50,7.00\n6.00,5.50,6.00\n"
)

// curveOf has its limits at draughts of 2, 4 and 6 m.
func curveOf(trim float64, limits ...float64) (rows []model.LimitRow) {
	for i, limit := range limits {
		rows = append(rows, model.LimitRow{TrimByStern: trim, Draught: float64(2 + 2*i), Limit: limit})
	}
	return rows
}

// bothWays gives some tables as one text, and as a PDF with a page for each.
func bothWays(pages ...string) []string {
	var drawn []string
	for _, page := range pages {
		drawn = append(drawn, tablestest.Page(strings.ReplaceAll(page, `\`, `\\`)))
	}
	return []string{strings.Join(pages, "\n"), string(tablestest.Drawn(drawn...))}
}

func TestEachSignOfTrimGoesWithItsOwnDirection(t *testing.T) {
	for want, sentences := range map[float64][]string{
		1: { // −1 is by the stern
			"Negative trim is trim by the stern, positive trim is trim by the head.",
			"Positive trim is trim by the head, negative trim is trim by the stern.",
			"Trim by the stern is negative and trim by the head is positive",
			"Trim by the stern is negative, positive trim is by the head",
			"Negative trim means trim by the stern", "A minus sign denotes trim by the stern", "Stern trim is negative",
			"Trim: - by stern, + by head", "Trim: - by stern; + by head", "Trim: aft (-), forward (+)", "Trim: (-) aft (+) fwd",
			"Trim by stern - negative, by head - positive", "Trim - positive by the bow", "Trim +/- = fwd/aft",
			"Positive and negative trims are by the head and by the stern respectively",
			"LCG is positive forward, negative trim is by the stern", "Trim is negative for the purpose of stern trim",
			"Trim is negative when the draught aft is greater than the draught forward",
			"trim = Tf - Ta", "Trim = dF − dA", "Trim = draught forward - draught aft", "Trim = fwd draft minus aft draft",
			"Trim = Tf - Ta (negative by the stern)", "尾倾为负，首倾为正", "纵倾：负值为尾倾，正值为首倾", "纵倾 = 艏吃水 - 艉吃水",
			"Дифферент на корму отрицательный",
		},
		-1: {
			"Negative trim is trim by the head, positive trim is trim by the stern.", "Trim by the head is negative",
			"Trim (+ve by stern)", "trim = Ta - Tf", "Trim = draft aft - draft forward", "首倾为负，尾倾为正",
		},
		0: {
			"Trim is positive when the bow is up", "Trim by the stern is not positive",
			"Positive trim is by the stern, positive trim is by the head", "Trim = Tf - Ta, positive by the stern",
			"Trim is positive when the draught aft is less than the draught forward",
			"Trim is positive by the stern. Trim is negative by the stern.",
		},
	} {
		for _, sentence := range sentences {
			t.Run(sentence, func(t *testing.T) {
				file := kgByTrim + `"` + sentence + "\"\n"
				if want == 0 {
					asks(t, tables.MaximumKG, file, lpp100, "trim-positive", "stern")
					return
				}
				table := read(t, tables.MaximumKG, file, lpp100)
				same(t, table.Trims(), []float64{min(want, 0), max(want, 0)})
				tells(t, table, "the file says so")
			})
		}
	}
}

func TestEachSignOfAPositionGoesWithItsOwnDirection(t *testing.T) {
	for text, want := range map[string]headers.Direction{
		"Positions are negative aft of midship":                   headers.Forward,
		"LCG measured forward of midship, negative aft":           headers.Forward,
		"LCG from the aft perpendicular, positive forward":        headers.Forward,
		"forward of midship is negative, positive values are aft": headers.Aft,
		"TCG: port negative, starboard positive":                  headers.Starboard,
		"TCG (- stbd, + port)":                                    headers.Port,
		"横向：左正右负":                                                 headers.Port,
		"TCG is not positive to port":                             headers.NoDirection,
	} {
		if got := headers.SenseOf(text).Positive; got != want {
			t.Errorf("%s: got %d, want %d", text, got, want)
		}
	}
	const opening = "Opening,X,Y,Z\nVent,70,6,11\n"
	table := read(t, tables.Openings, "Negative TCG is TCG to starboard\n"+opening, lpp100)
	same(t, table.Openings[0].Y, -6.0)
	asks(t, tables.Openings, "TCG is not positive to starboard\n"+opening, lpp100, "y-positive", "port")
}

func TestLimitsEndAtTheTrimsThatTheyAreValidFor(t *testing.T) {
	for sentence, want := range map[string][2]float64{
		"Valid for trim between 0.5 m by the head and 0.5 m by the stern only":                               {-0.5, 0.5},
		"These values are only to be used when the trim is between 1.5 m by the stern and 0.3 m by the head": {-0.3, 1.5},
		"Valid for trim from even keel to 1.0 m by the stern":                                                {0, 1},
		"Valid for trims of +/- 0.4 m":                                                                       {-0.4, 0.4},
		"Trim range -0.5 m to +0.5 m":                                                                        {-0.5, 0.5},
		"Not to be used for trim exceeding 0.6 m":                                                            {-0.6, 0.6},
		"Applies to trim up to 1.2 m by the stern":                                                           {0, 1.2},
		"Note 1: valid for trim up to 0.4 m":                                                                 {-0.4, 0.4},
		"Trim 0 - 1 m by the stern":                                                                          {0, 1},
		"Valid for even keel only":                                                                           {-0.001, 0.001},
		"仅适用于首倾0.5m至尾倾1.0m":                                                                                  {-0.5, 1},
	} {
		all := append(bothWays("Maximum KG\n"+sentence+"\n\n"+kgCurve), bothWays("Maximum KG\n\n"+kgCurve+"\n"+sentence)...)
		if strings.Contains(sentence, "仅") {
			all = all[:1] // the PDF's font has no Chinese
		}
		for _, file := range all {
			t.Run(sentence, func(t *testing.T) {
				same(t, read(t, tables.MaximumKG, file, lpp100).Limits,
					append(curveOf(want[0], 8, 7, 6), curveOf(want[1], 8, 7, 6)...))
			})
		}
	}
	for _, sentence := range []string{
		"Valid for trim up to 1% of L", "2 Valid for trim up to 0.5 m", "Valid for trim from -0.5 m to 1.5 m",
	} {
		file := sentence + "\n" + kgCurve
		o := asks(t, tables.MaximumKG, file, lpp100, "valid-trim:stern", "1")
		o = asks(t, tables.MaximumKG, file, o, "valid-trim:head", "0.5")
		same(t, read(t, tables.MaximumKG, file, o).Trims(), []float64{-0.5, 1})
	}
	cut := read(t, tables.MaximumKG, kgByTrim+"Trim is positive by the stern\nValid for trim within 0.5 m\n", lpp100)
	same(t, cut.Limits, append(curveOf(-0.5, 7.75, 6.75, 5.75), curveOf(0, 8, 7, 6)...))
}

func TestARestrictionThatIsNotUnderstoodIsShown(t *testing.T) {
	const sentence = "Not to be used unless all of the 3 cargo hatches are closed and the ship is in sheltered waters"
	for _, file := range bothWays("Maximum KG\n\n" + kgCurve + "\n" + sentence) {
		table := read(t, tables.MaximumKG, file, lpp100)
		tells(t, table, sentence)
		same(t, table.LimitRemarks, []string{sentence})
	}
}

func TestLimitsUnderDifferentTitlesAreNotJoined(t *testing.T) {
	const deeper = kgHeadings + "8.00,6.60\n10.00,6.50\n12.00,6.40\n"
	general, timber := "Maximum KG\n\n"+kgCurve, "Maximum KG\nTimber deck cargo only\n\n"+deeper
	for _, file := range append(bothWays(general, timber), bothWays(timber, general)...) {
		table := read(t, tables.MaximumKG, file, lpp100)
		same(t, table.Limits, curveOf(0, 8, 7, 6))
		tells(t, table, "not used", "Timber deck cargo only")
		same(t, table.LimitRemarks, []string{"Maximum KG, Timber deck cargo only"})
	}
	for _, file := range bothWays(general, "Maximum KG\nRiver service\n\n"+deeper) {
		o := asks(t, tables.MaximumKG, file, lpp100, "limit-table", "1")
		same(t, read(t, tables.MaximumKG, file, o).Limits, curveOf(0, 8, 7, 6))
		o.Answers = files.Answers{"limit-table": "strictest"} // but they share no draught
		asks(t, tables.MaximumKG, file, o, "limit-table", "1")
	}
	for _, file := range bothWays("Maximum KG\nTrim 1.0 m by the stern\n\n"+kgCurve, "Limiting KG values\n\n"+deeper) {
		same(t, read(t, tables.MaximumKG, file, lpp100).Trims(), []float64{1})
	}
	for _, file := range bothWays(general, "Maximum KG (continued)\n\n"+deeper) {
		same(t, len(read(t, tables.MaximumKG, file, lpp100).Limits), 6)
	}
}

func TestTheStricterOfIntactAndDamageLimitsIsTaken(t *testing.T) {
	intact, damage := "Maximum KG\nIntact stability\n\n"+kgCurve, "Damage stability limits\n\n"+kgHeadings+
		"3.00,7.00\n5.00,6.80\n7.00,6.60\n"
	for kind, limits := range map[tables.Kind][]float64{
		tables.MaximumKG: {7, 6.9, 6.5, 6}, tables.MinimumGM: {7.5, 7, 6.8, 6.7},
	} {
		var want []model.LimitRow
		for i, limit := range limits {
			want = append(want, model.LimitRow{Draught: float64(3 + i), Limit: limit})
		}
		named := strings.NewReplacer()
		if kind == tables.MinimumGM {
			named = strings.NewReplacer("Maximum KG", "Minimum GM", "Max KG", "Min GM")
		}
		for _, file := range bothWays(named.Replace(intact), named.Replace(damage)) {
			table := read(t, kind, file, lpp100)
			same(t, table.Limits, want)
			tells(t, table, "strictest", "Damage stability limits")
		}
	}
}

func TestTheStricterOfTwoColumnsIsTaken(t *testing.T) {
	for _, top := range []string{"Max KG intact (m),Max KG damage (m)", "Max KG (m),Damage (m)"} {
		for _, file := range bothWays("Maximum KG: intact and damage\n\nDraught (m)," + top +
			"\n2.00,8.00,7.50\n4.00,7.00,7.00\n6.00,6.00,6.50\n") {
			same(t, read(t, tables.MaximumKG, file, lpp100).Limits, curveOf(0, 7.5, 7, 6))
		}
	}
}

func TestLimitsWithTrimsDownAndDraughtsAcross(t *testing.T) {
	for _, top := range []string{
		`Trim (m) \ Draught (m),2.00,4.00,6.00`, "Trim (m),Draught 2.00 m,Draught 4.00 m,Draught 6.00 m",
	} {
		for _, file := range bothWays("Maximum KG\n\n" + top + "\n1.0 F,7.50,6.50,5.50\n0.0,8.00,7.00,6.00\n1.0 A,7.90,6.90,5.90\n") {
			same(t, read(t, tables.MaximumKG, file, lpp100).Limits,
				append(append(curveOf(-1, 7.5, 6.5, 5.5), curveOf(0, 8, 7, 6)...), curveOf(1, 7.9, 6.9, 5.9)...))
		}
	}
}
