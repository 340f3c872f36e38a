package tighten

import "encoding/binary"

// foldOffsets moves the sum of the stack pointer and a constant into the load or the store that uses it. The stack
// is within memory, so the sum never wraps round.
func foldOffsets(code []instruction) []instruction {
	const length = 5 // local.get, extend, constant, add, wrap
	folded := make([]instruction, 0, len(code))
	for i := 0; i < len(code); i++ {
		folded = append(folded, code[i])
		offset, found := stackOffset(code[i:])
		if !found {
			continue
		}
		if user, found := userOfAddress(code[i+length:]); found {
			alignment, own := user.indices()[0], user.indices()[1]
			user.operands = binary.AppendUvarint([]byte{byte(alignment)}, uint64(own+offset))
		} else {
			folded = append(folded, instruction{opI32Const, code[i+2].operands}, instruction{op: opI32Add})
		}
		i += length - 1
	}
	return folded
}

func stackOffset(code []instruction) (int, bool) {
	if len(code) < 5 || !code[0].is(opLocalGet, stackPointer) ||
		code[1].op != opExtend || code[3].op != opI64Add || code[4].op != opWrap {
		return 0, false
	}
	return code[2].smallConstant(opI64Const)
}

// userOfAddress follows the value on top of the stack through plain arithmetic, to the load or the store whose
// address it is.
func userOfAddress(code []instruction) (*instruction, bool) {
	above := 0 // values on top of it
	for i, in := range code {
		if in.isLoad() && above == 0 || in.isStore() && above == 1 {
			return &code[i], true
		}
		taken, plain := in.takes()
		if !plain || taken > above {
			break
		}
		above += 1 - taken
	}
	return nil, false
}

// takes counts the values that an instruction takes, if it gives one and does nothing else.
func (in instruction) takes() (count int, plain bool) {
	between := func(first, last byte) bool { return in.op >= first && in.op <= last }
	switch {
	case in.op == opLocalGet, in.op == opGlobalGet, between(opI32Const, opF64Const):
		return 0, true
	case in.isLoad(), in.op == opI32Eqz, in.op == opI64Eqz, between(opWrap, opLastPlain),
		between(0x67, 0x69), between(0x79, 0x7b), // the counts of bits
		between(0x8b, 0x91), between(0x99, 0x9f): // from abs to sqrt
		return 1, true
	case between(opI32Eqz, opWrap-1):
		return 2, true
	}
	return 0, false
}
