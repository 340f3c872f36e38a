package windage_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/windage"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

func BenchmarkHullProfile(b *testing.B) {
	ship := fleettest.Ship(b, "bulk-carrier")
	for b.Loop() {
		windage.New(ship.Vessel, ship.Solid).Profile()
	}
}

// The worst that a file can do is for every part to be long, and to hide none of the others.
func BenchmarkParts(b *testing.B) {
	for _, count := range []int{100, 300, 1000, 3000, 10_000, 100_000} {
		random := rand.New(rand.NewPCG(1, 2))
		vessel := &model.Vessel{Particulars: model.Particulars{Lpp: 100, Depth: 5}}
		for i := range count {
			aft, fwd, z := 30*random.Float64(), 70+30*random.Float64(), 5+20*float64(i)/float64(count)
			top := z + 10/float64(count)
			vessel.Windage = append(vessel.Windage,
				model.WindagePart{Outline: [][2]float64{{aft, z}, {fwd, z}, {fwd, top}, {aft, top}}})
		}
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			for b.Loop() {
				windage.New(vessel, nil).Profile()
			}
		})
	}
}
