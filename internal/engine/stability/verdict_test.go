package stability_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

// The barge is 60 × 12 × 6 m and weighs 900 t. Her hold is 16 × 12 m, and each ballast tank 10 × 10 × 2 m.
func barge(t *testing.T, changes ...func(*model.Vessel)) *stability.Ship {
	return fleettest.Ship(t, "barge", append(changes, func(v *model.Vessel) { v.TestConditions = nil })...)
}

func withHouse(v *model.Vessel) {
	v.Windage = []model.WindagePart{{Name: "House", Outline: [][2]float64{{2, 6}, {10, 6}, {10, 10}, {2, 10}}}}
}

func deckLoad(mass, vcg float64) []model.Weight {
	return []model.Weight{{Name: "Deck load", Mass: mass, LCG: 30, VCG: vcg, Aft: new(10.0), Fwd: new(50.0)}}
}

func judge(t *testing.T, ship *stability.Ship, c model.Condition, want model.Status) *model.Result {
	t.Helper()
	r := &fleettest.Calculate(t, ship, c).Result
	if r.Status != want {
		t.Errorf("want %s, got %s: %v", want, r.Status, r.Summary())
	}
	if want == model.Pass && len(r.Questions) > 0 {
		t.Errorf("a ship that passes is asked %v", r.Questions)
	}
	return r
}

func warns(r *model.Result, code string) bool {
	return slices.ContainsFunc(r.Warnings, func(w model.Warning) bool { return w.Code == code })
}

func says(t *testing.T, message error, text string) {
	t.Helper()
	if !strings.Contains(message.Error(), text) {
		t.Errorf("%q lacks %q", message, text)
	}
}

func TestMoreThanATankHoldsIsADoubtUnlessRoundingExplainsIt(t *testing.T) {
	for _, trial := range []struct {
		kind         model.Kind
		height, mass float64 // the tank is 10 × 10 m, and the liquid weighs 1 t/m³
		want         model.Status
	}{
		{model.Ballast, 2, 200.3, model.Pass}, {model.Ballast, 2, 200.5, model.Unknown}, {model.Ballast, 2, 202.1, model.Fail},
		{model.CargoTank, 2, 200.3, model.Pass}, {model.CargoTank, 2, 200.5, model.Unknown},
		{model.Ballast, 0.1, 10.04, model.Pass}, {model.Ballast, 0.1, 10.07, model.Unknown},
	} {
		ship := barge(t, func(v *model.Vessel) {
			box := &model.Box{Aft: 25, Fwd: 35, Port: -5, Starboard: 5, Top: trial.height}
			v.Spaces = []model.Space{{ID: "T", Name: "Tank", Kind: trial.kind, Density: 1, Shape: &model.Shape{Box: box}}}
			v.DamageCases = nil
		})
		loading := model.Condition{Loads: []model.Load{{Space: "T", Mass: &trial.mass}}, Weights: deckLoad(700, 4)}
		if r := judge(t, ship, loading, trial.want); trial.want == model.Unknown {
			says(t, r.Reason, "more than it can hold")
		}
	}
}

func TestAHoldIsAskedAboutOnlyWhereItsCargoMatters(t *testing.T) {
	ship := barge(t)
	half := func(cargo model.Cargo, deckVCG float64) model.Condition {
		load := model.Load{Space: "H1", Percent: new(50.0), Density: new(1.025), Cargo: cargo}
		return model.Condition{Loads: []model.Load{load}, Weights: deckLoad(700, deckVCG)}
	}
	judge(t, ship, half("", 4), model.Pass)
	judge(t, ship, half("", 9), model.Unknown)
	if r := judge(t, ship, half("", 13), model.Fail); len(r.Questions) > 0 {
		t.Errorf("she fails whatever it is, and is asked %v", r.Questions)
	}
	solid, liquid := judge(t, ship, half(model.BulkCargo, 9), model.Pass), judge(t, ship, half(model.LiquidCargo, 9), model.Fail)
	expect.Near(t, "the hold's free surface", solid.GM.Value-liquid.GM.Value, 1.025*16*12*12*12/12/solid.Displacement, 1e-6)
}

