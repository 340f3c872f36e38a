package pdftext

import (
	"bytes"
	"math"
	"strings"

	"github.com/ledongthuc/pdf"
)

// matrix is a PDF's a, b, c, d, e and f.
type matrix [6]float64

var identity = matrix{1, 0, 0, 1, 0, 0}

func (m matrix) times(n matrix) matrix {
	return matrix{
		m[0]*n[0] + m[1]*n[2], m[0]*n[1] + m[1]*n[3], m[2]*n[0] + m[3]*n[2], m[2]*n[1] + m[3]*n[3],
		m[4]*n[0] + m[5]*n[2] + n[4], m[4]*n[1] + m[5]*n[3] + n[5],
	}
}

func (m matrix) moved(x, y float64) matrix { return matrix{1, 0, 0, 1, x, y}.times(m) }

// box is upright on the page.
type box struct{ left, bottom, right, top float64 }

var everywhere = box{math.Inf(-1), math.Inf(-1), math.Inf(1), math.Inf(1)}

func (b box) within(o box) box {
	return box{max(b.left, o.left), max(b.bottom, o.bottom), min(b.right, o.right), min(b.top, o.top)}
}

func (b box) holds(m matrix) bool {
	return b.left <= m[4] && m[4] <= b.right && b.bottom <= m[5] && m[5] <= b.top
}

// pen is the part of the graphics state that places text.
type pen struct {
	space                        matrix
	clip                         box // what lies outside it is not seen
	font                         *font
	size, stretch, leading, rise float64
	letterSpacing, wordSpacing   float64
	invisible                    bool // as the text that a scanner lays over its picture, which is not to be trusted
}

// painter runs a page's contents.
type painter struct {
	*document
	pen
	saved      []pen
	text, line matrix
	setter     typesetter
	pictured   float64 // square points
	strokes    int
	rectangles []box // of the path that is being built

	// actual is the text that the glyphs of a marked span stand for, until the first of them takes it.
	actual       string
	span, marked int // the depths of that span, or 0, and of all that are open
}

func (d *document) page(l leaf) Page {
	var contents []byte
	for _, part := range listed(l.page.Key("Contents")) {
		if part.IsNull() && l.page.Key("Contents").Kind() == pdf.Array {
			panic("a part of the page is missing")
		}
		contents = append(append(contents, d.unpack(part)...), '\n')
	}
	p := &painter{document: d, pen: pen{space: identity, clip: everywhere, stretch: 1}, setter: typesetter{document: d}}
	p.run(contents, l.resources, 0)
	page := p.setter.page()
	const quarterOfA4, fewWords, manyStrokes = 125_000, 25, 5_000 // letters may be drawn as outlines
	page.Unread = page.Unread || len(page.Words) < fewWords && (p.pictured > quarterOfA4 || p.strokes > manyStrokes) ||
		len(page.Words) == 0 && p.pictured > 0
	return page
}

func (p *painter) run(contents []byte, resources pdf.Value, depth int) {
	const mostOperands = 1 << 16
	in, fonts, faces := lexer{data: contents}, map[string]*font{}, resources.Key("Font")
	var operands []token
	for t := in.next(); t.kind != end; t = in.next() {
		if p.step(); t.kind != keyword {
			if operands = append(operands, t); len(operands) > mostOperands {
				panic("too many operands")
			}
			continue
		}
		switch operator := string(t.bytes); {
		case operator == "Tf" && len(operands) == 2:
			face := string(operands[0].bytes)
			if fonts[face] == nil {
				fonts[face] = p.document.font(faces.Key(unescaped(face)))
			}
			p.pen.font, p.size = fonts[face], operands[1].value
		case operator == "Do" && len(operands) == 1:
			p.draw(resources.Key("XObject").Key(unescaped(string(operands[0].bytes))), resources, depth)
		case operator == "ID":
			in.skipImage()
			p.picture()
		default:
			p.apply(operator, operands)
		}
		operands = operands[:0]
	}
}

// unescaped reads the #20 that a name may have for a space.
func unescaped(name string) string {
	var out []byte
	for i := 0; i < len(name); i++ {
		if name[i] == '#' && i+2 < len(name) {
			out, i = append(out, (&lexer{data: []byte(name[i+1 : i+3])}).hexadecimal()...), i+2
		} else {
			out = append(out, name[i])
		}
	}
	return string(out)
}

func (p *painter) picture() { p.pictured += math.Abs(p.space[0]*p.space[3] - p.space[1]*p.space[2]) }

