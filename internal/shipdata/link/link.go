// Package link packs a small file into text for the fragment of an address,
// which a browser never sends to a server.
package link

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"io"
	"strings"

	"plimsoll/internal/words"
)

const (
	// prefix is the version of the packing: DEFLATE, then base64 for URLs.
	prefix = "1."
	// Longest is the length of packed text that mail and chat programs still carry whole.
	Longest = 16_000
	// largest bounds what a link may unpack to.
	largest = 512 << 10
)

// Pack gives text that needs no escaping in an address.
func Pack(data []byte) (string, error) {
	var packed bytes.Buffer
	writer, err := flate.NewWriter(&packed, flate.BestCompression)
	if err != nil {
		return "", err
	}
	if _, err := writer.Write(data); err != nil {
		return "", err
	}
	if err := writer.Close(); err != nil {
		return "", err
	}
	text := prefix + base64.RawURLEncoding.EncodeToString(packed.Bytes())
	if len(text) > Longest || len(data) > largest {
		return "", words.M("This is too large for a link. Save it as a file instead.")
	}
	return text, nil
}

// Unpack gives back what was packed.
func Unpack(text string) ([]byte, error) {
	tooLarge := words.M("The link holds more than a link may. Ask for a file instead.")
	damaged := words.M("The link is damaged or cut short. Ask for it again, or for a file.")
	if len(text) > Longest {
		return nil, tooLarge
	}
	encoded, known := strings.CutPrefix(text, prefix)
	packed, err := base64.RawURLEncoding.DecodeString(encoded)
	if !known || err != nil {
		return nil, damaged
	}
	data, err := io.ReadAll(io.LimitReader(flate.NewReader(bytes.NewReader(packed)), largest+1))
	switch {
	case err != nil:
		return nil, damaged
	case len(data) > largest:
		return nil, tooLarge
	}
	return data, nil
}
