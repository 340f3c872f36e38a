package main

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

// The parts of the WebAssembly binary format that Go's data section uses.
const (
	headerSize  = 8
	dataSection = 11
	opEnd       = 0x0b
)

// activeSegment starts a segment of memory 0 whose offset is an i32.const.
var activeSegment = []byte{0, 0x41}

var errModule = errors.New("the WebAssembly's data is not laid out as Go's linker is known to do")

// engine is a WebAssembly module with no data, and the memory that it starts with.
type engine struct{ code, memory []byte }

// splitData takes the data out of a module. Go's linker cuts it at runs of zeros into 100,000
// segments, whose offsets pack far worse than the zeros do. Apart, it can also be unpacked while the code compiles.
func splitData(module []byte) (engine, error) {
	rest := bytes.NewBuffer(module[min(headerSize, len(module)):])
	for {
		before := module[:len(module)-rest.Len()]
		id, _ := rest.ReadByte()
		size, err := binary.ReadUvarint(rest)
		if err != nil {
			return engine{}, errModule
		}
		if section := rest.Next(int(size)); id == dataSection {
			memory, err := layOut(bytes.NewBuffer(section))
			return engine{slices.Concat(before, rest.Bytes()), memory}, err
		}
	}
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
