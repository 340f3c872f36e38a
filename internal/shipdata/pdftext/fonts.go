package pdftext

import (
	"cmp"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/ledongthuc/pdf"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"
)

// nameless stands for a glyph whose character the font does not give.
const nameless = "\uFFFD"

// font turns the codes of a string into characters and widths.
type font struct {
	id      int
	codes   coding
	letters map[int]string
	widths  map[int]float64 // in ems
	usual   float64
}

type coding int

const (
	oneByte coding = iota
	twoBytes
	inUnicode // two bytes, which are the character
	inGBK
)

func (d *document) font(v pdf.Value) *font {
	key := v.String()
	if f := d.fonts[key]; f != nil {
		return f
	}
	f := &font{id: len(d.fonts), letters: map[int]string{}, widths: map[int]float64{}}
	if d.fonts[key] = f; v.Key("Subtype").Name() == "Type0" {
		d.readComposite(f, v)
	} else {
		d.spend(16 << 10)
		f.readEncoding(v)
		f.readWidths(v)
	}
	d.readCharacterMap(f, d.unpack(v.Key("ToUnicode")))
	return f
}

// next takes one code from a string, and gives its length in bytes.
func (f *font) next(codes []byte) (letter string, width float64, length int) {
	code, length := int(codes[0]), 1
	if len(codes) > 1 && (f.codes == twoBytes || f.codes == inUnicode || f.codes == inGBK && code > 0x80) {
		code, length = code<<8|int(codes[1]), 2
	}
	letter, known := f.letters[code]
	switch {
	case known:
	case f.codes == inUnicode:
		letter = string(rune(code))
	case f.codes == inGBK:
		letter, _ = simplifiedchinese.GBK.NewDecoder().String(string(codes[:length]))
	default:
		letter = nameless
	}
	if width, known = f.widths[code]; !known {
		if width = f.usual; f.codes >= inUnicode && code < 0x80 {
			width /= 2
		}
	}
	return letter, width, length
}

func (d *document) readComposite(f *font, v pdf.Value) {
	glyphs, encoding := v.Key("DescendantFonts").Index(0), v.Key("Encoding").Name()
	f.codes, f.usual = twoBytes, cmp.Or(glyphs.Key("DW").Float64(), 1000)/1000
	switch {
	case strings.Contains(encoding, "UCS2") || strings.Contains(encoding, "UTF16"):
		f.codes = inUnicode
		return
	case strings.HasPrefix(encoding, "GB"):
		f.codes = inGBK
		return
	}
	// Each entry is a first code and a list of widths, or a first and a last code and one width.
	for w := listed(glyphs.Key("W")); len(w) > 1; {
		first := int(w[0].Int64())
		if w[1].Kind() == pdf.Array {
			d.spend(16 * w[1].Len())
			for i, width := range listed(w[1]) {
				f.widths[first+i] = width.Float64() / 1000
			}
			w = w[2:]
			continue
		}
		for code := max(first, 0); len(w) > 2 && code <= min(int(w[1].Int64()), 0xFFFF); code++ {
			d.spend(16)
			f.widths[code] = w[2].Float64() / 1000
		}
		w = w[min(3, len(w)):]
	}
}

func (f *font) readEncoding(v pdf.Value) {
	encoding := v.Key("Encoding")
	base, page := cmp.Or(encoding.Name(), encoding.Key("BaseEncoding").Name()), charmap.Windows1252
	if base == "MacRomanEncoding" {
		page = charmap.Macintosh
	}
	// The codes of an embedded font of symbols mean nothing without its own map.
	const symbolic = 4
	if base != "" || v.Key("FontDescriptor").Key("Flags").Int64()&symbolic == 0 || v.Key("Subtype").Name() == "Type1" {
		for code := ' '; code < 256; code++ {
			f.letters[int(code)] = string(page.DecodeByte(byte(code)))
		}
	}
	if strings.HasSuffix(v.Key("BaseFont").Name(), "Symbol") {
		f.letters['D'], f.letters['q'], f.letters['f'], f.letters['r'], f.letters[0xD1] = "Δ", "θ", "φ", "ρ", "∇"
	}
	code := 0
	for _, item := range listed(encoding.Key("Differences")) {
		if item.Kind() != pdf.Name {
			code = int(item.Int64())
			continue
		}
		f.letters[code] = letterNamed(item.Name())
		code++
	}
}

