package main

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet"
)

const published = "../../docs/schemas"

func TestThePublishedSchemasAreCurrent(t *testing.T) {
	for _, f := range formats {
		want, _ := f.schema()
		if got, _ := os.ReadFile(filepath.Join(published, f.fileName())); !bytes.Equal(got, want) {
			t.Errorf("%s is out of date: run `make schemas`", f.fileName())
		}
	}
}

func checker(t *testing.T, name string) func(any) error {
	schema, err := jsonschema.NewCompiler().Compile(filepath.Join(published, name+".schema.json"))
	if err != nil {
		t.Fatal(err)
	}
	return func(value any) error {
		text, _ := json.Marshal(value)
		parsed, _ := jsonschema.UnmarshalJSON(bytes.NewReader(text))
		return schema.Validate(parsed)
	}
}

func TestTheFleetAndItsResultsFitTheSchemas(t *testing.T) {
	vessels, conditions, results := checker(t, "vessel"), checker(t, "condition"), checker(t, "result")
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	for _, entry := range fleet.List() {
		vessel, err := fleet.Vessel(entry.ID)
		must(err)
		must(vessels(vessel))
		ship, err := stability.Prepare(context.Background(), vessel)
		must(err)
		samples, err := fleet.Samples(entry.ID)
		must(err)
		for _, sample := range samples {
			must(conditions(sample))
			analysis, err := ship.Calculate(sample)
			must(err)
			must(results(analysis.Result))
		}
	}
	expect.Error(t, conditions(json.RawMessage(`{"vessel": "a", "waterDensity": 1, "weightz": []}`)), "weightz")
	expect.Error(t, conditions(json.RawMessage(`{"vessel": "a", "waterDensity": 1, "weights": [{"name": "", "mass": 1, "lcg": 1}]}`)), "vcg")
}
