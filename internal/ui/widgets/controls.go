package widgets

import (
	"io"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/words"
)

// rawAttributes are written as they stand, so they hold no user's text.
type rawAttributes string

func (a rawAttributes) Render(w io.Writer) error {
	_, err := io.WriteString(w, string(a))
	return err
}

func (rawAttributes) Type() g.NodeType { return g.AttributeType }

// The looks of a button besides the plain one.
const (
	Primary     = rawAttributes(` data-look="primary"`)
	Quiet       = rawAttributes(` data-look="quiet"`)
	Destructive = rawAttributes(` data-look="destructive"`)
)

// Button takes On or GoTo, and perhaps a look or h.Disabled().
func Button(label string, attrs ...g.Node) g.Node {
	return h.Button(h.Type("button"), g.Group(attrs), g.Text(label))
}

// IconButton is a button that shows only an Icon.
func IconButton(icon, label string, attrs ...g.Node) g.Node {
	return h.Button(h.Type("button"), h.Class("icon-button"), h.Aria("label", label), h.Title(label), g.Group(attrs), Icon(icon))
}

// FileButton sends a File event for the file that is chosen or dropped on it. accept is such as ".csv,.xlsx", or "".
func FileButton(label, action, arg, accept string, inputAttrs ...g.Node) g.Node {
	if accept != "" {
		accept += ",.gz,.zip" // any file may come packed
	}
	return h.Label(h.Class("button"), OnDrop(action, arg), g.Text(label),
		h.Input(h.Type("file"), h.Class("unseen"), On(action, arg), g.If(accept != "", h.Accept(accept)), g.Group(inputAttrs)))
}

// Field puts a label over a control.
func Field(label string, control g.Node) g.Node {
	return h.Label(h.Class("field"), h.Span(h.Class("label"), g.Text(label)), control)
}

// Text is a field for text. It sends an Input event for each keystroke; the screen keeps the value exactly as it came.
type Text struct {
	Action, Arg        string
	Label              string
	Value, Placeholder string
	Lines              int  // more than 1 makes a text area
	Bare               bool // the label is only for screen readers
	Attrs              g.Node
}

// TextField draws a field for text.
func TextField(t Text) g.Node {
	attrs := g.Group{
		On(t.Action, t.Arg), t.Attrs, h.AutoComplete("off"),
		g.If(t.Bare, h.Aria("label", t.Label)), g.If(t.Placeholder != "", h.Placeholder(t.Placeholder)),
	}
	control := h.Input(h.Type("text"), attrs, h.Value(t.Value))
	if t.Lines > 1 {
		// A parser drops the first line break of a text area.
		control = h.Textarea(h.Rows(strconv.Itoa(t.Lines)), attrs, g.Text("\n"+t.Value))
	}
	if t.Bare {
		return control
	}
	return Field(t.Label, control)
}

// Option is one choice of a select or of tabs.
type Option struct{ Value, Label string }

// Choice is a select. It sends a Change event.
type Choice struct {
	Action, Arg string
	Label       string
	Value       string
	Options     []Option
	Bare        bool // the label is only for screen readers
	Attrs       g.Node
}

// Select draws a choice.
func Select(s Choice) g.Node {
	control := h.Select(On(s.Action, s.Arg), s.Attrs, g.If(s.Bare, h.Aria("label", s.Label)),
		g.Map(s.Options, func(o Option) g.Node {
			return h.Option(h.Value(o.Value), g.If(o.Value == s.Value, h.Selected()), g.Text(o.Label))
		}))
	if s.Bare {
		return control
	}
	return Field(s.Label, control)
}

// Either is a choice between two options.
func Either(action, label string, isSecond bool, first, second Option) Choice {
	choice := Choice{Action: action, Label: label, Value: first.Value, Options: []Option{first, second}}
	if isSecond {
		choice.Value = second.Value
	}
	return choice
}

// Toggle is a button that shows whether it is the chosen one.
func Toggle(label, action, arg string, chosen bool) g.Node {
	return Button(label, On(action, arg), h.Aria("pressed", strconv.FormatBool(chosen)))
}

// Switch sends a Change event, whose On says which way.
func Switch(label, action, arg string, on bool, inputAttrs ...g.Node) g.Node {
	return h.Label(h.Class("switch"),
		h.Input(h.Type("checkbox"), h.Role("switch"), On(action, arg), g.If(on, h.Checked()), g.Group(inputAttrs)),
		h.Span(g.Text(label)))
}

// Slider sends Input events with a Number. Its label is only for screen readers.
func Slider(label, action, arg string, value, from, to, step float64, attrs ...g.Node) g.Node {
	return h.Input(SliderAttributes(label, action, arg, value, from, to, step), g.Group(attrs))
}

// SliderAttributes make an input a Slider.
func SliderAttributes(label, action, arg string, value, from, to, step float64) g.Node {
	return g.Group{h.Type("range"), h.Aria("label", label), On(action, arg), h.Data("number", ""),
		h.Min(words.Fixed(from, -1)), h.Max(words.Fixed(to, -1)), h.Step(words.Fixed(step, -1)),
		h.Value(words.Fixed(value, 3))}
}

// Tabs is a row of buttons of which one is chosen. Each sends a Click whose Arg is its value.
func Tabs(label, action, chosen string, options ...Option) g.Node {
	return h.Div(h.Class("tabs"), h.Role("group"), h.Aria("label", label), g.Map(options, func(o Option) g.Node {
		return Toggle(o.Label, action, o.Value, o.Value == chosen)
	}))
}

// Panel is a card, with a heading unless the title is "".
func Panel(title string, children ...g.Node) g.Node {
	return h.Section(h.Class("panel"), g.If(title != "", h.H2(g.Text(title))), g.Group(children))
}

// Row lays controls side by side, and wraps them.
func Row(children ...g.Node) g.Node { return h.Div(h.Class("row"), g.Group(children)) }

// Fields sets controls in a grid.
func Fields(children ...g.Node) g.Node { return h.Div(h.Class("fields"), g.Group(children)) }

// Hint is a quiet line of explanation.
func Hint(text string) g.Node { return h.P(h.Class("hint"), g.Text(text)) }

// Scrolling holds a table that may be wider than the screen.
func Scrolling(label string, children ...g.Node) g.Node {
	return h.Div(h.Class("scrolling"), h.Role("group"), h.Aria("label", label), h.TabIndex("0"), g.Group(children))
}

// Disclosure is a part that the user folds and unfolds. The browser remembers which.
func Disclosure(summary string, children ...g.Node) g.Node {
	return h.Details(h.Summary(g.Text(summary)), g.Group(children))
}

// AndMore ends a list that has been cut short. It is nothing unless some items are left out.
func AndMore(l words.Language, leftOut int) g.Node {
	return g.If(leftOut > 0, Hint(l.T("And %d more.", leftOut)))
}
