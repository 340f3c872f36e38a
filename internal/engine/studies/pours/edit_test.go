package pours

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

func pour(loads ...model.Load) model.Step { return model.Step{Loads: loads, Harbour: true} }

func at(space string, mass float64) model.Load { return model.Load{Space: space, Mass: &mass} }

// written is a plan of three pours, with a way to read it again after an edit.
func written(t *testing.T) (*Table, func([]model.Step) *Table) {
	a, q := inBallast(t), question(1000, 500, at("H1", 3000), at("H3", 2000))
	read := func(steps []model.Step) *Table {
		condition := a.Condition
		condition.Advice, condition.Sequence = &q, &model.Sequence{Steps: steps}
		return must(Read(a.Ship, condition))
	}
	return read([]model.Step{
		pour(at("H1", 1000), at("FPT", 300)), pour(at("H3", 2000)), pour(at("H1", 3000), at("FPT", 0)), {},
	}), read
}

func cargoByRow(t *Table) string {
	var rows []string
	for _, row := range t.Rows {
		for _, c := range row.Cargo {
			rows = append(rows, fmt.Sprint(c.ID(), " ", c.Tonnes()))
		}
	}
	return strings.Join(rows, ", ")
}

func TestAnEditLeavesTheOtherPoursTheirTonnes(t *testing.T) {
	plan, read := written(t)
	first := plan.Rows[0].Cargo[0]
	for _, c := range []struct {
		steps       []model.Step
		rows, fault string
	}{
		{plan.steps, "H1 1000, H3 2000, H1 2000", ""},
		{plan.WithTonnes(0, first, 1500), "H1 1500, H3 2000, H1 2000", "No. 1 hold ends with 500 t too much"},
		{plan.WithHold(0, first, plan.Holds()[2]), "H3 1000, H3 2000, H1 2000", "No. 3 hold ends with 1000 t too much"},
		{plan.Without(0), "H3 2000, H1 2000", "No. 1 hold ends with 1000 t too little"},
		{read(plan.Without(0)).WithPour(2), "H3 2000, H1 2000, H1 1000", ""},
		{read(plan.Swapped(1)).Swapped(0), "H1 2000, H1 1000, H3 2000", ""},
		{plan.Without(3), "H1 1000, H3 2000, H1 2000", "does not show that she can sail"},
	} {
		edited := read(c.steps)
		faults := fmt.Sprint(edited.Faults())
		if got := cargoByRow(edited); got != c.rows || !strings.Contains(faults, c.fault) || c.fault == "" && faults != "[]" {
			t.Errorf("%s with %s, want %s with %q", got, faults, c.rows, c.fault)
		}
	}
}

func TestMovingRowsNeverChangesHowSheEnds(t *testing.T) {
	plan, read := written(t)
	random := rand.New(rand.NewPCG(1, 2))
	for range 30 {
		plan = read(plan.Swapped(random.IntN(2)))
		if expect.Near(t, "fore peak", plan.massAfter(4, plan.ship.Space("FPT")), 0, 1e-3); plan.Faults() != nil {
			t.Fatal(plan.Faults())
		}
	}
}

func TestARowTakesAsLongAsItsSlowerWork(t *testing.T) {
	plan, read := written(t)
	expect.Near(t, "cargo's time", plan.Rows[1].Hours.Value, 2, 1e-9)
	bottom := plan.Tanks()[3]
	plan = read(read(plan.WithBallast(1, bottom)).WithLevel(1, bottom, 100))
	pumped := 2*plan.start.In(bottom[0]).Mass - 100
	expect.Near(t, "ballast's time", plan.Rows[1].Hours.Value, pumped/500, 1e-6)
	expect.Near(t, "wait", plan.Rows[1].Wait, pumped/500-2, 1e-6)
	expect.Near(t, "port side", plan.massAfter(2, bottom[0]), 50, 1e-3)
}

func TestStepsWithNoFinishedStowAreTakenAsTheyAre(t *testing.T) {
	a := fleettest.Sample(t, "bulk-carrier", "Coal, departure")
	a.Condition.Sequence = &model.Sequence{Steps: []model.Step{pour(at("H1", 5000)), {}}}
	if plan := must(Read(a.Ship, a.Condition)); cargoByRow(plan) != "H1 850" || plan.Faults() != nil {
		t.Errorf("%s with %v", cargoByRow(plan), plan.Faults())
	}
}

func TestALiquidWithNoNameIsKnownByItsDensity(t *testing.T) {
	a := fleettest.Sample(t, "product-tanker", "Ballast, departure")
	for second, want := range map[float64]string{0.74: "[] []", 0.84: "[0.740 t/m³] [0.840 t/m³]"} {
		a.Condition.Sequence = &model.Sequence{Steps: []model.Step{
			pour(at("C1", 500).WithDensity(0.74)), pour(at("C2", 500).WithDensity(second)),
		}}
		if rows := must(Read(a.Ship, a.Condition)).Rows; fmt.Sprint(rows[0].Grades, rows[1].Grades) != want {
			t.Errorf("%v and %v, want %s", rows[0].Grades, rows[1].Grades, want)
		}
	}
}
