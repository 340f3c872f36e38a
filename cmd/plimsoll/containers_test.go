package main

import (
	"encoding/json"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/slots"
)

func TestBoxesGoFromASpreadsheetToABaplieAndBack(t *testing.T) {
	list := tempFile(t, "boxes.csv", "Slot,ISO,Weight (kg),POD\n020482,45G1,24500,NLRTM\n")
	want := []model.Container{{Bay: 2, Row: 4, Tier: 82, Type: "45G1", Mass: 24.5, DischargePort: "NLRTM"}}
	condition := imported[model.Condition](t, execute("import", "containers", list))
	sameFigures(t, condition.Containers, want)

	condition.Format, condition.Vessel, condition.WaterDensity = model.ConditionFormat, "barge", 1.025
	text, err := json.Marshal(condition)
	if err != nil {
		t.Fatal(err)
	}
	plan := execute("export", "baplie", "barge", tempFile(t, "loaded.json", string(text))).stdout
	got := execute("import", "baplie", "--vessel", "tug", tempFile(t, "plan.edi", plan))
	sameFigures(t, imported[model.Condition](t, got).Containers, want)
	says(t, got, exitPassed, got.stderr, "Boxes: 1, of 24.5 t", "Check that it is the right file")

	for want, args := range map[string][]string{
		"cut short":                       {"import", "baplie", tempFile(t, "cut.edi", plan[:len(plan)-40])},
		"Answer with --message 1|2|all":   {"import", "baplie", tempFile(t, "two.edi", plan+plan)},
		"import containers":               {"import", "baplie", list},
		"needs a vessel and a condition":  {"export", "baplie", "barge"},
		"this condition has no container": {"export", "baplie", "barge", tempFile(t, "deck.json", deckLoaded)},
	} {
		got := execute(args...)
		says(t, got, exitUnusable, got.stderr, want)
	}
}

func TestImportedStacksAreSummedUpAndDoubted(t *testing.T) {
	got := execute("import", "stacks", tempFile(t, "bays.csv",
		"Bay,LCG from AP,Rows,Lowest tier,Highest tier,Base\n2,20,3,82,84,9\n6,34,3,82,86,9\n"))
	if stacks := imported[slots.Profile](t, got).Stacks; len(stacks) != 18 {
		t.Error(stacks)
	}
	says(t, got, exitPassed, got.stderr, "40 ft: 6 stacks, 15 slots", "Check the sign of LCG")
}
