package clearance

import (
	"math/rand/v2"
	"slices"
	"testing"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/expect"
)

const volume = 0.8 * 220 * 32 * 12

func ship(trim float64) Ship {
	water := buoyancy.Attitude{DraughtMid: 12, TrimByStern: trim}
	return Ship{
		Vessel: &model.Vessel{
			Particulars: model.Particulars{Lpp: 220, Breadth: 32, Depth: 18},
			HighPoints:  []model.HighPoint{{Name: "Aft", X: 0, Z: 40}, {Name: "Fore", X: 220, Z: 39}},
		},
		Weights:  &weights.Weights{},
		Floating: &buoyancy.Floating{Upright: water, Rest: water, Hydrostatics: buoyancy.Hydrostatics{Volume: volume}},
	}
}

func TestTheFormulasGiveTheirVectors(t *testing.T) {
	p := passage{lpp: 220, breadth: 32, draught: 12, volume: volume, depth: 15, knots: 10}
	expect.Near(t, "Barrass, open", p.barrassShort(), 0.800, 5e-4)
	expect.Near(t, "open width", p.openWidth(), 272, 1e-9)
	expect.Near(t, "blockage", p.blockage(), 0.0941, 5e-5)
	expect.Near(t, "Barrass, full", p.barrassFull(), 0.709, 5e-4)
	expect.Near(t, "Froude number", p.froude(), 0.4241, 5e-5)
	expect.Near(t, "ICORELS", p.icorels(), 0.666, 5e-4)
	p.confined = true
	expect.Near(t, "Barrass, confined", p.barrassShort(), 1.600, 5e-4)
	expect.Near(t, "heel", heelAllowance(32, 12, 2), 0.551, 5e-4)
}

func TestClearanceTakesHerDeeperEndAndAllItsAllowances(t *testing.T) {
	s := ship(-1)
	s.Keel, s.Floating.Rest.Heel = 0.02, -0.5
	for margin, want := range map[float64]model.Status{0.82: model.Pass, 0.84: model.Fail} {
		a := s.Assess(&model.Clearance{
			Depth: new(13.0), Tide: new(2.0), Speed: new(10.0), Channel: model.OpenWater, Heel: new(1.5), Waves: new(0.3),
			Margin: margin,
		})
		expect.Near(t, "clearance", a.UnderKeel.Value, 15-12.52-0.8-0.551-0.3, 5e-4)
		if a.Criteria[0].Status != want || len(a.Warnings) > 0 {
			t.Errorf("a margin of %g is %s: %v", margin, a.Criteria[0].Status, a.Warnings)
		}
	}
}

func TestWhatCannotBeTrustedIsSaid(t *testing.T) {
	for _, c := range []struct {
		given    model.Clearance
		code     string
		severity model.Severity
	}{
		{model.Clearance{Depth: new(13.0), Speed: new(4.0)}, "barrass-range", model.Caution},
		{model.Clearance{Depth: new(20.0), Speed: new(4.0)}, "barrass-range", model.Note},
		{model.Clearance{Depth: new(22.0), Speed: new(20.0)}, "icorels-range", model.Doubt},
		{model.Clearance{Depth: new(20.0)}, "no-keel-margin", model.Caution},
		{model.Clearance{Speed: new(8.0)}, "no-water-depth", model.Doubt},
		{model.Clearance{Waves: new(1.0)}, "no-water-depth", model.Doubt},
		{model.Clearance{Overhead: 40}, "no-overhead-margin", model.Caution},
		{model.Clearance{Depth: new(13.0), Speed: new(0.0)}, "no-waves", model.Caution},
		{model.Clearance{Depth: new(13.0), Speed: new(2.0)}, "no-turn", model.Caution},
		{model.Clearance{}, "no-clearances", model.Note},
		{model.Clearance{OverheadMargin: 2}, "no-overhead", model.Doubt},
	} {
		found := ship(0).Assess(&c.given).Warnings
		if !slices.ContainsFunc(found, func(w model.Warning) bool { return w.Code == c.code && w.Severity == c.severity }) {
			t.Errorf("no %s %s in %v", c.severity, c.code, found)
		}
	}
}

