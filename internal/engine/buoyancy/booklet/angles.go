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

// estimateFlooding takes her section as a box. That is rough, but far nearer the truth than leaving her openings out.
func (t *Tables) estimateFlooding(f *buoyancy.Floating) {
	estimate, found := bothSides(buoyancy.Never), false
	for _, o := range t.vessel.Openings {
		if o.Weathertight {
			continue
		}
		found = true
		draught := f.Upright.Draught(o.X, t.vessel.Particulars.Lpp)
		lower := func(least *buoyancy.Angle, outboard float64) {
			heel := boxImmersion(t.vessel.Particulars, draught, outboard, o.Z)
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

// boxImmersion is the heel at which a point goes under. It is the wall-sided angle, unless
// the deck edge dips before that: she then settles deeper to make up the lost wedge.
func boxImmersion(ship model.Particulars, draught, outboard, z float64) float64 {
	breadth, freeboard, overDeck := ship.Breadth, ship.Depth-draught, z-ship.Depth
	angle := math.Atan2(z-draught, outboard)
	if fromHighSide := outboard + breadth/2; 0 < freeboard && freeboard < draught && overDeck >= 0 && fromHighSide > 0 &&
		angle > math.Atan2(freeboard, breadth/2) {
		// The dry part is a triangle of constant area, whose legs are side·√tan along her side and side/√tan along the deck.
		side := math.Sqrt(2 * breadth * freeboard)
		root := (side + math.Sqrt(side*side+4*fromHighSide*overDeck)) / (2 * fromHighSide)
		settled := math.Atan(root * root)
		if side*root > ship.Depth { // her bilge is out too, and the waterline turns about a point at half depth
			settled = math.Atan2(z-ship.Depth/2, fromHighSide-breadth*freeboard/ship.Depth)
		}
		angle = min(angle, settled)
	}
	return geometry.Degrees(angle)
}
