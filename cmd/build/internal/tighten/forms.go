package tighten

import (
	"slices"

	"plimsoll/cmd/build/internal/module"
)

// These give a tightened function another form, with the same addresses in it.

// Packable packs better, and is slower until the browser has optimised it.
func Packable(body []byte) ([]byte, error) {
	declarations, code, err := read(body)
	return write(declarations, returnAtOnce(code)), err
}

// Idling is for a function of Go's type. Given no stack, it goes straight to its end and does nothing.
func Idling(body []byte) ([]byte, error) {
	declarations, code, err := read(body)
	if err != nil {
		return nil, err
	}
	start := []instruction{{opBlock, []byte{noResult}}, getPointer, {op: opI32Eqz}, withIndex(opBrIf, 0)}
	end := []instruction{{op: opReturn}, {op: opEnd}, zero, {op: opEnd}}
	return write(declarations, slices.Concat(start, code[:len(code)-1], end)), nil
}

// Counting adds to the 32 bits at an address, at each call and at each jump back.
func Counting(body []byte, address int) ([]byte, error) {
	const opI32Store = 0x36
	declarations, code, err := read(body)
	at, word := instruction{opI32Const, module.Signed(address)}, []byte{2, 0}
	count := []instruction{at, at, {opFirstLoad, word}, withIndex(opI32Const, 1), {op: opI32Add}, {opI32Store, word}}
	top := slices.IndexFunc(code, func(in instruction) bool { return in.op == opLoop }) + 1
	return write(declarations, slices.Concat(count, code[:top], count, code[top:])), err
}
