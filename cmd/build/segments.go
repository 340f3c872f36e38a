package main

import (
	"bytes"
	"encoding/binary"
	"errors"

	"plimsoll/cmd/build/internal/module"
)

const (
	// memoryImport is page.memory, of any size.
	memoryImport = "\x04page\x06memory\x02\x00\x00"
	opEnd        = 0x0b
)

// activeSegment starts a segment of memory 0 whose offset is an i32.const.
var activeSegment = []byte{0, 0x41}

var errModule = errors.New("the WebAssembly's data is not laid out as Go's linker is known to do")

// splitData takes the data and the memory out of a module. Go's linker cuts the data at runs of zeros into 100,000
// segments, whose offsets pack far worse than the zeros do. The page makes the memory, and fills it while the code
// is being compiled.
func splitData(m *module.Module) (memory []byte, err error) {
	data := m.Sections[module.Data]
	delete(m.Sections, module.Data)
	delete(m.Sections, module.Memory)
	m.Add(module.Exports, registerExports()...)
	m.Add(module.Imports, memoryImport)
	return layOut(bytes.NewBuffer(data))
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
