// Package paper is the one model of a document. A Heading, Section, Paragraph, Remark, Facts, WarningList or
// widgets.Table holds only text, so the command can print it in a terminal. Each is also a node, for the screen and
// for paper, where pictures may stand among them. Its styles are in public/css/paper.css.
package paper

import (
	"io/fs"
	"slices"
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/version"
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

// Titled is any of the papers of package report.
type Titled interface {
	Title(words.Language) string
	Paper(words.Language) g.Node
}

// File makes a paper's title and its Document when they are wanted.
func File(p Titled) func(words.Language) (string, g.Node) {
	return func(l words.Language) (string, g.Node) { return p.Title(l), Document(p.Title(l), l, p.Paper(l)) }
}

// Date is a time as reports give it.
func Date(t time.Time) string { return t.Format("2006-01-02 15:04 UTC-07:00") }

// Footer puts a subject, its details, the program and the page's number at the foot of each printed page, so that a
// loose sheet can be placed.
func Footer(subject string, details ...string) g.Node {
	const longestSubject = 50
	name := []rune(subject)
	line := strings.Join(slices.Concat([]string{string(name[:min(len(name), longestSubject)])}, details, []string{"Plimsoll " + version.Version}), " · ")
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
