package paper

import (
	"io"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// Section is a headed part that may run over pages.
type Section struct {
	Title    string
	Children g.Group
}

// Part makes a Section.
func Part(title string, children ...g.Node) g.Node { return Section{title, children} }

// Render writes the section as HTML.
func (s Section) Render(w io.Writer) error {
	return h.Section(h.H3(g.Text(s.Title)), s.Children).Render(w)
}

// Together keeps its children on one page, if they fit on one.
func Together(children ...g.Node) g.Node { return h.Div(h.Class("together"), g.Group(children)) }

// NewPage starts a printed page.
func NewPage(children ...g.Node) g.Node { return h.Div(h.Class("new-page"), g.Group(children)) }

// Subheading is a heading within a Part.
func Subheading(title string) g.Node { return h.H4(g.Text(title)) }

// Paragraph is plain text.
type Paragraph string

// Render writes the paragraph as HTML.
func (p Paragraph) Render(w io.Writer) error { return h.P(g.Text(string(p))).Render(w) }

// Remark is a quiet line of explanation.
type Remark string

// Render writes the remark as HTML.
func (r Remark) Render(w io.Writer) error { return widgets.Hint(string(r)).Render(w) }

// Lead is a note that stays with the table under it.
func Lead(text string) g.Node { return h.P(h.Class("hint lead"), g.Text(text)) }

// Status is a verdict as a sign and a word.
func Status(l words.Language, status model.Status) string {
	sign := map[model.Status]string{model.Pass: "✓ ", model.Fail: "✗ ", model.Unknown: "? ", model.NotChecked: "– "}[status]
	return sign + l.T("status."+string(status))
}

// Heading is the title, with the verdict and its cause.
type Heading struct {
	Language            words.Language
	Title, Subject, Why string
	Status              model.Status
	// Unfit says why she may not sail, whatever her verdict. A pass then no longer heads the paper.
	Unfit string
}

// Head makes a Heading.
func Head(l words.Language, title, subject string, status model.Status, why string) g.Node {
	return Heading{Language: l, Title: title, Subject: subject, Why: why, Status: status}
}

// Render writes the heading as HTML.
func (head Heading) Render(w io.Writer) error {
	l, status := head.Language, string(head.Status)
	look, word, why := status, Status(l, head.Status), head.Why
	if head.Unfit != "" && head.Status == model.Pass {
		status, look, word, why = "unfit", "caution", l.T("status.unfit"), l.T("unfit.meets", why)
	}
	return g.Group{h.Div(h.Class("paper-head"),
		h.Div(h.H2(g.Text(head.Title)), Paragraph(head.Subject)),
		h.Div(h.Class("paper-verdict "+look), h.Data("verdict", status),
			h.B(g.Text(word)), h.Span(h.Data("reason", ""), g.Text(why))),
	), Unfit(head.Unfit)}.Render(w)
}

// Unfit is the stamp on a paper of a ship that may not sail, or is nothing.
func Unfit(why string) g.Node {
	return g.If(why != "", h.P(h.Class("paper-stamp paper-unfit"), g.Text(why)))
}

// WarningList gives each warning with its severity in words.
type WarningList struct {
	Language words.Language
	Warnings []model.Warning
}

// Warnings makes a WarningList, or is nothing.
func Warnings(l words.Language, warnings []model.Warning) g.Node {
	return g.If(len(warnings) > 0, WarningList{l, warnings})
}

// Render writes the list as HTML.
func (list WarningList) Render(w io.Writer) error {
	l := list.Language
	names := map[model.Severity]string{
		model.Note: l.T("For information"), model.Caution: l.T("Caution"),
		model.Doubt: l.T("In doubt"), model.Danger: l.T("Danger"),
	}
	return h.Ul(h.Class("paper-warnings"), g.Map(list.Warnings, func(warning model.Warning) g.Node {
		return h.Li(h.Class(string(warning.Severity)), h.B(g.Text(names[warning.Severity])), g.Text(l.Say(warning.Message)))
	})).Render(w)
}

// Signatures is a line to sign on over each title.
func Signatures(l words.Language, titles ...string) g.Node {
	return Together(
		h.Div(h.Class("paper-signatures"), g.Map(titles, func(title string) g.Node { return h.Span(g.Text(title)) })),
		widgets.Hint(l.T("Plimsoll is not class-approved. This report does not replace the ship's approved stability booklet.")),
	)
}
