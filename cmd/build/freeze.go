package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"plimsoll/cmd/build/internal/module"
)

// memoryPages is the size that the memory starts with. Go would grow it to this in many steps, and each is slow.
const memoryPages, pageSize = 900, 1 << 16

// frozen is the state of the program besides its memory, and the sizes of its parts. See public/js/go.d.ts.
type frozen struct {
	Registers  json.RawMessage `json:"registers"`
	Held       json.RawMessage `json:"held"`
	Pages      int             `json:"pages"`
	MemorySize int             `json:"memorySize"`
	EarlySize  int             `json:"earlySize"`
	WholeSize  int             `json:"wholeSize"`
	Shared     int             `json:"shared"`
	ahead
}

// freeze runs the program as far as it can go without a browser, and keeps its memory as it is then. It next plays
// some first moments from there, to find which functions the page needs early.
func freeze(code *module.Module, memory []byte) (e engine, err error) {
	folder, err := os.MkdirTemp("", "plimsoll")
	if err != nil {
		return e, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	counting, err := withCounters(code, memoryPages*pageSize)
	if err != nil {
		return e, err
	}
	if err := write(folder, map[string][]byte{"code": counting, "memory": memory}); err != nil {
		return e, err
	}
	runtime, err := goRuntimeFile()
	if err != nil {
		return e, err
	}
	command := exec.Command("node", "--require", runtime, "cmd/build/freeze.mjs", folder, fmt.Sprint(memoryPages))
	command.Stderr = os.Stderr
	printed, err := command.Output()
	if err != nil {
		return e, fmt.Errorf("running the engine in Node: %w", err)
	}
	var found struct {
		frozen
		usage
	}
	if err := json.Unmarshal(printed, &found); err != nil {
		return e, err
	}
	e.frozen = found.frozen
	if e.frozen.ahead, err = found.prepare(code); err != nil {
		return e, err
	}
	e.split = splitCode(code, found.needed(code))
	e.frozen.EarlySize, e.frozen.WholeSize, e.frozen.Shared = len(e.early), len(e.rest), e.shared
	memory, err = os.ReadFile(filepath.Join(folder, "memory"))
	e.memory = bytes.TrimRight(memory, "\x00")
	e.frozen.MemorySize = len(e.memory)
	return e, err
}
