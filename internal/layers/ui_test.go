package layers

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// uiImports says which other folders of internal/ui each may import.
var uiImports = map[string][]string{
	"state":    {},
	"widgets":  {},
	"document": {"widgets"},
	"kit":      {"state", "widgets"},
	"panels":   {"state", "widgets", "kit"},
	"shell":    {"state", "widgets", "kit"},
	"screens":  {"state", "widgets", "document", "kit", "panels"},
}

// uiPlace is the folder of internal/ui that a package lies in, and the one under that.
func uiPlace(path string) (folder, inner string) {
	path, own := strings.CutPrefix(path, "plimsoll/internal/ui/")
	if !own {
		return "", ""
	}
	parts := append(strings.Split(path, "/"), "")
	return parts[0], parts[1]
}

func mayImport(importer, imported string) bool {
	from, screen := uiPlace(importer)
	to, other := uiPlace(imported)
	switch {
	case from == "state" && strings.HasPrefix(imported, "maragu.dev/gomponents"):
		return false
	case to == "":
		return true
	case from == "": // the command
		return to == "document" || to == "widgets"
	case from == to:
		return from != "screens" || screen == other
	}
	return slices.Contains(uiImports[from], to)
}

func TestNoScreenImportsAnotherAndNoWidgetImportsState(t *testing.T) {
	format := `{{.ImportPath}} {{join .Imports " "}}`
	listed, err := exec.Command("go", "list", "-f", format, "plimsoll/internal/ui/...", "plimsoll/cmd/plimsoll").Output()
	if err != nil || !strings.Contains(string(listed), "/screens/") {
		t.Fatalf("go list: %v\n%s", err, listed)
	}
	for line := range strings.Lines(string(listed)) {
		paths := strings.Fields(line)
		for _, imported := range paths[1:] {
			if !mayImport(paths[0], imported) {
				t.Errorf("%s imports %s", paths[0], imported)
			}
		}
	}
}
