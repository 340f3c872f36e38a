// Package drawing draws the ship: her profile and plans, a section at a heel, and the named states.
//
// All that depends only on the vessel is worked out once and kept as markup, so
// a new loading costs one short clip for each space that holds something.
package drawing

import (
	"slices"
	"sync"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stability"
)

// Ship is a vessel laid out on a sheet.
type Ship struct {
	ship   *stability.Ship
	hull   *geometry.Solid
	spaces []*drawnSpace // in the vessel's order
	byID   map[string]*drawnSpace

	aft, fwd      float64 // the x of the sheet's edges
	profile       View
	plans         []View
	profileHeight float64
	height        float64

	side, deck outline // of the hull, in metres
	tiers      []tier  // of the whole sheet; those of the profile come first
	profiled   int     // how many tiers the profile has

	bays []bay

	midship func() *slice
}

// drawnSpace is a tank or a hold, with its outlines on the sheet.
type drawnSpace struct {
	*spaces.Space
	index          int
	body           *geometry.Solid
	shadow         shadow
	profile, plan  patch
	inProfile      bool    // it is not hidden behind others
	floor, ceiling float64 // its lowest and highest points in the profile
}

// patch is a space in one view.
type patch struct {
	outline outline
	box     box
	path    string
	label   XY   // where its id stands
	named   bool // the id fits
	gauged  bool // and so does its percentage
}

// View maps ship coordinates onto the sheet: x and z in the profile, x and y in a plan.
type View struct{ origin, scale XY }

// Point is where a point of the ship lies on the sheet.
func (v View) Point(x, yOrZ float64) XY {
	return XY{X: v.origin.X + v.scale.X*x, Y: v.origin.Y + v.scale.Y*yOrZ}
}

func (v View) draw(o outline) outline {
	const unseen = 0.2 // of a sheet 1000 wide
	return o.mapped(func(p XY) XY { return v.Point(p.X, p.Y) }).simplified(unseen)
}

// recent holds the last few ships that were drawn, the newest first.
var recent struct {
	sync.Mutex
	ships []*Ship
}

// Of lays a ship out, or finds that it has been done.
func Of(ship *stability.Ship) *Ship {
	const kept = 3
	recent.Lock()
	defer recent.Unlock()
	if i := slices.IndexFunc(recent.ships, func(s *Ship) bool { return s.ship == ship }); i >= 0 {
		return recent.ships[i]
	}
	s := layOut(ship)
	recent.ships = append([]*Ship{s}, recent.ships[:min(len(recent.ships), kept-1)]...)
	return s
}

// Span gives the x of the sheet's left and right edges, for plots that line up with it.
func (s *Ship) Span() (aft, fwd float64) { return s.aft, s.fwd }

// Profile is the view from starboard.
func (s *Ship) Profile() View { return s.profile }

// Plan is the upper view from above.
func (s *Ship) Plan() View { return s.plans[0] }

func (s *Ship) isSchematic() bool { return s.ship.Solid == nil }

func (s *Ship) particulars() model.Particulars { return s.ship.Vessel.Particulars }
