package cargoplan_test

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/cargoplan"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/words"
)

// box is 100 by 20 by 12 m, and displaces 2050 t a metre. Her 4000 t of lightship lie evenly, and her four holds of
// 4000 m³ fill her length. Her fuel and her double bottom are amidships.
func box(t *testing.T, changes ...func(*model.Vessel)) *stability.Ship {
	shape := func(aft, fwd, half, bottom, top float64) *model.Shape {
		return &model.Shape{Box: &model.Box{Aft: aft, Fwd: fwd, Port: -half, Starboard: half, Bottom: bottom, Top: top}}
	}
	limit := model.StrengthLimit{ShearMin: -2e4, ShearMax: 2e4, BendingMin: -4e5, BendingMax: 4e5}
	forward := limit
	forward.X = 100
	v := &model.Vessel{
		ID: "box", Name: "Box", Rules: []string{"imo-general"}, Hull: shape(0, 100, 10, 0, 12),
		Particulars:    model.Particulars{Lpp: 100, Breadth: 20, Depth: 12, SummerDraught: 6},
		Lightship:      model.Lightship{Mass: 4000, LCG: 50, VCG: 6, Distribution: []model.MassBlock{{Fwd: 100, Mass: 4000}}},
		StrengthLimits: &model.StrengthLimits{Sea: []model.StrengthLimit{limit, forward}},
		Spaces: []model.Space{
			{ID: "DB", Name: "DB", Kind: model.Ballast, Density: 1.025, Shape: shape(10, 90, 5, 0, 1)},
			{ID: "FO", Name: "FO", Kind: model.Fuel, Density: 1, Shape: shape(0, 100, 2, 1, 2)},
		},
	}
	for i, id := range []string{"A", "B", "C", "D"} {
		v.Spaces = append(v.Spaces, model.Space{
			ID: id, Name: id, Kind: model.Hold, Shape: shape(25*float64(i), 25*float64(i+1), 8, 2, 12),
		})
	}
	for _, change := range changes {
		change(v)
	}
	return must(stability.Prepare(t.Context(), v))
}

func holding(space string, mass float64) model.Load { return model.Load{Space: space, Mass: &mass} }

func stowed(space string, mass float64) model.Load {
	return model.Load{Space: space, Mass: &mass, StowageFactor: new(1.0), Cargo: model.BulkCargo}
}

func locked(load model.Load) model.Load {
	load.Locked = true
	return load
}

// ask plans a cargo of 1 m³/t, unless the question has its own, with 300 t of fuel aboard.
func ask(ctx context.Context, ship *stability.Ship, c model.Condition, q model.Question) (*cargoplan.Plan, error) {
	if c.Vessel = ship.Vessel.ID; c.WaterDensity == 0 {
		c.WaterDensity = model.SeaWater
	}
	if q.Goal = model.PlanCargo; q.StowageFactor == nil && q.Parcels == nil {
		q.StowageFactor = new(1.0)
	}
	if c.Vessel == "box" {
		c = c.WithLoad(holding("FO", 300))
	}
	return evaluate.PlanCargo(ctx, must(ship.Calculate(c)), q, func(float64) {})
}

func planned(t *testing.T, ship *stability.Ship, c model.Condition, q model.Question) *cargoplan.Plan {
	t.Helper()
	plan := must(ask(t.Context(), ship, c, q))
	if plan.Lift == nil || plan.Departure.Result.Status != model.Pass {
		t.Fatalf("%s has no plan for %+v in %+v: %v", ship.Vessel.ID, q, c, plan.Obstacles)
	}
	return plan
}

func in(a *stability.Analysis, space string) float64 {
	for _, load := range a.Weights.Loads {
		if load.Space.ID == space {
			return load.Mass
		}
	}
	return 0
}

type cargo = model.CargoQuestion

