package strength

import "sync"

// scratch is the room in which one loading is bent. Made afresh, it would be a quarter of a keystroke's garbage.
type scratch struct {
	weights, support []block
	changes          []change
	curves           Curves
}

var spare = sync.Pool{New: func() any { return new(scratch) }}

func borrow() *scratch { return spare.Get().(*scratch) }

func (room *scratch) giveBack() { spare.Put(room) }
