package rules_test

import (
	"math"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
)

// The box's side: the hull's 120 m² and the house's 100 m².
const boxSide, boxSideHeight = 220, (120*1 + 100*4.5) / 220.0

func TestThe1960WindGoesByAreaAndByParts(t *testing.T) {
	pressure := func(area string, derrick bool, own ...model.PressureRow) float64 {
		v, c := cargoShip(0.8, 90, sine), under("cn-1960")
		v.WindPressure, c.ServiceArea, c.CatchOnDerrick = own, area, derrick
		return value(capsizing(judge(t, v, c), "cn-1960").WindLever) * 6691 / (0.001 * 700 * 4.5)
	}
	for area, want := range map[string][2]float64{"I": {130.1, 71.2}, "II": {71.2, 35.7}, "III": {35.7, 0.7 * 35.7}} {
		expect.Near(t, "pressure in "+area, pressure(area, false), want[0], 1e-6)
		expect.Near(t, "with the catch on the derrick in "+area, pressure(area, true), want[1], 1e-6)
	}
	own := []model.PressureRow{{Height: 4, Pressure: 80}, {Height: 5, Pressure: 90}}
	expect.Near(t, "her own table", pressure("II", false, own...), 85, 1e-6)
	expect.Near(t, "her own table in another area", pressure("I", false, own...), 130.1, 1e-6)

	v, c := box(), withGM(1, "cn-1960")
	v.Windage = append(v.Windage,
		model.WindagePart{Name: "Funnel, half behind the house", Solidity: 0.6, Outline: [][2]float64{{25, 7}, {27, 7}, {27, 13}, {25, 13}}},
		model.WindagePart{Name: "Rigging", Kind: "rigging", Solidity: 0.044 * 2, Outline: [][2]float64{{45, 5}, {50, 5}, {45, 15}}})
	expect.Near(t, "side", analyse(t, v, c).Wind.Area, boxSide+0.6*6+0.088*25, 1e-6)
	c.Icing, c.IcingFactor = true, 1e-9
	expect.Near(t, "iced side", analyse(t, v, c).Wind.Area, boxSide+0.6*6+0.084*2*25, 1e-6)
}

func TestThe1960RollGoesByHerBilge(t *testing.T) {
	roll := func(bilge model.Bilge, keels float64) float64 {
		v := cargoShip(0.3, 90, sine) // a period of over 20 s, where X is 0.19
		v.Particulars.Bilge, v.Particulars.BilgeKeelArea = bilge, keels
		return value(capsizing(judge(t, v, under("cn-1960")), "cn-1960").RollAngle)
	}
	keeled := 64.46 * 0.19 * math.Sqrt(0.216+6.4/6)
	expect.Near(t, "with keels", roll(model.RoundBilge, 24), keeled, 1e-6)
	expect.Near(t, "round, no keels", roll(model.RoundBilge, 0), 1.5*keeled, 1e-6)
	expect.Near(t, "sharp, no keels", roll(model.SharpBilge, 0), 1.2*keeled, 1e-6)
	expect.Near(t, "not stated", roll("", 0), 1.5*keeled, 1e-6)
}

func TestThe1960CurveLimitsGoByBreadthHumpsAndIce(t *testing.T) {
	for breadth, lever := range map[float64]float64{8.1: 0.25, 8: 0.24, 6: 0.18, 5: 0.15, 4: 0.15} {
		v := cargoShip(0.8, 90, sine)
		v.Particulars.Breadth = breadth
		expect.Near(t, "least GZ", value(row(t, judge(t, v, under("cn-1960")), "cn1960-max-gz").Required), lever, 1e-9)
	}
	for first, want := range map[float64]model.Status{23: model.Fail, 27: model.Pass} {
		humps := func(heel float64) float64 {
			turn := heel / radians(first) * math.Pi / 2
			return 0.3*math.Abs(math.Sin(turn))*math.Max(1, turn/3) + 0.2*math.Pow(math.Cos(turn), 2)*math.Min(1, math.Max(0, turn-2))
		}
		c := row(t, judge(t, cargoShip(0.3*90/first, 90, humps), under("cn-1960")), "cn1960-max-gz-angle")
		wantStatus(t, c, want)
		expect.Near(t, "first hump", value(c.Actual), first, 0.2)
	}

	goneAt57 := func(heel float64) float64 { return 0.4 * math.Sin(heel*180/57) }
	v, c := floodingAt(cargoShip(0.4*180/57, 90, goneAt57), 40), under("cn-1960")
	wantStatus(t, row(t, judge(t, v, c), "cn1960-vanishing-angle"), model.Fail)
	c.Icing, c.IcingFactor, c.ServiceArea = true, 1e-9, "I"
	wantStatus(t, row(t, judge(t, v, c), "cn1960-vanishing-angle"), model.Pass)
	wantStatus(t, row(t, judge(t, v, c), "cn1960-uncut-curve"), model.Fail)
}

