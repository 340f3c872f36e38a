package windage

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
)

// Profile is the side view cut into rectangles that do not overlap. Its
// columns break at every corner of a part, so straight edges lose no area.
type Profile []Cell

// Cell is a rectangle of the side view, which belongs to the most solid thing seen there.
type Cell struct {
	X, Width    float64 // X is its middle
	Bottom, Top float64
	Solidity    float64
	Part        *model.WindagePart // nil for the hull
}

const columns = 200

func newProfile(vessel *model.Vessel, hull *geometry.Solid) Profile {
	var profile Profile
	breaks := columnBreaks(vessel, hull)
	for i := 1; i < len(breaks); i++ {
		x := (breaks[i-1] + breaks[i]) / 2
		var seen []Cell
		if hull != nil {
			seen = hullSpans(hull, x)
		} else {
			seen = assumedHull(vessel.Particulars, x)
		}
		for j := range vessel.Windage {
			seen = append(seen, partSpans(&vessel.Windage[j], x)...)
		}
		for _, cell := range frontmost(seen) {
			cell.X, cell.Width = x, breaks[i]-breaks[i-1]
			profile = append(profile, cell)
		}
	}
	return profile
}

func columnBreaks(vessel *model.Vessel, hull *geometry.Solid) []float64 {
	breaks := []float64{0, vessel.Particulars.Lpp}
	if hull != nil {
		breaks = []float64{hull.Bounds().Min.X, hull.Bounds().Max.X}
	}
	for _, part := range vessel.Windage {
		for _, p := range part.Outline {
			breaks = append(breaks, p[0])
		}
	}
	aft, fwd := slices.Min(breaks), slices.Max(breaks)
	for i := 1; i < columns; i++ {
		breaks = append(breaks, aft+(fwd-aft)*float64(i)/columns)
	}
	slices.Sort(breaks)
	return slices.CompactFunc(breaks, func(a, b float64) bool { return math.Abs(a-b) < 1e-6 })
}

// assumedHull stands in where a vessel has a profile but no shape, so that her topsides are never left out.
func assumedHull(ship model.Particulars, x float64) []Cell {
	if x < 0 || x > ship.Lpp {
		return nil
	}
	return []Cell{{Top: ship.Depth, Solidity: 1}}
}

func hullSpans(hull *geometry.Solid, x float64) []Cell {
	var spans []Cell
	for _, edge := range hull.Section(geometry.Plane{Frame: geometry.Athwartships, Level: x}) {
		spans = append(spans, Cell{Bottom: min(edge.From.Z, edge.To.Z), Top: max(edge.From.Z, edge.To.Z), Solidity: 1})
	}
	slices.SortFunc(spans, func(a, b Cell) int { return cmp.Compare(a.Bottom, b.Bottom) })
	var merged []Cell
	for _, span := range spans {
		if last := len(merged) - 1; last >= 0 && span.Bottom <= merged[last].Top+1e-6 {
			merged[last].Top = max(merged[last].Top, span.Top)
		} else {
			merged = append(merged, span)
		}
	}
	return merged
}

func partSpans(part *model.WindagePart, x float64) []Cell {
	var heights []float64
	for i, from := range part.Outline {
		if to := part.Outline[(i+1)%len(part.Outline)]; (from[0] < x) != (to[0] < x) {
			heights = append(heights, from[1]+(to[1]-from[1])*(x-from[0])/(to[0]-from[0]))
		}
	}
	slices.Sort(heights)
	var spans []Cell
	for i := 1; i < len(heights); i += 2 {
		spans = append(spans, Cell{Bottom: heights[i-1], Top: heights[i], Solidity: cmp.Or(part.Solidity, 1), Part: part})
	}
	return spans
}

// frontmost splits overlapping spans, and keeps the first of the most solid at each height.
func frontmost(spans []Cell) []Cell {
	var heights []float64
	for _, span := range spans {
		heights = append(heights, span.Bottom, span.Top)
	}
	slices.Sort(heights)
	heights = slices.Compact(heights)
	var cells []Cell
	for i := 1; i < len(heights); i++ {
		best := Cell{Bottom: heights[i-1], Top: heights[i]}
		for _, span := range spans {
			if span.Bottom <= best.Bottom && best.Top <= span.Top && span.Solidity > best.Solidity {
				best.Solidity, best.Part = span.Solidity, span.Part
			}
		}
		if best.Solidity > 0 {
			cells = append(cells, best)
		}
	}
	return cells
}

// at replaces the estimates in an exposure by what the cells give.
func (p Profile) at(water buoyancy.Attitude, lpp float64, iced bool, e Exposure) Exposure {
	var dry, dryMoment, along, overWater, wet, wetMoment float64
	aft, fwd := math.Inf(1), math.Inf(-1)
	for i := range p {
		c := &p[i]
		draught := water.Draught(c.X, lpp)
		waterline := draught
		if waterline < c.Bottom {
			waterline = c.Bottom
		} else if waterline > c.Top {
			waterline = c.Top
		} else if c.Part == nil {
			aft, fwd = min(aft, c.X-c.Width/2), max(fwd, c.X+c.Width/2)
		}
		solidity := c.Solidity
		if iced && c.Part != nil && c.Part.Kind == rigging {
			solidity = min(1, solidity*0.084/0.044) // §33 and §12 of the 1960 code
		}
		area, height := solidity*c.Width*(c.Top-waterline), (c.Top+waterline)/2
		dry, dryMoment, overWater = dry+area, dryMoment+area*height, overWater+area*(height-draught)
		along += area * c.X
		area = c.Width * (waterline - c.Bottom)
		wet, wetMoment = wet+area, wetMoment+area*(c.Bottom+waterline)/2
	}
	if dry > 0 {
		e.Area, e.CentroidHeight, e.AboveWater, e.CentroidX = dry, dryMoment/dry, overWater/dry, along/dry
	}
	if wet > 0 && fwd > aft {
		e.UnderwaterArea, e.UnderwaterCentroidHeight, e.WaterlineLength = wet, wetMoment/wet, fwd-aft
	}
	return e
}
