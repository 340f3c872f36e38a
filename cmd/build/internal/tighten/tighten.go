// Package tighten rewrites three habits of Go's WebAssembly compiler into code that does the same, and packs better.
//
// Every jump goes back to the top of its function and through a table, even a jump forwards. Every place on the
// stack is added up in 64 bits, though a load or a store can carry its own offset. And no two calls are written alike.
package tighten

import (
	"fmt"

	"plimsoll/cmd/build/internal/module"
)

// The locals of every function that Go compiles.
const (
	nextBlock    = 0
	stackPointer = 1
)

// Module rewrites a module's code, and leaves the rest.
func Module(file []byte) ([]byte, error) {
	m, err := module.Read(file)
	if err != nil {
		return nil, err
	}
	for i, body := range m.Bodies {
		if m.Bodies[i], err = function(body, (module.FirstFunction+i)<<module.PlaceBits); err != nil {
			return nil, fmt.Errorf("function %d: %w", i, err)
		}
	}
	file, _ = m.Write()
	return file, nil
}

// function rewrites the body of the function whose address is entry.
func function(body []byte, entry int) ([]byte, error) {
	r := reader{rest: body}
	r.skipNumbers(2 * r.number())
	declarations := body[:len(body)-len(r.rest)]
	code := make([]instruction, 0, len(body)/2)
	for len(r.rest) > 0 && r.err == nil {
		code = append(code, r.instruction())
	}
	if r.err != nil {
		return nil, r.err
	}
	// The runtime's few functions in assembler use their locals otherwise, and do not start so.
	if len(code) > 2 && code[0].is(opGlobalGet, 0) && code[1].is(opLocalSet, stackPointer) {
		code = returnAtOnce(enterDirectly(foldOffsets(jumpDirectly(code))))
		code, declarations = shareEntry(code, declarations, entry)
	}
	tight := append(make([]byte, 0, len(body)), declarations...)
	for _, in := range code {
		tight = append(append(tight, in.op), in.operands...)
	}
	return tight, nil
}
