// Package booklet floats a ship by the tables of her stability booklet.
package booklet

import (
	"math"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// Tables is a booklet that is ready to be read. It never changes.
type Tables struct {
	vessel *model.Vessel
	// Hydrostatics and CrossCurves are keyed by displacement in the booklet's water; the others by draught.
	Hydrostatics, CrossCurves, Flooding, DeckEdge Table
}

// The columns of the hydrostatic table.
const (
	draught = iota
	lcb
	lcf
	kb
	kmt
	mtc
)

// usualKB is the share of the draught taken for KB where a booklet gives none. It enters only the trim, and slightly.
const usualKB = 0.53

// New sorts the tables of a valid vessel.
func New(vessel *model.Vessel) *Tables {
	b := vessel.Booklet
	angles := func(r model.AngleRow) (float64, float64, []float64) {
		return r.TrimByStern, r.Draught, []float64{r.Angle}
	}
	return &Tables{
		vessel: vessel,
		Hydrostatics: NewTable(b.Hydrostatics, func(r model.HydrostaticRow) (float64, float64, []float64) {
			if r.KB == 0 {
				r.KB = usualKB * r.Draught
			}
			return r.TrimByStern, r.Displacement, []float64{draught: r.Draught, lcb: r.LCB, lcf: r.LCF, kb: r.KB, kmt: r.KMT, mtc: r.MTC}
		}),
		CrossCurves: NewTable(b.CrossCurves.Rows, func(r model.CrossCurveRow) (float64, float64, []float64) {
			return r.TrimByStern, r.Displacement, r.KN
		}),
		Flooding: NewTable(b.FloodingAngle, angles),
		DeckEdge: NewTable(b.DeckEdgeAngle, angles),
	}
}

// Settle is Float, which is quick enough.
func (t *Tables) Settle(w *weights.Weights) *buoyancy.Floating { return t.Float(w) }

// Float finds where she rests, and her GZ curve as far as the cross curves go.
func (t *Tables) Float(w *weights.Weights) *buoyancy.Floating {
	heavier := w.WaterDensity / t.vessel.Booklet.Density
	displacement, g := w.Mass/heavier, w.Centre()
	trim := t.trim(displacement, g)
	for _, table := range []Table{t.Hydrostatics, t.CrossCurves} {
		if low, high, ok := table.Covers(trim, displacement); !ok {
			return buoyancy.Lost(model.OutsideTables, model.Warn(model.Doubt, "displacement-outside-tables", w.Mass, low*heavier, high*heavier))
		}
	}

	shares := t.Hydrostatics.Shares(trim, displacement)
	row, lpp := blend(shares), t.vessel.Particulars.Lpp
	beyond := trim - tabulatedTrim(shares)
	f := &buoyancy.Floating{
		Upright: buoyancy.Attitude{DraughtMid: row[draught] + beyond*(row[lcf]/lpp-0.5), TrimByStern: trim},
		Hydrostatics: buoyancy.Hydrostatics{
			Volume: w.Mass / w.WaterDensity,
			KB:     row[kb], KMT: t.Hydrostatics.Least(trim, displacement)[kmt],
			LCB: row[lcb] - beyond*100*row[mtc]/displacement, LCF: row[lcf],
			TPC: tonnesPerCentimetre(shares) * heavier, MTC: row[mtc] * heavier,
		},
		FreeSurfaceCorrection: w.FreeSurfaceMoment / w.Mass,
	}
	f.GM = f.KMT - g.Z - f.FreeSurfaceCorrection
	f.GZ = t.levers(trim, displacement, g.Z+f.FreeSurfaceCorrection, f.GM)
	doubtLevers(f)
	t.warnOfTrim(f)
	t.readAngles(f)
	f.GZ = f.GZ.Shifted(g.Y, 0)
	f.FindRest()
	return f
}

// trim solves LCB = LCG − (KG − KB)·trim/Lpp between the tabulated trims, and goes on by MTC from the nearest.
func (t *Tables) trim(displacement float64, g geometry.Vec) float64 {
	imbalance := func(trim float64) (lever, byMTC float64) {
		row := t.Hydrostatics.At(trim, displacement)
		lever = row[lcb] - g.X + (g.Z-row[kb])*trim/t.vessel.Particulars.Lpp
		return lever, trim + lever*displacement/(100*row[mtc])
	}
	low, high := t.Hydrostatics.Trims()
	lowLever, beyondLow := imbalance(low)
	if lowLever <= 0 {
		return beyondLow
	}
	highLever, beyondHigh := imbalance(high)
	if highLever >= 0 {
		return beyondHigh
	}
	low, high = numeric.Bisect(low, high, 1e-3, func(trim float64) bool {
		lever, _ := imbalance(trim)
		if lever > 0 {
			lowLever = lever
		} else {
			highLever = lever
		}
		return lever > 0
	})
	return low + (high-low)*lowLever/(lowLever-highLever)
}

func tabulatedTrim(shares []Share) (trim float64) {
	for _, s := range shares {
		trim += s.Weight * s.Trim
	}
	return trim
}

// tonnesPerCentimetre is the slope of the rows in use, so a booklet need not give it.
func tonnesPerCentimetre(shares []Share) (tpc float64) {
	for i := 0; i < len(shares); i += 2 {
		a, b := shares[i], shares[i+1]
		tpc += (a.Weight + b.Weight) * (b.Key - a.Key) / (100 * (b.Values[draught] - a.Values[draught]))
	}
	return tpc
}

// Trim beyond the tables, as a share of Lpp, that draws a warning and that makes the figures unreliable.
// A table at one trim is meant to be used at others, so it has more room.
const (
	oneTrimWarning, oneTrimLimit = 0.005, 0.03
	trimsWarning, trimsLimit     = 1e-5, 0.015
)

func (t *Tables) warnOfTrim(f *buoyancy.Floating) {
	trim, lpp := f.Upright.TrimByStern, t.vessel.Particulars.Lpp
	var caution []model.Warning
	for _, table := range []Table{t.Flooding, t.CrossCurves, t.Hydrostatics} {
		if table.IsEmpty() {
			continue
		}
		low, high := table.Trims()
		warning, limit, tabulated := trimsWarning, trimsLimit, table.trimsInWords()
		if low == high {
			warning, limit = oneTrimWarning, oneTrimLimit
		}
		switch beyond := math.Max(low-trim, trim-high) / lpp; {
		case beyond > limit:
			doubt := model.Warn(model.Doubt, "trim-far-outside-tables", words.Trim(trim), tabulated).AtVessel("booklet.hydrostatics")
			f.Warnings, f.Unreliable = append(f.Warnings, doubt), words.M("reason.trim-far-outside-tables")
			return
		case beyond > warning:
			caution = []model.Warning{model.Warn(model.Caution, "trim-outside-tables", words.Trim(trim), tabulated)}
		}
	}
	f.Warnings = append(f.Warnings, caution...)
}
