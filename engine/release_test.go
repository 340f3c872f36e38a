package engine_test

import (
	"encoding/json"
	"fmt"
	"log"

	"plimsoll/engine"
	"plimsoll/shipdata"
)

// The first release's functions keep their signatures.
var (
	_ func(string) (*engine.Vessel, error)                        = shipdata.Bundled
	_ func([]byte) (*engine.Vessel, error)                        = shipdata.ReadVessel
	_ func([]byte) (engine.Condition, error)                      = shipdata.ReadCondition
	_ func(*engine.Vessel) (*engine.Ship, error)                  = engine.Prepare
	_ func(*engine.Ship, engine.Condition) (engine.Result, error) = (*engine.Ship).Calculate
)

// This program was written for the first release, and must keep working as it stands. Never change it.
func Example_firstRelease() {
	check := func(err error) {
		if err != nil {
			log.Fatal(err)
		}
	}
	vessel, err := shipdata.Bundled("barge")
	check(err)
	text, err := json.Marshal(vessel)
	check(err)
	vessel, err = shipdata.ReadVessel(text)
	check(err)
	ship, err := engine.Prepare(vessel)
	check(err)

	condition, err := shipdata.ReadCondition([]byte(`{"format": "plimsoll-condition/1", "vessel": "barge", "waterDensity": 1.025}`))
	check(err)
	tank, _ := vessel.Space(vessel.Spaces[0].ID)
	condition = condition.WithLoad(engine.Load{Space: tank.ID}.WithMass(0))
	condition.Weights = append(condition.Weights, engine.Weight{Name: "Stone", Mass: 576, LCG: 30, VCG: 3.2})
	condition.Rules = []string{"imo-general"}
	load, loaded := condition.Load(tank.ID)
	fmt.Println(vessel.Particulars.Lpp, *load.Mass, loaded, load.IsReading())

	result, err := ship.Calculate(condition)
	check(err)
	fmt.Printf("%s %v %.3f %v\n", result.State, result.State.Afloat(), result.GM.Or(0), result.LollAngle.Known)
	least, found := result.LeastMargin()
	fmt.Println(found, least.ID, least.Name.Error() != "", least.Unit.Format(least.Required.Value))
	fmt.Println(least.Status.WorseThan("pass"), result.Status == least.Status)

	var written struct{ Displacement, GM float64 }
	text, err = json.Marshal(result)
	check(err)
	check(json.Unmarshal(text, &written))
	fmt.Printf("%.0f %.3f\n", written.Displacement, written.GM)

	_, err = ship.Calculate(engine.Condition{Vessel: "barge", WaterDensity: 1.025, Loads: []engine.Load{{Space: "?"}}})
	fmt.Println(err != nil)
	// Output:
	// 60 0 true false
	// upright true 3.800 false
	// true max-gz-angle true 25.0°
	// false true
	// 1476 3.800
	// true
}
