package main

import (
	"testing"

	"plimsoll/cmd/build/internal/module"
)

func TestDataLeavesTheModuleAsItsMemory(t *testing.T) {
	const header, types, custom = "\x00asm\x01\x00\x00\x00", "\x01\x01\x00", "\x00\x02\x01x"
	const noImports, memory = "\x02\x01\x00", "\x05\x03\x01\x00\x01"
	const data = "\x0b\x0e\x02" + "\x00\x41\x01\x0b\x02ab" + "\x00\x41\x05\x0b\x01c"
	split := func(file string) (code, memory []byte, err error) {
		m, err := module.Read([]byte(file))
		if err == nil {
			memory, err = splitData(m)
			code, _ = m.Write()
		}
		return code, memory, err
	}
	code, filled, err := split(header + types + noImports + memory + data + custom)
	want := header + types + "\x02\x10\x01\x04page\x06memory\x02\x00\x00" + custom
	if err != nil || string(code) != want || string(filled) != "\x00ab\x00\x00c" {
		t.Errorf("got %q and %q, %v", code, filled, err)
	}
	for _, file := range []string{"", header + types, header + "\x0b\x04\x01\x01\x01a", header + "\x01\x05\x00"} {
		if _, _, err := split(file); err == nil {
			t.Errorf("%q was taken", file)
		}
	}
}