func TestLiquidInAHoldWhoseTableHasNoInertia(t *testing.T) {
	ship := barge(t, func(v *model.Vessel) {
		hold, _ := v.Space("H1")
		hold.Shape, hold.Aft, hold.Fwd, v.DamageCases = nil, new(22.0), new(38.0), nil
		hold.Table = []model.CapacityRow{{LCG: 30}, {Sounding: 3, Volume: 576, LCG: 30, VCG: 1.5}, {Sounding: 6, Volume: 1152, LCG: 30, VCG: 3}}
	})
	load := model.Load{Space: "H1", Percent: new(50.0), Density: new(1.0), Cargo: model.LiquidCargo}
	r := fleettest.Calculate(t, ship, model.Condition{Loads: []model.Load{load}}).Result
	expect.Near(t, "its moment", r.Loads[0].FreeSurfaceMoment, 16*12*12*12/12, 1e-6)
}

func TestGrainBringsInTheGrainCode(t *testing.T) {
	slack := fleettest.Sample(t, "bulk-carrier", "every hold slack")
	as := func(cargo model.Cargo) model.Condition {
		c := slack.Condition
		c.Rules, c.Loads = nil, slices.Clone(c.Loads)
		for i := range c.Loads {
			if c.Loads[i].Cargo != "" {
				c.Loads[i].Cargo = cargo
			}
		}
		return c
	}
	says(t, judge(t, slack.Ship, as(model.GrainCargo), model.Fail).Reason, "grain")
	judge(t, slack.Ship, as(model.BulkCargo), model.Pass)
	says(t, judge(t, slack.Ship, as(""), model.Unknown).Reason, "Grain Code")
}

func TestDeckCargoWithoutWindagePassesIfItCouldNotFailHer(t *testing.T) {
	ship := barge(t, withHouse, func(v *model.Vessel) { v.Rules = []string{"imo-general", "imo-weather"} })
	judge(t, ship, model.Condition{Weights: deckLoad(500, 7)}, model.Pass)
	tall := model.Condition{Weights: deckLoad(700, 9.7)}
	judge(t, ship, tall, model.Unknown)
	tall.Weights[0].Windage = &model.DeckWindage{}
	judge(t, ship, tall, model.Pass)
}

func TestASwitchCannotEarnAPass(t *testing.T) {
	ship := barge(t, withHouse)
	windy := model.Condition{Weights: deckLoad(700, 9.7)}
	windy.Weights[0].Windage = &model.DeckWindage{Area: 420, CentroidHeight: 10.5}
	says(t, judge(t, ship, windy, model.Unknown).Reason, "weather")
	windy.Rules = []string{"imo-general", "imo-weather"}
	judge(t, ship, windy, model.Fail)

	// She has GM enough, but floods before 30°.
	deep := model.Condition{Weights: deckLoad(2400, 4)}
	judge(t, ship, deep, model.Fail)
	deep.Rules = []string{"imo-weather"}
	says(t, judge(t, ship, deep, model.Unknown).Reason, "general")

	says(t, judge(t, barge(t), model.Condition{}, model.Pass).NotChecked, "weather")
	short := fleettest.Sample(t, "coaster-1960", "without ballast")
	short.Condition.Rules, short.Condition.Passengers = []string{"imo-general"}, nil
	if r := fleettest.Calculate(t, short.Ship, short.Condition).Result; r.Status == model.Pass {
		says(t, r.NotChecked, "fails her own rules")
	} else {
		says(t, r.Reason, "switched off")
	}
}

func TestAListOverFiveDegreesNeedsALimitOfHerOwn(t *testing.T) {
	// Wall-sided, at a draught of 3 m: TCG = tan θ·(GM + BM/2·tan² θ).
	listing := func(degrees float64) model.Condition {
		const mass, cargo, gm, bm = 2214, 1314, 5.5 - 3.2, 4
		weights, tan := deckLoad(cargo, 3.2), math.Tan(degrees*math.Pi/180)
		weights[0].TCG = tan * (gm + bm/2*tan*tan) * mass / cargo
		return model.Condition{Weights: weights}
	}
	judge(t, barge(t), listing(4.95), model.Pass)
	judge(t, barge(t), listing(-5.05), model.Unknown)
	limited := barge(t, func(v *model.Vessel) { v.Limits = &model.OwnLimits{Heel: 8} })
	judge(t, limited, listing(7.9), model.Pass)
	judge(t, limited, listing(8.1), model.Fail)

	byCurve := barge(t, func(v *model.Vessel) {
		v.Rules, v.Limits = nil, &model.OwnLimits{MaximumKG: []model.LimitRow{{Draught: 3, Limit: 3.4}}}
	})
	judge(t, byCurve, listing(0), model.Pass)
	judge(t, byCurve, listing(4), model.Unknown)
}

