package main

import (
	"encoding/json"
	"strings"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
)

// halfPontoon is one side of 40 × 10 × 5 m, in millimetres, with no deck.
const halfPontoon = `v 0 0 0
v 40000 0 0
v 40000 5000 0
v 0 5000 0
v 0 0 5000
v 40000 0 5000
v 40000 5000 5000
v 0 5000 5000
f 1 2 3 4
f 2 3 7 6
f 3 4 8 7
f 4 1 5 8
`

func TestImportHullPrintsAShapeAndItsRepairs(t *testing.T) {
	file := tempFile(t, "pontoon.obj", halfPontoon)
	if o := execute("import", "hull", file); o.code != exitUnusable || o.stdout != "" || !strings.Contains(o.stderr, "--unit m|cm|mm|ft|in") {
		t.Errorf("the unit was not asked for: %+v", o)
	}
	for _, flag := range []string{"--lpp=40", "--unit=mm"} {
		o := execute("import", "hull", flag, file)
		var shape model.Shape
		if o.code != exitPassed || json.Unmarshal([]byte(o.stdout), &shape) != nil || !strings.Contains(o.stderr, "Mirrored") || !strings.Contains(o.stderr, "open deck") {
			t.Fatalf("%+v", o)
		}
		expect.Near(t, "volume", geometry.MeshOf(shape, nil).Volume(), 2000, 1e-6)
	}
	noBow := tempFile(t, "open.obj", strings.Replace(halfPontoon, "f 2 3 7 6", "f 5 6 7 8", 1))
	if o := execute("import", "hull", "--lpp", "40", noBow); o.code != exitUnusable || o.stdout != "" || !strings.Contains(o.stderr, "from x 40.00 to 40.00 m") {
		t.Errorf("the opening was not shown: %+v", o)
	}
}
