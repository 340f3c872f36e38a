package hulls

import (
	"cmp"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/hulls/offsets"
	"plimsoll/internal/shipdata/hulls/surface"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

func (r *reader) readOffsets(data []byte) error {
	book, err := sheets.Read(r.ctx, data, sheets.Options{Answers: r.Answers, Progress: r.Progress})
	if err != nil {
		return err
	}
	r.Settled, r.Repairs = book.Settled, book.Notes
	mark, doubt := offsets.Mark(book)
	table, err := offsets.Find(book, mark)
	if err == nil && doubt != "" {
		if mark, err = r.settleMark(doubt); err == nil {
			table, err = offsets.Find(book, mark)
		}
	}
	if err != nil {
		return err
	}
	scales, err := r.offsetScales(table)
	if err != nil {
		return err
	}
	stations, err := r.stationsOf(table, scales)
	if err != nil {
		return err
	}
	if table.Gaps > 0 {
		r.report(words.M("Bridged blank offsets by straight lines: %d.", table.Gaps))
	}
	if len(table.Unused) > 0 {
		r.report(
			words.M("Left out these columns, so the hull ends at the deck edge: %s.", strings.Join(table.Unused, "; ")),
		)
	}
	r.report(words.M(
		"Joined %d stations by straight lines, mirrored them, and closed the deck and both ends.", len(stations),
	))
	r.Shape.Stations = stations
	return r.holdsVolume()
}

func (r *reader) settleMark(doubt string) (numbers.Mark, error) {
	answer, err := r.settle(files.Question{
		Flag: "decimal", Ask: words.M("Which is the decimal mark in a figure such as %s?", doubt),
		Choices: []files.Choice{files.Offer("point", words.M("a point")), files.Offer("comma", words.M("a comma"))},
	}, finding{})
	if answer == "comma" {
		return numbers.Comma, err
	}
	return numbers.Point, err
}

// The breadths in metres that are taken without asking. No breadth is in that range in two metric units.
const narrowest, widest = 0.8, 75

func (r *reader) offsetScales(t *offsets.Table) (offsets.Scales, error) {
	width, breadth := 2*t.Widest(), r.Particulars.Breadth
	var found finding
	switch {
	case t.Unit != "":
		found = finding{t.Unit, words.M("the table says so")}
	case breadth > 0:
		found = finding{
			unitGiving(width, 0.8*breadth, 1.25*breadth), words.M("only this unit fits a breadth of %.2f m", breadth),
		}
	case narrowest <= width && width <= widest:
		found = r.likely("unit", "m",
			words.M("a ship may be %.2f m wide; give her breadth to have this checked", width))
	case width > 100*widest,
		r.Particulars.Lpp > 0 && width/100 > r.Particulars.Lpp/2 && width/1000 > r.Particulars.Lpp/15:
		found = r.likely("unit", "mm",
			words.M("a ship may be %.2f m wide; give her breadth to have this checked", width/1000))
	}
	metres, err := r.settleUnit(words.M("The greatest half-breadth is %.6g. In what unit?", t.Widest()), found)
	scales := offsets.Scales{Figures: metres, Levels: metres}
	if err != nil || len(t.Levels) < 2 {
		return scales, err
	}
	scales.Levels, err = r.levelScale(t, metres)
	return scales, err
}

// levelScale is for headings, which may be in metres over figures in millimetres, or may only count the waterlines.
func (r *reader) levelScale(t *offsets.Table, metres float64) (float64, error) {
	top, breadth := t.Levels[len(t.Levels)-1], 2*t.Widest()*metres
	counted := len(t.Levels) > 2 && t.Levels[0] >= 0 && t.Levels[0] <= 1 && top == t.Levels[0]+float64(len(t.Levels)-1)
	var found finding
	for _, scale := range []float64{cmp.Or(metresIn(t.LevelUnit), metres), 1, 0.001} {
		switch height := top * scale; {
		case found.value != "" || height < breadth/20 || height > 3*breadth:
		case !counted || t.LevelUnit != "" ||
			r.Particulars.Depth > 0 && height > 0.8*r.Particulars.Depth && height < 1.2*r.Particulars.Depth:
			found = finding{words.Fixed(scale, -1), words.M("the highest waterline is then at %.2f m", height)}
		case metres == 1 && scale == 1 && r.Particulars.Depth == 0:
			found = r.likely("waterline-step", "1",
				words.M("the headings are taken as heights, but might only count the waterlines"))
		}
	}
	q := files.Question{
		Flag: "waterline-step",
		Ask:  words.M("The waterlines are headed %.6g to %.6g. How many metres is a step of 1?", t.Levels[0], top),
	}
	answer, err := r.settle(q, found)
	step, _ := number(answer)
	if err == nil && !(step > 0) {
		return 0, words.M("a step between waterlines must be above zero")
	}
	return step, err
}

func (r *reader) stationsOf(t *offsets.Table, scales offsets.Scales) ([]model.Station, error) {
	sections, err := r.placeSections(t, scales)
	if err != nil {
		return nil, err
	}
	var stations []model.Station
	var outlines [][][2]float64
	extended := 0
	for _, s := range sections {
		outline, guessed, err := t.Outline(s, scales)
		if err = cmp.Or(err, pace.Yield(r.ctx)); err != nil {
			return nil, err
		}
		if guessed {
			extended++
		}
		if len(outline) > 0 {
			stations, outlines = append(stations, model.Station{X: s.Place}), append(outlines, outline)
		}
	}
	if len(stations) < 2 {
		return nil, errNoVolume()
	}
	if extended > 0 {
		r.report(words.M(
			"The table gives no keel at %d stations: carried their lowest lines on to the centreline or the baseline.",
			extended,
		))
	}
	for i, outline := range t.Match(outlines, scales) {
		for _, p := range outline {
			if !(max(p[0], p[1], -p[1]) < 1e4) {
				return nil, words.M("in that unit an offset would be %.6g m", max(p[0], p[1], -p[1]))
			}
			stations[i].Points = append(stations[i].Points, [2]float64{numeric.Tidy(p[0]), numeric.Tidy(p[1])})
		}
	}
	slices.SortStableFunc(stations, func(a, b model.Station) int { return cmp.Compare(a.X, b.X) })
	return stations, surface.CheckCount(8 * len(stations) * len(stations[0].Points))
}
