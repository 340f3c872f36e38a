package ui

import (
	"strings"
	"testing"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
)

// Each field takes the keystrokes before the one that spoils it, so the loading then holds a number that nobody meant.
func TestASpoiltFieldOfTheLoadingWithdrawsTheVerdictOnEveryScreen(t *testing.T) {
	for _, field := range []struct{ route, action, arg, sound, spoilt string }{
		{"", "mass", "H1", "7", "7,050"},
		{"view=rules&tab=cargo", "grainMoment", "H1", "7", "7,050"},
		{"view=rules&tab=wind", "windSpeed", "", "20", "200"},
		{"view=damage&tab=breach", "permeability", "H1", "0", "095"},
	} {
		p := openTab(t, kittest.NewHost(), Start{Fragment: "#vessel=bulk-carrier&" + field.route})
		if field.action == "permeability" {
			p.send(kit.Event{Kind: kit.Click, Action: "space", Arg: field.arg})
		}
		p.typeIn(field.action, field.arg, field.sound)
		p.typeIn(field.action, field.arg, field.spoilt)
		p.shows("standing", "No verdict")
		p.send(kit.Event{Kind: kit.Leave})
		for _, language := range []string{"zh", "en"} {
			p.send(kit.Event{Kind: kit.Click, Action: "shell-language", Arg: language})
		}
		for _, route := range []string{"view=report", "", field.route} {
			p.send(kit.Event{Kind: routed, Value: route})
			p.shows("standing", "No verdict")
		}
		if !strings.Contains(p.html("app"), `value="`+field.spoilt+`"`) {
			t.Errorf("%s has lost its text", field.action)
		}
		if p.send(kit.Event{Kind: undo}); p.c.Analysis == nil {
			t.Errorf("undo does not mend %s: %v", field.action, p.c.Problem)
		}
	}
}

func TestASpoiltFieldThatLeavesItsScreenStillWithdrawsTheVerdict(t *testing.T) {
	p := openTab(t, kittest.NewHost(), Start{Fragment: "#vessel=trawler&view=rules&tab=wind"})
	p.typeKeys("windSpeed", "", "200")
	p.shows("standing", "from 0 to 150")
	p.send(kit.Event{Kind: kit.Click, Action: "tab"})
	p.shows("standing", "No verdict")
	p.shows("notices", "Wind at 10 m", "from 0 to 150")
	p.click("kit-discard", "")
	if p.c.Analysis == nil || p.c.Condition.WindSpeed != 0 {
		t.Errorf("the wind is %v m/s, and the problem %v", p.c.Condition.WindSpeed, p.c.Problem)
	}
}

func TestAFaultIsPlacedAsOnScreenAndNotAsInTheFile(t *testing.T) {
	p := openBarge(t, kittest.NewHost())
	p.typeIn("mass", "WB1", "99999999999")
	p.shows("standing", p.c.Ship.Space("WB1").Name+": ")
	p.typeIn("mass", "WB1", "10")
	p.send(kit.Event{Kind: routed, Value: "view=advice&goal=trim"})
	p.typeIn("trim", "", "500")
	p.shows("app", "Trim by the stern: 500 must lie")
}

func TestAWeightFarUnderTheKeelLeavesTheWeatherCriterionUnjudged(t *testing.T) {
	p := openTab(t, kittest.NewHost(), Start{Fragment: "#vessel=tug&view=report"})
	p.openFile("c.json", `{"vessel": "tug", "waterDensity": 1.025, "rules": ["imo-weather"], "weights": [{"name": "W", "mass": 50, "lcg": 17, "vcg": -100}]}`)
	p.shows("app", "gives no roll angle")
	if strings.Contains(p.text("app"), "NaN") {
		t.Error("the report shows NaN")
	}
}
