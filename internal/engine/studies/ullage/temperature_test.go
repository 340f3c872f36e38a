package ullage

import (
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

func TestATemperatureUnlikeTheRestIsNamed(t *testing.T) {
	sample := fleettest.Sample(t, "product-tanker", "Three grades")
	for _, c := range []struct {
		tank    string
		degrees float64
		code    string
	}{
		{"C2", 75, "ullage-other-scale"}, {"C2", -4.4, "ullage-other-scale"}, {"C3", 70, "ullage-other-scale"},
		{"C2", 42, "ullage-odd-temperature"}, {"C2", 29, ""},
	} {
		load, _ := sample.Condition.Load(c.tank)
		load.Temperature = &c.degrees
		a := fleettest.Calculate(t, sample.Ship, sample.Condition.WithLoad(load))
		r := Work(a.Ship, a.Condition, a.Weights, nil)
		flags := slices.DeleteFunc(slices.Clone(r.Warnings), func(w model.Warning) bool {
			return w.Code != "ullage-other-scale" && w.Code != "ullage-odd-temperature"
		})
		named := len(flags) == 1 && flags[0].Code == c.code &&
			strings.HasSuffix(flags[0].Message.Error(), ": "+a.Ship.Space(c.tank).Name+".")
		if !named && (c.code != "" || len(flags) > 0) ||
			(r.Status() == model.Unknown) != (c.code == "ullage-other-scale") {
			t.Errorf("%+v is %s: %v", c, r.Status(), flags)
		}
	}
}