const glyphNames = " zero 0 one 1 two 2 three 3 four 4 five 5 six 6 seven 7 eight 8 nine 9 period . comma , hyphen -" +
	" minus - endash – emdash — plus + equal = colon : semicolon ; slash / percent % parenleft ( parenright )" +
	" bracketleft [ bracketright ] degree ° asterisk * ampersand & numbersign # underscore _ quotesingle ' bar |" +
	" quoteright ’ quotedbl \" less < greater > asciicircum ^ twosuperior ² threesuperior ³ periodcentered ·" +
	" multiply × Delta Δ theta θ phi φ rho ρ fi fi fl fl ff ff ffi ffi ffl ffl space \u00a0 "

func letterNamed(glyph string) string {
	glyph, _, _ = strings.Cut(glyph, ".")
	if len(glyph) == 1 {
		return glyph
	}
	if hex, ok := strings.CutPrefix(glyph, "uni"); ok {
		if code, err := strconv.ParseUint(hex, 16, 16); err == nil {
			return string(rune(code))
		}
	}
	if _, rest, ok := strings.Cut(glyphNames, " "+glyph+" "); ok && rest != "" {
		return rest[:strings.IndexByte(rest, ' ')]
	}
	return nameless
}

// helvetica has the widths from the space to the tilde. A PDF may leave out those of the standard fonts.
// Times is about nine tenths as wide.
var helvetica = [...]int16{
	278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556,
	556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
	611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667,
	667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500,
	222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
}

func (f *font) readWidths(v pdf.Value) {
	scale, first := cmp.Or(v.Key("FontMatrix").Index(0).Float64(), 0.001), int(v.Key("FirstChar").Int64())
	if widths := v.Key("Widths"); widths.Len() > 0 {
		for i := range min(widths.Len(), 256) {
			f.widths[first+i] = widths.Index(i).Float64() * scale
		}
		return
	}
	family, narrowing := v.Key("BaseFont").Name(), 1.0
	if f.usual = 0.6; strings.Contains(family, "Courier") {
		return
	} else if strings.Contains(family, "Times") {
		narrowing = 0.9
	}
	for i, width := range helvetica {
		f.widths[' '+i] = float64(width) / 1000 * narrowing
	}
}

// readCharacterMap reads a ToUnicode stream.
func (d *document) readCharacterMap(f *font, data []byte) {
	in := lexer{data: data}
	for section := in.next(); section.kind != end; section = in.next() {
		ranged := section.is(keyword, "beginbfrange")
		if d.step(); !ranged && !section.is(keyword, "beginbfchar") {
			continue
		}
		for from := in.next(); from.kind == text; from = in.next() {
			first, last := codeOf(from.bytes), codeOf(from.bytes)
			if ranged {
				last = codeOf(in.next().bytes)
			}
			to := in.next()
			if d.step(); to.kind == bracket {
				for item := in.next(); item.kind == text; item, first = in.next(), first+1 {
					f.letters[first] = fromUTF16(item.bytes, 0)
				}
				continue
			}
			for code := first; code <= last; code++ {
				d.step()
				d.spend(32)
				f.letters[code] = fromUTF16(to.bytes, code-first)
			}
		}
	}
}

func codeOf(bytes []byte) (code int) {
	for _, b := range bytes {
		code = (code<<8 | int(b)) & 0xFFFF
	}
	return code
}

// fromUTF16 decodes a text, with its last unit raised by some steps.
func fromUTF16(bytes []byte, steps int) string {
	const longest = 64
	var units []uint16
	for ; len(bytes) > 0 && len(units) < longest; bytes = bytes[min(2, len(bytes)):] {
		units = append(units, uint16(codeOf(bytes[:min(2, len(bytes))])))
	}
	if len(units) == 0 {
		return ""
	}
	if units[len(units)-1] += uint16(steps); units[0] == 0 {
		return nameless
	}
	return strings.TrimPrefix(string(utf16.Decode(units)), "\uFEFF")
}
