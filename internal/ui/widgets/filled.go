package widgets

import (
	"html"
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

// form is a region's HTML, cut so that every second part is the number of a text.
type form []string

func (r *region) form() (form, error) {
	blanks := make([]string, len(r.texts))
	for i := range blanks {
		blanks[i] = blank + strconv.Itoa(i) + blank
	}
	var drawn strings.Builder
	err := (&region{tag: r.tag, id: r.id, children: g.Group{r.fill(blanks)}}).element().Render(&drawn)
	return strings.Split(drawn.String(), blank), err
}

// with fills the form in. It fails if a user's own text has brought a blank into it.
func (f form) with(texts []string) (filled string, ok bool) {
	parts := make([]string, len(f))
	for i, part := range f {
		if parts[i] = part; i%2 == 1 {
			n, err := strconv.ParseUint(part, 10, 16)
			if err != nil || int(n) >= len(texts) {
				return "", false
			}
			parts[i] = html.EscapeString(texts[n])
		}
	}
	return strings.Join(parts, ""), len(f)%2 == 1
}

func (p *Painter) refill(r *region, was *painted) (err error) {
	if !sameKey(r.key, was.key) || was.form == nil {
		if was.form, err = r.form(); err != nil {
			return err
		}
	}
	filled, ok := was.form.with(r.texts)
	if !ok {
		return p.repaint(r, was)
	}
	if was.key, was.inner = r.key, nil; filled != was.html {
		was.html, p.patches = filled, append(p.patches, Patch{r.id, filled})
	}
	return nil
}
