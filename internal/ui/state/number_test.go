package state

import (
	"testing"

	"plimsoll/internal/engine/model"
)

func TestNumbersAreReadAsPeopleTypeThem(t *testing.T) {
	for text, want := range map[string]float64{"12,5": 12.5, " 12.5 ": 12.5, "12.": 12, ",5": 0.5, "−3": -3, "+3": 3, "１２。５": 12.5} {
		if got := ParseNumber(text); got != model.Known(want) {
			t.Errorf("%q is %v, want %v", text, got, want)
		}
	}
	for _, text := range []string{"", "-", ".", "1 2", "1,234.5", "1e3", "0x10", "1_0", "NaN", "Inf", "12 t", "9999999999999"} {
		if got := ParseNumber(text); got.Known {
			t.Errorf("%q is taken as %v", text, got.Value)
		}
	}
}

func TestAnyNameMakesASafeFileName(t *testing.T) {
	for name, want := range map[string]string{"../a/b.json": "a-b.json", "<b>\x00.csv": "b.csv", ".json": "plimsoll.json", "满载.json": "满载.json"} {
		if got := safeFileName(name); got != want {
			t.Errorf("%q becomes %q, want %q", name, got, want)
		}
	}
}
