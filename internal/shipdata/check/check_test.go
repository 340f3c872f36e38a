package check_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/expect"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/check"
	"plimsoll/internal/shipdata/export"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/tables"
)

func bundled(t *testing.T, id string) *model.Vessel {
	t.Helper()
	shared, err := fleet.Vessel(id)
	if err != nil {
		t.Fatal(err)
	}
	data, _ := files.WriteVessel(*shared)
	return parsed(t, data)
}

func parsed(t *testing.T, data []byte) *model.Vessel {
	t.Helper()
	vessel, err := files.ReadVessel(t.Context(), data)
	if err != nil {
		t.Fatal(err)
	}
	return vessel
}

func prepared(t *testing.T, vessel *model.Vessel) *stability.Ship {
	t.Helper()
	ship, err := stability.Prepare(t.Context(), vessel)
	if err != nil {
		t.Fatal(err)
	}
	return ship
}

func TestNoFalseAlarmOnTheFleet(t *testing.T) {
	for _, entry := range fleet.List() {
		ship := prepared(t, bundled(t, entry.ID))
		if found := check.Ship(t.Context(), ship); len(found) > 0 {
			t.Errorf("%s: %v", entry.ID, found)
		}
		for _, trial := range check.Rerun(t.Context(), ship) {
			if !trial.Reproduces {
				t.Errorf("%s: %+v", entry.ID, trial)
			}
		}
	}
}

func TestNoFalseAlarmOnTheReferenceShips(t *testing.T) {
	for _, name := range []string{"sofia", "coaster-1960", "barge", "dtmb5415"} {
		if found := check.Ship(t.Context(), prepared(t, parsed(t, reference.Read(t, name+"/vessel.json")))); len(found) > 0 {
			t.Errorf("%s: %v", name, found)
		}
	}
}

// eachRowIsNamed spoils each figure of a column in turn, and expects its row to be the only one named.
func eachRowIsNamed(t *testing.T, path string, from, to int, figure func(row int) *float64, spoil func(float64) float64, findings func() []slips.Finding) {
	t.Helper()
	var missed []int
	for row := from; row < to; row++ {
		was := *figure(row)
		*figure(row) = spoil(was)
		if found := findings(); len(found) != 1 || found[0].Row != row || found[0].Minor {
			missed = append(missed, row)
		}
		*figure(row) = was
	}
	if len(missed) > 0 {
		t.Errorf("%s: a slip in rows %v was not named, or not alone", path, missed)
	}
}

func by(amount float64) func(float64) float64 { return func(v float64) float64 { return v + amount } }

func times(factor float64) func(float64) float64 {
	return func(v float64) float64 { return v * factor }
}

