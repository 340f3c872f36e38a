package stability_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

// sounded is the barge's aft tank, 10 × 10 × 2 m, by a pipe 4.5 m abaft its middle and 4 m to starboard.
// It holds while the surface meets only the sides.
func sounded(sounding, trim, heel float64) float64 {
	return 100 * (sounding - 4.5*trim/60 - 4*math.Tan(heel*math.Pi/180))
}

// withYardTables gives that tank a table by trim and heel in place of its shape. The trims are mixed together.
func withYardTables(v *model.Vessel) {
	tank := &v.Spaces[0]
	tank.Shape, tank.SoundingPipe = nil, nil
	for s := 0.0; s <= 2; s += 0.25 {
		for _, trim := range []float64{2, 0, -1, 1} {
			tank.Table = append(tank.Table, model.CapacityRow{
				TrimByStern: trim, Sounding: s, Volume: max(0, min(200, sounded(s, trim, 0))),
				LCG: 10 - trim, VCG: s / 2, Inertia: 1e4 / 12,
			})
		}
		for _, heel := range []float64{-2, -1, 1, 2} {
			tank.HeelCorrections = append(tank.HeelCorrections,
				model.HeelCorrection{Heel: heel, Sounding: s, Volume: sounded(0, 0, heel)})
		}
	}
}

func reading(t *testing.T, ship *stability.Ship, load model.Load, weights ...model.Weight) *model.Result {
	t.Helper()
	load.Space = "WB1"
	weights = append(weights, model.Weight{Name: "Cargo", Mass: 1000, LCG: 30, VCG: 4})
	return &fleettest.Calculate(t, ship, model.Condition{Loads: []model.Load{load}, Weights: weights}).Result
}

func severityOf(r *model.Result, code string) model.Severity {
	if i := slices.IndexFunc(r.Warnings, func(w model.Warning) bool { return w.Code == code }); i >= 0 {
		return r.Warnings[i].Severity
	}
	return ""
}

func TestAReadingFollowsTheTablesForTrimAndHeel(t *testing.T) {
	ship, random := barge(t, withYardTables), rand.New(rand.NewPCG(1, 2))
	for range 50 {
		s, at := 0.5+random.Float64(), &model.ReadAt{TrimByStern: 3*random.Float64() - 1, Heel: 4*random.Float64() - 2}
		for _, load := range []model.Load{{Sounding: &s, ReadAt: at}, {Ullage: new(2 - s), ReadAt: at}} {
			r := reading(t, ship, load)
			got := r.Loads[0]
			expect.Near(t, "volume", got.Volume.Value, sounded(s, at.TrimByStern, at.Heel), 0.005)
			expect.Near(t, "VCG", got.VCG, got.Volume.Value/200, 1e-9)
			expect.Near(t, "LCG", got.LCG, 10, 1e-9)
			if r.Status != model.Pass || severityOf(r, "no-sounding-pipe") != "" {
				t.Fatalf("%s: %v", r.Status, r.Warnings)
			}
		}
	}
}

func TestAReadingIsTakenAtHerOwnTrimAndHeel(t *testing.T) {
	r := reading(t, barge(t, withYardTables), model.Load{Sounding: new(1.0)},
		model.Weight{Name: "Crane", Mass: 50, LCG: 20, TCG: 2, VCG: 6})
	trim, heel := r.TrimByStern.Value, r.Heel.Value
	if trim < 0.5 || heel < 0.5 {
		t.Fatalf("she lies too level to tell: %v m, %v°", trim, heel)
	}
	expect.Near(t, "volume", r.Loads[0].Volume.Value, sounded(1, trim, heel), 0.05)
}

func TestAPipeCorrectsForWhatTheTableLeavesOut(t *testing.T) {
	load := model.Load{Sounding: new(1.0), ReadAt: &model.ReadAt{TrimByStern: 1.5, Heel: 1.5}}
	noHeels := func(v *model.Vessel) { v.Spaces[0].HeelCorrections = nil }
	r := reading(t, barge(t, withYardTables, noHeels), load)
	expect.Near(t, "without a pipe", r.Loads[0].Volume.Value, sounded(1, 1.5, 0), 1e-6)
	if severityOf(r, "reading-not-for-heel") == "" {
		t.Error("it is not said that heel is left out")
	}
	pipe := func(v *model.Vessel) { v.Spaces[0].SoundingPipe = &model.Pipe{X: 5.5, Y: 4} }
	r = reading(t, barge(t, withYardTables, noHeels, pipe), load)
	expect.Near(t, "with a pipe", r.Loads[0].Volume.Value, sounded(1, 1.5, 1.5), 1e-6)
}

