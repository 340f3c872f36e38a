package verdict_test

import (
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/placing"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

func TestAWorkboatsFailureBeginsInPlainWords(t *testing.T) {
	begins := func(a *stability.Analysis, want string) {
		t.Helper()
		if got := a.Result.Reason.Error(); !strings.HasPrefix(got, want) || strings.Contains(got, "heeling lever") {
			t.Errorf("%s: %q, want %q", a.Condition.Name, got, want)
		}
	}
	begins(fleettest.Sample(t, "trawler", "Iced"), "She rights herself too weakly. Area to 40°")
	begins(fleettest.Sample(t, "trawler", "heavy haul"), "A gust could capsize her.")
	begins(fleettest.Sample(t, "tug", "without ballast"), "Wind and tow together could capsize her.")
	begins(fleettest.Sample(t, "tug", "cargo on deck"), "The tow would capsize her.")

	a := fleettest.Sample(t, "trawler", "Departure")
	for hold, want := range map[string]string{"": "The wind would capsize her.", "FISH": "A gust would capsize her."} {
		fish := placing.New("Fish", model.LooseFish, 30)
		c, err := placing.Put(a.Ship, a.Condition, len(a.Condition.Weights), fish, placing.Spot{X: 14, Hold: hold})
		if err != nil {
			t.Fatal(err)
		}
		begins(fleettest.Calculate(t, a.Ship, c), want)
	}
}
