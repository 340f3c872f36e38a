package main

import (
	"bytes"
	"encoding/binary"
	"slices"
	"testing"
)

func TestOnlyLineNumbersAreDropped(t *testing.T) {
	const stack, lines, pointers = "\x00\x01\x80\x01\x02\x00", "\x08\x03\x00", "\x02\x05\x00"
	table := func(lines string, at, firstLine uint32) []byte {
		streams := "\x00" + stack + lines + pointers
		header, _ := binary.Append([]byte("data"+functionTableMark), binary.LittleEndian,
			[]uint64{1, 0, 0, 0, 0, 0, headerEnd, headerEnd + uint64(len(streams))})
		index, _ := binary.Append(nil, binary.LittleEndian, []uint32{77, 8, 77, 5, 0, 0, 1, at, at, 2, 0, firstLine, 0, 0, 10})
		return slices.Concat(header, []byte(streams), index)
	}
	memory := table(lines, 7, 120)
	if err, want := dropLineNumbers(memory), table("\x00\x00\x00", 0, 0); err != nil || !bytes.Equal(memory, want) {
		t.Errorf("got %x, %v; want %x", memory, err, want)
	}
	if dropLineNumbers([]byte("no table")) == nil {
		t.Error("memory without a table was taken")
	}
}
