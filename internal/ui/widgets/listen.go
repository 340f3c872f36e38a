// Package widgets holds what pages are drawn with: controls, figures, tables and regions. A widget is a pure
// function of what it is given, and knows nothing of the app's state. A control names the action that it sends.
package widgets

import g "maragu.dev/gomponents"

// On makes an element send an action when it is used. Anything but a button or
// a field also needs role="button", tabindex="0" and a name; Enter and Space then click it.
func On(action, arg string) g.Node { return listen("data-action", action, arg) }

// OnDrag makes an element of an svg send drags, at most one a frame. An element has only one arg.
func OnDrag(action, arg string) g.Node { return listen("data-drag", action, arg) }

// OnKeys sends the named keys, such as "Enter" or "ArrowLeft ArrowRight", pressed in or on an element.
func OnKeys(action, keys string) g.Node {
	return g.Group{g.Attr("data-key", action), g.Attr("data-keys", keys)}
}

// OnPaste sends text that is pasted in an element, which then does not get it.
func OnPaste(action, arg string) g.Node { return listen("data-paste", action, arg) }

// OnDrop sends each file that is dropped on an element.
func OnDrop(action, arg string) g.Node { return listen("data-drop", action, arg) }

func listen(attribute, action, arg string) g.Node {
	if arg == "" {
		return g.Attr(attribute, action)
	}
	return g.Group{g.Attr(attribute, action), g.Attr("data-arg", arg)}
}
