package ui

import (
	"strings"
	"testing"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/ui/state/saved"
)

const lowKestrel, highKestrel = "kestrel-vcg-2.0.json", "kestrel-vcg-2.8.json"

func (p *tab) openFixture(t *testing.T, name string) { p.openFile(name, fixture(t, name)) }

func (p *tab) expectLightshipVCG(want float64) {
	p.t.Helper()
	if got := p.c.Ship.Vessel.Lightship.VCG; got != want {
		p.t.Errorf("her lightship's VCG is %v m, want %v m", got, want)
	}
}

func TestASavedAppDoesNotGoBackToItsOldShip(t *testing.T) {
	host, start := kittest.NewHost(), Start{Vessel: fixture(t, lowKestrel)}
	p := openTab(t, host, start)
	p.openFixture(t, "kestrel-deck-cargo.json")
	p.openFixture(t, highKestrel)
	p = openTab(t, host, start)
	p.expectLightshipVCG(2.8)
	p.shows("standing", "Fail")
	p.shows("notices", "This file holds earlier data for MV Kestrel")

	p.accept("Use the file's data")
	p = openTab(t, host, start)
	p.expectLightshipVCG(2.0)
	p.lacks("notices", "Kestrel")
}

func TestAConditionOfAnotherShipIsRefusedByTheShipsNames(t *testing.T) {
	p := openBarge(t, kittest.NewHost())
	p.openFile("towing.json", `{"vessel": "tug", "waterDensity": 1.025}`)
	p.shows("notices", "Sea-going tug")
	p.shows("notices", "Box barge")
}

func TestANewerSavedAppIsNotHiddenByTheDevice(t *testing.T) {
	host, start := kittest.NewHost(), Start{Vessel: fixture(t, highKestrel)}
	openBarge(t, host).openFixture(t, lowKestrel)
	p := openTab(t, host, start)
	p.expectLightshipVCG(2.8)
	p.shows("notices", "different data for MV Kestrel")
	p.accept("Use the device's data")
	p.expectLightshipVCG(2.0)
	openTab(t, host, start).expectLightshipVCG(2.0)
}

func TestAVesselWithATakenIDReplacesNoneWithoutAWord(t *testing.T) {
	p := openBarge(t, kittest.NewHost())
	p.openFixture(t, highKestrel)
	p.openFixture(t, highKestrel)
	p.lacks("notices", "taken the place")
	p.openFixture(t, "kestrel-deck-cargo.json")
	p.openFixture(t, "another-ship-same-id.json")
	p.shows("notices", "Another ship has taken the place of MV Kestrel")
	p.accept("Undo")
	for _, p := range []*tab{p, p.reload()} {
		p.shows("pickers", "MV Kestrel")
		p.lacks("pickers", "Another ship")
		p.shows("figure-deadweight", "displ. 900.0 t")
	}
}

func TestABundledVesselIsNotHiddenWithoutAWord(t *testing.T) {
	p := openBarge(t, kittest.NewHost())
	name := p.c.Ship.Vessel.Name
	p.openFile("v.json", strings.Replace(fixture(t, highKestrel), `"kestrel"`, `"barge"`, 1))
	p.shows("notices", "MV Kestrel has taken the place of "+name)
	p.choose("shell-vessel", "feeder")
	p.lacks("notices", "taken the place")
	p.choose("shell-vessel", "barge")
	p.accept("Undo")
	p.reload().shows("figure-deadweight", "displ. 1853.8 t")

	barge, _ := fleet.Vessel("barge")
	own, err := files.WriteVessel(*barge)
	if err != nil {
		t.Fatal(err)
	}
	p.openFile("barge.json", string(own))
	p.lacks("notices", "taken the place")
}

func TestAVesselThatAnotherTabChangedIsNotUsedAsSheWas(t *testing.T) {
	host := kittest.NewHost()
	start := Start{Vessel: fixture(t, lowKestrel)}
	showing, elsewhere := openTab(t, host, start), openTab(t, host, start)
	elsewhere.choose("shell-vessel", "barge")
	openBarge(t, host).openFixture(t, highKestrel)
	for _, p := range []*tab{showing, elsewhere} {
		p.send(kit.Event{Kind: Stored, Value: saved.VesselPrefix + "kestrel"})
	}
	showing.accept("Use the new data")
	showing.expectLightshipVCG(2.8)
	elsewhere.choose("shell-vessel", "kestrel")
	elsewhere.expectLightshipVCG(2.8)
}
