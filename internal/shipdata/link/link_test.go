package link

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestVersionOneLinksOpen(t *testing.T) {
	// Packed by zlib, not by this package.
	data, err := Unpack("1.q1bKS8xNVbJSerZ74Yu9e5VqAQ")
	if string(data) != `{"name":"满载"}` || err != nil {
		t.Errorf("got %q, %v", data, err)
	}
}

func TestEveryTruncationIsRefused(t *testing.T) {
	text, err := Pack([]byte(strings.Repeat(`{"space": "WB1", "mass": 102.5}`, 9)))
	if err != nil {
		t.Fatal(err)
	}
	for end := range len(text) - 2 {
		if data, err := Unpack(text[:end]); err == nil {
			t.Errorf("%d of %d characters gave %q", end, len(text), data)
		}
	}
}

func TestSizeIsLimitedBothWays(t *testing.T) {
	noise := make([]byte, Longest)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	if _, err := Pack(noise); err == nil {
		t.Error("an overlong link was made")
	}
	var packed bytes.Buffer
	writer, _ := flate.NewWriter(&packed, flate.BestCompression)
	_, _ = writer.Write(make([]byte, 4*largest))
	_ = writer.Close()
	if _, err := Unpack(prefix + base64.RawURLEncoding.EncodeToString(packed.Bytes())); err == nil || !strings.Contains(err.Error(), "more than") {
		t.Errorf("a short link that unpacks to too much gave %v", err)
	}
}

func FuzzRoundTrip(f *testing.F) {
	f.Add([]byte(`{"vessel": "barge"}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		_, _ = Unpack(string(data))
		if text, err := Pack(data); err == nil {
			if back, err := Unpack(text); err != nil || !bytes.Equal(back, data) {
				t.Errorf("got %q, %v", back, err)
			}
		}
	})
}
