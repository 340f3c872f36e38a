package damage_test

import (
	"math"
	"testing"

	"plimsoll/internal/engine/model"
)

// flooded amidships, this barge floats at 3 m, and is wall-sided to 26.6°.
func wallSided(kg float64, openings ...model.Opening) *model.Vessel {
	v := barge(2.5, kg, across("H", 25, 35))
	v.Openings = openings
	return v
}

const wallKM, wallBM = 5.5, 4.0

func wallGZ(kg, heel float64) float64 {
	angle := heel * math.Pi / 180
	return math.Sin(angle) * (wallKM - kg + wallBM/2*math.Pow(math.Tan(angle), 2))
}

// under is an opening that reaches the water at a heel, to port if that is negative.
func under(heel float64) model.Opening {
	return model.Opening{Name: "vent", X: 10, Y: math.Copysign(5, heel), Z: 3 + 5*math.Tan(math.Abs(heel)*math.Pi/180)}
}

func expectStatus(t *testing.T, r *model.Result, id string, status model.Status) model.Criterion {
	t.Helper()
	c := criterion(t, r, id)
	if c.Status != status {
		t.Errorf("%s is %s at %+v, want %s", id, c.Status, c.Actual, status)
	}
	return c
}

func TestAnUnprotectedOpeningEndsTheRangeOnEitherSide(t *testing.T) {
	for _, side := range []float64{1, -1} {
		expectStatus(t, flood(t, wallSided(4, under(20.1*side)), 1), "damage-range", model.Pass)
		c := expectStatus(t, flood(t, wallSided(4, under(19.9*side)), 1), "damage-range", model.Fail)
		near(t, "range", c.Actual, 19.9, 0.01)
	}
}

func TestAWeathertightOpeningCountsOnlyAtRest(t *testing.T) {
	opening := under(1)
	opening.Weathertight = true
	if r := flood(t, wallSided(4, opening), 1); r.Status != model.Pass {
		t.Errorf("just above the water: %s, %+v", r.Status, r.Criteria)
	}
	opening.Z = 2.99
	r := flood(t, wallSided(4, opening), 1)
	expectStatus(t, r, "damage-openings", model.Fail)
	near(t, "s", r.Damage.Survival.S, 0, 0)
	if !warns(r, "damage-spreads") {
		t.Errorf("warnings: %v", r.Warnings)
	}
}

func TestLeverAndAreaMatchTheWallSidedFormula(t *testing.T) {
	const kg, end = 5.3, 12.0
	r := flood(t, wallSided(kg, under(end)), 1)
	cos := math.Cos(end * math.Pi / 180)
	near(t, "GZ", expectStatus(t, r, "damage-gz", model.Fail).Actual, wallGZ(kg, end), millimetre)
	near(t, "area", expectStatus(t, r, "damage-area", model.Fail).Actual, (wallKM-kg)*(1-cos)+wallBM/2*(1/cos+cos-2), 1e-4)
	near(t, "s", expectStatus(t, r, "survival-factor", model.Fail).Actual, math.Pow(wallGZ(kg, end)/0.12*end/16, 0.25), 0.002)

	near(t, "GZ, counted to 20°", expectStatus(t, flood(t, wallSided(kg), 1), "damage-gz", model.Pass).Actual, wallGZ(kg, 20), millimetre)
}

func listing(v *model.Vessel, heel float64) *model.Vessel {
	v.Lightship.TCG = wallGZ(v.Lightship.VCG, heel) / math.Cos(heel*math.Pi/180)
	return v
}

func TestTheHeelMayReachThirtyDegreesOnlyWithTheDeckEdgeDry(t *testing.T) {
	r := flood(t, listing(wallSided(2), 26), 1)
	near(t, "limit", expectStatus(t, r, "damage-heel", model.Pass).Required, 30, 0)
	near(t, "s", r.Damage.Survival.S, math.Sqrt(4.0/5), 0.002)
	near(t, "limit", expectStatus(t, flood(t, listing(wallSided(2), 27), 1), "damage-heel", model.Fail).Required, 25, 0)
}

