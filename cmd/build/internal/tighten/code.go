package tighten

import (
	"errors"
	"fmt"

	"plimsoll/cmd/build/internal/module"
)

// The opcodes that are looked for, and the bounds of the families that share a form.
const (
	opUnreachable = 0x00
	opBlock       = 0x02
	opLoop        = 0x03
	opIf          = 0x04
	opElse        = 0x05
	opEnd         = 0x0b
	opBr          = 0x0c
	opBrIf        = 0x0d
	opBrTable     = 0x0e
	opReturn      = 0x0f
	opCall        = 0x10
	opCallTable   = 0x11
	opDrop        = 0x1a
	opSelect      = 0x1b
	opLocalGet    = 0x20
	opLocalSet    = 0x21
	opLocalTee    = 0x22
	opGlobalGet   = 0x23
	opGlobalSet   = 0x24
	opFirstLoad   = 0x28
	opLastLoad    = 0x35
	opI64Store    = 0x37
	opLastStore   = 0x3e
	opMemoryGrow  = 0x40
	opI32Const    = 0x41
	opI64Const    = 0x42
	opF32Const    = 0x43
	opF64Const    = 0x44
	opI32Eqz      = 0x45
	opI64Eqz      = 0x50
	opI32Add      = 0x6a
	opI64Add      = 0x7c
	opWrap        = 0xa7
	opExtend      = 0xad
	opLastPlain   = 0xc4
	opPrefixed    = 0xfc

	// These follow opPrefixed.
	lastSaturating = 7
	memoryCopy     = 10
	memoryFill     = 11

	// These are types, the first of a block.
	noResult, i32, i64 = 0x40, 0x7f, 0x7e
)

var errCutShort = errors.New("the code is cut short")

// instruction is an opcode and the bytes that follow it.
type instruction struct {
	op       byte
	operands []byte
}

func withIndex(op byte, index int) instruction {
	return instruction{op, module.Number(index)}
}

func constant64(value int) instruction { return instruction{opI64Const, module.Signed(value)} }

// indices reads operands that have no sign.
func (in instruction) indices() (all []int) {
	for r := (reader{rest: in.operands}); len(r.rest) > 0; {
		all = append(all, r.number())
	}
	return all
}

func (in instruction) index() int { return (&reader{rest: in.operands}).number() }

func (in instruction) is(op byte, index int) bool { return in.op == op && in.index() == index }

// smallConstant reads a constant from 0 to 2²⁷, which is written alike for 32 and 64 bits.
func (in instruction) smallConstant(op byte) (int, bool) {
	const signBit = 0x40
	if in.op != op || len(in.operands) > 4 || in.operands[len(in.operands)-1]&signBit != 0 {
		return 0, false
	}
	return in.index(), true
}

// opens is 1 for the start of a block, and -1 for its end.
func (in instruction) opens() int {
	switch in.op {
	case opBlock, opLoop, opIf:
		return 1
	case opEnd:
		return -1
	}
	return 0
}

func (in instruction) isLoad() bool  { return in.op >= opFirstLoad && in.op <= opLastLoad }
func (in instruction) isStore() bool { return in.op > opLastLoad && in.op <= opLastStore }

// reader keeps its first fault.
type reader struct {
	rest []byte
	err  error
}

func (r *reader) take(n int) []byte {
	if n < 0 || n > len(r.rest) {
		r.rest, r.err = nil, errCutShort
		return []byte{0}
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

// number reads one in LEB128. It also steps over one that has a sign.
func (r *reader) number() (n int) {
	for shift := 0; ; shift += 7 {
		digit := r.take(1)[0]
		if n |= int(digit&0x7f) << shift; digit < 0x80 {
			return n
		}
	}
}

func (r *reader) skipNumbers(count int) {
	for ; count > 0 && r.err == nil; count-- {
		r.number()
	}
}

// instruction refuses an opcode that it does not know, since it could not tell where the next one starts.
func (r *reader) instruction() instruction {
	op := r.take(1)[0]
	start := r.rest
	switch {
	case op <= 1, op == opElse, op == opEnd, op == opReturn, op == opDrop, op == opSelect:
	case op >= opI32Eqz && op <= opLastPlain:
	case op == opCallTable, op >= opFirstLoad && op <= opLastStore:
		r.skipNumbers(2)
	case op <= opIf, op == opBr, op == opBrIf, op == opCall, op >= opLocalGet && op <= opGlobalSet,
		op > opLastStore && op <= opI64Const:
		r.skipNumbers(1)
	case op == opBrTable:
		r.skipNumbers(r.number() + 1)
	case op == opF32Const:
		r.take(4)
	case op == opF64Const:
		r.take(8)
	case op == opPrefixed:
		switch second := r.number(); {
		case second == memoryCopy:
			r.take(2)
		case second == memoryFill:
			r.take(1)
		case second > lastSaturating:
			r.err = fmt.Errorf("opcode %#x %d is not known", op, second)
		}
	default:
		r.err = fmt.Errorf("opcode %#x is not known", op)
	}
	return instruction{op, start[:len(start)-len(r.rest)]}
}