func TestABoxLiftsWhatHerDisplacementAllows(t *testing.T) {
	const aboard, winter = 4300.0, 6 - 6.0/48
	tenDays := func(port model.ArrivalPort) cargo {
		return cargo{DaysAtSea: new(10.0), DailyUse: &model.DailyUse{Fuel: new(20.0)}, Arrival: &port}
	}
	for name, c := range map[string]struct {
		model.Condition
		model.Question
		limit string
		want  float64
	}{
		"summer": {limit: "load-line", want: 6*2050 - aboard},
		"winter": {Condition: model.Condition{LoadLine: model.Winter}, limit: "load-line", want: winter*2050 - aboard},
		"a draught in fresh water": {
			model.Condition{WaterDensity: 1}, model.Question{CargoQuestion: cargo{MaxDraught: new(5.0)}}, "draught", 5*2000 - aboard,
		},
		"a draught with trim": {
			Question: model.Question{TrimByStern: new(1.0), CargoQuestion: cargo{MaxDraught: new(5.0)}},
			limit:    "draught", want: 4.5*2050 - aboard,
		},
		"a light cargo": {Question: model.Question{StowageFactor: new(4.0)}, limit: "space", want: 16000 / 4},
		"a quantity":    {Question: model.Question{CargoQuestion: cargo{Mass: new(5001.5)}}, limit: "quantity", want: 5001.5},
		"winter on arrival": {
			Question: model.Question{CargoQuestion: tenDays(model.ArrivalPort{LoadLine: model.Winter})},
			limit:    "load-line", want: winter*2050 - aboard + 200,
		},
		"winter after three days": {
			Question: model.Question{CargoQuestion: tenDays(model.ArrivalPort{LoadLine: model.Winter, ZoneAfterDays: new(3.0)})},
			limit:    "load-line", want: winter*2050 - aboard + 60,
		},
		"winter at once": {
			Question: model.Question{CargoQuestion: tenDays(model.ArrivalPort{LoadLine: model.Winter, ZoneAfterDays: new(0.0)})},
			limit:    "load-line", want: winter*2050 - aboard,
		},
		"a river port": {
			Question: model.Question{CargoQuestion: tenDays(model.ArrivalPort{MaxDraught: new(5.5), WaterDensity: new(1.0)})},
			limit:    "draught", want: 5.5*2000 - aboard + 200,
		},
		"ballast to pump out": {
			Condition: model.Condition{Loads: []model.Load{holding("DB", 800)}}, limit: "load-line", want: 6*2050 - aboard,
		},
		"locked ballast and a locked hold": {
			Condition: model.Condition{Loads: []model.Load{locked(holding("DB", 800)), locked(stowed("B", 1500)), stowed("C", 900)}},
			limit:     "load-line", want: 6*2050 - aboard - 800 - 1500,
		},
	} {
		lift := planned(t, box(t), c.Condition, c.Question).Lift
		if lift.Limit.ID != c.limit || lift.Mass > c.want+0.01 && c.TrimByStern == nil {
			t.Errorf("%s: %.1f t, limited by %s", name, lift.Mass, lift.Limit.ID)
		}
		expect.Near(t, name, lift.Mass, c.want, 6)
		expect.Near(t, name+": the bound", lift.Limit.Mass, c.want, 1.5)
	}
}

func TestABoxThatIsLoadedEvenlyDoesNotBend(t *testing.T) {
	plan := planned(t, box(t), model.Condition{}, model.Question{})
	for _, hold := range plan.Lift.Stow {
		expect.Near(t, hold.Space, hold.Mass, 2000, 5)
	}
	expect.Near(t, "bending", plan.Departure.Strength.Bending.Percent, 0, 0.3)
}

// Cargo that is moved among the holds, with its mass and its centre kept, never eases her by much.
func TestNoOtherStowOfTheSameLiftBendsHerLess(t *testing.T) {
	s := open(t, "bulk-carrier")
	plan := planned(t, s.Ship, s.sample, model.Question{StowageFactor: new(0.9), CargoQuestion: cargo{DaysAtSea: new(0.0)}})
	random, holds := rand.New(rand.NewPCG(1, 2)), plan.Departure.Weights.Loads[:5]
	for range 150 {
		other, first, by := plan.Departure.Condition, random.IntN(3), 1200*(random.Float64()-0.5)
		a, b, c := holds[first], holds[first+1], holds[first+2]
		share := (b.Centre.X - c.Centre.X) / (a.Centre.X - c.Centre.X)
		other = other.WithLoad(a.Entry.WithMass(a.Mass + share*by)).WithLoad(b.Entry.WithMass(b.Mass - by)).
			WithLoad(c.Entry.WithMass(c.Mass + (1-share)*by))
		if tried := must(s.Calculate(other)); tried.Result.Status == model.Pass &&
			tried.Strength.Bending.Percent < plan.Departure.Strength.Bending.Percent-1 {
			t.Fatalf("%.1f%% beats the plan's %.1f%%", tried.Strength.Bending.Percent, plan.Departure.Strength.Bending.Percent)
		}
	}
}

