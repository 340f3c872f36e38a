// Package layers holds the project to its one direction of imports.
package layers

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// layers run from the inside out. A package may import its own layer and those before it.
var layers = []string{"engine", "shipdata", "ui", "wasm", "cmd"}

// barred is what a layer may not import besides.
var barred = map[string][]string{
	"engine":   {"os", "io/fs", "time", "syscall/js", "maragu.dev/gomponents"},
	"shipdata": {"os", "syscall/js", "net/http", "maragu.dev/gomponents"},
	"ui":       {"os", "syscall/js", "net/http", "html/template", "text/template"},
}

func layerOf(path string) string {
	path, own := strings.CutPrefix(path, "plimsoll/")
	if !own {
		return ""
	}
	layer, _, _ := strings.Cut(strings.TrimPrefix(path, "internal/"), "/")
	return layer
}

func TestImportsRunOneWay(t *testing.T) {
	list := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "plimsoll/...")
	list.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	listed, err := list.Output()
	if err != nil || !strings.Contains(string(listed), "plimsoll/wasm ") {
		t.Fatalf("go list: %v\n%s", err, listed)
	}
	for line := range strings.Lines(string(listed)) {
		paths := strings.Fields(line)
		layer := layerOf(paths[0])
		depth := slices.Index(layers, layer)
		for _, imported := range paths[1:] {
			if depth >= 0 && slices.Index(layers, layerOf(imported)) > depth || slices.Contains(barred[layer], imported) {
				t.Errorf("%s imports %s", paths[0], imported)
			}
		}
	}
}
