// Package tighten rewrites some habits of Go's WebAssembly compiler into code that does the same, runs faster and
// packs better.
//
// Every call and every jump goes through a table at the top of its function, even a jump forwards. Every place on the
// stack is added up in 64 bits, though a load or a store can carry its own offset. The stack pointer is a global.
// And no two calls are written alike.
package tighten

import (
	"bytes"
	"fmt"
	"slices"

	"plimsoll/cmd/build/internal/module"
)

// The first locals of every function that Go compiles.
const (
	nextBlock    = 0
	stackPointer = 1
)

// Module rewrites a module's code.
func Module(m *module.Module) error {
	c, err := newConvention(m)
	imported := len(c.isGo) - len(m.Bodies)
	for i := 0; i < len(m.Bodies) && err == nil; i++ {
		entry := (module.FirstFunction + i) << module.PlaceBits
		if m.Bodies[i], err = c.function(m.Bodies[i], c.isGo[imported+i], entry); err != nil {
			err = fmt.Errorf("function %d: %w", i, err)
		}
	}
	return err
}

// function rewrites the body of the function whose address is entry.
func (c convention) function(body []byte, isGo bool, entry int) ([]byte, error) {
	declarations, code, err := read(body)
	if err != nil || !isGo || len(code) <= 2 { // the first function only holds a place
		return write(declarations, c.outsideGo(code)), err
	}
	// The stack pointer is declared first, and alone.
	groups, all := module.Entries(declarations)
	others, found := bytes.CutPrefix(all, []byte{1, i32})
	if !found || !startsWith(code, getGlobal, setPointer) {
		return nil, errConvention
	}
	code, err = c.inGo(enterDirectly(foldOffsets(jumpDirectly(code[2:]))))
	if shared, worthIt := shareEntry(code, entry); worthIt {
		return write(slices.Concat(module.Number(groups), []byte{1, i64}, others), shared), err
	}
	return write(append(module.Number(groups-1), others...), code), err
}

func read(body []byte) (declarations []byte, code []instruction, err error) {
	r := reader{rest: body}
	r.skipNumbers(2 * r.number())
	declarations, code = body[:len(body)-len(r.rest)], make([]instruction, 0, len(body)/2)
	for len(r.rest) > 0 && r.err == nil {
		code = append(code, r.instruction())
	}
	if r.err != nil {
		return nil, nil, r.err
	}
	return declarations, code, nil
}

func write(declarations []byte, code []instruction) []byte {
	body := append(make([]byte, 0, len(declarations)+3*len(code)), declarations...)
	for _, in := range code {
		body = append(append(body, in.op), in.operands...)
	}
	return body
}
