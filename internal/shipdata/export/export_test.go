package export

import (
	"bytes"
	"context"
	"encoding/csv"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/tables"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func prepare(vessel *model.Vessel) *stability.Ship {
	return must(stability.Prepare(context.Background(), vessel))
}

// asBooklet is the vessel with no shape left: only what her exported tables bring back.
func asBooklet(t *testing.T, ship *stability.Ship) *stability.Ship {
	curves, vessel := hydrostatics.Of(ship, model.DirectMethod), *ship.Vessel
	options := tables.Options{Lpp: vessel.Particulars.Lpp, Cautious: true}
	read := func(kind tables.Kind, data []byte) *tables.Table {
		table, err := tables.Read(t.Context(), kind, data, options)
		if err != nil {
			t.Fatalf("%s: %v", kind, err)
		}
		return table
	}
	rows := read(tables.Hydrostatics, must(Hydrostatics(t.Context(), curves, Options{})))
	options.Booklet = &model.Booklet{Density: rows.Density, Hydrostatics: rows.Hydrostatics}
	options.Booklet.CrossCurves = read(tables.CrossCurves, must(CrossCurves(t.Context(), curves, Options{}))).CrossCurves
	spaces := read(tables.Tanks, must(Tanks(t.Context(), ship, Options{}))).Spaces
	for i, space := range spaces {
		if space.Kind == model.Hold { // the importer rightly assumes no cargo for a hold
			spaces[i].Density = ship.Space(space.ID).Density
		}
	}
	return prepare(&model.Vessel{
		ID: vessel.ID, Name: vessel.Name, Particulars: vessel.Particulars, Lightship: vessel.Lightship,
		Booklet: options.Booklet, Spaces: spaces, ContainerStacks: vessel.ContainerStacks,
		ContainerCentre: vessel.ContainerCentre,
	})
}

func TestExportedTablesLoadHerAsHerHullDoes(t *testing.T) {
	for _, entry := range fleet.List() {
		t.Run(entry.ID, func(t *testing.T) {
			t.Parallel()
			ship := prepare(must(fleet.Vessel(entry.ID)))
			booklet := asBooklet(t, ship)
			for _, sample := range must(fleet.Samples(entry.ID)) {
				condition := model.Condition{
					Vessel: sample.Vessel, Name: sample.Name, WaterDensity: sample.WaterDensity, Loads: sample.Loads, Weights: sample.Weights, Rules: []string{},
					Containers: sample.Containers,
				}
				compare(t, ship, booklet, frozen(must(ship.Calculate(condition))))
				// Oil in a shaped tank runs fore and aft, and is cut at 5° when nearly full. No table can show either.
				if !slices.ContainsFunc(sample.Loads, func(l model.Load) bool { return ship.Space(l.Space).Kind == model.CargoTank }) {
					compare(t, ship, booklet, condition)
				}
			}
		})
	}
}

// frozen has the contents of every space as fixed weights.
func frozen(a *stability.Analysis) model.Condition {
	condition := a.Condition
	condition.Name, condition.Loads, condition.Weights = condition.Name+", frozen", nil, slices.Clone(condition.Weights)
	for _, l := range a.Result.Loads {
		condition.Weights = append(condition.Weights, model.Weight{Name: l.Space, Mass: l.Mass, LCG: l.LCG, TCG: l.TCG, VCG: l.VCG})
	}
	return condition
}

func compare(t *testing.T, hull, booklet *stability.Ship, condition model.Condition) {
	want, got := must(hull.Calculate(condition)).Result, must(booklet.Calculate(condition)).Result
	expect.Near(t, condition.Name+": GM", got.GM.Or(math.NaN()), want.GM.Value, 0.01)
	if math.Abs(want.Heel.Value) > 2 {
		return // a booklet's draughts are upright ones
	}
	expect.Near(t, condition.Name+": draught aft", got.DraughtAft.Or(math.NaN()), want.DraughtAft.Value, 0.01)
	expect.Near(t, condition.Name+": draught forward", got.DraughtFwd.Or(math.NaN()), want.DraughtFwd.Value, 0.01)
	if len(condition.Loads) == 0 && want.FreeSurfaceCorrection.Value == 0 {
		expect.Near(t, condition.Name+": greatest GZ", got.MaxGZ.Value, want.MaxGZ.Value, 0.02)
	}
}

