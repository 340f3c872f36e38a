package paper

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// Part is a headed part that may run over pages.
func Part(title string, children ...g.Node) g.Node {
	return h.Section(h.H3(g.Text(title)), g.Group(children))
}

// Together keeps its children on one page, if they fit on one.
func Together(children ...g.Node) g.Node { return h.Div(h.Class("together"), g.Group(children)) }

// NewPage starts a printed page.
func NewPage(children ...g.Node) g.Node { return h.Div(h.Class("new-page"), g.Group(children)) }

// Subheading is a heading within a Part.
func Subheading(title string) g.Node { return h.H4(g.Text(title)) }

// Paragraph is plain text.
func Paragraph(text string) g.Node { return h.P(g.Text(text)) }

// Lead is a note that stays with the table under it.
func Lead(text string) g.Node { return h.P(h.Class("hint lead"), g.Text(text)) }

// Status is a verdict as a sign and a word.
func Status(l words.Language, status model.Status) string {
	sign := map[model.Status]string{model.Pass: "✓ ", model.Fail: "✗ ", model.Unknown: "? ", model.NotChecked: "– "}[status]
	return sign + l.T("status."+string(status))
}

// Head is the title, with the verdict and its cause.
func Head(l words.Language, title, subject string, status model.Status, why string) g.Node {
	return h.Div(h.Class("paper-head"),
		h.Div(h.H2(g.Text(title)), Paragraph(subject)),
		h.Div(h.Class("paper-verdict "+string(status)), h.Data("verdict", string(status)), h.B(g.Text(Status(l, status))),
			h.Span(h.Data("reason", ""), g.Text(why))),
	)
}

// Warnings lists warnings, each with its severity in words.
func Warnings(l words.Language, warnings []model.Warning) g.Node {
	if len(warnings) == 0 {
		return nil
	}
	names := map[model.Severity]string{
		model.Note: l.T("For information"), model.Caution: l.T("Caution"), model.Doubt: l.T("In doubt"), model.Danger: l.T("Danger"),
	}
	return h.Ul(h.Class("paper-warnings"), g.Map(warnings, func(warning model.Warning) g.Node {
		return h.Li(h.Class(string(warning.Severity)), h.B(g.Text(names[warning.Severity])), g.Text(l.Say(warning.Message)))
	}))
}

// Signatures is a line to sign on over each title.
func Signatures(l words.Language, titles ...string) g.Node {
	return Together(
		h.Div(h.Class("paper-signatures"), g.Map(titles, func(title string) g.Node { return h.Span(g.Text(title)) })),
		widgets.Hint(l.T("Plimsoll is not class-approved. This report does not replace the ship's approved stability booklet.")),
	)
}
