package booklet

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

func (t *Tables) readAngles(f *buoyancy.Floating) {
	f.Flooding = buoyancy.NoImmersion(words.M("missing.flooding-table"))
	f.DeckEdge = buoyancy.NoImmersion(words.M("missing.deck-edge-table"))
	trim, draught := f.Upright.TrimByStern, f.Upright.DraughtMid

	if !t.DeckEdge.IsEmpty() {
		low, high, ok := t.DeckEdge.Covers(trim, draught)
		f.DeckEdge = buoyancy.NoImmersion(words.M("reason.draught-outside-deck-edge-table", draught, low, high))
		if ok {
			f.DeckEdge = bothSides(buoyancy.Angle{Heel: t.DeckEdge.Least(trim, draught)[0]})
		}
	}

	switch {
	case !t.Flooding.IsEmpty():
		nearest := slices.MaxFunc(t.Flooding.Shares(trim, draught), func(a, b Share) int { return cmp.Compare(a.Weight, b.Weight) })
		f.Flooding = bothSides(buoyancy.Angle{Heel: t.Flooding.Least(trim, draught)[0], Name: t.vessel.Booklet.FloodingAngle[nearest.Index].Opening})
		if low, high, ok := t.Flooding.Covers(trim, draught); !ok {
			doubt := model.Warn(model.Doubt, "draught-outside-flooding-table", draught, low, high)
			f.Warnings, f.Flooding, f.Unreliable = append(f.Warnings, doubt), buoyancy.NoImmersion(doubt.Message), doubt.Message
		}
	case t.vessel.Hull == nil:
		t.estimateFlooding(f)
	}
}

func bothSides(angle buoyancy.Angle) buoyancy.Immersion {
	angle.Heel = max(0, angle.Heel)
	return buoyancy.Immersion{Starboard: angle, Port: angle}
}

// estimateFlooding takes the ship as wall-sided. That is rough, but far nearer the truth than leaving her openings out.
func (t *Tables) estimateFlooding(f *buoyancy.Floating) {
	estimate, found := bothSides(buoyancy.Never), false
	for _, o := range t.vessel.Openings {
		if o.Weathertight {
			continue
		}
		found = true
		height := o.Z - f.Upright.Draught(o.X, t.vessel.Particulars.Lpp)
		lower := func(least *buoyancy.Angle, outboard float64) {
			heel := geometry.Degrees(math.Atan2(height, outboard))
			if heel = max(0, heel); heel <= 90 && heel < least.Heel {
				*least = buoyancy.Angle{Heel: heel, Name: o.Name}
			}
		}
		lower(&estimate.Starboard, o.Y)
		lower(&estimate.Port, -o.Y)
	}
	if found {
		f.Flooding = estimate
		f.Warnings = append(f.Warnings, model.Warn(model.Caution, "flooding-estimated"))
	}
}
