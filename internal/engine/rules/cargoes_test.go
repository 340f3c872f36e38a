package rules_test

import (
	"math"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
)

func grainMoment(t *testing.T, data *model.GrainData, load model.Load) float64 {
	v, c := box(), withGM(1.5, "imo-grain")
	load.Space, load.StowageFactor = "H", new(1.25)
	v.Spaces[0].Grain, c.Loads = data, []model.Load{load}
	return 1.25 * judge(t, v, c).Rules["imo-grain"].(*model.Grain).HeelingMoment
}

func TestGrainMomentsFromAHoldsShape(t *testing.T) {
	const length, breadth = 10, 8.0
	wedge := length * breadth * breadth * breadth / 12 * math.Tan(radians(25))
	expect.Near(t, "half full", grainMoment(t, nil, model.Load{Percent: new(50.0)}), 1.12*wedge, 1e-4)

	// The void under the deck becomes a triangle in the high corner.
	void := breadth * 0.4
	base := math.Sqrt(2 * void / math.Tan(radians(15)))
	filled, data := length*void*(breadth/2-base/3), &model.GrainData{VoidDepth: 0.4}
	expect.Near(t, "filled", grainMoment(t, data, model.Load{Percent: new(100.0)}), filled, 1e-4)
	expect.Near(t, "filled, with a lowered centre", grainMoment(t, data, model.Load{Percent: new(100.0), VCG: new(2.3)}), 1.06*filled, 1e-4)
	if nearly := grainMoment(t, data, model.Load{Percent: new(98.0)}); nearly < filled {
		t.Errorf("a hold that is nearly full shifts %.1f m⁴, and a filled one %.1f", nearly, filled)
	}
}

func TestGrainMomentsFromTables(t *testing.T) {
	data := &model.GrainData{Filled: 90, PartlyFilled: []model.GrainRow{{Volume: 80, Moment: 100}, {Volume: 240, Moment: 200}}}
	expect.Near(t, "filled", grainMoment(t, data, model.Load{Percent: new(100.0)}), 90, 1e-9)
	expect.Near(t, "half full", grainMoment(t, data, model.Load{Percent: new(50.0)}), 1.12*150, 1e-9)
	data.FactorIncluded = true
	expect.Near(t, "with the factor in the table", grainMoment(t, data, model.Load{Percent: new(50.0)}), 150, 1e-9)
	stated := model.Load{Percent: new(50.0), LoadRuleData: model.LoadRuleData{GrainMoment: new(333.0)}}
	expect.Near(t, "as stated", grainMoment(t, data, stated), 333, 1e-9)
}

func TestGrainThatCannotBeMeasuredIsUnknown(t *testing.T) {
	v, c := box(), withGM(1.5, "imo-grain")
	c.Loads = []model.Load{{Space: "H", Mass: new(100.0), VCG: new(2.0)}}
	expect.Error(t, row(t, judge(t, v, c), "grain-shift-heel").Reason, "Hold", "stowageFactor")

	v.Spaces[0].Shape, v.Spaces[0].Table = nil, []model.CapacityRow{{LCG: 30}, {Sounding: 4, Volume: 320, LCG: 30, VCG: 2}}
	c.Loads = []model.Load{{Space: "H", Mass: new(100.0), StowageFactor: new(1.3)}}
	expect.Error(t, row(t, judge(t, v, c), "grain-residual-area").Reason, "Hold", "no grain table or shape")

	c.Loads[0].Grain = new(false)
	if r := judge(t, v, c); hasRow(r, "grain-shift-heel") || !warns(r, "no-grain") {
		t.Error("a cargo that cannot shift is judged as grain")
	}
}

func TestTheGrainCodeOnASine(t *testing.T) {
	const upright = 0.1
	c := under("imo-grain")
	c.Weights = []model.Weight{{Name: "Wheat", LCG: 50, VCG: 5, WeightRuleData: model.WeightRuleData{GrainHeelingMoment: upright * 6691}}}
	for flooding, end := range map[float64]float64{80: 40, 33: 33} {
		r := judge(t, floodingAt(cargoShip(0.8, 90, sine), flooding), c)
		heel, lever := value(row(t, r, "grain-shift-heel").Actual), func(heel float64) float64 { return upright * (1 - 0.2*heel/40) }
		expect.Near(t, "GZ at her heel", sine(radians(heel)), lever(heel), 1e-6)
		want := 0.2*(math.Cos(2*radians(heel))-math.Cos(2*radians(end))) - (lever(heel)+lever(end))/2*radians(end-heel)
		expect.Near(t, "residual area", value(row(t, r, "grain-residual-area").Actual), want, 1e-6)
	}
}

