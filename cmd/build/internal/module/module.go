// Package module takes a WebAssembly module apart into its sections and functions, and puts it together again.
package module

import (
	"encoding/binary"
	"errors"
	"slices"
)

// The ids of the sections that the build changes.
const (
	Types     = 1
	Imports   = 2
	Functions = 3
	Memory    = 5
	Globals   = 6
	Exports   = 7
	Code      = 10
	Data      = 11
)

// An address in Go's WebAssembly is a function's place in the table above PlaceBits, and a place in it below them.
const (
	PlaceBits = 16
	// FirstFunction is the place in the table of the first function that has a body.
	FirstFunction = 0x1000
)

const header = "\x00asm\x01\x00\x00\x00"

var errCutShort = errors.New("the module is cut short")

// Module has its sections by id, all but the code, which it has as the body of each function.
type Module struct {
	Sections map[byte][]byte
	Bodies   [][]byte
	order    []byte
}

// Read keeps only the last of any custom sections, which in Go's modules is the one with the functions' names.
func Read(file []byte) (*Module, error) {
	if len(file) < len(header) {
		return nil, errCutShort
	}
	m := &Module{Sections: map[byte][]byte{}}
	var whole bool
	for rest := file[len(header):]; len(rest) > 0; {
		id := rest[0]
		if m.Sections[id], rest, whole = sized(rest[1:]); !whole {
			return nil, errCutShort
		}
		m.order = append(slices.DeleteFunc(m.order, func(other byte) bool { return other == id }), id)
	}
	count, rest := Entries(m.Sections[Code])
	m.Bodies = make([][]byte, count)
	for i := range m.Bodies {
		if m.Bodies[i], rest, whole = sized(rest); !whole {
			return nil, errCutShort
		}
	}
	return m, nil
}

func sized(data []byte) (item, rest []byte, whole bool) {
	size, rest := Entries(data)
	if size > len(rest) {
		return nil, nil, false
	}
	return rest[:size], rest[size:], true
}

// Entries gives the number that a list starts with, and what follows it.
func Entries(list []byte) (count int, entries []byte) {
	number, length := binary.Uvarint(list)
	return int(number), list[max(0, length):]
}

// Add appends entries to a section, and gives the index of the first.
func (m *Module) Add(section byte, entries ...string) int {
	count, old := Entries(m.Sections[section])
	list := append(Number(count+len(entries)), old...)
	for _, entry := range entries {
		list = append(list, entry...)
	}
	m.Sections[section] = list
	return count
}

// Number writes one that has no sign.
func Number(n int) []byte { return binary.AppendUvarint(nil, uint64(n)) }

// Signed writes the operand of a constant.
func Signed(n int) (digits []byte) {
	for ; n < -0x40 || n >= 0x40; n >>= 7 {
		digits = append(digits, byte(n)|0x80)
	}
	return append(digits, byte(n)&0x7f)
}

// Write gives the module, without any section that has been deleted, and where each body starts in it.
func (m *Module) Write() (file []byte, starts []int) {
	code := Number(len(m.Bodies))
	for _, body := range m.Bodies {
		code = append(code, Number(len(body))...)
		starts, code = append(starts, len(code)), append(code, body...)
	}
	file = []byte(header)
	for _, id := range m.order {
		section, kept := m.Sections[id]
		if id == Code {
			section = code
		} else if !kept {
			continue
		}
		file = append(append(file, id), Number(len(section))...)
		for i := 0; id == Code && i < len(starts); i++ {
			starts[i] += len(file)
		}
		file = append(file, section...)
	}
	return file, starts
}
