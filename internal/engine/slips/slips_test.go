package slips_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

// barge is 60 by 12 by 6 m and weighs 900 t. Her tanks are 2 m deep, and her hold runs from 22 to 38 m.
func barge(t *testing.T, changes ...func(*model.Vessel)) *stability.Ship {
	return fleettest.Ship(t, "barge", append(changes, func(v *model.Vessel) {
		v.TestConditions, v.DamageCases = nil, nil
	})...)
}

func loaded(loads ...model.Load) model.Condition { return model.Condition{Loads: loads} }

func carrying(weights ...model.Weight) model.Condition { return model.Condition{Weights: weights} }

func doubts(a *stability.Analysis) []model.Warning {
	return slices.DeleteFunc(slices.Clone(a.Result.Warnings), func(w model.Warning) bool {
		return w.Severity != model.Doubt || w.Area != model.DataArea
	})
}

// doubted expects no pass, and a doubt at a place that says some things. One in the vessel must be a finding too.
func doubted(t *testing.T, ship *stability.Ship, condition model.Condition, path string, texts ...string) {
	t.Helper()
	a := fleettest.Calculate(t, ship, condition)
	found := doubts(a)
	i := slices.IndexFunc(found, func(w model.Warning) bool { return w.Path == path })
	if i < 0 || a.Result.Status == model.Pass {
		t.Errorf("%s: she is %s, with %v", path, a.Result.Status, a.Result.Warnings)
		return
	}
	expect.Error(t, found[i].Message, texts...)
	if found[i].InVessel {
		finding(t, ship, path)
	}
}

func clean(t *testing.T, ship *stability.Ship, condition model.Condition) *stability.Analysis {
	t.Helper()
	a := fleettest.Calculate(t, ship, condition)
	if found := doubts(a); len(found) > 0 {
		t.Errorf("%s, %s: %v", ship.Vessel.ID, condition.Name, found)
	}
	return a
}

func finding(t *testing.T, ship *stability.Ship, path string) slips.Finding {
	t.Helper()
	found := ship.Slips.Findings(t.Context())
	i := slices.IndexFunc(found, func(f slips.Finding) bool { return f.Path == path })
	if i < 0 {
		t.Fatalf("nothing at %s in %v", path, found)
	}
	return found[i]
}

func TestSlipsInALoading(t *testing.T) {
	ship := barge(t, func(v *model.Vessel) { v.Spaces[0].Sensor = &model.Sensor{X: 10} })
	for _, c := range []struct {
		path, text string
		condition  model.Condition
	}{
		{"waterDensity", "1.052", model.Condition{WaterDensity: 1.052}},
		{"waterDensity", "1.25", model.Condition{WaterDensity: 1.25}},
		{"icingFactor", "0.1", model.Condition{ConditionRuleData: model.ConditionRuleData{Icing: true, IcingFactor: 0.1}}},
		{"weights[0].vcg", "zero", carrying(model.Weight{Mass: 30, LCG: 30})},
		{"weights[0].vcg", "centimetres", carrying(model.Weight{Mass: 1, LCG: 30, VCG: 750})},
		{"weights[0].vcg", "decimal point", carrying(model.Weight{Name: "Deck load", Mass: 945, LCG: 30, VCG: 0.895})},
		{"weights[0].vcg", "at least", carrying(model.Weight{Mass: 2000, LCG: 30, VCG: 0.1})}, // denser than steel
		{"weights[0].mass", "kilograms", carrying(model.Weight{Mass: 300_000, LCG: 30, VCG: 7})},
		{"weights[0].mass", "600.0 t", carrying(model.Weight{Mass: -300, LCG: 30, VCG: 8.95})},
		{"weights[0].lcg", "sign", carrying(model.Weight{Mass: 10, LCG: -20, VCG: 3})},
		{"loads[0].percent", "131", loaded(model.Load{Space: "WB1", Percent: new(131.0)})},
		{"loads[0].volume", "131", loaded(model.Load{Space: "WB1", Volume: new(262.0)})},
		{"loads[0].sounding", "2.62", loaded(model.Load{Space: "WB1", Sounding: new(2.62)})},
		{"loads[0].ullage", "2.62", loaded(model.Load{Space: "WB1", Ullage: new(2.62)})},
		{"loads[0].sensorHead", "2.62", loaded(model.Load{Space: "WB1", SensorHead: new(2.62)})},
		{"loads[0].density", "1.25", loaded(model.Load{Space: "WB1", Percent: new(100.0), Density: new(1.25)})},
		{"loads[0].stowageFactor", "cubic feet", loaded(model.Load{Space: "H1", Percent: new(90.0),
			StowageFactor: new(46.0)})},
		{"loads[0].vcg", "left out", loaded(model.Load{Space: "H1", Mass: new(700.0), VCG: new(0.0)})},
		{"loads[0].vcg", "decimal point", loaded(model.Load{Space: "H1", Mass: new(700.0), StowageFactor: new(1.6),
			VCG: new(0.29)})},
	} {
		doubted(t, ship, c.condition, c.path, c.text)
	}
}

