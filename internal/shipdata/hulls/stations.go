package hulls

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/hulls/offsets"
	"plimsoll/internal/words"
)

// placeSections gives the sections whose place is known, with that place in metres forward of the aft perpendicular.
func (r *reader) placeSections(t *offsets.Table, scales offsets.Scales) ([]offsets.Section, error) {
	var placed, named []offsets.Section
	for _, s := range t.Sections {
		if s.Placed {
			placed = append(placed, s)
		} else {
			named = append(named, s)
		}
	}
	if len(placed) < 2 {
		return nil, words.M("a table of offsets needs two stations or more")
	}
	slices.SortStableFunc(placed, func(a, b offsets.Section) int { return cmp.Compare(a.Place, b.Place) })
	first, last := placed[0].Place, placed[len(placed)-1].Place
	if slices.ContainsFunc(named, offsets.Section.IsFP) {
		last = math.Floor(last) + 1
	}
	step, err := r.stationStep(t, scales, first, last)
	if err != nil {
		return nil, err
	}
	sign, err := r.stationOrder(t, scales, placed)
	if err != nil {
		return nil, err
	}
	ap := 0.0
	if t.Positioned || sign < 0 {
		if ap, err = r.findAP(min(sign*first, sign*last)*step, max(sign*first, sign*last)*step); err != nil {
			return nil, err
		}
	}
	for i := range placed {
		placed[i].Place = numeric.Tidy(sign*step*placed[i].Place - ap)
	}
	return r.placeNamed(placed, named)
}

// stationStep is the metres in a step of 1 in the stations' column.
func (r *reader) stationStep(t *offsets.Table, scales offsets.Scales, first, last float64) (float64, error) {
	span, lpp := last-first, r.Particulars.Lpp
	var found finding
	switch intervals := 10 * math.Round(last/10); {
	case t.Positioned && t.PositionUnit != "":
		found = finding{words.Fixed(metresIn(t.PositionUnit), -1), words.M("the table says so")}
	case t.Positioned:
		breadth := 2 * t.Widest() * scales.Figures
		for _, scale := range []float64{0.001, 1, scales.Figures} {
			if length := span * scale; length >= breadth && length <= 20*breadth {
				found = finding{words.Fixed(scale, -1), words.M("she is then %.2f m long", length)}
			}
		}
	case lpp == 0 && r.Answers["station-step"] == "":
		return 0, askLpp()
	case (intervals == 10 || intervals == 20) && math.Abs(last-intervals) < 0.075*intervals && first <= 0.5:
		found = finding{
			words.Fixed(numeric.Tidy(lpp/intervals), -1),
			words.M("stations 0 to %.0f divide an Lpp of %.2f m", intervals, lpp),
		}
	case first <= 0 && math.Abs(last/lpp-1) < 0.1:
		found = finding{"1", words.M("she is then %.2f m long", span)}
	}
	q := files.Question{
		Flag: "station-step",
		Ask:  words.M("The stations run from %.6g to %.6g. How many metres is a step of 1?", first, last),
	}
	answer, err := r.settle(q, found)
	step, _ := number(answer)
	if err == nil && !(0.01 <= span*step && span*step <= 1e4) {
		return 0, words.M("in that unit the hull would be %.6g m long", span*step)
	}
	return step, err
}

// stationOrder is 1 where the stations count forward, and −1 where they count from the bow, as in America.
func (r *reader) stationOrder(t *offsets.Table, scales offsets.Scales, placed []offsets.Section) (float64, error) {
	breadth := func(s offsets.Section) (widest float64) {
		outline, _, _ := t.Outline(s, scales)
		for _, p := range outline {
			widest = max(widest, 2*p[0])
		}
		return widest
	}
	var found finding
	if !sternFirst(breadth(placed[0]), breadth(placed[len(placed)-1]), 2*t.Widest()*scales.Figures) {
		found = finding{"x+", words.M("she is no blunter at that end")}
	}
	answer, err := r.settle(files.Question{
		Flag: "forward", Ask: words.M("At which end of the table is her bow?"),
		Choices: []files.Choice{
			files.Offer("x+", words.M("at the highest station")),
			files.Offer("x-", words.M("at the lowest station")),
		},
	}, found)
	if answer == "x-" {
		return -1, err
	}
	return 1, err
}

// placeNamed adds the forward perpendicular, and one section that has only a name if the user says where it is.
func (r *reader) placeNamed(placed, named []offsets.Section) ([]offsets.Section, error) {
	asked := false
	for _, s := range named {
		switch {
		case s.IsFP() && r.Particulars.Lpp > 0:
			s.Place = r.Particulars.Lpp
		case asked || s.Name == "":
			return nil, words.M("row %d: the station %q has no number or position", s.Row, s.Name)
		default:
			asked = true
			answer, err := r.settle(files.Question{
				Flag:    "transom",
				Ask:     words.M("Where is the station %q, in metres forward of the aft perpendicular?", s.Name),
				Choices: []files.Choice{files.Offer("none", words.M("left out"))},
			}, r.likely("transom", "none", words.M("the table does not say")))
			if err != nil {
				return nil, err
			}
			if s.Place, s.Placed = number(answer); !s.Placed {
				continue
			}
		}
		placed = append(placed, s)
	}
	return placed, nil
}