func TestHoldMassCurvesStopHerAndAreNamed(t *testing.T) {
	ship := box(t, func(v *model.Vessel) {
		for i := 2; i < 6; i++ {
			v.Spaces[i].MassLimits = []model.MassLimit{{Draught: 1, Max: 1500}, {Draught: 7, Max: 1500}}
			v.Spaces[i].DoubleBottom = []string{}
		}
	})
	lift := planned(t, ship, model.Condition{}, model.Question{}).Lift
	if expect.Near(t, "lift", lift.Mass, 6000, 8); lift.Limit.ID != model.HoldMass {
		t.Errorf("limited by %s", lift.Limit.Name)
	}
}

func TestParcelsKeepToTheirOwnHolds(t *testing.T) {
	plan := planned(t, box(t), model.Condition{}, model.Question{CargoQuestion: cargo{Parcels: []model.Parcel{
		{Name: "Ore", StowageFactor: new(0.5), Mass: new(3333.0), Spaces: []string{"B", "D"}}, {StowageFactor: new(1.2)},
	}}})
	ore, seen := 0.0, map[string]bool{}
	for _, hold := range plan.Lift.Stow {
		if seen[hold.Space] || hold.Parcel == 0 && hold.Space != "B" && hold.Space != "D" {
			t.Errorf("%+v", plan.Lift.Stow)
		}
		if seen[hold.Space] = true; hold.Parcel == 0 {
			ore += hold.Mass
		}
	}
	expect.Near(t, "ore", ore, 3333, 1e-6)
	expect.Near(t, "lift", plan.Lift.Mass, 8000, 6)
}

// The last 2000 t go 37.5 m each side of amidships, and must give the moment of 0.5 m of trim.
func TestTwoHoldsTrimHerAndTheRestStays(t *testing.T) {
	aboard := model.Condition{Loads: []model.Load{stowed("A", 1000), stowed("B", 2000), stowed("C", 2000), stowed("D", 1000)}}
	plan := planned(t, box(t), aboard, model.Question{TrimByStern: new(0.5), CargoQuestion: cargo{TrimWith: []string{"A", "D"}}})
	const fuelRunsAft = 4 * 100 * 100 * 100 / 12 / 12300.0
	gml := 3 + 100*100/(12*6.0) - fuelRunsAft - plan.Departure.Result.KG.Value
	difference := 12300 * gml * 0.5 / 100 / 37.5
	expect.Near(t, "aft", plan.Lift.Stow[0].Mass, 1000+difference/2, 3)
	expect.Near(t, "forward", plan.Lift.Stow[1].Mass, 1000-difference/2, 3)
	expect.Near(t, "hold B", in(plan.Departure, "B"), 2000, 0)
	expect.Near(t, "hold A", in(plan.Departure, "A"), 1000+plan.Lift.Stow[0].Mass, 1e-6)
}

func TestGrainFillsHoldsAndIsJudgedAsGrain(t *testing.T) {
	s := open(t, "bulk-carrier")
	plan := planned(t, s.Ship, s.sample, model.Question{
		StowageFactor: new(1.3), CargoQuestion: cargo{Cargo: model.GrainCargo, Mass: new(26000.0)},
	})
	slack := 0
	for _, load := range plan.Departure.Weights.Loads {
		if load.Space.Kind == model.Hold && load.Mass > 0 && load.Percent() < 99 {
			slack++
		}
	}
	if plan.Departure.Result.Rules["imo-grain"] == nil || slack > 2 {
		t.Errorf("%d holds are slack, and she is judged by %v", slack, plan.Departure.JudgedBy())
	}
}

