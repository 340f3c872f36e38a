package place

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/ui/widgets/drawing"
)

func tapSide(d *kittest.Driver, x, z float64) {
	at := drawing.Of(d.Ship).Profile().Point(x, z)
	d.Send(kit.Event{Kind: kit.Click, Action: actionTap, Arg: drawing.FromSide, X: at.X, Y: at.Y})
}

func tapAbove(d *kittest.Driver, x, y float64) {
	profile := drawing.Of(d.Ship).Profile()
	metre := profile.Point(1, 0).X - profile.Point(0, 0).X
	d.Send(kit.Event{Kind: kit.Click, Action: actionTap, Arg: drawing.FromAbove, X: profile.Point(x, 0).X, Y: y * metre})
}

func last(d *kittest.Driver) model.Weight { return d.Condition.Weights[len(d.Condition.Weights)-1] }

func TestALoadIsPlacedAndMovedByTapsAndEachIsOneStep(t *testing.T) {
	d := kittest.Open(t, New(), "trawler")
	before := d.Analysis.Result.Displacement
	tapSide(d, 15, 3)
	d.Shows("First type how heavy")
	d.Click(actionGoods, string(model.BoxedCatch))
	d.Type(actionMass, "", "10")
	tapSide(d, -9, 3)
	d.Shows("outside the ship")
	if d.CanUndo() {
		t.Fatal("the loading has changed before anything was placed")
	}

	tapSide(d, 13, 9)
	d.Shows("On deck, amidships, on the centreline")
	expect.Near(t, "VCG on a deck 5.1 m high", last(d).VCG, 6, 0.03)
	tapAbove(d, 13, 2)
	d.Shows("2.0 m to starboard")
	tapSide(d, 15, 3)
	d.Shows("In Fish hold, 2.0 m to starboard")
	expect.Near(t, "displacement", d.Analysis.Result.Displacement, before+10, 1e-9)
	if d.Analysis.Result.Heel.Value <= 1 {
		t.Errorf("she heels %.1f°", d.Analysis.Result.Heel.Value)
	}
	for range 3 {
		d.Do(d.Undo)
	}
	expect.Near(t, "after undo", d.Analysis.Result.Displacement, before, 0)
	d.Shows("What is it?")
}

func TestTheKeyboardDoesAllThatAFingerDoes(t *testing.T) {
	for _, vessel := range []string{"tug", "coaster-1960"} {
		d := kittest.Open(t, New(), vessel)
		d.Type(actionMass, "", "4")
		d.Choose(actionWhere, "", "15")
		d.Click(actionPut, "")
		small := last(d)
		d.Click(actionNudge, "port")
		d.Click(actionNudge, "forward")
		d.TypeKeys(actionWeigh, "", "20")
		if w := last(d); w.TCG >= 0 || w.LCG <= small.LCG || w.VCG <= small.VCG || w.Windage.Area <= small.Windage.Area {
			t.Errorf("%s: %+v has become %+v", vessel, small, w)
		}
		d.Type(actionWeigh, "", "2x")
		if d.Analysis != nil {
			t.Errorf("%s has a verdict for a mistyped weight", vessel)
		}
		d.Type(actionWeigh, "", "2")
		d.Click(actionRemove, "")
		d.Shows("Deck cargo is taken off", "What is it?")
	}
}

func TestATapTakesUpALoadWithoutMovingIt(t *testing.T) {
	d := kittest.Open(t, New(), "trawler")
	tapSide(d, 7, 5.8)
	if d.Shows("Tap again to move it"); d.CanUndo() {
		t.Error("the loading has changed")
	}
}

func TestWhatWasTypedSurvivesAReload(t *testing.T) {
	d := kittest.Open(t, New(), "trawler", actionGoods, string(model.Gear), actionMass, "2,5")
	d.Click(actionPut, "")
	if w := last(d); w.Mass != 2.5 || w.Stow.Goods != model.Gear {
		t.Errorf("%+v", w)
	}
}
