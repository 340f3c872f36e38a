package meshfiles

import (
	"context"
	"encoding/binary"
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/hulls/surface"
	"plimsoll/internal/words"
)

// The bytes of a binary file's title and count, and of each facet.
const stlHeader, stlFacet = 84, 50

func stlSize(facets uint32) int64 { return stlHeader + stlFacet*int64(facets) }

func (f *File) readBinarySTL(ctx context.Context, data []byte, progress func(float64)) error {
	if len(data) < stlHeader {
		return words.M("the file is too short to be a hull")
	}
	count, present := binary.LittleEndian.Uint32(data[stlHeader-4:]), (len(data)-stlHeader)/stlFacet
	// A program that streams its triangles may never go back to count them.
	uncounted := count == 0 && stlSize(uint32(present)) == int64(len(data))
	if int64(count) != int64(present) && !uncounted {
		return words.M("as a binary STL it should hold %d triangles, but has room for %d: it is cut short, or is another kind of file", count, present)
	}
	if err := surface.CheckCount(present); err != nil {
		return err
	}
	for i := range present {
		if i%1024 == 0 {
			if progress(float64(i) / float64(present)); pace.Yield(ctx) != nil {
				return pace.Yield(ctx)
			}
		}
		facet := data[stlHeader+stlFacet*i:]
		figure := func(k int) float64 { return float64(math.Float32frombits(binary.LittleEndian.Uint32(facet[4*k:]))) }
		point := func(k int) geometry.Vec { return geometry.Vec{X: figure(k), Y: figure(k + 1), Z: figure(k + 2)} }
		// The normal is not trusted.
		if err := f.Add(geometry.Triangle{A: point(3), B: point(6), C: point(9)}); err != nil {
			return words.M("triangle %d: %s", i+1, err)
		}
	}
	return nil
}

func (f *File) readTextSTL(in *lines) error {
	var corners []geometry.Vec
	ended := false
	for in.next() {
		switch {
		case in.starts("vertex"):
			corners, ended = append(corners, in.point(1)), false
		case in.starts("endloop"):
			f.addPolygon(in, corners)
			corners = corners[:0]
		case in.starts("endsolid"), in.starts("end"):
			ended = len(corners) == 0
		case in.starts("solid"), in.starts("facet"), in.starts("outer"), in.starts("endfacet"), in.starts("color"):
		default:
			in.fail(words.M("%q has no place in an STL file", excerpt(in.text)))
		}
	}
	if !ended {
		return words.M("the file ends at line %d without “endsolid”: it has been cut short", in.number)
	}
	return nil
}

// addPolygon adds a fan.
// Where the polygon is not convex, triangles that are wound backwards cancel the excess of others.
func (f *File) addPolygon(in *lines, corners []geometry.Vec) {
	if len(corners) < 3 {
		in.fail(words.M("a face needs three corners or more"))
	}
	for i := 2; i < len(corners) && in.err == nil; i++ {
		in.fail(f.Add(geometry.Triangle{A: corners[0], B: corners[i-1], C: corners[i]}))
	}
}
