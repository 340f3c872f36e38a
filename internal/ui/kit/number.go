package kit

import (
	"math"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// Number is a field for a number. It sends an Input event for each keystroke,
// shows what was typed until it is left, and marks text that is no number.
// Action and Arg together must be unique on the screen.
type Number struct {
	Action, Arg string
	Label, Unit string
	Value       model.Figure // blank if it is not known
	Decimals    int          // −1 for as many as it needs
	Placeholder string
	Bare        bool // the label is only for screen readers, as in a table
	Invalid     bool // mark it, though it may hold a number
	Disabled    bool
	Signed      bool   // it may be negative, and a phone's number pad has no minus
	Large       bool   // it may run to thousands, though it has no Unit that says so
	Attrs       g.Node // more attributes for the input
}

// Number draws a number field.
func (c *Context) Number(n Number) g.Node {
	text := ""
	if n.Value.Known {
		text = words.Fixed(n.Value.Value, n.Decimals)
	}
	key := fieldKey{c.route.View, n.Action, n.Arg}
	c.fields[key] = field{n.Label, n.Large || RunsToThousands(n.Unit)}
	if d := c.drafts[key]; d != nil {
		text, n.Invalid, d.label, d.drawn = d.text, n.Invalid || d.spoilt, n.Label, !n.Disabled
	}
	input := h.Input(
		numberAttributes, g.If(!n.Signed, numberPad), On(n.Action, n.Arg), h.Value(text), n.Attrs,
		g.If(n.Bare, h.Aria("label", n.Label)), g.If(n.Invalid, h.Aria("invalid", "true")),
		g.If(n.Placeholder != "", h.Placeholder(n.Placeholder)), g.If(n.Disabled, h.Disabled()),
	)
	box := h.Span(h.Class("entry"), input, g.If(n.Unit != "", h.Span(h.Class("unit"), g.Text(n.Unit))))
	if n.Bare {
		return box
	}
	return Field(n.Label, box)
}

const (
	numberAttributes = rawAttributes(` type="text" autocomplete="off" data-number`)
	numberPad        = rawAttributes(` inputmode="decimal"`)
)

// RunsToThousands reports whether a comma in a figure of some unit may mark thousands. Any unit that is not
// known to be small does, so that a new one is safe. A draught of "7,250" m can be read only one way.
func RunsToThousands(unit string) bool {
	switch unit {
	case "", "m", "°", "%", "t/m³", "m³/t", "m/s", "kn", "°C", "s", "m·rad":
		return false
	}
	return true
}

// Optional is the value of a field whose number may be left out.
func Optional(value *float64) model.Figure {
	if value == nil {
		return model.Figure{}
	}
	return model.Known(*value)
}

// Stated is the reverse of Optional.
func Stated(value model.Figure) *float64 {
	if !value.Known {
		return nil
	}
	return &value.Value
}

// ParseNumber reads a number as people type it: with a decimal point or comma,
// and in full-width digits too. Text that could be read two ways, such as "1,234.5" or "1 2", is no number.
func ParseNumber(text string) model.Figure {
	plain := strings.Map(func(r rune) rune {
		switch {
		case r >= '0' && r <= '9':
			return r
		case r >= '０' && r <= '９':
			return r - '０' + '0'
		case strings.ContainsRune(".,．，。", r):
			return '.'
		case strings.ContainsRune("-−－–", r):
			return '-'
		case r == '+' || r == '＋':
			return '+'
		}
		return '?'
	}, strings.TrimSpace(text))
	value, err := strconv.ParseFloat(plain, 64)
	if err != nil || math.Abs(value) > largestNumber {
		return model.Figure{}
	}
	return model.Known(value)
}

// largestNumber is beyond any figure of any ship.
const largestNumber = 1e12

func isBlank(text string) bool { return strings.TrimSpace(text) == "" }
