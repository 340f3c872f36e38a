package spaces

import (
	"math"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
)

// boxTanks is one tank, 20 × 8 × 4 m and off the centreline, by shape and by table.
func boxTanks() map[string]*Space {
	data := model.Space{SoundingPipe: &model.Pipe{X: 10.5, Y: 8}, Sensor: &model.Sensor{X: 11, Y: 2, Z: 1.1}}
	shaped, tabled := data, data
	shaped.Shape = &model.Shape{Box: &model.Box{Aft: 10, Fwd: 30, Port: 1, Starboard: 9, Bottom: 1, Top: 5}}
	for level := 4.0; level >= 0; level -= 0.5 {
		row := model.CapacityRow{Sounding: level, Volume: 160 * level, LCG: 20, TCG: 5, VCG: 1 + level/2}
		if level > 0 && level < 4 {
			row.Inertia = 20 * 8 * 8 * 8 / 12.0
		}
		tabled.Table = append(tabled.Table, row)
	}
	return map[string]*Space{"shape": New(&shaped, nil), "table": New(&tabled, nil)}
}

func TestReadingsAreCorrectedForHeelAndTrim(t *testing.T) {
	const heel, trim, lpp, level = 3, 1, 100, 2 // the level is that at the tank's middle
	across, along := math.Tan(geometry.Radians(heel)), -float64(trim)/lpp
	depthAt := func(x, y float64) float64 { return level + along*(x-20) + across*(y-5) }
	head := (depthAt(11, 2) - 0.1) / math.Sqrt(1+across*across+along*along)
	frame := geometry.Trimmed(heel, trim, lpp)
	for form, tank := range boxTanks() {
		expect.Near(t, form+" by pipe", tank.Sounded(depthAt(10.5, 8), frame), 160*level, 1e-6)
		expect.Near(t, form+" by sensor", tank.Gauged(head, frame), 160*level, 1e-6)
		expect.Near(t, form+" with a dry pipe", tank.Sounded(0, frame), 0, 0)
	}
}

func TestAWedgeInTheCornerOfAShapedTank(t *testing.T) {
	// The surface meets the bottom 0.1/0.02 = 5 m forward of the pipe, which is 0.5 m from the aft end.
	volume := boxTanks()["shape"].Sounded(0.1, geometry.Trimmed(0, 2, 100))
	expect.Near(t, "volume", volume, 8*5.5*0.11/2, 1e-9)
}

func TestContentsOfABox(t *testing.T) {
	for form, tank := range boxTanks() {
		// At 97% a table must not fade towards the zero that is printed for the full tank.
		c := tank.Holding(0.97 * 640)
		expect.Near(t, form+" sounding", c.Sounding, 3.88, 1e-8)
		expect.Near(t, form+" centre", c.Centre.Sub(geometry.Vec{X: 20, Y: 5, Z: 2.94}).Length(), 0, 1e-8)
		expect.Near(t, form+" inertia", c.Inertia, 20*512/12.0, 1e-6)
		expect.Near(t, form+" breadth", tank.Bounds.Size().Y, 8, 1e-8)
		over := tank.Holding(700)
		expect.Near(t, form+" overfull volume", over.Volume, 700, 0)
		expect.Near(t, form+" overfull height", over.Centre.Z, 3, 1e-8)
	}
}

func TestGreatestInertiaStandsAtTheWidestLevel(t *testing.T) {
	diamond := model.Prism{Aft: 0, Fwd: 10, Section: [][2]float64{{0, 0}, {3, 1.37}, {0, 5}, {-3, 1.37}}}
	tank := New(&model.Space{Shape: &model.Shape{Prism: &diamond}}, nil)
	expect.Near(t, "inertia", tank.GreatestInertia(), 10*6*6*6/12.0, 0.05)
}

func TestAnEmptyRowWithNoHeightDoesNotLowerTheTank(t *testing.T) {
	data := *boxTanks()["table"].Space
	data.Table[len(data.Table)-1].VCG = 0
	tank := New(&data, nil)
	expect.Near(t, "VCG", tank.Holding(40).Centre.Z, 1.125, 1e-9)
	expect.Near(t, "gauged volume", tank.Gauged(1.9, geometry.EvenKeel), 320, 1e-9)
}
