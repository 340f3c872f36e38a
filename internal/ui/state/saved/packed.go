package saved

import (
	"compress/gzip"
	"encoding/base64"
	"io"
	"strings"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/words"
)

// Pack makes any file small enough, and plain enough, for storage: gzip in base64.
func Pack(data []byte) string {
	var packed strings.Builder
	text := base64.NewEncoder(base64.StdEncoding, &packed)
	// Only a bad level fails, and a builder takes all that is written.
	writer, _ := gzip.NewWriterLevel(text, gzip.BestSpeed)
	_, _ = writer.Write(data)
	_ = writer.Close()
	_ = text.Close()
	return packed.String()
}

// Unpack is the reverse of Pack.
func Unpack(packed string) ([]byte, error) {
	var data []byte
	reader, err := gzip.NewReader(base64.NewDecoder(base64.StdEncoding, strings.NewReader(packed)))
	if err == nil {
		data, err = io.ReadAll(io.LimitReader(reader, files.Largest+1))
	}
	if err != nil {
		return nil, words.M("its contents are damaged")
	}
	return data, nil
}
