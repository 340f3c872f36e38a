// Command build makes dist/plimsoll.html and dist/site, and the copy of the
// site that the plimsoll command embeds. It is run from the project's root.
package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
)

func main() {
	version := flag.String("version", "development", "the version that the page shows")
	quick := flag.Bool("quick", false, "pack the engine loosely, which is quick but makes the page larger")
	flag.Parse()
	if err := build(*version, *quick); err != nil {
		fmt.Fprintln(os.Stderr, "build:", err)
		os.Exit(1)
	}
}

func build(version string, quick bool) error {
	page, err := assemble(version, quick)
	if err != nil {
		return err
	}
	single := page.singleFile()
	if err := write("dist", map[string][]byte{"plimsoll.html": single}); err != nil {
		return err
	}
	site, err := siteFiles(page)
	if err != nil {
		return err
	}
	for _, folder := range []string{"dist/site", "cmd/plimsoll/internal/site/built"} {
		if err := os.RemoveAll(folder); err != nil {
			return err
		}
		if err := write(folder, site); err != nil {
			return err
		}
	}
	fmt.Printf("dist/plimsoll.html: %.2f MB\n", float64(len(single))/1e6)
	return nil
}

func write(folder string, files map[string][]byte) error {
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	for name, data := range files {
		if err := os.WriteFile(filepath.Join(folder, name), data, 0o644); err != nil {
			return err
		}
	}
	return nil
}
