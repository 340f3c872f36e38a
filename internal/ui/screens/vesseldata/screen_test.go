package vesseldata

import (
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/ui/state/saved"
)

func TestHerDataIsShownCheckedAndSaved(t *testing.T) {
	d := kittest.Open(t, New(), "coaster-1960")
	checksum := files.Checksum(d.Ship.Vessel)
	d.Shows(checksum, "The data is consistent", "82.00")
	d.Click(actionRerun, "")
	d.Shows("9 of 9")
	if strings.Contains(d.HTML(), "<input") {
		t.Error("her data can be typed over")
	}
	d.Click("save-vessel", "")
	if saved, err := files.ReadVessel(t.Context(), d.Host.Downloads[0].Data); err != nil ||
		files.Checksum(saved) != checksum {
		t.Error(err)
	}

	d.Do(func() {
		if err := d.Vessels.Open("tug", nil); err != nil {
			t.Fatal(err)
		}
	})
	d.Lacks(checksum, "9 of 9")
}

func TestAFindingIsMarkedAsPrintedAndCleared(t *testing.T) {
	s := &screen{}
	d := kittest.Open(t, s, "barge")
	d.Do(func() {
		d.Vessels.Adopt(fleettest.Ship(t, "barge", func(v *model.Vessel) {
			v.ID, v.Openings[0].Z, v.TestConditions = "mine", 19, nil
		}), nil)
		d.Commit(d.EmptyCondition())
	})
	for _, want := range []model.Status{model.Pass, model.Unknown} {
		d.Click("as-printed", s.findings[0].Mark.Field+"@"+s.findings[0].Mark.Figures)
		kept, err := saved.Vessel(d.Host, "mine")
		if got := d.Analysis.Result.Status; err != nil || got != want || (len(kept.AsPrinted) == 1) != (want == model.Pass) {
			t.Errorf("she is %s, not %s: %v", got, want, err)
		}
	}
	d.Shows("Likely slips: 1", "It is as printed")
}
