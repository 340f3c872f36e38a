package pdftext

import (
	"bytes"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"

	"github.com/ledongthuc/pdf"

	"plimsoll/internal/words"
)

const header = "%PDF-1.7\n"

// file is the PDF as the library is shown it: a header that it knows, the file itself, and then an appendix with the
// objects that were packed in streams and a plain table of them all. So it follows no chain that the file has laid.
type file struct {
	*document
	data, appendix []byte

	objects map[int]entry
	packs   []entry // streams of objects, in order
	trailer []byte
}

type entry struct {
	id, generation int
	offset         int // in data, and on into the appendix
	written        int // where it, or the stream that held it, lies: the later of two versions counts
}

// open gives the trailer.
func (d *document) open(data []byte) pdf.Value {
	if !bytes.Contains(data[max(0, len(data)-4096):], []byte("%%EOF")) {
		panic(stop{words.M("this PDF is cut short; fetch it again")})
	}
	f := &file{document: d, data: data, objects: map[int]entry{}}
	f.scan()
	d.locked = bytes.Contains(f.trailer, []byte("/Encrypt"))
	trailer := f.indexed()
	if len(f.packs) == 0 {
		return trailer
	}
	for i, pack := range listed(trailer.Key("Packs")) {
		f.unpackObjects(pack, f.packs[i].written)
	}
	return f.indexed()
}

// ReadAt bounds what the library may read, since it reads an object again each time that it is named.
func (f *file) ReadAt(into []byte, offset int64) (n int, err error) {
	const mostFetched = 2 << 30
	if f.fetched += len(into); f.fetched > mostFetched {
		panic("its objects are named over and over")
	}
	f.yield()
	for _, part := range [][]byte{[]byte(header), f.data, f.appendix} {
		if 0 <= offset && offset < int64(len(part)) {
			n += copy(into[n:], part[offset:])
		}
		if offset > 0 {
			offset = max(0, offset-int64(len(part)))
		}
	}
	if n < len(into) {
		err = io.EOF
	}
	return n, err
}

// scan finds each object and the last trailer.
func (f *file) scan() {
	in := lexer{data: f.data}
	var before [2]token
	var current entry
	length, body := 0, 0
	for t := in.next(); t.kind != end; before, t = [2]token{before[1], t}, in.next() {
		f.step()
		switch {
		case t.is(keyword, "obj") && before[0].kind == number && before[1].kind == number:
			current = entry{int(before[0].value), int(before[1].value), before[0].at, before[0].at}
			f.enter(current)
			length, body = 0, in.at
		case t.is(name, "ObjStm") && before[1].is(name, "Type"):
			f.packs = append(f.packs, current)
		case t.kind == number && before[1].is(name, "Length"):
			length = int(t.value)
		case t.is(keyword, "trailer"):
			body = in.at
		case t.is(keyword, "startxref"):
			f.noteTrailer(f.data[body:t.at])
			body = in.at
		case t.is(keyword, "endobj"):
			body = in.at
		case t.is(keyword, "stream"):
			if bytes.Contains(f.data[body:t.at], []byte("/XRef")) {
				f.noteTrailer(f.data[body:t.at])
			}
			in.skipStream(length)
			body = in.at
		}
	}
}

func (f *file) enter(e entry) {
	if e.id < 0 || e.id > mostObjects {
		panic("too many objects")
	}
	if e.written >= f.objects[e.id].written {
		f.objects[e.id] = e
	}
}

func (f *file) noteTrailer(text []byte) {
	if end := bytes.LastIndex(text, []byte(">>")); end > 0 && bytes.Contains(text, []byte("/Root")) {
		f.trailer = text[:end]
	}
}

// indexed ends the appendix with a table and a trailer, and has the library read them.
func (f *file) indexed() pdf.Value {
	start := len(header) + len(f.data) + len(f.appendix) + 1
	out := append(f.appendix, "\nxref\n"...)
	for _, id := range slices.Sorted(maps.Keys(f.objects)) {
		f.step()
		out = fmt.Appendf(out, "%d 1\n%d %d n\n", id, len(header)+f.objects[id].offset, f.objects[id].generation)
	}
	out = fmt.Appendf(out, "trailer\n%s\n/Prev null /Size %d /Packs [", f.trailer, mostObjects+1)
	f.packs = slices.DeleteFunc(f.packs, func(pack entry) bool { return f.objects[pack.id] != pack })
	for _, pack := range f.packs {
		out = fmt.Appendf(out, "%d %d R ", pack.id, pack.generation)
	}
	f.appendix = fmt.Appendf(out, "] >>\nstartxref\n%d\n%%%%EOF\n", start)
	reader, err := pdf.NewReader(f, int64(len(header)+len(f.data)+len(f.appendix)))
	if err != nil {
		f.yield() // the library turns a cancellation into an error of its own
		panic(err)
	}
	return reader.Trailer()
}

// unpackObjects copies a stream's objects to the appendix. Their strings are left out: none is needed, and in a
// locked file the library would decrypt them a second time.
func (f *file) unpackObjects(pack pdf.Value, written int) {
	data, first := f.unpack(pack), int(pack.Key("First").Int64())
	var places []int // an id and an offset for each
	for in := (lexer{data: data[:first]}); in.at < first; f.step() {
		if t := in.next(); t.kind == number {
			places = append(places, int(t.value))
		}
	}
	places = append(places, 0, len(data)-first)
	for i := 0; i+3 < len(places); i += 2 {
		f.enter(entry{id: places[i], offset: len(f.data) + len(f.appendix), written: written})
		f.appendix = append(strconv.AppendInt(f.appendix, int64(places[i]), 10), " 0 obj "...)
		in := lexer{data: data[first+places[i+1] : first+places[i+3]]}
		for t := in.next(); t.kind != end; t = in.next() {
			if f.step(); t.kind == text {
				f.appendix = append(f.appendix, "0 "...)
			} else {
				f.appendix = append(append(f.appendix, in.data[t.at:in.at]...), ' ')
			}
		}
		f.appendix = append(f.appendix, "endobj\n"...)
	}
}
