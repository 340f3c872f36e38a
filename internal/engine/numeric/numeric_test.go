package numeric

import (
	"math"
	"slices"
	"testing"
)

func TestBisectionKeepsEachEndOnItsOwnSide(t *testing.T) {
	below := func(x float64) bool { return x*x < 2 }
	if yes, no := Bisect(0.0, 2, 1e-9, below); !below(yes) || below(no) || no-yes > 1e-9 {
		t.Errorf("upwards: %v to %v", yes, no)
	}
	if yes, no := Bisect(100, 0, 1, func(n int) bool { return n >= 37 }); yes != 37 || no != 36 {
		t.Errorf("downwards: %v to %v", yes, no)
	}
	if yes, no := Halve(0.0, 2, 3, below); yes != 1.25 || no != 1.5 {
		t.Errorf("in three steps: %v to %v", yes, no)
	}
}

func TestRounding(t *testing.T) {
	got := []float64{Round(1.236, 2), Round(-1.236, 2), Round(1250, -2), Floor(1.239, 2), Floor(-1.231, 2)}
	if want := []float64{1.24, -1.24, 1300, 1.23, -1.24}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if math.Signbit(Tidy(-1e-9)) {
		t.Error("a figure was rounded to −0")
	}
}

func TestMediansLeaveTheValuesInTheirOrder(t *testing.T) {
	values := []float64{9, 1, 4, 2}
	if Median(values) != 3 || UpperMedian(values) != 4 || Median(values[:3]) != 4 || values[0] != 9 {
		t.Errorf("of %v: %v and %v", values, Median(values), UpperMedian(values))
	}
	if !math.IsNaN(Median(nil)) || !math.IsNaN(UpperMedian(nil)) {
		t.Error("no values have a median")
	}
}
