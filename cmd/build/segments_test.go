package main

import (
	"bytes"
	"testing"
)

func TestDataBecomesOneSegmentWithTheSameMemory(t *testing.T) {
	const header, types, custom = "\x00asm\x01\x00\x00\x00", "\x01\x01\x00", "\x00\x02\x01x"
	apart := header + types + "\x0b\x0e\x02" + "\x00\x41\x01\x0b\x02ab" + "\x00\x41\x05\x0b\x01c" + custom
	joined := header + types + "\x0b\x0c\x01" + "\x00\x41\x00\x0b\x06\x00ab\x00\x00c" + custom
	if got, err := joinData([]byte(apart)); err != nil || !bytes.Equal(got, []byte(joined)) {
		t.Errorf("got %q, %v", got, err)
	}
	for _, module := range []string{"", header + types, header + "\x0b\x04\x01\x01\x01a"} {
		if _, err := joinData([]byte(module)); err == nil {
			t.Errorf("%q was taken", module)
		}
	}
}
