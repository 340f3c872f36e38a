package rules_test

import (
	"math"
	"slices"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
)

func TestOfTwoLikeOpeningsTheOneOnHerLowSideIsNamed(t *testing.T) {
	v := box()
	v.Openings[0].Name, v.Openings[1].Name = "Starboard", "Port"
	for tcg, want := range map[float64]string{0.3: "Starboard", -0.3: "Port"} {
		c := withGM(1.5, "imo-general")
		c.Weights[0].TCG = tcg
		if got := judge(t, v, c).FloodingOpening; got != want {
			t.Errorf("listing to %s, she floods by %s", want, got)
		}
	}
}

func TestTheFreshWaterAllowanceTakesHerTPCInTheSea(t *testing.T) {
	// A prism on a triangle sinks by T·(√1.025 − 1), and Δ/(40·TPC) is T/80.
	v := box()
	vee := [][2]float64{{0, 0}, {6, 5}}
	v.Hull, v.Spaces = &model.Shape{Stations: []model.Station{{X: 0, Points: vee}, {X: 60, Points: vee}}}, nil
	v.Lightship = model.Lightship{Mass: 1.025 * 60 * 4 * 4.8, LCG: 30, VCG: 3}
	r := judge(t, v, model.Condition{WaterDensity: 1})
	expect.Near(t, "limit", value(row(t, r, "load-line").Required), 4*math.Sqrt(1.025)+0.005, 0.0005)
}

func TestTablesThatEndByThirtyDegreesFailNothingBeyond(t *testing.T) {
	wantStatus(t, row(t, judge(t, cargoShip(0.8, 30, sine), under("cn-1960")), "cn1960-max-gz-angle"), model.Unknown)
	early := cargoShip(1.6, 25, func(heel float64) float64 { return 0.4 * math.Sin(4*heel) })
	wantStatus(t, row(t, judge(t, early, under("imo-general")), "gz-from-30"), model.Unknown)
}

func TestTablesThatEndWithinHerRollGiveNoLimitingWind(t *testing.T) {
	v := cargoShip(0.8, 15, sine)
	v.NavalWind = box().NavalWind
	r := judge(t, v, under("naval-wind"))
	if speed := r.Rules["naval-wind"].(*model.NavalWindResult).LimitingWindSpeed; speed.Known || r.Wind.LimitingSpeed.Known {
		t.Errorf("the limiting wind is %v", speed)
	}
	wantStatus(t, row(t, r, "naval-wind-speed"), model.Unknown)
}

func TestAnEstimatedFloodingAngleIsNeverAboveThatOfABox(t *testing.T) {
	for _, draught := range []float64{1.5, 2.6, 3, 4, 4.6} {
		for _, o := range []model.Opening{{Y: 5, Z: 5.8}, {Y: 6, Z: 7}, {Y: 2, Z: 9}, {Y: 0, Z: 5.5}, {Y: 6, Z: 4.8}} {
			shaped := box()
			o.X, shaped.Lightship.Mass, shaped.Particulars.SummerDraught = 30, 60*12*draught*1.025, draught
			booklet := tabled(shaped.Particulars, shaped.Lightship.Mass, 3, 0.8, 90, sine)
			shaped.Openings, booklet.Openings = []model.Opening{o}, []model.Opening{o}
			exact, estimate := judge(t, shaped, under()).FloodingAngle.Or(90), judge(t, booklet, under()).FloodingAngle.Or(90)
			if deep := draught > 2.5; estimate > exact+0.05 || deep && estimate < exact-0.05 {
				t.Errorf("at %g m, %+v goes under at %.2f°, and is estimated at %.2f°", draught, o, exact, estimate)
			}
		}
	}
}

