package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"

	"plimsoll/cmd/build/internal/module"
	"plimsoll/cmd/build/internal/tighten"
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
	ToStart    int             `json:"toStart"`
	ToType     int             `json:"toType"`
}

// freeze runs the program as far as it can go without a browser, and keeps its memory as it is then. It next plays
// some first moments from there, to find which functions the page needs early.
func freeze(code *module.Module, memory []byte) (e engine, err error) {
	folder, err := os.MkdirTemp("", "plimsoll")
	if err != nil {
		return e, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	files := map[string][]byte{"code": marking(code, memoryPages*pageSize), "memory": memory}
	if err := write(folder, files); err != nil {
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
		Needed []int
	}
	if err := json.Unmarshal(printed, &found); err != nil {
		return e, err
	}
	if err := packAllBut(code, found.Needed[:found.ToType]); err != nil {
		return e, err
	}
	e.split, e.frozen = splitCode(code, found.Needed), found.frozen
	e.frozen.EarlySize, e.frozen.WholeSize, e.frozen.Shared = len(e.early), len(e.rest), e.shared
	memory, err = os.ReadFile(filepath.Join(folder, "memory"))
	e.memory = bytes.TrimRight(memory, "\x00")
	e.frozen.MemorySize = len(e.memory)
	return e, err
}

// packAllBut leaves some functions in their quick form.
func packAllBut(code *module.Module, quick []int) (err error) {
	quick = slices.Sorted(slices.Values(quick))
	for i := 0; i < len(code.Bodies) && err == nil; i++ {
		if _, isQuick := slices.BinarySearch(quick, i); !isQuick {
			code.Bodies[i], err = tighten.Packable(code.Bodies[i])
		}
	}
	return err
}