func TestAReadingBeyondTheTablesIsSaid(t *testing.T) {
	ship := barge(t, withYardTables)
	for _, c := range []struct {
		at   model.ReadAt
		code string
		want model.Severity
	}{
		{model.ReadAt{TrimByStern: 2.04}, "reading-beyond-trims", ""},
		{model.ReadAt{TrimByStern: 2.1}, "reading-beyond-trims", model.Caution},
		{model.ReadAt{TrimByStern: -2}, "reading-beyond-trims", model.Doubt},
		{model.ReadAt{Heel: -2.25}, "reading-beyond-heels", model.Caution},
		{model.ReadAt{Heel: 4}, "reading-beyond-heels", model.Doubt},
	} {
		r := reading(t, ship, model.Load{Sounding: new(1.0), ReadAt: &c.at})
		expect.Near(t, "volume", r.Loads[0].Volume.Value, sounded(1, c.at.TrimByStern, c.at.Heel), 0.05)
		if got := severityOf(r, c.code); got != c.want || (r.Status == model.Pass) == (c.want == model.Doubt) {
			t.Errorf("at %+v she is %s, with a %q", c.at, r.Status, got)
		}
	}
}

func TestAnUllageIsMeasuredFromItsOwnHeight(t *testing.T) {
	ship := barge(t, withYardTables, func(v *model.Vessel) { v.Spaces[0].UllageHeight = 6.5 })
	r := reading(t, ship, model.Load{Ullage: new(5.0), ReadAt: &model.ReadAt{}})
	if expect.Near(t, "volume", r.Loads[0].Volume.Value, 150, 1e-9); r.Status != model.Pass {
		t.Error(r.Warnings)
	}
}

func TestASlipAtATrimDoubtsOnlyTheReadingsNearIt(t *testing.T) {
	ship := barge(t, withYardTables, func(v *model.Vessel) { v.Spaces[0].Table[4*4+3].Volume = 29.5 }) // for 92.5
	for want, load := range map[model.Status][]model.Load{
		model.Unknown: {{Sounding: new(1.1)}},
		model.Pass:    {{Sounding: new(1.6)}, {Volume: new(100.0)}},
	} {
		for _, load := range load {
			if r := reading(t, ship, load); r.Status != want {
				t.Errorf("she is %s, not %s: %v", r.Status, want, r.Warnings)
			}
		}
	}
}

func TestATableNeedsItsEvenKeel(t *testing.T) {
	v := *barge(t, withYardTables).Vessel
	v.Spaces[0].Table = slices.DeleteFunc(v.Spaces[0].Table, func(r model.CapacityRow) bool { return r.TrimByStern == 0 })
	expect.Error(t, validate.Vessel(&v), "spaces[0].table", "even keel")
}

func TestATankKnownOnlyWhenFullIsNeverFlattered(t *testing.T) {
	exact := barge(t)
	for _, height := range []float64{0, 2} {
		plan := barge(t, func(v *model.Vessel) {
			v.Spaces[0].Shape, v.Spaces[0].SoundingPipe = nil, nil
			v.Spaces[0].Table = []model.CapacityRow{{Sounding: height, Volume: 200, LCG: 10, VCG: 1, Inertia: 1e4 / 12}}
		})
		for _, percent := range []float64{1, 30, 97, 100} {
			got, want := reading(t, plan, model.Load{Percent: &percent}), reading(t, exact, model.Load{Percent: &percent})
			expect.Near(t, "VCG", got.Loads[0].VCG, 1, 1e-9)
			expect.Near(t, "free surface", got.Loads[0].FreeSurfaceMoment, want.Loads[0].FreeSurfaceMoment, 1e-6)
			if got.GM.Value > want.GM.Value+1e-3 || got.Status != model.Pass || got.Loads[0].Sounding.Known != (height > 0) ||
				(severityOf(got, "known-only-full") != "") != (percent < 98) {
				t.Errorf("at %v%% GM is %v for %v: %s, %v", percent, got.GM, want.GM, got.Status, got.Warnings)
			}
		}
		_, err := plan.Weigh(model.Condition{
			Vessel: "barge", WaterDensity: 1, Loads: []model.Load{{Space: "WB1", Sounding: new(1.0)}},
		})
		if height == 0 {
			expect.Error(t, err, "no sounding table")
		}
	}
}