func TestLessWaterOrMoreSpeedNeverHelps(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 2000 {
		given := model.Clearance{Depth: new(30 * random.Float64()), Speed: new(40 * random.Float64()), Margin: 0.5}
		given.ChannelWidth = float64(random.IntN(2)) * 400 * random.Float64()
		worse := given
		worse.Depth, worse.Speed = new(*given.Depth-random.Float64()), new(*given.Speed+random.Float64())
		before, after := ship(1).Assess(&given), ship(1).Assess(&worse)
		if !after.UnderKeel.Known || !before.passes() && after.passes() {
			t.Fatalf("%+v in %.2f m leaves %v, and worse leaves %v", given, *given.Depth, before.UnderKeel, after.UnderKeel)
		}
	}
}

func (a Assessment) passes() bool {
	return a.Criteria[0].Status == model.Pass &&
		!slices.ContainsFunc(a.Warnings, func(w model.Warning) bool { return w.Severity == model.Doubt })
}

func TestAirDraughtIsAtEachPointsOwnStation(t *testing.T) {
	expect.Near(t, "even keel", ship(0).Assess(nil).AirDraught.Value, 28, 1e-9)
	expect.Near(t, "by the stern", ship(3).Assess(nil).AirDraught.Value, 39-10.5, 1e-9)
	s := ship(0)
	s.Weights.Containers = &stowage.Stow{Roofs: []stowage.Roof{{Box: model.Box{Aft: 50, Fwd: 62, Top: 43}}}}
	a := s.Assess(&model.Clearance{Overhead: 32, OverheadMargin: 2, Depth: new(15.0), Speed: new(10.0)})
	if expect.Near(t, "containers", a.AirDraught.Value, 31, 1e-9); a.Criteria[1].Status != model.Fail {
		t.Errorf("%+v", a.Criteria[1])
	}
	s.Vessel.HighPoints = nil
	if a := s.Assess(&model.Clearance{Overhead: 90}); a.AirDraught.Known || a.Criteria[0].Status != model.Unknown {
		t.Errorf("without masts: %+v", a)
	}
}

// She draws 12 m and must keep 1 m. At her 10 knots she squats 0.8 m in open water, and 1.6 m in a channel.
func TestABlankIsTriedAtItsWorstAndATypedZeroIsZero(t *testing.T) {
	s, zero, ten := ship(0), new(0.0), new(10.0)
	s.Vessel.Particulars.ServiceSpeed = 10
	for _, c := range []struct {
		given model.Clearance
		want  model.Status
		asks  string
		left  float64
	}{
		{model.Clearance{Depth: new(15.2)}, model.Pass, "", 1.1},
		{model.Clearance{Depth: new(15.0)}, model.Unknown, "clearance.speed", 0.9},
		{model.Clearance{Depth: new(12.9)}, model.Fail, "", 0.9},
		{model.Clearance{Depth: new(13.1), Speed: zero}, model.Unknown, "clearance.tide", 0.6},
		{model.Clearance{Depth: new(13.1), Speed: zero, Tide: zero}, model.Pass, "", 1.1},
		{model.Clearance{Depth: new(14.5), Speed: ten}, model.Unknown, "clearance.channel", 0.4},
		{model.Clearance{Depth: new(14.5), Speed: ten, Channel: model.OpenWater}, model.Pass, "", 1.2},
	} {
		c.given.Margin = 1
		a, asks := s.Assess(&c.given), ""
		for _, w := range a.Warnings {
			if w.Severity == model.Doubt {
				asks += w.Path
			}
		}
		expect.Near(t, "clearance", a.UnderKeel.Value, c.left, 1e-9)
		if a.Criteria[0].Status != c.want || asks != c.asks {
			t.Errorf("%.1f m is %s, and asks %q", *c.given.Depth, a.Criteria[0].Status, asks)
		}
	}
	if a := s.Assess(&model.Clearance{Off: true, Depth: new(5.0)}); len(a.Criteria)+len(a.Warnings) > 0 {
		t.Errorf("switched off: %+v", a)
	}
}
