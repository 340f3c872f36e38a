package booklets

import (
	"cmp"
	"math"
	"strings"

	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// frame is where a position along the ship is measured from, and which way.
type frame struct {
	headers.Sense
	lettered bool // the direction is this figure's own, as in "2.1 m aft of midship", and not a convention
}

func (f frame) fromAP(value, lpp float64) float64 {
	if f.lettered {
		value = math.Abs(value)
	}
	return value*f.Positive.Along() + lpp*[...]float64{0, 0, 0.5, 1}[f.Origin]
}

// settled is what the user has said of a convention, or else what her tables turned out to follow.
func (r *reading) settled(flag string) string {
	if r.Answers[flag] != "" {
		return r.Answers[flag]
	}
	for _, part := range r.Parts {
		for _, s := range part.Table.Settled {
			if s.Flag == flag && part.Problem == nil && (flag != "x-positive" || part.Kind == tables.Hydrostatics) {
				return s.Value
			}
		}
	}
	return ""
}

// frameOf finds the frame of a whole ship's LCG, which must lie near her middle.
func (r *reading) frameOf(f File, p pair, value float64) (frame, bool) {
	lpp := r.Vessel.Particulars.Lpp
	found := frame{Sense: headers.SenseOf(p.label)}
	own := headers.SenseOf(p.after)
	if own.Positive == headers.NoDirection {
		own.Positive = headers.Letter(strings.TrimPrefix(p.after, "m "))
	}
	found.lettered = own.Positive.Along() != 0 && !strings.ContainsAny(p.after, "+") &&
		!strings.Contains(p.after, "pos") &&
		value > 0
	found.Sense = own.Or(found.Sense)
	if found.Origin == headers.NoOrigin {
		switch general := headers.SenseOf(strings.Join(tables.Conventions(f.Book.Printed), "; ")); {
		case math.Abs(value) < 0.2*lpp:
			found.Origin = headers.Midship
		case general.Origin == headers.ForwardPerpendicular || r.settled("origin") == "fp":
			found.Origin = headers.ForwardPerpendicular
		case value > 0 && lpp > 0:
			found.Origin = headers.AftPerpendicular
		}
	}
	switch {
	case found.Origin == headers.NoOrigin || found.Origin != headers.AftPerpendicular && lpp == 0:
		return found, false
	case found.Origin == headers.AftPerpendicular:
		found.Positive = headers.Forward
	case found.Positive.Along() != 0:
	case found.Origin == headers.ForwardPerpendicular:
		found.Positive = headers.Direction(-math.Copysign(1, value))
	case r.settled("origin") == "midship" && r.settled("x-positive") != "":
		found.Positive = headers.Letter(r.settled("x-positive"))
	default:
		for _, text := range tables.Conventions(f.Book.Printed) {
			if said := headers.SenseOf(text); said.Origin == headers.Midship {
				found.Positive = cmp.Or(found.Positive, said.Positive)
			}
		}
	}
	x := found.fromAP(value, lpp)
	return found, found.Positive.Along() != 0 && (lpp == 0 || 0.25*lpp < x && x < 0.75*lpp)
}

// sideOf is the factor that brings a TCG to starboard.
func (r *reading) sideOf(p pair, value float64) float64 {
	own := cmp.Or(headers.SenseOf(p.after).Positive, headers.Letter(strings.TrimPrefix(p.after, "m ")))
	side := cmp.Or(
		own.Across(),
		headers.SenseOf(p.label).Positive.Across(),
		headers.Letter(r.settled("y-positive")).Across(),
	)
	if side == 0 && value != 0 {
		r.note(words.M("The lightship's TCG on page %d is taken as positive to starboard.", p.line.Page))
	}
	return cmp.Or(side, 1)
}
