package rules_test

import (
	"math"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

// logShip is the box with her house aft, so her open deck runs from 10 to 54 m and 39.6 m of it must be covered.
func logShip() *model.Vessel {
	v := box()
	v.Windage[0].Outline = [][2]float64{{2, 5}, {10, 5}, {10, 10}, {2, 10}}
	return v
}

// logs are a stow whose heights are over her deck.
func logs(aft, fwd, port, starboard, bottom, top float64) model.Weight {
	return model.Weight{
		Name: "Logs", Mass: 0.4 * (fwd - aft) * (starboard - port) * (top - bottom), Aft: &aft, Fwd: &fwd,
		LCG: (aft + fwd) / 2, TCG: (port + starboard) / 2, VCG: 5 + (bottom+top)/2,
		WeightRuleData: model.WeightRuleData{Timber: &model.Timber{Breadth: starboard - port, Height: top - bottom}},
	}
}

func stowed(stows []model.Weight, sets ...string) model.Condition {
	c := withGM(2, sets...)
	c.Weights = append(c.Weights, stows...)
	return c
}

func TestOnlyAStowBetweenSuperstructuresEarnsAnything(t *testing.T) {
	type stows = []model.Weight
	for name, c := range map[string]struct {
		stows
		covers float64
	}{
		"whole":              {stows{logs(10, 54, -6, 6, 0, 2)}, 44},
		"just long enough":   {stows{logs(12, 51.7, -5.8, 5.8, 0, 2)}, 39.7},
		"just too short":     {stows{logs(12, 51.5, -6, 6, 0, 2)}, 39.5},
		"one bundle":         {stows{logs(29.5, 30.5, -5.8, 5.8, 0, 1)}, 1},
		"too narrow":         {stows{logs(10, 54, -5.7, 5.7, 0, 2)}, 0},
		"a veneer":           {stows{logs(10, 54, -6, 6, 0, 0.2)}, 0},
		"end to end":         {stows{logs(10, 30, -6, 6, 0, 2), logs(31, 54, -6, 6, 0, 2)}, 43},
		"side by side":       {stows{logs(10, 54, -6, 0, 0, 2), logs(10, 54, 0, 6, 0, 2)}, 44},
		"with an aisle":      {stows{logs(10, 54, -6, -1, 0, 2), logs(10, 54, 1, 6, 0, 2)}, 0},
		"in tiers":           {stows{logs(10, 54, -6, 6, 0, 0.6), logs(10, 54, -6, 6, 0.6, 1.2)}, 44},
		"two short tiers":    {stows{logs(20, 42, -6, 6, 0, 1), logs(20, 42, -6, 6, 1, 2)}, 22},
		"only at either end": {stows{logs(10, 15, -6, 6, 0, 2), logs(49, 54, -6, 6, 0, 2)}, 10},
	} {
		a, full := analyse(t, logShip(), stowed(c.stows, "imo-timber", "imo-weather")), c.covers >= 39.6
		expect.Near(t, name, a.Weights.Cover.Length, c.covers, 1e-6)
		if hasRow(a.Result, "timber-general-area-to-30") == full || warns(a.Result, "no-timber-stow") == full ||
			(value(row(t, a.Result, "wind-heel").Required) == 16) != full {
			t.Errorf("%s: the criteria are wrong for a stow that is full: %v", name, full)
		}
		bare := analyse(t, logShip(), stowed(c.stows, "imo-general")).Floating.GZ.At(40)
		for _, set := range []string{"imo-timber", "cn-1960", "cn-2020"} {
			a := analyse(t, logShip(), stowed(c.stows, set))
			if floats := a.Floating.GZ.At(40) > bare+1e-6; floats != full || warns(a.Result, "no-timber-stow") == full {
				t.Errorf("%s under %s: it floats: %v", name, set, floats)
			}
			if set == "cn-2020" && (value(row(t, a.Result, "cn2020-gm").Required) == 0.10) != full {
				t.Errorf("%s: the least GM of 2020 is wrong", name)
			}
		}
	}
}

func TestHerOpenDeckIsStatedFoundOrAssumed(t *testing.T) {
	block := func(aft, fwd, top float64) model.WindagePart {
		return model.WindagePart{Name: "Part", Outline: [][2]float64{{aft, 5}, {fwd, 5}, {fwd, top}, {aft, top}}}
	}
	for name, c := range map[string]struct {
		change func(*model.Vessel)
		open   float64
		says   string
	}{
		"house aft":   {func(*model.Vessel) {}, 44, "between 10.0 m from AP and 54.0 m from AP, by her profile"},
		"a hatch":     {func(v *model.Vessel) { v.Windage = append(v.Windage, block(15, 45, 7.4)) }, 44, "by her profile"},
		"a midcastle": {func(v *model.Vessel) { v.Windage = append(v.Windage, block(28, 34, 10)) }, 38, "by her profile"},
		"no profile":  {func(v *model.Vessel) { v.Windage = nil }, 42, "taken between 12.0 m from AP and 54.0 m"},
		"all house":   {func(v *model.Vessel) { v.Windage = append(v.Windage, block(10, 50, 10)) }, 42, "taken between"},
		"stated":      {func(v *model.Vessel) { v.TimberDeck = &model.Stretch{Aft: 20, Fwd: 50} }, 30, "as her data states"},
		"a forecastle": {func(v *model.Vessel) {
			v.DeckEdge = [][3]float64{{0, 6, 5}, {48, 6, 5}, {48.001, 6, 7.2}, {60, 6, 7.2}}
		}, 38, "and 48.0 m"},
	} {
		v := logShip()
		c.change(v)
		r := analyse(t, v, stowed([]model.Weight{logs(40, 45, -6, 6, 0, 2)}, "imo-timber"))
		expect.Near(t, name, r.Weights.Cover.Open, c.open, 1e-6)
		expect.Error(t, r.Weights.Cover.Shortfall().Message, "over 5.0 m", c.says)
	}
}

func TestTheBulkCarriersLogsEarnTheTimberCriteria(t *testing.T) {
	a := fleettest.Samples(t, "bulk-carrier")[7]
	if !a.Weights.Cover.IsFull() || !hasRow(a.Result, "timber-gm") || hasRow(a.Result, "timber-general-gm") {
		t.Errorf("%s: %+v", a.Condition.Name, a.Weights.Cover)
	}
}

func TestIceOnTimberGrowsWithHerBowAndFallsWithHerFreeboard(t *testing.T) {
	pointed := func(v *model.Vessel) {
		side := func(x, y float64) model.Station {
			return model.Station{X: x, Points: [][2]float64{{0, 0}, {y, 0}, {y, 5}}}
		}
		v.Hull = &model.Shape{Stations: []model.Station{side(0, 6), side(42, 6), side(60, 3)}}
	}
	tables := func(v *model.Vessel) { *v = *tabled(v.Particulars, 2650, 3, 1, 60, sine) }
	for name, c := range map[string]struct {
		change func(*model.Vessel)
		flare  float64
	}{
		"a box":   {func(*model.Vessel) {}, 0},
		"a bow":   {pointed, 18},
		"stated":  {func(v *model.Vessel) { tables(v); v.BowFlareLength = 15 }, 15},
		"unknown": {tables, 21},
	} {
		v := logShip()
		c.change(v)
		// Two tiers have one top. The stow is then made plain cargo, with the same mass and side.
		condition := model.Condition{Rules: []string{"imo-general"}, Weights: []model.Weight{
			logs(10, 50, -6, 6, 0, 0.5), logs(10, 50, -6, 6, 0.5, 1),
		}}
		dry := analyse(t, v, condition)
		condition.Icing = true
		iced := judge(t, v, condition).Displacement
		condition.Weights = dry.Weights.Free
		for i := range condition.Weights {
			condition.Weights[i].Timber = nil
		}
		freeboard := 1000 * (5 - dry.Floating.Upright.DraughtMid)
		want := max(30, 30*2.3*(15.2*60-351.8)/freeboard*1.2*c.flare/(0.16*60))
		expect.Near(t, name, 1000*(iced-judge(t, v, condition).Displacement)/(40*12), want, 1e-3)
	}
}

func TestTheEscortsReserveStopsAt40Degrees(t *testing.T) {
	const lever = 0.1 // GZ stays above it until 82.8°
	v := cargoShip(0.8, 90, sine)
	v.Towing = &model.Towing{EscortMoment: lever * 9.81 * 6691}
	for flooding, end := range map[float64]float64{80: 40, 33: 33} {
		got := row(t, judge(t, floodingAt(v, flooding), under("imo-towing")), "towing-escort-reserve").Actual
		expect.Near(t, "ratio", value(got), 0.2*(1-math.Cos(2*radians(end)))/(lever*radians(end)), 1e-4)
	}
}