// judgedAt loads the barge to 2214 t, a draught of 3 m, with a KG and about a trim.
func judgedAt(t *testing.T, limits model.OwnLimits, id string, kg, trim float64) (model.Criterion, float64) {
	t.Helper()
	ship := barge(t, func(v *model.Vessel) { v.Limits = &limits })
	const gml = 1.5 + 60*60/36.0 - 4
	cargo := model.Weight{Name: "Cargo", Mass: 1314, LCG: 30 - trim/60*gml*2214/1314, VCG: (2214*kg - 900*3.2) / 1314}
	r := fleettest.Calculate(t, ship, model.Condition{Weights: []model.Weight{cargo}}).Result
	return r.Criteria[slices.IndexFunc(r.Criteria, func(c model.Criterion) bool { return c.ID == id })], r.TrimByStern.Value
}

func TestALimitIsReadAtHerTrim(t *testing.T) {
	limits := model.OwnLimits{
		MaximumKG: []model.LimitRow{
			{TrimByStern: 1, Draught: 2, Limit: 4.4}, {Draught: 2, Limit: 5}, {Draught: 4, Limit: 4.6},
			{TrimByStern: 1, Draught: 4, Limit: 4},
		},
		MinimumGM: []model.LimitRow{{Draught: 1, Limit: 0.5}, {TrimByStern: 1, Draught: 1, Limit: 1.1}},
	}
	for _, c := range []struct {
		kg, trim float64
		want     model.Status
	}{
		{4.7, 0, model.Pass}, {4.7, 0.5, model.Fail}, {4.4, 0.5, model.Pass}, {4.1, 1.03, model.Pass},
		{4, -0.5, model.Unknown}, {4, 1.5, model.Unknown}, {4.3, 1.5, model.Fail}, {4.9, -0.5, model.Unknown},
	} {
		for _, id := range []string{"booklet-maximum-kg", "booklet-minimum-gm"} {
			got, trim := judgedAt(t, limits, id, c.kg, c.trim)
			if got.Status != c.want && (id == "booklet-maximum-kg" || c.want == model.Unknown && got.Status == model.Pass) {
				t.Errorf("%s with KG %v at a trim of %v is %s", id, c.kg, trim, got.Status)
			}
			if want := map[bool]float64{true: 4.8 - 0.6*trim, false: 0.5 + 0.6*trim}; c.want == model.Pass {
				expect.Near(t, id, got.Required.Value, want[id == "booklet-maximum-kg"], 0.001)
			}
		}
	}
}

func TestALoneCurveIsForEveryTrimOnlyOnAnEvenKeel(t *testing.T) {
	for trim, want := range map[float64]model.Status{0: model.Pass, 1: model.Unknown} {
		limits := model.OwnLimits{MaximumKG: []model.LimitRow{{TrimByStern: trim, Draught: 1, Limit: 4.8}}}
		if got, _ := judgedAt(t, limits, "booklet-maximum-kg", 4, 0.5); got.Status != want {
			t.Errorf("by a curve for a trim of %v she is %s", trim, got.Status)
		}
	}
}

func TestAnAbbreviationNamesNoSide(t *testing.T) {
	for name, want := range map[string]model.Status{"A.P.TK.": model.Pass, "T.S.W.B.TK": model.Pass, "T.S.W.B.TK(P)": model.Unknown} {
		ship := barge(t, withYardTables, func(v *model.Vessel) { v.Spaces[0].Name = name })
		if r := reading(t, ship, model.Load{Percent: new(50.0)}); r.Status != want {
			t.Errorf("with %s on the centreline she is %s", name, r.Status)
		}
	}
}

func TestTheBookletsRemarksOnALimitStandBesideAPass(t *testing.T) {
	const remark = "Not to be used with the hatches open"
	ship := barge(t, func(v *model.Vessel) {
		v.Limits = &model.OwnLimits{MaximumKG: []model.LimitRow{{Draught: 2, Limit: 5}}, KGRemarks: []string{remark}}
	})
	r := fleettest.Calculate(t, ship, model.Condition{Weights: []model.Weight{{Name: "Cargo", Mass: 1314, LCG: 30, VCG: 3}}}).Result
	quoted := slices.ContainsFunc(r.Warnings, func(w model.Warning) bool { return strings.Contains(w.Message.Error(), remark) })
	if r.Status != model.Pass || !quoted || !strings.Contains(r.NotChecked.Error(), "remarks") {
		t.Errorf("%s · %v; %v", r.Status, r.NotChecked, r.Warnings)
	}
}
