package main

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
	"strings"
)

// The parts of the WebAssembly binary format that Go's data section uses.
const (
	headerSize    = 8
	importSection = 2
	memorySection = 5
	exportSection = 7
	dataSection   = 11
	// memoryImport is page.memory, of any size.
	memoryImport = "\x04page\x06memory\x02\x00\x00"
	opEnd        = 0x0b
)

// activeSegment starts a segment of memory 0 whose offset is an i32.const.
var activeSegment = []byte{0, 0x41}

var errModule = errors.New("the WebAssembly's data is not laid out as Go's linker is known to do")

// engine is a WebAssembly module with no data, the memory that it starts with, and the rest of its state as JSON.
type engine struct{ code, memory, frozen []byte }

// splitData takes the data and the memory out of a module. Go's linker cuts the data at runs of zeros into 100,000
// segments, whose offsets pack far worse than the zeros do. The page makes the memory, and fills it while the code
// is being compiled.
func splitData(module []byte) (e engine, err error) {
	if len(module) < headerSize {
		return e, errModule
	}
	e.code = slices.Clone(module[:headerSize])
	for rest := bytes.NewBuffer(module[headerSize:]); rest.Len() > 0 && err == nil; {
		id, _ := rest.ReadByte()
		size, _ := binary.ReadUvarint(rest)
		section := rest.Next(int(size))
		switch id {
		case dataSection:
			e.memory, err = layOut(bytes.NewBuffer(section))
			continue
		case memorySection:
			continue
		case exportSection:
			section = withEntries(section, registerExports()...)
		case importSection:
			section = withEntries(section, memoryImport)
		}
		e.code = append(binary.AppendUvarint(append(e.code, id), uint64(len(section))), section...)
	}
	if e.memory == nil {
		return e, errModule
	}
	return e, err
}

func withEntries(section []byte, entries ...string) []byte {
	count, length := binary.Uvarint(section)
	more := []byte(strings.Join(entries, ""))
	return slices.Concat(binary.AppendUvarint(nil, count+uint64(len(entries))), section[length:], more)
}

// registerExports export the globals that hold Go's registers, as r0 to r7.
func registerExports() (entries []string) {
	const registers, global = 8, 3
	for i := range byte(registers) {
		entries = append(entries, string([]byte{2, 'r', '0' + i, global, i}))
	}
	return entries
}

func layOut(section *bytes.Buffer) ([]byte, error) {
	count, err := binary.ReadUvarint(section)
	if err != nil {
		return nil, errModule
	}
	var memory []byte
	for range count {
		start := section.Next(len(activeSegment))
		offset, _ := binary.ReadUvarint(section) // signed, but never negative
		end, _ := section.ReadByte()
		size, err := binary.ReadUvarint(section)
		if err != nil || !bytes.Equal(start, activeSegment) || end != opEnd {
			return nil, errModule
		}
		memory = append(memory, make([]byte, max(0, int(offset+size)-len(memory)))...)
		copy(memory[offset:], section.Next(int(size)))
	}
	return memory, nil
}
