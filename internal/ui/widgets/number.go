package widgets

import (
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/words"
)

// Number is a field for a number. It sends an Input event for each keystroke, shows what was typed until it is left,
// and marks text that is no number, that could be read two ways, or that it does not take.
// Action and Arg together must be unique on the screen.
type Number struct {
	Action, Arg string
	Label, Unit string
	Value       model.Figure // blank if it is not known
	Decimals    int          // −1 for as many as it needs
	Placeholder string
	Bare        bool // the label is only for screen readers, as in a table
	HideUnit    bool // a heading or a neighbour shows it
	Invalid     bool // mark it, though it may hold a number
	Disabled    bool
	Signed      bool   // it may be negative, and a phone's number pad has no minus
	Small       bool   // it never runs to thousands, though it has no Unit that says so
	Attrs       g.Node // more attributes for the input

	Takes     Range
	Needed    bool // it may not be left blank
	OfLoading bool // refused text withdraws the verdict, as it does in any field of a kit.LoadingEditor

	along *ruler.Ruler
}

// Along makes the field one for a position along the ship. Its Value, and the number that it sends, are x in the
// file's axes, whatever is shown and typed. Its label, which is a name such as "LCG", gains the datum.
func (n Number) Along(r ruler.Ruler, l words.Language) Number {
	n.along, n.Label, n.Unit, n.Signed = &r, l.Say(r.Label(n.Label)), r.Symbol(), true
	if n.Bare && n.Unit != "" {
		n.Label, n.Unit = n.Label+" (m)", ""
	}
	return n
}

// Ruler is that of a field for a position, and otherwise nil.
func (n Number) Ruler() *ruler.Ruler { return n.along }

// Range is the numbers that a field takes. The zero Range takes any.
type Range struct {
	Least, Most float64
	Why         words.Message // is said of a number outside it, in place of the usual words
}

// Between takes both its ends.
func Between(least, most float64) Range { return Range{Least: least, Most: most} }

// Positive takes any number above zero.
func Positive() Range { return Between(math.SmallestNonzeroFloat64, math.Inf(1)) }

// Saying gives the range its Why.
func (r Range) Saying(why words.Message) Range { return Range{r.Least, r.Most, why} }

// Text is the value as the field shows it while nothing is typed there.
func (n Number) Text() string {
	if !n.Value.Known {
		return ""
	}
	if n.along != nil {
		return n.along.Figure(n.Value.Value, n.Decimals)
	}
	return words.Fixed(n.Value.Value, n.Decimals)
}

// MayBeThousands reports whether "7,050" in this field could be read two ways, and so must be refused. That is so
// unless its unit is known to be small, so that a new field is safe. A draught of "7,250" m has only one reading.
func (n Number) MayBeThousands() bool {
	switch n.Unit {
	case "m", "°", "%", "t/m³", "m³/t", "m/s", "kn", "°C", "s", "m·rad":
		return false
	}
	return !n.Small
}

// NumberField draws the field with some text in it. Screens call kit.Context.Number, which knows what was typed.
func NumberField(n Number, text string) g.Node {
	input := h.Input(
		numberAttributes, g.If(!n.Signed, numberPad), On(n.Action, n.Arg), h.Value(text), n.Attrs,
		g.If(n.Bare, h.Aria("label", n.Label)), g.If(n.Invalid, h.Aria("invalid", "true")),
		g.If(n.Placeholder != "", h.Placeholder(n.Placeholder)), g.If(n.Disabled, h.Disabled()),
	)
	box := h.Span(h.Class("entry"), input, g.If(n.Unit != "" && !n.HideUnit, h.Span(h.Class("unit"), g.Text(n.Unit))))
	if n.Bare {
		return box
	}
	return Field(n.Label, box)
}

const (
	numberAttributes = rawAttributes(` type="text" autocomplete="off" spellcheck="false" data-number`)
	numberPad        = rawAttributes(` inputmode="decimal"`)
)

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
