package main

import "testing"

func TestDataLeavesTheModuleAsItsMemory(t *testing.T) {
	const header, types, custom = "\x00asm\x01\x00\x00\x00", "\x01\x01\x00", "\x00\x02\x01x"
	const noImports, memory = "\x02\x01\x00", "\x05\x03\x01\x00\x01"
	const data = "\x0b\x0e\x02" + "\x00\x41\x01\x0b\x02ab" + "\x00\x41\x05\x0b\x01c"
	got, err := splitData([]byte(header + types + noImports + memory + data + custom))
	want := header + types + "\x02\x10\x01\x04page\x06memory\x02\x00\x00" + custom
	if err != nil || string(got.code) != want || string(got.memory) != "\x00ab\x00\x00c" {
		t.Errorf("got %q, %v", got, err)
	}
	for _, module := range []string{"", header + types, header + "\x0b\x04\x01\x01\x01a"} {
		if _, err := splitData([]byte(module)); err == nil {
			t.Errorf("%q was taken", module)
		}
	}
}
