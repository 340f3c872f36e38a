// Package expect holds the comparisons that tests share.
package expect

import (
	"math"
	"strings"
	"testing"
)

// Near fails unless a figure is within a tolerance of what it should be. A NaN is near nothing.
func Near(t testing.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.9g, want %.9g ± %g", what, got, want, tolerance)
	}
}

// Error fails unless there is an error whose message holds every one of some texts.
func Error(t testing.TB, err error, texts ...string) {
	t.Helper()
	if err == nil {
		t.Errorf("no error, want one with %q", texts)
		return
	}
	for _, text := range texts {
		if !strings.Contains(err.Error(), text) {
			t.Errorf("%q is not in the message %q", text, err)
		}
	}
}
