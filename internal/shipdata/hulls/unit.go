package hulls

import (
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/hulls/surface"
	"plimsoll/internal/words"
)

type unit struct {
	symbol string
	metres float64
}

var units = [...]unit{{"m", 1}, {"cm", 0.01}, {"mm", 0.001}, {"ft", 0.3048}, {"in", 0.0254}}

func metresIn(symbol string) float64 {
	for _, u := range units {
		if u.symbol == symbol {
			return u.metres
		}
	}
	return 0
}

// settleUnit gives the metres in one of the file's units. A number for an answer is that scale, as for a model.
func (r *reader) settleUnit(ask words.Message, found finding) (float64, error) {
	q := files.Question{Flag: "unit", Ask: ask, Choices: []files.Choice{
		files.Offer("m", words.M("metres")), files.Offer("cm", words.M("centimetres")),
		files.Offer("mm", words.M("millimetres")),
		files.Offer("ft", words.M("feet")), files.Offer("in", words.M("inches")),
	}}
	answer, err := r.settle(q, found)
	if err != nil {
		return 0, err
	}
	if metres := metresIn(answer); metres > 0 {
		return metres, nil
	}
	if scale, _ := number(answer); scale > 0 {
		return scale, nil
	}
	r.Settled = r.Settled[:len(r.Settled)-1]
	return 0, q
}

// unitGiving is the unit in which a size is from low to high metres, or "". No two units are within a factor of 2.5.
func unitGiving(size, low, high float64) string {
	for _, u := range units {
		if low <= size*u.metres && size*u.metres <= high {
			return u.symbol
		}
	}
	return ""
}

// The length overall of a hull, as shares of her Lpp, and in metres for any that has been built.
const (
	leastOfLpp, mostOfLpp = 0.9, 1.35
	shortest, longest     = 3, 460
)

func (r *reader) scale(s *surface.Surface) error {
	length, lpp := s.Bounds().Size().X, r.Particulars.Lpp
	var found finding
	switch {
	case lpp > 0:
		found = finding{
			unitGiving(length, leastOfLpp*lpp, mostOfLpp*lpp), words.M("only this unit fits an Lpp of %.2f m", lpp),
		}
	case shortest <= length && length <= longest:
		found = r.likely("unit", "m", words.M("a ship may be %.2f m long; give her Lpp to have this checked", length))
	}
	metres, err := r.settleUnit(words.M("The hull is %.6g long in the file. In what unit?", length), found)
	if err != nil {
		return err
	}
	if !(0.01 <= length*metres && length*metres <= 1e4) {
		return words.M("in that unit the hull would be %.6g m long", length*metres)
	}
	s.Move(func(p geometry.Vec) geometry.Vec { return p.Scale(metres) })
	return nil
}