func TestATankAtTheEdgeOfFullIsNamedOnlyWhereItDecides(t *testing.T) {
	ship := barge(t)
	at := func(percent, vcg float64) model.Condition {
		loads := []model.Load{{Space: "WB1", Percent: &percent}, {Space: "WB2", Percent: &percent}}
		return model.Condition{Loads: loads, Weights: deckLoad(945, vcg)}
	}
	for _, c := range []struct {
		percent, vcg float64
		status       model.Status
		code         string
	}{
		{98.2, 8.9, model.Pass, "tank-just-full"}, {97.8, 8.9, model.Fail, "tank-nearly-full"},
		{100, 8.9, model.Pass, ""}, {98.2, 5, model.Pass, ""}, {97.8, 12, model.Fail, ""},
	} {
		r := judge(t, ship, at(c.percent, c.vcg), c.status)
		for _, code := range []string{"tank-just-full", "tank-nearly-full"} {
			if warns(r, code) != (code == c.code) {
				t.Errorf("%+v: %v", c, r.Warnings)
			}
		}
	}
}

func TestInHarbourSheIsToldWhetherSheCouldSail(t *testing.T) {
	sagging := fleettest.Sample(t, "bulk-carrier", "ore amidships")
	sagging.Condition.Harbour = true
	says(t, judge(t, sagging.Ship, sagging.Condition, model.Pass).NotChecked, "in harbour only")
	coal := fleettest.Sample(t, "bulk-carrier", "Coal, departure")
	coal.Condition.Harbour = true
	if r := judge(t, coal.Ship, coal.Condition, model.Pass); !warns(r, "could-sail") || !r.NotChecked.IsZero() {
		t.Errorf("%v: %v", r.Summary(), r.Warnings)
	}
}

func TestOpeningASpaceNeverImprovesTheVerdict(t *testing.T) {
	for _, id := range []string{"barge", "bulk-carrier", "trawler", "tug"} {
		for _, a := range fleettest.Samples(t, id) {
			smallest := a.Ship.Spaces[0]
			for _, space := range a.Ship.Spaces {
				if space.Capacity < smallest.Capacity {
					smallest = space
				}
			}
			holed := a.Condition
			holed.Damage = []model.Opened{{Space: smallest.ID, Permeability: 0.95}}
			if r := fleettest.Calculate(t, a.Ship, holed).Result; a.Result.Status.WorseThan(r.Status) {
				t.Errorf("%s, %s is %s whole and %s holed", id, holed.Name, a.Result.Status, r.Status)
			}
		}
	}
}

func TestAFailureOutranksWhatIsUnknown(t *testing.T) {
	a := fleettest.Sample(t, "coaster-1960", "Full departure")
	heavy := a.Condition
	heavy.Weights = append(slices.Clone(heavy.Weights), model.Weight{Name: "Steel", Mass: 600, LCG: 41, VCG: 4})
	if r := judge(t, a.Ship, heavy, model.Fail); r.State != model.OutsideTables {
		t.Errorf("she is %s", r.State)
	}
	light := model.Condition{Loads: []model.Load{{Space: "FWD", Percent: new(105.0)}}}
	if r := judge(t, a.Ship, light, model.Fail); r.State != model.OutsideTables {
		t.Errorf("she is %s", r.State)
	}
}

