package ui

import (
	"testing"

	"plimsoll/internal/shipdata/tables/tablestest"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
)

func TestAPackedFileOpensAsTheFileWithin(t *testing.T) {
	p := openTab(t, kittest.NewHost(), Start{})
	condition := `{"vessel": "` + p.c.Ship.Vessel.ID + `", "name": "Packed", "waterDensity": 1.025}`
	packed := tablestest.Gzip([]byte(condition))
	p.send(kit.Event{Kind: kit.File, Action: "shell-open", Value: "c.json.gz", Data: packed[:20]})
	if p.c.Condition.Name == "Packed" {
		t.Error("a file that is cut short was opened")
	}
	p.send(kit.Event{Kind: kit.File, Action: "shell-open", Value: "c.json.gz", Data: packed})
	if p.c.Condition.Name != "Packed" {
		t.Errorf("the loading is %q", p.c.Condition.Name)
	}
}
