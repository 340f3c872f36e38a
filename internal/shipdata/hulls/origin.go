package hulls

import (
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/hulls/surface"
	"plimsoll/internal/words"
)

// place brings the aft perpendicular to x = 0 and the baseline to z = 0.
func (r *reader) place(s *surface.Surface) error {
	bounds := s.Bounds()
	ap, err := r.findAP(bounds.Min.X, bounds.Max.X)
	if err != nil {
		return err
	}
	baseline, err := r.findBaseline(s)
	if err == nil {
		r.shift(s, geometry.Vec{X: -ap, Z: -baseline})
	}
	return err
}

func askLpp() error {
	return files.Question{Flag: "lpp", Ask: words.M("What is her length between perpendiculars, in metres?")}
}

// findAP gives the x of the aft perpendicular, for a hull that reaches from one x to another.
func (r *reader) findAP(aft, fwd float64) (float64, error) {
	length, lpp := fwd-aft, r.Particulars.Lpp
	var found finding
	switch {
	case -0.15*length <= aft && aft <= 0.05*length:
		found = finding{"ap", words.M("x = 0 is near her stern")}
	case lpp > 0 && math.Abs(aft+fwd)/2 <= 0.06*length:
		found = finding{"midship", words.M("x = 0 is near her middle")}
	case lpp > 0 && -0.05*length <= fwd && fwd <= 0.12*length:
		found = finding{"fp", words.M("x = 0 is near her bow")}
	}
	answer, err := r.settle(files.Question{
		Flag: "origin", Ask: words.M("From stern to bow she reaches from %s to %s m. Where is x = 0?",
			words.Fixed(aft, 2), words.Fixed(fwd, 2)),
		Choices: []files.Choice{
			files.Offer("ap", words.M("at the aft perpendicular")), files.Offer("midship", words.M("amidships")),
			files.Offer("fp", words.M("at the forward perpendicular")),
			files.Offer("stern", words.M("elsewhere: count from her aftmost point")),
		},
	}, found)
	switch {
	case err != nil, answer == "ap":
		return 0, err
	case answer == "stern":
		return aft, nil
	case answer != "midship" && answer != "fp":
		forwardOfAP, _ := number(answer)
		return -forwardOfAP, nil
	case lpp == 0:
		return 0, askLpp()
	case answer == "midship":
		return -lpp / 2, nil
	}
	return -lpp, nil
}

// findBaseline allows for a sonar dome, a rudder or a raked keel below z = 0,
// but not for a hull drawn about her waterline.
func (r *reader) findBaseline(s *surface.Surface) (float64, error) {
	bounds := s.Bounds()
	var below, all float64
	for _, f := range s.Faces {
		t := s.Triangle(f)
		side := math.Abs(t.Normal().Y * (t.A.Y + t.B.Y + t.C.Y)) // as the volume between it and the centre plane
		if all += side; t.A.Z+t.B.Z+t.C.Z < 0 {
			below += side
		}
	}
	var found finding
	if depth := bounds.Size().Z; bounds.Min.Z < 0.02*depth && bounds.Min.Z > -0.25*depth && below <= 0.03*all {
		found = finding{"zero", words.M("z = 0 is at her keel")}
	}
	answer, err := r.settle(files.Question{
		Flag: "baseline", Ask: words.M("From keel to deck she reaches from %s to %s m. Where is her baseline?",
			words.Fixed(bounds.Min.Z, 2), words.Fixed(bounds.Max.Z, 2)),
		Choices: []files.Choice{
			files.Offer("zero", words.M("at z = 0")),
			files.Offer("lowest", words.M("at her lowest point")),
		},
	}, found)
	if answer == "lowest" {
		return bounds.Min.Z, nil
	}
	height, _ := number(answer)
	return height, err
}
