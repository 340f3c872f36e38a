package main

import (
	"bytes"
	"encoding/binary"
	"errors"
	"maps"
	"slices"

	"plimsoll/cmd/build/internal/module"
)

// The page starts on an early module, which has only the functions that the first screen calls. In place of each of
// the others it has a stub, which pauses the program. A module with that function then takes over
// (public/js/thaw.js).

// split is the code as the page unpacks it.
type split struct {
	// early starts with four numbers for each function that it has, in the order in which they are needed:
	// its place in the table, where it starts in this module and in the whole one, and its length.
	early []byte
	// rest is the whole module with zeros in place of those functions.
	rest   []byte
	shared int
}

// pause is called with the block and the stack pointer that a stub was given, and its place in the table. It leaves
// the block and the place under the stack pointer, where Go's own loop looks for what to run next, and unwinds.
const pause = "\x00" +
	"\x20\x01\x41\x08\x6b\x20\x00\x3b\x01\x00" + // store16(SP-8, block)
	"\x20\x01\x41\x06\x6b\x20\x02\x36\x01\x00" + // store32(SP-6, place)
	"\x20\x01\x24\x00" + "\x41\x01\x24\x07" + // the global SP = SP; PAUSE = 1
	"\x41\x00\x20\x02\x24" // 0 is returned, once the global that follows is set to the place

var errNoLoop = errors.New("the export that resumes the program is not as Go's runtime is known to have it")

// exportForHandover exports the table, and Go's own loop as carryOn.
func exportForHandover(m *module.Module) error {
	imported, _ := module.Entries(m.Sections[module.Imports])
	_, resume, found := bytes.Cut(m.Sections[module.Exports], []byte("\x06resume\x00"))
	if !found {
		return errNoLoop
	}
	index, _ := module.Entries(resume)
	_, call, found := bytes.Cut(m.Bodies[index-imported], []byte("\x45\x1a\x10")) // eqz; drop; call
	if !found {
		return errNoLoop
	}
	loop, _ := module.Entries(call)
	m.Add(module.Exports, "\x07carryOn\x00"+string(module.Number(loop)), "\x05table\x01\x00")
	return nil
}

// splitCode keeps early the functions that are needed, and all of the runtime, which cannot pause everywhere.
func splitCode(whole *module.Module, needed []int) (s split) {
	kept := make([]bool, len(whole.Bodies))
	for _, i := range needed {
		kept[i] = true
	}
	for i := range runtimeLength(whole) {
		if !kept[i] {
			kept[i], needed = true, append(needed, i)
		}
	}
	early, earlyStarts := withStubs(whole, kept).Write()
	rest, restStarts := whole.Write()
	for _, i := range needed {
		length := len(whole.Bodies[i])
		for _, number := range []int{module.FirstFunction + i, earlyStarts[i], restStarts[i], length} {
			s.early = binary.LittleEndian.AppendUint32(s.early, uint32(number))
		}
		clear(rest[restStarts[i]:][:length])
	}
	return split{append(s.early, early...), rest, len(needed)}
}

// runtimeLength counts the functions up to the last that is not of Go's one type. Those are in the runtime's assembler.
func runtimeLength(m *module.Module) int {
	_, types := module.Entries(m.Sections[module.Functions])
	return len(bytes.TrimRight(types, "\x00"))
}

func withStubs(whole *module.Module, kept []bool) *module.Module {
	m := *whole
	m.Sections, m.Bodies = maps.Clone(whole.Sections), slices.Clone(whole.Bodies)
	missed := string(module.Number(m.Add(module.Globals, "\x7f\x01\x41\x00\x0b")))
	m.Add(module.Exports, "\x06missed\x03"+missed)
	pauseType := m.Add(module.Types, "\x60\x03\x7f\x7f\x7f\x01\x7f")
	imported, _ := module.Entries(m.Sections[module.Imports])
	imported-- // the memory
	callPause := "\x10" + string(module.Number(imported+m.Add(module.Functions, string(module.Number(pauseType)))))
	for i := range m.Bodies {
		if !kept[i] {
			m.Bodies[i] = []byte("\x00\x20\x00\x20\x01\x41" + string(module.Signed(module.FirstFunction+i)) + callPause + "\x0b")
		}
	}
	m.Bodies = append(m.Bodies, []byte(pause+missed+"\x0b"))
	return &m
}
