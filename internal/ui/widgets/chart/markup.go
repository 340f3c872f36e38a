package chart

import (
	"bytes"
	"html"
	"io"
	"math"
	"strconv"

	g "maragu.dev/gomponents"
)

// Markup is a node that is written piece by piece, for pictures that are redrawn
// on every keystroke. It uses no fmt, and the zero value is ready.
type Markup struct{ text []byte }

// Raw adds markup as it is. It must never be given users' text.
func (m *Markup) Raw(markup string) *Markup {
	m.text = append(m.text, markup...)
	return m
}

// Text adds text, escaped for an element or a quoted attribute.
func (m *Markup) Text(text string) *Markup { return m.Raw(html.EscapeString(text)) }

// Number adds a coordinate to two decimals. One that is out of all reason is held in range.
func (m *Markup) Number(value float64) *Markup {
	const limit = 1e7
	if !(math.Abs(value) < limit) {
		value = math.Copysign(limit, value)
	}
	hundredths := int64(math.Abs(value)*100 + 0.5)
	if value < 0 && hundredths != 0 {
		m.text = append(m.text, '-')
	}
	m.text = strconv.AppendInt(m.text, hundredths/100, 10)
	if rest := hundredths % 100; rest != 0 {
		m.text = append(m.text, '.', byte('0'+rest/10))
		if rest%10 != 0 {
			m.text = append(m.text, byte('0'+rest%10))
		}
	}
	return m
}

// Attr adds an attribute whose value is a number.
func (m *Markup) Attr(name string, value float64) *Markup {
	return m.Raw(" ").Raw(name).Raw(`="`).Number(value).Raw(`"`)
}

// Percent adds an attribute whose value is in per cent.
func (m *Markup) Percent(name string, value float64) *Markup {
	return m.Raw(" ").Raw(name).Raw(`="`).Number(value).Raw(`%"`)
}

// Node adds an element, an attribute, or a group of either.
func (m *Markup) Node(node g.Node) *Markup {
	switch node := node.(type) {
	case nil:
	case g.Group:
		for _, member := range node {
			m.Node(member)
		}
	default:
		_ = node.Render(m) // writing to memory cannot fail
	}
	return m
}

// AttrsOr adds attributes, and one more unless it is among them.
func (m *Markup) AttrsOr(attrs g.Node, name, value string) *Markup {
	start := len(m.text)
	if m.Node(attrs); !bytes.Contains(m.text[start:], []byte(" "+name+"=")) {
		m.Raw(" ").Raw(name).Raw(`="`).Text(value).Raw(`"`)
	}
	return m
}

// Move adds the path command that starts a line.
func (m *Markup) Move(x, y float64) *Markup { return m.Raw("M").Number(x).Raw(" ").Number(y) }

// Line adds the path command that continues a line.
func (m *Markup) Line(x, y float64) *Markup { return m.Raw("L").Number(x).Raw(" ").Number(y) }

// Polyline adds the path commands of a line through points.
func (m *Markup) Polyline(points ...XY) *Markup {
	m.Move(points[0].X, points[0].Y)
	for _, p := range points[1:] {
		m.Line(p.X, p.Y)
	}
	return m
}

// Polygon adds the path commands of a closed outline.
func (m *Markup) Polygon(points []XY) *Markup {
	if len(points) == 0 {
		return m
	}
	return m.Polyline(points...).Raw("Z")
}

// Write adds markup as it is.
func (m *Markup) Write(markup []byte) (int, error) {
	m.text = append(m.text, markup...)
	return len(markup), nil
}

// WriteString adds markup as it is.
func (m *Markup) WriteString(markup string) (int, error) {
	m.Raw(markup)
	return len(markup), nil
}

// Grow makes room for so many more bytes.
func (m *Markup) Grow(size int) { m.text = append(make([]byte, 0, len(m.text)+size), m.text...) }

// String is all that has been added.
func (m *Markup) String() string { return string(m.text) }

// Render writes all that has been added.
func (m *Markup) Render(w io.Writer) error {
	_, err := w.Write(m.text)
	return err
}
