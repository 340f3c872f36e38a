package cargoplan_test

import (
	"strings"
	"testing"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/cargoplan"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/words"
)

// expectVerdict judges a condition from its file.
func expectVerdict(t *testing.T, ship *stability.Ship, c model.Condition, want model.Status, why string) *evaluate.Outcome {
	t.Helper()
	c = must(files.ReadCondition(must(files.WriteCondition(c))))
	o := must(evaluate.Decide(t.Context(), must(ship.Calculate(c))))
	if said := o.Summary().Error(); o.Status != want || !strings.Contains(said, why) {
		t.Errorf("want %s for %q, got %s: %s", want, why, o.Status, said)
	}
	return o
}

func TestBunkersTakenAfterAPlanDoNotVanishOnPassage(t *testing.T) {
	ship := box(t)
	applied := planned(t, ship, model.Condition{}, model.Question{CargoQuestion: cargo{
		DaysAtSea: new(10.0), DailyUse: &model.DailyUse{Fuel: new(20.0)}, Arrival: &model.ArrivalPort{LoadLine: model.Winter},
	}}).Loading(words.English)
	expectVerdict(t, ship, applied, model.Pass, "")
	expectVerdict(t, ship, applied.WithLoad(holding("FO", 250)), model.Unknown, "out of date")

	bunkered := applied.WithLoad(holding("FO", 340))
	o := expectVerdict(t, ship, bunkered, model.Unknown, "FO has 340.0 t, and they were planned from 300.0 t")
	bunkered.Sequence = &model.Sequence{Steps: o.Sequence.Updated()}
	o = expectVerdict(t, ship, bunkered, model.Fail, "")
	expect.Near(t, "fuel on arrival", o.Sequence.States[2].Load("FO").Mass, 340-200, 0.01)

	short := applied.WithLoad(holding("FO", 150))
	short.Sequence = &model.Sequence{Steps: expectVerdict(t, ship, short, model.Unknown, "").Sequence.Updated()}
	expectVerdict(t, ship, short, model.Unknown, "FO")
}

func TestAnAppliedPlanKeepsWhatWasSaidOfItsPorts(t *testing.T) {
	ship := box(t)
	for name, q := range map[string]cargo{
		"leaving":    {MaxDraught: new(5.0)},
		"no passage": {MaxDraught: new(5.0), DaysAtSea: new(0.0)},
		"arriving":   {Arrival: &model.ArrivalPort{MaxDraught: new(5.0)}},
	} {
		applied := planned(t, ship, model.Condition{}, model.Question{CargoQuestion: q}).Loading(words.English)
		if q.MaxDraught != nil && *applied.Berth.MaxDraught != 5 {
			t.Errorf("%s: the berth allows %v", name, *applied.Berth.MaxDraught)
		}
		expectVerdict(t, ship, applied, model.Pass, "")
		hold, _ := applied.Load("B")
		expectVerdict(t, ship, applied.WithLoad(hold.WithMass(*hold.Mass+40)), model.Fail, "(5.00 m is allowed)")
	}
	toSummer := cargo{
		DaysAtSea: new(1.0), DailyUse: &model.DailyUse{Fuel: new(1.0)}, Arrival: &model.ArrivalPort{LoadLine: model.Summer},
	}
	applied := planned(t, ship, model.Condition{}, model.Question{CargoQuestion: toSummer}).Loading(words.English)
	hold, _ := applied.Load("B")
	applied.LoadLine = model.Tropical
	expectVerdict(t, ship, applied.WithLoad(hold.WithMass(*hold.Mass+100)), model.Fail, "step 1")
}

func TestACargoTankOver98PerCentIsNamedInALoadingASequenceAndAPlan(t *testing.T) {
	const proviso = "a cargo tank is over 98% full"
	ship := box(t, func(v *model.Vessel) {
		for i := 2; i < 6; i++ {
			v.Spaces[i].Kind, v.Spaces[i].Density = model.CargoTank, 0.4
		}
	})
	filled := func(percent float64) []model.Load {
		return []model.Load{{Space: "B", Percent: &percent}, {Space: "C", Percent: &percent}}
	}
	for percent, times := range map[float64]int{98: 0, 98.1: 0, 98.3: 1, 100.1: 1} {
		loading := model.Condition{Vessel: "box", WaterDensity: model.SeaWater}
		loaded, poured, kept := loading, loading, loading
		loaded.Loads = filled(percent)
		poured.Sequence = &model.Sequence{Steps: []model.Step{{Loads: filled(percent)}, {Loads: filled(50)}}}
		kept.Loads = []model.Load{locked(filled(percent)[0])}
		plan := planned(t, ship, kept, model.Question{StowageFactor: new(2.5)}).Loading(words.English)
		for name, c := range map[string]model.Condition{"loading": loaded, "sequence": poured, "plan": plan} {
			if said := expectVerdict(t, ship, c, model.Pass, "").Summary().Error(); strings.Count(said, proviso) != times {
				t.Errorf("the %s at %g%%: %s", name, percent, said)
			}
		}
	}
	overfull := model.Condition{Vessel: "box", WaterDensity: model.SeaWater}
	overfull.Sequence = &model.Sequence{Steps: []model.Step{{Loads: filled(100.8)}, {Loads: filled(50)}}}
	expectVerdict(t, ship, overfull, model.Unknown, "more than it can hold")
}

func TestACargoOfNoStatedKindIsGrainByItsName(t *testing.T) {
	vessel := box(t).Vessel
	for want, names := range map[model.Cargo][]string{
		model.GrainCargo: {"Wheat", "No.2 yellow CORN", "soybeans", "Rapeseed", "oats", "小麦", "散装wheat", "大豆"},
		model.BulkCargo:  {"", "Coal", "Cornwall clay", "coated pipes", "Peat", "best price ore", "铁矿石"},
	} {
		for _, name := range names {
			byParcel := cargoplan.KindOf(vessel, &model.Condition{}, model.Parcel{Name: name})
			byVoyage := cargoplan.KindOf(vessel, &model.Condition{Voyage: &model.Voyage{Cargo: name}}, model.Parcel{})
			if byParcel != want || byVoyage != want {
				t.Errorf("%q is %s and %s", name, byParcel, byVoyage)
			}
		}
	}
}