func TestWithNoPlanSheSaysWhatStandsInTheWay(t *testing.T) {
	allLocked := model.Condition{}
	for _, id := range []string{"A", "B", "C", "D"} {
		allLocked.Loads = append(allLocked.Loads, locked(holding(id, 0)))
	}
	for want, c := range map[string]struct {
		model.Condition
		model.Question
	}{
		"her marks":             {Question: model.Question{CargoQuestion: cargo{Mass: new(9000.0)}}},
		"the draught limit":     {Question: model.Question{CargoQuestion: cargo{MaxDraught: new(1.5)}}},
		"she has only 300.0 t":  {Question: model.Question{CargoQuestion: cargo{DaysAtSea: new(20.0), DailyUse: &model.DailyUse{Fuel: new(20.0)}}}},
		"no space that is free": {Condition: allLocked},
		"open to the sea":       {Condition: model.Condition{Damage: []model.Opened{{Space: "DB"}}}},
		"The nearest is": {Question: model.Question{
			TrimByStern: new(-1.0), CargoQuestion: cargo{Parcels: []model.Parcel{{Density: new(1.0), Spaces: []string{"A"}}}},
		}},
		"stated centre": {
			model.Condition{Loads: []model.Load{{Space: "A", Mass: new(900.0), VCG: new(9.0)}}},
			model.Question{CargoQuestion: cargo{TrimWith: []string{"A", "D"}}},
		},
		"No rule set": {Condition: model.Condition{Rules: []string{}}},
	} {
		plan := must(ask(t.Context(), box(t), c.Condition, c.Question))
		if said := words.List(plan.Obstacles...).Error(); plan.Lift != nil || !strings.Contains(said, want) {
			t.Errorf("want %q, got %q", want, said)
		}
	}
}

func TestAQuestionThatCannotBeUsedNamesItsPlace(t *testing.T) {
	for place, q := range map[string]model.Question{
		"advice.stowageFactor":         {StowageFactor: new(46.0)},
		"advice.maxDraught":            {CargoQuestion: cargo{MaxDraught: new(-5.0)}},
		"advice.mass":                  {CargoQuestion: cargo{Mass: new(math.NaN())}},
		"advice.trimByStern":           {TrimByStern: new(50.0)},
		"advice.parcels[0].density":    {CargoQuestion: cargo{Parcels: []model.Parcel{{Density: new(850.0)}}}},
		"advice.parcels[0].spaces":     {CargoQuestion: cargo{Parcels: []model.Parcel{{Density: new(1.0), Spaces: []string{"DB"}}}}},
		"stowageFactor":                {CargoQuestion: cargo{Parcels: []model.Parcel{{}}}},
		"advice.trimWith":              {CargoQuestion: cargo{TrimWith: []string{"A", "A"}}},
		"advice.dailyUse":              {CargoQuestion: cargo{DaysAtSea: new(5.0)}},
		"advice.daysAtSea":             {CargoQuestion: cargo{DailyUse: &model.DailyUse{Fuel: new(5.0)}}},
		"advice.arrival.waterDensity":  {CargoQuestion: cargo{Arrival: &model.ArrivalPort{WaterDensity: new(1025.0)}}},
		"advice.arrival.zoneAfterDays": {CargoQuestion: cargo{DaysAtSea: new(0.0), Arrival: &model.ArrivalPort{ZoneAfterDays: new(3.0)}}},
	} {
		_, err := ask(t.Context(), box(t), model.Condition{}, q)
		expect.Error(t, err, place)
	}
}

func TestAPlanCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := ask(ctx, box(t), model.Condition{}, model.Question{}); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}

func TestEveryBundledShipWithAHoldGetsAPlanFromEmptyAndFromHerSample(t *testing.T) {
	for _, id := range []string{"barge", "bulk-carrier", "coaster-1960", "trawler"} {
		sample := fleettest.Samples(t, id)[0]
		planned(t, sample.Ship, sample.Condition, model.Question{StowageFactor: new(1.3)})
		planned(t, sample.Ship, model.Condition{}, model.Question{StowageFactor: new(1.3)})
	}
}