func TestOddButPossibleLoadingsAreLeftAlone(t *testing.T) {
	for _, condition := range []model.Condition{
		{WaterDensity: 0.996},
		carrying(model.Weight{Name: "Deck load", Mass: 1683, LCG: 30, VCG: 4.8}),
		carrying(model.Weight{Name: "Stone", Mass: 2000, LCG: 30, VCG: 3}),
		carrying(model.Weight{Name: "Slabs", Mass: 600, LCG: 30, VCG: 0.5}, model.Weight{Mass: 1000, LCG: 30, VCG: 7.5}),
		carrying(model.Weight{Name: "On the crane", Mass: 5, LCG: 30, TCG: 14, VCG: 20}),
		loaded(model.Load{Space: "WB1", Sounding: new(2.1)}), // pressed up into its pipe
	} {
		clean(t, barge(t), condition)
	}
}

func TestASmallDeductionIsDoubtedOnlyWhereTheVerdictHangsOnIt(t *testing.T) {
	landed := model.Weight{Name: "Hatch covers", Mass: -50, LCG: 30, VCG: 6}
	if a := clean(t, barge(t), carrying(model.Weight{Mass: 500, LCG: 30, VCG: 3}, landed)); a.Result.Status != model.Pass {
		t.Errorf("she is %s", a.Result.Status)
	}
	// With 80 t more at 20 m, KG is 5.97 m and KM 5.98 m.
	crane := model.Weight{Mass: -80, LCG: 30, VCG: 20}
	doubted(t, barge(t), carrying(model.Weight{Mass: 900, LCG: 30, VCG: 7.5}, crane), "weights[1].mass", "would not pass")
}

// tabled gives her hold's place to a tank with a table: 192 m² and 2,304 m⁴, in steps of half a metre.
func tabled(spoil func(row int, r *model.CapacityRow)) func(*model.Vessel) {
	return func(v *model.Vessel) {
		rows := make([]model.CapacityRow, 13)
		for i := range rows {
			level := float64(i) / 2
			rows[i] = model.CapacityRow{Sounding: level, Volume: 192 * level, LCG: 30, VCG: level / 2, Inertia: 2304}
			spoil(i, &rows[i])
		}
		v.Spaces[2] = model.Space{ID: "T", Name: "Deep tank", Kind: model.Ballast, Density: 1.025, Table: rows}
	}
}

