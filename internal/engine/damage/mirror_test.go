package damage_test

import (
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/damage"
	"plimsoll/internal/engine/model"
)

// winged has ids that say nothing of sides. A and B are twins, C faces the shorter D and E, and F faces nothing.
func winged(cases ...string) *model.Vessel {
	v := barge(3, 3.5,
		box("A", model.Ballast, 24, 36, 3, 6, 0, depth), box("B", model.Ballast, 24, 36, -6, -3, 0, depth),
		box("M", model.Void, 24, 36, -3, 3, 0, depth), box("C", model.Ballast, 10, 16, 4, 6, 0, depth),
		box("D", model.Ballast, 10, 13, -6, -4, 0, depth), box("E", model.Ballast, 13, 16, -6, -4, 0, depth),
		box("F", model.Ballast, 36, 40, 4, 6, 0, depth))
	for _, ids := range cases {
		stored := model.DamageCase{Name: ids}
		for _, id := range ids {
			stored.Damage = append(stored.Damage, model.Opened{Space: string(id), ByContents: true})
		}
		v.DamageCases = append(v.DamageCases, stored)
	}
	return v
}

func TestCasesRunToBothSidesOnce(t *testing.T) {
	for stored, want := range map[string]string{
		"M": "M", "AB": "AB", "AM": "AM BM", "AM MB": "AM MB", "A BM": "A B BM AM",
		"C": "C DE?", "C DE": "C DE", "C D": "C DE? D", "AF": "AF B!", "F": "F !",
	} {
		ship := prepare(t, winged(strings.Fields(stored)...))
		var got []string
		for _, c := range damage.BothSides(ship.Vessel, ship.Spaces) {
			text := ""
			for _, opened := range c.Damage {
				text += opened.Space
			}
			for _, w := range c.Warnings {
				text += map[model.Severity]string{model.Caution: "?", model.Doubt: "!"}[w.Severity]
			}
			got = append(got, text)
		}
		if !slices.Equal(got, strings.Fields(want)) {
			t.Errorf("%s runs as %v, want %s", stored, got, want)
		}
	}
}

func TestTheMirrorOfACaseIsTheCaseOnTheMirroredLoading(t *testing.T) {
	heels := func(tcg float64) (worst string, stored, mirrored float64) {
		v := winged("A")
		v.Lightship.TCG = tcg
		ranked, err := prepare(t, v).RankDamageCases(t.Context(), holed(v, 1), func(float64) {})
		if err != nil || len(ranked) != 2 {
			t.Fatal(err, len(ranked))
		}
		i := slices.IndexFunc([]bool{ranked[0].Mirrored, ranked[1].Mirrored}, func(is bool) bool { return is })
		return ranked[0].Name.Error(), ranked[1-i].Result.Heel.Value, ranked[i].Result.Heel.Value
	}
	worst, _, mirrored := heels(-0.2)
	_, stored, _ := heels(0.2)
	near(t, "heel", model.Known(mirrored), -stored, 1e-4)
	if worst != "A (mirrored to port)" {
		t.Errorf("with G to port the worst case is %q", worst)
	}
}

func TestASideThatIsNotKnownIsNotPassed(t *testing.T) {
	for _, stored := range []string{"F", "MF"} {
		v := winged(stored)
		ranked, err := prepare(t, v).RankDamageCases(t.Context(), holed(v, 1), func(float64) {})
		if err != nil || ranked[0].Result.Status != model.Unknown || !warns(&ranked[0].Result, "damage-no-mirror") ||
			ranked[1].Result.Status != model.Pass {
			t.Errorf("%s: %v, %s and %s", stored, err, ranked[0].Result.Status, ranked[1].Result.Status)
		}
	}
}
