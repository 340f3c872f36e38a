package advice

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
)

// ballastGroups are the feeder's tanks on the centreline, and her pairs.
func ballastGroups(s ship) (groups [][]string) {
	for _, space := range s.Spaces {
		switch {
		case space.Kind != model.Ballast:
		case SideOf(space) == 0:
			groups = append(groups, []string{space.ID})
		case SideOf(space) == model.Port:
			groups = append(groups, []string{space.ID, strings.TrimSuffix(space.ID, "P") + "S"})
		}
	}
	return groups
}

func filled(c model.Condition, group []string, percent float64) model.Condition {
	for _, id := range group {
		c = c.WithLoad(model.Load{Space: id, Percent: &percent})
	}
	return c
}

// passesWithLess tries each tank or pair on the full engine, at levels that take less than some tonnes: right up to
// those tonnes, and at every tenth. A free surface that she did not have may not be what keeps her GM down.
func passesWithLess(s ship, a *stability.Analysis, tonnes float64) (how string) {
	for _, group := range ballastGroups(s) {
		now := a.Weights.In(s.Space(group[0]))
		reach := 100 * tonnes / (now.Space.Capacity * model.SeaWater * float64(len(group)))
		levels := []float64{now.Percent() - reach, now.Percent() + reach, 0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 98, 100}
		for _, percent := range levels {
			if percent < 0 || percent > 100 || math.Abs(percent-now.Percent()) > reach+hair {
				continue
			}
			r := must(s.Calculate(filled(a.Condition, group, percent))).Result
			firm := r.GMSolid.Value - min(r.FreeSurfaceCorrection.Value, a.Result.FreeSurfaceCorrection.Value)
			if r.Status == model.Pass && firm <= s.Vessel.Limits.MaximumGM {
				return fmt.Sprintf("%v at %.1f%%", group, percent)
			}
		}
	}
	return ""
}

func discharged(c model.Condition, port string) model.Condition {
	c.Containers = slices.DeleteFunc(slices.Clone(c.Containers), func(b model.Container) bool {
		return b.DischargePort == port
	})
	return c
}

// seededGM is one of the feeder's samples with other masses on deck and other ballast, that fails for her GM.
func seededGM(s ship, seed uint64) *stability.Analysis {
	for random := rand.New(rand.NewPCG(seed, 9)); ; {
		c := s.sample([]string{"Too little GM", "Too much GM"}[seed%2])
		c.Containers = slices.Clone(c.Containers)
		scale := 0.8 + 0.35*random.Float64()
		for i, box := range c.Containers {
			if box.Tier > 70 {
				c.Containers[i].Mass = max(4, scale*box.Mass)
			}
		}
		groups := ballastGroups(s)
		c = filled(c, groups[random.IntN(len(groups))], []float64{0, 50, 100}[random.IntN(3)])
		a := must(s.Calculate(c))
		if check, _ := a.Result.Check(model.StabilityArea); check.Status == model.Fail && a.Result.GM.Value > 0 &&
			!fails(a, model.StackMass) {
			return a
		}
	}
}

func TestNoTankOrPairMendsTheFeedersGMWithMuchLess(t *testing.T) {
	s := bundled(t, "feeder")
	for i, a := range []*stability.Analysis{
		must(s.Calculate(discharged(s.sample("Shanghai"), "KRPUS"))),
		must(s.Calculate(s.sample("Too little GM"))), must(s.Calculate(s.sample("Too much GM"))),
		seededGM(s, 1), seededGM(s, 2), seededGM(s, 3), seededGM(s, 4),
	} {
		got := checked(t, a, pass).Proposals[0].Tonnes
		if how := passesWithLess(s, a, 0.97*got); how != "" {
			t.Errorf("loading %d: %.0f t, where %s will do", i, got, how)
		}
		if i < 2 && passesWithLess(s, a, 1.03*got) == "" {
			t.Errorf("loading %d: the trials miss what advice found", i)
		}
	}
}

func TestAPassByFreeSurfaceAloneIsToldOfAndNotProposed(t *testing.T) {
	s := bundled(t, "feeder")
	stiff := failing(t, s.Ship, discharged(s.sample("Shanghai"), "KRPUS"), model.GreatestGM)
	if must(s.Calculate(filled(stiff.Condition, []string{"DB4P", "DB4S"}, 90))).Result.Status != model.Pass {
		t.Fatal("slack tanks do not pass her")
	}
	expect.Error(t, checked(t, stiff, pass).Proposals[0].Caution, "only by the free surface")
	if tender := checked(t, must(s.Calculate(s.sample("Too little GM"))), pass).Proposals[0]; !tender.Caution.IsZero() {
		t.Error(tender.Caution)
	}
}

func TestTheBoxesThatBlockTheViewAreNamedWhereNoBallastClearsIt(t *testing.T) {
	s := bundled(t, "feeder")
	a := failing(t, s.Ship, s.sample("blocked view"), model.BlindDistance)
	obstructed(t, checked(t, a, pass), "take off these boxes (9)", "bay 06, all of tier 90")
	c := a.Condition
	top := func(b model.Container) bool { return b.Bay == 6 && b.Tier == 90 }
	c.Containers = slices.DeleteFunc(slices.Clone(c.Containers), top)
	if r := must(s.Calculate(c)).Result; r.Status != model.Pass {
		t.Errorf("without them: %v", r.Reason)
	}
	c.Containers = append(slices.Clone(c.Containers), a.Condition.Containers[slices.IndexFunc(a.Condition.Containers, top)])
	failing(t, s.Ship, c, model.BlindDistance)

	if how := passesWithLess(s, a, math.Inf(1)); how != "" {
		t.Errorf("%s clears the view", how)
	}
}
