package ui

import (
	"encoding/json"
	"errors"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/ui/state/saved"
)

func storedByVersion1(t *testing.T) *kittest.Host {
	host := kittest.NewHost()
	if err := json.Unmarshal([]byte(fixture(t, "storage-1.json")), &host.Stored); err != nil {
		t.Fatal(err)
	}
	return host
}

// The pontoon is 20 m by 10 m in fresh water, so 200 t is 1 m of draught.
func TestWhatVersion1StoredStillOpens(t *testing.T) {
	p := openTab(t, storedByVersion1(t), Start{Language: "en-GB"})
	if f := p.frame; f.Language != "zh" || f.Theme != "night" || f.Route != "vessel=pontoon" || p.c.Analysis != nil {
		t.Fatalf("opened %s in %s by %s, with problem %v", f.Route, f.Language, f.Theme, p.c.Problem)
	}
	p.typeIn("weight.vcg", "0", "4")
	p.shows("figure-draughtMid", "1.000 m")
	p.accept("显示另一份")
	p.shows("figure-draughtMid", "0.600 m")
}

func TestAnyCutInAnythingStoredIsSurvivedAndToldOf(t *testing.T) {
	for key, text := range storedByVersion1(t).Stored {
		for _, spoilt := range []string{"", "null", text[:len(text)/2], strings.Replace(text, `/1"`, `/9"`, 1)} {
			host := storedByVersion1(t)
			host.Stored[key] = spoilt
			p := openTab(t, host, Start{Fragment: "#vessel=pontoon"})
			if notices := p.text("notices"); key != "settings" && !strings.Contains(notices, "无法读取") {
				t.Errorf("%s as %q: the notices are %q", key, spoilt, notices)
			}
		}
	}
}

func TestALongLoadingIsSavedBeforeTheTabIsHidden(t *testing.T) {
	host := kittest.NewHost()
	p := openBarge(t, host)
	long := p.c.Condition
	long.Weights = nil
	for range 500 {
		long.Weights = append(long.Weights, model.Weight{Name: "Case", Mass: 1, LCG: 30, VCG: 6})
	}
	p.c.Replace(long)
	p.Handle(kit.Event{Kind: kit.Input, Action: "mass", Arg: "WB1", Value: "48.75", Numeric: true})
	p.Handle(kit.Event{Kind: hidden})
	openBarge(t, &kittest.Host{Stored: host.Stored}).shows("figure-deadweight", "displ. 1500.0 t")
}

func TestALoadingThatStorageRefusesOutlivesAChangeOfVessel(t *testing.T) {
	host := kittest.NewHost()
	host.SetError = errors.New("no room")
	p := openBarge(t, host)
	p.typeIn("mass", "WB1", "2.75")
	p.shows("notices", "no room")
	p.openFile("pontoon.json", fixture(t, "pontoon.json"))
	p.shows("notices", "Pontoon is open, but cannot be kept")
	for _, vessel := range []string{"barge", "pontoon", "barge"} {
		p.send(kit.Event{Kind: routed, Value: "#vessel=" + vessel})
	}
	p.shows("figure-deadweight", "displ. 1754.0 t")
	p.shows("standing", "Not saved")

	host.SetError = nil
	p.typeIn("mass", "WB1", "3.75")
	if strings.Contains(p.text("app"), "Not saved") {
		t.Error("the warning outlived its cause")
	}
}

func TestHalfANumberIsNotPassedOffAsTheWhole(t *testing.T) {
	host := kittest.NewHost()
	p := openBarge(t, host)
	p.typeIn("weight.mass", "0", "1,05")
	p.typeIn("weight.mass", "0", "1,050")
	if p.send(kit.Event{Kind: kit.Click, Action: "shell-save"}); len(host.Downloads) > 0 {
		t.Error("1.05 t was saved to a file")
	}
	openBarge(t, host).shows("standing", "No verdict", "1,050")
}

func TestAnIdleTabFollowsAnother(t *testing.T) {
	host := kittest.NewHost()
	idle, busy := openBarge(t, host), openBarge(t, host)
	busy.typeIn("mass", "WB1", "2.75")
	idle.send(kit.Event{Kind: Stored, Value: saved.LoadingKey("barge")})
	idle.shows("figure-deadweight", "displ. 1754.0 t")
	idle.shows("notices", "another tab")
}

func TestAVesselIsRemovedAndBroughtBack(t *testing.T) {
	host := kittest.NewHost()
	p := openBarge(t, host)
	p.openFile("pontoon.json", fixture(t, "pontoon.json"))
	p.typeIn("mass", "T", "50")
	p.send(kit.Event{Kind: kit.Click, Action: "shell-disown"})
	if strings.Contains(p.text("pickers"), "Pontoon") {
		t.Error("she is still listed")
	}
	p.accept("Undo")
	openTab(t, host, Start{}).shows("figure-deadweight", "displ. 150.0 t")
}

func TestAPanicInTheEngineLeavesNoVerdictAndKeepsTheLoading(t *testing.T) {
	host := kittest.NewHost()
	p := openBarge(t, host)
	p.shows("standing", "Pass")
	p.c.Ship.Hull = nil
	p.typeIn("mass", "WB1", "2.75")
	p.shows("standing", "No verdict", "fault in Plimsoll")
	openBarge(t, host).shows("figure-deadweight", "displ. 1754.0 t")
}

type faultyScreen struct{}

func (faultyScreen) Update(*kit.Context, kit.Event) { panic("in Update") }

func (faultyScreen) View(*kit.Context) g.Node { panic("in View") }

func TestAFaultyScreenCanBeLeft(t *testing.T) {
	p := openBarge(t, kittest.NewHost())
	p.screens["advice"] = faultyScreen{}
	p.send(kit.Event{Kind: routed, Value: "#view=advice"})
	p.shows("app", "in Update", "in View")
	p.send(kit.Event{Kind: routed, Value: "#"})
	p.shows("app", "Aft ballast")
}

func TestBoxesSurveysAndCargoPlansAsTheyWereFirstStoredStillOpen(t *testing.T) {
	host := kittest.NewHost()
	if err := json.Unmarshal([]byte(fixture(t, "storage-3.json")), &host.Stored); err != nil {
		t.Fatal(err)
	}
	p := openTab(t, host, Start{Fragment: "#vessel=feeder"})
	p.shows("app", "Containers (50)", "974.3 t")
	p.route("#vessel=barge&view=survey")
	p.shows("app", "Cargo loaded: 1260.0 t") // 1.75 m at 720 t a metre
	p.route("#vessel=bulk-carrier&view=cargo")
	if !strings.Contains(p.html("app"), `value="1.35`) {
		t.Errorf("the cargo plan lacks its stowage factor: %s", p.text("app"))
	}
	p.route("#vessel=product-tanker&view=ullage")
	p.c.Commit(p.c.EmptyCondition())
	p.click("past-recall", "")
	if report := p.c.Condition.UllageReport; report == nil || len(report.Voyages) != 5 {
		t.Errorf("her past voyages are %+v", report)
	}
}
