package widgets

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

func TestALoadLineIsShownAsItsMarkAndNeverDeeper(t *testing.T) {
	for mark, want := range map[float64]string{10.1: "≤ 10.100 m", 10.2368: "≤ 10.236 m"} {
		k := model.Criterion{
			ID: model.LoadLine, Bound: model.AtMost, Unit: model.Metres, Required: model.Known(mark + model.LoadLineGrace),
		}
		if got, grace := Limit(k), Grace(words.English, k); got != want || grace != "5 mm of grace is allowed" {
			t.Errorf("a mark at %v m reads %q, with %q", mark, got, grace)
		}
	}
}
