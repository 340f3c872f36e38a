package panels

import (
	"bytes"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// PaperButtons send the actions "save" and "print", once there is a paper.
func PaperButtons(c *kit.Context, ready bool) g.Node {
	unready := g.If(!ready, h.Disabled())
	return widgets.Row(
		widgets.Button(c.T("Save as a file"), widgets.On("save", ""), unready),
		widgets.Button(c.T("Print"), widgets.On("print", ""), widgets.Primary, unready),
	)
}

// Issue acts on either of the PaperButtons: it prints the screen, or gives the user a paper.File.
func Issue(c *kit.Context, e kit.Event, asFile func(words.Language) (title string, document g.Node)) {
	if e.Action == "print" {
		c.Print()
		return
	}
	var file bytes.Buffer
	title, document := asFile(c.Lang)
	if err := document.Render(&file); err != nil {
		c.Notices.Complain(err)
		return
	}
	c.Page.Download(title+".html", "text/html", file.Bytes())
}

// Banner heads a survey with its finding. It is always as tall, so that the fields keep still under a finger.
type Banner struct{ Look, Headline, Detail string }

// Doubt counts the warnings that stand below the banner, if there are any.
func (b *Banner) Doubt(c *kit.Context, warnings []model.Warning) {
	if len(warnings) > 0 {
		b.Look, b.Detail = "doubt", c.T("survey.to-look-at", len(warnings))+" · "+b.Detail
	}
}

// View draws it, with any buttons. Its look is also in the data attribute of that name.
func (b Banner) View(name string, buttons g.Node) g.Node {
	class := "draughts-banner "
	if buttons != nil {
		class += "papers-banner "
	}
	return h.Div(h.Class(class+b.Look), h.Role("status"), h.Data(name, b.Look),
		widgets.Icon(b.Look), h.Div(h.H2(g.Text(b.Headline)), h.P(g.Text(b.Detail))), buttons)
}

// LiquidDensity is the range of a field for one, which so refuses kg/m³.
func LiquidDensity() widgets.Range {
	return widgets.Between(0.4, 2.5).Saying(words.M("paper.density-range"))
}
