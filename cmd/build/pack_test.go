package main

import (
	"encoding/hex"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

func TestThePageReadsBackTheBytesThatWereWritten(t *testing.T) {
	var texts, want []string
	random := rand.NewChaCha8([32]byte{})
	for size := range 200 {
		data := slices.Repeat([]byte{0xff}, size) // the greatest values, and then any
		if size > 12 {
			_, _ = random.Read(data)
		}
		texts, want = append(texts, asText(data)), append(want, hex.EncodeToString(data))
	}
	if len(digits) != 116 || strings.ContainsAny(strings.Join(texts, ""), "<\r\n\x00") {
		t.Fatalf("the digits are %q", digits)
	}
	script, err := bundle("testdata/readback.js")
	if err != nil {
		t.Fatal(err)
	}
	node := exec.Command("node", "-e", script)
	node.Stdin = strings.NewReader(strings.Join(texts, "\n"))
	if got, err := node.Output(); err != nil || string(got) != strings.Join(want, "\n")+"\n" {
		t.Errorf("got %.200s, %v", got, err)
	}
}