func withLogs(sets ...string) model.Condition {
	c := withGM(1.5, sets...)
	c.Weights[0].Mass -= 550
	c.Weights = append(c.Weights, model.Weight{
		Name: "Logs", Mass: 500, LCG: 30, VCG: 6, Aft: new(0.0), Fwd: new(60.0),
		WeightRuleData: model.WeightRuleData{Timber: &model.Timber{Breadth: 12, Height: 2}},
	})
	return c
}

func TestTimberTakesUpWaterCatchesTheWindAndFloats(t *testing.T) {
	a := analyse(t, box(), withLogs("imo-timber", "imo-weather"))
	expect.Near(t, "displacement", a.Result.Displacement, boxMass, 1e-9)
	expect.Near(t, "side", a.Wind.Area, boxSide+120, 1e-6)
	expect.Near(t, "wind heel, with no deck-edge limit", value(row(t, a.Result, "wind-heel").Required), 16, 0)

	// The 1960 code floats three quarters of its height, which makes her a box 6.5 m deep, wall-sided to 26°.
	a = analyse(t, box(), withLogs("cn-1960"))
	solid := wallSided(a.Floating.GM, 25)
	expect.Near(t, "GZ at 25°", a.Floating.GZ.At(25), solid, 1e-5)
	bare := analyse(t, box(), withLogs("imo-general")).Floating.GZ.At(25)
	if imo := analyse(t, box(), withLogs("imo-timber")).Floating.GZ.At(25); !(bare+0.01 < imo && imo < solid-0.005) {
		t.Errorf("GZ with three quarters of the volume is %.3f, with none %.3f and with all %.3f", imo, bare, solid)
	}
}

func TestAMistypedStowBuysNoBuoyancy(t *testing.T) {
	for name, slip := range map[string]func(*model.Condition){
		"too light":          func(c *model.Condition) { c.Weights[1].Timber.Height = 20 },
		"wider than she":     func(c *model.Condition) { c.Weights[1].Timber.Breadth = 15 },
		"down in the hull":   func(c *model.Condition) { c.Weights[1].VCG = 3 },
		"with no size given": func(c *model.Condition) { c.Weights[1].Timber = &model.Timber{} },
	} {
		credited, plain := withLogs("imo-timber"), withLogs("imo-general")
		slip(&credited)
		slip(&plain)
		a := analyse(t, box(), credited)
		expect.Near(t, name+": GZ at 40°", a.Floating.GZ.At(40), analyse(t, box(), plain).Floating.GZ.At(40), 1e-9)
		if !hasRow(a.Result, "timber-general-gm") || !warns(a.Result, "timber-implausible") && !warns(a.Result, "timber-unsized") {
			t.Errorf("%s: the stow is believed", name)
		}
	}
}

func TestIceByEachStandard(t *testing.T) {
	const imo = (30*720 + 15*1.05*boxSide) / 1000.0
	for _, want := range []struct {
		sets []string
		mass float64
	}{
		{[]string{"imo-general"}, imo},
		{[]string{"cn-1960"}, (15*700 + 5*20 + 10*60 + 2.5*40) / 1000.0}, // the top of the mast is over 10 m up
		{[]string{"cn-2020"}, (5*600 + 15*100 + 5*20 + 10*60 + 7.5*40) / 1000.0},
		{[]string{"cn-2020", "imo-weather", "cn-1960"}, imo},
		{[]string{"naval-wind"}, imo},
	} {
		c := withGM(1, want.sets...)
		c.Icing = true
		expect.Near(t, want.sets[0], judge(t, box(), c).Displacement-boxMass, want.mass, 1e-6)
	}

	v, c := box(), withGM(1, "imo-general")
	c.Icing, c.IcingFactor = true, 2
	r := judge(t, v, c)
	moment := 2 * (30*(700*5+20*10) + 15*1.10*boxSide*(3+boxSideHeight)) / 1000
	expect.Near(t, "KG under twice the ice", value(r.KG), (boxMass*(boxKM-1)+moment)/(boxMass+2*imo), 1e-6)

	v.Ice, c.Weights = nil, withGM(2.5).Weights
	if r = judge(t, v, c); r.Status != model.Unknown || r.Displacement <= boxMass {
		t.Errorf("with no surfaces she is %s at %.1f t", r.Status, r.Displacement)
	}
	expect.Error(t, r.Warnings[0].Message, "the surfaces that gather ice")
}

func TestDeckPipesTrapWaterByHerFreeboard(t *testing.T) {
	for freeboard, share := range map[float64]float64{2: 0.10, 1.35: 0.20, 0.6: 0.30} {
		c := withGM(1, "imo-supply")
		c.Weights[0].Mass, c.Weights[0].PipeVolume = 738*(5-freeboard)-cargoMass, 100
		expect.Near(t, "trapped water", judge(t, box(), c).Allowances[0].Mass, share*100*1.025, 1e-6)
	}
}
