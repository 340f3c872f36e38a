package paper

import (
	"io"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// Facts is a node: names and values in columns.
type Facts [][2]string

// Add adds a value unless it is blank.
func (f *Facts) Add(name, value string) {
	if value != "" {
		*f = append(*f, [2]string{name, value})
	}
}

// Figure adds a figure if it is known.
func (f *Facts) Figure(name string, value model.Figure, unit model.Unit) {
	if value.Known {
		f.Add(name, unit.Format(value.Value))
	}
}

// Number is Figure for any decimals and any unit.
func (f *Facts) Number(name string, value model.Figure, decimals int, unit string) {
	if value.Known {
		f.Add(name, words.Fixed(value.Value, decimals)+" "+unit)
	}
}

// Render writes the facts as HTML.
func (f Facts) Render(w io.Writer) error {
	return h.Dl(h.Class("paper-facts"), g.Map(f, func(fact [2]string) g.Node {
		return h.Div(h.Dt(g.Text(fact[0])), h.Dd(g.Text(fact[1])))
	})).Render(w)
}
