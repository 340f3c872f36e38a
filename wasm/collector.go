//go:build js && wasm

package main

import (
	"runtime"
	"runtime/debug"
)

// leastRoom is the garbage, in bytes, that may gather before a collection. Go's own rule would make one every few dozen
// keystrokes in a small ship, and each holds a key up for longer than a frame.
const leastRoom = 16 << 20

// spaceCollections sets the room for the next collection, and again after each.
func spaceCollections() {
	const usual, smallestHeap = 100, 4 << 20 // Go takes no heap as smaller
	var heap runtime.MemStats
	runtime.ReadMemStats(&heap)
	debug.SetGCPercent(max(usual, int(usual*leastRoom/max(smallestHeap, heap.HeapAlloc))))
	runtime.SetFinalizer(new(*byte), func(**byte) { spaceCollections() })
}
