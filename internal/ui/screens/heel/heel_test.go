package heel

import (
	"math"
	"reflect"
	"strings"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/ui/widgets/drawing"
)

// open floats the barge at 3 m, where KB is 1.5 m and BM 4 m, with G at 3.2 m.
func open(t *testing.T, experiment string) (*kittest.Driver, *screen) {
	s := &screen{experiment: byHand}
	d := kittest.Open(t, s, "barge", "try", experiment)
	cargo := model.Weight{Name: "Cargo", Mass: 1314, LCG: 30, VCG: 3.2}
	d.Do(func() {
		d.Commit(model.Condition{Vessel: "barge", WaterDensity: 1.025, Weights: []model.Weight{cargo}})
	})
	return d, s
}

func watch(t *testing.T, d *kittest.Driver) {
	t.Helper()
	for frame := 0; d.Page.Animating(); frame++ {
		if d.Send(kit.Event{Kind: kit.Tick, Seconds: 0.1}); frame > 1000 {
			t.Fatal("she never comes to rest")
		}
	}
}

func drag(d *kittest.Driver, action string, from, to drawing.XY) {
	d.Send(kit.Event{Kind: kit.DragStart, Action: action, X: from.X, Y: from.Y})
	d.Send(kit.Event{Kind: kit.Drag, Action: action, X: to.X, Y: to.Y})
	d.Send(kit.Event{Kind: kit.DragEnd, Action: action, X: to.X, Y: to.Y})
}

func TestTheShipTheCurveAndTheDialAllHeelHer(t *testing.T) {
	d, s := open(t, byHand)
	sin, cos := math.Sincos(geometry.Radians(20))
	drag(d, "ship", drawing.XY{X: 500, Y: drawing.SeaLevel}, drawing.XY{X: 300 + 200*cos, Y: drawing.SeaLevel + 200*sin})
	expect.Near(t, "GZ", s.pose.GZ, sin*(2.3+2*sin*sin/cos/cos), 0.001)
	d.Shows("20.0° to starboard", "turn her back")
	d.Send(kit.Event{Kind: kit.DragStart, Action: "curve", Across: 0.25})
	d.Shows("45.0° to port")
	d.Type("dial", "heel", "12,5")
	d.Shows("12.5° to starboard")
	d.Type("dial", "heel", "125")
	if d.Shows("12.5° to starboard"); !d.Fields.Mistyped() {
		t.Error("a heel beyond the curve is not marked")
	}
	d.Click("let-go", "")
	watch(t, d)
	d.Shows("She swings to 12.5° to port", "0.0°, upright")
}

func TestDraggingGTurnsAListIntoALollAndLeavesTheLoadingAlone(t *testing.T) {
	d, s := open(t, movingG)
	before := d.Condition
	d.Type("dial", "tcg", "0.2")
	watch(t, d)
	d.Shows("List:", "4.9° to starboard")
	pose := s.forces(d.Context).Section().Pose()
	drag(d, "point", pose.Point(0.2, 3.2), pose.Point(0.03, 5.6))
	watch(t, d)
	d.Shows("Loll:", "GM -0.100 m")
	expect.Near(t, "loll", s.heel, geometry.Degrees(math.Atan(math.Sqrt(2*0.1/4))), 0.01)
	d.Type("dial", "tcg", "2")
	watch(t, d)
	d.Shows("She capsizes")
	d.Click("reset", "")
	if d.Shows("Upright:", "GM 2.300 m"); !reflect.DeepEqual(before, d.Condition) {
		t.Error("the loading has changed")
	}
}

func TestALiftedWeightActsAtTheHeadWhateverTheWire(t *testing.T) {
	d, s := open(t, withDerrick)
	d.Type("dial", "mass", "100")
	d.Type("dial", "head-z", "14")
	d.Type("dial", "wire", "7")
	expect.Near(t, "KG lifted", s.played.Result.KG.Value, (2214*3.2+100*14)/2314, 1e-9)
	d.Switch("lift", "", false)
	expect.Near(t, "KG landed", s.played.Result.KG.Value, (2214*3.2+100*6)/2314, 1e-9)
}

func TestAGustSwingsHerToWhereTheAreasBalance(t *testing.T) {
	// A wall-sided ship's area to θ is GM·(1 − cos θ) + BM/2·(sec θ + cos θ − 2), which this lever matches at 20°.
	angle := geometry.Radians(20)
	lever := (2.3*(1-math.Cos(angle)) + 2*(1/math.Cos(angle)+math.Cos(angle)-2)) / angle
	d, _ := open(t, inGust)
	d.Send(kit.Event{Kind: kit.Input, Action: "dial", Arg: "lever", Number: model.Known(lever)})
	d.Click("gust", "")
	d.Shows("She gathers speed")
	watch(t, d)
	d.Shows("She swings to 20.0° to starboard")
	d.Type("dial", "lever", "1.6")
	d.Click("gust", "")
	watch(t, d)
	d.Shows("She capsizes")
}

func TestEachSlackTankIsShown(t *testing.T) {
	kittest.Open(t, New(), "barge").Shows("Slack tanks WB1 WB2")
	d, _ := open(t, byHand)
	d.Lacks("Slack tanks")
}

func TestAWeightThatSinksHerCanBeTakenOffAgain(t *testing.T) {
	d, _ := open(t, withWeight)
	deep := d.Condition
	deep.Weights = []model.Weight{{Name: "Cargo", Mass: 3100, LCG: 30, VCG: 2}}
	d.Do(func() { d.Commit(deep) })
	d.Type("dial", "mass", "700")
	d.Shows("too much for her: Sunk")
	d.Type("dial", "mass", "10")
	d.Lacks("too much")
}

func TestEveryDialOfEveryShipGoesToBothEnds(t *testing.T) {
	for _, entry := range fleet.List() {
		s := &screen{experiment: byHand}
		d := kittest.Open(t, s, entry.ID)
		for _, experiment := range []string{byHand, movingG, withWeight, withDerrick, inGust} {
			d.Click("reset", "")
			d.Click("try", experiment)
			dials, _ := s.dials(d.Context)
			for _, dial := range dials {
				if !(dial.Min <= dial.Value && dial.Value <= dial.Max) {
					t.Errorf("%s starts off its scale: %+v", entry.ID, dial)
				}
				for _, end := range []float64{dial.Min, dial.Max} {
					d.Send(kit.Event{Kind: kit.Input, Action: "dial", Arg: dial.Name, Number: model.Known(end)})
					if page := d.HTML(); strings.Contains(page, "NaN") || strings.Contains(page, "10000000") {
						t.Errorf("%s, %s at %v: a figure is no number", entry.ID, dial.Name, end)
					}
				}
			}
		}
		if d.Click("reset", ""); d.Ship.Hull == nil {
			d.Shows("her section is a sketch")
		}
	}
}
