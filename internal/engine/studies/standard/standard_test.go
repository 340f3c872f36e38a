package standard

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/words"
)

func made(t *testing.T, departure *stability.Analysis, shipType Type) (all []*stability.Analysis) {
	t.Helper()
	conditions, err := Conditions(t.Context(), departure, shipType)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range conditions {
		for _, l := range []words.Language{words.English, words.Chinese} {
			if named := c.Named(l); strings.Contains(named.Name+named.Note, "standard.") || strings.Contains(named.Note, "%!") {
				t.Errorf("untranslated: %s, %s", named.Name, named.Note)
			}
		}
		all = append(all, fleettest.Calculate(t, departure.Ship, c.Named(words.English)))
	}
	return all
}

func massOf(a *stability.Analysis, kinds ...model.Kind) (mass float64) {
	for _, load := range a.Weights.Loads {
		if slices.Contains(kinds, load.Space.Kind) {
			mass += load.Mass
		}
	}
	return mass
}

func TestEachTypeHasTheCodesList(t *testing.T) {
	for _, ship := range []struct {
		id            string
		want          Type
		stores, cargo []float64
	}{
		{"coaster-1960", Passenger, []float64{1, .1, .5, 1, .1, 1, .1}, []float64{1, 1, 1, 0, 0, 0, 0}},
		{"bulk-carrier", DryCargo, []float64{1, .1, 1, .1}, []float64{1, 1, 0, 0}},
		{"product-tanker", Tanker, []float64{1, .1, 1, .1, .1, .5}, []float64{1, 1, 0, 0, .5, 1}},
		{"tug", Tug, []float64{1, .1}, []float64{1, 1}},
	} {
		departure := fleettest.Samples(t, ship.id)[0]
		if got := TypeOf(departure); got != ship.want {
			t.Errorf("%s is taken as %s", ship.id, got)
		}
		all := made(t, departure, ship.want)
		if len(all) < len(ship.stores) {
			t.Fatalf("%s has %d conditions", ship.id, len(all))
		}
		expect.Near(t, ship.id+" on departure", all[0].Result.GM.Value, departure.Result.GM.Value, 1e-9)
		for i, a := range all[:len(ship.stores)] {
			stores, cargo := []model.Kind{model.Fuel, model.Diesel, model.Lube, model.FreshWater}, []model.Kind{model.Hold, model.CargoTank}
			expect.Near(t, ship.id+" stores, "+a.Condition.Name, massOf(a, stores...), ship.stores[i]*massOf(departure, stores...), 0.1)
			expect.Near(t, ship.id+" cargo, "+a.Condition.Name, massOf(a, cargo...), ship.cargo[i]*massOf(departure, cargo...), 0.1)
		}
	}
}

func TestAnEmptyShipIsBallastedForSea(t *testing.T) {
	for _, id := range []string{"bulk-carrier", "product-tanker"} {
		departure := fleettest.Samples(t, id)[0]
		lpp := departure.Ship.Vessel.Particulars.Lpp
		for _, a := range made(t, departure, TypeOf(departure))[2:4] {
			r := a.Result
			if r.Status != model.Pass || r.DraughtMid.Value < 0.97*(2+0.02*lpp) || r.TrimByStern.Value < -0.1 || r.TrimByStern.Value > 0.017*lpp {
				t.Errorf("%s, %s: %s at %.2f m, trimmed %.2f m", id, r.Condition, r.Status, r.DraughtMid.Value, r.TrimByStern.Value)
			}
		}
	}
}

func TestPassengersGoAshoreOnlyWhenSheIsEmpty(t *testing.T) {
	for i, a := range made(t, fleettest.Samples(t, "coaster-1960")[0], Passenger)[:7] {
		aboard := slices.ContainsFunc(a.Condition.Weights, func(w model.Weight) bool { return strings.Contains(w.Name, "passengers") })
		if want := i != 3 && i != 4; aboard != want || (*a.Condition.Passengers > 0) != want {
			t.Errorf("%s: passengers aboard: %t", a.Condition.Name, aboard)
		}
	}
}

// The barge's fuel lies low, so that burning it leaves her deck cargo too high.
func TestAnArrivalThatNeedsBallastBringsInMidwayAndTheCure(t *testing.T) {
	departure := fleettest.Calculate(t, fleettest.Ship(t, "barge"), model.Condition{Weights: []model.Weight{
		{Name: "Deck cargo", Mass: 900, LCG: 30, VCG: 9}, {Name: "Fuel", Mass: 400, LCG: 30, VCG: 0.5},
	}})
	all := made(t, departure, DryCargo)
	var got []string
	for _, a := range all {
		got = append(got, a.Condition.Name+": "+string(a.Result.Status))
	}
	if len(got) != 6 || got[1] != "Full load, arrival: fail" || !strings.HasPrefix(got[4], "Full load, midway") || got[5] != "Full load, arrival, with ballast: pass" {
		t.Errorf("%q", got)
	}
}