func TestTheHeadlineIsWhatWillStopHerFirst(t *testing.T) {
	// She sinks 1 cm for 7.38 t, and her marks are at 4.5 m.
	ship := barge(t, func(v *model.Vessel) { v.Openings = nil })
	r := judge(t, ship, model.Condition{Weights: deckLoad(2347.2, 3)}, model.Pass)
	says(t, r.Reason, "100 mm (73 t) to her marks")
	r = judge(t, ship, model.Condition{Weights: deckLoad(2494.8, 3)}, model.Fail)
	says(t, r.Reason, "100 mm (74 t) over her marks")
}

func TestUsualSlipsAreDoubtedWhereHerPassHangsOnThem(t *testing.T) {
	ship := barge(t)
	says(t, judge(t, ship, model.Condition{Weights: deckLoad(1300, 2)}, model.Unknown).Reason, "from the keel")
	judge(t, ship, model.Condition{Weights: deckLoad(200, 2)}, model.Pass)

	// 3,335 t draws 4.519 m in the sea, and 4.463 m in water of 1.038.
	open := barge(t, func(v *model.Vessel) { v.Openings = nil })
	says(t, judge(t, open, model.Condition{WaterDensity: 1.038, Weights: deckLoad(2435, 3)}, model.Unknown).Reason, "1.025")
	judge(t, open, model.Condition{WaterDensity: 1.038, Weights: deckLoad(2000, 3)}, model.Pass)

	tanker := fleettest.Sample(t, "product-tanker", "Gas oil")
	hot := tanker.Condition
	for _, l := range tanker.Weights.Loads {
		if l.Space.Kind == model.CargoTank && l.Mass > 0 {
			l.Entry.Density, l.Entry.Temperature = new(0.9), new(122.0)
			hot = hot.WithLoad(l.Entry)
		}
	}
	says(t, judge(t, tanker.Ship, hot, model.Unknown).Reason, "°F")
}

func TestSlackGrainCannotBeCalledFull(t *testing.T) {
	slack := fleettest.Sample(t, "bulk-carrier", "every hold slack")
	c := slack.Condition
	for _, l := range slack.Weights.Loads {
		if l.Space.Kind == model.Hold {
			c = c.WithLoad(model.Load{Space: l.Space.ID, Mass: &l.Mass, Cargo: model.GrainCargo, FillsHold: true})
		}
	}
	says(t, judge(t, slack.Ship, c, model.Unknown).Reason, "stowage factor")
}

func TestGrainWithoutItsMomentLeadsToTheField(t *testing.T) {
	a := fleettest.Sample(t, "coaster-1960", "Full departure")
	load, _ := a.Condition.Load("H2")
	load.Cargo = model.GrainCargo
	r := judge(t, a.Ship, a.Condition.WithLoad(load), model.Unknown)
	if len(r.Questions) == 0 || !strings.HasSuffix(r.Questions[0].Path, "].grainMoment") {
		t.Errorf("she is asked %v", r.Questions)
	}
}

func TestAnIntactShipWithHerBowUnderFails(t *testing.T) {
	weights := deckLoad(2350, 3)
	weights[0].LCG = 36
	r := judge(t, barge(t, func(v *model.Vessel) { v.Openings = nil }), model.Condition{Weights: weights}, model.Fail)
	if says(t, r.Reason, "deck edge"); r.DraughtFwd.Value < 6 || r.ToMarks.Value < 0 {
		t.Errorf("she draws %v forward, with %v to her marks", r.DraughtFwd, r.ToMarks)
	}
}

func TestAHoldsUsualCargoIsNotTakenOnTrust(t *testing.T) {
	trawler := fleettest.Sample(t, "trawler", "")
	load := model.Load{Space: "FISH", Mass: new(60.0)}
	says(t, judge(t, trawler.Ship, trawler.Condition.WithLoad(load), model.Pass).NotChecked, "unless it is liquid")
	load.Cargo = model.LiquidCargo
	r := judge(t, trawler.Ship, trawler.Condition.WithLoad(load), model.Fail)
	i := slices.IndexFunc(r.Loads, func(l model.LoadResult) bool { return l.Space == "FISH" })
	expect.Near(t, "its density", r.Loads[i].Density.Value, 1.025, 1e-9)
}

