package engine_test

import (
	"fmt"
	"log"

	"plimsoll/engine"
	"plimsoll/shipdata"
)

// The barge is a box of 60 m by 12 m, so 1,476 t floats her at 2 m with a KM of 7 m.
func Example() {
	vessel, err := shipdata.Bundled("barge")
	if err != nil {
		log.Fatal(err)
	}
	ship, err := engine.Prepare(vessel)
	if err != nil {
		log.Fatal(err)
	}
	result, err := ship.Calculate(engine.Condition{
		Vessel: "barge", WaterDensity: 1.025,
		Weights: []engine.Weight{{Name: "Stone", Mass: 576, LCG: 30, VCG: 3.2}},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("draught %.3f m, GM %.3f m\n", result.DraughtMid.Value, result.GM.Value)
	// Output: draught 2.000 m, GM 3.800 m
}
