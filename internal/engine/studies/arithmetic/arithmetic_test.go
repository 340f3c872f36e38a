package arithmetic

import (
	"math"
	"testing"
)

func TestAWorkingIsReadAsATextbookWritesIt(t *testing.T) {
	known := map[string]float64{"B": 12, "d": 3, "GM₁": -0.5}
	for working, want := range map[string]float64{
		"B² ÷ (12 × d)": 4, "B²/12/d": 4, "2 + 3 × 4 − 1": 13, "−d²": -9, "d³ − GM₁": 27.5,
		"√(B × d)": 6, "2 × sin 30°": 1, "(tan(60))²": 3, "arctan (d ÷ 3)": 45, "cos 60 × π": math.Pi / 2,
	} {
		if got, err := Work(working, known); err != nil || math.Abs(got-want) > 1e-12 {
			t.Errorf("%s gives %v, %v and should give %v", working, got, err, want)
		}
	}
	for _, working := range []string{"", "KG", "(1 + 2", "1 2", "B ÷ 0", "√GM₁"} {
		if got, err := Work(working, known); err == nil {
			t.Errorf("%q gives %v and should be refused", working, got)
		}
	}
}
