// Package reference finds the third-party reference data, which lies beside
// the project in ../shared/data and is never copied into it.
package reference

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"testing"
)

// Root is the project's folder, found from any folder inside it.
func Root() string {
	folder, err := os.Getwd()
	for err == nil && !exists(filepath.Join(folder, "go.mod")) && folder != filepath.Dir(folder) {
		folder = filepath.Dir(folder)
	}
	return folder
}

// Find gives the path of a file or folder under the reference data, and whether it is there.
func Find(name string) (string, bool) {
	path := filepath.Join(Root(), "..", "shared", "data", filepath.FromSlash(name))
	return path, exists(path)
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// Path is Find for a test, which it skips where the data is absent.
func Path(t testing.TB, name string) string {
	t.Helper()
	path, found := Find(name)
	if !found {
		noteSkip(t, name)
		t.Skipf("the reference data ../shared/data/%s is absent", name)
	}
	return path
}

// noteSkip adds a test to the list that `make test` ends with.
func noteSkip(t testing.TB, name string) {
	t.Helper()
	list := os.Getenv("PLIMSOLL_SKIPPED")
	if list == "" {
		return
	}
	folder, _ := os.Getwd()
	folder, _ = filepath.Rel(Root(), folder)
	file, err := os.OpenFile(list, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600)
	if err == nil {
		_, err = fmt.Fprintf(file, "%s %s needs %s\n", filepath.ToSlash(folder), t.Name(), name)
		err = errors.Join(err, file.Close())
	}
	if err != nil {
		t.Fatal(err)
	}
}

// Read gives a file's contents to a test, which it skips where the data is absent.
func Read(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(Path(t, name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}
