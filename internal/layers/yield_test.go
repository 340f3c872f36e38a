package layers

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// A loop that only asked its context for an error would hold up every keystroke until it ended.
func TestLongWorkYields(t *testing.T) {
	for _, root := range []string{"../engine", "../shipdata", "../ui"} {
		err := filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
			isCode := strings.HasSuffix(path, ".go") && !strings.HasSuffix(path, "_test.go")
			if err != nil || !isCode || filepath.Base(path) == "pace.go" {
				return err
			}
			source, err := os.ReadFile(path)
			if strings.Contains(string(source), "ctx.Err()") {
				t.Errorf("%s calls ctx.Err(), and should call pace.Yield(ctx)", path)
			}
			return err
		})
		if err != nil {
			t.Error(err)
		}
	}
}
