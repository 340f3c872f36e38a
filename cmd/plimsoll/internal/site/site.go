// Package site embeds the installable site, which `make build` writes to built/.
package site

import (
	"embed"
	"errors"
	"io/fs"
)

// The pattern also takes this file, so that the package compiles before the site is built.
//
//go:embed *
var folder embed.FS

// Files is the site's root.
func Files() (fs.FS, error) {
	if _, err := fs.Stat(folder, "built/index.html"); err != nil {
		return nil, errors.New("this command was built without the app; build it with `make build`")
	}
	return fs.Sub(folder, "built")
}
