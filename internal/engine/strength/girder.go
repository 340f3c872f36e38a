// Package strength takes the upright ship as a beam in still water, and judges
// her shear force and bending moment against the permissible values.
//
// Shear at x is weight less buoyancy aft of x, in kN. Bending is its integral,
// in kN·m, so hogging is positive.
package strength

import (
	"slices"
	"sync"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// intervals is the number of equal parts of Lpp at which the curves are always given.
const intervals = 100

// Girder is a vessel that is ready to be bent. Any number of calculations may share it.
type Girder struct {
	vessel       *model.Vessel
	sea, harbour Limits
	stations     []float64
	lightship    []block
	spread       Spread
	lacking      words.Message // why no loading of hers can be worked out

	// Sections are cut when they are first wanted, so a ship without strength data pays nothing.
	hull    func() *sections // nil without a shape
	bonjean *sections
	spaces  map[*spaces.Space]func() *sections
}

// New prepares a valid vessel. The hull is nil where she has only a booklet.
func New(vessel *model.Vessel, hull *geometry.Solid, all []*spaces.Space) *Girder {
	g := &Girder{vessel: vessel, spaces: make(map[*spaces.Space]func() *sections, len(all))}
	if given := vessel.StrengthLimits; given != nil {
		g.sea, g.harbour = newLimits(given.Sea), newLimits(given.Harbour)
	}
	if vessel.Booklet != nil && vessel.Booklet.Bonjean != nil {
		g.bonjean = tabulated(vessel.Booklet.Bonjean, vessel.Particulars.SummerDraught)
	}
	if hull != nil {
		g.hull = sync.OnceValue(func() *sections { return hullSections(hull) })
	}
	for _, space := range all {
		if space.Solid != nil {
			g.spaces[space] = sync.OnceValue(func() *sections { return spaceSections(space.Solid) })
		}
	}
	g.lightship, g.lacking = lightshipBlocks(vessel)
	if g.hull == nil && g.bonjean == nil {
		g.lacking = words.M("strength.no-bonjean")
	}
	g.stations = g.readOutPoints()
	return g
}

func (g *Girder) readOutPoints() []float64 {
	xs := slices.Clone(g.vessel.Bulkheads)
	for _, limit := range slices.Concat(g.sea, g.harbour) {
		xs = append(xs, limit.X)
	}
	for i := range intervals + 1 {
		xs = append(xs, g.vessel.Particulars.Lpp*float64(i)/intervals)
	}
	slices.Sort(xs)
	return slices.Compact(xs)
}

// Limits are those at sea or in harbour, or none. A ship without harbour limits keeps to her sea limits there too.
func (g *Girder) Limits(harbour bool) Limits {
	if harbour && len(g.harbour) > 0 {
		return g.harbour
	}
	return g.sea
}

// Unsupported gives the curves of her weights alone, with no buoyancy, and has a point at each of some rising stations.
// Such curves add up, so a planner can take them for one space at a time.
func (g *Girder) Unsupported(w *weights.Weights, stations []float64) Curves {
	room := borrow()
	defer room.giveBack()
	return slices.Clone(room.integrate(g.weightBlocks(w, room), nil, stations))
}

// Bend gives the curves of a ship that has been weighed and floated, or else the reason why there are none.
func (g *Girder) Bend(w *weights.Weights, f *buoyancy.Floating, method model.Method) (Curves, words.Message) {
	room := borrow()
	defer room.giveBack()
	curves, why := g.bend(w, f, method, room)
	return slices.Clone(curves), why
}

// bend gives curves that last only until the room is given back.
func (g *Girder) bend(
	w *weights.Weights, f *buoyancy.Floating, method model.Method, room *scratch,
) (Curves, words.Message) {
	switch {
	case !g.lacking.IsZero():
		return nil, g.lacking
	case !f.State.Afloat():
		return nil, words.M("state." + string(f.State))
	}
	blocks := g.weightBlocks(w, room)
	body := g.bonjean
	if g.hull != nil && (body == nil || method == model.DirectMethod) {
		body = g.hull()
	}
	support, why := body.support(blocks, w.WaterDensity, f, g.vessel.Particulars.Lpp, room)
	if !why.IsZero() {
		return nil, why
	}
	curves := room.integrate(blocks, support, g.stations)
	if !curves.closed(w.Mass, g.vessel.Particulars.Lpp) {
		return nil, words.M("state.unsolved")
	}
	return curves, words.Message{}
}
