package limits

import (
	"context"
	"errors"
	"math"
	"slices"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func samples(t *testing.T, id string, change func(*model.Condition)) []*stability.Analysis {
	ship := must(stability.Prepare(t.Context(), must(fleet.Vessel(id))))
	var all []*stability.Analysis
	for _, condition := range must(fleet.Samples(id)) {
		if change != nil {
			change(&condition)
		}
		all = append(all, must(ship.Calculate(condition)))
	}
	return all
}

// stabilityAt floats and judges her afresh with G raised, and keeps the criteria that a margin answers for.
func stabilityAt(a *stability.Analysis, rise float64) []model.Criterion {
	w := a.Weights.Shifted(geometry.Vec{Z: rise})
	criteria := a.Ship.Judge(a.Condition, w, a.Ship.Float(a.Condition, w)).Result.Criteria
	return slices.DeleteFunc(criteria, func(c model.Criterion) bool { return c.RuleSet == model.Limits || c.RuleSet == "strength" })
}

func TestAtTheLimitingKGTheGoverningMarginIsZero(t *testing.T) {
	found := 0
	for _, entry := range fleet.List() {
		for _, a := range samples(t, entry.ID, nil) {
			name, m := entry.ID+", "+a.Condition.Name, must(KGMargin(t.Context(), a))
			if !m.Rise.Known {
				if passes(stabilityAt(a, 0)) && a.Result.Status == model.Pass {
					t.Errorf("%s passes, and has no margin: %v", name, m.Reason)
				}
				continue
			}
			found++
			if passing := passes(stabilityAt(a, 0)) && a.Floating.GM > 0; passing != (m.Rise.Value >= 0) {
				t.Errorf("%s: a margin of %.4f m, and passing is %v", name, m.Rise.Value, passing)
			}
			at, beyond := stabilityAt(a, m.Rise.Value-1e-4), stabilityAt(a, m.Rise.Value+1e-3)
			if !passes(at) || passes(beyond) {
				t.Errorf("%s does not turn at a rise of %.4f m", name, m.Rise.Value)
			}
			// What is not known may cut the rise short. The limit itself is that of her figures as they stand.
			at = stabilityAt(a, m.KG-a.Result.KG.Value-1e-4)
			i := slices.IndexFunc(at, func(c model.Criterion) bool { return c.ID == m.Governing.ID })
			if i < 0 || m.Rise.Value > m.KG-a.Result.KG.Value+1e-4 {
				t.Errorf("%s: %s does not govern a rise of %.4f m", name, m.Governing.ID, m.Rise.Value)
				continue
			}
			expect.Near(t, name+": margin of "+m.Governing.ID, at[i].Margin.Value, 0, 0.005)
		}
	}
	if found < 30 {
		t.Errorf("only %d samples have a margin", found)
	}
}

func TestTheBargesLimitsHaveClosedForms(t *testing.T) {
	curves := must(LimitCurves(t.Context(), samples(t, "barge", nil)[0], Upright))
	line := func(id string) []Point {
		return curves.Criteria[slices.IndexFunc(curves.Criteria, func(c Curve) bool { return c.ID == id })].Points
	}
	for _, p := range line("gm") {
		draught := p.Displacement / (60 * 12 * 1.025)
		expect.Near(t, "draught", p.Draught, draught, 1e-4)
		expect.Near(t, "greatest KG for a GM of 0.15 m", p.FluidKG, draught/2+12/draught-0.15, 1e-3)
	}
	for i, governing := range curves.Governing {
		for _, curve := range curves.Criteria {
			if p := curve.Points[i]; governing.Found && (!p.Found || p.GM > governing.GM) {
				t.Errorf("at %.0f t, %s is stricter than the governing %s", p.Displacement, curve.ID, governing.Criterion)
			}
		}
	}
	expect.Near(t, "the deepest draught", curves.Governing[len(curves.Governing)-1].Draught, 4.5, 1e-3)
}

func TestTheGoverningCurvePassesThroughHerOwnLimit(t *testing.T) {
	for _, id := range []string{"barge", "coaster-1960", "tug"} {
		a := samples(t, id, nil)[0]
		curves := must(LimitCurves(t.Context(), a, AsLoaded))
		own := curves.Governing[slices.Index(curves.Displacements, a.Result.Displacement)]
		expect.Near(t, id+": critical GM", own.GM, must(KGMargin(t.Context(), a)).GM, 0.002)
	}
}

func TestTheCoastersPassengersGovernAsPrinted(t *testing.T) {
	for _, p := range must(LimitCurves(t.Context(), samples(t, "coaster-1960", nil)[0], Upright)).Governing {
		if p.Criterion != "cn1960-crowding-gm" {
			t.Errorf("at %.0f t, %s governs", p.Displacement, p.Criterion)
		}
		if p.Displacement < 2750 {
			expect.Near(t, "critical GM", p.GM, (259.2/math.Sin(12*math.Pi/180)+100)/p.Displacement, 0.01)
		}
	}
}

func TestThereIsNoLimitWhereACriterionCannotBeJudged(t *testing.T) {
	a := samples(t, "barge", func(c *model.Condition) { c.Rules = []string{"imo-general", "naval-wind"} })[0]
	m := must(KGMargin(t.Context(), a))
	expect.Error(t, m.Reason, "rated wind speed")
	curves := must(LimitCurves(t.Context(), a, AsLoaded))
	if m.Rise.Known || slices.ContainsFunc(curves.Governing, func(p Point) bool { return p.Found }) {
		t.Error("a limit is given")
	}
}

func TestASearchCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	a := samples(t, "barge", nil)[0]
	_, marginErr := KGMargin(ctx, a)
	if _, err := LimitCurves(ctx, a, AsLoaded); !errors.Is(err, context.Canceled) || !errors.Is(marginErr, context.Canceled) {
		t.Errorf("the errors are %v and %v", marginErr, err)
	}
}

func TestTheCurvesSayWhereSheIsTooStiff(t *testing.T) {
	// The roll acceleration of a river-sea ship grows with GM.
	vessel := *must(fleet.Vessel("barge"))
	vessel.Type, vessel.Particulars.ServiceArea = "river-sea barge", "III"
	vessel.Windage = []model.WindagePart{{Outline: [][2]float64{{0, 6}, {10, 6}, {10, 8}, {0, 8}}}}
	ship := must(stability.Prepare(t.Context(), &vessel))
	deck := model.Weight{Mass: 1300, LCG: 30, VCG: 0.5, Windage: &model.DeckWindage{Area: 20, CentroidHeight: 7}}
	condition := model.Condition{Vessel: "barge", WaterDensity: 1.025, Rules: []string{"cn-2020"}, Weights: []model.Weight{deck}}
	a := must(ship.Calculate(condition))
	if passes(stabilityAt(a, 0)) || !passes(stabilityAt(a, 2.5)) {
		t.Fatal("she should fail for her stiffness alone")
	}
	if m := must(KGMargin(t.Context(), a)); m.Rise.Known {
		t.Errorf("she fails, and has a margin of %v", m.Rise)
	}
	stiff := must(LimitCurves(t.Context(), a, AsLoaded)).TooStiff
	if stiff == nil || stiff.GM > a.Floating.GM || stiff.Name.Key != "criterion.acceleration" {
		t.Errorf("with a GM of %.2f m, the curves say %+v", a.Floating.GM, stiff)
	}
	condition.Rules = []string{"imo-general"}
	if stiff := must(LimitCurves(t.Context(), must(ship.Calculate(condition)), AsLoaded)).TooStiff; stiff != nil {
		t.Errorf("the general criteria have no stiff side, but the curves say %+v", stiff)
	}
}
