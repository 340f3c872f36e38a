package widgets

import (
	"html"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
)

// Filled is a Remembered region whose figures change more often than its form. While the key stays equal it is not
// built again: the texts are put into the last HTML. So build must place each text as it is, without looking at it,
// and may hold no other region.
func Filled(tag, id string, key any, texts []string, build func(texts []string) g.Node) g.Node {
	return &region{tag: tag, id: id, key: key, texts: texts, fill: build}
}

// blank stands on both sides of a text's number in a form. Unicode keeps it for a program's own use.
const blank = "\ufdd0"

// form is a region's HTML, cut at each place where a text goes.
type form struct {
	parts []string
	texts []int // which goes after each part but the last
}

// form has no parts if a user's own text has brought a blank into it.
func (r *region) form() (f form, err error) {
	blanks := make([]string, len(r.texts))
	for i := range blanks {
		blanks[i] = blank + strconv.Itoa(i) + blank
	}
	var drawn strings.Builder
	err = (&region{tag: r.tag, id: r.id, children: g.Group{r.fill(blanks)}}).element().Render(&drawn)
	for i, part := range strings.Split(drawn.String(), blank) {
		if i%2 == 0 {
			f.parts = append(f.parts, part)
		} else if n, err := strconv.ParseUint(part, 10, 16); err == nil && int(n) < len(blanks) {
			f.texts = append(f.texts, int(n))
		}
	}
	if 2*len(f.texts) != strings.Count(drawn.String(), blank) {
		return form{}, err
	}
	return f, err
}

func (p *Painter) refill(r *region, was *painted) (err error) {
	if same := was.form.parts != nil && sameKey(r.key, was.key); same && slices.Equal(r.texts, was.texts) {
		return nil
	} else if !same {
		if was.form, err = r.form(); err != nil {
			return err
		}
	}
	if was.form.parts == nil {
		return p.repaint(r, was)
	}
	start := p.Len()
	for i, part := range was.form.parts {
		if p.WriteString(part); i < len(was.form.texts) {
			p.WriteString(html.EscapeString(r.texts[was.form.texts[i]]))
		}
	}
	if filled := p.Bytes()[start:]; string(filled) != was.html {
		p.patches = append(p.patches, was.patch(r.id, filled))
	}
	p.Truncate(start)
	was.key, was.texts, was.inner = r.key, r.texts, nil
	return nil
}
