package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// freeze runs the engine as far as it can go without a browser, and keeps its memory as it is then.
func freeze(e engine) (engine, error) {
	folder, err := os.MkdirTemp("", "plimsoll")
	if err != nil {
		return e, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	if err := write(folder, map[string][]byte{"code": e.code, "memory": e.memory}); err != nil {
		return e, err
	}
	runtime, err := goRuntimeFile()
	if err != nil {
		return e, err
	}
	code, memory := filepath.Join(folder, "code"), filepath.Join(folder, "memory")
	command := exec.Command("node", "--require", runtime, "cmd/build/freeze.mjs", code, memory)
	command.Stderr = os.Stderr
	if e.frozen, err = command.Output(); err != nil {
		return e, fmt.Errorf("running the engine in Node: %w", err)
	}
	if e.memory, err = os.ReadFile(memory); err != nil {
		return e, err
	}
	e.memory = bytes.TrimRight(e.memory, "\x00")
	return e, nil
}