func TestFishing(t *testing.T) {
	departure := fleettest.Samples(t, "trawler")[0]
	if TypeOf(departure) != Fishing {
		t.Fatal(TypeOf(departure))
	}
	all, ice := made(t, departure, Fishing), massOf(departure, model.Hold)
	catch := massOf(all[2], model.Hold) - 0.1*ice
	for i, want := range []float64{ice, 0.2*catch + 0.7*ice, catch + 0.1*ice, 0.4*catch + 0.5*ice, 0.1 * ice} {
		expect.Near(t, all[i].Condition.Name, massOf(all[i], model.Hold), want, 0.2)
	}
	full, summer := all[2], departure.Ship.Vessel.Particulars.SummerDraught
	percent := full.Result.Loads[slices.IndexFunc(full.Result.Loads, func(l model.LoadResult) bool { return l.Space == "FISH" })].Percent.Value
	if percent > 100.01 || full.Result.DraughtMid.Value > summer+0.05 || percent < 99 && full.Result.DraughtMid.Value < summer-0.15 {
		t.Errorf("a full catch is %.0f%% of the hold, at %.2f m", percent, full.Result.DraughtMid.Value)
	}
}

func TestHeavyTimberIsTheSameCargoStowedLower(t *testing.T) {
	samples := fleettest.Samples(t, "bulk-carrier")
	departure := samples[slices.IndexFunc(samples, func(a *stability.Analysis) bool { return TypeOf(a) == Timber })]
	all := made(t, departure, Timber)
	cargo := func(a *stability.Analysis) float64 { return massOf(a, model.Hold) + a.Condition.Weights[1].Mass }
	light, heavy := all[0], all[2]
	expect.Near(t, "cargo", cargo(heavy), cargo(light), 0.1)
	base := func(w model.Weight) float64 { return w.VCG - w.Timber.Height/2 }
	expect.Near(t, "the stow's base", base(heavy.Condition.Weights[1]), base(light.Condition.Weights[1]), 1e-9)
	expect.Near(t, "the departure's own stow", light.Condition.Weights[1].Timber.Height, 7, 0)
	if heavy.Result.KG.Value >= light.Result.KG.Value {
		t.Errorf("KG %v with heavy timber, %v with light", heavy.Result.KG, light.Result.KG)
	}
}

func TestIcingRepeatsAllButTheDeparture(t *testing.T) {
	sample := fleettest.Samples(t, "tug")[0]
	sample.Condition.Icing = true
	var iced []string
	for _, a := range made(t, fleettest.Calculate(t, sample.Ship, sample.Condition), Tug) {
		if a.Condition.Icing {
			iced = append(iced, a.Condition.Name)
		}
	}
	if !slices.Equal(iced, []string{"Arrival, iced"}) {
		t.Errorf("%q", iced)
	}
}

func TestRoles(t *testing.T) {
	vessel := &model.Vessel{Lightship: model.Lightship{Mass: 3000}}
	if RoleOf(model.Weight{Name: "Aft", Mass: 4959}, vessel) != model.CargoRole {
		t.Error("thousands of tonnes stay aboard an empty ship")
	}
	for name, want := range map[string]model.Role{
		"Hold 2": model.CargoRole, "Fuel oil": model.StoresRole, "Fresh water, aft tank": model.StoresRole, "Ballast water": model.FixedRole,
		"520 passengers": model.PassengersRole, "Crew and provisions": model.FixedRole, "Ice": model.IceRole, "Office": model.FixedRole,
		"Steel coils": model.FixedRole, "甲板货": model.CargoRole, "淡水": model.StoresRole, "压载水": model.FixedRole, "": model.FixedRole,
	} {
		if got := RoleOf(model.Weight{Name: name}, vessel); got != want {
			t.Errorf("%q is taken as %s", name, got)
		}
	}
	if RoleOf(model.Weight{Name: "Fuel in drums", Role: model.CargoRole}, vessel) != model.CargoRole {
		t.Error("a stated role gave way to the name")
	}
}

func TestAnyTypeOnAnyShip(t *testing.T) {
	for _, id := range []string{"barge", "coaster-1960"} {
		departure := fleettest.Samples(t, id)[0]
		for _, shipType := range Types {
			if len(made(t, departure, shipType)) < 2 {
				t.Errorf("%s as %s", id, shipType)
			}
		}
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Conditions(ctx, fleettest.Samples(t, "barge")[0], DryCargo); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}
