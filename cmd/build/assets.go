package main

import (
	"errors"
	"os"
	"path/filepath"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
)

// styles joins the style sheets in the order of their names.
func styles() (string, error) {
	names, err := filepath.Glob("public/css/*.css")
	if err != nil {
		return "", err
	}
	var all strings.Builder
	for _, name := range names {
		sheet, err := os.ReadFile(name)
		if err != nil {
			return "", err
		}
		small, err := minify(name, sheet, api.TransformOptions{Loader: api.LoaderCSS})
		if err != nil {
			return "", err
		}
		all.WriteString(small)
	}
	return all.String(), nil
}

// script is Go's runtime followed by the page's glue.
func script() (string, error) {
	name, err := goRuntimeFile()
	if err != nil {
		return "", err
	}
	source, err := os.ReadFile(name)
	if err != nil {
		return "", err
	}
	runtime, err := minify("wasm_exec.js", source, api.TransformOptions{Loader: api.LoaderJS})
	if err != nil {
		return "", err
	}
	glue, err := bundle("public/js/main.js")
	return runtime + glue, err
}

func bundle(entry string) (string, error) {
	built := api.Build(api.BuildOptions{
		EntryPoints: []string{entry}, Bundle: true, Format: api.FormatIIFE, Target: api.ES2022,
		MinifyWhitespace: true, MinifyIdentifiers: true, MinifySyntax: true,
	})
	if err := failure(built.Errors); err != nil {
		return "", err
	}
	return string(built.OutputFiles[0].Contents), nil
}

// browserCheck is a script apart, in the oldest syntax, since an old browser may not even parse the glue.
func browserCheck() (string, error) {
	const name = "public/js/check.js"
	source, err := os.ReadFile(name)
	if err != nil {
		return "", err
	}
	return minify(name, source, api.TransformOptions{Loader: api.LoaderJS, Target: api.ES5})
}

func minify(name string, source []byte, options api.TransformOptions) (string, error) {
	options.Sourcefile, options.MinifyWhitespace, options.MinifySyntax = name, true, true
	result := api.Transform(string(source), options)
	return string(result.Code), failure(result.Errors)
}

func failure(messages []api.Message) error {
	if len(messages) == 0 {
		return nil
	}
	return errors.New(strings.Join(api.FormatMessages(messages, api.FormatMessagesOptions{Kind: api.ErrorMessage}), ""))
}
