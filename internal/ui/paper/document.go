// Package paper is what printed reports are made of. Its styles are in public/css/paper.css.
package paper

import (
	"io/fs"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/words"
	"plimsoll/public"
)

// Document is a whole HTML file that needs nothing else, around elements of the class paper.
func Document(title string, l words.Language, body ...g.Node) g.Node {
	var styles strings.Builder
	names, _ := fs.Glob(public.PaperStyles, "css/*")
	for _, name := range names {
		sheet, _ := public.PaperStyles.ReadFile(name) // they are compiled in
		styles.Write(sheet)
	}
	return h.Doctype(h.HTML(h.Lang(string(l)),
		h.Head(
			h.Meta(h.Charset("utf-8")),
			h.Meta(g.Attr("http-equiv", "Content-Security-Policy"), h.Content("default-src 'none'; style-src 'unsafe-inline'")),
			h.Meta(h.Name("viewport"), h.Content("width=device-width, initial-scale=1")),
			h.TitleEl(g.Text(title)), h.StyleEl(g.Raw(styles.String())),
		),
		h.Body(h.Main(h.H1(h.Class("unseen"), g.Text(title)), g.Group(body))),
	))
}

// Footer puts a line and the page's number at the foot of each printed page, so that a loose sheet can be placed.
func Footer(line string) g.Node {
	const font = "font:7pt system-ui,sans-serif;color:#536572"
	return h.StyleEl(g.Raw(`@page{@bottom-left{content:"` + cssText(line) + `";` + font +
		`}@bottom-right{content:counter(page) " / " counter(pages);` + font + `}}`))
}

// cssText escapes every character, so that nothing can end the string or its element.
func cssText(text string) string {
	var escaped strings.Builder
	for _, r := range text {
		escaped.WriteString(`\` + strconv.FormatInt(int64(r), 16) + " ")
	}
	return escaped.String()
}