func TestSlipsInAVessel(t *testing.T) {
	box := func(aft, fwd float64) model.Shape {
		return model.Shape{Box: &model.Box{Aft: aft, Fwd: fwd, Port: -6, Starboard: 6, Top: 6}}
	}
	strong := func(factor float64) func(*model.Vessel) {
		return func(v *model.Vessel) {
			row := model.StrengthLimit{X: 30, ShearMin: -9000, ShearMax: 9000, BendingMin: -3e4 * factor,
				BendingMax: 3e4 * factor}
			v.StrengthLimits = &model.StrengthLimits{Sea: []model.StrengthLimit{row}}
		}
	}
	for _, c := range []struct {
		path, text string
		slip       func(*model.Vessel)
	}{
		{"openings[0].z", "centimetres", func(v *model.Vessel) { v.Openings[0].Z = 750 }},
		{"openings[0].z", "feet", func(v *model.Vessel) { v.Openings[0].Z = 24.6 }},
		{"lightship.vcg", "decimal point", func(v *model.Vessel) { v.Lightship.VCG = 0.32 }},
		{"lightship.mass", "decimal point", func(v *model.Vessel) { v.Lightship.Mass = 90 }},
		{"particulars.summerDraught", "feet", func(v *model.Vessel) { v.Particulars.SummerDraught = 14.76 }},
		{"hull", "720 m³", func(v *model.Vessel) { v.Hull = &model.Shape{Parts: []model.Shape{box(0, 35), box(25, 60)}} }},
		{"strengthLimits.sea[0]", "newtons", strong(1000)},
		{"strengthLimits.sea[0]", "bending", strong(9.81)},
		{"strengthLimits.sea", "tonnes", strong(1 / 9.81)},
		{"limits.trimByStern", "centimetres", func(v *model.Vessel) { v.Limits = &model.OwnLimits{TrimByStern: new(80.0)} }},
		{"limits.maximumKg", "centimetres", func(v *model.Vessel) {
			v.Limits = &model.OwnLimits{MaximumKG: []model.LimitRow{{Draught: 1, Limit: 500}, {Draught: 4.5, Limit: 430}}}
		}},
		{"spaces[2].table", "VCG", tabled(func(_ int, r *model.CapacityRow) { r.VCG = 0 })},
		{"spaces[2].table", "VCG", tabled(func(_ int, r *model.CapacityRow) { r.VCG /= 10 })},
		{"spaces[2].table", "zero in every row", tabled(func(_ int, r *model.CapacityRow) { r.Inertia = 0 })},
		{"spaces[2].table", "sounding", tabled(func(_ int, r *model.CapacityRow) { r.Sounding *= 100 })},
		{"spaces[2].shape", "twice", func(v *model.Vessel) {
			v.Spaces[2] = model.Space{ID: "T", Kind: model.Ballast, Density: 1,
				Shape: &model.Shape{Parts: []model.Shape{box(22, 32), box(28, 38)}}}
		}},
	} {
		ship, condition := barge(t, c.slip), carrying(model.Weight{Mass: 300, LCG: 30, VCG: 3})
		if ship.Space("T") != nil {
			condition = loaded(model.Load{Space: "T", Percent: new(40.0)})
		}
		doubted(t, ship, condition, c.path, c.text)
	}
	clean(t, barge(t, strong(1)), model.Condition{})
	clean(t, barge(t, func(v *model.Vessel) {
		v.Hull = &model.Shape{Parts: []model.Shape{box(0, 30), box(30, 60)}}
	}), model.Condition{})
}

func TestOnlyALoadingThatLeansOnAFindingIsDoubted(t *testing.T) {
	ship := barge(t, tabled(func(row int, r *model.CapacityRow) {
		if row == 8 {
			r.VCG = 1.2 // for 2.0
		}
	}))
	doubted(t, ship, loaded(model.Load{Space: "T", Sounding: new(3.8)}), "spaces[2].table[8]", "1.200", "2.000")
	clean(t, ship, loaded(model.Load{Space: "T", Sounding: new(3.4)}))
	clean(t, ship, model.Condition{})

	clean(t, barge(t, func(v *model.Vessel) {
		v.Openings = append(v.Openings, model.Opening{Z: 750, Weathertight: true})
		v.Towing = &model.Towing{Hook: &model.Place{Z: 0.7}}
	}), model.Condition{})

	samples := fleettest.Samples(t, "coaster-1960")
	full, empty := samples[0], samples[7]
	row := full.Ship.Tables.Hydrostatics.Shares(0, full.Result.Displacement)[0].Index
	coaster := fleettest.Ship(t, "coaster-1960", func(v *model.Vessel) { v.Booklet.Hydrostatics[row].KMT++ })
	if found := doubts(fleettest.Calculate(t, coaster, full.Condition)); len(found) == 0 {
		t.Error("a loading that reads the row is not doubted")
	}
	clean(t, coaster, empty.Condition)
}

