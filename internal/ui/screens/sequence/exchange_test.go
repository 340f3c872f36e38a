package sequence

import (
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/ui/kit/kittest"
)

// Without her fore peak her bow is too light, and no locked tank can bring it down.
func TestTheOtherTanksAreExchangedWithoutOneThatIsStuck(t *testing.T) {
	d := kittest.Open(t, New(), "bulk-carrier")
	loading := fleettest.Sample(t, "bulk-carrier", "Ballast, departure").Condition
	for _, space := range d.Ship.Spaces {
		if space.Kind != model.Ballast || space.ID == "FPT" || strings.HasPrefix(space.ID, "TS3") {
			continue
		}
		load, listed := loading.Load(space.ID)
		if load.Locked = true; !listed {
			load = load.WithMass(0)
		}
		loading = loading.WithLoad(load)
	}
	d.Do(func() { d.Replace(loading) })
	d.Click("exchange", "")
	d.Shows("Fore peak cannot be emptied")
	d.Click("exchange-rest", "")
	d.Shows("She passes all the way", "Empty No. 3 topside P and S", "Flow-through: Fore peak")
	for _, step := range d.Condition.Sequence.Steps {
		if slices.ContainsFunc(step.Loads, func(l model.Load) bool { return l.Space == "FPT" && *l.Mass == 0 }) {
			t.Error("the fore peak is emptied")
		}
	}
}
