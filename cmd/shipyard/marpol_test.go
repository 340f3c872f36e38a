package main

import (
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/damage"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

// opened lists the spaces that a box of damage reaches.
func opened(ship *stability.Ship, aft, fwd, port, starboard, top float64) string {
	const clear = 0.01
	region := []geometry.HalfSpace{
		{Normal: geometry.Vec{X: -1}, Level: -aft - clear}, {Normal: geometry.Vec{X: 1}, Level: fwd - clear},
		{Normal: geometry.Vec{Y: -1}, Level: -port}, {Normal: geometry.Vec{Y: 1}, Level: starboard},
		{Normal: geometry.Vec{Z: 1}, Level: top - clear},
	}
	var ids []string
	for _, space := range ship.Spaces {
		if b := space.Bounds; b.Max.X > aft && b.Min.X < fwd && space.Solid.Within(region).Volume() > 0.01 {
			ids = append(ids, space.ID)
		}
	}
	return strings.Join(ids, " ")
}

// marpolDamages are those of Annex I regulation 28 for a tanker of up to 150 m, with their lesser extents: between
// bulkheads, but for two that are closer than the damage is long, and clear of the engine room.
func marpolDamages(ship *stability.Ship) []string {
	p, found := ship.Vessel.Particulars, map[string]bool{}
	long, bulkheads := math.Pow(p.Lpp, 2.0/3)/3, slices.Concat([]float64{-4}, tankerBulkheads, []float64{126})
	for i := 1; i < len(bulkheads); i++ {
		zones := [][2]float64{{bulkheads[i-1], bulkheads[i]}}
		if bulkheads[i]-bulkheads[i-1] < long {
			zones = append(zones, [2]float64{bulkheads[i-2], bulkheads[i]}, [2]float64{bulkheads[i-1], bulkheads[i+1]})
		}
		for _, zone := range zones {
			if zone[0] < 23 && zone[1] > 6 {
				continue
			}
			half := 0.0
			for _, edge := range ship.Solid.Section(geometry.Plane{Frame: geometry.EvenKeel, Level: p.SummerDraught}) {
				if x := edge.From.X; zone[0] <= x && x <= zone[1] {
					half = max(half, edge.From.Y)
				}
			}
			for _, depth := range []float64{0.3, p.Breadth / 5} {
				found[opened(ship, zone[0], zone[1], half-depth, outside, outside)] = true
				found[opened(ship, zone[0], zone[1], -outside, depth-half, outside)] = true
			}
			for _, port := range []float64{-p.Breadth/6 - 1, -p.Breadth / 12, 1} {
				found[opened(ship, zone[0], zone[1], port, port+p.Breadth/6, p.Breadth/15)] = true
			}
		}
	}
	delete(found, "")
	return slices.Sorted(maps.Keys(found))
}

func TestTheTankersCasesStandForEveryMARPOLDamage(t *testing.T) {
	d, ship := productTanker(), fleettest.Ship(t, "product-tanker")
	every := *ship.Vessel
	every.DamageCases = nil
	stored := damage.BothSides(ship.Vessel, ship.Spaces)
	for _, ids := range marpolDamages(ship) {
		required := new(arrangement).holed(ids, strings.Fields(ids)...)
		every.DamageCases = append(every.DamageCases, required)
		if !slices.ContainsFunc(stored, func(c damage.Case) bool {
			return !slices.ContainsFunc(required.Damage, func(o model.Opened) bool { return !slices.Contains(c.Damage, o) })
		}) {
			t.Errorf("no stored case opens %s", ids)
		}
	}
	if len(every.DamageCases) < 30 {
		t.Fatalf("only %d damages", len(every.DamageCases))
	}
	thorough, err := stability.Prepare(t.Context(), &every)
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range d.samples {
		worst := func(ship *stability.Ship) stability.RankedCase {
			ranked, err := ship.RankDamageCases(t.Context(), d.condition(s), func(float64) {})
			if err != nil {
				t.Fatal(err)
			}
			return ranked[0]
		}
		got, required := worst(ship), worst(thorough)
		if required.Result.Status.WorseThan(got.Result.Status) || s.fails == "" && got.Result.Status != model.Pass {
			t.Errorf("%s: %s in %s, and %s in %s", s.file, got.Result.Status, got.Name, required.Result.Status, required.Name)
		}
		// With so little GM, three wing tanks heel her until an air pipe is under.
		if s.file == "all-tanks-slack" && (got.Result.Status != model.Fail || got.Result.Damage.Openings[0].Height > 0) {
			t.Errorf("with every tank slack she is %s in %s", got.Result.Status, got.Name)
		}
	}
}
