// Package pdftext gives the words of a PDF, each with its place on the page.
//
// The library resolves objects, and unpacks and decrypts streams. Its own readers of the cross-reference table and of
// page contents can loop or exhaust memory on a damaged file, and give no widths for CID fonts, so those are read here.
package pdftext

import (
	"bytes"
	"context"
	"errors"
	"io"

	"github.com/ledongthuc/pdf"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/words"
)

// The limits of a PDF, besides its size.
const (
	MostPages    = 2_000
	MostUnpacked = 200 << 20 // bytes of page contents and font tables; pictures are never unpacked
	MostWords    = 2_000_000
	mostObjects  = 2_000_000
)

// Page is turned so that most of its text is upright. Lengths are in points, and y runs down.
type Page struct {
	Number int    // from 1, as a viewer counts
	Words  []Word // in the order that they are drawn
	// Aside is text that runs another way in the margins, as the running head of a page whose table lies on its side.
	Aside []string
	// Unread marks a page that is a picture, or whose fonts do not say which letters they draw.
	Unread bool
}

// Word is a run of characters with no space in it.
type Word struct {
	Text        string
	Left, Right float64
	Y, Size     float64 // its baseline and its font's size
	Font        int     // equal for words in one font
	// Joined marks a word that follows the one drawn before it after a single space.
	Joined bool
}

// Is reports whether a file is a PDF. Some have a few bytes before their header.
func Is(data []byte) bool {
	at := bytes.Index(data[:min(len(data), 1024)], []byte("%PDF"))
	return at == 0 || at > 0 && !bytes.HasPrefix(data, []byte("PK")) && bytes.Contains(data, []byte("endobj"))
}

// Read gives every page, and reports the share that is done.
func Read(ctx context.Context, data []byte, progress func(share float64)) (pages []Page, err error) {
	d := &document{ctx: ctx, fonts: map[string]*font{}}
	defer func() {
		switch fault := recover().(type) {
		case nil:
		case stop:
			pages, err = nil, fault.error
		default:
			pages, err = nil, d.damaged(len(pages)+1)
		}
	}()
	leaves := d.leaves(d.open(data).Key("Root").Key("Pages"), pdf.Value{}, nil, 0)
	d.opened = len(leaves) > 0
	written, unread := 0, 0
	for i, leaf := range leaves {
		page := d.page(leaf)
		page.Number = i + 1
		if pages = append(pages, page); page.Unread {
			unread++
		} else if len(page.Words) > 0 {
			written++
		}
		progress(float64(i+1) / float64(len(leaves)))
	}
	switch {
	case !d.opened:
		return nil, d.damaged(0)
	case written > 0:
		return pages, nil
	case d.nameless > 0:
		return nil, words.M(
			"this PDF's fonts do not say which letters they draw, so it cannot be read; ask for another copy",
		)
	case unread > 0:
		return nil, words.M(
			"this PDF is a scan: its pages are pictures, not text. Ask for the original, or type its tables into a spreadsheet",
		)
	}
	return nil, words.M("this PDF has no text")
}

// stop ends a reading from any depth, the library's included.
type stop struct{ error }

type document struct {
	ctx            context.Context
	opened, locked bool
	fonts          map[string]*font // by their dictionaries

	unpacked, fetched, words, nameless, steps int
}

func errLocked() error {
	return words.M("this PDF is locked. Open it with its password, print it to a new PDF, and use that")
}

func (d *document) damaged(page int) error {
	switch {
	case d.locked:
		return errLocked()
	case d.opened:
		return words.M(
			"page %d of this PDF is damaged, or is packed in a way that cannot be read; print it to a new PDF",
			page,
		)
	}
	return words.M("this PDF is damaged; print it to a new PDF, or ask for another copy")
}

// step is called for each small piece of work.
func (d *document) step() {
	if d.steps++; d.steps%256 == 0 {
		d.yield()
	}
}

func (d *document) yield() {
	if err := pace.Yield(d.ctx); err != nil {
		panic(stop{err})
	}
}

func (d *document) spend(bytes int) {
	if d.unpacked += bytes; d.unpacked > MostUnpacked {
		panic(stop{words.M("this PDF unpacks to more than the limit of %d MB", MostUnpacked>>20)})
	}
}

// unpack gives a stream's data. Anything else has none.
func (d *document) unpack(stream pdf.Value) []byte {
	const piece, widest = 32 << 10, 1 << 16
	if stream.Kind() != pdf.Stream {
		return nil
	}
	if stream.Key("Filter").Len() > 4 {
		panic("too many filters")
	}
	for _, parameters := range listed(stream.Key("DecodeParms")) {
		if parameters.Key("Columns").Int64() > widest {
			panic("the library would allocate such a row")
		}
	}
	var data bytes.Buffer
	for reader := stream.Reader(); ; d.yield() {
		n, err := io.CopyN(&data, reader, piece)
		if d.spend(int(n)); errors.Is(err, io.EOF) {
			return data.Bytes()
		} else if err != nil {
			panic(err)
		}
	}
}

// listed gives an array's items, or else the one value.
func listed(v pdf.Value) []pdf.Value {
	if v.Kind() != pdf.Array {
		return []pdf.Value{v}
	}
	items := make([]pdf.Value, v.Len())
	for i := range items {
		items[i] = v.Index(i)
	}
	return items
}

// leaf is a page, with the resources that it inherits.
type leaf struct{ page, resources pdf.Value }

func (d *document) leaves(node, resources pdf.Value, found []leaf, depth int) []leaf {
	if own := node.Key("Resources"); !own.IsNull() {
		resources = own
	}
	if node.Kind() != pdf.Dict || depth > 64 {
		panic("a page is missing, or the tree of pages has a loop")
	}
	kids := node.Key("Kids")
	if kids.Kind() != pdf.Array {
		if len(found) == MostPages {
			panic(
				stop{
					words.M(
						"this PDF has more than the limit of %d pages; print the part that is needed to a new PDF",
						MostPages,
					),
				},
			)
		}
		return append(found, leaf{node, resources})
	}
	for i := range kids.Len() {
		found = d.leaves(kids.Index(i), resources, found, depth+1)
	}
	return found
}
