package model

import "testing"

func TestAFailingFigureNeverReadsAsItsLimit(t *testing.T) {
	for _, c := range []struct {
		bound            Bound
		required, actual float64
		unit             Unit
		limit, reads     string
	}{
		{AtLeast, 1, 0.996, Ratio, "1.000", "0.996"},
		{AtLeast, 1, 0.9, Ratio, "1.00", "0.90"},
		{AtLeast, 1, 1.004, Ratio, "1.00", "1.00"},
		{AtLeast, 0.15, 0.149998, Metres, "0.150000 m", "0.149998 m"},
		{AtLeast, 0, -0.0002, Metres, "0.0000 m", "-0.0002 m"},
		{AtMost, 100, 100.04, Percent, "100.00%", "100.04%"},
	} {
		k := Judge("k", "", c.bound, c.required, c.actual, c.unit)
		if limit, reads := k.Format(c.required), k.Reading().Error(); limit != c.limit || reads != c.reads {
			t.Errorf("it reads %s against %s, and should read %s against %s", reads, limit, c.reads, c.limit)
		}
	}
}
