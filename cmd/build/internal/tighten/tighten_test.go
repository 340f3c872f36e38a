package tighten

import (
	"bytes"
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"plimsoll/cmd/build/internal/module"
)

// rewritten puts some code, which declares no locals, through one pass.
func rewritten(t *testing.T, from string, pass func([]instruction) []instruction) string {
	t.Helper()
	_, code, err := read([]byte("\x00" + from))
	if err != nil {
		t.Fatal(err)
	}
	return string(write(nil, pass(code)))
}

func TestRewrites(t *testing.T) {
	const (
		// A loop and three blocks, whose ends are the places 0, 1 and 2.
		blocks   = "\x02\x40\x02\x40\x02\x40"
		lookUp   = "\x20\x00\x0e\x02\x00\x01\x02\x0b"
		table    = "\x03\x40" + blocks + lookUp
		goPast   = "\x20\x00\x45\x0d\x00"
		back     = "\x0b\x41\x01\x21\x00\x0c\x01\x0b\x0b"
		indirect = "\x21\x00\x41\x00\x20\x00\x11\x00\x00"
		place    = "\x20\x01\xad\x42\x18\x7c\xa7" // 24 bytes up the stack
	)
	for _, c := range []struct {
		name     string
		pass     func([]instruction) []instruction
		from, to string
	}{
		{"a jump forwards", jumpDirectly, table + "\x41\x02\x21\x00\x0c\x02\x0b\x0b\x0b", table + "\x0c\x01\x0b\x0b\x0b"},
		{"on a condition", jumpDirectly, table + "\x04\x40\x41\x01\x21\x00\x0c\x03\x0b\x0b\x0b\x0b", table + "\x0d\x00\x0b\x0b\x0b"},
		{"a jump back", jumpDirectly, table + back, ""},
		{"back from within an if", jumpDirectly, table + "\x0b\x04\x40\x41\x01\x21\x00\x0c\x02\x0b\x0b\x0b", ""},
		{"a place that is read again", jumpDirectly, table + "\x41\x02\x21\x00\x0c\x02\x0b\x0b\x20\x00\x0b", ""},
		{"beside an indirect call", jumpDirectly, table + indirect + "\x41\x02\x21\x00\x0c\x02\x0b\x0b\x0b", table + indirect + "\x0c\x01\x0b\x0b\x0b"},
		{"entering a loop", enterDirectly, table + back, "\x03\x40" + blocks + goPast + lookUp + back},
		{"entering no loop", enterDirectly, table + "\x0b\x0b\x0b", "\x02\x40" + blocks + goPast + lookUp + "\x0b\x0b\x0b"},
		{"a branch to the last return", returnAtOnce, "\x02\x40\x02\x40\x0d\x01\x0d\x00\x0b\x0b\x41\x00\x0b",
			"\x02\x40\x02\x40\x04\x40\x41\x00\x0f\x0b\x0d\x00\x0b\x0b\x41\x00\x0b"},
		{"a branch to other code", returnAtOnce, "\x02\x40\x0d\x00\x0b\x02\x40\x0b\x41\x00\x0b", ""},
		{"a load", foldOffsets, place + "\x29\x03\x08", "\x20\x01\x29\x03\x20"},
		{"a store of a load", foldOffsets, place + place + "\x29\x03\x00\x37\x03\x00", "\x20\x01\x20\x01\x29\x03\x18\x37\x03\x18"},
		{"an address that is itself stored", foldOffsets, "\x20\x02" + place + "\x36\x02\x00", "\x20\x02\x20\x01\x41\x18\x6a\x36\x02\x00"},
		{"a place below the stack", foldOffsets, "\x20\x01\xad\x42\x78\x7c\xa7\x29\x03\x00", ""},
	} {
		if got, want := rewritten(t, c.from, c.pass), cmp.Or(c.to, c.from); got != want {
			t.Errorf("%s: got %x; want %x", c.name, got, want)
		}
	}
	for _, body := range []string{"\x00\xfd\x00", "\x00\x44\x00"} {
		if _, _, err := read([]byte(body)); err == nil {
			t.Errorf("%x was taken", body)
		}
	}
}

func TestTheStackPointerGoesWithEachCall(t *testing.T) {
	const (
		start, end = "\x01\x01\x7f" + "\x23\x00\x21\x01", "\x00\x0b"
		reload     = "\x23\x00\x21\x01"
		pop        = "\x20\x01\x41\x08\x6a"
	)
	c := convention{isGo: []bool{false, true}}
	for _, trial := range []struct{ name, from, to string }{
		{"a call", "\x41\x00\x10\x01" + reload + "\x0d\x00", "\x41\x00\x20\x01\x10\x01\x22\x01\x45\x0d\x00"},
		{"by the table", "\x41\x00\x20\x00\x11\x00\x00" + reload + "\x0f", "\x41\x00\x20\x01\x20\x00\x11\x00\x00\x0f"},
		{"out of Go", "\x10\x00" + reload, "\x20\x01\x24\x00\x10\x00" + reload},
		{"a return", pop + "\x22\x01\x24\x00\x41\x00\x0f", pop + "\x0f"},
		{"a switch of goroutine", "\x41\x01\x0f", "\x20\x01\x24\x00\x41\x00\x0f"},
	} {
		got, err := c.function([]byte(start+trial.from+end), true, 0)
		if want := "\x00" + trial.to + end; err != nil || string(got) != want {
			t.Errorf("%s: got %x, %v; want %x", trial.name, got, err, want)
		}
	}
	for name, strange := range map[string]string{
		"a return of another value": "\x20\x00\x0f", "a call with no reload": "\x41\x00\x10\x01\x1a", "a bare write": "\x41\x00\x24\x00",
	} {
		if _, err := c.function([]byte(start+strange+end), true, 0); err == nil {
			t.Errorf("%s was taken", name)
		}
	}
}

func TestReturnAddressesShareTheirFunction(t *testing.T) {
	const (
		store = "\x37\x03\x00"
		other = "\x42\x83\x80\x08" + store // a place in the next function
		from  = "\x02\x01\x7f\x01\x7c" + "\x23\x00\x21\x01" + "\x42\x83\x80\x04" + store + "\x42\xc0\x80\x04" + store + other + "\x20\x02\x00\x0b"
		want  = "\x02\x01\x7e\x01\x7c" + "\x42\x80\x80\x04\x21\x02" +
			"\x20\x02\x42\x03\x7c" + store + "\x20\x02\x42\xc0\x00\x7c" + store + other + "\x20\x03\x00\x0b"
	)
	if got, err := (convention{}).function([]byte(from), true, 1<<module.PlaceBits); err != nil || string(got) != want {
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
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	file, err := os.ReadFile(plain)
	must(err)
	m, err := module.Read(file)
	must(err)
	must(Module(m))
	_, types := module.Entries(m.Sections[module.Functions])
	for i, body := range m.Bodies {
		if types[i] == 0 {
			m.Bodies[i], err = [...]func([]byte) ([]byte, error){Packable, Idling}[i%2](body)
			must(err)
		}
	}
	file, _ = m.Write()
	must(os.WriteFile(tight, file, 0o644))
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
