package damage_test

import (
	"math/rand/v2"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet"
)

// The whole hull below the final waterline must bear the ship and the sea inside her.
func TestSeededDamageOfTheFleetBalances(t *testing.T) {
	random, afloat, lost := rand.New(rand.NewPCG(6, 28)), 0, 0
	for _, entry := range fleet.List() {
		vessel, _ := fleet.Vessel(entry.ID)
		ship, err := stability.Prepare(t.Context(), vessel)
		if err != nil || ship.Hull == nil {
			continue
		}
		samples, _ := fleet.Samples(entry.ID)
		for range 30 {
			condition := samples[random.IntN(len(samples))]
			condition.Damage = nil
			for _, i := range random.Perm(len(ship.Spaces))[:1+random.IntN(len(ship.Spaces)/2+1)] {
				condition.Damage = append(condition.Damage, model.Opened{Space: ship.Spaces[i].ID, Permeability: 0.3 + 0.7*random.Float64()})
			}
			a, err := ship.Calculate(condition)
			if err != nil {
				t.Fatal(err)
			}
			r := &a.Result
			if !r.State.Afloat() {
				if lost++; r.Status == model.Pass {
					t.Errorf("%s passes though she is %s", entry.ID, r.State)
				}
				continue
			}
			afloat++
			water, borne := a.Floating.Rest.Water(vessel.Particulars.Lpp), r.Displacement
			for _, space := range r.Damage.Spaces {
				borne += space.Floodwater.Value
			}
			expect.Near(t, entry.ID+" buoyancy", ship.Hull.Body().Cut(water).Volume*condition.WaterDensity, borne, 1e-4*borne)
			for _, o := range vessel.Openings {
				if r.Status == model.Pass && water.Height(geometry.Vec{X: o.X, Y: o.Y, Z: o.Z}) <= 0 {
					t.Errorf("%s passes with %s under water", entry.ID, o.Name)
				}
			}
		}
	}
	if afloat < 50 || lost < 5 {
		t.Errorf("%d afloat and %d lost try too little", afloat, lost)
	}
}