func TestALollIsAllowedAndJudgedWhereSheCouldFlop(t *testing.T) {
	const kg = 5.53
	loll := degrees(math.Sqrt(2 * (kg - wallKM) / wallBM))
	r := flood(t, wallSided(kg), 1)
	near(t, "loll", r.LollAngle, loll, 0.01)
	if r.Status != model.Pass {
		t.Errorf("%s: %+v, %v", r.Status, r.Criteria, r.Warnings)
	}
	opening := under(1 - loll)
	opening.Weathertight = true
	expectStatus(t, flood(t, wallSided(kg, opening), 1), "damage-openings", model.Fail)
}

func passengerShip(v *model.Vessel, passengers float64) *model.Vessel {
	v.PassengerSurvival = &model.PassengerSurvival{Passengers: passengers, SurvivalCraftMoment: 10}
	v.Windage = []model.WindagePart{{Name: "house", Outline: [][2]float64{{0, 6}, {60, 6}, {60, 8}, {0, 8}}}}
	return v
}

func TestAPassengerShipMustAlsoBearHerHeelingMoments(t *testing.T) {
	const kg, end = 5, 18.0
	reserve := (wallGZ(kg, end) - 0.04) * length * breadth * 2.5 * sea
	near(t, "s", flood(t, passengerShip(wallSided(kg, under(end)), 1500), 1).Damage.Survival.S, reserve/(0.075*1500*0.45*breadth), 0.003)
	near(t, "s", flood(t, passengerShip(wallSided(kg, under(end)), 100), 1).Damage.Survival.S, 1, 0)
	near(t, "s at 11°", flood(t, passengerShip(listing(wallSided(3), 11), 100), 1).Damage.Survival.Final, math.Sqrt(0.5), 0.002)

	tall := passengerShip(wallSided(kg, under(end)), 100)
	tall.Windage[0].Outline[2][1], tall.Windage[0].Outline[3][1] = 42.5, 42.5
	near(t, "s in wind", flood(t, tall, 1).Damage.Survival.S, reserve/(120*60*40*(22.5-1.25)/9806), 0.003)

	roRo := passengerShip(wallSided(3, under(end)), 100)
	roRo.PassengerSurvival.RoRoSpaces = []string{"H"}
	near(t, "s of a ro-ro", flood(t, roRo, 1).Damage.Survival.S, math.Pow(end/20, 0.25), 0.002)
}

func TestAnIntermediateStageCanGovern(t *testing.T) {
	// Once this double bottom is full it has no free surface. On the way there it has a great one.
	v := passengerShip(barge(3, 5.4, box("bottom", model.Void, 2, 58, -6, 6, 0, 1)), 10)
	v.Openings = []model.Opening{{Name: "door", X: 10, Y: 6, Z: 5.8}}
	if s := flood(t, v, 1).Damage.Survival; s.Final.Value != 1 || !(s.Intermediate.Value < 1) || s.S != s.Intermediate {
		t.Errorf("%+v", s)
	}
}

func TestAPassengerShipWithoutHerDataNeverPasses(t *testing.T) {
	for _, mark := range []func(*model.Vessel, *model.Condition){
		func(v *model.Vessel, _ *model.Condition) { v.Type = "Passenger ship" },
		func(v *model.Vessel, _ *model.Condition) { v.Type = "Cruise ship" },
		func(v *model.Vessel, _ *model.Condition) { v.Type = "客货船" },
		func(v *model.Vessel, _ *model.Condition) { v.Passengers = &model.Passengers{Count: 300} },
		func(_ *model.Vessel, c *model.Condition) { c.Passengers = new(300) },
		func(_ *model.Vessel, c *model.Condition) { c.Rules = []string{"imo-passenger"} },
	} {
		v := wallSided(3)
		c := holed(v, 1)
		mark(v, &c)
		a, err := prepare(t, v).Calculate(c)
		if err != nil {
			t.Fatal(err)
		}
		expectStatus(t, &a.Result, "survival-factor", model.Unknown)
	}
}

func TestTheLeastAreaIsShownAsTheRuleStatesIt(t *testing.T) {
	c := criterion(t, flood(t, wallSided(3), 1), "damage-area")
	if got := c.Format(c.Required.Value); got != "0.0175 m·rad" {
		t.Error(got)
	}
}
