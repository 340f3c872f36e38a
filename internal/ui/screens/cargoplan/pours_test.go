package cargoplan

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit/kittest"
)

func TestThePoursKeepThePortAndTheLesserDraught(t *testing.T) {
	for berth, want := range map[float64]float64{11: 9.8, 9.5: 9.5} {
		d := kittest.Open(t, New(), "bulk-carrier")
		ballasted := d.Samples()[2]
		ballasted.Berth = &model.Berth{MaxDraught: &berth, MaxAirDraught: new(14.0)}
		d.Do(func() { d.Commit(ballasted) })
		d.Choose("zone", "", "winter")
		d.Type("water", "", "1")
		d.Type("figure", factor, "1.3")
		d.Type("figure", "maxDraught", "9.8x")
		d.Click("plan", "")
		d.Shows("Correct the marked entry first")
		d.Type("figure", "maxDraught", "9.8")
		d.Lacks("Correct the marked entry first")
		d.Click("plan", "")
		d.Click("pours", "")
		if k := d.Condition; k.LoadLine != model.Winter || k.WaterDensity != 1 || *k.Berth.MaxAirDraught != 14 ||
			*k.Berth.MaxDraught != want {
			t.Errorf("%s in water of %g, to %g m", k.LoadLine, k.WaterDensity, *k.Berth.MaxDraught)
		}
	}
}
