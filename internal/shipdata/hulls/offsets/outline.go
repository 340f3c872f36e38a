package offsets

import (
	"cmp"
	"slices"
	"sort"

	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// Scales are the metres in one unit of the table's figures, and of the levels in its headings.
type Scales struct{ Figures, Levels float64 }

// Outline is a section in metres, from keel to deck edge.
// Extended says that its keel had to be found by carrying on its lowest line.
func (t *Table) Outline(s Section, scale Scales) (points [][2]float64, extended bool, err error) {
	add := func(y, z float64) { points = append(points, [2]float64{y, z}) }
	if s.points != nil {
		for _, p := range s.points {
			add(p[0]*scale.Figures, p[1]*scale.Figures)
		}
		if points[0][1] > points[len(points)-1][1] {
			slices.Reverse(points)
		}
		return points, false, nil
	}
	for _, p := range s.waterlines {
		add(p[0]*scale.Figures, p[1]*scale.Levels)
	}
	for _, p := range s.buttocks {
		add(p[0]*scale.Levels, p[1]*scale.Figures)
	}
	slices.SortFunc(points, func(a, b [2]float64) int {
		return cmp.Or(cmp.Compare(a[1], b[1]), cmp.Compare(a[0], b[0]))
	})
	if s.deckY != nil && s.deckZ == nil {
		return nil, false, words.M("row %d: the deck edge has a half-breadth but no height", s.Row)
	}
	if s.deckZ != nil {
		points = toDeck(points, *s.deckZ*scale.Figures, s.deckY, scale)
	}
	if len(points) == 0 {
		return nil, false, nil
	}
	if s.keelZ != nil {
		keel := *s.keelZ * scale.Figures
		return append(
			[][2]float64{{0, keel}}, slices.DeleteFunc(points, func(p [2]float64) bool { return p[1] < keel })...,
		), false, nil
	}
	return t.toKeel(points, scale)
}

// toDeck drops what lies above the deck edge, where a buttock may meet a poop or a bulwark.
func toDeck(points [][2]float64, height float64, halfBreadth *float64, scale Scales) [][2]float64 {
	var side numeric.Table
	for _, p := range points {
		side = append(side, [2]float64{p[1], p[0]})
	}
	points = slices.DeleteFunc(points, func(p [2]float64) bool { return p[1] >= height })
	switch {
	case halfBreadth != nil:
		return append(points, [2]float64{*halfBreadth * scale.Figures, height})
	case len(side) > 0:
		return append(points, [2]float64{side.At(height), height})
	}
	return nil
}

// toKeel carries the lowest line on to the centreline,
// but not below the baseline or a waterline that the table leaves blank.
func (t *Table) toKeel(points [][2]float64, scale Scales) (whole [][2]float64, extended bool, err error) {
	low := points[0]
	if low[0] == 0 || low[1] <= 0 {
		return points, false, nil
	}
	floor, blank := 0.0, false
	for _, level := range t.Levels {
		if z := level * scale.Levels; z < low[1]-1e-9 {
			floor, blank = z, true
		}
	}
	keel := [2]float64{0, floor}
	if len(points) > 1 && points[1][1] > low[1] {
		spread := max(0, (points[1][0]-low[0])/(points[1][1]-low[1]))
		if atFloor := low[0] - spread*(low[1]-floor); atFloor < 0 {
			keel[1] = low[1] - low[0]/spread
		} else if !blank {
			keel[0] = atFloor
		}
	}
	return append([][2]float64{keel}, points...), true, nil
}

// Match gives outlines as many points as each other between each two
// waterlines, so that the loft joins waterline to waterline. No outline's form changes.
func (t *Table) Match(outlines [][][2]float64, scale Scales) [][][2]float64 {
	if len(t.Levels) < 2 {
		return outlines
	}
	matched, bands := make([][][2]float64, len(outlines)), make([][][2]float64, len(outlines))
	for i, outline := range outlines {
		matched[i] = outline[:1:1]
	}
	outlines = slices.Clone(outlines)
	for k := range len(t.Levels) + 1 {
		most := 0
		for i, outline := range outlines {
			end := len(outline)
			if k < len(t.Levels) {
				end = max(1, sort.Search(end, func(j int) bool {
					return outline[j][1] > t.Levels[k]*scale.Levels+1e-9
				}))
			}
			bands[i], outlines[i], most = slices.Clone(outline[:end]), outline[end-1:], max(most, end)
		}
		for i, band := range bands {
			for len(band) < most {
				band = halveLongest(band)
			}
			matched[i] = append(matched[i], band[1:]...)
		}
	}
	return matched
}

func halveLongest(line [][2]float64) [][2]float64 {
	at, longest, middle := 1, 0.0, line[0]
	for i := 1; i < len(line); i++ {
		dy, dz := line[i][0]-line[i-1][0], line[i][1]-line[i-1][1]
		if square := dy*dy + dz*dz; square > longest {
			at, longest, middle = i, square, [2]float64{line[i][0] - dy/2, line[i][1] - dz/2}
		}
	}
	return slices.Insert(line, at, middle)
}