func TestPassengersCrowdAndSheTurns(t *testing.T) {
	const gm, kg, speed = 1.0, boxKM - 1.0, 14 * 1852.0 / 3600
	r := judge(t, box(), withGM(gm, "imo-passenger", "cn-1960"))

	// IMO: 160 of 75 kg on the wide lower deck, and 140 above.
	heel := value(row(t, r, "passenger-crowding").Actual)
	out, up := 0.075*(160*5+140*3)/boxMass, 0.075*(160*1+140*4)/boxMass
	expect.Near(t, "GZ at the crowd's heel", wallSided(gm-up, heel), out*math.Cos(radians(heel)), 1e-5)
	expect.Near(t, "GZ in the turn", wallSided(gm, value(row(t, r, "passenger-turning").Actual)), 0.2*speed*speed/60*(kg-1.5)/9.81, 1e-5)

	// 1960: 240 of 65 kg on the top deck, and 60 below. The limit is 12°.
	crowd, rise := 0.065*(240*3+60*5), 0.065*(240*4.1+60*1.1)
	turning := 0.233 * boxMass / 9.81 * (0.8 * speed) * (0.8 * speed) / 60 * (kg - 1.5)
	want := (crowd+turning)/(boxMass*math.Sin(radians(12))) + rise/boxMass
	expect.Near(t, "critical GM", value(capsizing(r, "cn-1960").PassengerCriticalGM), want, 1e-6)

	v, c := box(), withGM(gm, "cn-1960")
	v.Passengers.SideOpenings = []model.Opening{{X: 30, Y: 6, Z: 3 + 6*math.Tan(radians(8))}}
	c.Weights[0].TCG = -0.1
	want = ((crowd+turning)/boxMass+0.05*math.Cos(radians(8)))/math.Sin(radians(8)) + rise/boxMass
	expect.Near(t, "with a scuttle and a list", value(row(t, judge(t, v, c), "cn1960-crowding-gm").Required), want, 1e-4)
}

func TestATugUnderThe1960Code(t *testing.T) {
	lever := func(power, hookX, current float64) float64 {
		v, c := box(), withGM(1, "cn-1960")
		v.Towing.Power, v.Towing.Hook.X, c.CurrentSpeed = power, hookX, current
		return value(capsizing(judge(t, v, c), "cn-1960").TowlineLever)
	}
	jerk := func(k, speed float64) float64 { return 0.046 * k * k * speed * speed * 4 / 12 }
	expect.Near(t, "1500 hp", lever(1500, 24, 0), jerk(0.83, 0.975+1.0625*1.5), 1e-6)
	expect.Near(t, "300 hp, hook far aft", lever(300, 5, 0), jerk(0.8, 1.4), 1e-6)
	expect.Near(t, "3000 hp, hook far aft", lever(3000, 5, 0), jerk(0.75, 3.1), 1e-6)
	expect.Near(t, "a fast current", lever(300, 30, 2.5), jerk(1, 2.5), 1e-6)

	v := box()
	v.Openings = append(v.Openings, model.Opening{Name: "Door", X: 30, Y: 6, Z: 3 + 6*math.Tan(radians(15)), Weathertight: true})
	r, cos := judge(t, v, withGM(1, "cn-1960")), math.Cos(radians(15))
	figures, dynamic := capsizing(r, "cn-1960"), (1-cos)+boxBM/2*(1/cos+cos-2)
	expect.Near(t, "k1", value(row(t, r, "cn1960-tug-at-sea").Actual), value(figures.CapsizingLever)/(value(figures.WindLever)+lever(1500, 24, 0)), 1e-6)
	expect.Near(t, "k2 to the door", value(row(t, r, "cn1960-tug-in-harbour").Actual), dynamic/lever(1500, 24, 0), 1e-4)
}

