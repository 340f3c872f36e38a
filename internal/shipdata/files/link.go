package files

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"io"
	"strings"

	"plimsoll/internal/words"
)

const (
	// linkPrefix is the version of the packing: DEFLATE, then base64 for URLs.
	linkPrefix = "1."
	// longestLink is the length of packed text that mail and chat programs still carry whole.
	longestLink = 16_000
	// largestUnpacked bounds what a link may unpack to.
	largestUnpacked = 512 << 10
)

// PackLink packs a small file into text for the fragment of an address, which a browser never sends to a server.
// The text needs no escaping.
func PackLink(data []byte) (string, error) {
	var packed bytes.Buffer
	// The level is a valid one, and writing to memory cannot fail.
	writer, _ := flate.NewWriter(&packed, flate.BestCompression)
	_, _ = writer.Write(data)
	_ = writer.Close()
	text := linkPrefix + base64.RawURLEncoding.EncodeToString(packed.Bytes())
	if len(text) > longestLink || len(data) > largestUnpacked {
		return "", words.M("This is too large for a link. Save it as a file instead.")
	}
	return text, nil
}

// UnpackLink gives back what was packed.
func UnpackLink(text string) ([]byte, error) {
	tooLarge := words.M("The link holds more than a link may. Ask for a file instead.")
	damaged := words.M("The link is damaged or cut short. Ask for it again, or for a file.")
	if len(text) > longestLink {
		return nil, tooLarge
	}
	encoded, known := strings.CutPrefix(text, linkPrefix)
	packed, err := base64.RawURLEncoding.DecodeString(encoded)
	if !known || err != nil {
		return nil, damaged
	}
	data, err := io.ReadAll(io.LimitReader(flate.NewReader(bytes.NewReader(packed)), largestUnpacked+1))
	switch {
	case err != nil:
		return nil, damaged
	case len(data) > largestUnpacked:
		return nil, tooLarge
	}
	return data, nil
}
