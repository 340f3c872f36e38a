package rules_test

import (
	"encoding/json"
	"math"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/words"
)

func TestAFigureAtTheEndOfHerTablesIsABound(t *testing.T) {
	rising := func(heel float64) float64 { return 0.8 * math.Sin(heel) } // 0.693 m at 60°
	r := judge(t, cargoShip(0.8, 60, rising), under("imo-general", "cn-1960"))
	marks := r.Landmarks()
	for _, c := range []struct {
		got  words.Message
		want string
	}{
		{marks.MaxGZAngle.In(model.Degrees), "over 60°"}, {marks.VanishingAngle.In(model.Degrees), "over 60°"},
		{marks.Range.In(model.Degrees), "over 60°"}, {model.Peak(marks.MaxGZ, marks.MaxGZAngle), "over 0.693 m, at over 60°"},
		{row(t, r, "max-gz-angle").Reading(), "over 60°"}, {row(t, r, "max-gz-angle").SaysMargin("+140%"), "over +140%"},
		{row(t, r, "gz-from-30").Reading(), "over 0.693 m"}, {row(t, r, "cn1960-vanishing-angle").Reading(), "over 60°"},
		{row(t, r, "area-to-30").Reading(), "0.107 m·rad"}, // 0.8·(1 − cos 30°)
	} {
		if c.got.Error() != c.want {
			t.Errorf("%q, want %q", c.got, c.want)
		}
	}
	if !row(t, r, "cn1960-k").Over {
		t.Error("K is taken to the end of her tables, and is not marked as a bound")
	}
	if text, _ := json.Marshal(r); !strings.Contains(string(text), `"maxGzAngle":60,"vanishingAngle":60,"range":60}`) {
		t.Errorf("no bounds in %s", text)
	}
}

func TestAFigureWithinHerTablesIsNoBound(t *testing.T) {
	r := judge(t, cargoShip(0.8, 60, sine), under("imo-general"))
	if marks := r.Landmarks(); model.Peak(marks.MaxGZ, marks.MaxGZAngle).Error() != "0.400 m at 45.0°" || !marks.Range.Over {
		t.Errorf("%+v", marks)
	}
	r = judge(t, box(), withGM(1, everySet()...))
	for _, c := range r.Criteria {
		if c.Over || r.Over != (model.Bounds{}) {
			t.Errorf("her GZ vanishes, yet %s has a bound, or %+v", c.ID, r.Over)
		}
	}
}

func TestAnEscortWhoseTablesStopAt30DegreesIsTakenAtHerWorst(t *testing.T) {
	for lever, want := range map[float64]model.Status{0.1: model.Pass, 0.13: model.Unknown} {
		v := cargoShip(0.8, 30, sine) // the area to 30° is 0.1 m·rad, which is 1.47 times that of the greater lever
		v.Towing = &model.Towing{EscortMoment: lever * 9.81 * 6691}
		c := row(t, judge(t, v, under("imo-towing")), "towing-escort-reserve")
		if wantStatus(t, c, want); want == model.Pass {
			expect.Near(t, "ratio", value(c.Actual), (0.1+lever*radians(10))/(lever*radians(40)), 1e-4)
		}
	}
}
