package tighten

import (
	"bytes"
	"errors"
	"slices"

	"plimsoll/cmd/build/internal/module"
)

// Go keeps its stack pointer in a global, which every call writes twice and reads twice. Here a function takes the
// pointer as a second parameter, and returns it. To unwind it returns 0 in place of 1, and only then sets the global.
// The runtime's few functions of other types, and the browser, still find it there.

const (
	goType, passingType = "\x60\x01\x7f\x01\x7f", "\x60\x02\x7f\x7f\x01\x7f"
	pointerGlobal       = 0
)

var (
	errConvention = errors.New("it does not call or return as Go's compiler is known to")

	getPointer, setPointer, teePointer = withIndex(opLocalGet, stackPointer), withIndex(opLocalSet, stackPointer), withIndex(opLocalTee, stackPointer)
	getGlobal, setGlobal               = withIndex(opGlobalGet, pointerGlobal), withIndex(opGlobalSet, pointerGlobal)
	zero                               = withIndex(opI32Const, 0)
)

// convention knows of each function, imports first, whether it is of Go's type.
type convention struct {
	isGo  []bool
	spare int // a global for asGoReturns
}

func newConvention(m *module.Module) (c convention, err error) {
	count, types := module.Entries(m.Sections[module.Types])
	others, found := bytes.CutPrefix(types, []byte(goType))
	if !found {
		return c, errConvention
	}
	m.Sections[module.Types] = slices.Concat(module.Number(count), []byte(passingType), others)
	imported, _ := module.Entries(m.Sections[module.Imports])
	c.isGo, c.spare = make([]bool, imported), m.Add(module.Globals, "\x7f\x01\x41\x00\x0b")
	_, ofFunctions := module.Entries(m.Sections[module.Functions])
	for _, index := range ofFunctions {
		c.isGo = append(c.isGo, index == 0)
	}
	return c, nil
}

func (c convention) callsGo(in instruction) bool {
	return in.op == opCall && c.isGo[in.index()] || in.is(opCallTable, 0)
}

// inGo rewrites the code of a function of Go's type, whose stack pointer has become its parameter.
func (c convention) inGo(code []instruction) ([]instruction, error) {
	passing := make([]instruction, 0, len(code))
	for ; len(code) > 0; code = code[1:] {
		in, last := code[0], len(passing)-1
		returns := len(code) == 2 || len(code) > 2 && code[1].op == opReturn
		switch {
		case c.callsGo(in):
			if !startsWith(code[1:], getGlobal, setPointer) {
				return nil, errConvention
			}
			place := len(passing)
			if in.op == opCallTable { // its last operand is the place in the table
				if place--; !passing[place].is(opLocalGet, nextBlock) {
					return nil, errConvention
				}
			}
			passing, code = append(slices.Insert(passing, place, getPointer), in), code[2:]
			switch next := code[1]; {
			case next.op == opReturn:
				passing, code = append(passing, next), code[1:]
			case next.op == opBrIf, next.op == opIf && code[2].op == opUnreachable:
				passing = append(passing, teePointer, instruction{op: opI32Eqz})
			default:
				passing = append(append(passing, c.asGoReturns()...), getGlobal, setPointer)
			}
		case in.op == opCall:
			passing = append(passing, getPointer, setGlobal, in)
		case startsWith(code, teePointer, setGlobal, getPointer):
			passing, code = append(passing, teePointer), code[2:]
		case startsWith(code, teePointer, setGlobal):
			passing, code = append(passing, setPointer), code[1:]
		case returns && in.is(opI32Const, 0) && last >= 0 && passing[last].is(opLocalSet, stackPointer):
			passing, code = append(passing[:last], code[1]), code[1:]
		case returns && in.is(opI32Const, 0):
			passing, code = append(passing, getPointer, code[1]), code[1:]
		case returns && in.is(opI32Const, 1) && len(code) == 2: // a callee is unwinding
			passing = append(passing, zero)
		case returns && in.is(opI32Const, 1):
			passing, code = append(passing, getPointer, setGlobal, zero, code[1]), code[1:]
		case in.op == opReturn, in.is(opGlobalSet, pointerGlobal), len(code) == 2 && in.op != opUnreachable:
			return nil, errConvention
		default:
			passing = append(passing, in)
		}
	}
	return passing, nil
}

// outsideGo rewrites the calls of a function of another type.
func (c convention) outsideGo(code []instruction) (kept []instruction) {
	for _, in := range code {
		switch {
		case !c.callsGo(in):
			kept = append(kept, in)
			continue
		case in.op == opCallTable:
			kept = append(kept, withIndex(opGlobalSet, c.spare), getGlobal, withIndex(opGlobalGet, c.spare), in)
		default:
			kept = append(kept, getGlobal, in)
		}
		kept = append(kept, c.asGoReturns()...)
	}
	return kept
}

// asGoReturns follows a call. It leaves the pointer in the global, and 1 or 0 for whether to unwind.
func (c convention) asGoReturns() []instruction {
	get := withIndex(opGlobalGet, c.spare)
	return []instruction{
		withIndex(opGlobalSet, c.spare), get, {opIf, []byte{noResult}}, get, setGlobal, {op: opEnd}, get, {op: opI32Eqz},
	}
}

func startsWith(code []instruction, start ...instruction) bool {
	return len(code) >= len(start) && slices.EqualFunc(code[:len(start)], start, func(a, b instruction) bool {
		return a.op == b.op && bytes.Equal(a.operands, b.operands)
	})
}
