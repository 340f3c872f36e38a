// Package meshfiles reads STL, OBJ and GHS geometry files into triangles.
package meshfiles

import (
	"bytes"
	"context"
	"encoding/binary"
	"path"
	"strings"

	"golang.org/x/text/encoding/unicode"

	"plimsoll/internal/shipdata/hulls/surface"
	"plimsoll/internal/words"
)

// Format is a kind of file.
type Format int

// The formats. Other is whatever is none of them, such as a table.
const (
	Other Format = iota
	BinarySTL
	TextSTL
	OBJ
	GHS
)

// Detect goes by the contents, and by the name only where they show nothing.
func Detect(name string, data []byte) Format {
	if IsWholeSTL(data) {
		return BinarySTL
	}
	head := plainText(data[:min(len(data), 1<<16)])
	if bytes.HasPrefix(head, []byte("PK\x03\x04")) || bytes.HasPrefix(head, []byte("\xD0\xCF\x11\xE0")) {
		return Other
	}
	extension := strings.ToLower(path.Ext(name))
	if bytes.Contains(head, []byte{0, 0}) || extension == ".stl" && bytes.IndexByte(head, 0) >= 0 {
		return BinarySTL
	}
	for in := newLines(context.Background(), head, nil); in.next(); {
		switch first := strings.ToLower(string(in.words[0])); {
		case first == "facet", first == "solid" && in.number == 1:
			return TextSTL
		case first == "v" && len(in.words) >= 4, first == "mtllib":
			return OBJ
		case string(in.text) == "*":
			return GHS
		}
	}
	return map[string]Format{".stl": TextSTL, ".obj": OBJ, ".gf": GHS}[extension]
}

// IsWholeSTL reports a binary STL that is just as long as its count of triangles says.
func IsWholeSTL(data []byte) bool {
	return len(data) > stlHeader && int64(len(data)) == stlSize(binary.LittleEndian.Uint32(data[stlHeader-4:]))
}

// File is what a file holds.
type File struct {
	*surface.Surface
	Notes []words.Message // what was left out
}

// Read gives an STL or OBJ file in its own axes and units, and a GHS file in metres with x forward.
func Read(ctx context.Context, format Format, data []byte, progress func(share float64)) (File, error) {
	file := File{Surface: &surface.Surface{}}
	var err error
	if len(data) == 0 {
		return file, words.M("the file is empty")
	}
	if format == BinarySTL {
		err = file.readBinarySTL(ctx, data, progress)
	} else {
		in := newLines(ctx, plainText(data), progress)
		switch format {
		case OBJ:
			err = file.readOBJ(in)
		case GHS:
			err = file.readGHS(in)
		default:
			err = file.readTextSTL(in)
		}
		if in.err != nil {
			err = in.err
		}
	}
	if err == nil && len(file.Faces) == 0 {
		err = words.M("the file holds no triangles")
	}
	return file, err
}

// plainText undoes a byte-order mark and UTF-16.
// Only names could hold more than ASCII, so the code page is of no account.
func plainText(data []byte) []byte {
	order := unicode.LittleEndian
	switch {
	case len(data) < 4:
		return data
	case data[0] == 0xFF && data[1] == 0xFE, data[0] != 0 && data[1] == 0 && data[2] != 0 && data[3] == 0:
	case data[0] == 0xFE && data[1] == 0xFF, data[0] == 0 && data[1] != 0 && data[2] == 0 && data[3] != 0:
		order = unicode.BigEndian
	default:
		return bytes.TrimPrefix(data, []byte("\uFEFF"))
	}
	text, _ := unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(data)
	return text
}
