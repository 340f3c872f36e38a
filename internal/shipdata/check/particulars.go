package check

import (
	"fmt"
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/words"
)

// particulars sets the main dimensions and the lightship against each other and against the tables.
func particulars(v *model.Vessel) (found []Finding) {
	add := func(where words.Message, path string, cause words.Message) {
		found = append(found, Finding{Where: where, Cause: cause, Path: path, Row: -1})
	}
	p, light := v.Particulars, v.Lightship
	if p.SummerDraught > p.Depth {
		add(words.M("Particulars"), "particulars", words.M("the summer draught is more than her depth"))
	}
	if light.LCG < 0.25*p.Lpp || light.LCG > 0.75*p.Lpp {
		add(words.M("Lightship"), "lightship.lcg", words.M("LCG %s m is far from her middle: it must be measured from the aft perpendicular", words.Fixed(light.LCG, 2)))
	}
	if light.VCG < 0.2*p.Depth || !holds(envelope(p), geometry.Vec{Y: 4 * light.TCG, Z: light.VCG}) {
		add(words.M("Lightship"), "lightship", words.M("VCG %s m and TCG %s m do not suit a ship of her depth and breadth", words.Fixed(light.VCG, 2), words.Fixed(light.TCG, 2)))
	}
	for i, o := range v.Openings {
		if !holds(envelope(p), geometry.Vec{X: o.X, Y: 0.8 * o.Y, Z: o.Z}) || o.Z < p.SummerDraught {
			add(words.M("%s", o.Name), fmt.Sprintf("openings[%d]", i), words.M("this opening is outside the ship, or under her summer waterline"))
		}
	}
	if v.Booklet == nil || len(v.Booklet.Hydrostatics) == 0 {
		return found
	}
	nearest := v.Booklet.Hydrostatics[0]
	for _, row := range v.Booklet.Hydrostatics {
		if math.Abs(row.Draught-p.SummerDraught) < math.Abs(nearest.Draught-p.SummerDraught) {
			nearest = row
		}
	}
	if block := nearest.Displacement / (v.Booklet.Density * p.Lpp * p.Breadth * nearest.Draught); block < 0.1 || block > 1.06 {
		add(words.M("Particulars"), "particulars", words.M("her length and breadth give a block coefficient of %s with these hydrostatics", words.Fixed(block, 2)))
	}
	if light.Mass > nearest.Displacement && nearest.Draught >= p.SummerDraught {
		add(words.M("Lightship"), "lightship.mass", words.M("%s t is more than she displaces at her summer draught", words.Fixed(light.Mass, 1)))
	}
	return found
}

// hullAgainstBooklet compares the two where a vessel has both, on an even keel at the draught nearest her summer one.
func hullAgainstBooklet(ship *stability.Ship) []Finding {
	v := ship.Vessel
	if ship.Solid == nil || v.Booklet == nil {
		return nil
	}
	var row model.HydrostaticRow
	for _, r := range v.Booklet.Hydrostatics {
		if r.TrimByStern == 0 && math.Abs(r.Draught-v.Particulars.SummerDraught) < math.Abs(row.Draught-v.Particulars.SummerDraught) {
			row = r
		}
	}
	if row.Draught <= 0 {
		return nil
	}
	displacement := ship.Solid.Cut(geometry.Plane{Frame: geometry.EvenKeel, Level: row.Draught}).Volume * v.Booklet.Density * max(v.Particulars.ShellFactor, 1)
	if math.Abs(displacement-row.Displacement) <= Mass.Wider(row.Displacement) {
		return nil
	}
	return []Finding{{Where: words.M("Hull"), Path: "hull", Row: -1, Cause: words.M("at %s m it displaces %s t, and the hydrostatics give %s t",
		words.Fixed(row.Draught, 2), words.Fixed(displacement, 0), words.Fixed(row.Displacement, 0))}}
}
