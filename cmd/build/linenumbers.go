package main

import (
	"bytes"
	"encoding/binary"
	"errors"
)

// The layout of Go's table of functions (runtime.pcHeader and runtime._func), which this mark stands for.
const (
	functionTableMark = "\xf1\xff\xff\xff\x00\x00\x01\x08"

	headerFunctions, headerStreams, headerIndex, headerEnd = 8, 56, 64, 72

	funcStack, funcFile, funcLine, funcMoreCount, funcUnit, funcFirstLine, funcMore = 16, 20, 24, 28, 32, 36, 44
)

var errFunctionTable = errors.New("the table of functions is not laid out as Go's linker is known to do")

// dropLineNumbers wipes the source files and lines from a program's memory. They pack badly, and only a traceback
// uses them, which still names its functions. What the collector and the stack need is kept.
func dropLineNumbers(memory []byte) error {
	start := bytes.Index(memory, []byte(functionTableMark))
	if start < 0 || len(memory) < start+headerEnd || bytes.Count(memory, []byte(functionTableMark)) > 1 {
		return errFunctionTable
	}
	table, order := memory[start:], binary.LittleEndian
	header := func(field int) int { return int(order.Uint64(table[field:])) }
	streams, index := table[header(headerStreams):header(headerIndex)], table[header(headerIndex):]
	kept := make([]byte, len(streams))
	keep := func(field []byte) {
		if at := order.Uint32(field); at != 0 {
			copy(kept[at:], streams[at:][:streamLength(streams[at:])])
		}
	}
	for i := range header(headerFunctions) {
		function := index[order.Uint32(index[8*i+4:]):]
		if !bytes.Equal(function[:4], index[8*i:][:4]) { // both give its entry
			return errFunctionTable
		}
		keep(function[funcStack:])
		for n := range order.Uint32(function[funcMoreCount:]) {
			keep(function[funcMore+4*n:])
		}
		for _, field := range []int{funcFile, funcLine, funcUnit, funcFirstLine} {
			order.PutUint32(function[field:], 0)
		}
	}
	copy(streams, kept)
	return nil
}

// streamLength measures pairs of a change and a distance, as far as a change of nothing that is not the first.
func streamLength(stream []byte) (length int) {
	for length == 0 || stream[length] != 0 {
		for range 2 {
			_, size := binary.Uvarint(stream[length:])
			length += size
		}
	}
	return length + 1
}
