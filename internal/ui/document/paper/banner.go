package paper

import (
	"io"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// Banner heads a paper whose outcome is a quantity. It has no verdict, so it never looks like a pass.
type Banner struct {
	Title, Subject  string
	Figure, Meaning string
	InDoubt         bool
}

// Doubted is the banner of a quantity with some status. It says so in words if that is not a pass.
func (b Banner) Doubted(l words.Language, status model.Status) Banner {
	if b.InDoubt = status != model.Pass; b.InDoubt {
		b.Meaning += " · " + l.T("In doubt")
	}
	return b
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
