package tighten

import "slices"

// A function with jumps is laid out like this, with a block for each place that can be jumped to:
//
//	loop
//	  block block block
//	    local.get nextBlock; br_table
//	  end ... end ... end ...
//	end
//
// Each jump sets nextBlock and branches to the loop. A jump forwards is still inside the block that its place
// follows, so it can branch out of that block at once.

// dispatch is the top of such a function. A level is the number of blocks that are open inside a block, itself included.
type dispatch struct {
	// start is the first instruction after the table, and level that of the table.
	start, level int
	loopLevel    int
	table        []int
}

func findDispatch(code []instruction) (d dispatch, found bool) {
	at := 0
	for ; at < len(code) && (code[at].op == opBlock || code[at].op == opLoop); at++ {
		if d.level++; code[at].op == opLoop {
			d.loopLevel = d.level
		}
		if code[at].operands[0] != noResult {
			return d, false
		}
	}
	d.start = at + 2
	if d.loopLevel == 0 || d.start > len(code) || !code[at].is(opLocalGet, nextBlock) || code[at+1].op != opBrTable {
		return d, false
	}
	d.table = code[at+1].indices()[1:]
	// A direct jump leaves nextBlock unset, so nothing else may read it but an indirect call, which has just set it.
	for i := d.start; i < len(code); i++ {
		if code[i].is(opLocalGet, nextBlock) && (!code[i-2].is(opLocalSet, nextBlock) || code[i-1].op != opI32Const) {
			return d, false
		}
	}
	return d, true
}

// target gives the level of the block that a jump ends, if the code starts with a jump.
func (d *dispatch) target(code []instruction, level int) (int, bool) {
	place, constant := code[0].smallConstant(opI32Const)
	if !constant || len(code) < 3 || !code[1].is(opLocalSet, nextBlock) || !code[2].is(opBr, level-d.loopLevel) {
		return 0, false
	}
	return d.level - d.table[min(place, len(d.table)-1)], true
}

func jumpDirectly(code []instruction) []instruction {
	d, found := findDispatch(code)
	if !found {
		return code
	}
	direct := append(make([]instruction, 0, len(code)), code[:d.start]...)
	level, stillOpen := d.level, d.level // the latter counts the table's own blocks alone
	for i := d.start; i < len(code); i++ {
		in := code[i]
		if target, jumps := d.target(code[i:], level); jumps && target > d.loopLevel && target <= stillOpen {
			i += 2
			in = withIndex(opBr, level-target)
			last, closes := len(direct)-1, i+1 < len(code) && code[i+1].op == opEnd
			if closes && direct[last].op == opIf { // nothing else is in it
				direct, in = direct[:last], withIndex(opBrIf, level-target-1)
				level--
				i++
			}
		}
		level += in.opens()
		stillOpen = min(stillOpen, level)
		direct = append(direct, in)
	}
	return direct
}

// enterDirectly lets a call go past the table, which only a jump back and a goroutine that is resumed need.
// Where there is no jump back, the loop is a plain block.
func enterDirectly(code []instruction) []instruction {
	d, found := findDispatch(code)
	if !found {
		return code
	}
	level, loops := d.level, false
	for _, in := range code[d.start:] {
		if level += in.opens(); level < d.loopLevel {
			break
		}
		loops = loops || (in.op == opBr || in.op == opBrIf) && in.index() == level-d.loopLevel || in.op == opBrTable
	}
	if !loops {
		code[d.loopLevel-1].op = opBlock
	}
	return slices.Insert(code, d.start-2,
		withIndex(opLocalGet, nextBlock), instruction{op: opI32Eqz}, withIndex(opBrIf, d.table[0]))
}
