package strength_test

import (
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/strength"
	"plimsoll/internal/expect"
)

// W over the middle third sags her by 5·W·g, with a shear of W·g/3. W shared between the end sixths hogs her by as much.
func TestJustPassesAndJustFails(t *testing.T) {
	amidships := func(mass float64) model.Condition { return carrying(cargo(mass, 30, 20, 40)) }
	atEnds := func(mass float64) model.Condition {
		return carrying(cargo(mass/2, 5, 0, 10), cargo(mass/2, 55, 50, 60))
	}
	for name, c := range map[string]struct {
		load    func(float64) model.Condition
		harbour bool
		id      string
		mass    float64
	}{
		"sagging":          {amidships, false, strength.BendingMoment, 40_000 / (5 * g)},
		"hogging":          {atEnds, false, strength.BendingMoment, 50_000 / (5 * g)},
		"shear":            {amidships, false, strength.ShearForce, 3 * 4000 / g},
		"harbour, sagging": {amidships, true, strength.BendingMoment, 80_000 / (5 * g)},
		"harbour, shear":   {atEnds, true, strength.ShearForce, 3 * 5000 / g},
	} {
		for share, want := range map[float64]model.Status{0.999: model.Pass, 1.001: model.Fail} {
			loading := c.load(c.mass * share)
			loading.Harbour = c.harbour
			a := calculated(t, prepared(t, barge()), loading)
			got := criterion(t, a, c.id)
			expect.Near(t, name, got.Actual.Value, 100*share, 1e-3)
			if got.Status != want || want.WorseThan(a.Result.Status) {
				t.Errorf("%s at %g of the limit: %s, and the loading %s", name, share, got.Status, a.Result.Status)
			}
		}
	}
}

func TestHowLimitsAreRead(t *testing.T) {
	const sag = -600 * 5 * g
	closed := slices.Concat(limits(0, 0, 0, 0), limits(4000, -40_000, 50_000, 20, 40), limits(0, 0, 0, 60))
	for name, c := range map[string]struct {
		limits  model.StrengthLimits
		harbour bool
		want    float64
	}{
		"between stations":    {model.StrengthLimits{Sea: limits(4000, -40_000, 1, 55, 5)}, false, 100 * sag / -40_000},
		"beyond the last":     {model.StrengthLimits{Sea: limits(4000, -40_000, 1, 5)}, false, 100 * sag / -40_000},
		"closing to zero":     {model.StrengthLimits{Sea: closed}, false, 100 * sag / -40_000},
		"no harbour limits":   {model.StrengthLimits{Sea: limits(4000, -40_000, 1, 30)}, true, 100 * sag / -40_000},
		"she must keep a hog": {model.StrengthLimits{Sea: limits(4000, 10_000, 50_000, 30)}, false, 100 * (30_000 - sag) / 20_000},
		"she may never sag":   {model.StrengthLimits{Sea: limits(4000, 0, 50_000, 0, 60)}, false, 100 * (25_000 - sag) / 25_000},
	} {
		v, loading := barge(), carrying(cargo(600, 30, 20, 40))
		v.StrengthLimits, loading.Harbour = &c.limits, c.harbour
		expect.Near(t, name, criterion(t, calculated(t, prepared(t, v), loading), strength.BendingMoment).Actual.Value, c.want, 1e-3)
	}
}

