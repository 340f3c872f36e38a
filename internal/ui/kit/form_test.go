package kit

import (
	"testing"

	"plimsoll/internal/engine/model"
)

func TestAFigureIsSetInACopyOfEveryPartThatIsShared(t *testing.T) {
	original := model.Vessel{}
	original.Passengers = &model.Passengers{Count: 12, Decks: []model.CrowdDeck{{Area: 40}}}
	changed := original
	SetFigure(&changed, "passengers.decks[0].area", model.Known(55))
	SetFigure(&changed, "passengers.count", model.Known(30))
	SetFigure(&changed, "towing.hook.x", model.Known(-2))
	if p := changed.Passengers; p.Decks[0].Area != 55 || p.Count != 30 || changed.Towing.Hook.X != -2 {
		t.Errorf("passengers %+v, towing %+v", p, changed.Towing)
	}
	if p := original.Passengers; p.Decks[0].Area != 40 || p.Count != 12 || original.Towing != nil {
		t.Errorf("the original has changed: %+v", original)
	}
	if got := FigureAt(&changed, "passengers.count"); got != model.Known(30) {
		t.Errorf("the count reads %v", got)
	}
	for _, missing := range []string{"towing.hook.x", "passengers.decks[1].area"} {
		if FigureAt(&original, missing).Known {
			t.Errorf("%s is known", missing)
		}
	}
}

func TestABlankIsLeftOutWhereTheFileAllows(t *testing.T) {
	weight := model.Weight{TCG: 2, Aft: new(10.0)}
	SetFigure(&weight, "aft", model.Figure{})
	SetFigure(&weight, "tcg", model.Figure{})
	SetFigure(&weight, "fwd", model.Known(0))
	if weight.Aft != nil || weight.TCG != 0 || weight.Fwd == nil || *weight.Fwd != 0 {
		t.Errorf("%+v", weight)
	}
}
