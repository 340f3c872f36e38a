package booklet

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// readAngles needs the curve with G on the centreline.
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
		f.Flooding = t.tabulatedFlooding(f.Upright)
		if shift, known := t.floodingShift(f.Upright); known {
			f.Flooding = f.Flooding.Plus(min(0, shift))
			f.Flooding.Estimated = true
		}
		if low, high, ok := t.Flooding.Covers(trim, draught); !ok {
			doubt := model.Warn(model.Doubt, "draught-outside-flooding-table", draught, low, high)
			f.Warnings, f.Flooding, f.Unreliable = append(f.Warnings, doubt), buoyancy.NoImmersion(doubt.Message), doubt.Message
		}
	case t.vessel.Hull == nil:
		if t.hasOpenings() {
			f.Flooding = t.boxFlooding(t.likeBox(f), f.Upright)
			f.Warnings = append(f.Warnings, model.Warn(model.Caution, "flooding-estimated"))
		}
	}
}

func bothSides(angle buoyancy.Angle) buoyancy.Immersion {
	angle.Heel = max(0, angle.Heel)
	return buoyancy.Immersion{Starboard: angle, Port: angle}
}

func (t *Tables) tabulatedFlooding(water buoyancy.Attitude) buoyancy.Immersion {
	trim, draught := water.TrimByStern, water.DraughtMid
	nearest := slices.MaxFunc(t.Flooding.Shares(trim, draught), func(a, b Share) int { return cmp.Compare(a.Weight, b.Weight) })
	opening := t.vessel.Booklet.FloodingAngle[nearest.Index].Opening
	return bothSides(buoyancy.Angle{Heel: t.Flooding.Least(trim, draught)[0], Name: opening})
}

func (t *Tables) hasOpenings() bool {
	return slices.ContainsFunc(t.vessel.Openings, func(o model.Opening) bool { return !o.Weathertight })
}

// floodingShift is what trim does to the angle of a table that has only one trim, as her openings show it on a box.
func (t *Tables) floodingShift(water buoyancy.Attitude) (degrees float64, known bool) {
	ship, tabulated := t.vessel.Particulars, water
	low, high := t.Flooding.Trims()
	tabulated.TrimByStern = low
	if low != high || !t.hasOpenings() || math.Abs(water.TrimByStern-low) <= trimGrace*ship.Lpp {
		return 0, false
	}
	least := func(water buoyancy.Attitude) float64 { return min(90, t.boxFlooding(ship, water).Least().Heel) }
	return least(water) - least(tabulated), true
}

// likeBox is her particulars with the depth of a box that heels as she does. Her cross curves tell a ship whose
// sides stand above her moulded depth: the radius of the curve of buoyancy goes as the cube of her waterplane's
// breadth, which shrinks once her deck is under.
func (t *Tables) likeBox(f *buoyancy.Floating) model.Particulars {
	box := t.vessel.Particulars
	heel := min(t.boxFlooding(highSided(box), f.Upright).Least().Heel, f.GZ.End(), 50)
	bm, angle := f.KMT-f.KB, geometry.Radians(heel)
	radius := f.GZ.NodeAt(heel).Slope + f.GZ.Area(0, heel) + bm - f.GM
	if !(bm > 0 && radius > 0 && heel > 0) {
		return box
	}
	// Upright sides widen her waterplane by 1/cos. One that widens by less than half of that shows no such sides.
	wider, upright := math.Cbrt(radius/bm), 1/math.Cos(angle)
	dry, credit := min(1, wider/upright), numeric.Clamp(2*(wider-1)/(upright-1), 0, 1)
	depth := f.Upright.DraughtMid + dry*dry*math.Tan(angle)*box.Breadth/2
	box.Depth += credit * max(0, depth-box.Depth)
	return box
}

func highSided(ship model.Particulars) model.Particulars {
	ship.Depth = math.Inf(1)
	return ship
}

// boxFlooding takes her section as a box. That is rough, but far nearer the truth than leaving her openings out.
func (t *Tables) boxFlooding(box model.Particulars, water buoyancy.Attitude) buoyancy.Immersion {
	estimate := buoyancy.Immersion{Starboard: buoyancy.Never, Port: buoyancy.Never, Estimated: true}
	for _, o := range t.vessel.Openings {
		lower := func(least *buoyancy.Angle, outboard float64) {
			heel := max(0, boxImmersion(box, water.Draught(o.X, box.Lpp), outboard, o.Z))
			if !o.Weathertight && heel <= 90 && heel < least.Heel {
				*least = buoyancy.Angle{Heel: heel, Name: o.Name}
			}
		}
		lower(&estimate.Starboard, o.Y)
		lower(&estimate.Port, -o.Y)
	}
	return estimate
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
