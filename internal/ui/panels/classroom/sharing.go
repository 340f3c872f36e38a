package classroom

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// CopyLink gives a link that has a file packed in a parameter, or "" if it has told the user why it cannot.
// The link names no vessel, so that it leaves the student's own open.
func CopyLink(c *kit.Context, param string, file []byte) (link string) {
	packed, err := files.PackLink(file)
	if err != nil {
		c.Notices.Complain(err)
		return ""
	}
	address, _, _ := strings.Cut(c.Router.Link(""), "#")
	link = address + "#" + state.NewRoute(c.Router.Route().View, param, packed).String()
	c.Page.Copy(link)
	c.Notices.Notify(words.M("The link is copied."))
	return link
}

// ShownLink is such a link, to be copied by hand.
func ShownLink(c *kit.Context, id, link string) g.Node {
	return g.If(link != "",
		h.Input(h.Type("text"), h.ID(id), h.ReadOnly(), h.Aria("label", c.T("The link")), h.Value(link)))
}

// PasteLink is a field that sends "paste", with a button that sends "open-link".
func PasteLink(c *kit.Context, pasted string) g.Node {
	return g.Group{
		widgets.TextField(widgets.Text{
			Action: "paste", Label: c.T("or paste its link"), Placeholder: c.T("or paste its link"), Value: pasted,
			Bare: true, Attrs: widgets.OnKeys("open-link", "Enter"),
		}),
		widgets.Button(c.T("Open"), widgets.On("open-link", "")),
	}
}

// OpenLink follows a pasted link if it has a parameter. It may have been made on another copy of the app, whose
// address means nothing here.
func OpenLink(c *kit.Context, pasted, param string) (opened bool) {
	_, fragment, _ := strings.Cut(strings.TrimSpace(pasted), "#")
	packed := state.ParseRoute(fragment).Params[param]
	if packed != "" {
		c.Router.Go(c.Router.Route().View, param, packed)
	}
	return packed != ""
}
