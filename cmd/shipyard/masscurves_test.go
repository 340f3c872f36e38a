package main

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

func TestAnOreHoldsCurvesGiveTheirVector(t *testing.T) {
	ship := fleettest.Ship(t, "bulk-carrier", func(v *model.Vessel) {
		v.Spaces[0].MassLimits = oreHold(20_000, 11_000, 12_000.0/18, 14).curve(14)
	})
	const rounded = 2 // t: the rows are in whole tonnes and millimetres
	for _, want := range [][3]float64{{14, 1626, 20_000}, {12, 260, 19_733}, {9.38, 0, 17_943}} {
		least, most := ship.Holds.Blocks()[0].Limits(want[0], false)
		expect.Near(t, "least", max(0, least), want[1], rounded)
		expect.Near(t, "most", most, want[2], rounded)
	}
}