func TestAFloodingTableThatLacksHerTrimSaysSo(t *testing.T) {
	v := floodingAt(cargoShip(0.8, 90, sine), 50)
	for trim, want := range map[float64]string{1: "trim-outside-tables", 4: "trim-far-outside-tables"} {
		v.Booklet.FloodingAngle[0].TrimByStern, v.Booklet.FloodingAngle[1].TrimByStern = trim, trim
		if r := judge(t, v, under("imo-general")); !warns(r, want) {
			t.Errorf("with a table at %g m of trim, the warnings are %v", trim, r.Warnings)
		}
	}
}

func TestStationsMayComeInAnyOrder(t *testing.T) {
	section := func(x, half float64) model.Station {
		return model.Station{X: x, Points: [][2]float64{{0, 0}, {half, 0}, {half, 5}}}
	}
	prepare := func(stations ...model.Station) (*stability.Ship, error) {
		v := box()
		v.Hull = &model.Shape{Stations: stations}
		return stability.Prepare(t.Context(), v)
	}
	stepped := []model.Station{section(0, 6), section(20, 6), section(20, 3), section(60, 3)}
	bowFirst := slices.Clone(stepped)
	slices.Reverse(bowFirst)
	for _, hull := range []struct {
		stations []model.Station
		volume   float64
	}{{stepped, 2400}, {bowFirst, 2400}, {[]model.Station{section(20, 6), section(60, 3), section(0, 6)}, 3000}} {
		ship, err := prepare(hull.stations...)
		if err != nil {
			t.Fatal(err)
		}
		expect.Near(t, "volume", ship.Solid.Volume(), hull.volume, 1e-6)
	}
	_, err := prepare(stepped[1], stepped[0], stepped[2], stepped[3])
	expect.Error(t, err, "hull.stations[2]")
}

func TestALightshipMayHaveAPointMass(t *testing.T) {
	v := box()
	v.Lightship.Mass, v.Lightship.Distribution = 1100, []model.MassBlock{{Fwd: 60, Mass: 1000}, {Aft: 30, Fwd: 30, Mass: 100}}
	points := judge(t, v, under()).Strength
	middle := slices.IndexFunc(points, func(p model.StrengthPoint) bool { return p.X == 30 })
	expect.Near(t, "sagging moment", points[middle].Bending, -100*9.81*60/8, 5)
}

func TestACargoThatCannotFitItsHoldIsDoubted(t *testing.T) {
	v, c := box(), under("imo-general")
	v.Spaces[0].Shape.Box.Fwd = 26 // 32 m³
	for mass, doubted := range map[float64]bool{200: false, 300: true} {
		c.Loads = []model.Load{{Space: "H", Mass: &mass, VCG: new(2.0)}}
		if r := judge(t, v, c); warns(r, "load-density") != doubted {
			t.Errorf("%g t gives %v", mass, r.Warnings)
		}
	}
}

func TestAWindBeyondAnyAtSeaIsShownAsALowerBound(t *testing.T) {
	for speed, want := range map[float64]float64{208: 100, 60: 60} {
		shown, atLeast := (&model.WindResult{LimitingSpeed: model.Known(speed)}).Shown()
		if shown.Value != want || atLeast != (speed > want) {
			t.Errorf("%g m/s is shown as %v, %v", speed, shown, atLeast)
		}
	}
}

func TestVesselDataThatWouldFlatterHerIsFlagged(t *testing.T) {
	for _, slip := range []struct {
		code   string
		status model.Status
		make   func(*model.Vessel)
	}{
		{"lightship-too-low", model.Unknown, func(v *model.Vessel) { v.Lightship.VCG = -6.4 }},
		{"cross-curves-too-steep", model.Unknown, func(v *model.Vessel) { v.Booklet.CrossCurves.PoleHeight = 3 }},
		{"load-line-over-deck", model.Unknown, func(v *model.Vessel) { v.Particulars.SummerDraught = 60 }},
	} {
		v := cargoShip(0.8, 90, sine)
		slip.make(v)
		if r := judge(t, v, under("imo-general")); r.Status != slip.status || !warns(r, slip.code) {
			t.Errorf("%s: she is %s, with %v", slip.code, r.Status, r.Warnings)
		}
	}
}
