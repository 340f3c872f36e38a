package spaces

import (
	"slices"
	"testing"

	"plimsoll/internal/engine/model"
)

// printed is a tank 10 m long and 4 m high whose breadth is a function of the level. Its table has a row
// every half metre, with zero for the inertia of some rows. The exact surface comes by thin slices.
func printed(breadth func(level float64) float64, blank ...int) (tank *Space, exact []Contents) {
	const slicesToARow, slice = 500, 0.001
	data, volume, moment := model.Space{Table: []model.CapacityRow{{LCG: 20}}}, 0.0, 0.0
	for i := 1; i <= 8*slicesToARow; i++ {
		level := (float64(i) - 0.5) * slice
		b := breadth(level)
		volume, moment = volume+10*b*slice, moment+10*b*slice*level
		exact = append(exact, Contents{Volume: volume, Inertia: 10 * b * b * b / 12})
		if i%slicesToARow == 0 {
			row := model.CapacityRow{Sounding: float64(i) * slice, Volume: volume, LCG: 20, VCG: moment / max(volume, 1e-9)}
			if !slices.Contains(blank, i/slicesToARow) {
				row.Inertia = exact[i-1].Inertia
			}
			data.Table = append(data.Table, row)
		}
	}
	return New(&data, nil), exact
}

func stepped(at, below, above float64) func(float64) float64 {
	return func(level float64) float64 {
		if level < at {
			return below
		}
		return above
	}
}

func TestZeroInertiasNeverThinOutAFlatTank(t *testing.T) {
	for name, c := range map[string]struct {
		breadth func(float64) float64
		blank   []int
	}{
		"a box":                    {stepped(0, 0, 8), []int{8}},
		"several rows at each end": {stepped(0, 0, 8), []int{1, 2, 7, 8}},
		"a gap in the middle":      {stepped(0, 0, 8), []int{4}},
		"narrow below a step":      {stepped(0.5, 3, 9), nil},
		"a floor above the datum":  {stepped(0.25, 0, 8), nil},
		"a dry row":                {stepped(0.75, 0, 8), nil},
		"a trunk on top":           {stepped(3.7, 8, 0.5), []int{8}},
	} {
		tank, exact := printed(c.breadth, c.blank...)
		for i, want := range exact {
			beyondStep := name == "narrow below a step" && i >= 500 // where no zero is printed
			if got := tank.Holding(want.Volume).Inertia; got < want.Inertia*(1-1e-9) && !beyondStep {
				t.Errorf("%s: %.1f m⁴ with %.1f m³, want %.1f", name, got, want.Volume, want.Inertia)
				break
			}
		}
	}
}

func TestATaperIsNotTakenForAFlatEnd(t *testing.T) {
	for name, c := range map[string]struct {
		breadth  func(float64) float64
		from, to int // the slices of the step in question
	}{
		"a V":             {func(level float64) float64 { return 2 * level }, 0, 500},
		"a V under walls": {func(level float64) float64 { return min(8, 16*level) }, 0, 500},
		"a gable":         {func(level float64) float64 { return 2 * (4 - level) }, 3500, 4000},
	} {
		tank, exact := printed(c.breadth, 8)
		// Inertia goes as the volume to the power 1.5, from which a chord strays by 4/27 of the step.
		widest := max(exact[c.from].Inertia, exact[c.to-1].Inertia)
		for _, want := range exact[c.from:c.to] {
			if over := (tank.Holding(want.Volume).Inertia - want.Inertia) / widest; over < -0.01 || over > 0.16 {
				t.Errorf("%s: over by %.2f of the step with %.2f m³", name, over, want.Volume)
				break
			}
		}
	}
}
