package words

import (
	"fmt"
	"testing"
)

func TestNestedMessagesAreTranslated(t *testing.T) {
	wrapped := fmt.Errorf("outer: %w", Heel(-1.24))
	if got := Chinese.Explain(wrapped); got != "左倾 1.2°" {
		t.Errorf("got %q", got)
	}
	if got := English.T("%s; %s", Trim(0.694), "100%d"); got != "0.69 m by the stern; 100%d" {
		t.Errorf("got %q", got)
	}
}

func TestFixedHasNoNegativeZero(t *testing.T) {
	for value, want := range map[float64]string{-0.004: "0.00", -0.006: "-0.01", 12.5: "12.50"} {
		if got := Fixed(value, 2); got != want {
			t.Errorf("Fixed(%v) = %q, want %q", value, got, want)
		}
	}
}

func TestAFigureThatRoundsToZeroHasNoSign(t *testing.T) {
	if got := English.Say(Message{Key: "%.1f %.2f %g", Args: []any{-0.04, -0.04, -0.5}}); got != "0.0 -0.04 -0.5" {
		t.Error(got)
	}
}
