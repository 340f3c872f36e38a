package engine

import (
	"math"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
)

func TestWallSidedLeversByBothMethods(t *testing.T) {
	for name, vessel := range map[string]*Vessel{"direct": box(4), "booklet": boxBooklet(4, 0)} {
		r := calculate(t, vessel, Condition{})
		expect.Near(t, name+" draught", r.DraughtMid.Value, 3, 1e-9)
		expect.Near(t, name+" GM", r.GM.Value, boxKM-4, 1e-9)
		for _, heel := range []float64{-15, -5, 0, 10, 15} {
			expect.Near(t, name+" GZ", leverAt(r, heel), wallSided(boxKM-4, boxBM, heel), 1e-7)
		}
	}
}

func TestAHalfImmersedBoxAtEveryAngle(t *testing.T) {
	// Past the corner she is wall-sided again, lying on her side.
	r := calculate(t, box(3), Condition{})
	for heel := 30.0; heel <= 90; heel += 5 {
		const bm = 6 * 6 / (12 * 6.0)
		expect.Near(t, "GZ", leverAt(r, heel), -wallSided(bm-3, bm, 90-heel), 1e-6)
	}
	expect.Near(t, "deck edge", r.DeckEdgeAngle.Value, atan(0.5), 0.02)
	work := func(heel float64) float64 { // the rise of G over B
		cos := math.Cos(radians(heel))
		return (boxKM-3)*(1-cos) + boxBM/2*(1/cos+cos-2)
	}
	onHerSide := 3 + 2.5*(math.Cos(radians(60))-1) + 0.25*(1/math.Cos(radians(60))+math.Cos(radians(60))-2)
	expect.Near(t, "area to 30°", r.AreaTo30.Value, onHerSide-1.5, 2e-5)
	low := box(3)
	low.Openings = []model.Opening{{X: 30, Y: 6, Z: 3 + 6*math.Tan(radians(22))}}
	expect.Near(t, "area to flooding", calculate(t, low, Condition{}).AreaTo30.Value, work(22), 2e-5)
}

func TestLollAndList(t *testing.T) {
	for name, make := range map[string]func(float64) *Vessel{"direct": box, "booklet": func(kg float64) *Vessel { return boxBooklet(kg, 0) }} {
		for _, gm := range []float64{-0.1, -0.004} {
			r := calculate(t, make(boxKM-gm), Condition{})
			expect.Near(t, name+" loll", r.LollAngle.Value, atan(math.Sqrt(-2*gm/boxBM)), 0.05)
			if r.State != model.Lolling || r.Status != model.Fail {
				t.Errorf("%s: a ship with GM %v is %s and gets %s", name, gm, r.State, r.Status)
			}
		}
		vessel := make(4)
		vessel.Lightship.TCG = wallSided(boxKM-4, boxBM, -8) / math.Cos(radians(8))
		expect.Near(t, name+" list", calculate(t, vessel, Condition{}).Heel.Value, -8, 0.002)
	}
}

func TestTrimOfABox(t *testing.T) {
	const trim, kg = 0.7, 4
	lcb, kb := 30-5*trim/3, 1.5+trim*trim/72
	for name, vessel := range map[string]*Vessel{"direct": box(kg), "booklet": boxBooklet(kg, 0, 0.5, 1)} {
		vessel.Lightship.LCG = lcb + (kg-kb)*trim/60
		vessel.Marks = []model.Mark{{Name: "aft", X: 6}}
		r := calculate(t, vessel, Condition{})
		expect.Near(t, name+" aft", r.DraughtAft.Value, 3+trim/2, 1e-5)
		expect.Near(t, name+" forward", r.DraughtFwd.Value, 3-trim/2, 1e-5)
		expect.Near(t, name+" at the marks", r.Marks[0].Draught, 3+0.4*trim, 1e-5)
	}
}

func TestWaterDensityAndShell(t *testing.T) {
	for name, vessel := range map[string]*Vessel{"direct": box(4), "booklet": boxBooklet(4, 0)} {
		r := calculate(t, vessel, Condition{WaterDensity: 1})
		expect.Near(t, name+" draught", r.DraughtMid.Value, 3.075, 1e-9)
		expect.Near(t, name+" KM", r.KMT.Value, 3.075/2+12/3.075, 5e-4)
	}
	plated := box(4)
	plated.Particulars.ShellFactor = 1.006
	expect.Near(t, "draught with shell", calculate(t, plated, Condition{}).DraughtMid.Value, 3/1.006, 1e-9)
}

