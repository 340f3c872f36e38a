package tables_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
)

func imported(t *testing.T, kind tables.Kind, name string, o tables.Options) *tables.Table {
	t.Helper()
	return read(t, kind, string(reference.Read(t, "imports/"+name)), o)
}

func TestSofiasWorkbooksGiveHerVesselFile(t *testing.T) {
	sofia, err := files.ReadVessel(t.Context(), reference.Read(t, "sofia/vessel.json"))
	if err != nil {
		t.Fatal(err)
	}
	// Her file is rounded: most figures to three decimals, angles to two, and MTC and KN's displacements to one.
	rounded := func(got, want any, margin float64, options ...cmp.Option) {
		t.Helper()
		if diff := cmp.Diff(want, got, append(options, cmpopts.EquateApprox(0, margin))...); diff != "" {
			t.Error(diff)
		}
	}
	part := func(kind tables.Kind) *tables.Table {
		return imported(t, kind, "sofia-stability.xlsx", tables.Options{})
	}
	hydrostatics, cross := part(tables.Hydrostatics).Hydrostatics, part(tables.CrossCurves).CrossCurves
	rounded(hydrostatics, sofia.Booklet.Hydrostatics, 0.0501)
	rounded(hydrostatics, sofia.Booklet.Hydrostatics, 0.000501, cmpopts.IgnoreFields(model.HydrostaticRow{}, "MTC", "Displacement"))
	rounded(cross, sofia.Booklet.CrossCurves, 0.0501)
	rounded(cross, sofia.Booklet.CrossCurves, 0.000501, cmpopts.IgnoreFields(model.CrossCurveRow{}, "Displacement"))
	rounded(part(tables.FloodingAngles).Angles, sofia.Booklet.FloodingAngle, 0.00501)
	rounded(part(tables.DeckEdgeAngles).Angles, sofia.Booklet.DeckEdgeAngle, 0.00501)

	tanks := imported(t, tables.Tanks, "sofia-tanks.xlsx", tables.Options{})
	same(t, len(tanks.Spaces), len(sofia.Spaces))
	for _, space := range tanks.Spaces {
		// Her file drops any row that does not add volume. In tank 305 those are the true rows after two slips.
		fullest := -1.0
		rising := slices.DeleteFunc(space.Table, func(row model.CapacityRow) bool {
			adds := row.Volume > fullest
			fullest = max(fullest, row.Volume)
			return !adds
		})
		hers, _ := sofia.Space(strings.Replace(space.ID, "Трюм ", "H", 1))
		rounded(rising, hers.Table, 0.000501)
	}
	if len(tanks.Slips) != 2 {
		t.Fatal(tanks.Slips)
	}
	expect.Error(t, tanks.Slips[0], "(305)", "row 6", "17.000")
	expect.Error(t, tanks.Slips[1], "(305)", "row 7", "31.000")
}

// floats loads a booklet to one of its own even-keel rows, and expects her to lie as that row says.
func floats(t *testing.T, p model.Particulars, b *model.Booklet, spaces []model.Space, draught, displacement, lcb, kmt float64) {
	t.Helper()
	ship, err := stability.Prepare(t.Context(), &model.Vessel{
		ID: "imported", Particulars: p, Booklet: b, Spaces: spaces, Lightship: model.Lightship{Mass: displacement, LCG: lcb, VCG: kmt - 1},
	})
	if err != nil {
		t.Fatal(err)
	}
	a, err := ship.Calculate(model.Condition{Vessel: "imported", WaterDensity: 1.025})
	if err != nil {
		t.Fatal(err)
	}
	expect.Near(t, "draught aft", a.Result.DraughtAft.Value, draught, 0.002)
	expect.Near(t, "GM", a.Result.GM.Value, 1, 0.002)
	expect.Near(t, "GZ at 5°", a.Floating.GZ.At(5), math.Sin(5*math.Pi/180), 0.02)
}

func TestTheLivestockCarrierGoesIn(t *testing.T) {
	o := tables.Options{Lpp: 110.04, Cautious: true}
	table := imported(t, tables.Hydrostatics, "livestock-hydrostatics.xlsx", o)
	// Two of its sheets are copies of those for 2.00 and 0.00 m.
	if len(table.Hydrostatics) != 9*94 || len(table.Slips) != 2 || table.Slips[0].Sheet != "-0.50" || table.Slips[1].Sheet != "0.50" {
		t.Fatal(len(table.Hydrostatics), table.Slips)
	}
	mended := o
	mended.Answers = files.Answers{table.Slips[0].LeaveOut(): "yes", table.Slips[1].LeaveOut(): "yes"}
	table = imported(t, tables.Hydrostatics, "livestock-hydrostatics.xlsx", mended)
	o.Booklet = &model.Booklet{Density: table.Density, Hydrostatics: table.Hydrostatics}
	cross := imported(t, tables.CrossCurves, "livestock-cross-curves.xlsx", o)
	same(t, imported(t, tables.CrossCurves, "livestock-cross-curves.xlsx", tables.Options{}).CrossCurves, cross.CrossCurves)
	same(t, cross.Trims(), []float64{-1, -0.5, 0, 0.5, 1, 2, 3})
	o.Booklet.CrossCurves = cross.CrossCurves

	tanks := imported(t, tables.Tanks, "livestock-soundings.xlsx", o)
	if slips := slices.Concat(table.Slips, cross.Slips, tanks.Slips); len(slips) > 0 || len(tanks.Spaces) != 55 {
		t.Error(slips, len(tanks.Spaces))
	}
	silo := tanks.Spaces[54]
	expect.Near(t, "the silo's inertia", silo.Table[1].Inertia, 268.733/0.65, 0.01)
	even := table.Hydrostatics[slices.IndexFunc(table.Hydrostatics, func(r model.HydrostaticRow) bool { return r.TrimByStern == 0 && r.Draught == 5 })]
	floats(t, model.Particulars{Lpp: 110.04, Breadth: 19.4, Depth: 9.45, SummerDraught: 7.6}, o.Booklet, tanks.Spaces, 5, 6182, 55.16, even.KMT)
}

func TestThePanamaxGoesIn(t *testing.T) {
	o := tables.Options{Lpp: 216}
	table := imported(t, tables.Hydrostatics, "panamax-hydrostatics.csv", o)
	same(t, table.Hydrostatics[1200], model.HydrostaticRow{Draught: 14, Displacement: 83467, LCB: 108 + 4.83, KB: 7.22, LCF: 108 - 0.8, KMT: 13.46, TPC: 65.1, MTC: 1012.3})
	o.Booklet = &model.Booklet{Density: table.Density, Hydrostatics: table.Hydrostatics}
	o.Booklet.CrossCurves = imported(t, tables.CrossCurves, "panamax-cross-curves.csv", o).CrossCurves
	floats(t, model.Particulars{Lpp: 216, Breadth: 32.2, Depth: 18.2, SummerDraught: 13.2}, o.Booklet, nil, 12, 70667, 108+5.74, 13.15)
}
