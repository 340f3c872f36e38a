//go:build !js

// Package press prints booklets to PDF for tests, with Chromium and with LibreOffice Calc.
package press

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"plimsoll/internal/browser"
)

// Sheet is one table, with its headings in the first row.
type Sheet struct {
	Name string
	Rows [][]string
}

func write(t testing.TB, path string, data []byte) string {
	t.Helper()
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func read(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// Chromium prints a page of HTML, on the paper that its styles ask for.
func Chromium(t testing.TB, html string) []byte {
	t.Helper()
	path := write(t, filepath.Join(t.TempDir(), "booklet.html"), []byte(`<!doctype html><meta charset="utf-8">`+html))
	return browser.Print(t, browser.FileURL(path))
}

// LibreOffice prints spreadsheets, in XLSX or flat ODS, all in one run.
func LibreOffice(t testing.TB, books ...[]byte) (printed [][]byte) {
	t.Helper()
	program, err := exec.LookPath("soffice")
	if err != nil {
		program, err = exec.LookPath("/Applications/LibreOffice.app/Contents/MacOS/soffice")
	}
	if err != nil && os.Getenv("PLIMSOLL_NEEDS_BROWSER") != "" {
		t.Fatal("LibreOffice was not found; run `make browsers`")
	} else if err != nil {
		t.Skip("LibreOffice was not found; run `make browsers`")
	}
	folder := t.TempDir()
	var paths []string
	for i, book := range books {
		name := strings.Repeat("b", i+1) + ".fods"
		if bytes.HasPrefix(book, []byte("PK")) {
			name = strings.Repeat("b", i+1) + ".xlsx"
		}
		paths = append(paths, write(t, filepath.Join(folder, name), book))
	}
	profile := "-env:UserInstallation=" + browser.FileURL(filepath.Join(folder, "profile"))
	run := exec.CommandContext(
		t.Context(),
		program,
		append([]string{profile, "--headless", "--convert-to", "pdf", "--outdir", folder}, paths...)...)
	if said, err := run.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, said)
	}
	for _, path := range paths {
		printed = append(printed, read(t, strings.TrimSuffix(path, filepath.Ext(path))+".pdf"))
	}
	return printed
}
