package tighten

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"plimsoll/cmd/build/internal/module"
)

func TestRewrites(t *testing.T) {
	const (
		start = "\x00" + "\x23\x00\x21\x01" // no locals; the stack pointer
		// A loop and three blocks, whose ends are the places 0, 1 and 2.
		table    = "\x03\x40\x02\x40\x02\x40\x02\x40" + "\x20\x00\x0e\x02\x00\x01\x02\x0b"
		indirect = "\x21\x00\x41\x00\x20\x00\x11\x00\x00"
		place    = "\x20\x01\xad\x42\x18\x7c\xa7" // 24 bytes up the stack
	)
	for _, c := range []struct{ name, from, to string }{
		{"a jump forwards", table + "\x41\x02\x21\x00\x0c\x02\x0b\x0b\x0b", table + "\x0c\x01\x0b\x0b\x0b"},
		{"on a condition", table + "\x04\x40\x41\x01\x21\x00\x0c\x03\x0b\x0b\x0b\x0b", table + "\x0d\x00\x0b\x0b\x0b"},
		{name: "a jump back", from: table + "\x0b\x41\x01\x21\x00\x0c\x01\x0b\x0b"},
		{name: "back from within an if", from: table + "\x0b\x04\x40\x41\x01\x21\x00\x0c\x02\x0b\x0b\x0b"},
		{name: "a place that is read again", from: table + "\x41\x02\x21\x00\x0c\x02\x0b\x0b\x20\x00\x0b"},
		{"beside an indirect call", table + indirect + "\x41\x02\x21\x00\x0c\x02\x0b\x0b\x0b", table + indirect + "\x0c\x01\x0b\x0b\x0b"},
		{"a branch to the last return", "\x02\x40\x02\x40\x0d\x01\x0d\x00\x0b\x0b\x41\x01\x0b",
			"\x02\x40\x02\x40\x04\x40\x41\x01\x0f\x0b\x0d\x00\x0b\x0b\x41\x01\x0b"},
		{name: "a branch to other code", from: "\x02\x40\x0d\x00\x0b\x02\x40\x0b\x41\x01\x0b"},
		{"a load", place + "\x29\x03\x08", "\x20\x01\x29\x03\x20"},
		{"a store of a load", place + place + "\x29\x03\x00\x37\x03\x00", "\x20\x01\x20\x01\x29\x03\x18\x37\x03\x18"},
		{"an address that is itself stored", "\x20\x02" + place + "\x36\x02\x00", "\x20\x02\x20\x01\x41\x18\x6a\x36\x02\x00"},
		{name: "a place below the stack", from: "\x20\x01\xad\x42\x78\x7c\xa7\x29\x03\x00"},
	} {
		if c.to == "" {
			c.to = c.from
		}
		if got, err := function([]byte(start+c.from), 0); err != nil || string(got) != start+c.to {
			t.Errorf("%s: got %x, %v; want %x", c.name, got, err, start+c.to)
		}
	}
	for _, body := range []string{start + "\xfd\x00", start + "\x44\x00"} {
		if _, err := function([]byte(body), 0); err == nil {
			t.Errorf("%x was taken", body)
		}
	}
}

func TestReturnAddressesShareTheirFunction(t *testing.T) {
	const (
		start, store = "\x23\x00\x21\x01", "\x37\x03\x00"
		other        = "\x42\x83\x80\x08" + store // a place in the next function
		from         = "\x02\x01\x7f\x01\x7c" + start + "\x42\x83\x80\x04" + store + "\x42\xc0\x80\x04" + store + other + "\x20\x02"
		want         = "\x03\x01\x7f\x01\x7e\x01\x7c" + start + "\x42\x80\x80\x04\x21\x02" +
			"\x20\x02\x42\x03\x7c" + store + "\x20\x02\x42\xc0\x00\x7c" + store + other + "\x20\x03"
	)
	if got, err := function([]byte(from), 1<<module.PlaceBits); err != nil || string(got) != want {
		t.Errorf("got %x, %v; want %x", got, err, want)
	}
}

func TestTheEngineGivesTheSameResultsToTheLastDigit(t *testing.T) {
	run := func(env []string, command ...string) []byte {
		t.Helper()
		c := exec.Command(command[0], command[1:]...)
		c.Env, c.Stderr = env, os.Stderr
		printed, err := c.Output()
		if err != nil {
			t.Fatalf("%s: %v", command, err)
		}
		return printed
	}
	plain, tight := filepath.Join(t.TempDir(), "plain.wasm"), filepath.Join(t.TempDir(), "tight.wasm")
	run(append(os.Environ(), "GOOS=js", "GOARCH=wasm"), "go", "build", "-o", plain, "./testdata/judge")
	module, err := os.ReadFile(plain)
	if err == nil {
		module, err = Module(module)
	}
	if err == nil {
		err = os.WriteFile(tight, module, 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
	runner := filepath.Join(strings.TrimSpace(string(run(nil, "go", "env", "GOROOT"))), "lib/wasm/wasm_exec_node.js")
	bare := []string{"PATH=" + os.Getenv("PATH")} // Go's runner has little room for an environment
	want, got := run(bare, "node", runner, plain), run(bare, "node", runner, tight)
	if !bytes.Contains(want, []byte("index out of range")) || bytes.Count(want, []byte(`"gm":`)) < 40 {
		t.Fatalf("the program printed only %.300s", want)
	}
	if !bytes.Equal(got, want) {
		t.Error("the tightened engine gives other results")
	}
}
