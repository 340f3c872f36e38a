package booklet

import (
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/curve"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// A booklet is approved as it is read, so errors smaller than these are no reason to doubt it.
const (
	leverGrace = 0.004 // m
	angleGrace = 0.1   // degrees
	trimGrace  = 0.001 // of her length
)

// Nor is a failure by her booklet excused, unless its tables are rougher than a booklet's usually are.
const (
	usualStray = 0.03 // m
	usualStep  = 10.0 // degrees
	usualRange = 2.0  // degrees, of an angle of immersion
)

// excusing gives the best ends of tables that are unusually rough.
func excusing(unusual bool, best ...func(*buoyancy.Floating)) changes {
	if !unusual {
		return nil
	}
	return best
}

type changes = []func(*buoyancy.Floating)

// Roughness is what her tables can say only roughly of a loading that they have floated.
func (t *Tables) Roughness(w *weights.Weights, f *buoyancy.Floating) []buoyancy.Rough {
	displacement := w.Mass * t.vessel.Booklet.Density / w.WaterDensity
	rough := slices.DeleteFunc([]buoyancy.Rough{
		t.roughInTrim(f),
		t.roughBetweenRows(f, displacement),
		t.roughBetweenHeels(f, w.Centre().Y),
		t.roughFlooding(f),
		t.roughDeckEdge(f),
	}, func(r buoyancy.Rough) bool { return len(r.Worst)+len(r.Best) == 0 })
	if !f.Unreliable.IsZero() {
		rough = append(rough, buoyancy.Rough{Endless: true})
	}
	return rough
}

// trimEffect is the most that trim changes KM and KN by, in metres.
type trimEffect struct {
	// Trim by the stern widens the waterplane aft, and trim by the head narrows it. That changes
	// KM at once, and KN up to a ceiling.
	km, form float64
	// Any trim puts the deck under sooner at one end, which tells from about 20° on.
	deck float64
}

// effectOf bounds what was found on hulls from a box to a frigate, as shares of breadth × trim / length.
// A fine hull feels trim more than a full one.
func (t *Tables) effectOf(f *buoyancy.Floating, trim float64) trimEffect {
	ship := t.vessel.Particulars
	block := f.Volume / (ship.Lpp * ship.Breadth * f.Upright.DraughtMid)
	scale, fine := ship.Breadth*trim/ship.Lpp, numeric.Table{{0.47, 2.6}, {0.55, 1.5}, {0.7, 1}}.At(block)
	return trimEffect{km: 0.9 * fine * scale, form: 0.32 * fine * scale, deck: 0.3 * scale}
}

func (e trimEffect) ofForm(heel float64) float64 {
	return e.form * math.Tanh(e.km*math.Sin(geometry.Radians(heel))/e.form)
}

func (e trimEffect) ofDeck(heel float64) float64 { return e.deck * math.Tanh(heel*heel/1000) }

// early is the part of a change that is gone by 40°, which moves the peak of the curve.
func early(heel float64) float64 { return math.Exp(-math.Pow(heel/28, 4)) }

func (t *Tables) roughInTrim(f *buoyancy.Floating) buoyancy.Rough {
	const trimError = 0.15 // of what is found by MTC beyond the tables
	trim, lpp := f.Upright.TrimByStern, t.vessel.Particulars.Lpp
	off, table, field := t.Hydrostatics.offTrim(trim, lpp), t.Hydrostatics, "booklet.hydrostatics"
	byMTC := trimError * off
	if other := t.CrossCurves.offTrim(trim, lpp); math.Abs(other) > math.Abs(off) {
		off, table, field = other, t.CrossCurves, "booklet.crossCurves"
	}
	size := math.Abs(off) - trimGrace*lpp
	if size <= 0 {
		return buoyancy.Rough{}
	}
	e := t.effectOf(f, size)
	narrowed := func(share float64) func(*buoyancy.Floating) {
		return func(f *buoyancy.Floating) {
			f.Lose(share*e.km, func(heel float64) float64 { return share * max(e.ofForm(heel), e.ofDeck(heel)) })
		}
	}
	deckUnder := func(share float64) func(*buoyancy.Floating) {
		return func(f *buoyancy.Floating) {
			f.Lose(share*e.km/20, func(heel float64) float64 { return share * e.ofDeck(heel) })
		}
	}
	worst, best, gain := narrowed(1), deckUnder(-1), 0.0
	if off > 0 {
		worst, best, gain = deckUnder(1), narrowed(-1.2), 1
	}
	peakEarly := func(f *buoyancy.Floating) {
		f.Lose(0, func(heel float64) float64 {
			return (1-early(heel))*max(e.ofDeck(heel), (1-gain)*e.ofForm(heel)) - gain*early(heel)*e.ofForm(heel)
		})
	}
	peakLate := func(f *buoyancy.Floating) {
		f.Lose(0, func(heel float64) float64 { return (2*early(heel) - 1) * e.ofForm(heel) })
	}
	return buoyancy.Rough{
		Question: model.Warn(model.Doubt, "rough-in-trim", words.Trim(trim), table.trimsInWords()).AtVessel(field),
		Worst:    changes{trimming(worst, byMTC), trimming(peakEarly, -byMTC)},
		Best:     excusing(math.Abs(off) > oneTrimWarning*lpp, trimming(best, -byMTC), trimming(peakLate, byMTC)),
	}
}

func trimming(change func(*buoyancy.Floating), by float64) func(*buoyancy.Floating) {
	return func(f *buoyancy.Floating) {
		change(f)
		f.Upright.TrimByStern += by
	}
}

// roughBetweenRows is for tables whose rows are so far apart that a straight line between them strays.
func (t *Tables) roughBetweenRows(f *buoyancy.Floating, displacement float64) buoyancy.Rough {
	trim, heels := f.Upright.TrimByStern, t.vessel.Booklet.CrossCurves.Heel
	// BM falls as 1/Δ, which is all that two rows can tell of how their columns bend.
	rows := t.Hydrostatics.Stray(trim, displacement, func(column int) float64 {
		return map[int]float64{kmt: f.KMT - f.KB, draught: 0.1 * f.Upright.DraughtMid}[column]
	})
	kn := t.CrossCurves.Stray(trim, displacement, func(column int) float64 {
		return (f.KMT - f.KB) * math.Sin(geometry.Radians(min(30, heels[column])))
	})
	lever := numeric.Table{{0, 0}}
	for i, heel := range heels {
		if kn[i] = max(0, kn[i]-leverGrace); heel > 0 {
			lever = append(lever, [2]float64{heel, kn[i]})
		}
	}
	gm, sinkage := max(0, rows[kmt]-2*leverGrace), max(0, rows[draught]-2*leverGrace)
	byLCB := max(0, rows[lcb]*displacement/(100*f.MTC)+math.Abs(trim)*rows[mtc]/f.MTC-4*leverGrace)
	if gm+sinkage+byLCB+slices.Max(kn) == 0 {
		return buoyancy.Rough{}
	}
	end := func(share float64, shape func(heel float64) float64) func(*buoyancy.Floating) {
		return func(f *buoyancy.Floating) {
			f.Lose(share*gm, func(heel float64) float64 { return share * shape(heel) * lever.At(heel) })
			f.Upright.DraughtMid += share * sinkage
		}
	}
	unusual := max(gm, sinkage, slices.Max(kn)) > usualStray
	whole, tilted := func(float64) float64 { return 1 }, func(heel float64) float64 { return 1 - 2*early(heel) }
	return buoyancy.Rough{
		Question: model.Warn(model.Doubt, "rough-between-rows").AtVessel("booklet.crossCurves"),
		Worst:    changes{trimming(end(1, whole), byLCB), trimming(end(1, tilted), -byLCB)},
		Best:     excusing(unusual, trimming(end(-1, whole), -byLCB), trimming(end(-1, tilted), byLCB)),
	}
}

// roughBetweenHeels is for cross curves at steps of more than 5°, which can miss the bend where her deck goes under.
func (t *Tables) roughBetweenHeels(f *buoyancy.Floating, tcg float64) buoyancy.Rough {
	heels := slices.DeleteFunc(slices.Clone(t.vessel.Booklet.CrossCurves.Heel), func(h float64) bool { return h <= 0 || h > 90 })
	heels = slices.Insert(heels, 0, 0)
	upright := f.GZ.Shifted(-tcg, 0)
	strays, widest := make([]float64, len(heels)-1), 0.0
	for i := range strays {
		if step := heels[i+1] - heels[i]; step > 5.01 {
			if strays[i] = max(0, splineStray(upright, heels, i)*max(1, step*step/(usualStep*usualStep))-leverGrace); strays[i] > 0 {
				widest = max(widest, step)
			}
		}
	}
	if widest == 0 {
		return buoyancy.Rough{}
	}
	peak, _ := upright.Max(0, upright.End())
	// Each shape is nothing at the tabulated angles. It is told the share of the way through a step, and the step's middle.
	end := func(share float64, shape func(t, middle float64) float64) func(*buoyancy.Floating) {
		return func(f *buoyancy.Floating) {
			f.GZ = quartered(f.GZ, heels)
			f.Lose(0, func(heel float64) float64 {
				i, j, t := numeric.Locate(len(heels), func(k int) float64 { return heels[k] }, heel)
				return share * strays[i] * shape(numeric.Clamp(t, 0, 1), (heels[i]+heels[j])/2)
			})
		}
	}
	sag := func(t, _ float64) float64 { return 4 * t * (1 - t) }
	// A hump where the deck goes under stands early in its step, and moves the peak forward.
	aboutPeak := func(t, middle float64) float64 {
		if middle < peak {
			return -27.0 / 4 * t * (1 - t) * (1 - t)
		}
		return sag(t, middle)
	}
	withinStep := func(t, _ float64) float64 { return -math.Sin(2*math.Pi*t) / 2 }
	return buoyancy.Rough{
		Question: model.Warn(model.Doubt, "rough-between-heels", widest).AtVessel("booklet.crossCurves"),
		Worst:    changes{end(1, sag), end(1, aboutPeak), end(1, withinStep)},
		Best:     excusing(widest > usualStep, end(-1, sag), end(-1, aboutPeak), end(-1, withinStep)),
	}
}

// splineStray is how far the truth may lie from the spline in the middle of a step: as far as do the parabolas
// through its ends and the angle before, or after.
func splineStray(gz curve.Curve, heels []float64, step int) (stray float64) {
	from, to := heels[step], heels[step+1]
	thirds := []float64{-to}
	if step > 0 {
		thirds[0] = heels[step-1]
	}
	if step+2 < len(heels) {
		thirds = append(thirds, heels[step+2])
	}
	middle := (from + to) / 2
	for _, third := range thirds {
		parabola := (gz.At(from)+gz.At(to))/2 + bend([3]float64{from, to, third}, [3]float64{gz.At(from), gz.At(to), gz.At(third)}, middle)
		stray = max(stray, math.Abs(parabola-gz.At(middle)))
	}
	return stray
}

// quartered is the same curve with nodes at the quarters of each step, so that it can be bent between its angles.
func quartered(gz curve.Curve, heels []float64) curve.Curve {
	var at []float64
	for i := 1; i < len(heels); i++ {
		for quarter := range 4 {
			heel := numeric.Between(heels[i], heels[i-1], float64(quarter)/4)
			at = append(at, heel, -heel)
		}
	}
	at = append(at, 0, gz.Start(), gz.End())
	slices.Sort(at)
	fine := make(curve.Curve, 0, len(at))
	for _, heel := range slices.Compact(at) {
		fine = append(fine, gz.NodeAt(heel))
	}
	return fine
}