func TestEverySlipInSofiasTablesIsNamed(t *testing.T) {
	sofia := parsed(t, reference.Read(t, "sofia/vessel.json"))
	rows, cross := sofia.Booklet.Hydrostatics, sofia.Booklet.CrossCurves
	hydrostatics := func() []slips.Finding { return slips.Hydrostatics(rows, 130.5) }
	levers := func() []slips.Finding { return slips.CrossCurves(cross, rows) }
	const evenKeel = 36 // rows
	for _, sign := range []float64{1, -1} {
		factor := math.Pow(10, sign)
		displacement := func(i int) *float64 { return &rows[i].Displacement }
		eachRowIsNamed(t, "displacement ± 90 t", 0, evenKeel, displacement, by(90*sign), hydrostatics)
		eachRowIsNamed(t, "displacement ± 900 t", 0, evenKeel, displacement, by(900*sign), hydrostatics)
		eachRowIsNamed(t, "displacement's point", 0, evenKeel, displacement, times(factor), hydrostatics)
		eachRowIsNamed(t, "TPC ± 1", 0, evenKeel, func(i int) *float64 { return &rows[i].TPC }, by(sign), hydrostatics)
		eachRowIsNamed(t, "TPC's sign", 0, evenKeel, func(i int) *float64 { return &rows[i].TPC }, times(-1), hydrostatics)
		eachRowIsNamed(t, "KMT ± 0.3 m", 1, evenKeel, func(i int) *float64 { return &rows[i].KMT }, by(0.3*sign), hydrostatics)
		eachRowIsNamed(t, "LCB ± 1 m", 0, evenKeel, func(i int) *float64 { return &rows[i].LCB }, by(sign), hydrostatics)
		eachRowIsNamed(t, "LCF ± 2 m", 0, evenKeel, func(i int) *float64 { return &rows[i].LCF }, by(2*sign), hydrostatics)
		eachRowIsNamed(t, "MTC ± 20", 0, evenKeel, func(i int) *float64 { return &rows[i].MTC }, by(20*sign), hydrostatics)
		for k := 1; k < len(cross.Heel); k++ {
			eachRowIsNamed(t, fmt.Sprint("KN ± 0.2 m at ", cross.Heel[k]), 2, evenKeel, func(i int) *float64 { return &cross.Rows[i].KN[k] }, by(0.2*sign), levers)
		}
		tank, _ := sofia.Space("223")
		capacities := func() []slips.Finding { return slips.Capacities(*tank) }
		eachRowIsNamed(t, "volume's point", 10, len(tank.Table), func(i int) *float64 { return &tank.Table[i].Volume }, times(factor), capacities)
		eachRowIsNamed(t, "VCG ± 1 m", 20, len(tank.Table), func(i int) *float64 { return &tank.Table[i].VCG }, by(sign), capacities)
	}
}

func TestSlipsInAShortBooklet(t *testing.T) {
	b := bundled(t, "coaster-1960").Booklet
	rows, cross := b.Hydrostatics, b.CrossCurves
	hydrostatics := func() []slips.Finding { return slips.Hydrostatics(rows, 82) }
	levers := func() []slips.Finding { return slips.CrossCurves(cross, rows) }
	for _, sign := range []float64{1, -1} {
		eachRowIsNamed(t, "displacement", 0, len(rows), func(i int) *float64 { return &rows[i].Displacement }, by(180*sign), hydrostatics)
		eachRowIsNamed(t, "KN's displacement", 1, len(cross.Rows)-1, func(i int) *float64 { return &cross.Rows[i].Displacement }, times(math.Pow(10, sign)), levers)
		eachRowIsNamed(t, "KMT", 0, len(rows), func(i int) *float64 { return &rows[i].KMT }, by(sign), hydrostatics)
		for k := 1; k < len(cross.Heel); k++ {
			eachRowIsNamed(t, fmt.Sprint("KN at ", cross.Heel[k]), 0, len(cross.Rows), func(i int) *float64 { return &cross.Rows[i].KN[k] }, by(0.5*sign), levers)
		}
	}
}

func names(t *testing.T, vessel *model.Vessel, path string, texts ...string) {
	t.Helper()
	found := check.Ship(t.Context(), prepared(t, vessel))
	i := slices.IndexFunc(found, func(f slips.Finding) bool { return f.Path == path })
	if i < 0 {
		t.Fatalf("nothing at %s in %v", path, found)
	}
	expect.Error(t, found[i].Cause, texts...)
}

func TestFaultsOfAWholeTable(t *testing.T) {
	coaster := bundled(t, "coaster-1960")
	coaster.Booklet.CrossCurves.PoleHeight = 0
	names(t, coaster, "booklet.crossCurves.rows", "pole height")

	coaster = bundled(t, "coaster-1960")
	for i := range coaster.Booklet.Hydrostatics {
		coaster.Booklet.Hydrostatics[i].MTC *= 100
	}
	names(t, coaster, "booklet.hydrostatics", "MTC", "unit")

	coaster = bundled(t, "coaster-1960")
	coaster.Lightship.LCG -= coaster.Particulars.Lpp / 2
	names(t, coaster, "lightship.lcg", "from AP is far from her middle")

	coaster = bundled(t, "coaster-1960")
	for i := range coaster.Spaces[0].Table {
		coaster.Spaces[0].Table[i].TCG = 9
	}
	names(t, coaster, "spaces[0]", "outside the hull")
}