func TestATugUnderTheIMOCode(t *testing.T) {
	for _, tug := range []struct {
		drive              model.Drive
		hook, drives, want float64
	}{
		{model.ShaftDrive, 24, 2, 0.5}, {model.SternAzimuth, 8, 2, 0.9 / 1.1}, {model.SternAzimuth, 32, 2, 0.7},
		{model.SternAzimuth, 56, 2, 0.5}, {model.Tractor, 10, 40, 0.6}, {model.Tractor, 22, 46, 0.7},
	} {
		v := box()
		v.Towing.Drive, v.Towing.Hook.X, v.Towing.Propulsor.X = tug.drive, tug.hook, tug.drives
		upright := row(t, judge(t, v, withGM(1, "imo-towing")), "towing-self-tripping").Construction.Lines[0].Points[0].GZ
		expect.Near(t, "CT", upright*9.81*boxMass/(600*6), tug.want, 1e-6)
	}

	r := judge(t, box(), withGM(1, "imo-towing"))
	heel := value(row(t, r, "towing-tow-tripping").Actual) // small, so C2 is 1 and C3 is 0.5
	want := 2.8 * 0.3 * 1.025 * 2.57 * 2.57 * 180 * (4*math.Cos(radians(heel)) + 0.5*3) / (2 * 9.81 * boxMass)
	expect.Near(t, "GZ against the tow", wallSided(1, heel), want, 1e-5)
	expect.Near(t, "GZ in escort work", wallSided(1, value(row(t, r, "towing-escort-heel").Actual)), 2000/(9.81*boxMass), 1e-5)
}

func TestASupplyVesselsAreaGoesByHerPeak(t *testing.T) {
	for peak, want := range map[float64]float64{15: 0.070, 22.5: 0.0625, 45: 0.055} {
		pace := 90 / peak
		gz := func(heel float64) float64 { return 0.4 * math.Sin(pace*heel) }
		c := row(t, judge(t, cargoShip(0.4*pace, 90, gz), under("imo-supply")), "supply-area-to-peak")
		expect.Near(t, "required", value(c.Required), want, 1e-5)
		expect.Near(t, "actual", value(c.Actual), 0.4/pace*(1-math.Cos(pace*radians(min(peak, 30)))), 1e-4)
	}
}

func TestAFishingVesselsGMAndWind(t *testing.T) {
	v := box()
	v.Fishing = &model.Fishing{CompleteSuperstructure: true}
	expect.Near(t, "with a superstructure", value(row(t, judge(t, v, withGM(1, "imo-fishing")), "fishing-gm").Required), 0.15, 0)
	expect.Near(t, "over 70 m", value(row(t, judge(t, cargoShip(0.8, 90, sine), under("imo-fishing")), "fishing-gm").Required), 0.15, 0)

	small := tabled(model.Particulars{Lpp: 40, Breadth: 16, Depth: 8, SummerDraught: 6}, 3000, 6, 0.8, 90, sine)
	lever := func(sets ...string) float64 { return value(judge(t, small, under(sets...)).Weather.WindLever) }
	expect.Near(t, "pressure at 4.5 m", 504*lever("imo-weather", "imo-fishing")/lever("imo-weather"), (460+485)/2.0, 1e-6)
}

func TestThe2020RulesEaseWideShipsAndShelteredWater(t *testing.T) {
	early := func(heel float64) float64 { return 0.6 * math.Sin(heel*90/22.5) }
	v, c := cargoShip(2.4, 90, early), under("cn-2020")
	wantStatus(t, row(t, judge(t, v, c), "cn2020-max-gz-angle"), model.Fail)

	c.ServiceArea = "sheltered"
	r := judge(t, v, c)
	wantStatus(t, row(t, r, "cn2020-max-gz-angle"), model.Pass)
	expect.Near(t, "GZ in sheltered water", value(row(t, r, "cn2020-gz-from-30").Required), 0.2+0.022*7.5, 1e-3)

	v.Particulars.Depth, c.ServiceArea = 16/2.4, "coastal"
	expect.Near(t, "angle for B/D 2.4", value(row(t, judge(t, v, c), "cn2020-max-gz-angle").Required), 25-20*0.4*0.5, 1e-9)

	flooded := row(t, judge(t, floodingAt(cargoShip(0.8, 90, sine), 20), under("cn-2020")), "cn2020-gz-from-30")
	expect.Near(t, "GZ at flooding", value(flooded.Actual), sine(radians(20)), 1e-6)
}

func TestThe2020RulesAddRiggingToABareProfile(t *testing.T) {
	const strip = 60 * 1.5 // down to her lightship's waterline
	area := boxSide + 0.03*(boxSide+strip)
	moment := 1.06*boxSide*(3+boxSideHeight) + 0.06*strip*2.25
	figures := capsizing(judge(t, box(), withGM(1, "cn-2020")), "cn-2020")
	expect.Near(t, "A·Z", value(figures.WindLever)*9810*boxMass/value(figures.WindPressure), moment-3*area, 1e-3)
}

func TestTheLoadLineAllowsForFreshWater(t *testing.T) {
	c := withGM(1, "imo-general")
	c.WaterDensity, c.Weights[0].Mass = 1, 60*12*4*1.025-cargoMass // her summer displacement
	limit := row(t, judge(t, box(), c), "load-line")
	wantStatus(t, limit, model.Pass)
	expect.Near(t, "limit", value(limit.Required), 4*1.025+0.005, 1e-6)
}
