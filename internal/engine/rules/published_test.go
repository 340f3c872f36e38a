package rules_test

import (
	"encoding/json"
	"fmt"
	"math"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
)

func TestTheWeatherCriterionGivesItsTestVector(t *testing.T) {
	weather := judge(t, cargoShip(0.8, 90, sine), under("imo-weather")).Weather
	expect.Near(t, "period", value(weather.RollPeriod), 14.00, 0.005)
	expect.Near(t, "roll", value(weather.RollAngle), 19.70, 0.01)
	expect.Near(t, "wind lever", value(weather.WindLever), 0.04031, 0.00001)

	// On a sine the crossings and the areas have closed forms.
	steady, gust := value(weather.WindLever), 1.5*value(weather.WindLever)
	heel, first := math.Asin(steady/0.4)/2, math.Asin(gust/0.4)/2
	reserve := func(from, to float64) float64 { return 0.2*(math.Cos(2*from)-math.Cos(2*to)) - gust*(to-from) }
	expect.Near(t, "wind heel", radians(value(weather.WindHeel)), heel, 1e-6)
	expect.Near(t, "area a", value(weather.AreaA), -reserve(heel-radians(value(weather.RollAngle)), first), 1e-6)
	expect.Near(t, "area b", value(weather.AreaB), reserve(first, radians(50)), 1e-6)
}

func TestThe2020RulesGiveTheirTestVector(t *testing.T) {
	figures := capsizing(judge(t, cargoShip(0.8, 90, sine), under("cn-2020")), "cn-2020")
	expect.Near(t, "period", value(figures.RollPeriod), 13.42, 0.005)
	expect.Near(t, "roll", value(figures.RollAngle), 16.6, 0.05)
	expect.Near(t, "pressure", value(figures.WindPressure), 667, 1e-6)
	expect.Near(t, "wind lever", value(figures.WindLever), 0.03201, 0.00001)
}

// coasterAt is the 1960 steamer with all her weight in her lightship. Her printed displacements leave out the shell.
func coasterAt(t *testing.T, moulded, kg float64) model.Result {
	vessel, err := fleet.Vessel("coaster-1960")
	if err != nil {
		t.Fatal(err)
	}
	vessel.Lightship = model.Lightship{Mass: 1.006 * moulded, LCG: 41.2, VCG: kg}
	return judge(t, vessel, under("cn-1960"))
}

func TestTheCoasterHasHerPrintedWindLevers(t *testing.T) {
	for moulded, lever := range map[float64]float64{2000: 0.183, 2300: 0.1474, 2600: 0.1208, 2900: 0.1006, 3200: 0.0848} {
		expect.Near(t, fmt.Sprint("wind lever at ", moulded), value(capsizing(coasterAt(t, moulded, 5.5), "cn-1960").WindLever), lever, 0.002)
	}
}

func TestTheCoasterHasHerPrintedRoll(t *testing.T) {
	r := coasterAt(t, 2900, value(coasterAt(t, 2900, 5).KMT)-0.3)
	expect.Near(t, "period", value(capsizing(r, "cn-1960").RollPeriod), 19.4, 0.15)
	expect.Near(t, "roll", value(capsizing(r, "cn-1960").RollAngle), 15.61, 0.25)
}

func TestTheCoastersPassengersNeedThePrintedGM(t *testing.T) {
	coaster, err := fleet.Vessel("coaster-1960")
	if err != nil {
		t.Fatal(err)
	}
	for _, printed := range []struct {
		aboard   int
		mass, gm float64
	}{
		{520, 1500, 0.898}, {520, 2000, 0.673}, {520, 2500, 0.539}, {520, 3000, 0.531},
		{700, 1500, 1.009}, {700, 2000, 0.757}, {700, 2500, 0.606}, {700, 3000, 0.596},
	} {
		vessel := new(*coaster)
		vessel.Lightship = model.Lightship{Mass: printed.mass, LCG: 41.2, VCG: 5.5}
		if printed.mass < 2012 { // her own tables start there
			vessel = tabled(coaster.Particulars, printed.mass, 5.5, 0.8, 60, sine)
			vessel.Passengers = coaster.Passengers
		}
		condition := under("cn-1960")
		condition.Passengers = &printed.aboard
		expect.Near(t, fmt.Sprint(printed), value(row(t, judge(t, vessel, condition), "cn1960-crowding-gm").Required), printed.gm, 0.01)
	}
}

