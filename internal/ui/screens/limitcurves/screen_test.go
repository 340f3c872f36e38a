package limitcurves

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
)

func TestTheLimitsFollowTheLoadingAndAreNeverStale(t *testing.T) {
	s := &screen{}
	d := kittest.Open(t, s, "barge")
	d.Shows("G may rise", "Governing limit", "This loading")

	high := d.Condition
	high.Weights = []model.Weight{{Name: "Tower", Mass: 300, LCG: 30, VCG: 25}}
	d.Commit(high)
	s.Update(d.Context, kit.Event{Kind: kit.LoadingChanged})
	if d.Lacks("G may rise"); s.curves != nil {
		t.Error("the old limits outlive their loading")
	}
	d.Do(func() {})
	d.Shows("G must come down")
}

func TestARuleThatLacksDataGivesNoLimit(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	naval := d.Condition
	naval.Rules = []string{"imo-general", "naval-wind"}
	d.Do(func() { d.Commit(naval) })
	d.Shows("cannot be judged", "her rated wind speed")
	d.Lacks("G may rise")
}
