package stability_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet"
)

// A kilogram more in one tank has her liquids levelled to port as well, and should change nothing.
func TestLiquidsThatAreMirroredLieAsTheyWouldIfLevelled(t *testing.T) {
	ship, err := fleet.Ship("bulk-carrier")
	if err != nil {
		t.Fatal(err)
	}
	random := rand.New(rand.NewPCG(11, 16))
	for range 20 {
		even := model.Condition{Vessel: ship.Vessel.ID, WaterDensity: model.SeaWater, Weights: []model.Weight{
			{Name: "Machinery", Mass: 4000 + 12000*random.Float64(), LCG: 90, TCG: random.Float64() - 0.5, VCG: 8},
		}}
		for _, pair := range []string{"DB2", "DB4", "TS1", "TS3", "FO3"} {
			percent := 10 + 80*random.Float64()
			even.Loads = append(even.Loads,
				model.Load{Space: pair + "P", Percent: &percent}, model.Load{Space: pair + "S", Percent: &percent})
		}
		uneven := even
		uneven.Loads = slices.Clone(even.Loads)
		uneven.Loads[0].Percent = new(*even.Loads[0].Percent + 1e-4)
		mirrored, err := ship.Calculate(even)
		if err != nil {
			t.Fatal(err)
		}
		levelled, err := ship.Calculate(uneven)
		if err != nil {
			t.Fatal(err)
		}
		for _, want := range levelled.Floating.GZ {
			got := mirrored.Floating.GZ.NodeAt(want.Heel)
			expect.Near(t, "GZ", got.GZ, want.GZ, 1e-4)
			expect.Near(t, "its slope", got.Slope, want.Slope, 0.01)
		}
	}
}
