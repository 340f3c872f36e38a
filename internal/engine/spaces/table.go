package spaces

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
)

// table is a capacity table from empty to full.
type table []Contents

func (s *Space) takeTable() {
	s.Table = model.EvenKeelRows(s.Space.Table)
	s.levels = func() []Contents { return s.rows }
	if len(s.Table) == 1 {
		s.rows = fullOnly(s.Table[0], s.Aft, s.Fwd)
	} else {
		s.rows = newTable(s.Table)
	}
	s.Capacity, s.Bounds = s.rows.full().Volume, s.rows.bounds(s.Aft, s.Fwd)
	if len(s.Table) == 1 { // its one centre is in the middle, not on the floor
		s.Bounds.Min.Z, s.Bounds.Max.Z = s.Bounds.Min.Z-s.Height()/2, s.Bounds.Max.Z-s.Height()/2
	}
	if len(s.Table) < len(s.Space.Table) || len(s.HeelCorrections) > 0 {
		s.corrections = sync.OnceValue(s.listCorrections)
	}
}

// fullOnly is a space that is known only when full. At every level it keeps that centre, which no part filling
// lies above, and its greatest surface. A height that is not given is guessed, for drawings and for her strength.
func fullOnly(row model.CapacityRow, aft, fwd *float64) table {
	height := row.Sounding
	switch {
	case height > 0:
	case aft != nil && fwd != nil && row.Inertia > 0:
		length := *fwd - *aft
		height = row.Volume / (length * math.Cbrt(12*row.Inertia/length))
	default:
		height = math.Cbrt(row.Volume)
	}
	if row.Sounding == 0 && row.VCG > 0 {
		height = min(height, 2*row.VCG)
	}
	centre := geometry.Vec{X: row.LCG, Y: row.TCG, Z: row.VCG}
	return table{{0, 0, centre, row.Inertia}, {height, row.Volume, centre, row.Inertia}}
}

func newTable(rows []model.CapacityRow) table {
	t := make(table, len(rows))
	for i, r := range rows {
		t[i] = Contents{r.Sounding, r.Volume, geometry.Vec{X: r.LCG, Y: r.TCG, Z: r.VCG}, r.Inertia}
	}
	slices.SortStableFunc(t, func(a, b Contents) int { return cmp.Compare(a.Sounding, b.Sounding) })

	wet := slices.IndexFunc(t, func(row Contents) bool { return row.Volume > 0 })
	floor := t[wet].Centre
	floor.Z -= t[wet].Sounding / 2
	if wet == 0 {
		t = slices.Insert(t, 0, Contents{Centre: floor, Inertia: t[0].Inertia})
	}
	// Booklets often print zeros for the centre of an empty tank, which would pull the first interval to the origin.
	for i := range wet {
		if t[i].Centre.X == 0 && t[i].Centre.Y == 0 {
			t[i].Centre = floor
		} else if t[i].Centre.Z < t[wet].Centre.Z-t[wet].Sounding { // no liquid has its centre above its surface
			t[i].Centre.Z = floor.Z
		}
	}
	t.fillInertia()
	return t
}

func (t table) full() Contents { return t[len(t)-1] }

func (t table) read(value float64, key func(*Contents) float64) Contents {
	i, j, share := numeric.Locate(len(t), func(k int) float64 { return key(&t[k]) }, value)
	share = numeric.Clamp(share, 0, 1)
	a, b := t[i], t[j]
	return Contents{
		Sounding: numeric.Between(a.Sounding, b.Sounding, share),
		Volume:   numeric.Between(a.Volume, b.Volume, share),
		Centre:   a.Centre.Towards(b.Centre, share),
		Inertia:  numeric.Between(a.Inertia, b.Inertia, share),
	}
}

// surfaceCentre is the centroid of the layer that holds a sounding: the change of moment over the change of volume.
func (t table) surfaceCentre(sounding float64) geometry.Vec {
	i, j, _ := numeric.Locate(len(t), func(k int) float64 { return t[k].Sounding }, sounding)
	a, b := t[i], t[j]
	if b.Volume-a.Volume < 1e-3*b.Volume || b.Volume == 0 {
		return b.Centre
	}
	return b.Centre.Scale(b.Volume).Sub(a.Centre.Scale(a.Volume)).Scale(1 / (b.Volume - a.Volume))
}

// bounds takes the space as a box with the table's mean surface, whose inertia is area·breadth²/12.
func (t table) bounds(aft, fwd *float64) geometry.Bounds {
	full := t.full()
	area := full.Volume / full.Sounding
	breadth := math.Sqrt(12 * t.read(full.Volume/2, func(row *Contents) float64 { return row.Volume }).Inertia / area)
	if breadth == 0 {
		breadth = math.Sqrt(area)
	}
	from, to := full.Centre.X-area/breadth/2, full.Centre.X+area/breadth/2
	if aft != nil && fwd != nil {
		from, to = *aft, *fwd
		breadth = area / (to - from)
	}
	bottom := t[0].Centre.Z
	return geometry.Bounds{
		Min: geometry.Vec{X: from, Y: full.Centre.Y - breadth/2, Z: bottom},
		Max: geometry.Vec{X: to, Y: full.Centre.Y + breadth/2, Z: bottom + full.Sounding},
	}
}
