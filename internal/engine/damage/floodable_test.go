package damage_test

import (
	"math"
	"testing"

	"plimsoll/internal/engine/damage"
	"plimsoll/internal/engine/model"
)

const margin = depth - 0.076

func floodable(t *testing.T, v *model.Vessel, permeability float64) *damage.Floodable {
	t.Helper()
	f, err := prepare(t, v).FloodableLength(t.Context(), holed(v, 1), permeability, 0)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestFloodableLengthAmidshipsMatchesTheClosedForm(t *testing.T) {
	v := barge(4, 3)
	v.Bulkheads, v.SubdivisionFactor = []float64{38, 22, 5}, 0.5
	f := floodable(t, v, 0.85)
	want, hold := length*(1-4/margin)/0.85, f.Compartments[2]
	near(t, "floodable", model.Known(hold.Floodable), want, millimetre)
	near(t, "permissible", model.Known(hold.Permissible), want/2, millimetre)
	if len(f.Compartments) != 4 || hold.Fits() {
		t.Errorf("%+v", f.Compartments)
	}
}

func TestFloodableLengthAtTheEndMatchesTheClosedForm(t *testing.T) {
	const draught, kg = 4, 3
	want := root(0, 15, func(lost float64) float64 {
		left := length - lost
		mean := draught * length / left
		bm := left * left / (12 * mean)
		return mean + tilt(bm, mean/2+bm-kg, lost/2)*(length-left/2) - margin
	})
	curve := floodable(t, barge(draught, kg), 1).Curve
	near(t, "aft", model.Known(curve[0].Length), want, 3*millimetre)
	near(t, "forward", model.Known(curve[len(curve)-1].Length), want, 3*millimetre)
}

func TestFloodingAFloodableLengthBringsHerToTheMarginLine(t *testing.T) {
	shaped := func(spaces ...model.Space) *model.Vessel {
		v := barge(2.4, 3, spaces...)
		v.Lightship.LCG, v.Bulkheads = 28.5, []float64{8, 20, 41}
		v.Hull = &model.Shape{Stations: []model.Station{
			{X: 0, Points: [][2]float64{{0, 2}, {3, 3}, {4, 6.5}}},
			{X: 20, Points: [][2]float64{{0, 0}, {5, 0.5}, {6, 6}}},
			{X: 40, Points: [][2]float64{{0, 0}, {5, 0.5}, {6, 6}}},
			{X: 60, Points: [][2]float64{{0, 0}, {0.5, 2}, {1, 7}}},
		}}
		return v
	}
	curve := floodable(t, shaped(), 0.8).Curve
	if len(curve) < 20 {
		t.Fatalf("only %d points", len(curve))
	}
	for i := 0; i < len(curve); i += 3 {
		s := curve[i]
		r := flood(t, shaped(box("S", model.Void, s.Centre-s.Length/2, s.Centre+s.Length/2, -9, 9, -1, 9)), 0.8)
		cosPitch := math.Cos(math.Atan(r.TrimByStern.Value / length))
		near(t, "deck above water", r.Damage.DeckEdgeHeight, 0.076*cosPitch, millimetre)
	}
}

func TestFloodableLengthSaysWhenThereIsNone(t *testing.T) {
	v := barge(5.95, 3)
	if _, err := prepare(t, v).FloodableLength(t.Context(), holed(v, 1), 0.85, 0); err == nil {
		t.Error("a curve for a ship whose margin line is under water")
	}
}
