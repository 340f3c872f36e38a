package paper

import (
	"io"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// Banner heads a paper whose outcome is a quantity. It has no verdict, so it never looks like a pass.
type Banner struct {
	Title, Subject  string
	Figure, Meaning string
	InDoubt         bool
}

// Render writes the banner as HTML.
func (b Banner) Render(w io.Writer) error {
	look := "note"
	if b.InDoubt {
		look = "doubt"
	}
	return h.Div(h.Class("paper-head"),
		h.Div(h.H2(g.Text(b.Title)), Paragraph(b.Subject)),
		h.Div(h.Class("paper-verdict paper-quantity "+look), h.B(g.Text(b.Figure)), h.Span(g.Text(b.Meaning))),
	).Render(w)
}
