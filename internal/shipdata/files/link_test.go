package files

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
	data, err := UnpackLink("1.q1bKS8xNVbJSerZ74Yu9e5VqAQ")
	if string(data) != `{"name":"满载"}` || err != nil {
		t.Errorf("got %q, %v", data, err)
	}
}

func TestEveryTruncatedLinkIsRefused(t *testing.T) {
	text, err := PackLink([]byte(strings.Repeat(`{"space": "WB1", "mass": 102.5}`, 9)))
	if err != nil {
		t.Fatal(err)
	}
	for end := range len(text) - 2 {
		if data, err := UnpackLink(text[:end]); err == nil {
			t.Errorf("%d of %d characters gave %q", end, len(text), data)
		}
	}
}

func TestLinkSizeIsLimitedBothWays(t *testing.T) {
	noise := make([]byte, longestLink)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	if _, err := PackLink(noise); err == nil {
		t.Error("an overlong link was made")
	}
	var packed bytes.Buffer
	writer, _ := flate.NewWriter(&packed, flate.BestCompression)
	_, _ = writer.Write(make([]byte, 4*largestUnpacked))
	_ = writer.Close()
	if _, err := UnpackLink(linkPrefix + base64.RawURLEncoding.EncodeToString(packed.Bytes())); err == nil || !strings.Contains(err.Error(), "more than") {
		t.Errorf("a short link that unpacks to too much gave %v", err)
	}
}

func FuzzLink(f *testing.F) {
	f.Add([]byte(`{"vessel": "barge"}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		_, _ = UnpackLink(string(data))
		if text, err := PackLink(data); err == nil {
			if back, err := UnpackLink(text); err != nil || !bytes.Equal(back, data) {
				t.Errorf("got %q, %v", back, err)
			}
		}
	})
}