func TestATankThatSticksOutOfTheHull(t *testing.T) {
	barge := bundled(t, "barge")
	side := barge.Particulars.Breadth / 2
	barge.Spaces[0].Shape = &model.Shape{Box: &model.Box{Aft: 1, Fwd: 5, Port: side - 3, Starboard: side + 1, Bottom: 0, Top: 2}}
	names(t, barge, "spaces[0]", "25%")
}

func TestTestConditionsAreHeldToTheTolerances(t *testing.T) {
	barge := bundled(t, "barge")
	light := model.Condition{Vessel: "barge", Name: "Light", WaterDensity: 1.025}
	p := barge.Particulars
	draught := barge.Lightship.Mass / (1.025 * p.Lpp * p.Breadth)
	for _, c := range []struct {
		expected   model.Expected
		reproduces bool
	}{
		{model.Expected{DraughtMid: new(draught + 0.049)}, true},
		{model.Expected{DraughtMid: new(draught + 0.051)}, false},
		{model.Expected{Displacement: new(barge.Lightship.Mass * 1.019)}, true},
		{model.Expected{Displacement: new(barge.Lightship.Mass * 1.021)}, false},
		{model.Expected{GZ: []model.Lever{{Heel: 0, GZ: 0.04}}}, true},
		{model.Expected{GZ: []model.Lever{{Heel: 200, GZ: 0}}}, false}, // beyond her curve
		{model.Expected{}, false},
	} {
		barge.TestConditions = []model.TestCondition{{Condition: light, Expected: c.expected}}
		if trial := check.Rerun(t.Context(), prepared(t, barge))[0]; trial.Reproduces != c.reproduces {
			t.Errorf("%+v", trial)
		}
	}
}

func TestBothReadingsOfATolerance(t *testing.T) {
	expect.Near(t, "wider, at 8 m", slips.Height.Wider(8), 0.08, 1e-12)
	expect.Near(t, "wider, at 2 m", slips.Height.Wider(2), 0.05, 1e-12)
	expect.Near(t, "narrower, at 8 m", slips.Height.Narrower(8), 0.05, 1e-12)
	expect.Near(t, "narrower, at 2 m", slips.Height.Narrower(2), 0.02, 1e-12)
	expect.Near(t, "a lone amount", slips.FloodingAngle.Narrower(40), 2, 0)
}

// Tables that are cut from a hull have every knuckle that it has, and no slip.
func TestNoFalseAlarmOnTablesCutFromAHull(t *testing.T) {
	for _, id := range []string{"barge", "tug", "trawler", "frigate", "bulk-carrier", "product-tanker"} {
		ship := prepared(t, bundled(t, id))
		curves, trims := hydrostatics.Of(ship, model.DirectMethod), export.Options{Trims: []float64{-1, 0, 1, ship.Vessel.Particulars.Lpp / 50}}
		o := tables.Options{Lpp: ship.Vessel.Particulars.Lpp}
		reimport := func(kind tables.Kind) func([]byte, error) *tables.Table {
			return func(data []byte, err error) *tables.Table {
				table, readErr := tables.Read(t.Context(), kind, data, o)
				if err != nil || readErr != nil || len(table.Slips) > 0 {
					t.Errorf("%s, %s: %v %v %v", id, kind, err, readErr, table.Slips)
				}
				return table
			}
		}
		o.Booklet = &model.Booklet{Hydrostatics: reimport(tables.Hydrostatics)(export.Hydrostatics(t.Context(), curves, trims)).Hydrostatics}
		reimport(tables.CrossCurves)(export.CrossCurves(t.Context(), curves, trims))
		if len(ship.Spaces) > 0 {
			reimport(tables.Tanks)(export.Tanks(t.Context(), ship, trims))
		}
	}
}
