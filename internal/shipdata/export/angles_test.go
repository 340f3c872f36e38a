package export

import (
	"math"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/tables"
)

func TestABoxsAnglesComeBackAsTheirClosedForms(t *testing.T) {
	vessel := *box().Vessel
	vessel.Openings = []model.Opening{{Name: "High", X: 25, Y: 6, Z: 4.9}, {Name: "Low", X: 25, Y: -6, Z: 4.5}}
	curves := hydrostatics.Of(prepare(&vessel), "")
	for kind, height := range map[tables.Kind]float64{tables.FloodingAngles: 4.5, tables.DeckEdgeAngles: 5} {
		data := must(Table(t.Context(), string(kind), curves, Options{Trims: []float64{0, 1}}))
		checked := 0
		for _, row := range must(tables.Read(t.Context(), kind, data, tables.Options{Lpp: 50, Cautious: true})).Angles {
			if row.TrimByStern != 0 || row.Draught < 2.6 || row.Draught > 4.4 { // she is wall-sided between
				continue
			}
			checked++
			expect.Near(t, string(kind), row.Angle, math.Atan((height-row.Draught)/6)*180/math.Pi, 0.01)
			if kind == tables.FloodingAngles && row.Opening != "Low" {
				t.Errorf("she floods by %q", row.Opening)
			}
		}
		if checked < 5 {
			t.Errorf("%s: only %d rows", kind, checked)
		}
	}
	_, err := FloodingAngles(t.Context(), hydrostatics.Of(box(), ""), Options{})
	expect.Error(t, err, "openings")
}

func TestAHullWhoseSidesDifferHasNoCrossCurves(t *testing.T) {
	for name, c := range map[string]struct {
		section [][2]float64
		says    string
	}{
		"off centre":   {[][2]float64{{-5.9, 0}, {6.1, 0}, {6.1, 5}, {-5.9, 5}}, "0.200 m apart at 0°"}, // twice her TCB
		"one low side": {[][2]float64{{-6, 0}, {6, 0}, {6, 5}, {-5, 5}, {-6, 4.3}}, "sides differ"},
	} {
		vessel := *box().Vessel
		vessel.Hull = &model.Shape{Prism: &model.Prism{Fwd: 50, Section: c.section}}
		curves := hydrostatics.Of(prepare(&vessel), "")
		_, err := CrossCurves(t.Context(), curves, Options{})
		expect.Error(t, err, c.says)
		if must(Caution(t.Context(), "hydrostatics", curves)).IsZero() {
			t.Errorf("%s: her hydrostatics come with no caution", name)
		}
	}
	for _, entry := range fleet.List() {
		curves := hydrostatics.Of(prepare(must(fleet.Vessel(entry.ID))), model.DirectMethod)
		if caution := must(curves.Asymmetry(t.Context())).Finding; !caution.IsZero() {
			t.Errorf("%s: %v", entry.ID, caution)
		}
	}
}

func TestAHouseOnOneSideEarnsNoLever(t *testing.T) {
	vessel, even := *box().Vessel, Options{Trims: []float64{0}}
	house := model.Shape{Box: &model.Box{Aft: 15, Fwd: 35, Port: 0, Starboard: 2, Bottom: 6.5, Top: 12}}
	vessel.Hull = &model.Shape{Parts: []model.Shape{*vessel.Hull, house}}
	curves := hydrostatics.Of(prepare(&vessel), "")
	expect.Error(t, must(Caution(t.Context(), "cross-curves", curves)), "worse side")
	got := must(curves.CrossCurves(t.Context(), []hydrostatics.Row{must(curves.At(2.5, 0))}))
	// At half her depth a box's waterline stays on her centre, and to port the house is dry at 60°.
	sin, cos := math.Sincos(math.Pi / 3)
	y, z := 3-25/(12*12*3.0), 2.5-25/(6*12*math.Sqrt(3))
	expect.Near(t, "KN at 60°", got.Rows[0].KN[12], y*cos+z*sin, 1e-4)
	if _, err := CrossCurves(t.Context(), curves, even); err != nil {
		t.Error(err)
	}
}
