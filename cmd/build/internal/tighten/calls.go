package tighten

import (
	"slices"

	"plimsoll/cmd/build/internal/module"
)

// Each call stores its whole return address, and is followed by a branch whose depth is its own. Those two numbers
// keep the same statement from being the same bytes in two places.

// entryAddress is the local that shareEntry adds.
const entryAddress = stackPointer + 1

// shareEntry keeps the function's address in a new local, and writes each return address as that and a place.
func shareEntry(code []instruction, entry int) (shared []instruction, worthIt bool) {
	shared, addresses := make([]instruction, 0, len(code)*5/4), 0
	shared = append(shared, constant64(entry), withIndex(opLocalSet, entryAddress))
	for i, in := range code {
		if place, stores := storedPlace(code[i:], entry); stores {
			shared = append(shared, withIndex(opLocalGet, entryAddress), constant64(place))
			in = instruction{op: opI64Add}
			addresses++
		} else if in.op >= opLocalGet && in.op <= opLocalTee && in.index() >= entryAddress {
			in = withIndex(in.op, in.index()+1)
		}
		shared = append(shared, in)
	}
	return shared, addresses > 1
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

// returnAtOnce replaces each branch out of a function's outermost block by the "return 0" that follows that block.
func returnAtOnce(code []instruction) []instruction {
	n := len(code)
	first := slices.IndexFunc(code, func(in instruction) bool { return in.opens() > 0 })
	if first < 0 || code[first].op != opBlock || code[n-3].op != opEnd || !code[n-2].is(opI32Const, 0) {
		return code
	}
	direct, level := make([]instruction, 0, n*5/4), 0
	for i, in := range code {
		if level += in.opens(); level == 0 && i >= first && i < n-3 {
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