func (p *painter) draw(object, resources pdf.Value, depth int) {
	if object.Key("Subtype").Name() != "Form" {
		p.picture()
		return
	}
	if depth > 16 {
		panic("a form draws itself")
	}
	before := p.pen
	if placing := object.Key("Matrix"); placing.Len() == 6 {
		var m matrix
		for i := range m {
			m[i] = placing.Index(i).Float64()
		}
		p.space = m.times(p.space)
	}
	if own := object.Key("Resources"); !own.IsNull() {
		resources = own
	}
	p.run(p.unpack(object), resources, depth+1)
	p.pen = before
}

func (p *painter) apply(operator string, operands []token) {
	const mostSaved = 1 << 12
	var n matrix
	for i := range min(len(n), len(operands)) {
		n[i] = operands[i].value
	}
	switch operator {
	case "q":
		p.saved = append(p.saved[:min(len(p.saved), mostSaved)], p.pen)
	case "Q":
		if last := len(p.saved) - 1; last >= 0 {
			p.pen, p.saved = p.saved[last], p.saved[:last]
		}
	case "cm":
		p.space = n.times(p.space)
	case "c":
		p.strokes++
	case "re":
		from, to := p.space.moved(n[0], n[1]), p.space.moved(n[0]+n[2], n[1]+n[3])
		p.rectangles = append(
			p.rectangles[:min(len(p.rectangles), 1)],
			box{min(from[4], to[4]), min(from[5], to[5]), max(from[4], to[4]), max(from[5], to[5])},
		)
	case "W", "W*":
		if len(p.rectangles) == 1 {
			p.clip = p.clip.within(p.rectangles[0])
		}
	case "n", "f", "F", "f*", "S", "s", "B", "B*", "b", "b*":
		p.rectangles = p.rectangles[:0]
	case "BT":
		p.text, p.line, p.setter.apart = identity, identity, true
	case "Tm":
		p.text, p.line = n, n
	case "TD":
		p.leading = -n[1]
		p.newLine(n[0], n[1])
	case "Td":
		p.newLine(n[0], n[1])
	case "T*":
		p.newLine(0, -p.leading)
	case "TL":
		p.leading = n[0]
	case "Tc":
		p.letterSpacing = n[0]
	case "Tw":
		p.wordSpacing = n[0]
	case "Tz":
		p.stretch = n[0] / 100
	case "Ts":
		p.rise = n[0]
	case "Tr":
		p.invisible = n[0] == 3
	case `"`:
		p.wordSpacing, p.letterSpacing, operands = n[0], n[1], operands[min(2, len(operands)):]
		fallthrough
	case "'":
		p.newLine(0, -p.leading)
		p.show(operands)
	case "Tj", "TJ":
		p.show(operands)
	case "BMC", "BDC":
		p.mark(operands)
	case "EMC":
		if p.marked--; p.marked < p.span {
			p.span = 0
		}
	}
}

func (p *painter) newLine(x, y float64) {
	p.line = p.line.moved(x, y)
	p.text = p.line
}

func (p *painter) mark(operands []token) {
	p.marked = max(p.marked, 0) + 1
	for i, t := range operands[:max(len(operands)-1, 0)] {
		if !t.is(name, "ActualText") {
			continue
		}
		actual := operands[i+1].bytes
		p.span, p.actual = p.marked, string(bytes.ToValidUTF8(actual, nil))
		if bytes.HasPrefix(actual, []byte("\xFE\xFF")) {
			p.actual = fromUTF16(actual, 0)
		}
	}
}

func (p *painter) show(operands []token) {
	for _, t := range operands {
		if t.kind == number {
			p.text = p.text.moved(-t.value/1000*p.size*p.stretch, 0)
		}
		for codes := t.bytes; t.kind == text && len(codes) > 0 && p.pen.font != nil; p.step() {
			letter, width, length := p.pen.font.next(codes)
			if p.span > 0 {
				letter, p.actual = p.actual, ""
			}
			if !p.invisible {
				placing := matrix{p.size * p.stretch, 0, 0, p.size, 0, p.rise}.times(p.text).times(p.space)
				p.setter.set(letter, width, placing, p.pen.font.id)
				if strings.TrimSpace(letter) != "" {
					p.setter.seen = p.setter.seen || p.clip.holds(placing.moved(0, 0.3))
					p.setter.cut = p.setter.seen && !p.clip.holds(placing.moved(0.85*width, 0.3))
				}
			}
			advance := width*p.size + p.letterSpacing
			if length == 1 && codes[0] == ' ' {
				advance += p.wordSpacing
			}
			p.text, codes = p.text.moved(advance*p.stretch, 0), codes[length:]
		}
	}
}
