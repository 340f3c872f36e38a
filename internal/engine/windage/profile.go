package windage

import (
	"cmp"
	"container/heap"
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
)

// Profile is the side view cut into rectangles that do not overlap. Its
// columns break at every corner of a part, so straight edges lose no area.
// With very many corners some are passed over, and a part then fills each column to its greatest height there.
type Profile []Cell

// Cell is a rectangle of the side view, which belongs to the most solid thing seen there.
type Cell struct {
	X, Width    float64 // X is its middle
	Bottom, Top float64
	Solidity    float64
	Part        *model.WindagePart // nil for the hull
}

const (
	columns = 200
	// mostWork bounds corners times columns, so that any profile is cut in well under a second.
	mostWork = 10_000_000
)

func newProfile(vessel *model.Vessel, hull *geometry.Solid) Profile {
	var profile Profile
	var seen []Cell
	breaks, exact := columnBreaks(vessel, hull)
	ends := make([][2]float64, len(vessel.Windage))
	for j, part := range vessel.Windage {
		ends[j] = [2]float64{math.Inf(1), math.Inf(-1)}
		for _, p := range part.Outline {
			ends[j] = [2]float64{min(ends[j][0], p[0]), max(ends[j][1], p[0])}
		}
	}
	for i := 1; i < len(breaks); i++ {
		aft, fwd := breaks[i-1], breaks[i]
		x := (aft + fwd) / 2
		if hull != nil {
			seen = append(seen[:0], hullSpans(hull, x)...)
		} else {
			seen = append(seen[:0], assumedHull(vessel.Particulars, x)...)
		}
		for j := range vessel.Windage {
			switch part := &vessel.Windage[j]; {
			case ends[j][1] <= aft || ends[j][0] >= fwd:
			case exact:
				seen = append(seen, partSpans(part, x)...)
			default:
				seen = append(seen, partEnvelope(part, aft, fwd))
			}
		}
		for _, cell := range frontmost(seen) {
			cell.X, cell.Width = x, fwd-aft
			profile = append(profile, cell)
		}
	}
	return profile
}

// columnBreaks reports whether they hold every corner.
func columnBreaks(vessel *model.Vessel, hull *geometry.Solid) (breaks []float64, exact bool) {
	var corners []float64
	for _, part := range vessel.Windage {
		for _, p := range part.Outline {
			corners = append(corners, p[0])
		}
	}
	points := len(corners)
	slices.Sort(corners)
	corners = slices.Compact(corners)
	every := 1 + len(corners)*points/mostWork

	breaks = []float64{0, vessel.Particulars.Lpp}
	if hull != nil {
		breaks = []float64{hull.Bounds().Min.X, hull.Bounds().Max.X}
	}
	for i, x := range corners {
		if i%every == 0 || i == len(corners)-1 {
			breaks = append(breaks, x)
		}
	}
	aft, fwd := slices.Min(breaks), slices.Max(breaks)
	for i := 1; i < columns; i++ {
		breaks = append(breaks, aft+(fwd-aft)*float64(i)/columns)
	}
	slices.Sort(breaks)
	return slices.CompactFunc(breaks, func(a, b float64) bool { return math.Abs(a-b) < 1e-6 }), every == 1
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
		spans = append(spans, Cell{
			Bottom: heights[i-1], Top: heights[i], Solidity: cmp.Or(part.Solidity, 1), Part: part,
		})
	}
	return spans
}

// partEnvelope runs from the lowest to the highest that a part is between two stations.
func partEnvelope(part *model.WindagePart, aft, fwd float64) Cell {
	span := Cell{Bottom: math.Inf(1), Top: math.Inf(-1), Solidity: cmp.Or(part.Solidity, 1), Part: part}
	reach := func(z float64) { span.Bottom, span.Top = min(span.Bottom, z), max(span.Top, z) }
	from := part.Outline[len(part.Outline)-1]
	for _, to := range part.Outline {
		if aft <= to[0] && to[0] <= fwd {
			reach(to[1])
		}
		for _, x := range [2]float64{aft, fwd} {
			if (from[0] < x) != (to[0] < x) {
				reach(from[1] + (to[1]-from[1])*(x-from[0])/(to[0]-from[0]))
			}
		}
		from = to
	}
	return span
}

// frontmost sweeps up through overlapping spans, and keeps the first of the most solid at each height.
func frontmost(spans []Cell) (cells []Cell) {
	rising := make([]int, len(spans))
	for i := range rising {
		rising[i] = i
	}
	slices.SortFunc(rising, func(a, b int) int { return cmp.Compare(spans[a].Bottom, spans[b].Bottom) })
	open, z := &inFront{spans: spans}, math.Inf(-1)
	for {
		for ; len(rising) > 0 && spans[rising[0]].Bottom <= z; rising = rising[1:] {
			heap.Push(open, rising[0])
		}
		for open.Len() > 0 && spans[open.order[0]].Top <= z {
			heap.Pop(open)
		}
		next := math.Inf(1)
		if len(rising) > 0 {
			next = spans[rising[0]].Bottom
		} else if open.Len() == 0 {
			return cells
		}
		if open.Len() > 0 {
			cell := spans[open.order[0]]
			cell.Bottom, cell.Top = z, min(cell.Top, next)
			if last := len(cells) - 1; last >= 0 && cells[last].Top == z && cells[last].isLike(cell) {
				cells[last].Top = cell.Top
			} else {
				cells = append(cells, cell)
			}
			next = cell.Top
		}
		z = next
	}
}

// isLike reports two cells that take the wind alike, and so can be one.
func (c Cell) isLike(other Cell) bool {
	return c.Solidity == other.Solidity &&
		(c.Part == other.Part || c.Part != nil && other.Part != nil && c.Part.Kind == other.Part.Kind)
}

// inFront is a heap of spans, with the first of the most solid on top.
type inFront struct {
	spans []Cell
	order []int
}

func (f *inFront) Len() int { return len(f.order) }

func (f *inFront) Less(i, j int) bool {
	a, b := f.order[i], f.order[j]
	return cmp.Or(cmp.Compare(f.spans[b].Solidity, f.spans[a].Solidity), a-b) < 0
}

func (f *inFront) Swap(i, j int) { f.order[i], f.order[j] = f.order[j], f.order[i] }

func (f *inFront) Push(span any) { f.order = append(f.order, span.(int)) }

func (f *inFront) Pop() any {
	f.order = f.order[:len(f.order)-1]
	return nil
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