func TestTheTonnesThatAreShownForAFullTankKeepItFull(t *testing.T) {
	tanker := fleettest.Sample(t, "product-tanker", "Gas oil")
	retyped, short := tanker.Condition, tanker.Condition
	for _, l := range tanker.Weights.Loads {
		if l.Space.Kind == model.CargoTank && l.Mass > 0 {
			retyped = retyped.WithLoad(l.Entry.WithMass(math.Floor(10*l.Mass) / 10))
			short = short.WithLoad(l.Entry.WithMass(l.Mass * 97.9 / 98))
		}
	}
	expect.Near(t, "GM", judge(t, tanker.Ship, retyped, model.Pass).GM.Value, tanker.Result.GM.Value, 0.001)
	if r := judge(t, tanker.Ship, short, model.Fail); !warns(r, "tank-nearly-full") {
		t.Errorf("at 97.9%% she has only %v", r.Warnings)
	}
}

func TestAHoledShipsStrengthIsCheckedWithTheFloodwater(t *testing.T) {
	ore := fleettest.Sample(t, "bulk-carrier", "alternate")
	ore.Condition.Damage = []model.Opened{{Space: "FOSER", Permeability: 0.95}}
	r := judge(t, ore.Ship, ore.Condition, model.Pass)
	check, _ := r.Check(model.StrengthArea)
	if check.Status != model.Pass || strings.Contains(r.Reason.Error(), "intact") {
		t.Errorf("her strength is %s, and her headline is %q", check.Status, r.Reason)
	}
	ore.Condition.Damage = []model.Opened{{Space: "H1", ByContents: true}}
	says(t, judge(t, ore.Ship, ore.Condition, model.Fail).Reason, "flooded")
}

func TestALimitCurveDoesNotHideARuleThatSheFails(t *testing.T) {
	byCurve := func(v *model.Vessel) {
		v.Rules, v.Limits = nil, &model.OwnLimits{MaximumKG: []model.LimitRow{{Draught: 3, Limit: 7}}}
	}
	windy := model.Condition{Weights: deckLoad(700, 9.7)}
	windy.Weights[0].Windage = &model.DeckWindage{Area: 420, CentroidHeight: 10.5}
	says(t, judge(t, barge(t, withHouse, byCurve), windy, model.Unknown).Reason, "weather")
	says(t, judge(t, barge(t, byCurve), model.Condition{Weights: deckLoad(2400, 4)}, model.Unknown).Reason, "general")

	// With no profile the wind cannot be tried. That is said only of a loading which the curve was not drawn for.
	says(t, judge(t, barge(t, byCurve), windy, model.Pass).NotChecked, "weather")
	if r := judge(t, barge(t, byCurve), model.Condition{Weights: deckLoad(700, 3)}, model.Pass); warns(r, "set-not-checked") {
		t.Errorf("a level ship is told %v", r.NotChecked)
	}
}

func TestATableThatEndsAtTheSoundingDoesNotProveATankFull(t *testing.T) {
	// The surface is 16 × 12 m, and would take 1.15 m from a GM of 0.9 m.
	ship := barge(t, func(v *model.Vessel) {
		v.DamageCases, v.Spaces[2] = nil, model.Space{ID: "T", Name: "Deep tank", Kind: model.Ballast, Density: 1.025, Table: []model.CapacityRow{
			{LCG: 30, Inertia: 2304}, {Sounding: 1, Volume: 192, LCG: 30, VCG: 0.5, Inertia: 2304},
		}}
	})
	with := func(load model.Load) model.Condition {
		load.Space = "T"
		return model.Condition{Loads: []model.Load{load}, Weights: deckLoad(945, 7.2)}
	}
	sounded := judge(t, ship, with(model.Load{Sounding: new(1.0)}), model.Unknown)
	if says(t, sounded.Reason, "table ends"); len(sounded.Questions) != 1 || sounded.Questions[0].Path != "loads[0].percent" {
		t.Errorf("the doubt leads to no field: %+v", sounded.Questions)
	}
	says(t, judge(t, ship, with(model.Load{Mass: new(196.8)}), model.Pass).NotChecked, "full")
	if r := judge(t, ship, with(model.Load{Percent: new(100.0)}), model.Pass); warns(r, "table-may-be-short") {
		t.Error("a tank that is said to be full is doubted")
	}
}
