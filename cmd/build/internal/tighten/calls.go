package tighten

import (
	"encoding/binary"
	"slices"

	"plimsoll/cmd/build/internal/module"
)

// Each call stores its whole return address, and is followed by a branch whose depth is its own. Those two numbers
// keep the same statement from being the same bytes in two places.

// entryAddress is the local that shareEntry adds.
const entryAddress = stackPointer + 1

// shareEntry keeps the function's address in a new local, and writes each return address as that and a place.
func shareEntry(code []instruction, declarations []byte, entry int) ([]instruction, []byte) {
	shared, addresses := make([]instruction, 0, len(code)*5/4), 0
	shared = append(shared, code[0], code[1], constant64(entry), withIndex(opLocalSet, entryAddress))
	for i, in := range code[2:] {
		if place, stores := storedPlace(code[2+i:], entry); stores {
			shared = append(shared, withIndex(opLocalGet, entryAddress), constant64(place))
			in = instruction{op: opI64Add}
			addresses++
		} else if in.op >= opLocalGet && in.op <= opLocalTee && in.index() >= entryAddress {
			in = withIndex(in.op, in.index()+1)
		}
		shared = append(shared, in)
	}
	if addresses < 2 {
		return code, declarations
	}
	// The stack pointer is declared first, and alone.
	const i64, oneDeclaration = 0x7e, 2
	count, length := binary.Uvarint(declarations)
	first, others := declarations[length:][:oneDeclaration], declarations[length+oneDeclaration:]
	return shared, slices.Concat(binary.AppendUvarint(nil, count+1), first, []byte{1, i64}, others)
}

// storedPlace gives the place in the function at entry whose address the code starts by storing.
func storedPlace(code []instruction, entry int) (int, bool) {
	if len(code) < 2 || code[0].op != opI64Const || code[1].op != opI64Store {
		return 0, false
	}
	place := code[0].index() - entry
	positive := slices.Equal(constant64(entry+place).operands, code[0].operands)
	return place, positive && place >= 0 && place < 1<<module.PlaceBits
}

// returnAtOnce replaces each branch out of a function's outermost block by the "return 1" that follows that block.
func returnAtOnce(code []instruction) []instruction {
	n := len(code)
	if n < 6 || code[2].op != opBlock || code[n-3].op != opEnd || !code[n-2].is(opI32Const, 1) {
		return code
	}
	direct, level := make([]instruction, 0, n*5/4), 0
	for i, in := range code {
		if level += in.opens(); level == 0 && i >= 2 && i < n-3 {
			return code // that block ends sooner
		}
		if in.is(opBrIf, level-1) {
			direct = append(direct, instruction{opIf, []byte{noResult}}, code[n-2], instruction{op: opReturn})
			in = instruction{op: opEnd}
		}
		direct = append(direct, in)
	}
	return direct
}
