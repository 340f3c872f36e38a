package main

import (
	"strings"
	"testing"
)

// Her KN is 4·sin θ and her KG 3 m, so GZ is sin θ: 0.866 m, and still rising, where her tables end.
const risingTo60 = `{"id": "v", "name": "V", "rules": ["imo-general"], "lightship": {"mass": 1500, "lcg": 25, "vcg": 3},
	"particulars": {"lpp": 50, "breadth": 10, "depth": 6, "summerDraught": 4},
	"booklet": {"density": 1.025, "hydrostatics": [
		{"draught": 2, "displacement": 1000, "lcb": 25, "lcf": 25, "kmt": 4, "mtc": 20},
		{"draught": 4, "displacement": 2000, "lcb": 25, "lcf": 25, "kmt": 4, "mtc": 20}],
	"crossCurves": {"heel": [10, 20, 30, 40, 50, 60], "rows": [
		{"displacement": 1000, "kn": [0.6946, 1.3681, 2, 2.5712, 3.0642, 3.4641]},
		{"displacement": 2000, "kn": [0.6946, 1.3681, 2, 2.5712, 3.0642, 3.4641]}]}}}`

func TestTheEndOfATableIsNeverShownAsAMeasurement(t *testing.T) {
	vessel, loading := tempFile(t, "v.json", risingTo60), tempFile(t, "c.json", `{"vessel": "v", "waterDensity": 1.025}`)
	for _, command := range []string{"calc", "report"} {
		text := execute(command, vessel, loading).stdout
		for _, want := range []string{"over 0.866 m, at over 60°", "over +140"} {
			if !strings.Contains(text, want) {
				t.Errorf("%s lacks %q", command, want)
			}
		}
		if at := strings.Index(text, "60.0°"); at >= 0 {
			t.Errorf("%s has …%s", command, text[max(0, at-80):at+6])
		}
	}
	if text := execute("--lang", "zh", "calc", vessel, loading).stdout; !strings.Contains(text, "大于 60°") {
		t.Errorf("no bound in\n%s", text)
	}
}
