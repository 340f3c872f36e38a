package rules

import (
	"cmp"
	"strings"

	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// serviceArea is one of the 2020 rules.
// Those of the 1960 code are I for the first two, II for the next and III for the rest.
type serviceArea int

const (
	ocean serviceArea = iota
	hainanXisha
	offshore
	coastal
	sheltered
)

// ServiceAreas are the names that a file may give, from the roughest water to the calmest.
var ServiceAreas = []string{"I", "hainan-xisha", "II", "III", "sheltered"}

func areaNamed(name string) (serviceArea, bool) {
	switch strings.ToLower(strings.TrimSpace(name)) {
	case "i", "ocean", "unrestricted", "远海":
		return ocean, true
	case "hainan-xisha":
		return hainanXisha, true
	case "ii", "offshore", "近海":
		return offshore, true
	case "iii", "coastal", "沿海":
		return coastal, true
	case "sheltered", "遮蔽":
		return sheltered, true
	}
	return ocean, false
}

// serviceArea is the condition's or else the vessel's. The message says why there is none.
func (ship *Ship) serviceArea() (serviceArea, words.Message) {
	name := cmp.Or(ship.Condition.ServiceArea, ship.Vessel.Particulars.ServiceArea)
	area, known := areaNamed(name)
	switch {
	case name == "":
		return area, lacks("particulars.serviceArea")
	case !known:
		return area, words.M("reason.service-area", name, strings.Join(ServiceAreas, ", "))
	}
	return area, words.Message{}
}

// class is 0, 1 or 2 for area I, II or III.
func (area serviceArea) class() int { return [...]int{0, 0, 1, 2, 2}[area] }

// seaFactor is C1 of the 2020 rules, traced from their chart. It also stands for the 1960 code's lost chart of X.
func (area serviceArea) seaFactor(period float64) float64 {
	return readRow(rollPeriods[:], seaFactors[area.class()][:], period)
}

var (
	rollPeriods = [...]float64{2, 3, 3.6, 4, 5, 5.3, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 20}
	seaFactors  = [3][len(rollPeriods)]float64{
		{
			.316, .316, .316, .316, .316, .316, .304, .287, .272, .258,
			.246, .235, .225, .217, .209, .203, .197, .193, .191, .190,
		},
		{
			.316, .316, .316, .308, .290, .285, .274, .261, .250, .240,
			.230, .222, .214, .207, .202, .198, .194, .192, .191, .190,
		},
		{
			.316, .296, .285, .278, .264, .260, .252, .242, .234, .227,
			.221, .216, .211, .206, .202, .198, .194, .192, .191, .190,
		},
	}
)

// readRow is linear between the columns of a table, and holds the ends.
func readRow(keys, values []float64, key float64) float64 {
	return readRows(len(keys), func(i int) (float64, float64) { return keys[i], values[i] }, key)
}

// readRows is readRow for a vessel's table of one row or more.
func readRows(n int, row func(int) (key, value float64), key float64) float64 {
	i, j, share := numeric.Locate(n, func(k int) float64 { key, _ := row(k); return key }, key)
	_, low := row(i)
	_, high := row(j)
	return numeric.Between(low, high, numeric.Clamp(share, 0, 1))
}
