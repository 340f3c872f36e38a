package hydrostatics

import (
	"cmp"
	"context"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
)

// Bonjean gives the moulded section areas: the booklet's where it is read and
// has them, or else the hull's at 21 stations. It is nil for a ship that has neither.
func (c *Curves) Bonjean(ctx context.Context) (*model.Bonjean, error) {
	if given := c.givenBonjean(); given != nil || c.Ship.Solid == nil {
		return given, nil
	}
	const intervals, levels = 20, 40
	bounds := c.Ship.Solid.Bounds()
	bonjean := &model.Bonjean{}
	for i := range levels + 1 {
		bonjean.Draughts = append(bonjean.Draughts, numeric.Between(bounds.Min.Z, bounds.Max.Z, float64(i)/levels))
	}
	for i := range intervals + 1 {
		if err := pace.Yield(ctx); err != nil {
			return nil, err
		}
		station := model.BonjeanStation{X: c.particulars().Lpp * float64(i) / intervals}
		section := c.section(station.X)
		for _, draught := range bonjean.Draughts {
			station.Areas = append(station.Areas, areaBelow(section, draught))
		}
		bonjean.Stations = append(bonjean.Stations, station)
	}
	return bonjean, nil
}

func (c *Curves) givenBonjean() *model.Bonjean {
	if c.Method == model.DirectMethod {
		return nil
	}
	if b := c.Ship.Vessel.Booklet.Bonjean; b != nil && len(b.Draughts) > 0 && len(b.Stations) > 0 {
		return b
	}
	return nil
}

// SectionArea is the immersed area of the section at x, where her data gives it.
func (c *Curves) SectionArea(x, draught float64) model.Figure {
	given := c.givenBonjean()
	if given == nil && c.Ship.Solid == nil {
		return model.Figure{}
	}
	if given == nil {
		return model.Known(areaBelow(c.section(x), draught))
	}
	along := SectionAreas(given, draught)
	if along == nil {
		return model.Figure{}
	}
	return model.Known(along.At(x))
}

// SectionAreas reads Bonjean curves at a level waterline, as x and area from aft to forward. It is nil outside them.
func SectionAreas(b *model.Bonjean, draught float64) (along numeric.Table) {
	if b == nil {
		return nil
	}
	i, j, share := numeric.Locate(len(b.Draughts), func(k int) float64 { return b.Draughts[k] }, draught)
	for _, s := range b.Stations {
		if share < 0 || share > 1 || len(s.Areas) != len(b.Draughts) {
			return nil
		}
		along = append(along, [2]float64{s.X, numeric.Between(s.Areas[i], s.Areas[j], share)})
	}
	slices.SortFunc(along, func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) })
	return along
}

// MidshipSection is the outline of what is under water amidships. It is nil without a shape.
func (c *Curves) MidshipSection(draught float64) (loops [][]geometry.Vec) {
	if c.Ship.Solid == nil {
		return nil
	}
	for _, loop := range c.Ship.Solid.Outline(geometry.Plane{
		Frame: geometry.Athwartships, Level: c.particulars().Lpp/2 + inset,
	}) {
		var wet []geometry.Vec
		for i, p := range loop {
			if p.Z <= draught {
				wet = append(wet, p)
			}
			if q := loop[(i+1)%len(loop)]; (p.Z <= draught) != (q.Z <= draught) {
				wet = append(wet, p.Towards(q, (draught-p.Z)/(q.Z-p.Z)))
			}
		}
		loops = append(loops, wet)
	}
	return loops
}

// inset keeps a plane that falls on a flat end, side or bottom just inside the hull.
const inset = 1e-6

func (c *Curves) section(x float64) []geometry.Segment {
	return c.Ship.Solid.Section(planeInside(c.Ship.Solid, geometry.Athwartships, x))
}

func planeInside(hull *geometry.Solid, frame geometry.Frame, level float64) geometry.Plane {
	if low, high := hull.Bounds().Span(frame.Up); level > low-inset && level < high+inset {
		level = numeric.Clamp(level, low+inset, high-inset)
	}
	return geometry.Plane{Frame: frame, Level: level}
}

// areaBelow is ∮y dz, to which the waterline that closes the section adds nothing.
func areaBelow(section []geometry.Segment, draught float64) (area float64) {
	for _, edge := range section {
		from, to := edge.From, edge.To
		switch {
		case from.Z >= draught && to.Z >= draught:
			continue
		case from.Z > draught:
			from = to.Towards(from, (draught-to.Z)/(from.Z-to.Z))
		case to.Z > draught:
			to = from.Towards(to, (draught-from.Z)/(to.Z-from.Z))
		}
		area += (from.Y + to.Y) / 2 * (to.Z - from.Z)
	}
	return max(0, area)
}
