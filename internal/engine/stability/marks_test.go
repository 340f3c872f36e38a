package stability_test

import (
	"math"
	"slices"
	"testing"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

// bargeAt floats level at a draught in some water, with all her load in the hold.
func bargeAt(draught, density float64) model.Condition {
	load := model.Load{Space: "H1", Mass: new(720*draught*density - 900), Cargo: model.BulkCargo, StowageFactor: new(0.25)}
	return model.Condition{WaterDensity: density, Loads: []model.Load{load}}
}

// watertight lets her pass at her marks, where her vents would flood her too soon.
func watertight(v *model.Vessel) { v.Openings = nil }

func criterionOf(t *testing.T, r *model.Result, id string) model.Criterion {
	t.Helper()
	i := slices.IndexFunc(r.Criteria, func(c model.Criterion) bool { return c.ID == id })
	if i < 0 {
		t.Fatalf("no criterion %s", id)
	}
	return r.Criteria[i]
}

func TestTheCertificateOverridesTheFormulas(t *testing.T) {
	sofia := &model.Vessel{Particulars: model.Particulars{Lpp: 130.5, SummerDraught: 8.012}}
	expectMarks := func(want ...float64) {
		t.Helper()
		for i, mark := range model.LoadLineMarks {
			draught, _ := sofia.LoadLineDraught(mark)
			expect.Near(t, string(mark), draught, want[i], 5e-4)
		}
	}
	expectMarks(8.012, 7.845, 7.845, 8.179, 0, 0, 0, 0)
	sofia.LoadLines = &model.LoadLines{Winter: 7.846, Tropical: 8.178, WinterNorthAtlantic: 7.796, TimberSummer: 8.64}
	expectMarks(8.012, 7.846, 7.796, 8.178, 8.64, 8.4, 7.796, 8.82)
}

func TestSheIsJudgedByTheMarkThatIsChosen(t *testing.T) {
	const fresh = 4.5 / 40 // of a box
	ship := barge(t, watertight)
	for _, c := range []struct {
		mark           model.LoadLineMark
		density, limit float64
	}{
		{model.Winter, 1.025, 4.40625}, {model.WinterNorthAtlantic, 1.025, 4.35625}, {model.Tropical, 1.025, 4.59375},
		{model.Summer, 1, 4.5 + fresh}, {model.Tropical, 1, 4.59375 + fresh}, {model.Winter, 1.015, 4.40625 + 0.4*fresh},
	} {
		for over, want := range map[float64]model.Status{-0.02: model.Pass, 0.02: model.Fail} {
			loading := bargeAt(c.limit+over, c.density)
			loading.LoadLine = c.mark
			r := judge(t, ship, loading, want)
			if expect.Near(t, string(c.mark), r.ToMarks.Value, -over, 1e-5); c.mark != model.Summer {
				says(t, r.Summary(), c.mark.Name().Error()+" mark")
			}
			_, deep := ship.DisplacementRange(loading)
			draught, _ := ship.Vessel.LoadLineDraught(c.mark)
			expect.Near(t, "the end of her limit curves", deep, 738*draught, 1e-6)
		}
	}
	certified := barge(t, watertight, func(v *model.Vessel) { v.LoadLines = &model.LoadLines{FreshWaterAllowance: 0.09} })
	judge(t, certified, bargeAt(4.58, 1), model.Pass)
	judge(t, certified, bargeAt(4.6, 1), model.Fail)
}

func TestATimberMarkMustBeAssignedAndEarned(t *testing.T) {
	logs := fleettest.Sample(t, "bulk-carrier", "Logs")
	deep := func(mark model.LoadLineMark, change func(*model.Weight)) model.Condition {
		c := logs.Condition.WithLoad(model.Load{Space: "DB1P", Mass: new(250.0)})
		c = c.WithLoad(model.Load{Space: "DB1S", Mass: new(250.0)})
		c.LoadLine, c.Weights = mark, slices.Clone(c.Weights)
		c.Weights[1].Timber = new(*c.Weights[1].Timber)
		change(&c.Weights[1])
		return c
	}
	asItIs := func(*model.Weight) {}
	judge(t, logs.Ship, deep(model.Summer, asItIs), model.Fail)
	says(t, judge(t, logs.Ship, deep(model.TimberSummer, asItIs), model.Pass).Summary(), "Timber summer mark")
	unassigned := fleettest.Ship(t, "bulk-carrier", func(v *model.Vessel) { v.LoadLines = nil })
	if r := judge(t, unassigned, deep(model.TimberSummer, asItIs), model.Fail); !warns(r, "no-timber-mark") {
		t.Error(r.Warnings)
	}
	for name, loading := range map[string]model.Condition{
		"no timber": deep(model.TimberSummer, func(w *model.Weight) { w.Timber, w.Mass = nil, 8360 }),
		"narrow":    deep(model.TimberSummer, func(w *model.Weight) { w.Timber.Breadth = 20 }),
		"short":     deep(model.TimberSummer, func(w *model.Weight) { w.Aft, w.Fwd = new(55.0), new(135.0) }),
		"low":       deep(model.TimberSummer, func(w *model.Weight) { w.Timber.Height, w.VCG = 2.2, 15.8 }),
		"too high":  deep(model.TimberWinter, func(w *model.Weight) { w.Timber.Height, w.VCG = 10.2, 19.8 }),
	} {
		r := &fleettest.Calculate(t, logs.Ship, loading).Result
		if r.LoadLine.IsTimber() || !warns(r, "no-timber-mark") || criterionOf(t, r, model.LoadLine).Status != model.Fail {
			t.Errorf("%s: %v", name, r.Summary())
		}
	}
}

func TestAStepsMarkHoldsFromItsStartAndIsInherited(t *testing.T) {
	ship := barge(t, watertight)
	for i, c := range []struct {
		steps []model.Step
		want  model.Status
	}{
		{[]model.Step{{Loads: bargeAt(4.3, 1.025).Loads}, {LoadLine: model.Winter}}, model.Pass},
		{[]model.Step{{Loads: bargeAt(4.0, 1.025).Loads, LoadLine: model.Winter}}, model.Fail},
		{[]model.Step{{Loads: bargeAt(4.3, 1.025).Loads}, {LoadLine: model.Winter}, {Loads: bargeAt(4.45, 1.025).Loads}}, model.Fail},
	} {
		loading := bargeAt(4.45, 1.025)
		loading.Vessel, loading.Sequence = "barge", &model.Sequence{Steps: c.steps}
		if a, err := evaluate.Judge(t.Context(), ship, loading); err != nil || a.Result.Status != c.want {
			t.Errorf("sequence %d is not a %s: %v", i, c.want, err)
		}
	}
}

func withCurve(rows ...model.MassLimit) func(*model.Vessel) {
	return func(v *model.Vessel) { v.Spaces[2].MassLimits = rows }
}

var bargeCurve = []model.MassLimit{{Draught: 1, Max: 1000}, {Draught: 3, Max: 1400}, {Draught: 5, Min: 400, Max: 2000}}

func TestAHoldIsJudgedAtTheDraughtOfItsMiddle(t *testing.T) {
	ship := barge(t, withCurve(bargeCurve...))
	for _, c := range []struct {
		hold, draught, least, most float64
		harbour                    bool
		want                       model.Status
	}{
		{1690, 4, 200, 1700, false, model.Pass}, {1710, 4, 200, 1700, false, model.Fail},
		{210, 4, 200, 1700, false, model.Pass}, {190, 4, 200, 1700, false, model.Fail},
		{1690, 3.6, 120, 1580, false, model.Fail}, {1690, 3.6, -180, 1880, true, model.Pass},
		{2010, 4.4, -20, 2000, true, model.Fail}, {0, 2.9, -20, 1380, false, model.Pass},
	} {
		loading := model.Condition{Harbour: c.harbour}.WithLoad(bargeAt(0, 0).Loads[0].WithMass(c.hold))
		rest := 738*c.draught - 900 - c.hold
		loading.Weights = []model.Weight{{Mass: rest / 2, LCG: 5, VCG: 1}, {Mass: rest / 2, LCG: 55, VCG: 1}}
		a := fleettest.Calculate(t, ship, loading)
		expect.Near(t, "least", a.HoldMasses[0].Least, c.least, 0.01)
		expect.Near(t, "most", a.HoldMasses[0].Most, c.most, 0.01)
		if got := criterionOf(t, &a.Result, model.HoldMass); got.Status != c.want {
			t.Errorf("%+v is %s", c, got.Status)
		}
	}
	says(t, judge(t, ship, bargeAt(2, 1.025), model.Pass).NotChecked, "shear and bending not checked")
}

func TestADraughtBeyondACurveIsTriedAtItsWorst(t *testing.T) {
	ship := barge(t, withCurve(model.MassLimit{Draught: 4.5, Max: 1400}))
	judge(t, ship, bargeAt(2, 1.025), model.Pass)    // 576 t, of at least 1400 − 2.5 × 196.8
	judge(t, ship, bargeAt(3, 1.025), model.Unknown) // 1314 t, of 1105 to 1400
	judge(t, ship, bargeAt(3.2, 1.025), model.Fail)
	shallow := barge(t, withCurve(model.MassLimit{Draught: 0, Max: 1400}, model.MassLimit{Draught: 2, Max: 1400}))
	r := &fleettest.Calculate(t, shallow, model.Condition{Weights: deckLoad(1000, 6.5)}).Result
	if c := criterionOf(t, r, model.HoldMass); c.Status != model.Unknown {
		t.Errorf("an empty hold, deeper than its curve, is %s", c.Status)
	}
}

func TestTheBulkCarriersHoldsAndPairsHaveLimits(t *testing.T) {
	ore := fleettest.Sample(t, "bulk-carrier", "alternate")
	loaded := func(masses ...float64) model.Condition {
		c := ore.Condition
		for i, mass := range masses {
			c = c.WithLoad(model.Load{Space: ore.Ship.Spaces[i].ID, Mass: &mass, StowageFactor: new(0.4)})
		}
		return c
	}
	asWeight := loaded(5000, 0, 0, 0, 6000)
	asWeight.Weights = []model.Weight{{Name: "Coils", Mass: 16_000, LCG: 96, VCG: 4, Aft: new(85.0), Fwd: new(107.0)}}
	for _, c := range []struct {
		loading   model.Condition
		id, names string
	}{
		{loaded(5000, 0, 16_000, 0, 6000), model.HoldMass, "No. 3 hold"}, {asWeight, model.HoldMass, "No. 3 hold"},
		{loaded(7000, 9000, 0, 9000, 8000), model.HoldMass, "No. 3 hold"},
		{loaded(3000, 9000, 12_000, 2000, 6000), model.HoldPairMass, "No. 2 hold and No. 3 hold"},
	} {
		got := criterionOf(t, judge(t, ore.Ship, c.loading, model.Fail), c.id)
		if says(t, got.Name, c.names); got.Status != model.Fail {
			t.Errorf("%v is %s", got.Name, got.Status)
		}
	}
	// No. 4 hold is empty, over two fuel tanks of 27 × 5 × 1.8 m that are 98% full.
	expect.Near(t, "beneath No. 4", ore.HoldMasses[3].Mass, 2*243*0.98*0.98, 0.01)
	expect.Near(t, "beneath No. 3", ore.HoldMasses[2].Mass, 12_000, 0.01)
	r := &ore.Result
	draught := r.DraughtAft.Value - r.TrimByStern.Value*96.5/172
	expect.Near(t, "draught at No. 3", ore.HoldMasses[2].Draught, draught, 1e-4)
	expect.Near(t, "water to hatch", ore.WaterToHatch("H3").Value, 17.1-draught, 1e-4)

	bare := fleettest.Ship(t, "bulk-carrier", withoutCurves)
	says(t, judge(t, bare, ore.Condition, model.Pass).NotChecked, "hold masses not checked")
}

func TestBoxesInAHoldCountInItsMassAndThoseOnDeckDoNot(t *testing.T) {
	ship := barge(t, withCurve(model.MassLimit{Max: 50}, model.MassLimit{Draught: 5, Max: 50}), func(v *model.Vessel) {
		v.ContainerStacks = []model.ContainerStack{
			{Bay: 1, LowestTier: 2, Length: 20, LCG: 27, Base: 1},
			{Bay: 3, LowestTier: 2, Length: 20, LCG: 33.2, Base: 1},
			{Bay: 1, LowestTier: 82, Length: 20, LCG: 27, Base: 6},
		}
	})
	for second, want := range map[float64]model.Status{24: model.Pass, 26: model.Fail} {
		a := fleettest.Calculate(t, ship, model.Condition{Containers: []model.Container{
			{Bay: 1, Tier: 2, Type: "22G1", Mass: 25}, {Bay: 3, Tier: 2, Type: "22G1", Mass: second},
			{Bay: 1, Tier: 82, Type: "22G1", Mass: 20},
		}})
		expect.Near(t, "in the hold", a.HoldMasses[0].Mass, 25+second, 1e-9)
		if got := criterionOf(t, &a.Result, model.HoldMass).Status; got != want {
			t.Errorf("%g t is %s", 25+second, got)
		}
	}
}

func TestTheMarginOfAHoldHasNoSteps(t *testing.T) {
	ship, last := barge(t, withCurve(bargeCurve...)), math.NaN()
	for draught := 2.0; draught < 4; draught += 0.02 {
		r := &fleettest.Calculate(t, ship, model.Condition{Weights: deckLoad(738*draught-900, 6.1)}).Result
		margin := criterionOf(t, r, model.HoldMass).Margin.Value
		if math.Abs(margin-last) > 0.011 || margin < 0 != (draught > 3.001) && math.Abs(draught-3) > 0.001 {
			t.Fatalf("at %.2f m it goes from %.3f to %.3f", draught, last, margin)
		}
		last = margin
	}
}

func TestLimitsForSeaDoNotApplyAlongsideAndAreStillNamed(t *testing.T) {
	light := fleettest.Sample(t, "bulk-carrier", "topside tanks empty")
	loading := light.Condition
	loading.Harbour = true
	r := judge(t, light.Ship, loading, model.Pass)
	if says(t, r.Summary(), "in harbour only"); !r.HarbourOnly || !warns(r, "not-for-sea") {
		t.Error(r.Warnings)
	}
	loading.Sequence = &model.Sequence{Steps: []model.Step{{Harbour: true}}}
	a, err := evaluate.Judge(t.Context(), light.Ship, loading)
	if err != nil {
		t.Fatal(err)
	}
	says(t, a.Result.Summary(), "plan ends unfit for sea")

	heavy := bargeAt(3.4, 1.025) // 1609 t, of 1520 t at sea
	heavy.Harbour = true
	says(t, judge(t, barge(t, withCurve(bargeCurve...)), heavy, model.Pass).Summary(), "in harbour only")
}

func TestATallLoadCountsInHerAirDraught(t *testing.T) {
	ship := barge(t, func(v *model.Vessel) { v.HighPoints = []model.HighPoint{{Name: "Mast", X: 30, Z: 10}} })
	for top, want := range map[float64]model.Status{0: model.Unknown, 11.9: model.Pass, 12.1: model.Fail} {
		loading := model.Condition{Weights: deckLoad(100, 9), Clearance: &model.Clearance{Overhead: 12 - 1000.0/738}}
		if top > 0 {
			loading.Weights[0].Top = &top
		}
		judge(t, ship, loading, want)
	}
}

func TestImpossibleMarksHeightsAndCurvesAreDoubts(t *testing.T) {
	loading := bargeAt(3, 1.01)
	loading.LoadLine, loading.Clearance = model.Winter, &model.Clearance{Overhead: 90, Depth: new(40.0), Margin: 1}
	masted := func(v *model.Vessel) { v.HighPoints = []model.HighPoint{{Name: "Mast", X: 30, Z: 9}} }
	judge(t, barge(t, masted), loading, model.Pass)
	for field, slip := range map[string]func(*model.Vessel){
		"loadLines.winter":              func(v *model.Vessel) { v.LoadLines = &model.LoadLines{Winter: 4.594} },
		"loadLines.tropical":            func(v *model.Vessel) { v.LoadLines = &model.LoadLines{Tropical: 4.609} },
		"loadLines.freshWaterAllowance": func(v *model.Vessel) { v.LoadLines = &model.LoadLines{FreshWaterAllowance: 112} },
		"highPoints[0]":                 func(v *model.Vessel) { v.HighPoints[0].Z = 1.2 },
		"highPoints":                    withHouse,
		"keelBelowBase":                 func(v *model.Vessel) { v.KeelBelowBase = 18 },
		"spaces[2].massLimits[0]":       withCurve(model.MassLimit{Draught: 1, Max: 2_000_000}),
	} {
		r := judge(t, barge(t, masted, slip), loading, model.Unknown)
		if !slices.ContainsFunc(r.Questions, func(q model.OpenQuestion) bool { return q.Path == field }) {
			t.Errorf("%s is not asked about: %+v", field, r.Questions)
		}
	}
}

func BenchmarkHoldMassCurves(b *testing.B) {
	coal := fleettest.Sample(b, "bulk-carrier", "Coal, departure")
	bare := fleettest.Ship(b, "bulk-carrier", withoutCurves)
	for name, ship := range map[string]*stability.Ship{"with": coal.Ship, "without": bare} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				fleettest.Calculate(b, ship, coal.Condition)
			}
		})
	}
}

func withoutCurves(v *model.Vessel) {
	for i := range v.Spaces {
		v.Spaces[i].HoldData = model.HoldData{}
	}
}