func TestSlackTankIsWallSidedToo(t *testing.T) {
	r := calculate(t, box(4), tankAt(50))
	mass := boxMass + 160.0
	draught, loss := mass/738, 20*64/12.0/mass
	gm := draught/2 + 12/draught - (boxMass*4+160)/mass - loss
	expect.Near(t, "correction", r.FreeSurfaceCorrection.Value, loss, 1e-9)
	expect.Near(t, "GM", r.GM.Value, gm, 1e-9)
	expect.Near(t, "GZ", leverAt(r, 20), wallSided(gm, 12/draught-loss, 20), 1e-6)
}

func TestWhenFreeSurfaceCounts(t *testing.T) {
	const inertia = 20 * 64 / 12.0
	moment := func(r Result) float64 { return r.FreeSurfaceCorrection.Value * r.Displacement }
	expect.Near(t, "at 97.9%", moment(calculate(t, box(4), tankAt(97.9))), inertia, 1e-6)
	expect.Near(t, "at 98%", moment(calculate(t, box(4), tankAt(98))), 0, 1e-6)
	expect.Near(t, "empty", moment(calculate(t, box(4), tankAt(0))), 0, 1e-6)
	greatest := tankAt(0)
	greatest.Loads[0].FreeSurface = model.GreatestFreeSurface
	expect.Near(t, "empty but greatest", moment(calculate(t, box(4), greatest)), inertia, 1e-6)

	// At 98% and 5° the ullage is a triangle of 0.32 m² in the corner, and the surface is its long side.
	tanker := box(4)
	tanker.Spaces[0].Kind = model.CargoTank
	surface := math.Sqrt(2*0.32/math.Tan(radians(5))) / math.Cos(radians(5))
	expect.Near(t, "a full cargo tank", moment(calculate(t, tanker, tankAt(100))), 20*surface*surface*surface/12, 1e-5)
}

func TestFloodingAngleNamesTheFirstOpening(t *testing.T) {
	vessel := box(4)
	vessel.Openings = []model.Opening{
		{Name: "High", X: 30, Y: 5, Z: 9}, {Name: "Low", X: 10, Y: -5, Z: 6.5}, {Name: "Door", X: 30, Y: 6, Z: 4, Weathertight: true},
	}
	r := calculate(t, vessel, Condition{})
	expect.Near(t, "angle", r.FloodingAngle.Value, atan(3.5/5), 0.005)
	if r.FloodingOpening != "Low" {
		t.Errorf("the opening is %q", r.FloodingOpening)
	}
}

func TestHoldsByStowageFactorCentreOrFilling(t *testing.T) {
	vessel := box(4)
	vessel.Spaces[0].Kind, vessel.Spaces[0].Density = model.Hold, 0
	for want, load := range map[float64]Load{
		0.75: {StowageFactor: new(1.2)}, 3.1: {VCG: new(3.1)}, 2: {FillsHold: true},
	} {
		load.Space = "T"
		r := calculate(t, vessel, Condition{Loads: []Load{load.WithMass(100)}})
		expect.Near(t, "height", r.Loads[0].VCG, want, 1e-8)
		expect.Near(t, "KG", r.KG.Value, (boxMass*4+100*want)/(boxMass+100), 1e-8)
		expect.Near(t, "free surface", r.FreeSurfaceCorrection.Value, 0, 1e-9)
	}
}

func TestASoundingIsTakenAtTheShipsOwnAttitude(t *testing.T) {
	vessel := box(4)
	vessel.Lightship.TCG, vessel.Lightship.LCG = 0.1, 29
	vessel.Spaces[0].SoundingPipe = &model.Pipe{X: 21, Y: 1.5}
	known := calculate(t, vessel, tankAt(50))
	sounding := 2 + 1.5*math.Tan(radians(known.Heel.Value)) + 9*known.TrimByStern.Value/60
	for _, load := range []Load{{Sounding: &sounding}, {Ullage: new(4 - sounding)}} {
		load.Space = "T"
		expect.Near(t, "volume", calculate(t, vessel, Condition{Loads: []Load{load}}).Loads[0].Volume.Value, 160, 0.01)
	}
}

func TestOilShrinksToFifteenDegrees(t *testing.T) {
	vessel := box(4)
	vessel.Spaces[0].Kind = model.Fuel
	for _, vector := range [][3]float64{{0.991, 50, 0.9760}, {0.950, 40, 0.9819}, {0.860, 30, 0.9877}} {
		load := Load{Space: "T", Volume: new(100.0), Density: &vector[0], Temperature: &vector[1]}
		mass := calculate(t, vessel, Condition{Loads: []Load{load}}).Loads[0].Mass
		expect.Near(t, "volume correction", mass/100/vector[0], vector[2], 5e-5)
	}
}