func TestNeverAPassWhereItCannotBeWorkedOut(t *testing.T) {
	bonjean := func(change func(*model.Bonjean)) func(*model.Vessel) {
		return func(v *model.Vessel) { byTables(v); change(v.Booklet.Bonjean) }
	}
	for _, c := range []struct {
		reason string
		spoil  func(*model.Vessel)
	}{
		{"(lightship.distribution)", func(v *model.Vessel) { v.Lightship.Distribution = nil }},
		{"sums to 800.0 t", func(v *model.Vessel) { v.Lightship.Distribution[0].Mass = 800 }},
		{"sums to 0.0 t", func(v *model.Vessel) { v.Lightship.Distribution[0].Mass = 0 }},
		{"at 0.00 m", func(v *model.Vessel) { v.Lightship.Distribution[0] = model.MassBlock{Aft: -30, Fwd: 30, Mass: 900} }},
		{"strengthLimits.sea", func(v *model.Vessel) { v.StrengthLimits.Sea = nil }},
		{"all zero", func(v *model.Vessel) { v.StrengthLimits.Sea = limits(0, 0, 0, 0, 60) }},
		{"(booklet.bonjean)", func(v *model.Vessel) { byTables(v); v.Booklet.Bonjean = nil }},
		{"stop at 1.00 m", bonjean(func(b *model.Bonjean) { b.Draughts[1] = 1 })},
		{"stop at 3.00 m", bonjean(func(b *model.Bonjean) { b.Draughts[0] = 3 })},
		{"Not solved", bonjean(func(b *model.Bonjean) {
			b.Stations = append(b.Stations, model.BonjeanStation{X: -1e-300, Areas: []float64{0, 0}})
			b.Stations[1].Areas = []float64{6.1, 61}
		})},
		{"do not match", bonjean(func(b *model.Bonjean) { b.Draughts[1] = 10 })},
		{"do not match", bonjean(func(b *model.Bonjean) { b.Stations[0].X, b.Stations[1].X, b.Stations[2].X = 30, 0, -30 })},
	} {
		v := barge()
		c.spoil(v)
		a := calculated(t, prepared(t, v), carrying(cargo(300, 30, 20, 40)))
		for _, id := range []string{strength.ShearForce, strength.BendingMoment} {
			if got := criterion(t, a, id); got.Status != model.Unknown || a.Result.Status == model.Pass || !strings.Contains(got.Reason.Error(), c.reason) {
				t.Errorf("%s is %s because %q, want unknown because %q", id, got.Status, got.Reason, c.reason)
			}
		}
	}
}

func TestSunkShipHasNoCurves(t *testing.T) {
	a := calculated(t, prepared(t, barge()), carrying(cargo(4000, 30, 0, 60)))
	if a.Result.Strength != nil || criterion(t, a, strength.BendingMoment).Status != model.Unknown {
		t.Errorf("she is judged: %+v", a.Strength.Criteria)
	}
}

func TestShipWithoutLimitsIsNotJudged(t *testing.T) {
	v, load := barge(), cargo(600, 30, 20, 40)
	v.StrengthLimits = nil
	a := calculated(t, prepared(t, v), carrying(load))
	expectBeam(t, a, load)
	if len(a.Strength.Criteria) > 0 {
		t.Errorf("she is judged: %+v", a.Strength.Criteria)
	}
}

func TestUnusableDataIsRefused(t *testing.T) {
	for place, spoil := range map[string]func(*model.Vessel){
		"strengthLimits.sea[1]: shearMin":       func(v *model.Vessel) { v.StrengthLimits.Sea[1].ShearMin = 4000 },
		"strengthLimits.harbour[0]: bendingMin": func(v *model.Vessel) { v.StrengthLimits.Harbour[0].BendingMin = 90_000 },
		"strengthLimits.sea[2]: x 0":            func(v *model.Vessel) { v.StrengthLimits.Sea[2].X = 0 },
		"booklet.bonjean.draughts[1]":           func(v *model.Vessel) { v.Booklet.Bonjean.Draughts[1] = 0.5 },
		"booklet.bonjean.draughts: it has 0":    func(v *model.Vessel) { v.Booklet.Bonjean.Draughts = nil },
		"booklet.bonjean.stations: it has 1":    func(v *model.Vessel) { v.Booklet.Bonjean.Stations = v.Booklet.Bonjean.Stations[:1] },
		"booklet.bonjean.stations[1].areas: it": func(v *model.Vessel) { v.Booklet.Bonjean.Stations[1].Areas = []float64{6} },
		"booklet.bonjean.stations[2].areas: -6": func(v *model.Vessel) { v.Booklet.Bonjean.Stations[2].Areas[0] = -6 },
	} {
		v := barge()
		byTables(v)
		spoil(v)
		_, err := stability.Prepare(t.Context(), v)
		expect.Error(t, err, place)
	}
}
