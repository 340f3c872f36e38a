package engine

import (
	"math"
	"slices"
	"testing"

	"plimsoll/internal/engine/model"
)

// The box: 60 × 12 × 6 m, floating at 3 m in sea water with no load.
const (
	boxMass = 60 * 12 * 3 * 1.025
	boxBM   = 12 * 12 / (12 * 3.0)
	boxKM   = 1.5 + boxBM
)

func box(kg float64) *Vessel {
	return &Vessel{
		ID: "box", Rules: []string{"imo-general"},
		Particulars: model.Particulars{Lpp: 60, Breadth: 12, Depth: 6, SummerDraught: 4.5},
		Lightship:   model.Lightship{Mass: boxMass, LCG: 30, VCG: kg},
		Hull:        &model.Shape{Box: &model.Box{Fwd: 60, Port: -6, Starboard: 6, Top: 6}},
		Spaces: []model.Space{{ID: "T", Name: "Tank", Kind: model.Ballast, Density: 1,
			Shape: &model.Shape{Box: &model.Box{Aft: 20, Fwd: 40, Port: -2, Starboard: 2, Top: 4}}}},
	}
}

// boxBooklet is the box by closed forms, at draughts of 2 to 4 m, and wall-sided as far as 18°.
func boxBooklet(kg float64, trims ...float64) *Vessel {
	v := box(kg)
	v.Hull, v.Booklet = nil, &model.Booklet{Density: 1.025, CrossCurves: model.CrossCurves{Heel: []float64{0, 5, 10, 15, 18}}}
	for _, trim := range trims {
		for step := range 41 {
			draught := 2 + 0.05*float64(step)
			mass, bm, kb := 738*draught, 12/draught, draught/2+trim*trim/(24*draught)
			v.Booklet.Hydrostatics = append(v.Booklet.Hydrostatics, model.HydrostaticRow{
				TrimByStern: trim, Draught: draught, Displacement: mass, LCB: 30 - 5*trim/draught, LCF: 30,
				KB: kb, KMT: kb + bm, MTC: mass * 300 / draught / 6000,
			})
			row := model.CrossCurveRow{TrimByStern: trim, Displacement: mass}
			for _, heel := range v.Booklet.CrossCurves.Heel {
				row.KN = append(row.KN, wallSided(kb+bm, bm, heel))
			}
			v.Booklet.CrossCurves.Rows = append(v.Booklet.CrossCurves.Rows, row)
		}
	}
	return v
}

func radians(degrees float64) float64 { return degrees * math.Pi / 180 }

func atan(ratio float64) float64 { return math.Atan(ratio) * 180 / math.Pi }

func wallSided(gm, bm, heel float64) float64 {
	tan := math.Tan(radians(heel))
	return math.Sin(radians(heel)) * (gm + bm*tan*tan/2)
}

// calculate fills in the vessel and, unless it is given, the water.
func calculate(t testing.TB, vessel *Vessel, condition Condition) Result {
	t.Helper()
	ship, err := Prepare(vessel)
	if err != nil {
		t.Fatal(err)
	}
	condition.Vessel = vessel.ID
	if condition.WaterDensity == 0 {
		condition.WaterDensity = 1.025
	}
	result, err := ship.Calculate(condition)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func with(weights ...Weight) Condition { return Condition{Weights: weights} }

func tankAt(percent float64) Condition {
	return Condition{Loads: []Load{{Space: "T", Percent: &percent}}}
}

func leverAt(r Result, heel float64) float64 {
	if i := slices.IndexFunc(r.GZ, func(l model.Lever) bool { return l.Heel == heel }); i >= 0 {
		return r.GZ[i].GZ
	}
	return math.NaN()
}

func criterion(r Result, id string) model.Criterion {
	if i := slices.IndexFunc(r.Criteria, func(c model.Criterion) bool { return c.ID == id }); i >= 0 {
		return r.Criteria[i]
	}
	return model.Criterion{}
}

func warning(r Result, code string) string {
	if i := slices.IndexFunc(r.Warnings, func(w model.Warning) bool { return w.Code == code }); i >= 0 {
		return r.Warnings[i].Message.Error()
	}
	return ""
}
