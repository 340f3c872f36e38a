package place

import (
	"reflect"
	"slices"
	"strconv"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/placing"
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

func TestALoadAboardIsMovedOnlyWhenThatIsAskedFor(t *testing.T) {
	d := kittest.Open(t, New(), "trawler")
	nets := slices.IndexFunc(d.Condition.Weights, func(w model.Weight) bool { return placing.GoodsOf(w) == model.Gear })
	tapSide(d, 7, 5.8)
	tapSide(d, 15, 3)
	tapSide(d, 7, 5.8)
	if d.Shows("First type how heavy", "do you want to move", "What is it?"); d.CanUndo() {
		t.Fatal("the loading has changed")
	}
	d.Click(actionChoose, strconv.Itoa(nets))
	d.Shows("A tap now moves “" + d.Condition.Weights[nets].Name)
	if tapSide(d, 15, 3); d.Condition.Weights[nets].InHold() == "" {
		t.Error("the nets are not below")
	}
}

func TestAWeightMayBeTypedWithItsUnit(t *testing.T) {
	for _, text := range []string{"30", "30 t", "30T", "30 tonnes", "30吨"} {
		d := kittest.Open(t, New(), "trawler")
		d.TypeKeys(actionMass, "", text)
		d.Shows("It is not aboard yet")
		if tapSide(d, 7, 5.8); last(d).Mass != 30 || d.Analysis.Result.Status != model.Fail {
			t.Errorf("%q: %.1f t, and %s", text, last(d).Mass, d.Analysis.Result.Status)
		}
	}
}

func TestARefusedWeightIsExplainedAndLeavesNoVerdict(t *testing.T) {
	for text, why := range map[string]string{
		"1,500": "could be read two ways", "-5": "0.01 t or more", "30 kg": "“30 kg” is not a number",
	} {
		d := kittest.Open(t, New(), "trawler")
		before := d.Condition.Weights
		d.TypeKeys(actionMass, "", text)
		d.Leave()
		tapSide(d, 7, 5.8)
		tapSide(d, 15, 3)
		d.Click(actionPut, "")
		if d.Shows(why, "What is it?"); d.Analysis != nil || !reflect.DeepEqual(d.Condition.Weights, before) {
			t.Errorf("%q leaves a verdict, or changes her weights", text)
		}

		d = kittest.OpenOn(t, d.Host, New(), "trawler")
		if shown, marked := d.Field(actionMass, ""); shown != text || !marked || d.Analysis != nil {
			t.Errorf("%q is %q after a reload, marked %t", text, shown, marked)
		}
		d.Type(actionMass, "", "")
		if d.Lacks(why); d.Analysis == nil {
			t.Errorf("no verdict after %q is cleared", text)
		}
	}
}

func TestWhatWasTypedSurvivesAReload(t *testing.T) {
	d := kittest.Open(t, New(), "trawler", actionGoods, string(model.Gear), actionMass, "2,5")
	d.Click(actionPut, "")
	if w := last(d); w.Mass != 2.5 || w.Stow.Goods != model.Gear {
		t.Errorf("%+v", w)
	}
}