func records(t *testing.T, data []byte) [][]string {
	t.Helper()
	text, marked := bytes.CutPrefix(data, []byte("\uFEFF"))
	if !marked {
		t.Error("no byte-order mark, without which a spreadsheet garbles the units")
	}
	return must(csv.NewReader(bytes.NewReader(text)).ReadAll())
}

func box(spaces ...model.Space) *stability.Ship {
	return prepare(&model.Vessel{
		ID: "box", Name: "Box", Particulars: model.Particulars{Lpp: 50, Breadth: 12, Depth: 5, SummerDraught: 4},
		Lightship: model.Lightship{Mass: 700, LCG: 25, VCG: 3}, Hull: &model.Shape{Box: &model.Box{Fwd: 50, Port: -6, Starboard: 6, Top: 5}}, Spaces: spaces,
	})
}

func TestEveryRowOfABoxIsItsClosedForm(t *testing.T) {
	rows := records(t, must(Hydrostatics(t.Context(), hydrostatics.Of(box(), ""), Options{Trims: []float64{0}})))
	if len(rows) < 50 {
		t.Fatalf("only %d rows", len(rows))
	}
	for _, row := range rows[1:] {
		draught := must(strconv.ParseFloat(row[1], 64))
		for i, want := range []float64{0, draught, 615 * draught, 25, 25, draught / 2, draught/2 + 12/draught, 6.15, 25.625} {
			expect.Near(t, rows[0][i], must(strconv.ParseFloat(row[i], 64)), want, 1e-4)
		}
	}
}

func TestNamesStayText(t *testing.T) {
	for name, want := range map[string]string{
		"=1+1": "'=1+1", "+a": "'+a", "-2": "'-2", "@SUM(A1)": "'@SUM(A1)", " \t=a": " \t'=a", "a;=b": "a;'=b",
		`No. 1, "P"`: `No. 1, "P"`, "DB-1 压载": "DB-1 压载",
	} {
		ship := box(model.Space{ID: name, Name: name, Kind: model.Ballast, Density: 1, Shape: &model.Shape{Box: &model.Box{Fwd: 5, Starboard: 2, Top: 1}}})
		if row := records(t, must(Tanks(t.Context(), ship, Options{})))[1]; row[0] != want || row[1] != want {
			t.Errorf("%q was written as %q, want %q", name, row[:2], want)
		}
	}
}

func TestABookletKeepsItsDensityAndLosesItsPole(t *testing.T) {
	vessel := *must(fleet.Vessel("coaster-1960"))
	booklet := *vessel.Booklet
	booklet.Density, vessel.Booklet = 1, &booklet
	booklet.CrossCurves = model.CrossCurves{PoleHeight: 4, Heel: []float64{0, 30, 60}, Rows: []model.CrossCurveRow{
		{Displacement: 2000, KN: []float64{0, 1, 1}}, {Displacement: 3000, KN: []float64{0, 1, 1}},
	}}
	curves := hydrostatics.Of(prepare(&vessel), "")
	if text := string(must(CrossCurves(t.Context(), curves, Options{}))); !strings.Contains(text, "2000.0000,0.0000,3.0000,4.4641") {
		t.Errorf("KN is not about the keel in\n%s", text)
	}
	table := must(tables.Read(t.Context(), tables.Hydrostatics, must(Hydrostatics(t.Context(), curves, Options{})), tables.Options{Lpp: vessel.Particulars.Lpp}))
	expect.Near(t, "density", table.Density, 1, 0)
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if _, err := CrossCurves(ctx, hydrostatics.Of(box(), ""), Options{Progress: func(float64) { cancel() }}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
