package main

import (
	"crypto/sha256"
	"fmt"
	"os"

	"github.com/evanw/esbuild/pkg/api"
)

func siteFiles(p *page) (map[string][]byte, error) {
	manifest, err := os.ReadFile("public/manifest.json")
	if err != nil {
		return nil, err
	}
	source, err := os.ReadFile("public/sw.js")
	if err != nil {
		return nil, err
	}
	index := p.siteIndex()
	// The worker's text changes with the site's, which is what makes a browser fetch the new version.
	worker, err := minify("public/sw.js", source, api.TransformOptions{Loader: api.LoaderJS, Define: map[string]string{
		"VERSION": fmt.Sprintf(`"%x"`, sha256.Sum256(fmt.Append(nil, string(index), string(manifest)))),
		"FILES":   `["./", "manifest.json", "icon-192.png", "icon-512.png"]`,
	}})
	return map[string][]byte{
		"index.html": index, "manifest.json": manifest, "sw.js": []byte(worker),
		"icon-192.png": icon(192), "icon-512.png": icon(512),
	}, err
}
