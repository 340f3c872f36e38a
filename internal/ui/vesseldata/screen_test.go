package vesseldata

import (
	"strings"
	"testing"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/kit/kittest"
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
	d.Click(actionSaveVessel, "")
	if saved, err := files.ReadVessel(t.Context(), d.Host.Downloads[0].Data); err != nil || files.Checksum(saved) != checksum {
		t.Error(err)
	}

	d.Do(func() {
		if err := d.OpenVessel("tug", nil); err != nil {
			t.Fatal(err)
		}
	})
	d.Lacks(checksum, "9 of 9")
}
