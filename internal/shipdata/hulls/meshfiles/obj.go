package meshfiles

import (
	"bytes"
	"strconv"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/shipdata/hulls/surface"
	"plimsoll/internal/words"
)

func (f *File) readOBJ(in *lines) error {
	if err := surface.CheckCount(bytes.Count(in.rest, []byte("\nf "))); err != nil {
		return err
	}
	var vertices, corners []geometry.Vec
	for in.next() {
		switch {
		case in.starts("v"):
			vertices = append(vertices, in.point(1))
		case in.starts("f"):
			corners = objCorners(in, vertices, corners[:0])
			f.addPolygon(in, corners)
		case in.starts("surf"):
			in.fail(words.M("this is a free-form surface; export the hull as a mesh"))
		}
	}
	return nil
}

// objCorners reads a face, which a backslash carries on to the next line.
func objCorners(in *lines, vertices, corners []geometry.Vec) []geometry.Vec {
	for i := 1; i < len(in.words) && in.words[i][0] != '#'; i++ {
		if string(in.words[i]) == `\` {
			in.next()
			i = -1
			continue
		}
		text, _, _ := bytes.Cut(in.words[i], []byte("/"))
		index, err := strconv.Atoi(string(text))
		if index < 0 { // counted back from the latest
			index += len(vertices) + 1
		}
		if err != nil || index < 1 || index > len(vertices) {
			in.fail(words.M("there is no vertex %q", excerpt(text)))
			break
		}
		corners = append(corners, vertices[index-1])
	}
	return corners
}
