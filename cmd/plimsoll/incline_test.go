package main

import (
	"encoding/json"
	"strings"
	"testing"

	"plimsoll/internal/expect"
	"plimsoll/internal/reference"
)

func TestInclineGivesTheWorkedAnswers(t *testing.T) {
	file := reference.Path(t, "inclining-1953.json")
	var result struct {
		GM, KG    float64
		Lightship struct{ Mass, LCG, VCG float64 }
	}
	if o := execute("incline", "--json", file); o.code != exitPassed || json.Unmarshal([]byte(o.stdout), &result) != nil {
		t.Fatalf("%+v", o)
	}
	expect.Near(t, "gm", result.GM, 2.237, 0.0005)
	expect.Near(t, "kg", result.KG, 7.063, 0.0005)
	expect.Near(t, "mass", result.Lightship.Mass, 4374.87, 0.005)
	expect.Near(t, "lcg", result.Lightship.LCG, (4570*63.344-200.01*58.612+4.88*31.218)/4374.87, 1e-6)
	expect.Near(t, "vcg", result.Lightship.VCG, 7.257, 0.0005)
	for _, args := range [][]string{{"incline", file}, {"incline", "--html", file}, {"--lang", "zh", "incline", file}} {
		if o := execute(args...); o.code != exitPassed || !strings.Contains(o.stdout, "7.257") {
			t.Errorf("%v: %+v", args, o)
		}
	}
}

func TestInclineFromDraughts(t *testing.T) {
	const record = `{"vessel": "barge", "waterDensity": 1, "pendulums": [{"length": 5}],
		"draughts": {"aft": {"port": 2, "starboard": 2}, "mid": {"port": 2, "starboard": 2}, "fwd": {"port": 2, "starboard": 2}},
		"shifts": [{"moment": 0, "readings": [0]}, {"moment": 144, "readings": [0.2]}]}`
	if o := execute("incline", tempFile(t, "t.json", record)); o.code != exitNotPassed || !strings.Contains(o.stdout, "4.500") {
		t.Errorf("one shift gives a result that is in doubt: %+v", o)
	}
	for cause, spoilt := range map[string]string{
		"--vessel":          strings.Replace(record, "barge", "lily", 1),
		`"pendulums"`:       strings.Replace(record, "pendulums", "pendula", 1),
		"draughts.aft.port": strings.Replace(record, `"port": 2, `, "", 1),
	} {
		if o := execute("incline", tempFile(t, "t.json", spoilt)); o.code != exitUnusable || !strings.Contains(o.stderr, cause) {
			t.Errorf("no %q in %+v", cause, o)
		}
	}
}
