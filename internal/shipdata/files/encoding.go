package files

import (
	"bytes"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"plimsoll/internal/shipdata/strictjson"
	"plimsoll/internal/words"
)

// toUTF8 accepts what editors save JSON as. JSON starts with an ASCII
// character, so a zero among the first two bytes shows UTF-16 without a mark.
func toUTF8(data []byte) ([]byte, error) {
	switch {
	case len(data) < 2:
	case data[0] == 0xFF && data[1] == 0xFE, data[0] != 0 && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Bytes(data)
	case data[0] == 0xFE && data[1] == 0xFF, data[0] == 0 && data[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder().Bytes(data)
	}
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	if utf8.Valid(data) {
		return data, nil
	}
	for at := 0; ; {
		if !utf8.FullRune(data[at:]) {
			return data[:at], nil // cut off inside a character, which the JSON reader will call truncated
		}
		letter, size := utf8.DecodeRune(data[at:])
		if letter == utf8.RuneError && size == 1 {
			return nil, words.M("line %d: the text is not UTF-8; save the file as UTF-8", strictjson.Line(data, at))
		}
		at += size
	}
}

// Text gives as UTF-8 a file of codes and figures, in which a stray letter of another code page does no harm.
func Text(data []byte) []byte {
	if text, err := toUTF8(data); err == nil {
		return text
	}
	text, _ := charmap.Windows1252.NewDecoder().Bytes(bytes.TrimPrefix(data, []byte("\uFEFF")))
	return text
}
