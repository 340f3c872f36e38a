package ui

import (
	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// Frame is what the browser must do to show the app as it is now.
type Frame struct {
	Patches []widgets.Patch
	Route   string // the fragment, without its #
	// Move is "step" if the back button should return from the route, "follow" if the browser brought it, and otherwise
	// "".
	Move                   string
	Language, Theme, Title string
	Focus, Reveal          string // CSS selectors, or ""
	Animating              bool   // a tick is wanted
	Behind                 bool   // some drawings are out of date, and another frame is needed
}

// drawn is what the last frame showed.
type drawn struct {
	language     words.Language
	ruler        ruler.Ruler
	vessel, view string
}

// FiguresFirst is a Frame that may leave the slow drawings for the next one.
func (a *App) FiguresFirst() Frame {
	a.painter.Hurry = a.c.Router.Route().View == ""
	defer func() { a.painter.Hurry = false }()
	return a.Frame()
}

// Frame draws the page.
func (a *App) Frame() Frame {
	c := a.c
	if c.Lang != a.drawn.language || c.Ruler() != a.drawn.ruler {
		a.painter.Forget()
	}
	patches, fault := a.paint(c.Draw)
	if fault != nil {
		a.painter.Forget()
		patches, fault = a.paint(func() g.Node { return a.unshowable(fault) })
	}
	if fault != nil {
		panic(fault) // the loader then takes the page, and its verdict, off the screen
	}

	route, requests := c.Router.Route(), *c.Page.Requests()
	f := Frame{
		Patches: patches, Route: route.String(), Language: string(c.Lang), Theme: a.shell.Theme(), Title: a.shell.Title(),
		Focus: requests.Focus, Reveal: requests.Reveal, Animating: c.Page.Animating(), Behind: a.painter.Hurry,
	}
	switch {
	case a.followed:
		f.Move = "follow"
	case requests.Moved:
		f.Move = "step"
	}
	if f.Focus == "" && f.Move != "" && route.View != a.drawn.view && a.drawn.vessel != "" {
		f.Focus = "main h1"
	}
	*c.Page.Requests(), a.followed, a.drawn = state.Requests{}, false, drawn{c.Lang, c.Ruler(), route.Vessel, route.View}
	return f
}

func (a *App) paint(screen func() g.Node) (patches []widgets.Patch, fault any) {
	defer func() {
		if caught := recover(); caught != nil {
			fault = caught
		}
	}()
	a.shell.Refresh()
	patches, err := a.painter.Paint(a.shell.View(screen()))
	if err != nil {
		return nil, err
	}
	return patches, nil
}

func (a *App) unshowable(fault any) g.Node {
	c := a.c
	return widgets.Panel("", widgets.Callout(model.Doubt,
		c.T("This screen cannot be drawn, through a fault in Plimsoll (%v). The loading is kept: undo, or save it to a file.", fault)))
}
