package windage_test

import (
	"math"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/windage"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

// A column holds the heights at which a section of the hull has an edge, and no others.
func TestTheHullIsSeenAsItsSectionsShowIt(t *testing.T) {
	for _, id := range []string{"barge", "bulk-carrier", "frigate", "trawler", "tug"} {
		ship := fleettest.Ship(t, id)
		bare := *ship.Vessel
		bare.Windage = nil
		profile := windage.New(&bare, ship.Solid).Profile()
		if len(profile) < 200 {
			t.Fatalf("%s has %d cells", id, len(profile))
		}
		for _, cell := range profile {
			low, high, middleMet := math.Inf(1), math.Inf(-1), false
			for _, e := range ship.Solid.Section(geometry.Plane{Frame: geometry.Athwartships, Level: cell.X}) {
				bottom, top := min(e.From.Z, e.To.Z), max(e.From.Z, e.To.Z)
				if top >= cell.Bottom-1e-6 && bottom <= cell.Top+1e-6 {
					low, high = min(low, bottom), max(high, top)
					middleMet = middleMet || bottom <= (cell.Bottom+cell.Top)/2 && (cell.Bottom+cell.Top)/2 <= top
				}
			}
			expect.Near(t, id+" bottom", cell.Bottom, low, 1e-9)
			expect.Near(t, id+" top", cell.Top, high, 1e-9)
			if !middleMet {
				t.Errorf("%s: the cell at %g m spans a gap", id, cell.X)
			}
		}
	}
}
