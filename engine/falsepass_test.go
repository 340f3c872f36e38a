package engine

import (
	"encoding/json"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
)

func wantVerdict(t *testing.T, r Result, status model.Status, state model.State) {
	t.Helper()
	if r.Status != status || r.State != state {
		t.Errorf("she is %s and gets %s, want %s and %s; warnings %v", r.State, r.Status, state, status, r.Warnings)
	}
}

func TestNamedStatesFailAndShowNoDraughts(t *testing.T) {
	wantVerdict(t, calculate(t, box(3), Condition{}), model.Pass, model.Upright)
	for _, c := range []struct {
		weight Weight
		state  model.State
	}{
		{Weight{Mass: boxMass + 1, LCG: 30, VCG: 3}, model.Sunk},
		{Weight{Mass: 1800, LCG: 59, VCG: 3}, model.Sunk},
		{Weight{Mass: 500, LCG: 30, VCG: 25}, model.Capsized},
		{Weight{Mass: 900, LCG: 30, TCG: 6, VCG: 6}, model.Capsized},
	} {
		r := calculate(t, box(3), with(c.weight))
		wantVerdict(t, r, model.Fail, c.state)
		if text, err := json.Marshal(r); err != nil || strings.Contains(string(text), `"draughtMid"`) {
			t.Errorf("%v: %s", err, text)
		}
	}
}

func TestOutsideTheTablesIsUnknownAndGivesTheRange(t *testing.T) {
	const top = 738 * 4.0
	r := calculate(t, boxBooklet(3, 0), with(Weight{Mass: top*1.0011 - boxMass, LCG: 30, VCG: 3}))
	wantVerdict(t, r, model.Unknown, model.OutsideTables)
	if message := warning(r, "displacement-outside-tables"); !strings.Contains(message, "1476.0 to 2952.0") || r.GM.Known {
		t.Errorf("GM %v, with the message %q", r.GM, message)
	}
	r = calculate(t, boxBooklet(3, 0), with(Weight{Mass: top*1.0009 - boxMass, LCG: 30, VCG: 3}))
	expect.Near(t, "draught just beyond the table", r.DraughtMid.Value, 4*1.0009, 1e-9)
}

func TestTrimBeyondTheTablesWarnsAndThenIsUnknown(t *testing.T) {
	trimmed := func(trim float64) Result {
		vessel := boxBooklet(3, 0, 0.5)
		vessel.Lightship.LCG = 30 - 5*trim/3
		return calculate(t, vessel, Condition{})
	}
	if r := trimmed(-0.3); warning(r, "trim-outside-tables") == "" || criterion(r, "gm").Status != model.Pass {
		t.Errorf("near the tables: %v", r.Warnings)
	}
	if r := trimmed(2); r.Status != model.Unknown || criterion(r, "gm").Status != model.Unknown {
		t.Errorf("far outside them: %s, %v", r.Status, r.Warnings)
	}
}

func TestAShortCurveProvesNothingBeyondItsEnd(t *testing.T) {
	r := calculate(t, boxBooklet(1, 0), Condition{})
	wantVerdict(t, r, model.Unknown, model.Upright)
	for _, id := range []string{"area-to-30", "area-to-40", "area-30-to-40", "gz-from-30", "max-gz-angle"} {
		if c := criterion(r, id); c.Status != model.Unknown {
			t.Errorf("%s is %s on a curve that ends at 18°", id, c.Status)
		}
	}
	if r.VanishingAngle.Known || r.GZ[len(r.GZ)-1].Heel != 18 {
		t.Errorf("the curve was extended: %v", r.GZ)
	}
}

func TestAnOpeningOnEitherSideCutsTheCurve(t *testing.T) {
	if warning(calculate(t, box(3), Condition{}), "no-flooding-data") == "" {
		t.Error("nothing says that flooding was left out")
	}
	for _, y := range []float64{-6, 6} {
		vessel := box(3)
		vessel.Lightship.TCG = 0.05
		vessel.Openings = []model.Opening{{X: 30, Y: y, Z: 6}}
		r := calculate(t, vessel, Condition{})
		wantVerdict(t, r, model.Fail, model.Listing)
		expect.Near(t, "area from 30°", criterion(r, "area-30-to-40").Actual.Value, 0, 0)
	}
}

func TestLoadLineHasItsGraceAndFreshWaterAllowance(t *testing.T) {
	// A box rises by 1/40 of her draught from fresh water to salt.
	for _, c := range []struct {
		draught, density float64
		want             model.Status
	}{{4.504, 1.025, model.Pass}, {4.506, 1.025, model.Fail}, {4.615, 1, model.Pass}, {4.62, 1, model.Fail}, {4.7, 0.96, model.Fail}} {
		condition := with(Weight{Mass: 720*c.draught*c.density - boxMass, LCG: 30, VCG: 1})
		condition.WaterDensity = c.density
		if got := criterion(calculate(t, box(3), condition), "load-line").Status; got != c.want {
			t.Errorf("%v m in water of %v: %s", c.draught, c.density, got)
		}
	}
}

func TestAnOverfullTankIsKeptAndFails(t *testing.T) {
	wantVerdict(t, calculate(t, box(3), tankAt(100.1)), model.Pass, model.Upright)
	wantVerdict(t, calculate(t, box(3), tankAt(101)), model.Unknown, model.Upright)
	r := calculate(t, box(3), tankAt(101.1))
	wantVerdict(t, r, model.Fail, model.Upright)
	expect.Near(t, "displacement", r.Displacement, boxMass+320*1.011, 1e-9)
}

func TestEntriesThatWouldFlatterHerNeverPass(t *testing.T) {
	for code, condition := range map[string]Condition{
		"negative-load":         tankAt(-10),
		"weight-below-keel":     with(Weight{Mass: 100, LCG: 30, VCG: -8}),
		"negative-free-surface": with(Weight{Mass: 1, LCG: 30, VCG: 3, FreeSurfaceMoment: -500}),
		"water-density":         {WaterDensity: 1.3},
		"no-rules":              {Rules: []string{}},
	} {
		if r := calculate(t, box(3), condition); r.Status == model.Pass || warning(r, code) == "" {
			t.Errorf("%s: %s, %v", code, r.Status, r.Warnings)
		}
	}
}
