package layers

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// engineFloors run from the bottom up. A folder that is not listed is of the core.
var engineFloors = []string{"pace", "numeric", "model", "geometry", "core", "studies", "evaluate"}

func engineFloorOf(path string) int {
	path, own := strings.CutPrefix(path, "plimsoll/internal/engine/")
	if !own {
		return -1
	}
	folder, _, _ := strings.Cut(path, "/")
	if !slices.Contains(engineFloors, folder) {
		folder = "core"
	}
	return slices.Index(engineFloors, folder)
}

func TestNoFloorOfTheEngineImportsAHigherOne(t *testing.T) {
	format := `{{.ImportPath}} {{join .Imports " "}}`
	listed, err := exec.Command("go", "list", "-f", format, "plimsoll/internal/engine/...").Output()
	if err != nil || !strings.Contains(string(listed), "/studies/") {
		t.Fatalf("go list: %v\n%s", err, listed)
	}
	for line := range strings.Lines(string(listed)) {
		paths := strings.Fields(line)
		for _, imported := range paths[1:] {
			if engineFloorOf(imported) > engineFloorOf(paths[0]) {
				t.Errorf("%s imports %s", paths[0], imported)
			}
		}
	}
}
