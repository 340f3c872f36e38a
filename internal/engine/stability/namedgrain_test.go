package stability_test

import (
	"slices"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

func TestACargoNamedAsGrainDoesNotPassAsSomethingElse(t *testing.T) {
	for _, c := range []struct {
		sample, name string
		want         model.Status
	}{
		{"every hold slack", "Wheat", model.Unknown}, {"every hold slack", "散装小麦", model.Unknown},
		{"every hold slack", "Coal", model.Pass}, {"every hold slack", "Soya bean meal", model.Pass},
		{"one hold slack", "Wheat", model.Pass}, // she passes as grain too
	} {
		sample := fleettest.Sample(t, "bulk-carrier", c.sample)
		condition := sample.Condition
		condition.Rules, condition.Voyage, condition.Loads = nil, &model.Voyage{Cargo: c.name}, slices.Clone(condition.Loads)
		for i, load := range condition.Loads {
			if grain, _ := load.IsGrain(); grain {
				condition.Loads[i].Cargo, condition.Loads[i].Grain = model.BulkCargo, nil
			}
		}
		if r := fleettest.Calculate(t, sample.Ship, condition).Result; r.Status != c.want {
			t.Errorf("%s, named %s, is %s: %v", c.sample, c.name, r.Status, r.Reason)
		}
	}
}
