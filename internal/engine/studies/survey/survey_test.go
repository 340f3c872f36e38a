package survey

import (
	"math"
	"slices"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

func check(t *testing.T, a *stability.Analysis, observed model.Survey) *Report {
	t.Helper()
	r, err := Check(a, observed)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func warns(t *testing.T, r *Report, status model.Status, code string) {
	t.Helper()
	if r.Status != status || !slices.ContainsFunc(r.Warnings, func(w model.Warning) bool { return w.Code == code }) {
		t.Errorf("want %s with %s, got %s with %v", status, code, r.Status, r.Warnings)
	}
}

func levelAt(aft, mid, fwd, density float64) model.Survey {
	both := func(draught float64) model.DraughtReadings {
		return model.DraughtReadings{Port: &draught, Starboard: new(draught)}
	}
	return model.Survey{Aft: both(aft), Mid: both(mid), Fwd: both(fwd), DockDensity: &density}
}

// readOff is what a surveyor would see of a ship.
func readOff(a *stability.Analysis) model.Survey {
	x, _ := Marks(a.Ship.Vessel)
	p, rest := a.Ship.Vessel.Particulars, a.Floating.Rest
	at := func(i int, breadth float64) model.DraughtReadings {
		draught, lean := rest.Draught(x[i], p.Lpp), breadth/2*math.Tan(geometry.Radians(rest.Heel))
		return model.DraughtReadings{Port: new(draught - lean), Starboard: new(draught + lean)}
	}
	return model.Survey{Aft: at(0, p.Breadth/4), Mid: at(1, p.Breadth), Fwd: at(2, 0), DockDensity: &a.Condition.WaterDensity}
}

func carrying(t *testing.T, a *stability.Analysis, weights ...model.Weight) *stability.Analysis {
	condition := a.Condition
	condition.Weights = slices.Concat(condition.Weights, weights)
	return fleettest.Calculate(t, a.Ship, condition)
}

// tabulated has 30,000 t at 8.615 m, a TPC of 40, the LCF 2 m abaft amidships, and an MTC that grows by 20 a metre.
func tabulated(t *testing.T, marks ...model.Mark) *stability.Analysis {
	book := &model.Booklet{Density: 1.025, CrossCurves: model.CrossCurves{Heel: []float64{0, 20, 40, 60}}}
	for _, above := range []float64{-2, -1, 0, 1, 2} {
		book.Hydrostatics = append(book.Hydrostatics, model.HydrostaticRow{
			Draught: 8.615 + above, Displacement: 30000 + 4000*above, TPC: 40, LCB: 76, LCF: 73, KMT: 10, MTC: 400 + 20*above,
		})
		book.CrossCurves.Rows = append(book.CrossCurves.Rows, model.CrossCurveRow{Displacement: 30000 + 4000*above, KN: []float64{0, 3.5, 6.6, 8.2}})
	}
	ship, err := stability.Prepare(t.Context(), &model.Vessel{
		ID: "table", Name: "Table", Booklet: book, Marks: marks, Lightship: model.Lightship{Mass: 29868, LCG: 74.4, VCG: 8},
		Particulars: model.Particulars{Lpp: 150, Breadth: 28, Depth: 14, SummerDraught: 10},
	})
	if err != nil {
		t.Fatal(err)
	}
	return fleettest.Calculate(t, ship, model.Condition{Vessel: "table", WaterDensity: 1.018})
}

func TestTheWorkedSurvey(t *testing.T) {
	d := check(t, tabulated(t), levelAt(9.20, 8.62, 8.00, 1.018)).Draughts
	expect.Near(t, "quarter mean", d.QuarterMean, 8.615, 1e-9)
	expect.Near(t, "first trim correction", d.FirstTrimCorrection, 64.0, 0.05)
	expect.Near(t, "second trim correction", d.SecondTrimCorrection, 9.6, 0.05)
	expect.Near(t, "displacement", d.Displacement, 29868.2, 0.05)

	byHead := check(t, tabulated(t), levelAt(8.00, 8.62, 9.20, 1.018)).Draughts
	expect.Near(t, "first correction by the head", byHead.FirstTrimCorrection, -64.0, 0.05)
	expect.Near(t, "second correction by the head", byHead.SecondTrimCorrection, 9.6, 0.05)
}

func TestReadingsAreCarriedFromTheMarksAndTheKeel(t *testing.T) {
	// The same waterline, which falls 8 mm a metre, read at other places and from under a keel of 20 mm.
	observed := levelAt(9.20-0.040+0.02, 8.62+0.008+0.02, 8.00+0.016+0.02, 1.018)
	observed.KeelThickness = new(0.02)
	a := tabulated(t, model.Mark{Name: "A", X: 5}, model.Mark{Name: "M", X: 74}, model.Mark{Name: "F", X: 148})
	expect.Near(t, "displacement", check(t, a, observed).Draughts.Displacement, 29868.2, 0.05)
}

func TestAShipAgreesWithHerOwnDraughts(t *testing.T) {
	var ships []*stability.Analysis
	for _, entry := range fleet.List() {
		ships = append(ships, fleettest.Samples(t, entry.ID)...)
	}
	for _, a := range ships {
		if math.Abs(a.Result.Heel.Or(90)) > 5 {
			continue
		}
		r := check(t, a, readOff(a))
		off := r.Comparison.Unexplained
		if a.Result.Method == model.BookletMethod {
			off -= r.Draughts.SecondTrimCorrection // tables at one trim float her without it
		}
		if r.Status != model.Pass || math.Abs(off) > r.Comparison.Tolerance/2 {
			t.Errorf("%s, %s: %+v, %v", a.Result.Vessel, a.Result.Condition, r.Comparison, r.Warnings)
		}
	}
}

func TestAHiddenWeightIsWeighedAndPlaced(t *testing.T) {
	for id, hidden := range map[string]model.Weight{
		"bulk-carrier": {Mass: 600, LCG: 130, TCG: 4, VCG: 9},
		"coaster-1960": {Mass: -80, LCG: 25, TCG: 0.5, VCG: 5},
	} {
		entered := fleettest.Sample(t, id, "arrival")
		r := check(t, entered, readOff(carrying(t, entered, hidden)))
		expect.Near(t, id+" tonnes", r.Comparison.Unexplained, hidden.Mass, 0.02*math.Abs(hidden.Mass))
		expect.Near(t, id+" lcg", r.Comparison.LCG.Value, hidden.LCG, 1)
		expect.Near(t, id+" tcg", r.Comparison.TCG.Value, hidden.TCG, 0.15)
		if r.Status != model.Unknown || !r.Disagrees() {
			t.Errorf("%s: %s", id, r.Status)
		}
	}
}

func TestAWeightInTheWrongPlaceShowsInTrimOrHeel(t *testing.T) {
	entered := fleettest.Sample(t, "barge", "Level")
	moved := func(x, y float64) *Report {
		return check(t, entered, readOff(carrying(t, entered, model.Weight{Mass: -100, LCG: 30, VCG: 3}, model.Weight{Mass: 100, LCG: x, TCG: y, VCG: 3})))
	}
	warns(t, moved(40, 0), model.Unknown, "survey-trim")
	warns(t, moved(30, 2), model.Unknown, "survey-heel")
}

func TestSubmergedMarksAreNeverWithinTolerance(t *testing.T) {
	a := carrying(t, fleettest.Sample(t, "barge", "Level"), model.Weight{Mass: 1107, LCG: 30, VCG: 2}) // to 4.5 m
	warns(t, check(t, a, levelAt(4.44, 4.53, 4.44, 1.025)), model.Unknown, "survey-over-marks")
}

func TestSlipsInTheReadingsAreCaught(t *testing.T) {
	a := fleettest.Sample(t, "barge", "Level")
	warns(t, check(t, a, levelAt(2.7, 3.1, 2.7, 1.025)), model.Pass, "survey-bent")
	warns(t, check(t, a, levelAt(30, 30, 30, 1.025)), model.Unknown, "survey-outside-tables")
	observed := levelAt(3, 3, 3, 1.025)
	observed.Aft = model.DraughtReadings{Port: new(2.8), Starboard: new(3.2)}
	warns(t, check(t, a, observed), model.Pass, "survey-twisted")
	observed.Fwd.Port = nil
	warns(t, check(t, a, observed), model.Unknown, "survey-unfinished")
	_, err := Check(a, levelAt(3, 3, 3, 1025))
	expect.Error(t, err, "survey.dockDensity")
}

func TestGMFromTheRoll(t *testing.T) {
	a := fleettest.Sample(t, "barge", "Level")
	// f = 2 (0.373 + 0.023 × 12/3 − 0.043 × 60/100) = 0.8784
	period := func(gm float64) *float64 { return new(0.8784 * 12 / math.Sqrt(gm)) }
	agreeing := check(t, a, model.Survey{RollTime: period(a.Result.GM.Value)})
	expect.Near(t, "GM", agreeing.Roll.GM, a.Result.GM.Value, 1e-6)
	if agreeing.Status != model.Pass || len(agreeing.Warnings) > 0 {
		t.Errorf("%+v", agreeing)
	}
	expect.Near(t, "GM by her own factor", check(t, a, model.Survey{RollTime: new(60.0), Rolls: new(5.0), RollFactor: new(0.8)}).Roll.GM, 0.64, 1e-9)
	warns(t, check(t, a, model.Survey{RollTime: period(0.7 * a.Result.GM.Value)}), model.Unknown, "roll-tender")
	warns(t, check(t, a, model.Survey{RollTime: period(0.1)}), model.Unknown, "roll-would-fail")
	warns(t, check(t, a, model.Survey{RollTime: period(1.5 * a.Result.GM.Value)}), model.Pass, "roll-stiff")
}