func TestAMarkHoldsOnlyForItsFigures(t *testing.T) {
	keeled := func(vcg float64, marks ...model.AsPrinted) *stability.Ship {
		return barge(t, func(v *model.Vessel) { v.Lightship.VCG, v.AsPrinted = vcg, marks })
	}
	condition := carrying(model.Weight{Mass: 900, LCG: 30, VCG: 3})
	doubted(t, keeled(1.8), condition, "lightship.vcg")
	mark := finding(t, keeled(1.8), "lightship.vcg").Mark
	r := clean(t, keeled(1.8, mark), condition).Result
	if r.Status != model.Pass || !slices.ContainsFunc(r.Warnings,
		func(w model.Warning) bool { return w.Code == "as-printed" }) {
		t.Errorf("marked, she is %s with %v", r.Status, r.Warnings)
	}
	doubted(t, keeled(1.7, mark), condition, "lightship.vcg")
	if f := finding(t, keeled(0), "lightship.vcg"); !f.Impossible || f.Mark != (model.AsPrinted{}) {
		t.Errorf("a centre on the keel can be marked: %+v", f)
	}
	doubted(t, keeled(0, model.AsPrinted{}), condition, "lightship.vcg")
}

func TestATestConditionThatFlattersHerIsADoubt(t *testing.T) {
	full := fleettest.Samples(t, "coaster-1960")[0].Condition
	lowered := fleettest.Ship(t, "coaster-1960", func(v *model.Vessel) { v.Lightship.VCG = 5.67 }) // for 6.57
	found := doubts(fleettest.Calculate(t, lowered, full))
	if len(found) != 1 || !strings.HasPrefix(found[0].Path, "testConditions[") {
		t.Errorf("%v", found)
	}
	clean(t, fleettest.Ship(t, "coaster-1960", func(v *model.Vessel) { v.Lightship.VCG = 6.75 }), full)
}

func TestNoSampleIsDoubted(t *testing.T) {
	for _, entry := range fleet.List() {
		for _, a := range fleettest.Samples(t, entry.ID) {
			if found := doubts(a); len(found) > 0 {
				t.Errorf("%s, %s: %v", entry.ID, a.Condition.Name, found)
			}
		}
	}
}

func referenceShip(t testing.TB, name string) *stability.Ship {
	vessel, err := files.ReadVessel(t.Context(), reference.Read(t, name))
	if err != nil {
		t.Fatal(err)
	}
	ship, err := stability.Prepare(t.Context(), vessel)
	if err != nil {
		t.Fatal(err)
	}
	return ship
}

func referenceConditions(t testing.TB, ship string) (conditions []model.Condition) {
	folder := filepath.Dir(ship)
	answers, _ := filepath.Glob(filepath.Join(filepath.Dir(reference.Path(t, ship)), "*.expected.json"))
	for _, name := range answers {
		condition, err := files.ReadCondition(reference.Read(t,
			folder+"/"+strings.Replace(filepath.Base(name), ".expected", "", 1)))
		if err != nil {
			t.Fatal(err)
		}
		conditions = append(conditions, condition)
	}
	if len(conditions) == 0 {
		t.Fatalf("%s has no conditions", folder)
	}
	return conditions
}

func TestNoApprovedLoadingIsDoubted(t *testing.T) {
	for _, name := range []string{
		"sofia/vessel.json", "sofia-more/vessel-with-hull.json", "coaster-1960/vessel.json",
		"livestock-carrier/vessel.json", "barge/vessel.json", "dtmb5415/vessel.json",
	} {
		ship := referenceShip(t, name)
		for _, condition := range referenceConditions(t, name) {
			clean(t, ship, condition)
		}
	}
}

// BenchmarkWarnings times the first loading after a ship is opened, and each one after it.
func BenchmarkWarnings(b *testing.B) {
	sofia := fleettest.Calculate(b, referenceShip(b, "sofia/vessel.json"), referenceConditions(b, "sofia/vessel.json")[0])
	for _, a := range []*stability.Analysis{fleettest.Samples(b, "bulk-carrier")[0], sofia} {
		loading := slips.Loading{
			Condition: a.Condition, Method: a.Result.Method, Rules: a.Ship.RuleSets(a.Condition), Weights: a.Weights,
			Floating: a.Floating,
		}
		b.Run(a.Ship.Vessel.ID+"/first", func(b *testing.B) {
			for b.Loop() {
				slips.New(a.Ship.Slips.Ship).Warnings(loading)
			}
		})
		b.Run(a.Ship.Vessel.ID+"/later", func(b *testing.B) {
			for b.Loop() {
				a.Ship.Slips.Warnings(loading)
			}
		})
	}
}
