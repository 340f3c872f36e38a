package panels

import (
	"bytes"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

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

// SavePaper gives the user a whole HTML document as a file.
func SavePaper(c *kit.Context, title string, document g.Node) {
	var file bytes.Buffer
	if err := document.Render(&file); err != nil {
		c.Notices.Complain(err)
		return
	}
	c.Page.Download(title+".html", "text/html", file.Bytes())
}

// LiquidDensity is the range of a field for one, which so refuses kg/m³.
func LiquidDensity() widgets.Range {
	return widgets.Between(0.4, 2.5).Saying(words.M("paper.density-range"))
}