func judgeReference(t *testing.T, folder, name string, sets ...string) model.Result {
	vessel, err := files.ReadVessel(t.Context(), reference.Read(t, folder+"/vessel.json"))
	if err != nil {
		t.Fatal(err)
	}
	condition, err := files.ReadCondition(reference.Read(t, folder+"/"+name+".json"))
	if err != nil {
		t.Fatal(err)
	}
	condition.Rules = sets
	return judge(t, vessel, condition)
}

func TestTheReferenceCoasterMeetsHerCodeAsFarAsHerDataGoes(t *testing.T) {
	peaks := map[string][2]float64{"full-departure": {0.794, 47}, "empty-departure": {0.942, 50}}
	for _, name := range []string{
		"full-departure", "full-midway", "full-arrival", "empty-departure", "empty-arrival",
		"passengers-departure", "passengers-arrival", "extra-passengers-departure", "extra-passengers-arrival",
	} {
		r := judgeReference(t, "coaster-1960", name, "cn-1960")
		for _, id := range []string{"k", "gm", "max-gz", "max-gz-angle", "vanishing-angle"} {
			wantStatus(t, row(t, r, "cn1960-"+id), model.Pass)
		}
		expect.Error(t, row(t, r, "cn1960-crowding-gm").Reason, "(passengers)")
		if peak, printed := peaks[name]; printed {
			// The report read its peaks off a drawn curve, so these are the class tolerance for GZ and 3°.
			expect.Near(t, name+": greatest GZ", value(row(t, r, "cn1960-max-gz").Actual), peak[0], 0.05)
			expect.Near(t, name+": its angle", value(row(t, r, "cn1960-max-gz-angle").Actual), peak[1], 3)
		}
	}
}

func TestSofiaHasTheWeatherFiguresOfHerDocuments(t *testing.T) {
	for _, name := range []string{"homogeneous-departure", "heavy-cargo-arrival"} {
		var want struct{ WindHeel, RollAngle, RollPeriod, AreaA, AreaB float64 }
		if err := json.Unmarshal(reference.Read(t, "sofia/"+name+".expected.json"), &want); err != nil {
			t.Fatal(err)
		}
		got := judgeReference(t, "sofia", name, "imo-general", "imo-weather").Weather
		expect.Near(t, name+": wind heel", value(got.WindHeel), want.WindHeel, 0.4)
		expect.Near(t, name+": roll", value(got.RollAngle), want.RollAngle, 0.4)
		expect.Near(t, name+": area a", value(got.AreaA), want.AreaA, max(0.0012, 0.05*want.AreaA))
		expect.Near(t, name+": area b", value(got.AreaB), want.AreaB, max(0.0012, 0.05*want.AreaB))
	}
}

func TestTheResultKeepsItsPromisedNames(t *testing.T) {
	data, err := json.Marshal(judge(t, box(), withGM(1.5, everySet()...)))
	var got struct {
		Weather map[string]float64
		Rules   map[string]map[string]float64
	}
	if err == nil {
		err = json.Unmarshal(data, &got)
	}
	if err != nil {
		t.Fatal(err)
	}
	got.Rules["weather"] = got.Weather
	for place, names := range map[string][]string{
		"weather":    {"windHeel", "rollAngle", "rollPeriod", "areaA", "areaB"},
		"cn-1960":    {"windLever", "rollPeriod", "rollAngle", "capsizingLever", "k"},
		"naval-wind": {"limitingWindSpeed"},
	} {
		for _, name := range names {
			if !(got.Rules[place][name] > 0) {
				t.Errorf("%s has no %s", place, name)
			}
		}
	}
}
