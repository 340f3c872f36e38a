package stability_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"testing"

	"plimsoll/internal/engine/damage"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

func TestAStoredCaseIsJudgedAsOnTheWholeCurve(t *testing.T) {
	for _, a := range slices.Concat(fleettest.Samples(t, "product-tanker"), fleettest.Samples(t, "barge")) {
		if len(a.Ship.Vessel.DamageCases) > 0 {
			holdToWholeCurve(t, a.Ship, a.Condition, 1e-3, func() bool { return true })
		}
	}
}

// Her loading, and then she herself, is made a little or very unlike on her two sides, where no mirror image may serve.
// PLIMSOLL_LOADINGS=300 tries more.
func TestSeededStoredCasesAreJudgedAsOnTheWholeCurve(t *testing.T) {
	random, statuses := rand.New(rand.NewPCG(28, 1461)), map[model.Status]int{}
	count, _ := strconv.Atoi(os.Getenv("PLIMSOLL_LOADINGS"))
	samples := map[string][]*stability.Analysis{}
	for i := range max(count, 18) {
		id := []string{"product-tanker", "product-tanker", "bulk-carrier"}[i%3]
		if samples[id] == nil {
			samples[id] = fleettest.Samples(t, id)
		}
		a := samples[id][random.IntN(len(samples[id]))]
		ship, c := a.Ship, a.Condition
		c.Name = fmt.Sprint(id, " ", i)
		high := model.Weight{Name: "High", Mass: 0.06 * a.Weights.Mass * random.Float64(), LCG: a.Weights.Centre().X, VCG: 25}
		switch i / 3 % 6 {
		case 1:
			high.TCG = 0.05
		case 2:
			high.TCG = 10 * (random.Float64() - 0.5)
		case 3: // a slack tank, with a weight that keeps her upright
			space := ship.Spaces[slices.IndexFunc(ship.Spaces, func(s *spaces.Space) bool { return s.ID == "DOP" })]
			c = c.WithLoad(model.Load{Space: space.ID}.WithMass(0.3 * space.Capacity))
			high.TCG = -fleettest.Calculate(t, ship, c).Weights.Moment.Y / high.Mass
		case 4:
			ship = fleettest.Ship(t, id, func(v *model.Vessel) {
				v.Openings = slices.Clone(v.Openings)
				v.Openings[random.IntN(2)].Z -= 3
			})
		}
		c.Weights = append(slices.Clip(c.Weights), high)
		for _, ranked := range holdToWholeCurve(t, ship, c, 1e-3, func() bool { return random.IntN(4) == 0 }) {
			statuses[ranked.Result.Status]++
		}
	}
	if statuses[model.Pass] < 100 || statuses[model.Fail] < 50 {
		t.Errorf("%v try too little", statuses)
	}
}

// holdToWholeCurve compares some of the stored cases with the same damage, worked out in full.
func holdToWholeCurve(
	t *testing.T, ship *stability.Ship, loading model.Condition, tolerance float64, chosen func() bool,
) []stability.RankedCase {
	ranked, err := ship.RankDamageCases(t.Context(), loading, func(float64) {})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range ranked {
		if !chosen() {
			continue
		}
		loading.Damage = c.Damage
		whole, name := fleettest.Calculate(t, ship, loading).Result, loading.Name+", "+c.Name.Error()
		if c.Result.State != whole.State {
			t.Errorf("%s is %s, and not %s", name, c.Result.State, whole.State)
			continue
		}
		expect.Near(t, name+": heel", c.Result.Heel.Value, whole.Heel.Value, tolerance)
		for _, got := range c.Result.Criteria {
			want := whole.Criteria[slices.IndexFunc(whole.Criteria, func(k model.Criterion) bool { return k.ID == got.ID })]
			what := name + ": " + got.ID
			if got.ID == damage.StagesCriterion {
				// A stage is only sketched where its margin is 0.2 or more, and then to 2% of its figure.
				expect.Near(t, what, got.Margin.Value, want.Margin.Value, 0.02*(1+max(0, want.Margin.Value)))
			} else {
				expect.Near(t, what, got.Actual.Value, want.Actual.Value, tolerance)
			}
			if got.Status != want.Status {
				t.Errorf("%s is %s, and not %s", what, got.Status, want.Status)
			}
		}
	}
	return ranked
}

func TestCasesAreRememberedOnlyForTheSameLoading(t *testing.T) {
	samples := fleettest.Samples(t, "product-tanker")
	ship := samples[0].Ship
	ctx := ship.RememberingCases(t.Context())
	for i, turn := range []struct {
		sample int
		runs   bool
	}{{0, true}, {1, true}, {0, false}} {
		ran := false
		if _, err := ship.RankDamageCases(ctx, samples[turn.sample].Condition, func(float64) { ran = true }); err != nil || ran != turn.runs {
			t.Errorf("turn %d: ran %v, %v", i, ran, err)
		}
	}
}

// BenchmarkStoredCases runs the tanker's cases on each of her samples.
func BenchmarkStoredCases(b *testing.B) {
	samples := fleettest.Samples(b, "product-tanker")
	for b.Loop() {
		for _, a := range samples {
			if _, err := a.Ship.RankDamageCases(b.Context(), a.Condition, func(float64) {}); err != nil {
				b.Fatal(err)
			}
		}
	}
}
