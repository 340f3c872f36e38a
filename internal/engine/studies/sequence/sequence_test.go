package sequence

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

func to(space string, mass float64) model.Step {
	return model.Step{Loads: []model.Load{{Space: space, Mass: &mass}}}
}

func check(t *testing.T, a *stability.Analysis, steps ...model.Step) *Record {
	t.Helper()
	r, err := Check(t.Context(), a, steps)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// tenderBarge has both her 10 by 10 by 2 m tanks full, and a deck load at some height.
func tenderBarge(t *testing.T, height float64) *stability.Analysis {
	return fleettest.Calculate(t, fleettest.Ship(t, "barge"), model.Condition{
		Vessel: "barge", WaterDensity: 1.025, Loads: []model.Load{{Space: "WB1", Percent: new(100.0)}, {Space: "WB2", Percent: new(100.0)}},
		Weights: []model.Weight{{Name: "Deck load", Mass: 700, LCG: 30, VCG: height}},
	})
}

func TestAFailureBetweenTwoPassesIsFound(t *testing.T) {
	both := model.Step{Loads: slices.Concat(to("WB1", 0).Loads, to("WB2", 0).Loads)}
	r := check(t, tenderBarge(t, 9.5), both)
	if r.Moments[0].Status != model.Pass || r.Steps[0].End.Status != model.Pass || r.Status != model.Fail {
		t.Fatalf("start %s, end %s, worst %s", r.Moments[0].Status, r.Steps[0].End.Status, r.Status)
	}
	for _, m := range r.Moments {
		ballast := 410 * (1 - m.Time())
		mass, surfaces := 1600+ballast, 2*1.025*10*1000/12
		if ballast == 0 || ballast >= 0.98*410 {
			surfaces = 0
		}
		draught := mass / (1.025 * 720)
		expect.Near(t, "GM", m.GM.Value, draught/2+12/draught-(900*3.2+700*9.5+ballast*ballast/410+surfaces)/mass, 1e-4)
	}
	opened := fleettest.Calculate(t, fleettest.Ship(t, "barge"), r.Loading(r.Worst))
	if opened.Result.Status != model.Fail || opened.Result.GM != r.Worst.GM || opened.Condition.Sequence != nil {
		t.Errorf("the worst moment opens as %s with GM %v", opened.Result.Status, opened.Result.GM)
	}
}

func TestNoMomentIsMuchWorseThanTheWorst(t *testing.T) {
	for _, id := range []string{"bulk-carrier", "coaster-1960", "frigate"} {
		a := fleettest.Sample(t, id, "")
		for seed := range uint64(5) {
			random := rand.New(rand.NewPCG(seed, 7))
			var step model.Step
			for _, i := range random.Perm(len(a.Ship.Spaces)) {
				if space := a.Ship.Spaces[i]; (space.Kind == model.Ballast || space.Kind == model.Fuel) && len(step.Loads) < 4 {
					step.Loads = append(step.Loads, model.Load{Space: space.ID, Percent: new([]float64{0, 100, 100 * random.Float64()}[random.IntN(3)])})
				}
			}
			r := check(t, a, step)
			for i := 1; i < 40; i++ {
				m := momentOf(&fleettest.Calculate(t, a.Ship, r.Loading(Moment{Step: 1, Share: float64(i) / 40})).Result, 1, 0)
				if m.Status.WorseThan(r.Status) || m.Status == r.Status && m.Margin.Value < r.Worst.Margin.Value-0.01 {
					t.Errorf("%s, seed %d: %s with %v at %d/40, and the worst is %+v", id, seed, m.Status, m.Margin, i, r.Worst)
				}
			}
		}
	}
}

func TestAVoyageUsesItsStocksEvenly(t *testing.T) {
	a := fleettest.Sample(t, "bulk-carrier", "Coal, departure")
	r := check(t, a, Voyage(a, []Stock{{model.Fuel, Stocks(a)[0].Aboard, 600}}, "Midway", "Arrival")...)
	expect.Near(t, "midway", r.Steps[0].End.Displacement, a.Result.Displacement-300, 0.05)
	expect.Near(t, "arrival", r.Steps[1].End.Displacement, a.Result.Displacement-600, 0.05)
	for _, stock := range Stocks(a) {
		expect.Near(t, string(stock.Kind), stock.Used, 0.9*stock.Aboard, 0.1)
	}
}

func TestAnExchangeEmptiesEachFreeTankOnceAndEndsAsItBegan(t *testing.T) {
	a := fleettest.Sample(t, "bulk-carrier", "Ballast, departure")
	peak, _ := a.Condition.Load("FPT")
	peak.Locked = true
	a = fleettest.Calculate(t, a.Ship, a.Condition.WithLoad(peak))
	r, emptied := check(t, a, Exchange(a)...), map[string]int{}
	for _, state := range r.States {
		for _, load := range state.Weights.Loads {
			if load.Mass == 0 {
				emptied[load.Space.ID]++
			}
		}
	}
	for _, load := range a.Weights.Loads {
		if want := load.Space.Kind == model.Ballast && !load.Entry.Locked; (emptied[load.Space.ID] == 1) != want {
			t.Errorf("%s is emptied %d times", load.Space.ID, emptied[load.Space.ID])
		}
	}
	for _, m := range r.Moments {
		expect.Near(t, "heel", m.Heel.Value, 0, 0.01)
	}
	expect.Near(t, "displacement", r.Steps[len(r.Steps)-1].End.Displacement, a.Result.Displacement, 1e-6)
	if got := r.Steps[0].Name.Error(); got != "Empty No. 1 double bottom P and S" {
		t.Errorf("the first step is %q", got)
	}
}

func TestAStepKeepsWhatItDoesNotRestate(t *testing.T) {
	a := fleettest.Sample(t, "barge", "Level")
	a = fleettest.Calculate(t, a.Ship, a.Condition.WithLoad(model.Load{Space: "WB1", Mass: new(100.0), Density: new(1.0)}))
	r := check(t, a, to("H1", 600), to("WB1", 50), model.Step{WaterDensity: new(1.0)})
	expect.Near(t, "cargo", r.States[3].Load("H1").Volume, 600*0.8, 1e-9)
	expect.Near(t, "ballast", r.States[3].Load("WB1").Volume, 50, 1e-9)
	expect.Near(t, "draught in fresh water", r.Steps[2].End.DraughtMid.Value, 1550.0/720, 1e-6)
}

func TestTwoLiquidsMixOnTheWay(t *testing.T) {
	a := tenderBarge(t, 6)
	r := check(t, a, model.Step{Loads: []model.Load{{Space: "WB1", Percent: new(100.0), Density: new(1.0)}}})
	half := fleettest.Calculate(t, a.Ship, r.Loading(Moment{Step: 1, Share: 0.5})).Weights.Loads[0]
	expect.Near(t, "mass", half.Mass, 202.5, 1e-3)
	expect.Near(t, "per cent", half.Percent(), 100, 1e-3)
}

func TestLeavingHarbourIsJudgedByTheSeaLimitsAtOnce(t *testing.T) {
	a := fleettest.Sample(t, "bulk-carrier", "ore amidships")
	a.Condition.Harbour = true
	if a = fleettest.Calculate(t, a.Ship, a.Condition); a.Result.Status != model.Pass {
		t.Fatalf("in harbour she is %s", a.Result.Status)
	}
	if stays, sails := check(t, a, model.Step{Harbour: true}), check(t, a, model.Step{}); stays.Status != model.Pass || sails.Status != model.Fail {
		t.Errorf("in harbour %s, at sea %s", stays.Status, sails.Status)
	}
}

func TestAnUnusableStepIsNamed(t *testing.T) {
	a := tenderBarge(t, 6)
	for place, steps := range map[string][]model.Step{
		"sequence.steps[1].loads[0].space": {{}, to("WB9", 1)},
		"sequence.steps[0].waterDensity":   {{WaterDensity: new(1025.0)}},
		"the limit is 200":                 make([]model.Step, model.MostSteps+1),
	} {
		_, err := Check(t.Context(), a, steps)
		expect.Error(t, err, place)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Check(ctx, a, []model.Step{{}}); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}

func TestAVoyageLeavesLockedTanksAlone(t *testing.T) {
	a := fleettest.Sample(t, "bulk-carrier", "Coal, departure")
	all := Stocks(a)[0].Aboard
	wing, _ := a.Condition.Load("FO3P")
	wing.Locked = true
	a = fleettest.Calculate(t, a.Ship, a.Condition.WithLoad(wing))
	r := check(t, a, Voyage(a, []Stock{{model.Fuel, Stocks(a)[0].Aboard, 600}}, "Arrival")...)
	kept := r.States[0].Load("FO3P").Mass
	expect.Near(t, "the locked tank", r.States[1].Load("FO3P").Mass, kept, 0)
	expect.Near(t, "fuel to be had", Stocks(a)[0].Aboard, all-kept, 1e-9)
	expect.Near(t, "arrival", r.Steps[0].End.Displacement, a.Result.Displacement-600, 0.05)
}

func TestTitlesSayWhatIsDone(t *testing.T) {
	step := func(steps ...model.Step) (all model.Step) {
		for _, s := range steps {
			all.Loads = append(all.Loads, s.Loads...)
		}
		all.Harbour = true
		return all
	}
	r := check(t, fleettest.Sample(t, "bulk-carrier", "Ballast, departure"),
		step(to("DB3P", 0), to("DB3S", 0), to("FPT", 0), to("H3", 3000)), step(to("TS1P", 50), to("APT", 20)), model.Step{})
	for i, want := range []string{
		"Load 3000 t into No. 3 hold · Empty No. 3 double bottom P and S, Fore peak",
		"Wait for ballast: Draw down No. 1 topside P · Fill Aft peak",
		"Ready for sea",
	} {
		if got := r.Steps[i].Name.Error(); got != want {
			t.Errorf("step %d is %q", i+1, got)
		}
	}
}

func TestTheBerthLimitsOnlyStepsInHarbour(t *testing.T) {
	a := fleettest.Sample(t, "bulk-carrier", "Ballast, departure")
	pour := to("H3", 2000)
	pour.Harbour = true
	free := check(t, a, pour).Steps[0].End
	// The hatch is 17.1 m above the keel, and the hold's middle is at 96.5 m of her 172 m.
	hatch := 17.1 - a.Result.DraughtAft.Value + a.Result.TrimByStern.Value*96.5/172
	for want, berth := range map[model.Status][]model.Berth{
		model.Pass: {{MaxDraught: new(free.DraughtAft.Value + 0.01), MaxAirDraught: new(hatch + 0.01)}},
		model.Fail: {{MaxDraught: new(free.DraughtAft.Value - 0.01)}, {MaxAirDraught: new(hatch - 0.01)}},
	} {
		for _, limits := range berth {
			a.Condition.Berth = &limits
			if got, atSea := check(t, a, pour).Status, check(t, a, to("H3", 2000)).Status; got != want || atSea != model.Pass {
				t.Errorf("%s alongside and %s at sea, want %s", got, atSea, want)
			}
		}
	}
}
