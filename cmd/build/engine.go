package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"plimsoll/cmd/build/internal/module"
	"plimsoll/cmd/build/internal/tighten"
)

// Inlining makes the views much larger and hardly quicker, so only the packages that a keystroke spends its time in have it.
var (
	notInlined = []string{"plimsoll/...", "github.com/...", "golang.org/...", "regexp/...", "encoding/...", "archive/...", "compress/...", "crypto/...", "time"}
	inlined    = []string{"geometry", "buoyancy/...", "curve", "numeric", "spaces", "strength", "weights", "windage"}
)

// engine is the program's code with no data, the memory that it starts with, and the rest of its state.
type engine struct {
	split
	memory []byte
	frozen frozen
}

func compileEngine(version string) (engine, error) {
	const wasm = "dist/plimsoll.wasm"
	args := []string{"build", "-trimpath", "-o", wasm, "-ldflags", "-s -w -X plimsoll/internal/version.Version=" + version}
	for _, pattern := range notInlined {
		args = append(args, "-gcflags", pattern+"=-l")
	}
	for _, pattern := range inlined {
		args = append(args, "-gcflags", "plimsoll/internal/engine/"+pattern+"=")
	}
	command := exec.Command("go", append(args, "./wasm")...)
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	command.Stderr = os.Stderr
	if err := command.Run(); err != nil {
		return engine{}, fmt.Errorf("compiling the engine: %w", err)
	}
	file, err := os.ReadFile(wasm)
	if err != nil {
		return engine{}, err
	}
	code, err := module.Read(file)
	if err == nil {
		err = tighten.Module(code)
	}
	if err == nil {
		err = exportForHandover(code)
	}
	if err != nil {
		return engine{}, fmt.Errorf("rewriting the engine: %w", err)
	}
	memory, err := splitData(code)
	if err == nil {
		err = trimTracebacks(memory)
	}
	if err != nil {
		return engine{}, err
	}
	return freeze(code, memory)
}

// goRuntimeFile is the script that this version of Go needs beside its WebAssembly.
func goRuntimeFile() (string, error) {
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return "", fmt.Errorf("finding Go: %w", err)
	}
	return filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec.js"), nil
}
