package guidance

import (
	"math"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

func studied(t *testing.T, id string) (*stability.Analysis, *Study) {
	t.Helper()
	a := fleettest.Samples(t, id)[0]
	s, err := Of(t.Context(), a)
	if err != nil {
		t.Fatal(err)
	}
	if len(s.Columns) != 5 {
		t.Fatalf("%d columns", len(s.Columns))
	}
	return a, s
}

// The barge is 60 by 12 by 6 m. Her tanks are 10 by 10 by 2 m, and her vents 5 m out and 7.5 m up.
func TestTheBargeAgainstClosedForms(t *testing.T) {
	const area, density, tank = 720.0, 1.025, 205.0
	km := func(mass float64) float64 { draught := mass / density / area; return draught/2 + 12/draught }
	_, s := studied(t, "barge")
	expect.Near(t, "lightest", s.Columns[0].Displacement, 900, 50)
	expect.Near(t, "deepest", s.Columns[4].Displacement, 4.5*area*density, 50)
	for i, column := range s.Columns {
		mass, gm := column.Displacement, s.BallastGM[i]
		expect.Near(t, "loss", s.FreeSurface[0].Loss[i], density*1e4/12/mass, 1e-6)
		kg := (mass*(km(mass)-gm) + tank*1) / (mass + tank)
		expect.Near(t, "gain", s.Ballast[0].Gain[i].Or(math.NaN()), km(mass+tank)-kg-gm, 1e-6)

		aft, fwd := s.Scale[i].Change(ScaleMass, 60)
		sinkage := 100 * ScaleMass / density / area // a weight at the very end of a box: four times this there, and −2 at the other end
		expect.Near(t, "forward", fwd, 4*sinkage, 0.02*4*sinkage)
		expect.Near(t, "aft", aft, -2*sinkage, 0.02*4*sinkage)
	}
	deep := s.Immersion[len(s.Immersion)-1]
	expect.Near(t, "deck edge", deep.DeckEdge.Value, math.Atan((6-deep.Draught)/6)*180/math.Pi, 0.02)
	half := s.Immersion[0]
	for _, at := range s.Immersion {
		if math.Abs(at.Draught-3) < math.Abs(half.Draught-3) {
			half = at
		}
	}
	// Near half her depth, the waterline keeps close to the middle of the section at any heel.
	expect.Near(t, "flooding", half.Flooding.Value, math.Atan(4.5/5)*180/math.Pi, 2)
}

func TestTheScaleAgreesWithLoadingTheWeight(t *testing.T) {
	for _, id := range []string{"bulk-carrier", "coaster-1960"} {
		a, s := studied(t, id)
		scale, light := s.Scale[2], a.Ship.Vessel.Lightship
		cargo := scale.Displacement - light.Mass
		level := model.Condition{Weights: []model.Weight{{Mass: cargo, LCG: (scale.LCB*scale.Displacement - light.LCG*light.Mass) / cargo, VCG: 2}}}
		before := fleettest.Calculate(t, a.Ship, level).Result
		x := 0.9 * a.Ship.Vessel.Particulars.Lpp
		level.Weights = append(level.Weights, model.Weight{Mass: ScaleMass, LCG: x, VCG: 2})
		after := fleettest.Calculate(t, a.Ship, level).Result
		aft, fwd := scale.Change(ScaleMass, x)
		expect.Near(t, id+" aft", aft, 100*(after.DraughtAft.Value-before.DraughtAft.Value), 0.04*fwd)
		expect.Near(t, id+" forward", fwd, 100*(after.DraughtFwd.Value-before.DraughtFwd.Value), 0.04*fwd)
	}
}

// The code's worked example gives E = 0.0438 + 0.00403·X forward and 0.0244 − 0.0036·X aft, at a little more than her full load.
func TestTheCoastersScaleIsThePrintedOne(t *testing.T) {
	_, s := studied(t, "coaster-1960")
	for _, fromMidships := range []float64{-41, 0, 41} {
		aft, fwd := s.Scale[4].Change(ScaleMass, 41+fromMidships)
		expect.Near(t, "forward", fwd, 4.38+0.403*fromMidships, 1)
		expect.Near(t, "aft", aft, 2.44-0.36*fromMidships, 1)
	}
}

func TestTheCriticalGMReachesEveryColumn(t *testing.T) {
	_, s := studied(t, "bulk-carrier")
	for i, gm := range s.CriticalGM {
		if !gm.Known || gm.Value < 0.15-1e-3 {
			t.Errorf("at %.0f t it is %+v", s.Columns[i].Displacement, gm)
		}
	}
}
