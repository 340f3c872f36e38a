package slips_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

var (
	everySlip = flag.Bool("every-slip", false, "try every slip in every field of the ships with hulls, which takes minutes")
	seed      = flag.Uint64("seed", 1, "chooses the rows and the slips that are tried")
)

// factors are the slips: left out, the decimal point, centimetres, millimetres or kilograms, feet, and the sign.
var factors = []float64{0, 0.1, 10, 100, 1000, 3.28, -1}

// believable lists the slips that make another loading or ship which could exist, so that no program can tell them.
// It knows nothing of the product's bounds. A slip that is not listed must never turn a fail into a pass.
var believable = []struct {
	field string
	holds func(value, factor float64, ship model.Particulars) bool
}{
	// Any amount can be aboard, from nothing to what her block would float.
	{`^(loads|weights)\[\]\.mass$`, func(mass, _ float64, p model.Particulars) bool {
		return 0 <= mass && mass < p.Lpp*p.Breadth*p.Depth
	}},
	{`^loads\[\]\.percent$`, func(percent, _ float64, _ model.Particulars) bool { return 0 <= percent && percent <= 100 }},
	// A catch may be boxed, and then has no free surface.
	{`^weights\[\]\.freeSurfaceMoment$`, func(moment, _ float64, _ model.Particulars) bool { return moment >= 0 }},
	// A thing may stand anywhere along her, and a bulkhead or a deckhouse too.
	{`\.(lcg|x|aft|fwd|outline\[\]\[0\])$`, func(x, _ float64, p model.Particulars) bool {
		return -0.1*p.Lpp <= x && x <= 1.1*p.Lpp
	}},
	// A space may be drawn otherwise, if it stays within her breadth and depth or is trimmed to her hull.
	{`^spaces\[\]\.shape\..*(port|starboard|section\[\]\[0\])$`, func(y, _ float64, p model.Particulars) bool {
		return -0.55*p.Breadth <= y && y <= 0.55*p.Breadth
	}},
	{`^spaces\[\]\.shape\..*(bottom|section\[\]\[1\])$`, func(z, _ float64, p model.Particulars) bool {
		return -p.Depth <= z && z <= p.Depth
	}},
	// The fleet's tanks are trimmed to her hull, so one with a higher top only reaches her deck.
	{`^spaces\[\]\.shape\.box\.top$`, func(z, _ float64, _ model.Particulars) bool { return z > 0 }},
	// She may be built three times as strong, but not ten.
	{`^strengthLimits\..*(Min|Max)$`, func(_, factor float64, _ model.Particulars) bool { return factor == 3.28 }},
}

type tally struct{ tried, refused, believed int }

// spoil multiplies some figures, and expects no failing sample to pass unless the slip is believable.
func (n *tally) spoil(t *testing.T, ship model.Particulars, figures []figure, factor float64,
	judge func() []*stability.Analysis) {
	was := make([]float64, len(figures))
	for i, f := range figures {
		was[i] = f.get()
		f.set(was[i] * factor)
	}
	analyses := judge()
	if n.tried++; len(analyses) == 0 {
		n.refused++
	}
	if i := slices.IndexFunc(analyses, func(a *stability.Analysis) bool { return a.Result.Status == model.Pass }); i >= 0 {
		slip := fmt.Sprintf("%s (%g, %d in all) times %g passes “%s”", figures[0].path, was[0], len(figures), factor,
			analyses[i].Condition.Name)
		if slices.ContainsFunc(figures, func(f figure) bool { return !isBelievable(f, factor, ship) }) {
			t.Error(slip)
		} else {
			n.believed++
			t.Log("believable:", slip)
		}
	}
	for i, f := range figures {
		f.set(was[i])
	}
}

func isBelievable(f figure, factor float64, ship model.Particulars) bool {
	for _, rule := range believable {
		if regexp.MustCompile(rule.field).MatchString(f.field) {
			return rule.holds(f.get(), factor, ship)
		}
	}
	return false
}

func judged(ship *stability.Ship, conditions ...model.Condition) (analyses []*stability.Analysis) {
	for _, condition := range conditions {
		if a, err := ship.Calculate(condition); err == nil {
			analyses = append(analyses, a)
		}
	}
	return analyses
}

func TestNoImpossibleFigurePassesAFailingSample(t *testing.T) {
	for _, entry := range fleet.List() {
		t.Run(entry.ID, func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(*seed, 0))
			var failing []model.Condition
			for _, a := range fleettest.Samples(t, entry.ID) {
				if a.Result.Status == model.Fail {
					failing = append(failing, a.Condition)
				}
			}
			if len(failing) == 0 {
				t.Fatal("she has no failing sample")
			}
			t.Logf("loadings %+v, vessel %+v", spoilLoadings(t, entry.ID, failing, random),
				spoilVessel(t, entry.ID, failing, random))
		})
	}
}

// spoilLoadings tries every slip in every field: in the whole column, and in one row or each.
func spoilLoadings(t *testing.T, id string, failing []model.Condition, random *rand.Rand) (n tally) {
	ship := fleettest.Ship(t, id)
	for i := range failing {
		for _, column := range fieldsOf(&failing[i]) {
			for _, factor := range factors {
				for _, figures := range choices(column, *everySlip || len(column) <= 3, random) {
					n.spoil(t, ship.Vessel.Particulars, figures, factor, func() []*stability.Analysis {
						return judged(ship, failing[i])
					})
				}
			}
		}
	}
	return n
}

// spoilVessel tries every field. A hull is slow to prepare, so there each has one slip unless all are asked for.
func spoilVessel(t *testing.T, id string, failing []model.Condition, random *rand.Rand) (n tally) {
	vessel := fleettest.Ship(t, id).Vessel
	vessel.TestConditions = nil // they would catch what the bounds must
	particulars, slow := vessel.Particulars, vessel.Hull != nil && vessel.Hull.Box == nil && !*everySlip
	judge := func() []*stability.Analysis {
		ship, err := stability.Prepare(t.Context(), vessel)
		if err != nil {
			return nil
		}
		return judged(ship, failing...)
	}
	for _, column := range fieldsOf(vessel) {
		if field := column[0].field; strings.HasPrefix(field, "damageCases") || strings.HasPrefix(field, "bulkheads") {
			continue // the samples are intact
		}
		tried, sets := factors, choices(column, false, random)
		if slow {
			tried, sets = []float64{factors[random.IntN(len(factors))]}, [][]figure{sets[random.IntN(len(sets))]}
		}
		for _, factor := range tried {
			for _, figures := range sets {
				n.spoil(t, particulars, figures, factor, judge)
			}
		}
	}
	return n
}

// choices are a whole column, that of one table where there are several, and one row or each.
func choices(column []figure, eachRow bool, random *rand.Rand) [][]figure {
	sets, one := [][]figure{column}, column[random.IntN(len(column))]
	if table := slices.DeleteFunc(slices.Clone(column),
		func(f figure) bool { return f.list != one.list }); len(table) > 1 && len(table) < len(column) {
		sets = append(sets, table)
	}
	for _, f := range column {
		if len(column) > 1 && (eachRow || f.path == one.path) {
			sets = append(sets, []figure{f})
		}
	}
	return sets
}
