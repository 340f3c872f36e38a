package rules_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
)

func naval(v *model.Vessel, roll float64) *model.Vessel {
	v.NavalWind = &model.NavalWind{RatedSpeed: 30, RollAngle: &roll, HeightFactor: 1.1}
	return v
}

func navalFigures(r model.Result) *model.NavalWindResult {
	return r.Rules["naval-wind"].(*model.NavalWindResult)
}

// steepestLine tries every line from the dynamic curve at one heel to a later point, by the trapezoid rule.
func steepestLine(gz func(heel float64) float64, from, to float64) float64 {
	const steps = 4000
	step, area, steepest := (to-from)/steps, 0.0, math.Inf(-1)
	for i := 1.0; i <= steps; i++ {
		area += step * (gz(from+(i-1)*step) + gz(from+i*step)) / 2
		steepest = max(steepest, area/(i*step))
	}
	return steepest
}

// equalAreas seeks the level that leaves as much area above it as below, as one does on paper.
func equalAreas(gz func(heel float64) float64, from, to float64) float64 {
	const steps = 2000
	low, high, step := 0.0, 5.0, (to-from)/steps
	for range 30 {
		level, balance, stops := (low+high)/2, 0.0, false
		for i := 0.5; i < steps && !stops; i++ {
			balance += gz(from+i*step) - level
			stops = balance >= 0
		}
		if stops {
			low = level
		} else {
			high = level
		}
	}
	return low
}

func TestTheTangentAndTheEqualAreasAgree(t *testing.T) {
	random := rand.New(rand.NewPCG(1960, 20))
	for range 25 {
		height, second, roll, flooding := 0.3+random.Float64(), 0.3*random.Float64(), 5+20*random.Float64(), 35+70*random.Float64()
		gz := func(heel float64) float64 { return height * (math.Sin(2*heel) + second*math.Sin(6*heel)) }
		r := judge(t, naval(floodingAt(cargoShip(height*(2+6*second), 90, gz), flooding), roll), under("naval-wind"))
		lever, from, to := value(navalFigures(r).CapsizingLever), radians(-roll), radians(min(90, flooding))
		expect.Near(t, "the lever against the tangent", lever, steepestLine(gz, from, to), 1e-4)
		expect.Near(t, "the lever against equal areas", lever, equalAreas(gz, from, to), 1e-3)
	}
}

func TestBothConstructionsAreDrawnAsTheyWereCalculated(t *testing.T) {
	for name, flooding := range map[string]float64{"label.tangent": 89, "label.secant": 40} {
		r := judge(t, naval(floodingAt(cargoShip(0.8, 90, sine), flooding), 20), under("naval-wind"))
		lever, drawn := value(navalFigures(r).CapsizingLever), row(t, r, "naval-wind-speed").Construction
		dynamic := func(heel float64) float64 { return 0.2 * (1 - math.Cos(2*radians(heel))) }
		above := func(a model.Area) float64 { return dynamic(a.To) - dynamic(a.From) - lever*radians(a.To-a.From) }
		expect.Near(t, name+": area b", above(drawn.Areas[1]), -above(drawn.Areas[0]), 1e-6)

		line, height := drawn.Dynamic[0], drawn.Dynamic[2].Points
		if line.Label.Key != name {
			t.Errorf("the line is called %s, want %s", line.Label.Key, name)
		}
		expect.Near(t, name+": its start", line.Points[0].GZ, dynamic(-20), 1e-6)
		expect.Near(t, name+": its rise in a radian", height[1].GZ-height[0].GZ, lever, 1e-9)
		if touches := drawn.Areas[1].To; flooding == 40 {
			expect.Near(t, "the end of the secant", touches, 40, 1e-9)
		} else {
			expect.Near(t, "GZ where the tangent touches", sine(radians(touches)), lever, 1e-5)
		}
	}
}

func TestTheLimitingWindFollowsItsFormula(t *testing.T) {
	r := judge(t, naval(cargoShip(0.8, 90, sine), 20), under("naval-wind"))
	want := 115.5 * 1.1 * math.Sqrt(steepestLine(sine, radians(-20), radians(90))*6691/(700*4.5))
	expect.Near(t, "limiting wind", value(navalFigures(r).LimitingWindSpeed), want, 0.01)
	expect.Near(t, "the wind that she can stand", value(r.Wind.LimitingSpeed), want, 0.01)
}

func TestHerHeelInATypedWind(t *testing.T) {
	in := func(speed float64) model.Result {
		condition := under("imo-general")
		condition.WindSpeed = speed
		return judge(t, naval(cargoShip(0.8, 90, sine), 20), condition)
	}
	r := in(30)
	force := 0.5 * 1.225 * 1.2 * (30 / 1.1) * (30 / 1.1) * 700 / (9810 * 6691) // as a share of her weight
	expect.Near(t, "steady heel", radians(value(r.Wind.Heel)), math.Asin(force*7.5/0.4)/2, 1e-4)
	swing, rolled := radians(value(r.Wind.GustHeel)), radians(-20)
	expect.Near(t, "work taken up at the end of the swing", 0.2*(math.Cos(2*rolled)-math.Cos(2*swing)), force*4.5*(swing-rolled), 1e-4)

	limit := value(r.Wind.LimitingSpeed)
	if below, above := in(limit-0.01), in(limit+0.01); !below.Wind.GustHeel.Known || above.Wind.GustHeel.Known || above.Status != r.Status {
		t.Errorf("about the limit of %.2f m/s the gust heels are %v and %v, and she is %s", limit, below.Wind.GustHeel, above.Wind.GustHeel, above.Status)
	}
	if heel := in(150).Wind.Heel; heel.Known {
		t.Errorf("a wind that overcomes her gives a heel of %v", heel)
	}
}

func TestTablesThatEndEarlyGiveOnlyALowerBound(t *testing.T) {
	vessel := naval(cargoShip(0.8, 40, sine), 20)
	r := judge(t, vessel, under("naval-wind", "cn-1960"))
	wantStatus(t, row(t, r, "naval-wind-speed"), model.Pass)
	wantStatus(t, row(t, r, "cn1960-vanishing-angle"), model.Unknown)
	if !r.Wind.AtLeast {
		t.Error("the wind that she can stand is not marked as a lower bound")
	}
	vessel.NavalWind.RatedSpeed = value(r.Wind.LimitingSpeed) + 1
	wantStatus(t, row(t, judge(t, vessel, under("naval-wind")), "naval-wind-speed"), model.Unknown)
	wantStatus(t, row(t, judge(t, naval(vessel, 45), under("naval-wind")), "naval-wind-speed"), model.Unknown)
}

func TestARollPastHerVanishingAngleFails(t *testing.T) {
	brief := func(heel float64) float64 { return 0.2 * math.Sin(9*min(heel, radians(30))) } // gone at 20°
	vessel := naval(cargoShip(1.8, 90, brief), 60)
	vessel.NavalWind.RatedSpeed = 1
	wantStatus(t, row(t, judge(t, vessel, under("naval-wind")), "naval-wind-speed"), model.Fail)
}
