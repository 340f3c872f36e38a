package widgets

import (
	"bytes"
	"html"
	"io"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// Region is an element that is sent to the browser only when it has changed,
// apart from what lies around it and from any regions inside it. Use it for what
// moves in a drag, and for what is large and stays still. The id must be unique on the page.
func Region(tag, id string, children ...g.Node) g.Node {
	return &region{tag: tag, id: id, children: children}
}

// Remembered is a Region that is not even built while its key, which must be
// comparable, stays equal. The key must hold all that the region shows but the language and the ruler.
func Remembered(tag, id string, key any, build func() g.Node) g.Node {
	return &region{tag: tag, id: id, key: key, build: build}
}

// ListKey makes a key of a list, which is not comparable by itself.
func ListKey[T comparable](items []T) any {
	return listKey{items, func(a, b any) bool {
		others, isList := b.([]T)
		return isList && slices.Equal(a.([]T), others)
	}}
}

type listKey struct {
	items any
	equal func(a, b any) bool
}

func sameKey(a, b any) bool {
	if list, isList := a.(listKey); isList {
		other, _ := b.(listKey)
		return list.equal(list.items, other.items)
	}
	return a != nil && a == b
}

// Unhurried is a Remembered region that is slow to draw, and so may follow the figures: see Painter.Hurry.
// Its key may be nil. The attributes are all that it has until it is first drawn.
func Unhurried(tag, id string, key any, build func() g.Node, attributes ...g.Node) g.Node {
	return &region{tag: tag, id: id, key: key, build: build, unhurried: true,
		children: append(attributes, h.Data("unhurried", ""))}
}

type region struct {
	tag, id   string
	children  g.Group
	key       any
	build     func() g.Node
	unhurried bool
	texts     []string
	fill      func(texts []string) g.Node
}

func (r *region) element() g.Node {
	if r.fill != nil {
		return g.El(r.tag, h.ID(r.id), r.fill(r.texts))
	}
	if r.build != nil {
		return g.El(r.tag, h.ID(r.id), r.children, r.build())
	}
	return g.El(r.tag, h.ID(r.id), r.children)
}

func (r *region) Render(w io.Writer) error {
	if p, ok := w.(*Painter); ok {
		return p.paint(r)
	}
	return r.element().Render(w)
}

// Patch is the new HTML of one region. Each region inside it is an empty element with the attribute data-keep.
type Patch struct {
	ID, HTML string
	was      string
}

// Painter finds the regions that differ from one drawing of the page to the next.
type Painter struct {
	bytes.Buffer
	// Hurry makes Paint leave Unhurried regions as they are.
	Hurry bool

	root    painted
	parent  *painted
	round   int
	patches []Patch
}

// painted is a region as the browser has it.
type painted struct {
	tag, html string
	stub      string // what stands for it in the region around it
	key       any
	form      form // of a Filled region
	texts     []string
	round     int
	inner     map[string]*painted
}

func (was *painted) patch(id string, html []byte) Patch {
	p := Patch{id, string(html), was.html}
	was.html = p.HTML
	return p
}

// Paint gives the patches, each before those of the regions inside it.
func (p *Painter) Paint(page g.Node) ([]Patch, error) {
	p.Reset()
	p.parent, p.patches = &p.root, nil
	p.round++
	if err := page.Render(p); err != nil {
		return nil, err
	}
	changed := p.patches[:0]
	for _, patch := range p.patches {
		if patch.ID != "" {
			changed = append(changed, patch)
		}
	}
	return changed, nil
}

// Forget makes the next Paint send everything.
func (p *Painter) Forget() { p.root = painted{} }

func (p *Painter) paint(r *region) error {
	parent := p.parent
	was := parent.inner[r.id]
	if was == nil || was.tag != r.tag {
		if parent.inner == nil {
			parent.inner = map[string]*painted{}
		}
		was = &painted{tag: r.tag, stub: "<" + r.tag + ` id="` + html.EscapeString(r.id) + `" data-keep></` + r.tag + ">"}
		parent.inner[r.id] = was
	}
	was.round = p.round
	stale := !sameKey(r.key, was.key)
	if stale && r.unhurried && p.Hurry {
		stale, r = was.html == "", &region{tag: r.tag, id: r.id, children: r.children}
	}
	var err error
	if r.fill != nil {
		err = p.refill(r, was)
	} else if stale {
		was.form, err = form{}, p.repaint(r, was)
	}
	p.WriteString(was.stub)
	return err
}

func (p *Painter) repaint(r *region, was *painted) error {
	parent, start, place := p.parent, p.Len(), len(p.patches)
	p.parent, p.patches = was, append(p.patches, Patch{})
	if err := r.element().Render(p); err != nil {
		return err
	}
	if drawn := p.Bytes()[start:]; string(drawn) != was.html {
		p.patches[place] = was.patch(r.id, drawn)
	}
	for id, inner := range was.inner {
		if inner.round != p.round {
			delete(was.inner, id)
		}
	}
	p.Truncate(start)
	p.parent, was.key = parent, r.key
	return nil
}
